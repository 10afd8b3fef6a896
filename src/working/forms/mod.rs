//! Bases of eigenvectors and chains, and the forms that they give a matrix.

pub(crate) mod basis;
pub(crate) mod chains;
pub(crate) mod jordan;
pub(crate) mod orthonormal;
