//! The roots of the characteristic polynomial.

pub(crate) mod closed_forms;
pub(crate) mod eigenvalues;
pub(crate) mod factoring;
mod newton;
pub(crate) mod quadratic;
pub(crate) mod solving;
