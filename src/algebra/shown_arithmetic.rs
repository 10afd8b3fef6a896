//! Arithmetic on numbers as they are printed, which is what a reader's pencil does. A decimal counts at its
//! face value. There is no result where two different square roots would have to be added, unless an entry has one.

use super::{Decimal, General, Polynomial, Precision, Rational, Scalar, Shown, Surd};
use std::cmp::Ordering;

/// In an entry.
pub(crate) const LARGEST_RADICAND: i64 = 1_000_000;

impl Shown {
    /// A rational has the radicand 1 and the coefficient 0. A general value must have been rounded.
    pub(crate) fn to_surd(&self) -> Surd {
        let (rational, coefficient, radicand) = match self {
            Shown::Surd(surd) => return (**surd).clone(),
            Shown::General(_) => unreachable!("a general value is no surd"),
            Shown::Rational(value) => (value.clone(), Rational::ZERO, Rational::ONE),
            Shown::Real(value) => (value.value(), Rational::ZERO, Rational::ONE),
            Shown::Complex(parts) => (parts[0].value(), parts[1].value(), -Rational::ONE),
        };
        Surd { rational, coefficient, radicand }
    }

    /// Of a surd, for a lock file. It must never change.
    pub(crate) fn identity(&self) -> String {
        let Surd { rational, coefficient, radicand } = self.to_surd();
        format!("{rational}+{coefficient}√{radicand} ")
    }

    pub(crate) fn to_general(&self) -> General {
        if let Shown::General(value) = self {
            return (**value).clone();
        }
        let Surd { rational, coefficient, radicand } = self.to_surd();
        let (base, coefficient) = (rational.into_scalar(), coefficient.into_scalar());
        match Scalar::square_root(&radicand, LARGEST_RADICAND) {
            Some(root) => (base + coefficient * root).into(),
            None => General { base, coefficient, radicand: radicand.into_scalar() },
        }
    }

    /// Both, if either is general.
    fn generals(&self, other: &Shown) -> Option<[General; 2]> {
        [self, other]
            .iter()
            .any(|value| matches!(value, Shown::General(_)))
            .then(|| [self, other].map(Shown::to_general))
    }

    /// Whether it is written as a sum that starts with a minus sign.
    pub(crate) fn is_negated_sum(&self) -> bool {
        match self {
            Shown::Surd(surd) => surd.rational.is_negative(),
            Shown::General(value) => {
                value.base.looks_negative() && value.base.terms().len() + value.coefficient.terms().len() > 1
            }
            _ => false,
        }
    }

    /// The real and the imaginary part. Those of the root of a complex number are rounded.
    pub(crate) fn parts(&self) -> [Shown; 2] {
        let part = |part: &Decimal| if part.is_zero() { Shown::ZERO } else { Shown::Real(part.clone()) };
        match self {
            Shown::Complex(parts) => parts.each_ref().map(part),
            Shown::Surd(surd) if surd.radicand.is_negative() => [
                (&surd.rational).into(),
                Shown::surd(Rational::ZERO, surd.coefficient.clone(), &surd.radicand.abs()),
            ],
            Shown::General(value) => {
                value.parts().unwrap_or_else(|| self.rounded(Precision::Digits(50)).parts())
            }
            real => [real.clone(), Shown::ZERO],
        }
    }

    /// Of a decimal or a surd.
    pub(crate) fn conjugate(&self) -> Shown {
        match self {
            Shown::Complex(parts) => Shown::complex(parts[0].clone(), parts[1].negated()),
            Shown::Surd(surd) if surd.radicand.is_negative() => {
                Shown::surd(surd.rational.clone(), -&surd.coefficient, &surd.radicand)
            }
            real => real.clone(),
        }
    }

    /// Of the real part, against 0.
    pub(crate) fn sign(&self) -> Ordering {
        self.rounded(Precision::Digits(3)).to_surd().rational.compare(&Rational::ZERO)
    }

    pub(crate) fn is_one(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_one)
    }

    pub(crate) fn plus(&self, other: &Shown) -> Option<Shown> {
        if let (Shown::Rational(a), Shown::Rational(b)) = (self, other) {
            return Some((a + b).into());
        }
        if let Some([a, b]) = self.generals(other) {
            return a.plus(&b);
        }
        let (a, b) = (self.to_surd(), other.to_surd());
        Some(Shown::surd(&a.rational + &b.rational, &a.coefficient + &b.coefficient, a.common_radicand(&b)?))
    }

    pub(crate) fn minus(&self, other: &Shown) -> Option<Shown> {
        self.plus(&other.negated())
    }

    pub(crate) fn times(&self, other: &Shown) -> Option<Shown> {
        if let (Shown::Rational(a), Shown::Rational(b)) = (self, other) {
            return Some((a * b).into());
        }
        if let Some([a, b]) = self.generals(other) {
            return a.times(&b);
        }
        let (a, b) = (self.to_surd(), other.to_surd());
        let Some(radicand) = a.common_radicand(&b) else {
            let (factor, radicand) = Surd::square_root(&(&a.radicand * &b.radicand));
            let factor = if a.radicand.is_negative() && b.radicand.is_negative() { -factor } else { factor };
            let are_pure = a.rational.is_zero() && b.rational.is_zero();
            return are_pure
                .then(|| Shown::surd(Rational::ZERO, a.coefficient * b.coefficient * factor, &radicand));
        };
        Some(Shown::surd(
            &a.rational * &b.rational + &a.coefficient * &b.coefficient * radicand,
            &a.rational * &b.coefficient + &a.coefficient * &b.rational,
            radicand,
        ))
    }

    pub(crate) fn over(&self, divisor: &Shown) -> Option<Shown> {
        if let Some([a, b]) = self.generals(divisor) {
            return a.times(&b.reciprocal()?);
        }
        let Surd { rational, coefficient, radicand } = divisor.to_surd();
        let norm = Some(&rational * &rational - &coefficient * &coefficient * &radicand)
            .filter(|norm| !norm.is_zero())?;
        self.times(&Shown::surd(rational / &norm, -coefficient / &norm, &radicand))
    }

    /// The monic polynomial of least degree with this root.
    pub(crate) fn minimal_polynomial(&self) -> Polynomial {
        let Surd { rational: a, coefficient: b, radicand } = self.to_surd();
        if b.is_zero() {
            return Polynomial::with_root(&a.into_scalar());
        }
        Polynomial::from_highest(
            [Rational::ONE, -(&a + &a), &a * &a - &b * &b * radicand].map(Rational::into_scalar),
        )
    }

    /// The radicand that all have, or 1, if they are exact. Those of the entries do not count.
    pub(crate) fn shared_radicand<'a>(values: impl IntoIterator<Item = &'a Shown>) -> Option<Rational> {
        values.into_iter().try_fold(Rational::ONE, |known, value| match value {
            _ if value.as_scalar().is_some() => Some(known),
            Shown::Surd(surd) => (known.is_one() || known == surd.radicand).then(|| surd.radicand.clone()),
            _ => None,
        })
    }

    /// √(a + b√d) = √((a + s)/2) ± √((a − s)/2), if a² − b²d is the square of a rational s.
    pub(crate) fn square_root_as_sum(&self) -> Option<[Shown; 2]> {
        let plain = if let Shown::General(value) = self { value.as_surd()? } else { self.clone() };
        let Surd { rational: a, coefficient: b, radicand } = plain.to_surd();
        let s = Shown::square_root(&(&a * &a - &b * &b * radicand)).as_rational()?.clone();
        let [larger, smaller] =
            [&a + &s, &a - &s].map(|twice| Shown::square_root(&(twice / Rational::from(2))));
        Some([larger, if b.is_negative() { smaller.negated() } else { smaller }])
    }

    /// In whichever forms the two are held.
    pub(crate) fn is_equal_to(&self, other: &Shown) -> bool {
        self == other || self.minus(other).is_some_and(|difference| difference.is_zero())
    }

    pub(crate) fn are_equal(first: &[Shown], second: &[Shown]) -> bool {
        first.len() == second.len() && first.iter().zip(second).all(|(a, b)| a.is_equal_to(b))
    }

    /// The sum of the products.
    pub(crate) fn dot<'a>(pairs: impl IntoIterator<Item = (Shown, &'a Shown)>) -> Option<Shown> {
        pairs.into_iter().try_fold(Shown::ZERO, |sum, (a, b)| sum.plus(&a.times(b)?))
    }

    /// As decimals, unless it is 0.
    pub(crate) fn rounded(&self, precision: Precision) -> Shown {
        if let Shown::General(value) = self {
            let (real, imaginary) = value.rounded(precision);
            return Shown::from_parts(real, imaginary);
        }
        match self.to_surd() {
            _ if self.is_zero() => Shown::ZERO,
            surd if surd.coefficient.is_zero() => Shown::Real(Decimal::rounded(&surd.rational, precision)),
            surd => {
                let (real, imaginary) = surd.rounded(precision);
                Shown::from_parts(real, imaginary)
            }
        }
    }
}

impl Surd {
    fn common_radicand<'a>(&'a self, other: &'a Surd) -> Option<&'a Rational> {
        match () {
            () if self.coefficient.is_zero() => Some(&other.radicand),
            () => (other.coefficient.is_zero() || self.radicand == other.radicand).then_some(&self.radicand),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn surd(rational: i64, coefficient: i64, radicand: i64) -> Shown {
        Shown::surd(rational.into(), coefficient.into(), &radicand.into())
    }

    #[test]
    fn roots_multiply_and_add_only_where_one_root_is_left() {
        assert_eq!(surd(1, 1, 5).times(&surd(1, -1, 5)), Some(surd(-4, 0, 1)));
        assert_eq!(surd(0, 1, -2).times(&surd(0, 1, -6)), Some(surd(0, -2, 3)));
        assert_eq!(surd(5, 0, 1).over(&surd(1, 2, -1)), Some(surd(1, -2, -1)));
        assert_eq!(surd(0, 1, 2).plus(&surd(0, 1, 3)), None);
        assert_eq!(surd(1, 0, 1).over(&Shown::ZERO), None);
    }
}
