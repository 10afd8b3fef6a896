//! The determinant with nothing expanded, where the question gives every eigenvalue or all but one.

use super::product::Product;
use crate::algebra::{Polynomial, Scalar};
use crate::language::message;
use crate::record::{Formula, Operator, Recorder};
use crate::working::Facts;

pub(super) fn determinant(work: &mut Recorder, facts: &Facts) -> Option<Product> {
    let (mut factors, a) = (facts.posed.given.clone(), &facts.matrix);
    let missing = a.rows() - factors.iter().map(Polynomial::degree).sum::<usize>();
    if factors.is_empty() || missing > 1 {
        return None;
    }
    if factors.iter().any(|factor| factor.degree() == 2) {
        work.say_message(message!("given-conjugates"));
    }
    for (position, factor) in factors.iter().enumerate().filter(|(_, factor)| factor.degree() == 2) {
        let pair = facts
            .spectrum
            .eigenvalues
            .iter()
            .filter(|at| facts.spectrum.factor_of(at).polynomial() == factor);
        if let [first, second] = &pair.map(|at| at.value.clone()).collect::<Vec<_>>()[..]
            && !factors[..position].contains(factor)
        {
            let joined = |operator| {
                Formula::empty().factor(first.clone()).operator(operator).factor(second.clone()).equals()
            };
            work.show([
                joined(Operator::Plus).value(-factor.coefficient(1)),
                joined(Operator::Times).value(factor.coefficient(0)),
            ]);
        }
    }
    if missing == 1 {
        let sums: Vec<Scalar> =
            factors.iter().map(|factor| -factor.coefficient(factor.degree() - 1)).collect();
        let last = a.trace() - sums.iter().sum::<Scalar>();
        work.say_message(message!("last-from-trace"));
        work.show([
            Formula::defining(r"\operatorname{tr} ⟦A⟧").sum_and_total(&a.diagonal(), &a.trace()),
            sums.iter()
                .fold(Formula::defining("⟦λ⟧").value(a.trace()), |line, sum| line.minus().number(sum))
                .equals()
                .value(&last),
        ]);
        factors.push(Polynomial::with_root(&last));
    }
    work.say_message(message!("polynomial-from-roots"));
    let signed = |factor: &Polynomial| {
        if facts.presentation.subtracts_variable && factor.degree() == 1 { -factor } else { factor.clone() }
    };
    Some(Product(factors.iter().map(signed).collect()))
}
