//! A real number: a fraction while it is rational, and else in fixed point, to far more digits than anyone types.

use crate::algebra::Rational;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::borrow::Cow;
use std::ops::{Add, Mul, Neg};

const BITS: usize = 640;
/// Of those, so many may have been spoilt by our own arithmetic. That leaves 90 decimal places.
const SPOILT_BITS: u64 = 340;
/// An irrational number outside 2^±200 could not be told from its neighbours.
const RANGE_BITS: u64 = 200;
const MOST_EXACT_BITS: u64 = 4000;

#[derive(Clone, Debug)]
pub(super) enum Real {
    Exact(Rational),
    /// In units of 2^−BITS.
    Near(BigInt),
}

impl Real {
    pub(super) const ZERO: Real = Real::Exact(Rational::ZERO);

    fn units(&self) -> Cow<'_, BigInt> {
        match self {
            Real::Exact(value) => {
                let value = value.big();
                Cow::Owned((value.numer() << BITS) / value.denom())
            }
            Real::Near(units) => Cow::Borrowed(units),
        }
    }

    /// In fixed point from here on, unless it is 0.
    pub(super) fn cut(&self) -> Real {
        if self.is_exactly_zero() { Real::ZERO } else { Real::Near(self.units().into_owned()) }
    }

    fn is_exactly_zero(&self) -> bool {
        matches!(self, Real::Exact(value) if value.is_zero())
    }

    pub(super) fn is_zero(&self) -> bool {
        match self {
            Real::Exact(value) => value.is_zero(),
            Real::Near(units) => units.bits() <= SPOILT_BITS,
        }
    }

    pub(super) fn is_negative(&self) -> bool {
        match self {
            Real::Exact(value) => value.is_negative(),
            Real::Near(units) => units.is_negative() && !self.is_zero(),
        }
    }

    pub(super) fn is_in_range(&self) -> bool {
        match self {
            Real::Exact(value) => value.bits().0.max(value.bits().1) <= MOST_EXACT_BITS,
            Real::Near(units) => self.is_zero() || units.bits().abs_diff(BITS as u64) <= RANGE_BITS,
        }
    }

    pub(super) fn to_f64(&self) -> f64 {
        match self {
            Real::Exact(value) => value.to_f64(),
            Real::Near(units) => {
                (units >> SPOILT_BITS).to_f64().unwrap_or(f64::INFINITY)
                    / f64::from(BITS as i32 - SPOILT_BITS as i32).exp2()
            }
        }
    }

    /// Of one that is not zero.
    pub(super) fn reciprocal(&self) -> Real {
        match self {
            Real::Exact(value) => Real::Exact(value.reciprocal()),
            Real::Near(units) => Real::Near((BigInt::from(1) << (2 * BITS)) / units),
        }
    }

    /// With its own sign, so that an odd root of a negative number is real.
    pub(super) fn root(&self, index: usize) -> Real {
        match self {
            _ if self.is_zero() => Real::ZERO,
            _ if self.is_negative() => -&(-self).root(index),
            Real::Exact(value) if let Some(root) = value.exact_root(index) => Real::Exact(root),
            _ => Real::Near((&*self.units() << (BITS * (index - 1))).nth_root(index as u32)),
        }
    }
}

impl Add for &Real {
    type Output = Real;

    fn add(self, other: &Real) -> Real {
        match (self, other) {
            (Real::Exact(a), Real::Exact(b)) => Real::Exact(a + b),
            _ => Real::Near(&*self.units() + &*other.units()),
        }
    }
}

impl Mul for &Real {
    type Output = Real;

    fn mul(self, other: &Real) -> Real {
        match (self, other) {
            (Real::Exact(a), Real::Exact(b)) => Real::Exact(a * b),
            (Real::Exact(zero), _) | (_, Real::Exact(zero)) if zero.is_zero() => Real::ZERO,
            (Real::Exact(factor), Real::Near(units)) | (Real::Near(units), Real::Exact(factor)) => {
                let factor = factor.big();
                Real::Near(units * factor.numer() / factor.denom())
            }
            (Real::Near(a), Real::Near(b)) => Real::Near((a * b) >> BITS),
        }
    }
}

impl Neg for &Real {
    type Output = Real;

    fn neg(self) -> Real {
        match self {
            Real::Exact(value) => Real::Exact(-value),
            Real::Near(units) => Real::Near(-units),
        }
    }
}
