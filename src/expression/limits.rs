//! The bounds on one expression, so that no short text can take long.

pub(super) const NESTING: usize = 32;
pub(crate) const ENTRY_DIGITS: usize = 1000;
pub(super) const EXPONENT: i32 = 1000;
/// In an entry.
pub(super) const ENTRY_POWER: u64 = 64;
/// Independent ones, of which i is one.
pub(super) const RADICALS: usize = 4;
/// In one entry.
pub(crate) const PARAMETER_DEGREE: usize = 12;
pub(super) const PARAMETER_TERMS: usize = 60;
pub(super) const PARAMETER_BITS: u64 = 100;
