//! The arithmetic that every kind of bound shares, so that one formula serves them all.

use crate::algebra::{Polynomial, Rational, Scalar};

/// Something known for certain about a complex number, which arithmetic preserves.
pub(in crate::algebra) trait Enclosure: Clone {
    /// A rational, at the precision of `self`.
    fn rational(&self, value: &Rational) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// `None` if the divisor might be zero.
    fn over(&self, divisor: &Self) -> Option<Self>;
    fn conjugate(&self) -> Self;
    /// Of a real number. `None` if it might not be positive.
    fn square_root(&self) -> Option<Self>;

    /// Times i.
    fn turned(&self) -> Self;

    /// A number, at the precision of `self`.
    #[inline]
    fn scalar(&self, value: &Scalar) -> Self {
        value.as_rational().map_or_else(|| self.radicals(value), |value| self.rational(value))
    }

    #[cold]
    fn radicals(&self, value: &Scalar) -> Self {
        value.terms().iter().fold(self.rational(&Rational::ZERO), |sum, term| {
            let root = self
                .rational(&Rational::integer(term.radicand.abs().into()))
                .square_root()
                .expect("a radicand is not 0");
            sum.plus(
                &if term.radicand < 0 { root.turned() } else { root }
                    .times(&self.rational(&term.coefficient)),
            )
        })
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    fn norm(&self) -> Self {
        self.times(&self.conjugate())
    }

    fn substituted_into(&self, polynomial: &Polynomial) -> Self {
        let leading = self.scalar(&polynomial.leading());
        polynomial.highest_first().skip(1).fold(leading, |sum, c| sum.times(self).plus(&self.scalar(c)))
    }
}

/// An enclosure that is a disc in the complex plane.
pub(super) trait Disc: Enclosure {
    /// About (re + i·im)·2^exponent, at the precision of `self`.
    fn point(&self, re: f64, im: f64, exponent: i64) -> Self;
    /// The same centre, with the radius of one rounding.
    fn centre(&self) -> Self;
    /// The real part of the centre, with the radius of one rounding.
    fn real_centre(&self) -> Self;
    /// The radius grown by `factor` times the largest modulus in `by`.
    fn widened(&self, by: &Self, factor: u32) -> Self;
    /// The radius multiplied.
    fn magnified(&self, factor: u32) -> Self;
    fn excludes_zero(&self) -> bool;
    /// Whether the disc lies above the real axis; `None` if it may meet it.
    fn is_above_axis(&self) -> Option<bool>;
}
