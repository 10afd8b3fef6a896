//! The routes to an eigenvector.

pub(crate) mod adjugate;
pub(crate) mod eigenspaces;
pub(crate) mod eigenvectors;
pub(crate) mod row_reduction;
