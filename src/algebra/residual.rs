//! Ax − λx, with every number at its printed face value.

use super::{Decimal, Matrix, Precision, Rational, Shown, small_integers};

/// Only its size matters.
const DIGITS: Precision = Precision::Digits(2);

impl Matrix {
    /// `None` where two different roots would have to be added.
    pub(crate) fn image(&self, x: &[Shown]) -> Option<Vec<Shown>> {
        let in_a_word = |i: usize| {
            small_integers::uncounted_dot(self.row(i).zip(x).map(|(a, b)| (a.to_i64(), b.to_i64())))
        };
        let mut image = Vec::with_capacity(x.len());
        for i in 0..x.len() {
            image.push(match in_a_word(i) {
                Some(word) => Rational::from(word).into(),
                None => Shown::dot(self.row(i).map(Shown::from).zip(x))?,
            });
        }
        Some(image)
    }

    /// To two digits.
    pub(crate) fn residual(&self, value: &Shown, x: &[Shown]) -> Option<Vec<Shown>> {
        in_last_places(self, value, x).or_else(|| in_surds(self, value, x))
    }
}

fn in_surds(a: &Matrix, value: &Shown, x: &[Shown]) -> Option<Vec<Shown>> {
    let component = |(left, own): (Shown, &Shown)| Some(left.minus(&value.times(own)?)?.rounded(DIGITS));
    a.image(x)?.into_iter().zip(x).map(component).collect()
}

/// Counted in units of their last place, decimals are integers, which need no reducing.
fn in_last_places(a: &Matrix, value: &Shown, x: &[Shown]) -> Option<Vec<Shown>> {
    let (value_place, place) = (last_place(value), x.iter().map(last_place).min()?);
    let [real, imaginary] = in_units(value, value_place).filter(|_| a.is_rational())?;
    let x: Vec<[Rational; 2]> = x.iter().map(|own| in_units(own, place)).collect::<Option<_>>()?;
    let widening = Rational::power_of_ten(-value_place);
    let component = |(i, own): (usize, &[Rational; 2])| {
        let part = |part: usize, right: Rational| {
            let left = Rational::dot(a.row(i).zip(&x).map(|(entry, own)| (entry.rational(), &own[part])));
            let difference = Some(left * &widening - right).filter(|difference| !difference.is_zero())?;
            let mut rounded = Decimal::rounded(&difference, DIGITS);
            rounded.exponent += place + value_place;
            Some(rounded)
        };
        match (
            part(0, &real * &own[0] - &imaginary * &own[1]),
            part(1, &real * &own[1] + &imaginary * &own[0]),
        ) {
            (None, None) => Shown::ZERO,
            (real, imaginary) => {
                Shown::from_parts(real.unwrap_or(Decimal::ZERO), imaginary.unwrap_or(Decimal::ZERO))
            }
        }
    };
    Some(x.iter().enumerate().map(component).collect())
}

fn last_place(value: &Shown) -> i32 {
    match value {
        Shown::Real(real) => real.exponent,
        Shown::Complex(parts) => parts[0].exponent.min(parts[1].exponent),
        _ => 0,
    }
}

/// Both parts as multiples of 10^place, unless it has a root.
fn in_units(value: &Shown, place: i32) -> Option<[Rational; 2]> {
    let part = |part: &Decimal| &part.significand * Rational::power_of_ten(part.exponent - place);
    match value {
        Shown::Rational(value) => Some([value * Rational::power_of_ten(-place), Rational::ZERO]),
        Shown::Real(real) => Some([part(real), Rational::ZERO]),
        Shown::Complex(parts) => Some(parts.each_ref().map(part)),
        Shown::Surd(_) | Shown::General(_) => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    fn printed() -> impl Strategy<Value = Shown> {
        let decimal = || {
            (-99i64..100, 1i64..30, -12i32..12).prop_map(|(top, bottom, power)| {
                Decimal::rounded(
                    &(Rational::fraction(top, bottom) * Rational::power_of_ten(power)),
                    Precision::Digits(5),
                )
            })
        };
        prop_oneof![
            (-3i64..4, 1i64..4).prop_map(|(top, bottom)| Rational::fraction(top, bottom).into()),
            decimal().prop_map(Shown::Real),
            (decimal(), decimal()).prop_map(|(real, imaginary)| Shown::from_parts(real, imaginary)),
        ]
    }

    proptest! {
        #![proptest_config(seeded(500))]
        #[test]
        fn units_of_the_last_place_give_what_surds_do(
            entries in prop::collection::vec((-2i64..3, 1i64..3), 4),
            value in printed(),
            x in prop::collection::vec(printed(), 2),
        ) {
            let a = Matrix::from_fn(2, 2, |i, j| Rational::fraction(entries[2 * i + j].0, entries[2 * i + j].1).into_scalar());
            prop_assert_eq!(in_last_places(&a, &value, &x).unwrap(), in_surds(&a, &value, &x).unwrap());
        }
    }
}
