//! The checks that a reader can repeat with the printed numbers.

use super::eigenvectors::Case;
use super::{Facts, Side, eigenvalues};
use crate::algebra::{Eigenvalue, Shown};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step, symbol};

/// Ax = λx for each vector of the basis, or the residual where they are rounded.
pub(super) fn eigenvectors(work: &mut Recorder, case: &Case) {
    let (facts, matrix) = (case.facts, case.facts.facing(case.side));
    let (a, lambda) = (if case.side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" }, eigenvalues::name(case.at));
    let is_multiple = |x: &[Shown], image: &[Shown]| {
        x.iter()
            .zip(image)
            .all(|(own, image)| case.at.value.times(own).is_some_and(|product| product.is_equal_to(image)))
    };
    let basis = case.vectors();
    let is_exact = |value: &Shown| facts.style.rounded(value).is_none();
    if is_exact(&case.at.value) && basis.iter().flatten().all(is_exact) {
        let images: Vec<_> = basis.iter().map(|x| matrix.image(x)).collect();
        let holds = basis
            .iter()
            .zip(&images)
            .all(|(x, image)| image.as_ref().is_some_and(|image| is_multiple(x, image)));
        work.confirm(message!("check-eigenvector", count = basis.len()), holds);
        for (j, (x, image)) in basis.iter().zip(images).enumerate() {
            let product = Formula::with_room(9)
                .snippet(symbol![a, " ", case.name(j)])
                .equals()
                .matrix(&*matrix)
                .matrix(Figure::vector(x));
            let line = product.equals().matrix(Figure::vector(&image.unwrap_or_default()));
            work.show([line.equals().factor(case.at.value.clone()).matrix(Figure::vector(x))]);
        }
        return;
    }
    let value = if case.at.root.degree() == 1 && is_exact(&case.at.value) {
        case.at.value.clone()
    } else {
        case.at.rounded()
    };
    let residual = |(j, x): (usize, &Vec<Shown>)| {
        let name = case.name(j);
        let x: Vec<Shown> =
            x.iter().map(|component| facts.style.rounded(component).unwrap_or(component.clone())).collect();
        Some(
            Formula::defining(symbol![a, " ", name, " - ", lambda, " ", name])
                .matrix(Figure::column(matrix.residual(&value, &x)?)),
        )
    };
    if let Some(residuals) = basis.iter().enumerate().map(residual).collect::<Option<Vec<_>>>() {
        work.push(Step::Check(message!("check-residual").into()));
        work.show(residuals);
    }
}

/// The sum of the eigenvalues beside the trace, if any is printed only as a decimal.
pub(super) fn trace(work: &mut Recorder, facts: &Facts) {
    let all = &facts.spectrum.eigenvalues;
    if all.iter().all(|at| {
        at.root.degree() == 1
            || facts.style.rounded(&at.value).is_none()
            || facts.closed_forms[at.number - 1].is_some()
    }) {
        return;
    }
    let printed = |at: &Eigenvalue| match at.value.as_rational() {
        Some(value) if facts.style.in_full(value).is_some() => at.value.clone(),
        _ => at.rounded(),
    };
    let values: Vec<Shown> =
        all.iter().flat_map(|at| vec![printed(at); facts.spectrum.factor_of(at).multiplicity]).collect();
    let Some(sum) = values.iter().try_fold(Shown::ZERO, |sum, value| sum.plus(value)) else { return };
    work.push(Step::Check(message!("check-trace").into()));
    work.show([
        Formula::in_decimals().addends(values).equals().value(sum),
        Formula::defining(r"\operatorname{tr} ⟦A⟧")
            .sum_and_total(&facts.matrix.diagonal(), &facts.matrix.trace()),
    ]);
}
