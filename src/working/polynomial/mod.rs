//! What the methods for the characteristic polynomial share.

pub(crate) mod companion;
pub(crate) mod power_sums;
pub(crate) mod recurrence;
