//! The final results: what closes a solution, and all that the answer key holds.

use super::worked::{Worked, Working};
use crate::algebra::{Eigenvalue, Vector};
use crate::language::message;
use crate::problem::Part;
use crate::record::{Formula, Step, lettered};
use crate::result::{Answer, Role, Value};
use crate::working::forms::jordan;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::{self, Case};
use crate::working::{Facts, Find, Side};

/// Of a problem in one part.
pub(super) fn of_all(facts: &Facts, workings: &[Working], answers: &[Answer]) -> Vec<Step> {
    stated(facts, polynomial(facts, answers), answers)
        .into_iter()
        .chain(spectral_table(facts, workings, answers))
        .collect()
}

pub(super) fn of_part(worked: &Worked, part: &Part) -> Vec<Step> {
    let Worked { subject, facts, workings, answers, .. } = worked;
    match &worked.discussion {
        Some(discussion) => return discussion.clone(),
        // A part that only builds on the eigenvectors does not list them.
        None if !subject.find.implies_polynomial
            && !facts.posed.has_parts
            && subject.find.roles().all(|role| role != Role::Spectral) =>
        {
            return stated(facts, polynomial(facts, answers), answers);
        }
        None if !facts.posed.has_parts => return of_all(facts, workings, answers),
        None => {}
    }
    let mut steps = stated(facts, polynomial(facts, answers).filter(|_| part.asks_for_polynomial), []);
    for place in part.asked.clone() {
        let request = &subject.find.asked[place];
        let (goal, title) = (&request.entry.plugin, request.title(&facts.matrix));
        steps.push(Step::Heading(
            part.letter.into_iter().fold(title, |title, letter| lettered(letter, title)).into(),
        ));
        if goal.role() != Role::Spectral {
            steps.extend(stated(facts, None, answers.iter().filter(|answer| answer.asked == Some(place))));
        } else if !subject.find.roles().skip(place + 1).any(|role| role == Role::Spectral) {
            // The last part that the table answers has it.
            steps.extend(spectral_table(facts, workings, answers));
        } else if goal.for_methods() == Some(Find::Eigenvalues) {
            steps.push(Step::Answer(
                facts.spectrum.eigenvalues.iter().map(|at| eigenvalues::stated(facts, at)).collect(),
            ));
        } else {
            steps.push(Step::Prose(message!("in-table-below").into()));
        }
    }
    steps
}

fn polynomial(facts: &Facts, answers: &[Answer]) -> Option<Formula> {
    let line = Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant());
    let has_spectrum = answers.iter().any(|answer| matches!(answer.value, Value::Spectrum));
    let is_factored = has_spectrum && eigenvalues::has_other_factored_form(facts);
    facts
        .posed
        .asks_for_polynomial
        .then(|| if is_factored { line.equals().then(eigenvalues::factored(facts)) } else { line })
}

fn spectral_table(facts: &Facts, workings: &[Working], answers: &[Answer]) -> Option<Step> {
    let bases = answers.iter().filter_map(|answer| {
        if let Value::Bases(side, found) = &answer.value { Some((*side, &found[..])) } else { None }
    });
    let is_asked =
        answers.iter().any(|answer| matches!(answer.value, Value::Spectrum) && answer.key.is_some());
    is_asked.then(|| table(facts, workings, &bases.collect::<Vec<_>>()))
}

/// What each iterative method came to. One that `is_alone` in the summary needs no heading.
pub(super) fn of_iterations(Worked { subject, workings, .. }: &Worked, is_alone: bool) -> Vec<Step> {
    let mut steps = Vec::new();
    for (request, working) in subject.methods.iter().zip(workings) {
        let Some(run) = &working.findings.iterations else { continue };
        steps.extend(
            (!is_alone || workings.len() > 1).then(|| Step::Heading(request.entry.description.title.clone())),
        );
        steps.extend(run.conclusion());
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
    Step::conclusion(&boxed, remark.as_ref()).collect()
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
