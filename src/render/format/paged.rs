//! Page layout for TeX and Typst. Everything is cut into pieces that fit a page, and the
//! template's `fit` shrinks a piece that is still too large, so nothing is lost at a margin.

use super::syntax::WIDEST_STRETCH;
use super::syntax::{CELL_WIDTH, Element, Syntax, TableRow};
use super::table_sizes;
use crate::language::{Phrase, Voice, message};
use crate::render::layout::{
    Arena, Block, Cell, Chunk, DivisionTable, Drawing, Line, Math, Piece, Row, batches, pack,
};
use std::ops::Range;

/// The text width in ems, and the most lines in one unbreakable piece.
const WIDTH: f32 = 42.0;
const HEIGHT: f32 = 30.0;
const LABEL_WIDTH: f32 = 1.8;
/// A table that would shrink further than this continues in another band of columns.
const MOST_SHRINKING: f32 = 1.4;
/// The points on paper for each unit of a picture. Its labels keep the size of the text.
pub(super) fn picture_scale(drawing: &Drawing) -> f32 {
    if drawing.is_small() { 0.17 } else { 0.3 }
}
const DIGITS_IN_A_GROUP: usize = 20;
const DIGITS_IN_A_PARAGRAPH: f32 = 600.0;

/// Sizes are estimates, so each of the first two leaves a wide margin.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Size {
    /// It surely fits the page.
    Small,
    /// It is not too tall, and needs little shrinking or none.
    Modest,
    Any,
}

impl Size {
    fn of(width: f32, height: f32) -> Size {
        match () {
            () if width < 0.65 * WIDTH && height < 0.5 * HEIGHT => Size::Small,
            () if width < 1.25 * WIDTH && height < 0.75 * HEIGHT => Size::Modest,
            () => Size::Any,
        }
    }
}

/// The commands that the format's template defines.
pub(super) trait Paged: Syntax + Sized {
    /// Display mathematics, with its delimiters.
    fn row(&self, row: &Row) -> String;
    fn entry(&self, cell: &Cell) -> String;
    /// A command with one argument.
    fn command(&self, name: &str, argument: &str) -> String;
    /// The same for a piece that the template must fit to the page.
    fn piece(&self, name: &str, piece: &str, _: Size) -> String {
        self.command(name, piece)
    }
    fn unbreakable(&self, contents: &str) -> String;
    /// Between two formulas of a paragraph.
    fn gap(&self) -> &'static str;
    /// Of words and tall formulas, with room between their lines.
    fn paragraphs(&self, contents: &[String]) -> String;
    /// Less the margins of a box.
    fn as_wide_as_the_page(&self, paragraphs: &str) -> String;
    /// Rows of mathematics, one under another.
    fn stack(&self, rows: &[String]) -> String;
    /// One polynomial's lines. A rule goes above each row of sums.
    fn division(&self, widths: &[f32], rows: &[Vec<String>]) -> String;
    fn grid(&self, header: &TableRow, rows: &[TableRow]) -> String;
    /// The same with the sizes of its columns and of its body's rows in ems, for a format that is quicker with them.
    fn sized_grid(&self, header: &TableRow, rows: &[TableRow], _: (&[f32], &[Option<f32>])) -> String {
        self.grid(header, rows)
    }
    fn picture(&self, drawing: &Drawing) -> String;
}

pub(super) fn block(format: &impl Paged, out: &mut String, block: Block, voice: &Voice) {
    let arena = Arena::new();
    let (block, long_numbers) = block.with_long_numbers_aside(&arena);
    fitted(format, out, &block, voice);
    let syntax: &dyn Syntax = format;
    if !long_numbers.is_empty() {
        out.push_str(&format.command("lead", &syntax.say(voice, &message!("long-numbers"))));
    }
    let defined = |(number, digits): (usize, &String)| {
        // Lines break between the groups.
        let groups: Vec<_> =
            digits.as_bytes().chunks(DIGITS_IN_A_GROUP).map(String::from_utf8_lossy).collect();
        syntax.title(&format!(r"$\langle {number} \rangle =$ {}", groups.join(" ")))
    };
    let definitions: Vec<String> = (1..).zip(&long_numbers).map(defined).collect();
    for batch in batches(long_numbers.iter().map(|digits| digits.len() as f32), DIGITS_IN_A_PARAGRAPH) {
        out.push_str(&syntax.element(Element::Paragraph, &definitions[batch].join(&syntax.text("; "))));
    }
}

fn fitted(format: &impl Paged, out: &mut String, block: &Block, voice: &Voice) {
    let syntax: &dyn Syntax = format;
    match block {
        Block::Heading(title) => out.push_str(&format.command("part", &syntax.title(title))),
        Block::Case(line) => {
            let row = Row(vec![line.chunks]);
            let words = syntax.framed(voice, message!("for-eigenvalue"), "eigenvalue", &format.row(&row));
            out.push_str(&format.piece("case", &words, Size::of(row.width(), row.height())))
        }
        Block::Prose { markdown, leads: false } | Block::Check { markdown, leads: false } => {
            syntax.push_prose(out, markdown)
        }
        Block::Prose { markdown, leads: true } | Block::Check { markdown, leads: true } => {
            let mut prose = String::new();
            syntax.push_prose(&mut prose, markdown);
            out.push_str(&format.command("lead", prose.trim_end()));
        }
        Block::Formulas { lines, boxed: false } => {
            // Matrices that belong side by side are worth a little shrinking.
            out.extend(
                pack(lines, if has_matrix(lines) { WIDTH * 1.2 } else { WIDTH }, |chunk| chunk.width())
                    .iter()
                    .map(|row| {
                        format.piece("formulas", &format.row(row), Size::of(row.width(), row.height()))
                    }),
            );
        }
        Block::Formulas { lines, boxed: true } => {
            let rows = pack(lines, WIDTH - 2.0, |chunk| chunk.width());
            for batch in batches(rows.iter().map(|row| row.height() + 0.5), HEIGHT) {
                let rows = &rows[batch];
                let size = Size::of(
                    rows.iter().map(Row::width).fold(0.0, f32::max),
                    rows.iter().map(|row| row.height() + 0.5).sum(),
                );
                let stack = format.stack(&rows.iter().map(|row| format.row(row)).collect::<Vec<_>>());
                out.push_str(&format.piece("answer", &stack, size));
            }
        }
        Block::Running { paragraphs, boxed, leads } => {
            let width = |pieces: &Vec<Piece>| pieces.iter().map(Piece::width).sum::<f32>();
            let written: Vec<String> =
                paragraphs.iter().map(|pieces| syntax.running(pieces, format.gap())).collect();
            let is_narrow = paragraphs.iter().map(width).all(|width| width < WIDTH - 3.0);
            out.push_str(&match boxed {
                false if *leads => format.command("lead", format.paragraphs(&written).trim_end()),
                false => format.paragraphs(&written),
                true if is_narrow => format.command("answer", &format.stack(&written)),
                true => format.command("answer", &format.as_wide_as_the_page(&format.paragraphs(&written))),
            })
        }
        Block::Division(table) => division(format, out, table, voice),
        Block::Picture(drawing) => {
            if !drawing.is_small() {
                out.push_str(&format.command("lead", &syntax.title(&drawing.caption)));
            }
            out.push_str(&format.command("formulas", &format.picture(drawing)));
        }
        Block::Table { header, body } => {
            let cells: Vec<Vec<_>> = body
                .iter()
                .map(|row| row.iter().map(|lines| cell_rows(lines, CELL_WIDTH)).collect())
                .collect();
            let sizes = table_sizes::of(header, &cells, WIDTH);
            let width =
                sizes.as_ref().map_or_else(|| table_width(header, body), |sizes| sizes.columns.iter().sum());
            out.push_str(&in_pieces(format, &syntax.formula_rows(header, body), width, sizes.as_ref()))
        }
    }
}

/// If every cell were on one line.
fn table_width(header: &[Phrase], body: &[&[&[Line]]]) -> f32 {
    let cell = |lines: &[Line]| Row(lines.iter().map(|line| line.chunks).collect()).width();
    let column = |(j, title): (usize, &Phrase)| {
        body.iter()
            .filter_map(|row| row.get(j).copied())
            .map(cell)
            .fold(0.45 * title.chars().count() as f32, f32::max)
            + 1.4
    };
    header.iter().enumerate().map(column).sum()
}

/// A vector counts as one.
fn has_matrix(lines: &[Line]) -> bool {
    lines.iter().flat_map(Line::parts).any(|part| matches!(part, Math::Grid(_)))
}

/// Each component is a piece of its own, and equal column widths keep them aligned.
fn division(format: &impl Paged, out: &mut String, table: &DivisionTable, voice: &Voice) {
    let (syntax, widths): (&dyn Syntax, _) = (format, table.column_widths());
    for (position, band) in table.bands(WIDTH * MOST_SHRINKING).into_iter().enumerate() {
        let lead =
            syntax.division_lead(voice, table, position, &format.row(&Row(vec![table.divisor.chunks])));
        out.push_str(&format.command("lead", &lead));
        for (component, rows) in table.components().enumerate() {
            let mut rows: Vec<Vec<String>> = rows
                .map(|cells| cells[band.clone()].iter().map(|cell| format.entry(cell)).collect())
                .collect();
            let mut widths = widths[band.clone()].to_vec();
            if let Some(label) = table.labels.get(component) {
                widths.insert(0, LABEL_WIDTH);
                rows.iter_mut().for_each(|row| row.insert(0, String::new()));
                rows[0][0] = format.entry(label);
            }
            let size = Size::of(widths.iter().sum(), 2.0 * rows.len() as f32);
            out.push_str(&format.piece("formulas", &format.division(&widths, &rows), size));
        }
    }
}

pub(super) fn table(format: &impl Paged, rows: &[TableRow]) -> String {
    in_pieces(format, rows, f32::INFINITY, None)
}

fn in_pieces(
    format: &impl Paged,
    rows: &[TableRow],
    width: f32,
    sizes: Option<&table_sizes::Sizes>,
) -> String {
    let (header, body) = (&rows[0], &rows[1..]);
    let mut pieces = batches(body.iter().map(|row| row.height + 0.8), HEIGHT + 10.0);
    pieces.extend(body.is_empty().then_some(0..0));
    let piece = |places: Range<usize>| {
        let rows = &body[places.clone()];
        let height = rows.iter().map(|row| row.height + 0.8).sum();
        let (grid, width) = match sizes {
            Some(sizes) => (format.sized_grid(header, rows, (&sizes.columns, &sizes.rows[places])), width),
            // Its heading's width is only a guess, so it never counts as small.
            None => (format.grid(header, rows), width.max(WIDTH)),
        };
        format.piece("formulas", &grid, Size::of(width, height))
    };
    pieces.into_iter().map(piece).collect()
}

fn cell_rows<'l, 'a>(lines: &'l [Line<'a>], width: f32) -> Vec<Row<'l, 'a>> {
    // Two numbers side by side would read as two columns of the table; vectors do not.
    let abreast = if has_matrix(lines) { lines.len() } else { 1 };
    lines.chunks(abreast).flat_map(|lines| pack(lines, width, |chunk| chunk.width())).collect()
}

pub(super) fn in_line(format: &impl Paged, line: &Line) -> String {
    let row = |chunks: &[Chunk]| format.row(&Row(vec![chunks]));
    let stretch = |(place, chunks): (usize, &[Chunk])| match chunks[0].parts {
        // At the start of a formula it would be set as a sign.
        [Math::Operator('+' | '−'), term @ ..] if place > 0 && !term.is_empty() => {
            let [sign, term] = [&chunks[0].parts[..1], term].map(|parts| [Chunk { parts }]);
            format.unbreakable(&format!("{} {}", row(&sign), row(&[&term, &chunks[1..]].concat())))
        }
        _ => format.unbreakable(&row(chunks)),
    };
    line.stretches(WIDEST_STRETCH).enumerate().map(stretch).collect::<Vec<_>>().join(" ")
}

pub(super) fn cell(format: &impl Paged, lines: &[Line], width: f32) -> (String, f32) {
    let rows = cell_rows(lines, width);
    (
        format.stack(&rows.iter().map(|row| format.row(row)).collect::<Vec<_>>()),
        rows.iter().map(|row| row.height() + 0.3).sum(),
    )
}
