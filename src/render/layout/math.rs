//! Mathematics as every format's writer receives it, and its rough size.

use super::symbol::{Symbol, latex_width};
use super::{Arena, Digits};
use crate::record::{Fence, Function};
use std::borrow::Cow;

/// Its parts lie in an `Arena`, so it costs nothing to drop.
#[derive(Clone, Copy)]
pub(in crate::render) enum Math<'a> {
    /// What the layout itself writes in LaTeX. The format converts it, and a symbol too.
    Latex(&'a str),
    Symbol(&'a Symbol),
    Digits(Digits<'a>),
    /// A binary operator or a relation.
    Operator(char),
    /// A minus sign with nothing before it.
    Negation,
    Row(&'a [Math<'a>]),
    Fraction(&'a [Math<'a>; 2]),
    Root(&'a Math<'a>),
    Power(&'a Math<'a>, i64),
    /// A base, and an exponent that is no plain integer.
    Raised(&'a [Math<'a>; 2]),
    Brackets(&'a Math<'a>),
    /// One of a pair that may end up on different lines.
    Bracket(char),
    Grid(&'a Grid<'a>),
    /// A function's name, and its argument with any brackets.
    Call(Function, &'a Math<'a>),
    /// Small lines over `→` or `=`.
    Over(&'a [Math<'a>], char),
}

pub(in crate::render) struct Grid<'a> {
    pub(in crate::render) columns: usize,
    pub(in crate::render) entries: GridEntries<'a>,
    pub(in crate::render) check_column: GridEntries<'a>,
    pub(in crate::render) fence: Fence,
    /// A position in `entries`.
    pub(in crate::render) pivot: Option<usize>,
    pub(in crate::render) row_rules: &'a [usize],
    pub(in crate::render) column_rules: &'a [usize],
    /// Expressions are centred; numbers stand on the right.
    pub(in crate::render) centred: bool,
    /// Whether the rows need room for fractions.
    pub(in crate::render) tall: bool,
    /// Whether the columns need a larger gap, as an entry has two terms.
    pub(in crate::render) wide: bool,
}

/// Row by row.
#[derive(Clone, Copy)]
pub(in crate::render) enum GridEntries<'a> {
    /// Most are these, which need no laying out.
    Integers(&'a [i64]),
    Cells(&'a [Cell<'a>]),
}

impl<'a> GridEntries<'a> {
    pub(in crate::render) fn len(&self) -> usize {
        match self {
            GridEntries::Integers(words) => words.len(),
            GridEntries::Cells(cells) => cells.len(),
        }
    }

    pub(in crate::render) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(in crate::render) fn cells(&self) -> Cow<'a, [Cell<'a>]> {
        match *self {
            GridEntries::Integers(words) => words.iter().map(|&word| Math::whole(word).into()).collect(),
            GridEntries::Cells(cells) => cells.into(),
        }
    }

    /// Those that are more than digits.
    pub(super) fn compounds(&self) -> impl Iterator<Item = &Math<'a>> {
        let cells = if let GridEntries::Cells(cells) = self { *cells } else { &[] };
        cells.iter().map(|cell| &cell.math).filter(|math| !matches!(math, Math::Digits(_)))
    }

    fn column_width(&self, j: usize, columns: usize) -> f32 {
        let words = match self {
            GridEntries::Integers(words) => words,
            GridEntries::Cells(cells) => return column_width(cells, j, columns),
        };
        let (mut least, mut greatest, mut k) = (0, 0, j);
        while let Some(&word) = words.get(k) {
            (least, greatest, k) = (word.min(least), word.max(greatest), k + columns);
        }
        larger(digits_width(&Digits::whole(least)), digits_width(&Digits::whole(greatest)))
    }
}

#[derive(Clone, Copy)]
pub(in crate::render) struct Cell<'a> {
    pub(in crate::render) math: Math<'a>,
    pub(in crate::render) padding: Padding,
}

/// The blank after a number that brings its point under the others.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::render) struct Padding {
    pub(in crate::render) point: bool,
    pub(in crate::render) digits: u8,
}

impl Padding {
    pub(in crate::render) fn ems(self) -> f32 {
        f32::from(self.digits) * 0.5 + [0.0, 0.278][usize::from(self.point)]
    }
}

impl<'a> From<Math<'a>> for Cell<'a> {
    fn from(math: Math<'a>) -> Cell<'a> {
        Cell { math, padding: Padding::default() }
    }
}

impl Cell<'_> {
    pub(super) fn blank() -> Self {
        Math::Row(&[]).into()
    }

    pub(in crate::render) fn is_blank(&self) -> bool {
        matches!(self.math, Math::Row([]))
    }
}

/// Beyond this many places, padding would only push the columns apart.
const MOST_PADDING: usize = 60;

pub(super) fn align_points(cells: &mut [Cell], columns: usize) {
    for j in 0..columns {
        let longest = cells[j..].iter().step_by(columns).try_fold(0, |longest, cell| match &cell.math {
            Math::Digits(digits) => Some(digits.tail().max(longest)),
            _ => cell.is_blank().then_some(longest),
        });
        let Some(longest @ 1..=MOST_PADDING) = longest else { continue };
        for cell in cells[j..].iter_mut().step_by(columns) {
            if let Math::Digits(digits) = &cell.math {
                let tail = digits.tail();
                cell.padding = Padding { point: tail == 0, digits: (longest - tail.max(1)) as u8 };
            }
        }
    }
}

pub(super) fn column_width(cells: &[Cell], j: usize, columns: usize) -> f32 {
    let (mut widest, mut k) = (0.0, j);
    while let Some(cell) = cells.get(k) {
        (widest, k) = (larger(cell.math.width() + cell.padding.ems(), widest), k + columns);
    }
    widest
}

/// Quicker than `max`, which minds what is not a number.
fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

#[inline]
fn digits_width(digits: &Digits) -> f32 {
    digits.length() as u32 as f32 * 0.5 + [0.0, 0.28][usize::from(digits.is_negative)]
}

impl<'a> Math<'a> {
    pub(super) fn whole(value: i64) -> Math<'a> {
        Math::Digits(Digits::whole(value))
    }

    pub(super) fn row(parts: &[Math<'a>], arena: &'a Arena) -> Math<'a> {
        Math::Row(arena.alloc_slice_copy(parts))
    }

    pub(super) fn bracketed(self, arena: &'a Arena) -> Math<'a> {
        Math::Brackets(arena.alloc(self))
    }

    /// In ems. It only chooses line breaks; each format still scrolls or shrinks what turns out too wide.
    #[inline]
    pub(in crate::render) fn width(&self) -> f32 {
        match self {
            Math::Digits(digits) => digits_width(digits),
            Math::Symbol(symbol) => symbol.width,
            Math::Operator(operator) => [1.3, 0.75][usize::from(*operator == '·')],
            _ => self.compound_width(),
        }
    }

    fn compound_width(&self) -> f32 {
        match self {
            Math::Latex(latex) => latex_width(latex),
            Math::Digits(_) | Math::Symbol(_) | Math::Operator(_) => self.width(),
            Math::Negation => 0.78,
            Math::Row(parts) => parts.iter().map(Math::width).sum(),
            Math::Fraction(parts) => parts[0].width().max(parts[1].width()) + 0.3,
            Math::Root(inner) | Math::Brackets(inner) => inner.width() + 0.95,
            Math::Power(base, exponent) => base.width() + if (0..10).contains(exponent) { 0.45 } else { 1.1 },
            Math::Bracket(_) => 0.4,
            Math::Raised(parts) => parts[0].width() + 0.6 * parts[1].width(),
            Math::Call(function, argument) => 0.5 * function.printed().len() as f32 + argument.width(),
            Math::Over(lines, _) => 0.62 * lines.iter().map(Math::width).fold(0.0, f32::max) + 1.2,
            Math::Grid(grid) => {
                let gap = if grid.wide { 2.0 } else { 1.0 };
                let width: f32 =
                    (0..grid.columns).map(|j| grid.entries.column_width(j, grid.columns) + gap).sum();
                match grid.check_column {
                    sums if sums.is_empty() => width + 1.5,
                    sums => width + (sums.column_width(0, 1) + 0.6 + gap) + 1.5,
                }
            }
        }
    }

    pub(super) fn raised(self, power: usize, arena: &'a Arena) -> Self {
        if power == 1 { self } else { Math::Power(arena.alloc(self), power as i64) }
    }

    pub(super) fn starts_with_digit(&self) -> bool {
        match self {
            Math::Digits(_) | Math::Fraction(_) => true,
            Math::Raised(parts) => parts[0].starts_with_digit(),
            _ => false,
        }
    }

    pub(super) fn has_two_terms(&self) -> bool {
        matches!(self, Math::Row(parts) if parts.iter().any(|part| matches!(part, Math::Operator('+' | '−')) || part.has_two_terms()))
    }

    /// In lines of text.
    #[inline]
    pub(in crate::render) fn height(&self) -> f32 {
        if matches!(self, Math::Digits(_) | Math::Operator(_) | Math::Symbol(_) | Math::Latex(_)) {
            1.0
        } else {
            self.compound_height()
        }
    }

    fn compound_height(&self) -> f32 {
        match self {
            Math::Row(parts) => parts.iter().map(Math::height).fold(1.0, larger),
            Math::Fraction(_) => 2.0,
            Math::Raised(parts) => parts[0].height(),
            Math::Over(lines, _) => 1.0 + 0.8 * lines.len() as f32,
            Math::Root(inner) | Math::Brackets(inner) | Math::Power(inner, _) | Math::Call(_, inner) => {
                inner.height()
            }
            Math::Grid(grid) => {
                (grid.entries.len() / grid.columns) as f32 * if grid.tall { 1.4 } else { 1.0 }
            }
            _ => 1.0,
        }
    }
}
