//! Eigenvectors by reducing A − λI, and reading the solutions off.

use super::eigenvectors;
use super::eigenvectors::Case;
use crate::algebra::{Eigenvalue, Polynomial, Rational, Scale, Shown};
use crate::algebra::{Factor, HandReduction, NumberStyle, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::error::MethodError;
use crate::working::facts::{Facts, Side};
use crate::working::findings::Eigenvector;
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

/// Finds every eigenspace, and shows those that a result uses.
pub(crate) fn as_needed(
    facts: &Facts,
    work: &mut Recorder,
    side: Side,
) -> Result<Vec<Eigenvector>, MethodError> {
    if side == Side::Left || facts.uses_some_eigenspace() {
        work.heading_message(eigenvectors::heading(side));
        work.explain(if side == Side::Left { message!("cofactor-left") } else { message!("cofactor-right") });
    }
    let is_used = |at: &Eigenvalue| side == Side::Left || facts.uses_eigenspace(at);
    eigenvectors::chosen(facts, work, side, is_used, |factor| plan(facts, side, factor), show)
}

pub(crate) fn show(work: &mut Recorder, case: &Case, reduction: &HandReduction) {
    let start =
        eigenvalues::subtracted(if case.side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" }, case.at).equals();
    let (style, result) = (case.facts.presentation.style, &reduction.result);
    let is_exact = |value: &Shown| style.rounded(value).is_none();
    let rows: Vec<Vec<Shown>> = reduction.start.iter().map(|row| case.at.evaluate_all(row)).collect();
    if result.pivots.is_empty() {
        work.show([start.matrix(Figure::of_rows(&rows))]);
        return work.join(message!("every-vector"), case.scaled_basis());
    }
    let zero_column = (0..rows.len()).find(|&j| rows.iter().all(|row| row[j].is_zero()));
    if let Some(j) = zero_column.filter(|_| rows.len() > 2 && case.factor().multiplicity == 1) {
        work.show([start.matrix(Figure::of_rows(&rows))]);
        return work.join(message!("has-zero-column", number = j + 1), case.scaled_basis());
    }
    if rows.len() == 2 {
        work.show([start.matrix(Figure::of_rows(&rows))]);
        work.join(message!("so"), [one_equation(case, &rows)]);
    } else {
        let style = NumberStyle { decimals: style.decimals || case.at.root.degree() > 2, ..style };
        let evaluate = &|entry: &Polynomial| case.at.evaluate(entry);
        Elimination {
            reduction: &reduction.short_of_fractions(&case.factor().field),
            field: &case.factor().field,
            evaluate,
            style,
        }
        .show_in(case.facts.presentation.detail, work, start);
        work.join(message!("so"), solved_equations(reduction, evaluate, &|j| unknown(case, j)));
    }
    if case.facts.scale_at(case.at) == Scale::Integers
        || !case.vectors().iter().flatten().all(is_exact) && case.facts.presentation.scale == Scale::Integers
    {
        return match rows.len() {
            2 => work.join(message!("and"), case.scaled_basis()),
            _ if case.facts.is_brief() => work.join(message!("which-gives"), case.scaled_basis()),
            _ => choose_values(work, case, &result.free_columns()),
        };
    }
    for (position, &j) in result.free_columns().iter().enumerate() {
        case.state(
            work,
            position,
            message!("put-free-variable", count = case.basis.len(), name = unknown(case, j)),
            None,
        );
    }
}

/// Names the values of the free variables, unless the scale has made one negative.
fn choose_values(work: &mut Recorder, case: &Case, free: &[usize]) {
    let is_natural = |value: &Shown| value.as_rational().is_some_and(|value| !value.is_negative());
    if !case.vectors().iter().all(|vector| free.iter().all(|&j| is_natural(&vector[j]))) {
        return work.join(message!("solutions-are", count = free.len()), case.scaled_basis());
    }
    for (vector, stated) in case.vectors().iter().zip(case.scaled_basis()) {
        work.join(
            message!("taking"),
            free.iter().map(|&j| Formula::defining(unknown(case, j)).value(vector[j].clone())),
        );
        work.join(message!("gives"), [stated]);
    }
}

fn unknown(case: &Case, j: usize) -> String {
    // A recurrence has x₁ for its second vector of terms.
    if case.facts.posed.source.sequence().is_some() {
        return format!("u_{{{}}}", j + 1);
    }
    format!("⟦{}. {}⟧", if case.side == Side::Left { 'y' } else { 'x' }, j + 1)
}

/// The rows of a singular matrix of order 2 are proportional. This is the one from which the vector is read at once.
fn one_equation(case: &Case, rows: &[Vec<Shown>]) -> Formula {
    let is_zero = |row: &[Shown]| row.iter().all(Shown::is_zero);
    let takes_second =
        is_zero(&rows[0]) || (case.vectors()[0][0].as_rational().is_none() && !is_zero(&rows[1]));
    let row = without_common_factor(&rows[usize::from(takes_second)]);
    let term = |j: usize, coefficient: Shown| (coefficient, Formula::new(unknown(case, j)));
    // x₂ = (1 − i)x₁ reads better than a sum with such a coefficient.
    match [0, 1].into_iter().find(|&j| {
        row[j].as_rational().is_some_and(|entry| !entry.is_zero()) && row[1 - j].as_rational().is_none()
    }) {
        Some(j) => {
            let [own, other] = if row[j].sign().is_lt() {
                [row[j].negated(), row[1 - j].clone()]
            } else {
                [row[j].clone(), row[1 - j].negated()]
            };
            Formula::empty().combination([term(j, own)]).equals().combination([term(1 - j, other)])
        }
        None => Formula::empty().combination([0, 1].map(|j| term(j, row[j].clone()))).equals().count(0),
    }
}

fn without_common_factor(row: &[Shown]) -> Vec<Shown> {
    let is_plain = |entry: &Shown| matches!(entry, Shown::Rational(_) | Shown::Surd(_));
    if !row.iter().all(is_plain) {
        return row.to_vec();
    }
    let parts: Vec<Rational> =
        row.iter().map(Shown::to_surd).flat_map(|surd| [surd.rational, surd.coefficient]).collect();
    let content = Rational::content(&parts);
    let is_rational = row.iter().all(|entry| entry.as_rational().is_some());
    let size = if is_rational || content.is_integer() { content } else { Rational::ONE };
    let divisor =
        Shown::from(if parts.iter().find(|part| !part.is_zero()).is_some_and(Rational::is_negative) {
            -size
        } else {
            size
        });
    row.iter().map(|entry| entry.over(&divisor).unwrap_or(entry.clone())).collect()
}

/// Each pivot variable in terms of the free ones.
pub(crate) fn solved_equations(
    HandReduction { result, in_integers, .. }: &HandReduction,
    evaluate: &dyn Fn(&Polynomial) -> Shown,
    unknown: &dyn Fn(usize) -> String,
) -> Vec<Formula> {
    let free = result.free_columns();
    let equation = |(&pivot, row): (&usize, &Vector)| {
        let row: Vec<Shown> = row.iter().map(evaluate).collect();
        let row = if *in_integers { without_common_factor(&row) } else { row };
        let term = |j: usize, coefficient: Shown| (coefficient, Formula::new(unknown(j)));
        let left = Formula::empty().combination([term(pivot, row[pivot].clone())]);
        left.equals().combination(free.iter().map(|&j| term(j, row[j].negated())))
    };
    result.pivots.iter().zip(&result.rows).map(equation).collect()
}
