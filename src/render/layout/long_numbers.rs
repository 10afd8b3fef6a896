//! Numbers too long for paper. Shrunk to the page they could not be read, and TeX cannot measure a box past six metres.

use super::{Arena, Block, Cell, Chunk, Digits, DivisionTable, Grid, GridEntries, Line, Math};

/// In ems: three times a page's width.
const WIDEST_SHRUNK: f32 = 126.0;
/// A number of no more characters than this keeps its place.
const LONGEST_KEPT: usize = 10;

/// Puts three parts in place of each long number.
struct Shortener<'a, F> {
    arena: &'a Arena,
    replace: F,
}

impl<'a> Block<'a> {
    /// With ⟨1⟩, ⟨2⟩, … for the long numbers of whatever is far too wide, and with their digits.
    pub(in crate::render) fn with_long_numbers_aside(self, arena: &'a Arena) -> (Block<'a>, Vec<String>) {
        let mut numbers: Vec<String> = Vec::new();
        let replace = |digits: String| {
            let position = numbers.iter().position(|known| *known == digits).unwrap_or_else(|| {
                numbers.push(digits);
                numbers.len() - 1
            });
            [Math::Latex(r"\langle"), Math::whole(position as i64 + 1), Math::Latex(r"\rangle")]
        };
        let mut short = Shortener { arena, replace };
        let block = match self {
            Block::Case(line) => Block::Case(short.line(&line)),
            Block::Formulas { lines, boxed } => {
                Block::Formulas { lines: short.each(lines, Shortener::line), boxed }
            }
            Block::Table { header, body } => Block::Table {
                header,
                body: short.each(body, |short, row| {
                    short.each(row, |short, lines| short.each(lines, Shortener::line))
                }),
            },
            Block::Division(table) => Block::Division(DivisionTable {
                divisor: short.line(&table.divisor),
                cells: short.each(table.cells, |short, cell| {
                    if cell.math.width() > WIDEST_SHRUNK { short.cell(cell) } else { *cell }
                }),
                ..table
            }),
            Block::Heading(_)
            | Block::Prose { .. }
            | Block::Check { .. }
            | Block::Picture(_)
            | Block::Running { .. } => self,
        };
        (block, numbers)
    }
}

impl<'a> Line<'a> {
    /// For a place that only sums up what stands in full elsewhere.
    pub(in crate::render) fn with_long_numbers_elided(self, arena: &'a Arena) -> Line<'a> {
        let replace = |digits: String| {
            let [start, end] = [&digits[..LONGEST_KEPT / 2], &digits[digits.len() - LONGEST_KEPT / 2..]]
                .map(|piece| Math::Digits(Digits::piece(piece, arena)));
            [start, Math::Latex(r"\ldots"), end]
        };
        Shortener { arena, replace }.line(&self)
    }
}

impl<'a, F: FnMut(String) -> [Math<'a>; 3]> Shortener<'a, F> {
    fn each<T>(&mut self, items: &[T], shorten: impl Fn(&mut Self, &T) -> T) -> &'a [T] {
        self.arena.alloc_slice_fill_iter(items.iter().map(|item| shorten(self, item)))
    }

    fn line(&mut self, line: &Line<'a>) -> Line<'a> {
        let chunk = |short: &mut Self, chunk: &Chunk<'a>| match chunk.width() > WIDEST_SHRUNK {
            true => Chunk { parts: short.each(chunk.parts, Self::math) },
            false => *chunk,
        };
        Line { chunks: self.each(line.chunks, chunk) }
    }

    fn cell(&mut self, cell: &Cell<'a>) -> Cell<'a> {
        self.math(&cell.math).into()
    }

    fn math(&mut self, math: &Math<'a>) -> Math<'a> {
        let arena = self.arena;
        match *math {
            Math::Digits(digits) if digits.length() > LONGEST_KEPT => {
                let [first, second, third] = (self.replace)(digits.with_sign(false).text());
                Math::row(&[Math::Negation, first, second, third][usize::from(!digits.is_negative)..], arena)
            }
            Math::Row(parts) => Math::Row(self.each(parts, Self::math)),
            Math::Over(parts, sign) => Math::Over(self.each(parts, Self::math), sign),
            Math::Fraction(parts) => Math::Fraction(arena.alloc(parts.map(|part| self.math(&part)))),
            Math::Raised(parts) => Math::Raised(arena.alloc(parts.map(|part| self.math(&part)))),
            Math::Root(inner) => Math::Root(arena.alloc(self.math(inner))),
            Math::Power(base, exponent) => Math::Power(arena.alloc(self.math(base)), exponent),
            Math::Brackets(inner) => self.math(inner).bracketed(arena),
            Math::Call(function, argument) => Math::Call(function, arena.alloc(self.math(argument))),
            Math::Grid(grid) => Math::Grid(arena.alloc(Grid {
                entries: GridEntries::Cells(self.each(&grid.entries.cells(), Self::cell)),
                check_column: GridEntries::Cells(self.each(&grid.check_column.cells(), Self::cell)),
                ..*grid
            })),
            other => other,
        }
    }
}
