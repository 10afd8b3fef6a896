//! From the characteristic polynomial to the list of its roots.

use super::eigenvalues::{DETERMINANT, factored, has_other_factored_form, is_numerical, with_multiplicity};
use super::{factoring, newton};
use crate::algebra::{Eigenvalue, Polynomial, Shown};
use crate::language::message;
use crate::record::{Formula, Recorder, Step};
use crate::working::facts::Facts;

/// After a method that ends in these monic factors of the polynomial.
pub(crate) fn factorization(facts: &Facts, work: &mut Recorder, pieces: &[Polynomial]) {
    let has_exact_root = facts.spectrum.complex.iter().any(|at| at.root.degree() == 2)
        || facts.spectrum.eigenvalues.iter().any(|at| !is_numerical(facts, at));
    if facts.matrix.is_triangular()
        && facts.posed.given.is_empty()
        && facts.matrix.rows() > 2
        && pieces.len() == 1
    {
        work.say_message(message!("eigenvalues-on-diagonal"));
    } else if !facts.posed.given.is_empty() || (has_exact_root && facts.is_small()) {
        factoring::show(facts, work, pieces);
    } else if has_other_factored_form(facts) {
        work.say_message(if facts.spectrum.has_radicals {
            message!("factors-over-field")
        } else {
            message!("factors-as")
        });
        work.show([Formula::defining(DETERMINANT).then(factored(facts))]);
    } else if facts.spectrum.eigenvalues.len() > 1 {
        work.say_message(if facts.spectrum.has_radicals {
            message!("irreducible-over-field")
        } else {
            message!("does-not-factor")
        });
    }
}

pub(crate) fn list(facts: &Facts, work: &mut Recorder) {
    let eigenvalues = &facts.spectrum.eigenvalues;
    if !facts.spectrum.complex.is_empty() {
        work.say_message(message!("real-roots", count = eigenvalues.len()));
    }
    if eigenvalues.is_empty() {
        return;
    }
    if facts.presentation.shows_newton {
        newton::show(facts, work);
    }
    work.say_message(
        match (
            eigenvalues.len(),
            eigenvalues.iter().any(|at| is_numerical(facts, at) && !facts.presentation.shows_newton),
        ) {
            (1, _) => message!("one-eigenvalue"),
            (_, false) => message!("eigenvalues-in-order"),
            (_, true) => message!("eigenvalues-found-numerically"),
        },
    );
    work.answer(eigenvalues.iter().map(|at| with_multiplicity(facts, at)));
    check_trace(work, facts);
    if !facts.presentation.style.decimals
        && facts.sides().next().is_some()
        && eigenvalues.iter().any(|e| e.root.degree() > 2)
    {
        work.explain(message!("rounding"));
    }
}

/// The sum of the eigenvalues beside the trace, if any is printed only as a decimal.
fn check_trace(work: &mut Recorder, facts: &Facts) {
    let all = &facts.spectrum.eigenvalues;
    if !facts.spectrum.complex.is_empty()
        || all.iter().all(|at| {
            at.root.degree() == 1
                || facts.presentation.style.rounded(&at.value).is_none()
                || facts.closed_forms[at.number - 1].is_some()
        })
    {
        return;
    }
    let printed = |at: &Eigenvalue| match at.value.as_rational() {
        Some(value) if facts.presentation.style.in_full(value).is_some() => at.value.clone(),
        _ => at.rounded(),
    };
    let values: Vec<Shown> =
        all.iter().flat_map(|at| vec![printed(at); facts.spectrum.factor_of(at).multiplicity]).collect();
    let Some(sum) = values.iter().try_fold(Shown::ZERO, |sum, value| sum.plus(value)) else { return };
    work.push(Step::Check(message!("check-trace").into()));
    work.show_evidence([
        Formula::in_decimals().addends(values).equals().value(sum),
        Formula::defining(r"\operatorname{tr} ⟦A⟧")
            .sum_and_total(&facts.matrix.diagonal(), &facts.matrix.trace()),
    ]);
}
