//! The `Method` trait, and one file or folder for each method.

mod description;
mod formulas;
mod iterative;
mod routes;
mod task;

pub use description::Description;
pub(crate) use description::{
    EntryKind, LARGEST_ORDER, MethodOption, OptionKind, OptionValue, Options, canonical_name,
};
pub(crate) use formulas::{OwnLetter, TypedFormulas};
pub use iterative::Approximation;
pub use task::Task;

use crate::record::Recorder;
use crate::working::{Find, Findings, MethodError, Side};

/// Declares each plugin's module, and `all`, which lists the plugins.
macro_rules! built_in {
    ($kind:ident: $($module:ident::$plugin:ident,)*) => {
        $(mod $module;)*

        pub(crate) fn all() -> Vec<Box<dyn $kind>> {
            vec![$(Box::new($module::$plugin)),*]
        }
    };
}
pub(crate) use built_in;

built_in! {
    Method:
    fettis::Fettis,
    faddeev_leverrier::FaddeevLeverrier,
    leverrier::Leverrier,
    horst::Horst,
    direct_expansion::DirectExpansion,
    undetermined_coefficients::UndeterminedCoefficients,
    danilevsky::Danilevsky,
    krylov::Krylov,
    chen::Chen,
    adjugate_derivatives::AdjugateDerivatives,
    cofactor::Cofactor,
    power::Power,
    inverse_iteration::InverseIteration,
    rayleigh_iteration::RayleighIteration,
    jacobi::Jacobi,
    qr::Qr,
}

/// A way to find the characteristic polynomial, and perhaps eigenvectors, with its working.
///
/// ```
/// use eigensheet::*;
///
/// struct TraceAndDeterminant;
///
/// impl Method for TraceAndDeterminant {
///     fn describe(&self) -> Description {
///         Description::new("trace-det", "Trace and determinant", "For order 2 at most.").order_limit(2)
///     }
///
///     fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
///         let a = task.matrix();
///         work.say("Up to sign, the coefficients are the trace and the determinant.");
///         work.show([Formula::new(r"\operatorname{tr} A").equals().number(&a.trace())]);
///         let mut coefficients = vec![Scalar::ONE, -a.trace()];
///         if a.rows() == 2 {
///             coefficients.push(&a[(0, 0)] * &a[(1, 1)] - &a[(0, 1)] * &a[(1, 0)]);
///         }
///         task.conclude(work, Polynomial::from_highest(coefficients))
///     }
/// }
///
/// let mut registry = Registry::standard();
/// registry.register(Box::new(TraceAndDeterminant))?;
/// let solved = Solutions::from_yaml("{methods: trace-det, matrix: [[2, 1], [1, 2]]}", &registry)?;
/// assert_eq!(solved.polynomials().next().unwrap().coefficient(0), Scalar::from(3));
/// # Ok::<(), Error>(())
/// ```
pub trait Method: Send + Sync {
    /// The method's names, account, limit and options. Called once, when it is registered.
    fn describe(&self) -> Description;

    /// Works one problem, on the calling thread. [`Task::conclude`] turns the polynomial into the
    /// [`Findings`] to return; whatever else the problem asks for is then derived for you. An iterative
    /// method returns those of [`Task::iterate`].
    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError>;
}
