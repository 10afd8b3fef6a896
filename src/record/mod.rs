//! The typed steps of a worked solution. They carry values, never markup.

pub(crate) mod expression;
mod figure;
mod formula;
pub(crate) mod json;
mod picture;
mod recorder;
mod replace;
mod symbol;

pub use figure::Figure;
pub(crate) use figure::{Cells, Fence};
pub use formula::Formula;
pub(crate) use formula::{Function, Operator, Term};
pub(crate) use picture::{Anchor, Pen, Picture, Point, Purpose, Shape};
pub use recorder::Recorder;
pub(crate) use recorder::{Page, Passage};
pub(crate) use symbol::{Piece, symbol};

use crate::algebra::{Division, Rational, Shown};
use crate::language::{Message, Voice, Words, message};
use std::borrow::Cow;

/// A LaTeX symbol, which may hold the marks of a `Notation`.
pub(crate) type Text = Cow<'static, str>;

/// Formulas side by side. Most rows have one or two, which need no memory of their own.
pub(crate) type Row = smallvec::SmallVec<[Formula; 2]>;

/// The letter of a second matrix whose eigenvectors a result needs.
pub(crate) const ASIDE: &str = "G";

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Heading(Words),
    /// Opens the working for one eigenvalue.
    Case(Formula),
    Prose(Words),
    /// Related formulas, side by side where there is room.
    Formulas(Row),
    /// What a stretch of working has come to.
    Answer(Vec<Formula>),
    /// The answer to the question, in a box: for each of its paragraphs, prose and formulas.
    Conclusion(Vec<Vec<Step>>),
    /// Prose that teaches a kind of step, and the few words that do once it is known. It is edited into `Prose`.
    Explanation(Message, Option<Message>),
    /// The numbers of the check before it. It is edited into `Formulas`.
    Evidence(Row),
    /// A statement that was computed and found true.
    Check(Words),
    /// One synthetic division for each polynomial, all of one length.
    Division {
        at: Shown,
        lines: Vec<Division>,
        /// Whatever the problem asks.
        in_decimals: bool,
    },
    Picture(Box<Picture>),
    /// Working about another matrix.
    Aside(Other, Vec<Step>),
    /// Each cell holds formulas side by side.
    Table {
        header: Vec<Words>,
        body: Vec<Vec<Vec<Formula>>>,
    },
}

/// A matrix beside the problem's own, whose working needs other letters.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) enum Other {
    /// `⟦A⟧` is called `ASIDE`.
    Matrix,
    /// A at one value of its parameter. Its eigenvalues are numbered anew, and so are called μ.
    SpecialCase,
}

impl Other {
    pub(crate) fn voice(self, voice: &Voice) -> Voice {
        match self {
            Other::Matrix => voice.about(ASIDE),
            Other::SpecialCase => voice.with_eigenvalue(r"\mu"),
        }
    }
}

/// How much a solution says.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Detail {
    /// It teaches the method.
    #[default]
    Full,
    /// The same mathematics run into lines, with few words and no checks.
    Brief,
}

/// Where a number stands.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Position {
    InMatrix,
    Elsewhere,
}

impl Step {
    pub(crate) fn division(at: Shown, lines: Vec<Division>) -> Step {
        Step::Division { at, lines, in_decimals: false }
    }

    pub(crate) fn formulas(formulas: impl IntoIterator<Item = Formula>) -> Step {
        Step::Formulas(formulas.into_iter().collect())
    }

    /// A sentence that starts with `lead` and lists the formulas, with "and" before the last.
    pub(crate) fn listing(lead: Message, formulas: impl IntoIterator<Item = Formula>) -> Vec<Step> {
        let mut formulas: Vec<Formula> = formulas.into_iter().collect();
        let last = formulas.pop().map(|last| Step::formulas([last]));
        let others = (!formulas.is_empty()).then(|| [Step::formulas(formulas), message!("and").into()]);
        [lead.into()].into_iter().chain(others.into_iter().flatten()).chain(last).collect()
    }

    fn visit(&self, see: &mut impl FnMut(&Rational, Position)) {
        match self {
            Step::Heading(_) | Step::Prose(_) | Step::Check(_) | Step::Picture(_) | Step::Explanation(..) => {
            }
            Step::Conclusion(paragraphs) => paragraphs.iter().flatten().for_each(|step| step.visit(see)),
            Step::Aside(_, steps) => steps.iter().for_each(|step| step.visit(see)),
            Step::Case(formula) => formula.visit(Position::Elsewhere, see),
            Step::Formulas(formulas) | Step::Evidence(formulas) => {
                formulas.iter().for_each(|f| f.visit(Position::Elsewhere, see))
            }
            Step::Answer(formulas) => formulas.iter().for_each(|f| f.visit(Position::Elsewhere, see)),
            Step::Table { body, .. } => {
                body.iter().flatten().flatten().for_each(|f| f.visit(Position::Elsewhere, see))
            }
            Step::Division { lines, .. } => {
                for line in lines {
                    line.cells()
                        .iter()
                        .filter_map(Shown::as_rational)
                        .for_each(|x| see(x, Position::Elsewhere));
                }
            }
        }
    }
}

impl From<Message> for Step {
    fn from(prose: Message) -> Step {
        Step::Prose(prose.into())
    }
}

/// The largest numerator or denominator written down in these steps, or in their matrices alone.
pub(crate) fn largest_number<'a>(steps: impl IntoIterator<Item = &'a Step>, matrices_only: bool) -> Rational {
    let mut largest = Rational::ZERO;
    for step in steps {
        step.visit(&mut |value, place| {
            if place == Position::InMatrix || !matrices_only {
                largest = value.height().max(largest.clone());
            }
        });
    }
    largest
}

/// In LaTeX, for a symbol or a sentence.
pub(crate) fn latex(value: &Rational) -> String {
    let sign = if value.is_negative() { "-" } else { "" };
    if value.is_integer() {
        value.to_string()
    } else {
        format!(r"{sign}\frac{{{}}}{{{}}}", value.numerator().abs(), value.denominator())
    }
}
