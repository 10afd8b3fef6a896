//! The terms of one repeated eigenvalue as one product: (k + 1)2ᵏ, or (1 + 2t)eᵗ.

use crate::algebra::{Polynomial, Rational, Scalar, Shown};
use crate::record::{Formula, Function};
use crate::working::dynamics::functions::{Time, falling, of_rate, raised, steps_less, time_to_the};
use crate::working::symbols::power;

/// The term with this power of k or t, among those of one eigenvalue.
#[derive(Clone)]
pub(super) struct Link {
    pub(super) eigenvalue: Shown,
    pub(super) degree: usize,
    pub(super) time: Time,
}

/// As a coefficient and a function, unless the terms are best left as they are. No constant is 0.
pub(super) fn gathered(terms: &[(&Shown, &Link)]) -> Option<(Shown, Formula)> {
    let Link { eigenvalue, degree, time } = terms.last()?.1;
    match time {
        Time::Steps if *degree > 0 && !eigenvalue.is_one() => {
            of_steps(terms, eigenvalue.as_rational()?, *degree)
        }
        Time::Continuous if terms.len() > 1 && !eigenvalue.is_zero() => {
            let sum = Formula::empty().combination(
                terms.iter().map(|(constant, link)| ((*constant).clone(), time_to_the(link.degree))),
            );
            Some((
                Shown::ONE,
                Formula::empty().group(sum).then(of_rate(Function::Exp, eigenvalue, time_to_the(1))),
            ))
        }
        _ => None,
    }
}

fn of_steps(terms: &[(&Shown, &Link)], base: &Rational, degree: usize) -> Option<(Shown, Formula)> {
    let base = base.clone().into_scalar();
    // The factor of λᵏ.
    let mut polynomial = Polynomial::ZERO;
    for (constant, link) in terms {
        let factors: Vec<Polynomial> =
            (0..link.degree).map(|i| Polynomial::with_root(&Scalar::count(i))).collect();
        let weight = constant.as_rational()?.clone().into_scalar() / base.power(link.degree);
        polynomial = &polynomial + &Polynomial::product(&factors).scaled(&weight);
    }
    let content = Rational::content_of(polynomial.lowest_first()).into_scalar();
    let is_negative = polynomial.lowest_first().iter().all(|c| c.is_zero() || c.looks_negative());
    let content = content.alternated(is_negative.into());
    let size = |lag: &usize| (&content * base.power(*lag)).rational().height();
    let lag = (0..=degree).min_by(|a, b| size(a).compare(&size(b)))?;
    let (function, polynomial) =
        (raised(&(&base).into(), steps_less(lag)), polynomial.scaled(&content.reciprocal()));
    let coefficient = (content * base.power(lag)).into();
    if terms.len() == 1 {
        return Some((coefficient, falling(degree, function)));
    }
    let monomial = |j: usize| {
        (
            polynomial.coefficient(j).into(),
            if j == 0 { Formula::empty() } else { Formula::empty().snippet(power("⟦k⟧", j)) },
        )
    };
    let mut sum: Vec<_> = (0..=degree).map(monomial).collect();
    if !polynomial.leading().looks_negative() {
        sum.reverse();
    }
    Some((coefficient, Formula::empty().group(Formula::empty().combination(sum)).then(function)))
}
