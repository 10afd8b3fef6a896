//! The final results: what closes a solution, and all that the answer key holds.

use super::{Results, derived, jordan};
use crate::algebra::Eigenvalue;
use crate::method::shared::eigenvectors::Case;
use crate::method::shared::{eigenvalues, inverse};
use crate::method::{Find, Side, Study};
use crate::record::{Formula, Step};

pub(super) fn steps(study: &Study, results: &Results) -> Vec<Step> {
    let mut polynomial = Formula::defining(eigenvalues::DETERMINANT).polynomial(&study.polynomial);
    if study.wants(Find::Eigenvalues) && eigenvalues::has_other_factored_form(study) {
        polynomial = polynomial.equals().then(eigenvalues::factored(study));
    }
    let (mut boxed, mut remarks) = (vec![polynomial], Vec::new());
    boxed
        .extend(results.minimal_polynomial.iter().map(|minimal| derived::minimal_polynomial(study, minimal)));
    match &results.inverse {
        Some(matrix) => boxed.push(Formula::defining("A^{-1}").then(inverse::written(study, matrix))),
        None if study.wants(Find::Inverse) => {
            remarks.push("$A$ is singular, so it has no inverse.".to_owned())
        }
        None => {}
    }
    if !results.chains.is_empty() {
        let defective = jordan::first_defective(study);
        if defective.is_none() || study.wants(Find::JordanForm) {
            boxed.extend(jordan::matrices(study, &results.chains));
        }
        if study.wants(Find::Diagonalization) {
            remarks.push(
                defective
                    .map_or(format!("$A$ is diagonalizable{}.", jordan::over_which_numbers(study)), |at| {
                        jordan::why_not_diagonalizable(study, at)
                    }),
            );
        }
    }
    let mut steps = vec![Step::Answer(boxed)];
    steps.extend((!remarks.is_empty()).then(|| Step::Prose(remarks.join(" ").into())));
    steps.extend(study.wants(Find::Eigenvalues).then(|| table(study, results)));
    steps
}

fn table(study: &Study, results: &Results) -> Step {
    let with_vectors = study.sides().next().is_some();
    let both_kinds = with_vectors && study.spectrum.factors.iter().any(|factor| factor.multiplicity > 1);
    let mut header = vec!["Eigenvalue"];
    header.extend(if both_kinds {
        &["Algebraic multiplicity", "Geometric multiplicity"][..]
    } else {
        &["Multiplicity"]
    });
    header.extend(
        study.sides().map(|side| if side == Side::Left { "Left eigenvectors" } else { "Eigenvectors" }),
    );
    let row = |at: &Eigenvalue| {
        let factor = study.spectrum.factor_of(at);
        let mut cells =
            vec![vec![eigenvalues::stated(study, at)], vec![Formula::empty().count(factor.multiplicity)]];
        cells.extend(both_kinds.then(|| vec![Formula::empty().count(factor.geometric_multiplicity())]));
        cells.extend(
            study
                .sides()
                .map(|side| Case { study, at, side, basis: &results.bases(side)[at.factor] }.scaled_basis()),
        );
        cells
    };
    Step::Table {
        header: header.into_iter().map(Into::into).collect(),
        body: study.spectrum.eigenvalues.iter().map(row).collect(),
    }
}
