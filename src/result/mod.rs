//! What `find` can ask for: one file for each result.

mod answer;
mod entry;
pub(crate) mod form;
mod goal;
mod known;
pub(crate) mod parametric;
mod stochastic;

pub(crate) use answer::{Answer, Statement, Value};
pub(crate) use entry::Entry;
use form::Form;
pub(crate) use goal::{Datum, Goal, Need, Numbers, Question, Role, Sentence};
use goal::{EIGENVECTORS, LARGEST_CLOSED_FORM, LARGEST_ORTHOGONAL};
pub(crate) use known::{Aside, Known, Shared, SolveAside};

// Those of `all` are worked in this order.
crate::method::built_in! {
    Goal:
    eigenvalues::Eigenvalues,
    eigenvectors::Eigenvectors,
    matrix::FromEigenpairs,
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
}
