//! The bounds on one expression, so that no short text can take long.

pub(crate) const NESTING: usize = 32;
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
/// In a formula: its bytes, the terms that it multiplies out to, the power of one letter, and the order of a matrix.
pub(crate) const FORMULA_BYTES: usize = 2000;
pub(super) const FORMULA_TERMS: usize = 300;
pub(super) const FORMULA_POWER: u64 = 1000;
pub(super) const MATRIX_ORDER: usize = 8;
/// The products of two terms that working one formula out may take.
pub(super) const PRODUCTS: usize = 50_000;
