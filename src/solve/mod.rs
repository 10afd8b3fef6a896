//! Works a problem's parts, and verifies all of it.

mod aside;
mod comparison;
mod earlier;
mod editing;
mod facts;
mod fingerprint;
mod given;
pub(crate) mod handout;
pub(crate) mod judged;
mod matrices;
mod over_reals;
mod panics;
mod parametric;
mod parts;
mod plan;
mod question;
mod record;
mod results;
mod run;
mod solution;
mod subproblems;
mod summary;
mod variables;
mod worked;
mod working_size;

pub(crate) use crate::result::Sentence;
pub(crate) use crate::result::form::{Item, QuizPart, Slot};
pub(crate) use comparison::Comparison;
pub(crate) use matrices::{Draw, draw_matrices};
pub(crate) use panics::{guarded, is_guarded};
pub(crate) use question::Paragraph;
pub(crate) use record::Record;
pub(crate) use solution::{Body, Section, Solution, SolvedSubject};

use crate::diagnostic::{Diagnostic, Error, MOST_SHOWN};
use crate::problem::{Numbers, Problem, ProblemSet};
use crate::threads;

/// Solves one variant's problems in parallel. Each solution goes to `consume` at once, so that a caller who only
/// renders it never holds them all.
pub(crate) fn solve_each<T: Send>(
    set: &ProblemSet,
    numbers: &[Numbers],
    consume: impl Fn(usize, Solution) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let work = |position: usize, problem: &Problem| {
        guarded(|| {
            subproblems::solve(problem, &numbers[position]).map(|solution| consume(position, solution))
        })
        .map_err(|error| problem.error(error))?
    };
    let (mut done, mut errors) = (Vec::new(), Vec::new());
    for outcome in threads::map(&set.problems, work) {
        outcome.map_or_else(|error| errors.push(error), |value| done.push(value));
    }
    Error::unless_empty(errors).map(|()| done)
}

/// Of each problem, those of the first variant that has any.
pub(crate) fn first_warnings<T>(class: &[Vec<T>], of: impl Fn(&T) -> &[Diagnostic]) -> Vec<Diagnostic> {
    let first = |position: usize| class.iter().map(|sheet| of(&sheet[position])).find(|own| !own.is_empty());
    (0..class.first().map_or(0, Vec::len)).filter_map(first).flatten().take(MOST_SHOWN).cloned().collect()
}
