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
pub(crate) use picture::{Anchor, Pen, Picture, Point, Shape};
pub use recorder::Recorder;
pub(crate) use recorder::{Page, Passage, lettered};
pub(crate) use symbol::{Piece, symbol};

use crate::algebra::{Division, Rational, Shown};
use crate::language::{Message, Words};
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
    /// Formulas in a box.
    Answer(Vec<Formula>),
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
    /// Working in which `⟦A⟧` is the matrix called `ASIDE`.
    Aside(Vec<Step>),
    /// Each cell holds formulas side by side.
    Table {
        header: Vec<Words>,
        body: Vec<Vec<Vec<Formula>>>,
    },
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

    /// A box, unless it would be empty, and a remark below it.
    pub(crate) fn conclusion(
        formulas: &[Formula],
        remark: Option<&Message>,
    ) -> impl Iterator<Item = Step> + use<> {
        let boxed = (!formulas.is_empty()).then(|| Step::Answer(formulas.to_vec()));
        boxed.into_iter().chain(remark.cloned().map(|remark| Step::Prose(remark.into())))
    }

    fn visit(&self, see: &mut impl FnMut(&Rational, Position)) {
        match self {
            Step::Heading(_) | Step::Prose(_) | Step::Check(_) | Step::Picture(_) => {}
            Step::Aside(steps) => steps.iter().for_each(|step| step.visit(see)),
            Step::Case(formula) => formula.visit(Position::Elsewhere, see),
            Step::Formulas(formulas) => formulas.iter().for_each(|f| f.visit(Position::Elsewhere, see)),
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
