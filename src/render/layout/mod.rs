//! Decides once, for every format, how values are written: signs, brackets, rounding, alignment and line breaks.

mod arena;
mod digits;
mod drawing;
mod formula;
mod general;
mod line;
mod long_numbers;
mod math;
mod numbers;
mod packing;
mod running;
mod symbol;

pub(super) use arena::Arena;
pub(super) use digits::Digits;
pub(super) use drawing::Drawing;
pub(super) use formula::as_text;
pub(super) use line::{Chunk, Line};
pub(super) use math::{Cell, Grid, GridEntries, Math, Padding};
pub(super) use packing::{Row, batches, pack};
pub(super) use running::{Manner, Piece, each_block};

use crate::algebra::{Division, NumberStyle, Shown};
use crate::language::{Message, Phrase, Voice, message};
use crate::problem::Problem;
use crate::record::{Formula, Step};
use std::ops::Range;

type Parts<'a> = bumpalo::collections::Vec<'a, Math<'a>>;

/// How values are to be written, and where what is made of them is kept.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub(super) style: NumberStyle,
    pub(super) voice: &'a Voice,
    pub(super) arena: &'a Arena,
    symbols: &'a arena::Symbols,
}

impl<'a> Setting<'a> {
    pub(super) fn of(problem: &'a Problem, arena: &'a Arena) -> Setting<'a> {
        Setting::new(problem.style, &problem.voice, arena)
    }

    fn new(style: NumberStyle, voice: &'a Voice, arena: &'a Arena) -> Setting<'a> {
        Setting { style, voice, arena, symbols: arena.symbols(voice) }
    }

    fn symbol(&self, latex: &str) -> Math<'a> {
        Math::Symbol(self.looked_up(latex))
    }

    fn looked_up(&self, latex: &str) -> &'a symbol::Symbol {
        self.symbols.get(latex).unwrap_or_else(|| self.arena.add_symbol(self.voice, latex))
    }
}

pub(super) enum Block<'a> {
    Heading(Phrase),
    Case(Line<'a>),
    /// `leads` says that working follows, from which a page break must not part it.
    Prose {
        markdown: Phrase,
        leads: bool,
    },
    /// With the word that introduces it.
    Check {
        markdown: Phrase,
        leads: bool,
    },
    Formulas {
        lines: &'a [Line<'a>],
        boxed: bool,
    },
    /// Words and formulas that run on, in one paragraph or in a box of several.
    Running {
        paragraphs: Vec<Vec<Piece<'a>>>,
        boxed: bool,
        leads: bool,
    },
    Division(DivisionTable<'a>),
    Picture(Drawing<'a>),
    Table {
        header: Vec<Phrase>,
        body: &'a [&'a [&'a [Line<'a>]]],
    },
}

/// Synthetic divisions, one under another with their columns aligned.
pub(super) struct DivisionTable<'a> {
    /// `λ = value`
    pub(super) divisor: Line<'a>,
    pub(super) rounded: bool,
    /// Whether the line before it names the divisor.
    follows_case: bool,
    pub(super) columns: usize,
    /// For each polynomial: its coefficients, then products and sums in turn.
    pub(super) rows_each: usize,
    /// Row by row.
    pub(super) cells: &'a [Cell<'a>],
    /// The name of each polynomial, if there are several.
    pub(super) labels: &'a [Cell<'a>],
}

impl<'a> Block<'a> {
    /// `None` for what has steps of its own.
    fn new(step: &'a Step, next: Option<&Step>, setting: Setting<'a>) -> Option<Block<'a>> {
        let Setting { style, voice, arena, .. } = setting;
        let lines = |formulas: &'a [Formula]| {
            &*arena.alloc_slice_fill_iter(formulas.iter().map(|formula| Line::new(formula, setting)))
        };
        let leads = is_led_to(next);
        Some(match step {
            Step::Aside(..) | Step::Conclusion(_) => return None,
            Step::Explanation(text, _) => Block::Prose { markdown: voice.worded(text), leads },
            Step::Heading(text) => Block::Heading(voice.words(text)),
            Step::Case(formula) => Block::Case(Line::new(formula, setting)),
            Step::Prose(text) => Block::Prose { markdown: voice.words(text), leads },
            Step::Check(text) => {
                Block::Check { markdown: voice.worded(&message!("check", statement = text.clone())), leads }
            }
            Step::Formulas(formulas) | Step::Evidence(formulas) => {
                Block::Formulas { lines: lines(formulas), boxed: false }
            }
            Step::Answer(formulas) => Block::Formulas { lines: lines(formulas), boxed: false },
            Step::Division { at, lines, in_decimals } => {
                let style = NumberStyle {
                    decimals: style.decimals || *in_decimals,
                    keeps_short_fractions: style.keeps_short_fractions && !*in_decimals,
                    ..style
                };
                Block::Division(DivisionTable::new(at, lines, Setting { style, ..setting }))
            }
            Step::Picture(picture) => Block::Picture(Drawing::new(picture, setting)),
            Step::Table { header, body } => Block::Table {
                header: header.iter().map(|title| voice.words(title)).collect(),
                body: arena.alloc_slice_fill_iter(
                    body.iter().map(|row| &*arena.alloc_slice_fill_iter(row.iter().map(|cell| lines(cell)))),
                ),
            },
        })
    }
}

impl<'a> DivisionTable<'a> {
    fn new(at: &Shown, lines: &[Division], setting: Setting<'a>) -> DivisionTable<'a> {
        let (columns, rows_each) = (lines[0].coefficients().len(), 1 + 2 * lines[0].passes().count());
        let mut writer = numbers::Writer::new(setting);
        let cells = setting.arena.alloc_slice_fill_with(columns * rows_each * lines.len(), |_| Cell::blank());
        for (line, cells) in lines.iter().zip(cells.chunks_mut(columns * rows_each)) {
            let mut numbers = line.cells();
            // A row of products is indented, and each division is one column shorter.
            for (k, row) in cells.chunks_mut(columns).enumerate() {
                let row = &mut row[k % 2..columns - k.saturating_sub(1) / 2];
                for (number, cell) in numbers.split_off(..row.len()).unwrap_or_default().iter().zip(row) {
                    writer.put(&mut cell.math, number);
                }
            }
        }
        if writer.may_have_points() {
            math::align_points(cells, columns);
        }
        let label =
            |i: usize| Cell { math: setting.symbol(&format!("u_{{{}}}{{:}}", i + 1)), ..Cell::blank() };
        DivisionTable {
            labels: setting.arena.alloc_slice_fill_with(if lines.len() > 1 { lines.len() } else { 0 }, label),
            divisor: Line::value_of("⟦λ⟧", at, setting),
            rounded: writer.rounded,
            follows_case: false,
            columns,
            rows_each,
            cells,
        }
    }

    /// The rows of each polynomial. A rule goes above rows 2, 4, ….
    pub(super) fn components(&self) -> impl Iterator<Item = std::slice::Chunks<'_, Cell<'a>>> {
        self.cells.chunks(self.columns * self.rows_each).map(|component| component.chunks(self.columns))
    }

    pub(super) fn is_sum_row(row: usize) -> bool {
        row > 0 && row.is_multiple_of(2)
    }

    /// The sentence before the table. Its argument `divisor` is left to the format.
    pub(super) fn lead(&self) -> Message {
        match (self.rounded, self.follows_case) {
            (true, _) => message!("division-lead-rounded"),
            (false, true) => message!("division-lead-after-case"),
            (false, false) => message!("division-lead"),
        }
    }

    /// In ems, with the gap before each.
    pub(super) fn column_widths(&self) -> Vec<f32> {
        (0..self.columns).map(|j| math::column_width(self.cells, j, self.columns) + 1.2).collect()
    }

    /// Runs of columns that are each no wider than `width`.
    pub(super) fn bands(&self, width: f32) -> Vec<Range<usize>> {
        batches(self.column_widths(), width)
    }
}

/// Whether a page break must not part the step from the prose before it.
fn is_led_to(next: Option<&Step>) -> bool {
    matches!(
        next,
        Some(
            Step::Formulas(_)
                | Step::Case(_)
                | Step::Answer(_)
                | Step::Conclusion(_)
                | Step::Division { .. }
                | Step::Picture(_)
                | Step::Table { .. }
        )
    )
}
