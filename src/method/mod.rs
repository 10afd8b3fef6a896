//! The `Method` trait, the registry, and one file or folder for each method.

mod adjugate_derivatives;
mod chen;
mod cofactor;
mod danilevsky;
mod description;
mod direct_expansion;
mod faddeev_leverrier;
mod fettis;
mod horst;
mod krylov;
mod leverrier;
mod registry;
mod task;
mod undetermined_coefficients;

pub use description::Description;
pub(crate) use description::{LARGEST_ORDER, OptionKind, OptionValue, Options};
pub use registry::Registry;
pub(crate) use registry::{Entry, canonical_name};
pub use task::Task;

use crate::record::Recorder;
use crate::working::{Find, Findings, MethodError, Side};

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
    /// [`Findings`] to return; whatever else the problem asks for is then derived for you.
    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError>;
}
