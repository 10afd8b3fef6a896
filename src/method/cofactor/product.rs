//! A determinant as a product, so that no factor that the expansion gives is lost.

use crate::algebra::{Polynomial, Scalar, Shown};
use crate::record::{Formula, Term};

#[derive(Clone)]
pub(super) struct Product(pub(super) Vec<Polynomial>);

/// A linear entry of A − λI is written `3 − λ`.
pub(super) fn written(polynomial: &Polynomial) -> Formula {
    let is_negative = |power: usize| polynomial.coefficient(power).looks_negative();
    if polynomial.degree() != 1 || !is_negative(1) || (is_negative(0) && polynomial.leading() != -Scalar::ONE)
    {
        return Formula::empty().polynomial(polynomial);
    }
    let term = |power: usize, rest: Formula| (Shown::from(polynomial.coefficient(power)), rest);
    Formula::empty().combination([term(0, Formula::empty()), term(1, Formula::new("⟦var⟧"))])
}

impl Product {
    pub(super) fn value(&self) -> Polynomial {
        Polynomial::product(&self.0)
    }

    pub(super) fn joined(mut self, other: Product) -> Product {
        self.0.extend(other.0);
        self
    }

    /// Without `factor`, if that divides one of its own.
    pub(super) fn without(&self, factor: &Polynomial) -> Option<Product> {
        let divides = |own: &Polynomial| own.divided_by(factor).1.is_zero();
        let position =
            (0..self.0.len()).filter(|&k| divides(&self.0[k])).min_by_key(|&k| self.0[k].degree())?;
        let mut rest = self.clone();
        rest.0[position] = rest.0[position].divided_by(factor).0;
        Some(rest)
    }

    /// Each factor as it stands, after `line`. Only those that are 1 are left out.
    pub(super) fn after(&self, line: Formula) -> Formula {
        let factors: Vec<_> = self
            .0
            .iter()
            .filter(|factor| **factor != Polynomial::one())
            .map(|factor| (factor.clone(), 1))
            .collect();
        multiplied(line, &factors)
    }

    /// The product of its numbers, and its other factors with their powers.
    fn split(&self) -> (Scalar, Vec<(Polynomial, usize)>) {
        let (mut number, mut powers) = (Scalar::ONE, Vec::<(Polynomial, usize)>::new());
        for factor in &self.0 {
            let factor = match factor.highest_first().filter(|c| !c.is_zero()).count() {
                0 => return (Scalar::ZERO, Vec::new()),
                1 => {
                    number *= factor.leading();
                    factor.map(|c| Scalar::count((!c.is_zero()).into()))
                }
                _ => factor.clone(),
            };
            match powers.iter_mut().find(|(known, _)| *known == factor) {
                Some((_, power)) => *power += 1,
                None => powers.extend((factor.degree() > 0).then_some((factor, 1))),
            }
        }
        powers.sort_by_key(|(factor, _)| !factor.is_power_of_lambda());
        (number, powers)
    }

    /// As a term of a sum, with its sign in its coefficient.
    pub(super) fn term(&self, is_negative: bool) -> (Shown, Formula) {
        let (number, powers) = self.split();
        let rest = if powers.is_empty() { Formula::empty() } else { multiplied(Formula::empty(), &powers) };
        (number.alternated(is_negative.into()).into(), rest)
    }

    /// With its numbers gathered in front, and equal factors as a power.
    pub(super) fn gathered(&self) -> Formula {
        let (number, powers) = self.split();
        match &powers[..] {
            [] => Formula::empty().value(number),
            [(only, 1)] => written(&only.scaled(&number)),
            _ => Formula::empty().combination([(number.into(), multiplied(Formula::empty(), &powers))]),
        }
    }
}

/// A dot is needed only before a factor that has no brackets of its own.
fn multiplied(line: Formula, factors: &[(Polynomial, usize)]) -> Formula {
    if factors.is_empty() {
        return line.count(1);
    }
    factors.iter().enumerate().fold(line, |line, (position, (factor, power))| {
        if factor.degree() > 0 && !factor.is_power_of_lambda() {
            return line.with(Term::Group(written(factor), *power));
        }
        if position > 0 { line.times() } else { line }.polynomial_factor(factor, *power)
    })
}
