//! What is found of one answer.

use crate::language::{Message, message};

/// Why the teacher must look at an answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Review {
    Unread,
    PastLimits,
    Date,
    /// It is not right as it was read, but it can be read in another way.
    Ambiguous,
    ForTeacher,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Mistake {
    DiagonalEntries,
    SignsReversed,
    LeftEigenvector,
    ZeroVector,
    Dependent,
    OtherOrder,
    Transposed,
    NotOrthonormal,
    WrongScale,
    NotProbabilities,
    Incomplete,
    TooFewPlaces,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Standing {
    #[default]
    AsTyped,
    /// It is right to the decimals that it has.
    Rounded,
    /// It follows rightly from an earlier slip.
    FollowsOn,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Judgement {
    /// From 0 to 1.
    pub(crate) share: f64,
    pub(crate) standing: Standing,
    pub(crate) mistakes: Vec<Mistake>,
    /// What else the student is told.
    pub(crate) remarks: Vec<Message>,
}

impl Judgement {
    pub(crate) fn of(is_right: bool) -> Judgement {
        Judgement::part(is_right.into(), 1)
    }

    pub(crate) fn part(right: usize, all: usize) -> Judgement {
        Judgement { share: right as f64 / all.max(1) as f64, ..Judgement::default() }
    }

    pub(crate) fn following_on() -> Judgement {
        Judgement { standing: Standing::FollowsOn, ..Judgement::of(true) }
    }

    pub(crate) fn is_right(&self) -> bool {
        self.share == 1.0
    }

    pub(crate) fn with(mut self, mistake: impl Into<Option<Mistake>>) -> Judgement {
        self.mistakes.extend(mistake.into().filter(|mistake| !self.mistakes.contains(mistake)));
        self
    }

    pub(crate) fn saying(mut self, remark: impl Into<Option<Message>>) -> Judgement {
        self.remarks.extend(remark.into());
        self
    }

    pub(crate) fn verdict(&self) -> Message {
        match self.standing {
            Standing::FollowsOn => message!("marked-follows-on"),
            Standing::Rounded if self.is_right() => message!("marked-rounded"),
            _ if self.is_right() => message!("marked-right"),
            _ if self.share > 0.0 => message!("marked-partly"),
            _ => message!("marked-wrong"),
        }
    }
}

impl Review {
    /// A few words for the table of marks.
    pub(crate) fn reason(self) -> Message {
        match self {
            Review::Unread => message!("review-unread"),
            Review::PastLimits => message!("review-too-long"),
            Review::Date => message!("review-date"),
            Review::Ambiguous => message!("review-ambiguous"),
            Review::ForTeacher => message!("review-by-hand"),
        }
    }
}

impl Mistake {
    /// What the student is told, and its name in the closing lines.
    pub(crate) fn words(self) -> (Message, &'static str) {
        match self {
            Mistake::DiagonalEntries => {
                (message!("mistake-diagonal"), "diagonal entries taken for eigenvalues")
            }
            Mistake::SignsReversed => (message!("mistake-signs"), "all signs reversed"),
            Mistake::LeftEigenvector => (message!("mistake-left"), "an eigenvector of the transpose"),
            Mistake::ZeroVector => (message!("mistake-zero"), "the zero vector"),
            Mistake::Dependent => (message!("mistake-dependent"), "linearly dependent vectors"),
            Mistake::OtherOrder => {
                (message!("mistake-order"), "columns in another order than the eigenvalues")
            }
            Mistake::Transposed => (message!("mistake-transposed"), "rows and columns exchanged"),
            Mistake::NotOrthonormal => {
                (message!("mistake-not-orthonormal"), "columns that are not orthonormal")
            }
            Mistake::WrongScale => (message!("mistake-scale"), "a wrong constant factor"),
            Mistake::NotProbabilities => {
                (message!("mistake-not-probabilities"), "a steady state that does not add up to 1")
            }
            Mistake::Incomplete => (message!("mistake-incomplete"), "an incomplete answer"),
            Mistake::TooFewPlaces => (message!("mistake-places"), "too few decimal places"),
        }
    }
}
