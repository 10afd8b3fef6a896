//! The students: their names, their roster, and the lock file.

pub(super) mod lock;
pub(super) mod names;
pub(super) mod roster;
pub(super) mod variants;
