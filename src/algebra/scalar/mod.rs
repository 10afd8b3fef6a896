//! The entries of matrices and polynomials. They have the operations of a field, and no order or size:
//! code that needs those asks for the `Rational`, and so shows what it assumes.
//!
//! Each value has one form, so equal values compare equal. A matrix has radicals or parameters, never both.

mod letters;
mod radicals;
mod terms;

pub(crate) use letters::Parameter;
pub(crate) use radicals::NumberField;
pub(crate) use terms::Monomial;

use super::rational::operator;
use super::{Polynomial, Rational, small_integers};
use num_traits::{One, Zero};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};
use std::sync::Arc;
use std::{fmt, iter};

/// An exact number, which is rational unless the method [takes others](crate::Description::takes_radicals). The operators `+ - * /` take values or references;
/// dividing by zero panics, as it does for integers.
///
/// ```
/// use eigensheet::Scalar;
/// let third = Scalar::from(1) / Scalar::from(3);
/// assert_eq!((&third + &third).to_string(), "2/3");
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Scalar(Number);

#[derive(Clone, PartialEq, Eq)]
enum Number {
    Rational(Rational),
    Irrational(Arc<Irrational>),
}

#[derive(PartialEq, Eq)]
enum Irrational {
    /// Multiples of the square roots of square-free integers, by which they are keyed.
    Radicals(terms::Sum),
    /// A quotient of polynomials in one parameter, in lowest terms with a monic denominator.
    Fraction(Arc<[Parameter]>, [Polynomial; 2]),
    /// A polynomial in several, keyed by its packed exponents.
    Several(Arc<[Parameter]>, terms::Sum),
}

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    Add,
    Multiply,
}

impl Scalar {
    /// The number 0.
    pub const ZERO: Scalar = Scalar(Number::Rational(Rational::ZERO));
    /// The number 1.
    pub const ONE: Scalar = Scalar(Number::Rational(Rational::ONE));

    /// Whether this is exactly 0.
    pub fn is_zero(&self) -> bool {
        self.to_i64() == Some(0)
    }

    /// Every call marks a place that only rational entries may reach.
    #[inline]
    #[track_caller]
    pub(crate) fn rational(&self) -> &Rational {
        self.as_rational().expect("only rational entries come here")
    }

    #[inline]
    pub(crate) fn as_rational(&self) -> Option<&Rational> {
        if let Number::Rational(value) = &self.0 { Some(value) } else { None }
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.as_rational().is_some()
    }

    #[inline]
    fn irrational(&self) -> Option<&Irrational> {
        if let Number::Irrational(value) = &self.0 { Some(value) } else { None }
    }

    fn from_irrational(value: Irrational) -> Scalar {
        Scalar(Number::Irrational(Arc::new(value)))
    }

    #[cold]
    fn combined(&self, operation: Operation, other: &Scalar) -> Scalar {
        match self.irrational().or(other.irrational()) {
            Some(Irrational::Fraction(parameter, _)) => {
                letters::of_fractions(parameter, self, operation, other)
            }
            Some(Irrational::Several(parameters, _)) => {
                letters::of_several(parameters, self, operation, other)
            }
            _ => radicals::combined(self, operation, other),
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        self.to_i64() == Some(1)
    }

    pub(crate) fn count(count: usize) -> Scalar {
        Rational::count(count).into_scalar()
    }

    pub(crate) fn reciprocal(&self) -> Scalar {
        match self.irrational() {
            None => self.rational().reciprocal().into_scalar(),
            Some(Irrational::Radicals(_)) => radicals::reciprocal(self),
            Some(Irrational::Fraction(parameter, [top, bottom])) => {
                Scalar::fraction(parameter, bottom.clone(), top.clone())
            }
            Some(Irrational::Several(..)) => unreachable!("nothing is divided by several parameters"),
        }
    }

    pub(crate) fn power(&self, exponent: usize) -> Scalar {
        num_traits::pow(self.clone(), exponent)
    }

    /// (−1)^k times this.
    pub(crate) fn alternated(&self, k: usize) -> Scalar {
        if k.is_multiple_of(2) { self.clone() } else { -self }
    }

    #[inline]
    pub(crate) fn to_i64(&self) -> Option<i64> {
        self.as_rational()?.to_i64()
    }

    /// The value of the polynomial with these coefficients, highest power first.
    pub(crate) fn horner<'a>(
        coefficients: impl Iterator<Item = &'a Scalar> + Clone,
        point: &Scalar,
    ) -> Scalar {
        small_integers::horner(coefficients.clone(), point)
            .map_or_else(|| coefficients.fold(Scalar::ZERO, |sum, c| sum * point + c), Scalar::from)
    }

    /// The sum of the products.
    #[inline]
    pub(crate) fn dot<'a>(
        pairs: impl IntoIterator<Item = (&'a Scalar, &'a Scalar), IntoIter: Clone>,
    ) -> Scalar {
        let pairs = pairs.into_iter();
        small_integers::dot(pairs.clone()).map_or_else(|| Scalar::long_dot(pairs), Scalar::from)
    }

    #[inline(never)]
    fn long_dot<'a>(pairs: impl Iterator<Item = (&'a Scalar, &'a Scalar)>) -> Scalar {
        let mut rest = Scalar::ZERO;
        let rationals = pairs.filter_map(|(a, b)| {
            a.as_rational().zip(b.as_rational()).or_else(|| {
                rest += a * b;
                None
            })
        });
        let sum = Rational::dot(rationals).into_scalar();
        if rest.is_zero() { sum } else { sum + rest }
    }
}

impl Rational {
    /// `content`, of all the rational coefficients in the entries.
    pub(crate) fn content_of<'a>(entries: impl IntoIterator<Item = &'a Scalar>) -> Rational {
        let mut others = Vec::new();
        let rationals = entries.into_iter().filter_map(|entry| {
            others.extend(
                entry
                    .irrational()
                    .map(|_| Rational::content(entry.terms().iter().map(|term| &term.coefficient))),
            );
            entry.as_rational().filter(|value| !value.is_zero())
        });
        let mut rationals = rationals.peekable();
        let content = rationals.peek().is_some().then(|| Rational::content(rationals));
        match content {
            Some(content) if others.is_empty() => content,
            content => Rational::content(others.iter().chain(&content)),
        }
    }

    /// Not `From`, which would show in the public interface, and make `Scalar::from(3)` ambiguous.
    pub(crate) fn into_scalar(self) -> Scalar {
        Scalar(Number::Rational(self))
    }
}

impl From<i64> for Scalar {
    fn from(value: i64) -> Scalar {
        Rational::from(value).into_scalar()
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
    #[inline]
    fn neg(self) -> Scalar {
        self.as_rational().map_or_else(
            || self.combined(Operation::Multiply, &Scalar::from(-1)),
            |value| (-value).into_scalar(),
        )
    }
}

impl Neg for Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        -&self
    }
}

impl Scalar {
    #[inline]
    fn operate(
        &self,
        other: &Scalar,
        on_rationals: impl Fn(&Rational, &Rational) -> Rational,
        on_others: impl Fn(&Scalar, &Scalar) -> Scalar,
    ) -> Scalar {
        match (&self.0, &other.0) {
            (Number::Rational(a), Number::Rational(b)) => on_rationals(a, b).into_scalar(),
            _ => on_others(self, other),
        }
    }
}

operator!(Scalar, Add add, AddAssign add_assign: |a, b| a.operate(b, |a, b| a + b, |a, b| a.combined(Operation::Add, b)));
operator!(Scalar, Sub sub, SubAssign sub_assign: |a, b| a.operate(b, |a, b| a - b, |a, b| a.combined(Operation::Add, &-b)));
operator!(Scalar, Mul mul, MulAssign mul_assign: |a, b| a.operate(b, |a, b| a * b, |a, b| a.combined(Operation::Multiply, b)));
operator!(Scalar, Div div: |a, b| a.operate(b, |a, b| a / b, |a, b| a * b.reciprocal()));

static ONE: Scalar = Scalar::ONE;

impl<'a> iter::Sum<&'a Scalar> for Scalar {
    fn sum<I: Iterator<Item = &'a Scalar>>(values: I) -> Scalar {
        Scalar::long_dot(values.map(|value| (value, &ONE)))
    }
}

/// As an expression, with every `*` written.
impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_rational() {
            Some(value) => fmt::Display::fmt(value, f),
            None => f.write_str(&self.expression()),
        }
    }
}

impl fmt::Debug for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
