//! A result as values. The summary, the key, the marking table and the record are all made from these.

use super::Recorded;
use crate::algebra::{Chain, Matrix, Polynomial, Vector};
use crate::language::Message;
use crate::record::{Formula, Step, Text};
use crate::working::Side;

#[derive(Debug)]
pub(crate) struct Answer {
    /// Its key in the record, unless it is left out there. Options that change the answer must change the key.
    pub(crate) key: Option<Text>,
    pub(crate) value: Value,
    /// The place of its result among those that are asked for.
    pub(crate) asked: Option<usize>,
}

/// An answer in each of the forms that it is wanted in.
#[derive(Debug)]
pub(crate) struct StatedAnswer {
    /// A paragraph of the box: sentences, with formulas in them.
    pub(crate) statement: Vec<Step>,
    /// For the marking table: plain words, and then formulas.
    pub(crate) brief: (Option<Message>, Vec<Formula>),
    pub(crate) entry: Recorded,
}

/// A `Text` is the value's symbol. The outer lists of bases and chains have one item for each factor.
#[derive(Debug)]
pub(crate) enum Value {
    /// Its factors, with their powers.
    Polynomial(Text, Vec<(Polynomial, usize)>),
    Matrix(Text, Matrix),
    /// The columns of P, in A = P J P⁻¹. The symbol is that of J.
    Chains(&'static str, Vec<Vec<Chain>>),
    /// A matrix that does not exist, and why, in a sentence and in a word.
    Absent(Text, Message, Message),
    /// Only the record has it.
    Truth(bool),
    /// The eigenvalues, which the facts hold.
    Spectrum,
    Bases(Side, Vec<Vec<Vector>>),
    /// Its key is in the record's `results`.
    Stated(StatedAnswer),
}

impl StatedAnswer {
    /// That there is no such thing, and why.
    pub(super) fn none(why: Message, in_brief: Message) -> StatedAnswer {
        StatedAnswer {
            statement: vec![why.into()],
            brief: (Some(in_brief), Vec::new()),
            entry: Recorded::Null,
        }
    }

    /// As all that its result has found.
    pub(super) fn alone(self, name: &'static str) -> Vec<Answer> {
        vec![Value::Stated(self).under(name)]
    }
}

impl Value {
    pub(crate) fn under(self, key: impl Into<Text>) -> Answer {
        Answer { key: Some(key.into()), value: self, asked: None }
    }

    /// One for each factor, if they are among these answers.
    pub(crate) fn right_bases(answers: &[Answer]) -> Option<&[Vec<Vector>]> {
        answers.iter().find_map(|answer| match &answer.value {
            Value::Bases(Side::Right, bases) => Some(&bases[..]),
            _ => None,
        })
    }

    /// Answers are listed by kind, in this order.
    pub(crate) fn rank(&self) -> usize {
        match self {
            Value::Spectrum => 0,
            Value::Bases(..) => 1,
            Value::Polynomial(..) => 2,
            Value::Matrix(..) | Value::Absent(..) => 3,
            Value::Chains(..) => 4,
            Value::Truth(_) | Value::Stated(_) => 5,
        }
    }
}
