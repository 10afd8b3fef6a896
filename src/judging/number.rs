//! A complex number, with how far it may be off because its decimals were rounded.

use super::real::Real;
use crate::algebra::{Decimal, Rational};
use std::ops::{Add, Mul, Neg, Sub};

/// The exponential's series is summed for an argument below 2^−16, where so many terms fill the fixed point.
const SERIES: (i32, i64) = (16, 34);
const LARGEST_EXPONENT: f64 = 130.0;
const SHOWN_DIGITS: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Number {
    re: Real,
    im: Real,
    pub(super) doubt: f64,
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Number {
        Number { re: Real::Exact(value), ..Number::ZERO }
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Number {
        Rational::from(value).into()
    }
}

impl Number {
    pub(crate) const ZERO: Number = Number { re: Real::ZERO, im: Real::ZERO, doubt: 0.0 };
    pub(crate) const ONE: Number = Number { re: Real::Exact(Rational::ONE), im: Real::ZERO, doubt: 0.0 };
    const I: Number = Number { re: Real::ZERO, im: Real::Exact(Rational::ONE), doubt: 0.0 };

    /// From decimals with more digits than the fixed point trusts.
    pub(super) fn of_decimals((re, im): &(Decimal, Decimal)) -> Number {
        let [re, im] = [re, im].map(|part| Real::Exact(part.value()).cut());
        Number { re, im, doubt: 0.0 }
    }

    pub(crate) fn exactly(&self) -> Number {
        Number { doubt: 0.0, ..self.clone() }
    }

    pub(super) fn doubted_by(self, doubt: f64) -> Number {
        Number { doubt, ..self }
    }

    pub(crate) fn size(&self) -> f64 {
        self.re.to_f64().hypot(self.im.to_f64())
    }

    /// For all that its decimals tell.
    pub(crate) fn is_zero(&self) -> bool {
        // A little more, for a value that lies just halfway.
        [&self.re, &self.im]
            .into_iter()
            .all(|part| part.is_zero() || (self.doubt > 0.0 && part.to_f64().abs() <= 1.001 * self.doubt))
    }

    pub(crate) fn agrees(&self, other: &Number) -> bool {
        (self - other).is_zero()
    }

    pub(crate) fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// That of its real part.
    pub(crate) fn sign(&self) -> i32 {
        if self.re.is_negative() { -1 } else { i32::from(!self.re.is_zero()) }
    }

    pub(super) fn as_rational(&self) -> Option<&Rational> {
        if let (Real::Exact(value), true) = (&self.re, self.is_real()) { Some(value) } else { None }
    }

    pub(super) fn is_in_range(&self) -> bool {
        self.re.is_in_range() && self.im.is_in_range() && self.doubt.is_finite()
    }

    pub(crate) fn conjugate(&self) -> Number {
        Number { im: -&self.im, ..self.clone() }
    }

    fn square_of_size(&self) -> Real {
        &(&self.re * &self.re) + &(&self.im * &self.im)
    }

    pub(crate) fn reciprocal(&self) -> Option<Number> {
        let (re, im) = match self.is_real() {
            _ if self.is_zero() => return None,
            true => (self.re.reciprocal(), Real::ZERO),
            false => {
                let scale = Some(self.square_of_size()).filter(|square| !square.is_zero())?.reciprocal();
                (&self.re * &scale, -&(&self.im * &scale))
            }
        };
        Some(Number { re, im, doubt: spread(self.size().powi(-2), self.doubt) })
    }

    pub(crate) fn over(&self, divisor: &Number) -> Option<Number> {
        Some(self * &divisor.reciprocal()?)
    }

    /// `None` if it leaves the range.
    pub(crate) fn power(&self, exponent: i64) -> Option<Number> {
        let base = if exponent < 0 { self.reciprocal()? } else { self.clone() };
        let count = exponent.unsigned_abs();
        (0..u64::BITS - count.leading_zeros()).rev().try_fold(Number::ONE, |power, bit| {
            let square = &power * &power;
            Some(if count >> bit & 1 == 1 { &square * &base } else { square }).filter(Number::is_in_range)
        })
    }

    /// The principal square root, or any real root of a real number.
    pub(super) fn root(&self, index: usize) -> Option<Number> {
        let (re, im) = match (self.is_real(), self.re.is_negative()) {
            (true, is_negative) if !is_negative || index % 2 == 1 => (self.re.root(index), Real::ZERO),
            _ if index != 2 => return None,
            (true, _) => (Real::ZERO, (-&self.re).root(2)),
            (false, _) => {
                let (size, half) = (self.square_of_size().root(2), Real::Exact(Rational::fraction(1, 2)));
                let [re, im] = [self.re.clone(), -&self.re].map(|part| (&(&size + &part) * &half).root(2));
                (re, if self.im.is_negative() { -&im } else { im })
            }
        };
        let root = Number { re, im, doubt: 0.0 };
        Some(Number { doubt: spread(root.size() / self.size() / index as f64, self.doubt), ..root })
    }

    pub(crate) fn exp(&self) -> Option<Number> {
        (self.size() < LARGEST_EXPONENT).then_some(())?;
        let (halvings, cut) = (
            SERIES.0 + self.size().max(1.0).log2().ceil() as i32,
            Number { re: self.re.cut(), im: self.im.cut(), doubt: 0.0 },
        );
        let small = &cut * &Rational::fraction(1, 1 << halvings).into();
        let sum = (1..=SERIES.1).rev().fold(Number::ONE, |sum, k| {
            &Number::ONE + &(&(&small * &sum) * &Rational::fraction(1, k).into())
        });
        let value = (0..halvings).fold(sum, |power, _| &power * &power);
        Some(Number { doubt: spread(value.size(), self.doubt), ..value })
    }

    pub(super) fn cos_and_sin(&self) -> Option<[Number; 2]> {
        let turn = (&Number::I * &self.exactly()).exp()?;
        let (back, half) = (turn.reciprocal()?, Number::from(Rational::fraction(1, 2)));
        Some(
            [&turn + &back, &(&back - &turn) * &Number::I]
                .map(|twice| (&twice * &half).doubted_by(self.doubt)),
        )
    }

    /// Of a real number. Each step adds the tangent of what is still missing, and so triples the digits.
    pub(super) fn arctan(&self) -> Option<Number> {
        let (x, unit) = (Some(self.exactly()).filter(Number::is_real)?, 1 << 50);
        let start = Rational::fraction((self.re.to_f64().atan() * unit as f64) as i64, unit).into();
        let angle = (0..3).try_fold(start, |angle: Number, _| {
            let [cos, sin] = angle.cos_and_sin()?;
            Some(&angle + &(&(&x * &cos) - &sin).over(&(&cos + &(&x * &sin))).unwrap_or(Number::ZERO))
        })?;
        Some(angle.doubted_by(self.doubt))
    }

    /// As a fraction if that is short, or else to a few digits.
    pub(crate) fn shown(&self) -> String {
        let part = |part: &Real| match part {
            _ if part.is_zero() => "0".to_owned(),
            Real::Exact(value) if value.is_integer() || value.bits().1 < 7 => value.to_string(),
            _ => {
                let digits = format!("{:.*e}", SHOWN_DIGITS - 1, part.to_f64());
                digits
                    .parse::<f64>()
                    .ok()
                    .filter(|value| (1e-6..1e15).contains(&value.abs()))
                    .map_or(digits, |value| value.to_string())
            }
        };
        let imaginary = part(&self.im);
        let (sign, size) = imaginary.strip_prefix('-').map_or(("+", &*imaginary), |size| ("-", size));
        let unit = match size {
            "1" => "i".to_owned(),
            _ if size.contains('/') => format!("({size})i"),
            _ => format!("{size}i"),
        };
        match (self.re.is_zero(), self.is_real()) {
            (_, true) => part(&self.re),
            (true, _) => format!("{}{unit}", sign.trim_matches('+')),
            _ => format!("{} {sign} {unit}", part(&self.re)),
        }
        .replace('-', "−")
    }
}

/// No doubt stays none, however large the factor.
fn spread(factor: f64, doubt: f64) -> f64 {
    if doubt == 0.0 { 0.0 } else { factor * doubt }
}

impl Add for &Number {
    type Output = Number;

    fn add(self, other: &Number) -> Number {
        Number { re: &self.re + &other.re, im: &self.im + &other.im, doubt: self.doubt + other.doubt }
    }
}

impl Sub for &Number {
    type Output = Number;

    fn sub(self, other: &Number) -> Number {
        self + &-other
    }
}

impl Mul for &Number {
    type Output = Number;

    fn mul(self, other: &Number) -> Number {
        let taxicab = |own: &Number| own.re.to_f64().abs() + own.im.to_f64().abs();
        let is_exact = self.doubt == 0.0 && other.doubt == 0.0;
        Number {
            re: &(&self.re * &other.re) + &-&(&self.im * &other.im),
            im: &(&self.re * &other.im) + &(&self.im * &other.re),
            doubt: if is_exact {
                0.0
            } else {
                spread(taxicab(self) + self.doubt, other.doubt) + spread(taxicab(other), self.doubt)
            },
        }
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number { re: -&self.re, im: -&self.im, doubt: self.doubt }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn identities_hold_to_ninety_places_and_no_near_miss_does() {
        let [two, three] = [2, 3].map(Number::from);
        let root = three.root(2).unwrap();
        let [cos, sin] = root.arctan().unwrap().cos_and_sin().unwrap();
        assert!((&cos * &two).agrees(&Number::ONE) && (&sin * &two).agrees(&root));
        assert!((&two.exp().unwrap() * &three.exp().unwrap()).agrees(&Number::from(5).exp().unwrap()));
        assert_eq!(Number::ONE.exp().unwrap().shown(), "2.71828");
        assert!(Number::from(-2).root(3).unwrap().power(3).unwrap().agrees(&-&two));
        assert_eq!((&three - &(&Number::I * &4.into())).root(2).unwrap().shown(), "2 − i");
        assert!(!(&root + &Rational::power_of_ten(-80).into()).agrees(&root));
        assert!(!(&two + &Rational::power_of_ten(-800).into()).agrees(&two));
    }
}
