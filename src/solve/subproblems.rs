//! Solves a problem, and then each part that its author lists.

use super::earlier::Earlier;
use super::parts;
use super::solution::{Solution, SolvedSubject};
use super::variables::Scope;
use crate::diagnostic::Diagnostic;
use crate::problem::Instance;
use crate::problem::{Numbers, Problem};
use crate::record::Formula;

pub(super) fn solve(problem: &Problem, numbers: &Numbers) -> Result<Solution, Diagnostic> {
    let mut earlier = Earlier::default();
    let mut one = |own: &Problem, numbers: &Numbers| {
        let shows_working = own.texts.solution.is_none() && problem.texts.solution.is_none();
        let instance =
            numbers.instance.clone().map(|instance| Instance { values: numbers.values.clone(), ..instance });
        parts::solve(own, instance.as_ref(), &mut earlier, shows_working).map_err(|error| own.error(error))
    };
    let mut solution = one(problem, numbers)?;
    for (part, numbers) in problem.subproblems.iter().zip(&numbers.subproblems) {
        let mut solved = one(part, numbers)?;
        solution.warnings.append(&mut solved.warnings);
        solution.subproblems.push(solved);
    }
    let own = variables(problem, numbers, &solution, &solution)?;
    let parts = problem.subproblems.iter().zip(&numbers.subproblems).zip(&solution.subproblems);
    let of_parts: Vec<_> = parts
        .map(|((part, numbers), own)| variables(part, numbers, own, &solution))
        .collect::<Result<_, _>>()?;
    solution.variables = own;
    solution.subproblems.iter_mut().zip(of_parts).for_each(|(part, values)| part.variables = values);
    Ok(solution)
}

/// They come last, since a text may speak of what a later part finds.
fn variables(
    problem: &Problem,
    numbers: &Numbers,
    own: &Solution,
    whole: &Solution,
) -> Result<Vec<Formula>, Diagnostic> {
    let has_stem = !problem.is_subproblem || own.subject.as_ref().is_none_or(SolvedSubject::is_of_stem);
    let of_parts =
        whole.subproblems.iter().flat_map(|part| &part.subject).filter(|subject| subject.is_of_stem());
    let related = whole.subject.iter().chain(of_parts).filter(|_| has_stem);
    let scope = Scope::new(
        &numbers.values,
        own.subject.iter().chain(related).map(|subject| &subject.worked).collect(),
    );
    problem
        .variables
        .iter()
        .map(|variable| scope.value(variable).map_err(|error| problem.error(error)))
        .collect()
}
