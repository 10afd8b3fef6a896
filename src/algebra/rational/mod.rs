//! Rational numbers of any size, in machine integers until they overflow.

mod arithmetic;
mod storage;

pub(super) use arithmetic::operator;

use super::gcd::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use storage::{Long, Repr, View};

/// Dividing by zero panics, as it does for integers.
#[derive(Clone, PartialEq)]
pub(crate) struct Rational(Repr);

impl Rational {
    pub(crate) const ZERO: Rational = Rational(Repr::Whole(0));
    pub(crate) const ONE: Rational = Rational(Repr::Whole(1));

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Whole(0))
    }

    pub(crate) fn is_one(&self) -> bool {
        self.to_i64() == Some(1)
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        match self.0.form() {
            View::Whole(numerator) | View::Fraction(numerator, _) => numerator < 0,
            View::Big(value) => value.is_negative(),
        }
    }

    pub(crate) fn is_integer(&self) -> bool {
        match self.0.form() {
            View::Whole(_) => true,
            View::Fraction(..) => false,
            View::Big(value) => value.is_integer(),
        }
    }

    pub(crate) fn to_i64(&self) -> Option<i64> {
        if let Repr::Whole(value) = self.0 { Some(value) } else { None }
    }

    /// Within two units in the last place, unless it overflows or underflows.
    #[inline]
    pub(crate) fn to_f64(&self) -> f64 {
        match self.0.form() {
            View::Whole(numerator) => numerator as f64,
            View::Fraction(numerator, denominator) => numerator as f64 / denominator as f64,
            View::Big(value) => value.to_f64().unwrap_or(f64::NAN),
        }
    }

    pub(crate) fn fraction(numerator: i64, denominator: i64) -> Rational {
        Rational::from(numerator) / Rational::from(denominator)
    }

    #[inline]
    pub(crate) fn count(count: usize) -> Rational {
        Rational::reduced_small(count as i128, 1)
    }

    pub(crate) fn integer(value: BigInt) -> Rational {
        match value.to_i64() {
            Some(small) => Rational::from(small),
            None => Rational(Repr::long(Long::Big(BigRational::from_integer(value)))),
        }
    }

    /// The denominator must be positive.
    pub(crate) fn ratio(numerator: BigInt, denominator: BigInt) -> Rational {
        if denominator.is_one() {
            return Rational::integer(numerator);
        }
        let common = gcd(&numerator, &denominator);
        Rational::reduced_big(numerator / &common, denominator / common)
    }

    fn reduced_big(numerator: BigInt, denominator: BigInt) -> Rational {
        Rational(match (numerator.to_i64(), denominator.to_i64()) {
            (Some(numerator), Some(denominator)) => Repr::in_words(numerator, denominator),
            _ => Repr::long(Long::Big(BigRational::new_raw(numerator, denominator))),
        })
    }

    #[inline]
    fn reduced_small(numerator: i128, denominator: i128) -> Rational {
        #[cold]
        fn big(numerator: i128, denominator: i128) -> Rational {
            Rational::reduced_big(numerator.into(), denominator.into())
        }
        let small =
            || Some(Rational(Repr::in_words(numerator.try_into().ok()?, denominator.try_into().ok()?)));
        small().unwrap_or_else(|| big(numerator, denominator))
    }

    #[inline]
    fn small_ratio(numerator: i128, denominator: i128) -> Rational {
        if denominator == 1 {
            return Rational::reduced_small(numerator, 1);
        }
        // 128-bit division is several times slower than 64-bit.
        if let (Ok(top), Ok(bottom)) = (i64::try_from(numerator), i64::try_from(denominator)) {
            let common = top.gcd(&bottom);
            return Rational::reduced_small((top / common).into(), (bottom / common).into());
        }
        let common = numerator.gcd(&denominator);
        Rational::reduced_small(numerator / common, denominator / common)
    }

    #[inline]
    fn small(&self) -> Option<(i128, i128)> {
        match self.0.form() {
            View::Whole(numerator) => Some((numerator.into(), 1)),
            View::Fraction(numerator, denominator) => Some((numerator.into(), denominator.into())),
            View::Big(_) => None,
        }
    }

    pub(crate) fn big(&self) -> Cow<'_, BigRational> {
        match self.0.form() {
            View::Whole(top) => Cow::Owned(BigRational::from_integer(top.into())),
            View::Fraction(top, bottom) => Cow::Owned(BigRational::new_raw(top.into(), bottom.into())),
            View::Big(value) => Cow::Borrowed(value),
        }
    }

    pub(crate) fn numerator(&self) -> Rational {
        match self.0.form() {
            View::Whole(numerator) | View::Fraction(numerator, _) => Rational::from(numerator),
            View::Big(value) => Rational::integer(value.numer().clone()),
        }
    }

    pub(crate) fn denominator(&self) -> Rational {
        match self.0.form() {
            View::Whole(_) => Rational::ONE,
            View::Fraction(_, denominator) => Rational::from(denominator),
            View::Big(value) => Rational::integer(value.denom().clone()),
        }
    }

    /// The larger of |numerator| and denominator.
    pub(crate) fn height(&self) -> Rational {
        self.numerator().abs().max(self.denominator())
    }

    /// The lengths in bits of the numerator and the denominator.
    #[inline]
    pub(crate) fn bits(&self) -> (u64, u64) {
        let length = |word: i64| u64::from(64 - word.unsigned_abs().leading_zeros());
        match self.0.form() {
            View::Whole(numerator) => (length(numerator), 1),
            View::Fraction(numerator, denominator) => (length(numerator), length(denominator)),
            View::Big(value) => (value.numer().bits(), value.denom().bits()),
        }
    }

    pub(crate) fn abs(&self) -> Rational {
        if self.is_negative() { -self } else { self.clone() }
    }

    pub(crate) fn reciprocal(&self) -> Rational {
        assert!(!self.is_zero(), "division by zero");
        match self.small() {
            Some((top, bottom)) => Rational::reduced_small(bottom * top.signum(), top.abs()),
            None => {
                let (numerator, denominator) = self.big().recip().into_raw();
                Rational::reduced_big(numerator, denominator)
            }
        }
    }

    /// The positive root of a positive number, if it is rational.
    pub(crate) fn exact_root(&self, index: usize) -> Option<Rational> {
        let root = |whole: &BigInt| {
            Some(whole.nth_root(index as u32)).filter(|root| root.pow(index as u32) == *whole)
        };
        let value = self.big();
        Some(Rational::reduced_big(root(value.numer())?, root(value.denom())?))
    }

    pub(crate) fn power_of_ten(exponent: i32) -> Rational {
        let places = exponent.unsigned_abs();
        let power = 10i64
            .checked_pow(places)
            .map_or_else(|| Rational::integer(BigInt::from(10).pow(places)), Rational::from);
        if exponent < 0 { power.reciprocal() } else { power }
    }

    /// The largest positive rational of which every value is a whole multiple; 1 if all are zero.
    pub(crate) fn content<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Rational {
        let mut content = Rational::ZERO;
        for value in values {
            content = match (content.to_i64(), value.to_i64()) {
                (Some(1), Some(_)) => content,
                (Some(a), Some(b)) => {
                    Rational::reduced_small(a.unsigned_abs().gcd(&b.unsigned_abs()).into(), 1)
                }
                _ if let (Some((a, b)), Some((c, d))) = (content.small(), value.small()) => {
                    let common = |x: i128, y: i128| {
                        i128::from((x.unsigned_abs() as u64).gcd(&(y.unsigned_abs() as u64)))
                    };
                    Rational::reduced_small(common(a, c), b / common(b, d) * d)
                }
                _ => {
                    let (a, b) = (content.big(), value.big());
                    let multiple = a.denom() / gcd(a.denom(), b.denom()) * b.denom();
                    Rational::reduced_big(gcd(a.numer(), b.numer()), multiple)
                }
            };
        }
        if content.is_zero() { Rational::ONE } else { content }
    }
}

impl From<i64> for Rational {
    fn from(value: i64) -> Rational {
        Rational(Repr::Whole(value))
    }
}

impl Eq for Rational {}

impl Rational {
    #[inline]
    pub(crate) fn compare(&self, other: &Rational) -> Ordering {
        self.to_i64().zip(other.to_i64()).map_or_else(|| self.compare_fractions(other), |(a, b)| a.cmp(&b))
    }

    fn compare_fractions(&self, other: &Rational) -> Ordering {
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) => (a * d).cmp(&(c * b)),
            _ => {
                let (a, b) = (self.big(), other.big());
                (a.numer() * b.denom()).cmp(&(b.numer() * a.denom()))
            }
        }
    }

    pub(crate) fn max(self, other: Rational) -> Rational {
        if self.compare(&other).is_lt() { other } else { self }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.form() {
            View::Whole(numerator) => f.write_str(itoa::Buffer::new().format(numerator)),
            View::Fraction(numerator, denominator) => write!(f, "{numerator}/{denominator}"),
            View::Big(value) => write!(f, "{value}"),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests;
