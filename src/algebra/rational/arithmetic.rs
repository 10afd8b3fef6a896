//! The four operations and the dot product, each counted for the comparison of methods.

use super::Rational;
use super::storage::{Repr, View};
use crate::algebra::gcd::gcd;
use crate::algebra::small_integers::is_a_product;
use crate::algebra::tally;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use std::iter;
use std::ops::{Add, Div, Mul, Neg, Sub};

impl Rational {
    /// The sum of the products, reduced to lowest terms only once.
    #[inline]
    pub(crate) fn dot<'a>(pairs: impl IntoIterator<Item = (&'a Rational, &'a Rational)>) -> Rational {
        let mut whole = 0i128;
        let mut rest: Option<(BigInt, BigInt)> = None;
        let (mut terms, mut products) = (0u64, 0);
        for (a, b) in pairs {
            if let (&Repr::Whole(a), &Repr::Whole(b)) = (&a.0, &b.0)
                && let Some(sum) = whole.checked_add(i128::from(a) * i128::from(b))
            {
                whole = sum;
                terms += u64::from((a != 0) & (b != 0));
                products += u64::from(is_a_product(a, b));
            } else if !a.is_zero() && !b.is_zero() {
                terms += 1;
                products += u64::from(!a.is_one() && !b.is_one());
                add_product(&mut rest, a, b);
            }
        }
        tally::count(terms.saturating_sub(1), products);
        match rest {
            None => Rational::reduced_small(whole, 1),
            Some(rest) => with_whole(rest, whole),
        }
    }

    /// Most numbers are small integers, so each operation does those in line.
    #[inline(always)]
    fn in_a_word(&self, other: &Rational, operation: fn(i64, i64) -> Option<i64>) -> Option<[i64; 3]> {
        let (a, b) = (self.to_i64()?, other.to_i64()?);
        Some([a, b, operation(a, b)?])
    }

    #[inline(always)]
    fn plus(&self, other: &Rational) -> Rational {
        let Some([a, b, sum]) = self.in_a_word(other, i64::checked_add) else { return self.long_sum(other) };
        tally::count(((a != 0) & (b != 0)).into(), 0);
        sum.into()
    }

    #[inline(always)]
    fn minus(&self, other: &Rational) -> Rational {
        let Some([a, b, difference]) = self.in_a_word(other, i64::checked_sub) else {
            return self.long_sum(&-other);
        };
        tally::count(((a != 0) & (b != 0)).into(), 0);
        difference.into()
    }

    #[inline(always)]
    fn times(&self, other: &Rational) -> Rational {
        let Some([a, b, product]) = self.in_a_word(other, i64::checked_mul) else {
            return self.long_product(other);
        };
        tally::count(0, is_a_product(a, b).into());
        product.into()
    }

    fn over(&self, divisor: &Rational) -> Rational {
        match self.in_a_word(divisor, i64::checked_div) {
            Some([a, b, quotient]) if quotient * b == a => {
                tally::count(0, is_a_product(a, b).into());
                quotient.into()
            }
            _ => self.long_product(&divisor.reciprocal()),
        }
    }

    #[inline(never)]
    fn long_sum(&self, other: &Rational) -> Rational {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        tally::count(1, 0);
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) => Rational::small_ratio(a * d + c * b, b * d),
            _ => big_sum(&self.big(), &other.big()),
        }
    }

    #[inline(never)]
    fn long_product(&self, other: &Rational) -> Rational {
        if self.is_zero() || other.is_one() {
            return self.clone();
        }
        if other.is_zero() || self.is_one() {
            return other.clone();
        }
        tally::count(0, 1);
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) => Rational::small_ratio(a * c, b * d),
            _ => big_product(&self.big(), &other.big()),
        }
    }
}

#[inline(never)]
fn with_whole((numerator, denominator): (BigInt, BigInt), whole: i128) -> Rational {
    Rational::ratio(numerator + &denominator * whole, denominator)
}

/// Adds a·b to an unreduced fraction.
#[inline(never)]
fn add_product(sum: &mut Option<(BigInt, BigInt)>, a: &Rational, b: &Rational) {
    let (numerator, denominator) = sum.get_or_insert_with(|| (BigInt::ZERO, BigInt::one()));
    if let (View::Whole(word), View::Big(long)) | (View::Big(long), View::Whole(word)) =
        (a.0.form(), b.0.form())
        && long.denom() == denominator
    {
        *numerator += long.numer() * word;
        return;
    }
    let (a, b) = (a.big(), b.big());
    let (top, bottom) = (a.numer() * b.numer(), a.denom() * b.denom());
    if bottom == *denominator {
        *numerator += top;
    } else {
        let common = gcd(denominator, &bottom);
        let widening = bottom / &common;
        *numerator = &*numerator * &widening + top * (&*denominator / common);
        *denominator *= widening;
    }
}

fn big_sum(a: &BigRational, b: &BigRational) -> Rational {
    if a.denom() == b.denom() {
        return Rational::ratio(a.numer() + b.numer(), a.denom().clone());
    }
    let common = gcd(a.denom(), b.denom());
    let (a_only, b_only) = (a.denom() / &common, b.denom() / &common);
    let numerator = a.numer() * b_only + b.numer() * &a_only;
    let left = gcd(&numerator, &common);
    Rational::reduced_big(numerator / &left, a_only * (b.denom() / left))
}

fn big_product(a: &BigRational, b: &BigRational) -> Rational {
    if a.is_integer() && b.is_integer() {
        return Rational::integer(a.numer() * b.numer());
    }
    let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
    Rational::reduced_big(
        (a.numer() / &first) * (b.numer() / &second),
        (a.denom() / second) * (b.denom() / first),
    )
}

impl Neg for &Rational {
    type Output = Rational;
    #[inline]
    fn neg(self) -> Rational {
        self.to_i64().and_then(i64::checked_neg).map_or_else(|| long_negative(self), Rational::from)
    }
}

#[inline(never)]
fn long_negative(value: &Rational) -> Rational {
    match value.small() {
        Some((top, bottom)) => Rational::reduced_small(-top, bottom),
        None => Rational::reduced_big(-value.big().numer(), value.big().denom().clone()),
    }
}

impl Neg for Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        -&self
    }
}

/// For values and references on either side.
macro_rules! operator {
    ($number:ty, $name:ident $function:ident $(, $assign:ident $assign_function:ident)?: $body:expr) => {
        operator!(@one $number, $name $function $number, $number, $body);
        operator!(@one $number, $name $function $number, &$number, $body);
        operator!(@one $number, $name $function &$number, $number, $body);
        operator!(@one $number, $name $function &$number, &$number, $body);
        $(impl $assign for $number {
            fn $assign_function(&mut self, other: $number) {
                *self = $name::$function(&*self, other);
            }
        })?
    };
    (@one $number:ty, $name:ident $function:ident $left:ty, $right:ty, $body:expr) => {
        impl $name<$right> for $left {
            type Output = $number;
            #[inline]
            fn $function(self, other: $right) -> $number {
                let apply: fn(&$number, &$number) -> $number = $body;
                apply(&self, &other)
            }
        }
    };
}
pub(in crate::algebra) use operator;

operator!(Rational, Add add: Rational::plus);
operator!(Rational, Sub sub: Rational::minus);
operator!(Rational, Mul mul: Rational::times);
operator!(Rational, Div div: Rational::over);

impl<'a> iter::Sum<&'a Rational> for Rational {
    fn sum<I: Iterator<Item = &'a Rational>>(values: I) -> Rational {
        Rational::dot(values.map(|value| (value, &Rational::ONE)))
    }
}
