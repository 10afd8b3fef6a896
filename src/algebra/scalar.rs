//! The entries of matrices and polynomials. They have the operations of a field, and no order or size:
//! code that needs those asks for the `Rational`, and so shows what it assumes.

use super::Rational;
use super::rational::operator;
use num_traits::{One, Zero};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};
use std::{fmt, iter};

/// An exact number. The operators `+ - * /` take values or references;
/// dividing by zero panics, as it does for integers.
///
/// ```
/// use eigensheet::Scalar;
/// let third = Scalar::from(1) / Scalar::from(3);
/// assert_eq!((&third + &third).to_string(), "2/3");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Scalar(Rational);

impl Scalar {
    /// The number 0.
    pub const ZERO: Scalar = Scalar(Rational::ZERO);
    /// The number 1.
    pub const ONE: Scalar = Scalar(Rational::ONE);

    /// Whether this is exactly 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Every call marks a place that assumes rational entries, as do those of `Rational::content_of`.
    pub(crate) fn rational(&self) -> &Rational {
        &self.0
    }

    pub(crate) fn is_one(&self) -> bool {
        self.0.is_one()
    }

    pub(crate) fn count(count: usize) -> Scalar {
        Scalar(Rational::count(count))
    }

    pub(crate) fn reciprocal(&self) -> Scalar {
        Scalar(self.0.reciprocal())
    }

    pub(crate) fn power(&self, exponent: usize) -> Scalar {
        num_traits::pow(self.clone(), exponent)
    }

    /// (−1)^k times this.
    pub(crate) fn alternated(&self, k: usize) -> Scalar {
        if k.is_multiple_of(2) { self.clone() } else { -self }
    }

    /// The sum of the products.
    pub(crate) fn dot<'a>(pairs: impl IntoIterator<Item = (&'a Scalar, &'a Scalar)>) -> Scalar {
        Scalar(Rational::dot(pairs.into_iter().map(|(a, b)| (&a.0, &b.0))))
    }
}

impl Rational {
    /// `content`, of entries that are assumed to be rational.
    pub(crate) fn content_of<'a>(entries: impl IntoIterator<Item = &'a Scalar>) -> Rational {
        Rational::content(entries.into_iter().map(Scalar::rational))
    }

    /// Not `From`, which would show in the public interface, and make `Scalar::from(3)` ambiguous.
    pub(crate) fn into_scalar(self) -> Scalar {
        Scalar(self)
    }
}

impl From<i64> for Scalar {
    fn from(value: i64) -> Scalar {
        Scalar(value.into())
    }
}

#[doc(hidden)]
impl Zero for Scalar {
    fn zero() -> Scalar {
        Scalar::ZERO
    }
    fn is_zero(&self) -> bool {
        Scalar::is_zero(self)
    }
}

#[doc(hidden)]
impl One for Scalar {
    fn one() -> Scalar {
        Scalar::ONE
    }
}

impl Neg for &Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        Scalar(-&self.0)
    }
}

impl Neg for Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        -&self
    }
}

operator!(Scalar, Add add, AddAssign add_assign: |a, b| Scalar(&a.0 + &b.0));
operator!(Scalar, Sub sub, SubAssign sub_assign: |a, b| Scalar(&a.0 - &b.0));
operator!(Scalar, Mul mul, MulAssign mul_assign: |a, b| Scalar(&a.0 * &b.0));
operator!(Scalar, Div div: |a, b| Scalar(&a.0 / &b.0));

impl<'a> iter::Sum<&'a Scalar> for Scalar {
    fn sum<I: Iterator<Item = &'a Scalar>>(values: I) -> Scalar {
        Scalar(values.map(|value| &value.0).sum())
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
