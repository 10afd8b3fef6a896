//! What a method hands back.

use super::facts::Side;
use super::iteration::Iterations;
use crate::algebra::tally::Tally;
use crate::algebra::{Chain, Matrix, Polynomial, Shown, Vector};
use std::ops::Range;

/// The results of one method, from [`Task::conclude`](crate::Task::conclude) or [`Task::iterate`](crate::Task::iterate).
/// All are verified before anything is printed.
#[derive(Debug)]
pub struct Findings {
    pub(crate) polynomial: Polynomial,
    /// The number of factors in which the working has left it.
    pub(crate) pieces: usize,
    /// The arithmetic and the number of steps that the polynomial took.
    pub(crate) tally: Tally,
    pub(crate) steps_to_polynomial: usize,
    /// The steps that were written for the method, and not by it.
    pub(crate) lent_steps: Vec<Range<usize>>,
    pub(crate) vectors: Vec<Eigenvector>,
    /// One list for each factor, or none.
    pub(crate) chains: Vec<Vec<Chain>>,
    pub(crate) inverse: Option<Matrix>,
    pub(crate) minimal_polynomial: Option<Polynomial>,
    /// An iterative method has these alone. The polynomial then only tells which matrix they belong to.
    pub(crate) iterations: Option<Iterations>,
}

/// A verified eigenvector.
#[derive(Debug)]
pub(crate) struct Eigenvector {
    /// A position in the spectrum.
    pub(crate) factor: usize,
    pub(crate) side: Side,
    pub(crate) vector: Vector,
    /// As the working has shown it, with the number of each eigenvalue.
    pub(crate) shown: Vec<(usize, Vec<Shown>)>,
}

impl Findings {
    pub(crate) fn vectors_of(&self, factor: usize, side: Side) -> impl Iterator<Item = &Vector> {
        self.vectors
            .iter()
            .filter(move |found| (found.factor, found.side) == (factor, side))
            .map(|found| &found.vector)
    }
}
