//! Eigenvectors by reducing A − λI, and reading the solutions off.

use super::eigenvectors::Case;
use crate::algebra::{Factor, HandReduction, NumberStyle, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::facts::{Facts, Side};
use crate::working::reduction::elimination::{self, Elimination};
use crate::working::roots::eigenvalues;

pub(crate) fn plan(facts: &Facts, side: Side, factor: &Factor) -> (HandReduction, Vec<Vector>) {
    let reduction = elimination::reduce(
        &factor.field,
        factor.field.shifted_rows(&facts.facing(side)),
        facts.presentation.style,
    );
    let basis = reduction.result.null_space();
    (reduction, basis)
}

pub(crate) fn show(work: &mut Recorder, case: &Case, reduction: &HandReduction) {
    let matrix = if case.side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" };
    work.say_message(if reduction.stages.is_empty() {
        message!("subtract-only")
    } else {
        message!("reduce")
    });
    let start = Formula::defining(format!("{matrix} - {} I", eigenvalues::name(case.at)));
    Elimination {
        reduction,
        field: &case.factor().field,
        evaluate: &|entry| case.at.evaluate(entry),
        style: NumberStyle {
            decimals: case.facts.presentation.style.decimals || case.at.root.degree() > 2,
            ..case.facts.presentation.style
        },
    }
    .show(work, start, None);
    read_off(work, case, reduction);
}

fn read_off(work: &mut Recorder, case: &Case, HandReduction { result, .. }: &HandReduction) {
    let letter = if case.side == Side::Left { 'y' } else { 'x' };
    let unknown = |j: usize| format!("⟦{letter}. {}⟧", j + 1);
    let free = result.free_columns();
    let names = free.iter().map(|&j| format!("${}$", unknown(j))).collect::<Vec<_>>().join(", ");
    if result.pivots.is_empty() {
        work.say_message(message!("all-free"));
    } else {
        work.say_message(message!("free-variables", count = free.len(), names));
        work.show(result.pivots.iter().zip(&result.rows).map(|(&pivot, row)| {
            let terms = free.iter().map(|&j| (case.at.evaluate(&row[j]).negated(), Formula::new(unknown(j))));
            Formula::defining(unknown(pivot)).combination(terms)
        }));
    }
    for (position, &j) in free.iter().enumerate() {
        let (count, name, scaled) = (free.len(), unknown(j), case.scaled(position));
        // The value that gives the scaled vector at once spares a step.
        match scaled[j].as_rational().filter(|value| value.is_integer() && case.at.root.degree() == 1) {
            Some(value) => {
                work.say_message(message!("take-free-variable", count, name, value = value.to_string()));
                work.show([Formula::defining(case.name(position)).matrix(Figure::column(scaled))]);
            }
            None => case.state(work, position, message!("put-free-variable", count, name), None),
        }
    }
}
