//! What a question shows in place of a matrix. Each kind is one file in `problem/source/`.

use super::Facts;
use crate::algebra::{Polynomial, Vector};
use crate::language::Message;
use crate::record::{Figure, Formula, Recorder};
use std::fmt::Debug;

pub(crate) trait Source: Debug + Send + Sync {
    /// What stands below the statement.
    fn shown(&self, facts: &Facts) -> Vec<Formula>;

    /// Whether that is the matrix itself.
    fn is_matrix(&self) -> bool {
        false
    }

    /// It opens a statement that the author did not write.
    fn introduction(&self, _: &Facts) -> Option<Message> {
        None
    }

    /// The working that leads to the matrix, or to what its methods would find. It starts with a heading.
    fn set_up(&self, _: &Facts, _: &mut Recorder) {}

    /// Each irreducible factor with its eigenvectors, if they are given. No method is then run on the matrix.
    fn eigenspaces(&self) -> Option<&[(Polynomial, Vec<Vector>)]> {
        None
    }

    /// If the powers of the matrix are wanted as the terms of a sequence.
    fn sequence(&self) -> Option<Sequence> {
        None
    }

    /// What a lock file keeps of it besides the matrix. It must never change.
    fn identity(&self) -> String;
}

/// Its term k is the last component of Aᵏx₀.
pub(crate) struct Sequence {
    pub(crate) letter: &'static str,
    pub(crate) question: Message,
    /// Says how the term is read off.
    pub(crate) reading: Message,
}

/// A matrix of which a denominator has cancelled. It is still undefined where that is zero.
#[derive(Clone, Debug)]
pub(crate) struct Cancelled {
    pub(crate) as_typed: Formula,
    /// In the parameter.
    pub(crate) denominator: Polynomial,
}

#[derive(Debug)]
pub(crate) struct ShownMatrix;

impl ShownMatrix {
    /// As the question has them.
    pub(crate) fn entries(facts: &Facts) -> Formula {
        match &facts.posed.cancelled {
            Some(cancelled) => cancelled.as_typed.clone().unrounded(),
            None => Formula::empty().matrix(Figure::from(&facts.matrix).unrounded()),
        }
    }
}

impl Source for ShownMatrix {
    fn shown(&self, facts: &Facts) -> Vec<Formula> {
        vec![Formula::defining("⟦A⟧").then(ShownMatrix::entries(facts))]
    }

    fn is_matrix(&self) -> bool {
        true
    }

    fn identity(&self) -> String {
        String::new()
    }
}
