//! What `find` can ask for: one file for each result.

mod answer;
pub(crate) mod brief;
mod expected;
pub(crate) mod form;
mod general_solution;
mod goal;
pub(crate) mod json;
mod known;
pub(crate) mod parametric;
mod recorded;
mod stochastic;

pub(crate) use answer::{Answer, StatedAnswer, Value};
pub(crate) use expected::Expected;
use form::QuizForm;
pub(crate) use goal::{Datum, DatumNumbers, Goal, Need, Question, Role, Sentence};
use goal::{LARGEST_CLOSED_FORM, LARGEST_ORTHOGONAL, NEEDS_EIGENVECTORS};
pub(crate) use known::{Aside, Known, Shared, SolveAside};
pub(crate) use recorded::Recorded;

// What is asked where `find` does not say.
pub(crate) const EIGENVALUES: &str = "eigenvalues";
pub(crate) const EIGENVECTORS: &str = "eigenvectors";
pub(crate) const MATRIX: &str = "matrix";
pub(crate) const POWERS: &str = "powers";
pub(crate) const ODE: &str = "ode";
pub(crate) const QUADRATIC_FORM: &str = "quadratic-form";
pub(crate) const JORDAN_FORMS: &str = "jordan-forms";

// Those of `all` are worked in this order.
crate::method::built_in! {
    Goal:
    eigenvalues::Eigenvalues,
    eigenvectors::Eigenvectors,
    matrix::HiddenMatrix,
    left_eigenvectors::LeftEigenvectors,
    inverse::Inverse,
    minimal_polynomial::MinimalPolynomial,
    jordan_form::JordanForm,
    diagonalization::Diagonalization,
    powers::Powers,
    exponential::Exponential,
    ode::Ode,
    phase_portrait::PhasePortrait,
    steady_state::SteadyState,
    orthogonal_diagonalization::OrthogonalDiagonalization,
    quadratic_form::QuadraticForm,
    svd::Svd,
    real_form::RealForm,
    dunford::Dunford,
    verify::Verify,
    gershgorin::Gershgorin,
    function::Function,
    cayley_hamilton::CayleyHamilton,
    unknowns::Unknowns,
    jordan_forms::JordanForms,
}
