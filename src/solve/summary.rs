//! The final results: what closes a solution, and all that the answer key holds.

use super::worked::{Worked, Working};
use crate::algebra::{Eigenvalue, Vector};
use crate::language::message;
use crate::problem::{Part, Request};
use crate::record::{Formula, Step};
use crate::result::{Answer, Role, Value};
use crate::working::Setting;
use crate::working::forms::jordan;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::{self, Case};
use crate::working::{Facts, Find, Side};

/// More are clearer in a table than in a sentence.
const MOST_EIGENVALUES_IN_A_SENTENCE: usize = 4;

/// Each basis that is asked for, with one list for each factor.
type Bases<'a> = [(Side, &'a [Vec<Vector>])];

pub(super) fn of_part(worked: &Worked, part: &Part) -> Vec<Step> {
    let Worked { subject, facts, workings, answers, .. } = worked;
    if let Some(discussion) = &worked.discussion {
        return discussion.clone();
    }
    let is_own = |place: usize| !facts.posed.has_parts || part.asked.contains(&place);
    let has_spectrum =
        subject.find.roles().enumerate().any(|(place, role)| is_own(place) && role == Role::Spectral);
    let own = answers.iter().filter(|answer| answer.asked.is_some_and(is_own));
    of_answers(facts, workings, own.collect(), [part.asks_for_polynomial, has_spectrum])
}

/// With or without the polynomial and the eigenvalues, which other results bring along.
pub(super) fn of_answers(
    facts: &Facts,
    workings: &[Working],
    answers: Vec<&Answer>,
    [has_polynomial, has_spectrum]: [bool; 2],
) -> Vec<Step> {
    let bases = answers.iter().filter_map(|answer| {
        if let Value::Bases(side, found) = &answer.value { Some((*side, &found[..])) } else { None }
    });
    let bases: Vec<_> = bases.collect();
    let needs_table = has_spectrum
        && !facts.spectrum.eigenvalues.is_empty()
        && (facts.spectrum.eigenvalues.len() > MOST_EIGENVALUES_IN_A_SENTENCE || !facts.is_small());
    let first = [
        has_polynomial.then(|| vec![Step::formulas([polynomial(facts)])]),
        (has_spectrum && !needs_table).then(|| spectrum(facts, workings, &bases)),
    ];
    let paragraphs: Vec<_> = first
        .into_iter()
        .flatten()
        .chain(answers.iter().filter_map(|answer| stated(facts, &answer.value)))
        .collect();
    let conclusion = (!paragraphs.is_empty()).then_some(Step::Conclusion(paragraphs));
    conclusion.into_iter().chain(needs_table.then(|| table(facts, workings, &bases))).collect()
}

fn polynomial(facts: &Facts) -> Formula {
    let line = Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant());
    let is_factored = facts.wants(Find::Eigenvalues) && eigenvalues::has_other_factored_form(facts);
    if is_factored { line.equals().then(eigenvalues::factored(facts)) } else { line }
}

/// What each iterative method came to, under its title if there are several.
pub(super) fn of_iterations(Worked { subject, workings, .. }: &Worked) -> Vec<Step> {
    let paragraph = |(request, working): (&Request, &Working)| {
        let title = message!("ask-iteration", method = request.entry.description.title.clone());
        let own = working.findings.iterations.as_ref()?.conclusion();
        Some((workings.len() > 1).then(|| title.into()).into_iter().chain(own).collect())
    };
    let paragraphs: Vec<Vec<Step>> = subject.methods.iter().zip(workings).filter_map(paragraph).collect();
    Vec::from_iter((!paragraphs.is_empty()).then_some(Step::Conclusion(paragraphs)))
}

fn stated(facts: &Facts, value: &Value) -> Option<Vec<Step>> {
    Some(match value {
        Value::Polynomial(symbol, factors) => {
            vec![
                message!("answer-minimal").into(),
                Step::formulas([Formula::defining(symbol.clone()).factored_and_expanded(factors)]),
            ]
        }
        Value::Matrix(symbol, matrix) => {
            vec![Step::formulas([Formula::defining(symbol.clone()).then(inverse::written(facts, matrix))])]
        }
        Value::Chains(form, chains) => jordan::similarity(facts, form, chains),
        Value::Absent(_, why, _) => vec![why.clone().into()],
        Value::Stated(answer) => answer.statement.clone(),
        Value::Truth(_) | Value::Spectrum | Value::Bases(..) => return None,
    })
}

fn vectors(
    facts: &Facts,
    workings: &[Working],
    at: &Eigenvalue,
    &(side, bases): &(Side, &[Vec<Vector>]),
) -> Vec<Formula> {
    let found = workings.iter().flat_map(|working| &working.findings.vectors);
    let case = Case::new(facts, at, side, &bases[at.factor]);
    let subscript = |j: usize| {
        if case.basis.len() == 1 { at.number.to_string() } else { format!("{},{}", at.number, j + 1) }
    };
    let is_map = side == Side::Right && matches!(facts.posed.source.setting(), Setting::Map { .. });
    let element = |j: usize| is_map.then(|| facts.posed.source.element(&subscript(j), &case.vectors()[j]))?;
    (0..case.basis.len())
        .map(element)
        .collect::<Option<_>>()
        .unwrap_or_else(|| case.scaled_basis_among(found))
}

fn spectrum(facts: &Facts, workings: &[Working], bases: &Bases) -> Vec<Step> {
    let all = &facts.spectrum.eigenvalues;
    if all.is_empty() {
        return vec![message!("answer-no-real-eigenvalue").into()];
    }
    let lead = match bases {
        [] => {
            return vec![
                message!("answer-eigenvalues", count = all.len()).into(),
                Step::formulas(all.iter().map(|at| eigenvalues::with_multiplicity(facts, at))),
            ];
        }
        [(Side::Right, _)] if all.len() == 1 => message!("answer-only-eigenpair"),
        [(Side::Right, _)] => message!("answer-eigenpairs", sides = "right"),
        [_] => message!("answer-eigenpairs", sides = "left"),
        _ => message!("answer-eigenpairs", sides = "both"),
    };
    let pair = |at: &Eigenvalue| {
        let vectors = bases.iter().flat_map(|basis| vectors(facts, workings, at, basis));
        Step::formulas([eigenvalues::with_multiplicity(facts, at)].into_iter().chain(vectors))
    };
    [lead.into()].into_iter().chain(all.iter().map(pair)).collect()
}

fn table(facts: &Facts, workings: &[Working], bases: &Bases) -> Step {
    let both_kinds = !bases.is_empty() && facts.spectrum.factors.iter().any(|factor| factor.multiplicity > 1);
    let mut header = vec![message!("column-eigenvalue")];
    header.extend(if both_kinds {
        vec![message!("column-algebraic"), message!("column-geometric")]
    } else {
        vec![message!("column-multiplicity")]
    });
    header.extend(bases.iter().map(|(side, _)| eigenvectors::heading(*side)));
    let row = |at: &Eigenvalue| {
        let factor = facts.spectrum.factor_of(at);
        let mut cells = Vec::with_capacity(3 + bases.len());
        cells.extend([
            vec![eigenvalues::stated(facts, at)],
            vec![Formula::empty().count(factor.multiplicity)],
        ]);
        cells.extend(both_kinds.then(|| vec![Formula::empty().count(factor.geometric_multiplicity())]));
        cells.extend(bases.iter().map(|basis| vectors(facts, workings, at, basis)));
        cells
    };
    Step::Table {
        header: header.into_iter().map(Into::into).collect(),
        body: facts.spectrum.eigenvalues.iter().map(row).collect(),
    }
}
