//! Decimals with a known number of significant digits or of places. Ties round away from zero.

use super::{Precision, Rational};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::fmt;

/// significand × 10^exponent. Trailing zeros of the significand are significant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub(crate) significand: Rational,
    pub(crate) exponent: i32,
    /// Whether it is never written with a power of ten.
    is_plain: bool,
}

/// The powers of ten that a double holds exactly.
const POWERS: [f64; 23] = {
    let mut powers = [1.0; 23];
    let mut k = 1;
    while k < powers.len() {
        powers[k] = powers[k - 1] * 10.0;
        k += 1;
    }
    powers
};

impl Decimal {
    pub(crate) const ZERO: Decimal = Decimal::whole(Rational::ZERO);

    pub(super) const fn whole(significand: Rational) -> Decimal {
        Decimal { significand, exponent: 0, is_plain: false }
    }

    fn to_places(significand: Rational, places: usize) -> Decimal {
        Decimal { significand, exponent: -(places as i32), is_plain: true }
    }

    pub(crate) fn rounded(value: &Rational, precision: Precision) -> Decimal {
        let near = value.to_f64();
        Decimal::certain(near, near.abs() * 4.0 * f64::EPSILON, precision).unwrap_or_else(|| {
            let value = value.big();
            Decimal::rounded_ratio(value.numer(), value.denom(), precision)
        })
    }

    /// The denominator must be positive; the fraction need not be in lowest terms.
    pub(super) fn rounded_ratio(numerator: &BigInt, denominator: &BigInt, precision: Precision) -> Decimal {
        if numerator.is_zero() {
            return Decimal::ZERO;
        }
        let ten = |power: i32| BigInt::from(10).pow(power.max(0).unsigned_abs());
        let in_units = |exponent: i32| -> BigInt {
            let (top, bottom) = (numerator.abs() * ten(-exponent), denominator * ten(exponent));
            (top * 2 + &bottom) / (bottom * 2)
        };
        let signed = |size: BigInt| Rational::integer(size * numerator.signum());
        let digits = match precision {
            Precision::Digits(digits) => digits,
            Precision::Places(places) => {
                return Decimal::to_places(signed(in_units(-(places as i32))), places);
            }
        };
        let bits = numerator.bits() as f64 - denominator.bits() as f64 - 1.0;
        // Never too high, so the first exponent at which the digits fit is the right one.
        let mut exponent = (bits * std::f64::consts::LOG10_2 - 0.01).floor() as i32 + 1 - digits as i32;
        let limit = ten(digits as i32);
        loop {
            let size = in_units(exponent);
            if size < limit {
                return Decimal { significand: signed(size), exponent, is_plain: false };
            }
            exponent += 1;
        }
    }

    /// The rounding that every number within `radius` of `centre` shares, if doubles can show that there is one.
    pub(super) fn certain(centre: f64, radius: f64, precision: Precision) -> Option<Decimal> {
        let (size, digits) = (centre.abs(), precision.count());
        if digits > 13 || !(1e-200..1e200).contains(&size) {
            return None;
        }
        let signed = |size: i64| Rational::from(if centre < 0.0 { -size } else { size });
        // The size in units of a power of ten, and the least that it can be.
        let in_units = |exponent: i32| {
            let scaled = shifted(size, -exponent);
            let error = shifted(radius, -exponent) * 1.001 + scaled * 16.0 * f64::EPSILON;
            let nearest = (scaled + 0.5) as i64;
            ((scaled - nearest as f64).abs() + error < 0.4999).then_some((nearest, scaled - error))
        };
        if let Precision::Places(places) = precision {
            let (nearest, least) = in_units(-(places as i32))?;
            return (least > 0.0).then(|| Decimal::to_places(signed(nearest), places));
        }
        let binary_exponent = (size.to_bits() >> 52) as i32 - 1023;
        // 0.30103 ≈ log10(2). A wrong guess fails the tests below; it cannot give a wrong digit.
        let mut exponent = (binary_exponent * 30103).div_euclid(100_000) + 1 - digits as i32;
        if shifted(size, -exponent) >= POWERS[digits] {
            exponent += 1;
        }
        let (mut nearest, least) = in_units(exponent)?;
        // Just below a power of ten, digits are ten times finer.
        if least <= POWERS[digits - 1] - 0.04 || nearest as f64 > POWERS[digits] {
            return None;
        }
        if nearest as f64 == POWERS[digits] {
            nearest /= 10;
            exponent += 1;
        }
        Some(Decimal { significand: signed(nearest), exponent, is_plain: false })
    }

    /// The value without trailing zeros, if it ends within this precision.
    pub(crate) fn exact(value: &Rational, precision: Precision) -> Option<Decimal> {
        let mut decimal = Decimal::rounded(value, precision);
        if decimal.value() != *value {
            return None;
        }
        let ten = Rational::from(10);
        while !(decimal.is_zero() || decimal.is_plain && decimal.exponent == 0)
            && let shorter = &decimal.significand / &ten
            && shorter.is_integer()
        {
            decimal = Decimal { significand: shorter, exponent: decimal.exponent + 1, ..decimal };
        }
        Some(decimal)
    }

    pub(crate) fn value(&self) -> Rational {
        &self.significand * Rational::power_of_ten(self.exponent)
    }

    /// Whatever digits each is written with.
    pub(super) fn has_value_of(&self, other: &Decimal) -> bool {
        let (coarse, fine) = if self.exponent >= other.exponent { (self, other) } else { (other, self) };
        &coarse.significand * Rational::power_of_ten(coarse.exponent - fine.exponent) == fine.significand
    }

    /// As a double, in units of this power of ten. The significand must be short.
    pub(crate) fn in_units_of(&self, power: i32) -> f64 {
        if self.is_zero() {
            0.0
        } else {
            shifted(self.significand.to_f64(), (self.exponent - power).clamp(-400, 400))
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.significand.is_zero()
    }

    pub(crate) fn negated(&self) -> Decimal {
        Decimal { significand: -&self.significand, ..*self }
    }

    /// How many of the significand's `digits`, with zeros in front, follow the point, and the power of ten still to
    /// be applied. That is 0 unless plain notation would need zeros that are not significant or a long run of leading ones.
    pub(crate) fn places_and_power(&self, digits: usize) -> (usize, i32) {
        let whole = digits as i32 + self.exponent;
        if !self.is_plain && (self.exponent > 0 || whole < -4) {
            (digits - 1, whole - 1)
        } else {
            (self.exponent.unsigned_abs() as usize, 0)
        }
    }
}

/// value × 10^power, with one rounding for each 22 places.
#[inline]
fn shifted(value: f64, power: i32) -> f64 {
    #[cold]
    fn far(value: f64, power: i32) -> f64 {
        let step = power.clamp(-22, 22);
        shifted(shifted(value, step), power - step)
    }
    match POWERS.get(power.unsigned_abs() as usize) {
        Some(factor) if power >= 0 => value * factor,
        Some(factor) => value / factor,
        None => far(value, power),
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.significand.abs().to_string();
        let (places, power) = self.places_and_power(digits.len());
        let (before, after) = digits.split_at(digits.len().saturating_sub(places));
        f.write_str(if self.significand.is_negative() { "-" } else { "" })?;
        f.write_str(if before.is_empty() { "0" } else { before })?;
        if places > 0 {
            write!(f, ".{after:0>places$}")?;
        }
        if power == 0 { Ok(()) } else { write!(f, "e{power}") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    #[test]
    fn rounds_and_prints() {
        for (top, bottom, digits, expected) in [
            (2, 3, 7, "0.6666667"),
            (-1, 8, 2, "-0.13"),
            (99_999_995, 10_000_000, 7, "10.00000"),
            (99_999_994, 100_000_000, 7, "0.9999999"),
            (123_456_789, 1, 4, "1.235e8"),
            (1, 30_000, 3, "0.0000333"),
            (1, 300_000, 3, "3.33e-6"),
            (0, 1, 5, "0"),
        ] {
            assert_eq!(
                Decimal::rounded(&Rational::fraction(top, bottom), Precision::Digits(digits)).to_string(),
                expected
            );
        }
    }

    proptest! {
        #![proptest_config(seeded(3000))]
        #[test]
        fn doubles_round_as_big_integers_do(
            top in prop_oneof![-100_000i64..100_000, 9_999_990i64..10_000_010, any::<i64>()],
            bottom in prop_oneof![Just(1i64), 1i64..1000],
            power in -60i32..60,
            digits in 3usize..15,
        ) {
            let value = Rational::fraction(top, bottom) * Rational::power_of_ten(power);
            for precision in [Precision::Digits(digits), Precision::Places(digits - 3)] {
                let slow = Decimal::rounded_ratio(value.big().numer(), value.big().denom(), precision);
                prop_assert_eq!(Decimal::rounded(&value, precision), slow);
            }
        }
    }
}
