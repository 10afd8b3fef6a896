//! Polynomials in one variable.

use super::{Rational, Scalar};
use smallvec::SmallVec;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

/// A polynomial in λ with exact coefficients. References can be added, subtracted and multiplied.
///
/// ```
/// use eigensheet::{Polynomial, Scalar};
/// let factor = Polynomial::from_highest([Scalar::ONE, Scalar::from(-2)]); // λ − 2
/// assert_eq!((&factor * &factor).coefficient(1), Scalar::from(-4));
/// ```
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Polynomial(
    /// Lowest power first, and never ending in zero.
    Coefficients,
);

/// Room for two without allocating: all that a rational or quadratic eigenvalue needs.
type Coefficients = SmallVec<[Scalar; 2]>;

/// `SmallVec`'s own `collect` and `clone` take several times as long over so few.
#[inline]
fn collected(coefficients: impl IntoIterator<Item = Scalar>) -> Coefficients {
    let coefficients = coefficients.into_iter();
    if coefficients.size_hint().0 > 2 {
        return SmallVec::from_vec(coefficients.collect());
    }
    let mut few = SmallVec::new();
    coefficients.for_each(|coefficient| few.push(coefficient));
    few
}

impl Clone for Polynomial {
    #[inline]
    fn clone(&self) -> Polynomial {
        Polynomial(match &self.0[..] {
            [] => SmallVec::new(),
            [only] => SmallVec::from_buf_and_len([only.clone(), Scalar::ZERO], 1),
            [first, second] => SmallVec::from_buf([first.clone(), second.clone()]),
            more => SmallVec::from_vec(more.to_vec()),
        })
    }
}

impl Polynomial {
    /// From factors with their powers.
    pub(crate) fn of_factors(factors: &[(Polynomial, usize)]) -> Polynomial {
        Polynomial::product(factors.iter().flat_map(|(factor, power)| vec![factor; *power]))
    }

    /// The polynomial with these coefficients, highest power first.
    pub fn from_highest(coefficients: impl IntoIterator<Item = Scalar>) -> Polynomial {
        let mut lowest_first = collected(coefficients);
        lowest_first.reverse();
        Polynomial::trimmed(lowest_first)
    }

    /// The degree; 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The coefficient of λ to this power.
    pub fn coefficient(&self, power: usize) -> Scalar {
        self.0.get(power).cloned().unwrap_or(Scalar::ZERO)
    }

    pub(crate) const ZERO: Polynomial = Polynomial(SmallVec::new_const());

    pub(crate) fn from_lowest(coefficients: impl IntoIterator<Item = Scalar>) -> Polynomial {
        Polynomial::trimmed(collected(coefficients))
    }

    #[inline]
    fn trimmed(mut coefficients: Coefficients) -> Polynomial {
        while coefficients.last().is_some_and(Scalar::is_zero) {
            coefficients.pop();
        }
        Polynomial(coefficients)
    }

    #[inline]
    pub(crate) fn constant(value: Scalar) -> Polynomial {
        let length = usize::from(!value.is_zero());
        Polynomial(SmallVec::from_buf_and_len([value, Scalar::ZERO], length))
    }

    pub(crate) fn one() -> Polynomial {
        Polynomial::constant(Scalar::ONE)
    }

    /// λ − root.
    pub(crate) fn with_root(root: &Scalar) -> Polynomial {
        Polynomial(SmallVec::from_buf([-root, Scalar::ONE]))
    }

    pub(crate) fn product<'a>(factors: impl IntoIterator<Item = &'a Polynomial>) -> Polynomial {
        let mut factors = factors.into_iter();
        let first = factors.next().map_or_else(Polynomial::one, Polynomial::clone);
        factors.fold(first, |product, factor| &product * factor)
    }

    /// Each once, with how often it occurs.
    pub(crate) fn counted(factors: &[Polynomial]) -> impl Iterator<Item = (&Polynomial, usize)> {
        let firsts = factors.iter().enumerate().filter(|(k, factor)| !factors[..*k].contains(factor));
        firsts.map(|(_, factor)| (factor, factors.iter().filter(|other| *other == factor).count()))
    }

    pub(crate) fn lowest_first(&self) -> &[Scalar] {
        &self.0
    }

    pub(crate) fn highest_first(&self) -> impl Iterator<Item = &Scalar> + Clone {
        self.0.iter().rev()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn as_constant(&self) -> Option<Scalar> {
        (self.degree() == 0).then(|| self.coefficient(0))
    }

    /// λᵏ, for some k.
    pub(crate) fn is_power_of_lambda(&self) -> bool {
        self.leading().is_one() && self.highest_first().skip(1).all(Scalar::is_zero)
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.0.iter().all(Scalar::is_rational)
    }

    pub(crate) fn is_real(&self) -> bool {
        self.0.iter().all(Scalar::is_real)
    }

    pub(crate) fn map(&self, change: impl Fn(&Scalar) -> Scalar) -> Polynomial {
        Polynomial::from_lowest(self.0.iter().map(change))
    }

    pub(crate) fn is_biquadratic(&self) -> bool {
        self.degree() == 4 && self.coefficient(1).is_zero() && self.coefficient(3).is_zero()
    }

    pub(crate) fn leading(&self) -> Scalar {
        self.coefficient(self.degree())
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Polynomial {
        if factor.is_one() {
            self.clone()
        } else {
            Polynomial::from_lowest(self.0.iter().map(|c| c * factor))
        }
    }

    pub(crate) fn monic(&self) -> Polynomial {
        if self.is_zero() { Polynomial::ZERO } else { self.scaled(&self.leading().reciprocal()) }
    }

    /// The multiple with the smallest integer coefficients.
    pub(crate) fn primitive(&self) -> Polynomial {
        self.scaled(&Rational::content_of(&self.0).into_scalar().reciprocal())
    }

    /// The positive numbers whose ± the rational root theorem allows, rising, unless there are more than `most`.
    pub(crate) fn root_candidates(&self, most: usize) -> Option<Vec<Rational>> {
        let divisors = |number: Scalar| {
            let size = number.rational().abs().to_i64().filter(|size| *size <= 1_000_000)?;
            let (size, mut divisors) = (size as u32, Vec::with_capacity(most + 2));
            for divisor in (1..size.isqrt() + 1).filter(|divisor| size.is_multiple_of(*divisor)) {
                divisors.extend([divisor, size / divisor].map(i64::from));
            }
            divisors.dedup();
            Some(divisors)
        };
        let primitive = self.primitive();
        let (tops, bottoms) = (divisors(primitive.coefficient(0))?, divisors(primitive.leading())?);
        if tops.len().max(bottoms.len()) > most {
            return None;
        }
        let mut candidates = Vec::with_capacity(tops.len() * bottoms.len());
        bottoms.iter().for_each(|&bottom| candidates.extend(tops.iter().map(|&top| (top, bottom))));
        let order = |(a, b): &(i64, i64), (c, d): &(i64, i64)| (a * d).cmp(&(c * b));
        candidates.sort_unstable_by(order);
        candidates.dedup_by(|a, b| order(a, b).is_eq());
        (candidates.len() <= most)
            .then(|| candidates.into_iter().map(|(top, bottom)| Rational::fraction(top, bottom)).collect())
    }

    /// λ times this.
    pub(crate) fn raised(&self) -> Polynomial {
        Polynomial::from_lowest([Scalar::ZERO].into_iter().chain(self.0.iter().cloned()))
    }

    /// The derivative with respect to λ.
    pub fn derivative(&self) -> Polynomial {
        Polynomial(collected((1..self.0.len()).map(|k| &self.0[k] * Scalar::count(k))))
    }

    /// Its value at a point.
    pub fn at(&self, point: &Scalar) -> Scalar {
        Scalar::horner(self.highest_first(), point)
    }

    pub(crate) fn composed_with(&self, inner: &Polynomial) -> Polynomial {
        self.highest_first()
            .fold(Polynomial::ZERO, |sum, c| &(&sum * inner) + &Polynomial::constant(c.clone()))
    }

    /// Long division in place: the remainder's coefficients, then the quotient's.
    fn divided_in_place(mut self, divisor: &Polynomial) -> Coefficients {
        let (degree, inverse) = (divisor.degree(), divisor.leading().reciprocal());
        for top in (degree..self.0.len()).rev() {
            let term = &self.0[top] * &inverse;
            for (target, c) in self.0[top - degree..top].iter_mut().zip(&divisor.0) {
                *target -= &term * c;
            }
            self.0[top] = term;
        }
        self.0
    }

    /// The quotient and the remainder.
    pub fn divided_by(&self, divisor: &Polynomial) -> (Polynomial, Polynomial) {
        let mut remainder = self.clone().divided_in_place(divisor);
        let quotient = collected(remainder.iter().skip(divisor.degree()).cloned());
        remainder.truncate(divisor.degree());
        (Polynomial(quotient), Polynomial::trimmed(remainder))
    }

    pub(crate) fn modulo(self, divisor: &Polynomial) -> Polynomial {
        if self.0.len() < divisor.0.len() {
            return self;
        }
        let mut remainder = self.divided_in_place(divisor);
        remainder.truncate(divisor.degree());
        Polynomial::trimmed(remainder)
    }

    /// The monic greatest common divisor.
    pub(crate) fn gcd(&self, other: &Polynomial) -> Polynomial {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            let remainder = a.modulo(&b);
            // Among radicals, only a leading 1 keeps the coefficients short.
            let remainder = if remainder.is_rational() { remainder.primitive() } else { remainder.monic() };
            (a, b) = (b, remainder);
        }
        a.monic()
    }

    fn zipped(&self, other: &Polynomial, join: impl Fn(Scalar, Scalar) -> Scalar) -> Polynomial {
        let length = self.0.len().max(other.0.len());
        Polynomial::from_lowest((0..length).map(|k| join(self.coefficient(k), other.coefficient(k))))
    }
}

impl Add for &Polynomial {
    type Output = Polynomial;
    fn add(self, other: &Polynomial) -> Polynomial {
        self.zipped(other, Scalar::add)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;
    fn sub(self, other: &Polynomial) -> Polynomial {
        self.zipped(other, Scalar::sub)
    }
}

impl Neg for &Polynomial {
    type Output = Polynomial;
    fn neg(self) -> Polynomial {
        Polynomial(collected(self.0.iter().map(Neg::neg)))
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: &Polynomial) -> Polynomial {
        if self.is_zero() || other.is_zero() {
            return Polynomial::ZERO;
        }
        let term = |k: usize| {
            let first = k.saturating_sub(other.degree());
            Scalar::dot(self.0[first..].iter().zip(other.0[..=k - first].iter().rev()))
        };
        Polynomial(collected((0..self.0.len() + other.degree()).map(term)))
    }
}

/// Plain text for messages, such as `λ^2 - (5/2)λ + 1`.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        for (power, c) in self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            let signs = if power == self.degree() { ["", "-"] } else { [" + ", " - "] };
            f.write_str(signs[usize::from(c.looks_negative())])?;
            match c.alternated(c.looks_negative().into()) {
                size if !size.is_rational() => write!(f, "({size})")?,
                size if power == 0 || (size.rational().is_integer() && !size.is_one()) => {
                    write!(f, "{size}")?
                }
                size if !size.is_one() => write!(f, "({size})")?,
                _ => {}
            }
            match power {
                0 => {}
                1 => f.write_str("λ")?,
                _ => write!(f, "λ^{power}")?,
            }
        }
        Ok(())
    }
}
