//! The final results: what closes a solution, and all that the answer key holds.

use super::{Results, derived};
use crate::algebra::Eigenvalue;
use crate::language::message;
use crate::record::{Formula, Step};
use crate::working::eigenvectors::Case;
use crate::working::jordan;
use crate::working::{Facts, Find};
use crate::working::{eigenvalues, inverse};

pub(super) fn steps(facts: &Facts, results: &Results) -> Vec<Step> {
    let mut polynomial = Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.polynomial);
    if facts.wants(Find::Eigenvalues) && eigenvalues::has_other_factored_form(facts) {
        polynomial = polynomial.equals().then(eigenvalues::factored(facts));
    }
    let (mut boxed, mut remarks) = (vec![polynomial], Vec::new());
    boxed
        .extend(results.minimal_polynomial.iter().map(|minimal| derived::minimal_polynomial(facts, minimal)));
    match &results.inverse {
        Some(matrix) => boxed.push(Formula::defining("⟦A⟧^{-1}").then(inverse::written(facts, matrix))),
        None if facts.wants(Find::Inverse) => remarks.push(message!("answer-singular")),
        None => {}
    }
    if !results.chains.is_empty() {
        let defective = jordan::first_defective(facts);
        if defective.is_none() || facts.wants(Find::JordanForm) {
            boxed.extend(jordan::matrices(facts, &results.chains));
        }
        if facts.wants(Find::Diagonalization) {
            remarks.push(
                defective.map_or(message!("answer-diagonalizable", numbers = jordan::numbers(facts)), |at| {
                    jordan::why_not_diagonalizable(facts, at)
                }),
            );
        }
    }
    let mut steps = vec![Step::Answer(boxed)];
    steps.extend(
        remarks
            .into_iter()
            .reduce(|first, second| message!("two-sentences", first, second))
            .map(|remark| Step::Prose(remark.into())),
    );
    steps.extend(facts.wants(Find::Eigenvalues).then(|| table(facts, results)));
    steps
}

fn table(facts: &Facts, results: &Results) -> Step {
    let with_vectors = facts.sides().next().is_some();
    let both_kinds = with_vectors && facts.spectrum.factors.iter().any(|factor| factor.multiplicity > 1);
    let mut header = vec![message!("column-eigenvalue")];
    header.extend(if both_kinds {
        vec![message!("column-algebraic"), message!("column-geometric")]
    } else {
        vec![message!("column-multiplicity")]
    });
    header.extend(facts.sides().map(crate::working::eigenvectors::heading));
    let row = |at: &Eigenvalue| {
        let factor = facts.spectrum.factor_of(at);
        let mut cells =
            vec![vec![eigenvalues::stated(facts, at)], vec![Formula::empty().count(factor.multiplicity)]];
        cells.extend(both_kinds.then(|| vec![Formula::empty().count(factor.geometric_multiplicity())]));
        cells.extend(
            facts
                .sides()
                .map(|side| Case { facts, at, side, basis: &results.bases(side)[at.factor] }.scaled_basis()),
        );
        cells
    };
    Step::Table {
        header: header.into_iter().map(Into::into).collect(),
        body: facts.spectrum.eigenvalues.iter().map(row).collect(),
    }
}
