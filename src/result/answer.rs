//! A result as values. The summary, the key, the marking table and the record are all made from these.

use crate::algebra::{Chain, Matrix, Polynomial, Vector};
use crate::language::Message;
use crate::record::Text;
use crate::working::Side;

#[derive(Debug)]
pub(crate) struct Answer {
    /// Its key in the record, unless it is left out there. Options that change the answer must change the key.
    pub(crate) key: Option<Text>,
    pub(crate) value: Value,
}

/// A `Text` is the value's symbol. The outer lists of bases and chains have one item for each factor.
#[derive(Debug)]
pub(crate) enum Value {
    /// Its factors, with their powers.
    Polynomial(Text, Vec<(Polynomial, usize)>),
    Matrix(Text, Matrix),
    /// The columns of P, in A = P J P⁻¹. The symbol is that of J.
    Chains(&'static str, Vec<Vec<Chain>>),
    /// Why there is no such thing.
    Absent(Message),
    /// With the sentence that says so.
    Truth(bool, Message),
    /// The eigenvalues, which the facts hold.
    Spectrum,
    Bases(Side, Vec<Vec<Vector>>),
}

impl Value {
    pub(crate) fn under(self, key: impl Into<Text>) -> Answer {
        Answer { key: Some(key.into()), value: self }
    }

    /// Answers are listed by kind, in this order.
    pub(crate) fn rank(&self) -> usize {
        match self {
            Value::Spectrum => 0,
            Value::Bases(..) => 1,
            Value::Polynomial(..) => 2,
            Value::Matrix(..) | Value::Absent(_) => 3,
            Value::Chains(..) => 4,
            Value::Truth(..) => 5,
        }
    }
}
