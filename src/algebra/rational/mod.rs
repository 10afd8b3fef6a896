//! Rational numbers of any size, in machine integers until they overflow.

mod arithmetic;

pub(super) use arithmetic::operator;

use super::gcd::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

/// Dividing by zero panics, as it does for integers.
#[derive(Clone)]
pub(crate) struct Rational(Repr);

/// Always in lowest terms with a positive denominator, and in the first form that can hold it.
#[derive(Clone)]
enum Repr {
    Whole(i64),
    Fraction(i64, Denominator),
    Big(Arc<BigRational>),
}

/// Seven bytes leave one for the tag, so that a `Rational`, and a `Scalar` too, is two words.
#[derive(Clone, Copy, PartialEq)]
struct Denominator([u8; 7]);

impl Denominator {
    fn new(value: i64) -> Option<Denominator> {
        let [low @ .., high] = value.to_le_bytes();
        (high == 0).then_some(Denominator(low))
    }

    fn get(self) -> i64 {
        let mut bytes = [0; 8];
        bytes[..7].copy_from_slice(&self.0);
        i64::from_le_bytes(bytes)
    }
}

impl Rational {
    pub(crate) const ZERO: Rational = Rational(Repr::Whole(0));
    pub(crate) const ONE: Rational = Rational(Repr::Whole(1));

    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Whole(0))
    }

    pub(crate) fn is_one(&self) -> bool {
        self.to_i64() == Some(1)
    }

    pub(crate) fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Whole(numerator) | Repr::Fraction(numerator, _) => *numerator < 0,
            Repr::Big(value) => value.is_negative(),
        }
    }

    pub(crate) fn is_integer(&self) -> bool {
        match &self.0 {
            Repr::Whole(_) => true,
            Repr::Fraction(..) => false,
            Repr::Big(value) => value.is_integer(),
        }
    }

    pub(crate) fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Whole(numerator) => Some(numerator),
            _ => None,
        }
    }

    /// Within two units in the last place, unless it overflows or underflows.
    #[inline]
    pub(crate) fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Whole(numerator) => *numerator as f64,
            Repr::Fraction(numerator, denominator) => *numerator as f64 / denominator.get() as f64,
            Repr::Big(value) => value.to_f64().unwrap_or(f64::NAN),
        }
    }

    pub(crate) fn fraction(numerator: i64, denominator: i64) -> Rational {
        Rational::from(numerator) / Rational::from(denominator)
    }

    pub(crate) fn count(count: usize) -> Rational {
        Rational::reduced_small(count as i128, 1)
    }

    pub(crate) fn integer(value: BigInt) -> Rational {
        match value.to_i64() {
            Some(small) => Rational::from(small),
            None => Rational(Repr::Big(Arc::new(BigRational::from_integer(value)))),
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

    #[inline]
    fn in_words(numerator: i64, denominator: i64) -> Option<Rational> {
        match denominator {
            1 => Some(Rational::from(numerator)),
            _ => Some(Rational(Repr::Fraction(numerator, Denominator::new(denominator)?))),
        }
    }

    fn reduced_big(numerator: BigInt, denominator: BigInt) -> Rational {
        let small = || Rational::in_words(numerator.to_i64()?, denominator.to_i64()?);
        small().unwrap_or_else(|| Rational(Repr::Big(Arc::new(BigRational::new_raw(numerator, denominator)))))
    }

    #[inline]
    fn reduced_small(numerator: i128, denominator: i128) -> Rational {
        #[cold]
        fn big(numerator: i128, denominator: i128) -> Rational {
            Rational::reduced_big(numerator.into(), denominator.into())
        }
        let small = || Rational::in_words(numerator.try_into().ok()?, denominator.try_into().ok()?);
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
        match self.0 {
            Repr::Whole(numerator) => Some((numerator.into(), 1)),
            Repr::Fraction(numerator, denominator) => Some((numerator.into(), denominator.get().into())),
            Repr::Big(_) => None,
        }
    }

    pub(crate) fn big(&self) -> Cow<'_, BigRational> {
        match &self.0 {
            Repr::Whole(top) => Cow::Owned(BigRational::from_integer((*top).into())),
            Repr::Fraction(top, bottom) => {
                Cow::Owned(BigRational::new_raw((*top).into(), bottom.get().into()))
            }
            Repr::Big(value) => Cow::Borrowed(value),
        }
    }

    pub(crate) fn numerator(&self) -> Rational {
        match &self.0 {
            Repr::Whole(numerator) | Repr::Fraction(numerator, _) => Rational::from(*numerator),
            Repr::Big(value) => Rational::integer(value.numer().clone()),
        }
    }

    pub(crate) fn denominator(&self) -> Rational {
        match &self.0 {
            Repr::Whole(_) => Rational::ONE,
            Repr::Fraction(_, denominator) => Rational::from(denominator.get()),
            Repr::Big(value) => Rational::integer(value.denom().clone()),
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
        match &self.0 {
            Repr::Whole(numerator) => (length(*numerator), 1),
            Repr::Fraction(numerator, denominator) => (length(*numerator), length(denominator.get())),
            Repr::Big(value) => (value.numer().bits(), value.denom().bits()),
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

impl PartialEq for Rational {
    #[inline]
    fn eq(&self, other: &Rational) -> bool {
        match (&self.0, &other.0) {
            (Repr::Whole(a), Repr::Whole(b)) => a == b,
            (Repr::Fraction(a, b), Repr::Fraction(c, d)) => (a, b) == (c, d),
            (Repr::Big(a), Repr::Big(b)) => a.numer() == b.numer() && a.denom() == b.denom(),
            _ => false,
        }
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
        match &self.0 {
            Repr::Whole(numerator) => f.write_str(itoa::Buffer::new().format(*numerator)),
            Repr::Fraction(numerator, denominator) => write!(f, "{numerator}/{}", denominator.get()),
            Repr::Big(value) => write!(f, "{value}"),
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
