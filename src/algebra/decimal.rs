//! Decimals with a known number of significant digits. Ties round away from zero.

use super::Rational;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::fmt;

/// significand × 10^exponent. Trailing zeros of the significand are significant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub(crate) significand: Rational,
    pub(crate) exponent: i32,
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
    pub(crate) const ZERO: Decimal = Decimal { significand: Rational::ZERO, exponent: 0 };

    pub(crate) fn rounded(value: &Rational, digits: usize) -> Decimal {
        let near = value.to_f64();
        Decimal::certain(near, near.abs() * 4.0 * f64::EPSILON, digits).unwrap_or_else(|| {
            let value = value.big();
            Decimal::rounded_ratio(value.numer(), value.denom(), digits)
        })
    }

    /// The denominator must be positive; the fraction need not be in lowest terms.
    pub(super) fn rounded_ratio(numerator: &BigInt, denominator: &BigInt, digits: usize) -> Decimal {
        if numerator.is_zero() {
            return Decimal::ZERO;
        }
        let ten = |power: i32| BigInt::from(10).pow(power.max(0).unsigned_abs());
        let bits = numerator.bits() as f64 - denominator.bits() as f64 - 1.0;
        // Never too high, so the first exponent at which the digits fit is the right one.
        let mut exponent = (bits * std::f64::consts::LOG10_2 - 0.01).floor() as i32 + 1 - digits as i32;
        let limit = ten(digits as i32);
        loop {
            let (top, bottom) = (numerator.abs() * ten(-exponent), denominator * ten(exponent));
            let significand: BigInt = (top * 2 + &bottom) / (bottom * 2);
            if significand < limit {
                return Decimal {
                    significand: Rational::integer(significand * numerator.signum()),
                    exponent,
                };
            }
            exponent += 1;
        }
    }

    /// The rounding that every number within `radius` of `centre` shares, if doubles can show that there is one.
    pub(super) fn certain(centre: f64, radius: f64, digits: usize) -> Option<Decimal> {
        let size = centre.abs();
        if digits > 13 || !(1e-200..1e200).contains(&size) {
            return None;
        }
        let binary_exponent = (size.to_bits() >> 52) as i32 - 1023;
        // 0.30103 ≈ log10(2). A wrong guess fails the tests below; it cannot give a wrong digit.
        let mut exponent = (binary_exponent * 30103).div_euclid(100_000) + 1 - digits as i32;
        if shifted(size, -exponent) >= POWERS[digits] {
            exponent += 1;
        }
        let scaled = shifted(size, -exponent);
        let error = shifted(radius, -exponent) * 1.001 + scaled * 16.0 * f64::EPSILON;
        let mut significand = (scaled + 0.5) as i64;
        // Just below a power of ten, digits are ten times finer.
        let inside = (scaled - significand as f64).abs() + error < 0.4999
            && scaled - error > POWERS[digits - 1] - 0.04;
        if !inside || significand as f64 > POWERS[digits] {
            return None;
        }
        if significand as f64 == POWERS[digits] {
            significand /= 10;
            exponent += 1;
        }
        Some(Decimal {
            significand: Rational::from(if centre < 0.0 { -significand } else { significand }),
            exponent,
        })
    }

    /// The value without trailing zeros, if it needs no more than `digits` significant digits.
    pub(crate) fn exact(value: &Rational, digits: usize) -> Option<Decimal> {
        let mut decimal = Decimal::rounded(value, digits);
        if decimal.value() != *value {
            return None;
        }
        let ten = Rational::from(10);
        while !decimal.is_zero()
            && let shorter = &decimal.significand / &ten
            && shorter.is_integer()
        {
            decimal = Decimal { significand: shorter, exponent: decimal.exponent + 1 };
        }
        Some(decimal)
    }

    pub(crate) fn value(&self) -> Rational {
        &self.significand * Rational::power_of_ten(self.exponent)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.significand.is_zero()
    }

    pub(crate) fn negated(&self) -> Decimal {
        Decimal { significand: -&self.significand, exponent: self.exponent }
    }

    /// Writes the sign, digits and point. Returns the power of ten still to be applied, which is
    /// 0 unless plain notation would need zeros that are not significant or a long run of leading ones.
    pub(crate) fn write_mantissa(&self, out: &mut impl fmt::Write) -> Result<i32, fmt::Error> {
        let (mut buffer, long);
        let text = match self.significand.to_i64() {
            Some(word) => {
                buffer = itoa::Buffer::new();
                buffer.format(word)
            }
            None => {
                long = self.significand.to_string();
                &long
            }
        };
        let digits = text.trim_start_matches('-');
        out.write_str(&text[..text.len() - digits.len()])?;
        let whole = digits.len() as i32 + self.exponent;
        let (whole, power) = if self.exponent > 0 || whole < -4 { (1, whole - 1) } else { (whole, 0) };
        if whole <= 0 {
            out.write_str(&"0.0000"[..2 + whole.unsigned_abs() as usize])?;
            out.write_str(digits)?;
        } else {
            let (before, after) = digits.split_at(whole as usize);
            out.write_str(before)?;
            if !after.is_empty() {
                out.write_char('.')?;
                out.write_str(after)?;
            }
        }
        Ok(power)
    }
}

/// value × 10^power, with one rounding for each 22 places.
fn shifted(mut value: f64, mut power: i32) -> f64 {
    while power != 0 {
        let step = power.clamp(-22, 22);
        let factor = POWERS[step.unsigned_abs() as usize];
        value = if step > 0 { value * factor } else { value / factor };
        power -= step;
    }
    value
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.write_mantissa(f)? {
            0 => Ok(()),
            power => write!(f, "e{power}"),
        }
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
            assert_eq!(Decimal::rounded(&Rational::fraction(top, bottom), digits).to_string(), expected);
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
            let slow = Decimal::rounded_ratio(value.big().numer(), value.big().denom(), digits);
            prop_assert_eq!(Decimal::rounded(&value, digits), slow);
        }
    }
}
