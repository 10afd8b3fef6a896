//! Row operations on the page, and what they find.

pub(crate) mod determinant;
pub(crate) mod elimination;
pub(crate) mod inverse;
