//! The routes to an eigenvector.

pub(crate) mod adjugate;
mod checks;
pub(crate) mod eigenspaces;
pub(crate) mod eigenvectors;
pub(crate) mod row_reduction;
