//! The final results: what closes a solution, and all that the answer key holds.

use super::Working;
use super::results::lettered;
use crate::algebra::{Eigenvalue, Vector};
use crate::language::message;
use crate::problem::{Finding, Problem};
use crate::record::{Formula, Step};
use crate::result::{Answer, Role, Value};
use crate::working::forms::jordan;
use crate::working::iteration::Iterations;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::{self, Case};
use crate::working::{Facts, Side};

pub(super) fn steps(find: &Finding, facts: &Facts, workings: &[Working], answers: &[Answer]) -> Vec<Step> {
    let has_spectrum = answers.iter().any(|answer| matches!(answer.value, Value::Spectrum));
    let mut polynomial = Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant());
    if has_spectrum && eigenvalues::has_other_factored_form(facts) {
        polynomial = polynomial.equals().then(eigenvalues::factored(facts));
    }
    let polynomial = find.asks_for_polynomial().then_some(polynomial);
    let bases = answers.iter().filter_map(|answer| {
        if let Value::Bases(side, found) = &answer.value { Some((*side, &found[..])) } else { None }
    });
    let is_asked =
        answers.iter().any(|answer| matches!(answer.value, Value::Spectrum) && answer.key.is_some());
    let mut table = is_asked.then(|| table(facts, workings, &bases.collect::<Vec<_>>()));
    if !facts.has_parts {
        return stated(facts, polynomial, answers).into_iter().chain(table).collect();
    }
    let mut steps = stated(facts, polynomial, []);
    for (place, request) in find.asked.iter().enumerate() {
        let title = request.title(&facts.matrix);
        steps.push(Step::Heading(if facts.has_letters { lettered(place, title) } else { title }.into()));
        let is_spectral = |role| role == Role::Spectral;
        match is_spectral(request.entry.plugin.role()) {
            // The last part that the table answers has it.
            true if !find.roles().skip(place + 1).any(is_spectral) => steps.extend(table.take()),
            true if request.entry.description.name == "eigenvalues" => {
                steps.push(Step::Answer(
                    facts.spectrum.eigenvalues.iter().map(|at| eigenvalues::stated(facts, at)).collect(),
                ));
            }
            true => steps.push(Step::Prose(message!("in-table-below").into())),
            false => {
                steps.extend(stated(facts, None, answers.iter().filter(|answer| answer.asked == Some(place))))
            }
        }
    }
    steps
}

/// What each iterative method came to. One that `is_alone` in the summary needs no heading.
pub(super) fn of_iterations(problem: &Problem, workings: &[Working], is_alone: bool) -> Vec<Step> {
    let mut steps = Vec::new();
    for (request, working) in problem.methods.iter().zip(workings) {
        let Some(Iterations { answer, remark, .. }) = &working.findings.iterations else { continue };
        steps.extend(
            (!is_alone || workings.len() > 1).then(|| Step::Heading(request.entry.description.title.clone())),
        );
        steps.extend((!answer.is_empty()).then(|| Step::Answer(answer.clone())));
        steps.extend(remark.clone().map(|remark| Step::Prose(remark.into())));
    }
    steps
}

/// A box of formulas, and any remarks.
fn stated<'a>(
    facts: &Facts,
    first: Option<Formula>,
    answers: impl IntoIterator<Item = &'a Answer>,
) -> Vec<Step> {
    let (mut boxed, mut remarks) = (Vec::from_iter(first), Vec::new());
    for answer in answers {
        match &answer.value {
            Value::Polynomial(symbol, factors) => {
                boxed.push(Formula::defining(symbol.clone()).factored_and_expanded(factors))
            }
            Value::Matrix(symbol, matrix) => {
                boxed.push(Formula::defining(symbol.clone()).then(inverse::written(facts, matrix)))
            }
            Value::Chains(form, chains) => boxed.extend(jordan::matrices(facts, form, chains)),
            Value::Absent(_, remark, _) => remarks.push(remark.clone()),
            Value::Stated(statement) => {
                boxed.extend(statement.formulas.iter().cloned());
                remarks.extend(statement.remark.clone());
            }
            Value::Truth(_) | Value::Spectrum | Value::Bases(..) => {}
        }
    }
    let remark = remarks.into_iter().reduce(|first, second| message!("two-sentences", first, second));
    (!boxed.is_empty())
        .then_some(Step::Answer(boxed))
        .into_iter()
        .chain(remark.map(|remark| Step::Prose(remark.into())))
        .collect()
}

fn table(facts: &Facts, workings: &[Working], bases: &[(Side, &[Vec<Vector>])]) -> Step {
    let both_kinds = !bases.is_empty() && facts.spectrum.factors.iter().any(|factor| factor.multiplicity > 1);
    let mut header = vec![message!("column-eigenvalue")];
    header.extend(if both_kinds {
        vec![message!("column-algebraic"), message!("column-geometric")]
    } else {
        vec![message!("column-multiplicity")]
    });
    header.extend(bases.iter().map(|(side, _)| eigenvectors::heading(*side)));
    let found = workings.iter().flat_map(|working| &working.findings.vectors);
    let row = |at: &Eigenvalue| {
        let factor = facts.spectrum.factor_of(at);
        let mut cells = Vec::with_capacity(3 + bases.len());
        cells.extend([
            vec![eigenvalues::stated(facts, at)],
            vec![Formula::empty().count(factor.multiplicity)],
        ]);
        cells.extend(both_kinds.then(|| vec![Formula::empty().count(factor.geometric_multiplicity())]));
        cells.extend(bases.iter().map(|&(side, bases)| {
            Case::new(facts, at, side, &bases[at.factor]).scaled_basis_among(found.clone())
        }));
        cells
    };
    Step::Table {
        header: header.into_iter().map(Into::into).collect(),
        body: facts.spectrum.eigenvalues.iter().map(row).collect(),
    }
}
