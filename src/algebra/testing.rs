//! What the unit tests share.

use super::{Polynomial, Scalar};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1950), failure_persistence: None, ..Config::default() }
}

/// A polynomial from integer coefficients, highest power first.
pub(crate) fn polynomial(coefficients: &[i64]) -> Polynomial {
    Polynomial::from_highest(coefficients.iter().map(|&c| Scalar::from(c)))
}
