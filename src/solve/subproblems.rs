//! Solves a problem, and then each part that its author lists.

use super::earlier::Earlier;
use super::parts;
use super::solution::Solution;
use crate::diagnostic::Diagnostic;
use crate::problem::{Numbers, Problem};

pub(super) fn solve(problem: &Problem, numbers: &Numbers) -> Result<Solution, Diagnostic> {
    let mut earlier = Earlier::default();
    let mut one = |own: &Problem, numbers: &Numbers| {
        let shows_working = own.texts.solution.is_none() && problem.texts.solution.is_none();
        parts::solve(own, numbers.instance.as_ref(), &mut earlier, shows_working)
            .map_err(|error| own.error(error))
    };
    let mut solution = one(problem, numbers)?;
    for (part, numbers) in problem.subproblems.iter().zip(&numbers.subproblems) {
        let mut solved = one(part, numbers)?;
        solution.warnings.append(&mut solved.warnings);
        solution.subproblems.push(solved);
    }
    Ok(solution)
}
