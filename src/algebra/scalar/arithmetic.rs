//! The four operations and the dot product, each counted for the comparison of methods.

use super::{Repr, Scalar, UNIT};
use crate::algebra::gcd::gcd;
use crate::algebra::tally;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;
use std::iter;
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

impl Scalar {
    /// The sum of the products, reduced to lowest terms only once.
    pub(crate) fn dot<'a>(pairs: impl IntoIterator<Item = (&'a Scalar, &'a Scalar)>) -> Scalar {
        let mut whole = 0i128;
        let mut rest: Option<(BigInt, BigInt)> = None;
        let (mut terms, mut products) = (0u64, 0);
        for (a, b) in pairs {
            if a.is_zero() || b.is_zero() {
                continue;
            }
            terms += 1;
            products += u64::from(!a.is_one() && !b.is_one());
            if let (Some(a), Some(b)) = (a.to_i64(), b.to_i64())
                && let Some(sum) = whole.checked_add(i128::from(a) * i128::from(b))
            {
                whole = sum;
            } else {
                add_product(rest.get_or_insert_with(|| (BigInt::ZERO, BigInt::one())), a, b);
            }
        }
        tally::count(terms.saturating_sub(1), products);
        match rest {
            None => Scalar::reduced_small(whole, 1),
            Some((numerator, denominator)) => Scalar::ratio(numerator + &denominator * whole, denominator),
        }
    }

    #[inline]
    fn plus(&self, other: &Scalar) -> Scalar {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self }.clone();
        }
        tally::count(1, 0);
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) => Scalar::small_ratio(a * d + c * b, b * d),
            _ => big_sum(&self.big(), &other.big()),
        }
    }

    #[inline]
    fn times(&self, other: &Scalar) -> Scalar {
        if self.is_zero() || other.is_one() {
            return self.clone();
        }
        if other.is_zero() || self.is_one() {
            return other.clone();
        }
        tally::count(0, 1);
        match (self.small(), other.small()) {
            (Some((a, b)), Some((c, d))) => Scalar::small_ratio(a * c, b * d),
            _ => big_product(&self.big(), &other.big()),
        }
    }
}

/// Adds a·b to an unreduced fraction.
fn add_product((numerator, denominator): &mut (BigInt, BigInt), a: &Scalar, b: &Scalar) {
    if let (Repr::Small(word, UNIT), Repr::Big(long)) | (Repr::Big(long), Repr::Small(word, UNIT)) =
        (&a.0, &b.0)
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

fn big_sum(a: &BigRational, b: &BigRational) -> Scalar {
    if a.denom() == b.denom() {
        return Scalar::ratio(a.numer() + b.numer(), a.denom().clone());
    }
    let common = gcd(a.denom(), b.denom());
    let (a_only, b_only) = (a.denom() / &common, b.denom() / &common);
    let numerator = a.numer() * b_only + b.numer() * &a_only;
    let left = gcd(&numerator, &common);
    Scalar::reduced_big(numerator / &left, a_only * (b.denom() / left))
}

fn big_product(a: &BigRational, b: &BigRational) -> Scalar {
    if a.is_integer() && b.is_integer() {
        return Scalar::integer(a.numer() * b.numer());
    }
    let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
    Scalar::reduced_big(
        (a.numer() / &first) * (b.numer() / &second),
        (a.denom() / second) * (b.denom() / first),
    )
}

impl Neg for &Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        match self.small() {
            Some((top, bottom)) => Scalar::reduced_small(-top, bottom),
            None => Scalar::reduced_big(-self.big().numer(), self.big().denom().clone()),
        }
    }
}

impl Neg for Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        -&self
    }
}

macro_rules! operator {
    ($name:ident $function:ident $(, $assign:ident $assign_function:ident)?: $body:expr) => {
        operator!(@one $name $function Scalar, Scalar, $body);
        operator!(@one $name $function Scalar, &Scalar, $body);
        operator!(@one $name $function &Scalar, Scalar, $body);
        operator!(@one $name $function &Scalar, &Scalar, $body);
        $(impl $assign for Scalar {
            fn $assign_function(&mut self, other: Scalar) {
                *self = $name::$function(&*self, other);
            }
        })?
    };
    (@one $name:ident $function:ident $left:ty, $right:ty, $body:expr) => {
        impl $name<$right> for $left {
            type Output = Scalar;
            #[inline]
            fn $function(self, other: $right) -> Scalar {
                let apply: fn(&Scalar, &Scalar) -> Scalar = $body;
                apply(&self, &other)
            }
        }
    };
}

operator!(Add add, AddAssign add_assign: Scalar::plus);
operator!(Sub sub, SubAssign sub_assign: |a, b| a.plus(&b.neg()));
operator!(Mul mul, MulAssign mul_assign: Scalar::times);
operator!(Div div: |a, b| a.times(&b.reciprocal()));

impl<'a> iter::Sum<&'a Scalar> for Scalar {
    fn sum<I: Iterator<Item = &'a Scalar>>(values: I) -> Scalar {
        Scalar::dot(values.map(|value| (value, &Scalar::ONE)))
    }
}
