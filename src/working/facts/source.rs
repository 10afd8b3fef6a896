//! What a question shows in place of a matrix. Each kind is one file in `problem/source/`.

use super::Facts;
use crate::algebra::{Polynomial, Vector};
use crate::algebra::{Scalar, Shown};
use crate::expression::Expansion;
use crate::language::Message;
use crate::language::QuestionLetters;
use crate::record::{Figure, Formula, Recorder};
use std::fmt::Debug;

pub(crate) trait Source: Debug + Send + Sync {
    /// What stands below the statement.
    fn shown(&self, facts: &Facts) -> Vec<Formula>;

    /// Whether it is worked by cofactors, as a textbook would, where no method is chosen.
    fn is_of_first_course(&self) -> bool {
        false
    }

    /// Whether what is shown is the matrix itself.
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

    fn letters(&self) -> QuestionLetters {
        QuestionLetters::default()
    }

    /// The terms in which it puts the question, and wants the answer.
    fn setting(&self) -> Setting<'_> {
        Setting::Matrix
    }

    /// The vector that it gives to a result as `initial`.
    fn initial(&self) -> Option<&[Scalar]> {
        None
    }

    /// For a map of polynomials or matrices: the one with these coordinates, under a name with this subscript.
    fn element(&self, _: &str, _: &[Shown]) -> Option<Formula> {
        None
    }

    /// What a lock file keeps of it besides the matrix. It must never change.
    fn identity(&self) -> String;

    /// The part of that which belongs to what is asked, and not to a student's numbers.
    fn kind(&self) -> String {
        self.identity()
    }
}

/// Letters are symbols, with their marks.
#[derive(Clone, Copy)]
pub(crate) enum Setting<'a> {
    Matrix,
    /// The terms aₖ are the last components of its states.
    Sequence(&'a Sequence),
    /// x′ = Ax + f(t), with a component of f for each unknown.
    System {
        unknowns: &'a [String],
        forcing: &'a [Expansion],
    },
    Form {
        variables: &'a [String],
    },
    Map {
        name: &'a str,
        elements: Elements<'a>,
    },
    /// There is no matrix.
    Polynomials {
        characteristic: Option<&'a Polynomial>,
        minimal: Option<&'a Polynomial>,
        order: usize,
    },
}

/// What a map acts on.
#[derive(Clone, Copy)]
pub(crate) enum Elements<'a> {
    Tuples,
    Polynomials { variable: &'a str },
    Matrices,
}

#[derive(Debug)]
pub(crate) struct Sequence {
    /// The index of its first term.
    pub(crate) from: usize,
    pub(crate) forcing: Expansion,
}

impl dyn Source + '_ {
    pub(crate) fn sequence(&self) -> Option<&Sequence> {
        if let Setting::Sequence(sequence) = self.setting() { Some(sequence) } else { None }
    }

    pub(crate) fn has_matrix(&self) -> bool {
        !matches!(self.setting(), Setting::Polynomials { .. })
    }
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
