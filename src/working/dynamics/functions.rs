//! The functions of k and t that closed forms are made of.

use crate::algebra::{Scalar, Shown};
use crate::record::{Formula, Function, Term};
use crate::working::symbols::power;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Time {
    Steps,
    Continuous,
}

/// `k`, or `k − j`.
pub(crate) fn steps_less(j: usize) -> Formula {
    if j == 0 { Formula::new("⟦k⟧") } else { Formula::new("⟦k⟧").minus().count(j) }
}

/// Nothing for a base of 1.
pub(crate) fn raised(base: &Shown, exponent: Formula) -> Formula {
    if base.is_one() {
        Formula::empty()
    } else {
        Formula::empty().with(Term::Raised(Box::new(base.clone()), exponent))
    }
}

/// `k(k − 1)…(k − j + 1)` before `rest`.
pub(crate) fn falling(j: usize, rest: Formula) -> Formula {
    let product =
        (0..j).fold(
            Formula::empty(),
            |product, i| if i == 0 { steps_less(0) } else { product.group(steps_less(i)) },
        );
    if j > 0 && matches!(rest.0.first(), Some(Term::Raised(..))) { product.times() } else { product }
        .then(rest)
}

pub(crate) fn factorial(j: usize) -> Scalar {
    (1..=j).fold(Scalar::ONE, |product, i| product * Scalar::count(i))
}

/// `tʲ`, or nothing.
pub(crate) fn time_to_the(j: usize) -> Formula {
    if j == 0 { Formula::empty() } else { Formula::new(power("⟦t⟧", j)) }
}

/// A function of `rate` times `time`; nothing where that is e⁰.
pub(crate) fn of_rate(function: Function, rate: &Shown, time: Formula) -> Formula {
    if rate.is_zero() {
        Formula::empty()
    } else {
        Formula::empty().call(function, Formula::empty().combination([(rate.clone(), time)]))
    }
}

/// With a dot between, if the second starts with a digit.
pub(crate) fn juxtaposed(first: Formula, second: Formula) -> Formula {
    let is_digit = matches!(second.0.first(), Some(Term::Raised(base, _)) if base.to_i64().is_some_and(|base| base >= 0));
    if is_digit && !first.0.is_empty() { first.times() } else { first }.then(second)
}
