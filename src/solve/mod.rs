//! Runs a problem's methods, derives what they leave, and verifies all of it.

mod derived;
mod matrices;
mod run;
mod summary;
mod working_size;

pub(crate) use matrices::{Draw, draw_matrices};
pub(crate) use run::is_inside_method;

use crate::algebra::{Chain, Matrix, Polynomial, Spectrum, Vector};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{Problem, ProblemSet};
use crate::record::Step;
use crate::working::{Facts, Find, Findings, Side};
use rayon::prelude::*;

/// One problem, worked and verified.
#[derive(Debug)]
pub(crate) struct Solution {
    pub(crate) facts: Facts,
    /// One for each requested method.
    pub(crate) workings: Vec<Working>,
    /// The working for results that no method has its own route to.
    pub(crate) derived: Vec<Step>,
    pub(crate) results: Results,
    /// The final results alone.
    pub(crate) summary: Vec<Step>,
}

#[derive(Debug)]
pub(crate) struct Working {
    pub(crate) steps: Vec<Step>,
    pub(crate) findings: Findings,
}

/// Each list has one item for each factor, or is empty if it is not wanted.
#[derive(Debug, Default)]
pub(crate) struct Results {
    right: Vec<Vec<Vector>>,
    left: Vec<Vec<Vector>>,
    pub(crate) chains: Vec<Vec<Chain>>,
    pub(crate) inverse: Option<Matrix>,
    pub(crate) minimal_polynomial: Option<Polynomial>,
}

impl Results {
    pub(crate) fn bases(&self, side: Side) -> &[Vec<Vector>] {
        if side == Side::Left { &self.left } else { &self.right }
    }
}

pub(crate) fn solve(problem: &Problem, matrix: &Matrix) -> Result<Solution, Diagnostic> {
    let facts = facts(problem, matrix)?;
    let workings = run::methods(problem, &facts).collect::<Result<Vec<_>, _>>()?;
    let (results, derived) = derived::results(&facts, &workings)
        .map_err(|why| run::failure("the derivation of the results", &why))?;
    let summary = summary::steps(&facts, &results);
    Ok(Solution { facts, workings, derived, results, summary })
}

fn facts(problem: &Problem, matrix: &Matrix) -> Result<Facts, Diagnostic> {
    let mut facts = Facts {
        matrix: matrix.clone(),
        polynomial: matrix.berkowitz(),
        spectrum: Spectrum::default(),
        find: problem.find.clone(),
        scale: problem.scale,
        decimals: problem.style.decimals,
    };
    if facts.wants(Find::Eigenvalues) {
        facts.spectrum = Spectrum::new(matrix, &facts.polynomial, problem.style.digits).map_err(|limit| {
            Diagnostic::new(format!("the characteristic polynomial is past our limits: {}", limit.0))
                .help("ask for the polynomial alone with `find: []`")
        })?;
    }
    Ok(facts)
}

/// Solves one variant's problems in parallel. Each solution goes straight to `consume`, so that
/// a caller who only renders it never holds them all.
pub(crate) fn solve_each<T: Send>(
    set: &ProblemSet,
    matrices: &[Matrix],
    consume: impl Fn(usize, Solution) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let one = |(position, (problem, matrix)): (usize, (&Problem, &Matrix))| {
        solve(problem, matrix)
            .map(|solution| consume(position, solution))
            .map_err(|error| problem.error(error))
    };
    let results: Vec<_> = set.problems.par_iter().zip(matrices).enumerate().map(one).collect();
    let (mut done, mut errors) = (Vec::new(), Vec::new());
    for result in results {
        result.map_or_else(|error| errors.push(error), |value| done.push(value));
    }
    Error::unless_empty(errors).map(|()| done)
}
