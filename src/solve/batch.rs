//! Works a sheet's problems in parallel.
//!
//! Finding the facts, writing the working and rendering it each fill the processor's cache with their own code.
//! So in a long job, short problems pass through each of those stages a few at a time.

use super::{Solution, begin, guarded, solve};
use crate::diagnostic::Error;
use crate::problem::{Instance, Problem, ProblemSet};
use crate::working::LARGEST_ORDER_IN_FULL;
use rayon::prelude::*;

/// With more, their workings would crowd the cache in turn.
const LARGEST_BATCH: usize = 5;
/// With fewer, some threads would be left idle at the end.
const BATCHES_PER_THREAD: usize = 16;

fn batch_size(problems: &[Problem], instances: &[Instance], job_size: usize) -> usize {
    let is_short = |(problem, Instance { matrix, .. }): (&Problem, &Instance)| {
        matrix.rows().max(matrix.columns()) <= LARGEST_ORDER_IN_FULL && !problem.iterates()
    };
    let largest = if problems.iter().zip(instances).all(is_short) { LARGEST_BATCH } else { 1 };
    (job_size / (BATCHES_PER_THREAD * rayon::current_num_threads())).clamp(1, largest)
}

/// Solves one variant's problems, which are some of the `job_size` that the threads share. Each solution goes
/// to `consume` with its batch, so that a caller who only renders it never holds them all.
pub(crate) fn solve_each<T: Send>(
    set: &ProblemSet,
    instances: &[Instance],
    job_size: usize,
    consume: impl Fn(usize, Solution) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let size = batch_size(&set.problems, instances, job_size);
    let batch = |(number, (problems, instances)): (usize, (&[Problem], &[Instance]))| {
        let each = || problems.iter().zip(instances);
        let begun: Vec<_> = each()
            .map(|(problem, instance)| guarded(|| begin(problem, &instance.matrix, problem.style))?)
            .collect();
        let solved = each().zip(begun).map(|((problem, instance), begun)| {
            begun
                .and_then(|begun| guarded(|| solve(problem, instance, begun))?)
                .map_err(|error| problem.error(error))
        });
        let solved: Vec<_> = solved.collect();
        (number * size..)
            .zip(solved)
            .map(|(position, solved)| solved.map(|solution| consume(position, solution)))
    };
    let batches = set.problems.par_chunks(size).zip(instances.par_chunks(size));
    let results: Vec<_> = batches.enumerate().flat_map_iter(batch).collect();
    let (mut done, mut errors) = (Vec::new(), Vec::new());
    for result in results {
        result.map_or_else(|error| errors.push(error), |value| done.push(value));
    }
    Error::unless_empty(errors).map(|()| done)
}
