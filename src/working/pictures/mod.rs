//! What is drawn in a plane.

mod clearance;
pub(crate) mod discs;
mod flow;
pub(super) mod plane;
pub(crate) mod portrait;
