//! How a value with several roots or with parameters is written.

use super::Math;
use super::numbers::{Signed, Writer};
use crate::algebra::{General, Monomial, Rational, Scalar};

impl<'a> Writer<'a> {
    /// Over one denominator. Among decimals, only a parameter is put below the line.
    pub(super) fn general(&mut self, value: &General) -> Signed<'a> {
        let whole =
            Scalar::content(&[value.base.clone(), value.coefficient.clone(), Scalar::ONE]).reciprocal();
        let denominator = if self.style.decimals && value.has_parameters() && whole.is_rational() {
            Scalar::ONE
        } else {
            whole
        };
        let mut terms = self.terms(&(&value.base * &denominator));
        if !value.coefficient.is_zero() {
            let coefficient = &value.coefficient * &denominator;
            let (negative, is_imaginary) = (
                coefficient.looks_negative(),
                value.radicand.as_rational().is_some_and(Rational::is_negative),
            );
            let (size, radicand) =
                (coefficient.alternated(negative.into()), value.radicand.alternated(is_imaginary.into()));
            let parts = [
                (!size.is_one()).then(|| self.sum(&size).factor(self.arena)),
                is_imaginary.then_some(Math::Latex("i")),
                (!radicand.is_one())
                    .then(|| Math::Root(self.arena.alloc(self.sum(&radicand).whole(self.arena)))),
            ];
            terms.push(Signed::simple(negative, self.product(parts)));
        }
        let top = self.joined(terms);
        if denominator.is_one() {
            return top;
        }
        Signed::simple(
            top.negative,
            Math::Fraction(self.arena.alloc([top.size, self.sum(&denominator).whole(self.arena)])),
        )
    }

    fn sum(&mut self, value: &Scalar) -> Signed<'a> {
        let terms = self.terms(value);
        self.joined(terms)
    }

    /// 4 − 2s, and not −2s + 4.
    pub(super) fn terms(&mut self, value: &Scalar) -> Vec<Signed<'a>> {
        let mut terms: Vec<Signed> = value.terms().into_iter().map(|term| self.monomial(term)).collect();
        if value.parameters().is_some()
            && matches!(&terms[..], [first, second] if first.negative && !second.negative)
        {
            terms.reverse();
        }
        terms
    }

    fn monomial(&mut self, Monomial { coefficient, radicand, powers }: Monomial) -> Signed<'a> {
        let mut parts = Vec::from_iter((radicand < 0).then_some(Math::Latex("i")));
        let was_exact = std::mem::replace(&mut self.exact, true);
        parts.extend(
            (radicand.abs() > 1).then(|| {
                Math::Root(self.arena.alloc(self.rational(&Rational::integer(radicand.abs().into()))))
            }),
        );
        parts.extend(powers.into_iter().map(|(parameter, power)| {
            Math::Latex(self.arena.alloc_str(&parameter.latex)).raised(power, self.arena)
        }));
        if parts.is_empty() || !coefficient.abs().is_one() {
            parts.insert(0, self.rational(&coefficient.abs()));
        }
        self.exact = was_exact;
        Signed::simple(
            coefficient.is_negative(),
            if parts.len() == 1 { parts[0] } else { Math::row(&parts, self.arena) },
        )
    }

    /// In one flat row, so that a line can break between them.
    fn joined(&self, mut terms: Vec<Signed<'a>>) -> Signed<'a> {
        if terms.len() == 1 {
            return terms.remove(0);
        }
        let mut parts = Vec::new();
        for term in terms {
            match (parts.is_empty(), term.negative) {
                (true, _) => parts.push(term.whole(self.arena)),
                (false, negative) => {
                    parts.extend([Math::Operator(if negative { '−' } else { '+' }), term.size])
                }
            }
        }
        Signed { negative: false, size: Math::row(&parts, self.arena), compound: true }
    }
}
