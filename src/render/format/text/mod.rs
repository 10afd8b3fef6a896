//! Aligned Unicode text, for the terminal.

mod authored;
mod picture;

pub(in crate::render) use picture::{flat, push_flat};

use super::syntax::WIDEST_STRETCH;
use super::syntax::{Element, Syntax, TableRow, indented_list};
use crate::language::{Voice, message};
use crate::markup::math::Node;
use crate::markup::prose::{Labels, is_plain_title};
use crate::problem::Image;
use crate::record::Fence;
use crate::render::layout::{Block, Chunk, DivisionTable, Line, batches, pack};
use crate::render::layout::{Math, Piece};
use picture::Picture;
use unicode_width::UnicodeWidthStr;

const COLUMNS: usize = 96;
/// Holds a formula together while its paragraph is wrapped.
const GLUE: &str = "\u{a0}";

pub(in crate::render) struct Text;

/// A title as plain Unicode, for places that take no markup.
pub(crate) fn plain_title(title: &str) -> String {
    if is_plain_title(title) {
        return title.to_owned();
    }
    unglued(&<dyn Syntax>::title(&Text, title))
}

/// For a line that is not to be wrapped.
pub(in crate::render) fn unglued(line: &str) -> String {
    line.replace(GLUE, " ")
}

/// Markdown as wrapped plain text.
pub(crate) fn plain_prose(markdown: &str) -> String {
    <dyn Syntax>::prose(&Text, markdown).trim_end().to_owned()
}

fn formulas(lines: &[Line], columns: usize) -> Picture {
    // In ems of two columns, as the gap between formulas is.
    let rows = pack(lines, columns as f32 / 2.0, |chunk| Picture::of(chunk.parts).width() as f32 / 2.0);
    let row = |formulas: &[&[Chunk]]| {
        let pictures = formulas.iter().map(|chunks| Picture::of(chunks.iter().flat_map(|chunk| chunk.parts)));
        Picture::side_by_side(pictures, "    ")
    };
    Picture::stacked(rows.iter().map(|formulas| row(&formulas.0)))
}

/// Whether it has a matrix that one line could not show, or would make hard to read.
fn needs_drawing(line: &Line) -> bool {
    line.parts().any(|part| match part {
        Math::Grid(grid) => {
            let is_marked =
                grid.fence == Fence::Bars || grid.pivot.is_some() || !grid.check_column.is_empty();
            is_marked || !grid.column_rules.is_empty() || grid.columns > 2
        }
        part => matches!(part, Math::Over(..)),
    })
}

fn division(out: &mut String, table: &DivisionTable, voice: &Voice) {
    let cells: Vec<String> = table.cells.iter().map(picture::padded).collect();
    let widths: Vec<usize> = picture::column_widths(&cells, table.columns);
    out.extend([
        &<dyn Syntax>::framed(&Text, voice, table.lead(), "divisor", &flat(table.divisor.parts())),
        "\n\n",
    ]);
    for band in batches(widths.iter().map(|width| *width as f32 + 2.0), COLUMNS as f32 * 1.2) {
        for (row, cells) in cells.chunks(table.columns).enumerate() {
            let line = band
                .clone()
                .map(|j| picture::right_aligned(&cells[j], widths[j]))
                .collect::<Vec<_>>()
                .join("  ");
            if DivisionTable::is_sum_row(row % table.rows_each) {
                out.push_str(&format!("    {}\n", "─".repeat(line.width())));
            }
            out.push_str(format!("    {line}").trim_end());
            out.push_str(if (row + 1).is_multiple_of(table.rows_each) { "\n\n" } else { "\n" });
        }
    }
}

impl Syntax for Text {
    fn name(&self) -> &'static str {
        "text"
    }

    fn text(&self, text: &str) -> String {
        text.replace(char::is_control, " ")
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        let math = authored::row(formula).trim_end().replace(' ', GLUE);
        if display { format!("\n{}{math}\n", GLUE.repeat(4)) } else { math }
    }

    fn code(&self, code: &str, block: bool) -> String {
        if block { format!("    {}\n\n", code.replace('\n', "\n    ")) } else { code.to_owned() }
    }

    fn image(&self, _: &Image, alt: &str, _: &Voice) -> String {
        format!("[{alt}]")
    }

    fn line_break(&self) -> &'static str {
        "\n"
    }

    fn element(&self, element: Element, contents: &str) -> String {
        match element {
            Element::Link(url) if url != contents => format!("{contents} ({url})"),
            Element::Styled(_) | Element::Link(_) => contents.to_owned(),
            Element::Quotation => self.code(contents.trim_end(), true),
            Element::Paragraph | Element::Figure(_) => {
                let wrapped = |line: &str| {
                    let words: Vec<&str> = line.split(' ').filter(|word| !word.is_empty()).collect();
                    let lines = batches(words.iter().map(|word| word.width() as f32 + 1.0), 80.0);
                    lines.into_iter().map(|line| words[line].join(" ") + "\n").collect::<String>()
                };
                contents.lines().map(wrapped).collect::<String>().replace(GLUE, " ") + "\n"
            }
        }
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        indented_list(labels, items)
    }

    fn table(&self, rows: &[TableRow]) -> String {
        let pictures: Vec<Vec<Picture>> = rows
            .iter()
            .map(|row| row.cells.iter().map(|cell| Picture::from_text(&cell.replace(GLUE, " "))).collect())
            .collect();
        let width =
            |j: usize| pictures.iter().filter_map(|row| row.get(j)).map(Picture::width).max().unwrap_or(0);
        let widths: Vec<usize> = (0..pictures[0].len()).map(width).collect();
        let rule = Picture::from_text(
            &"─".repeat(widths.iter().map(|width| width + 3).sum::<usize>().saturating_sub(3)),
        );
        let row = |cells: Vec<Picture>| {
            Picture::side_by_side(
                cells.into_iter().zip(&widths).map(|(cell, width)| cell.widened(*width)),
                "   ",
            )
        };
        pictures.into_iter().map(|cells| row(cells).indented(2) + &rule.indented(2)).collect::<String>()
            + "\n"
    }

    fn cell(&self, lines: &[Line], width: f32) -> (String, f32) {
        (formulas(lines, 2 * width as usize).indented(0), 1.0)
    }

    fn in_line(&self, line: &Line) -> String {
        let stretch = |chunks| flat(Line { chunks }.parts()).trim().replace(' ', GLUE);
        line.stretches(WIDEST_STRETCH).map(stretch).collect::<Vec<_>>().join(" ")
    }

    fn block(&self, out: &mut String, block: Block, voice: &Voice) {
        let this: &dyn Syntax = self;
        match &block {
            Block::Heading(title) => out.extend(["── ", &plain_title(title), " ──\n\n"]),
            Block::Case(line) => out.extend([
                "▸ ",
                &this.framed(voice, message!("for-eigenvalue"), "eigenvalue", &flat(line.parts())),
                "\n\n",
            ]),
            Block::Prose { markdown, .. } | Block::Check { markdown, .. } => this.push_prose(out, markdown),
            Block::Formulas { lines, boxed: false } => {
                out.extend([formulas(lines, COLUMNS - 4).indented(4), "\n".to_owned()])
            }
            Block::Formulas { lines, boxed: true } => {
                out.extend([formulas(lines, COLUMNS - 6).framed().indented(2), "\n".to_owned()])
            }
            Block::Running { paragraphs, boxed, .. } => {
                let run = |pieces: &[Piece]| match pieces {
                    [Piece::Formula(line)] if needs_drawing(line) => {
                        formulas(&[*line], COLUMNS - 8).indented(4) + "\n"
                    }
                    _ => self.element(Element::Paragraph, &this.running(pieces, " ")),
                };
                let is_flat = |piece: &Piece| !matches!(piece, Piece::Formula(line) if needs_drawing(line));
                let paragraph = |pieces: &Vec<Piece>| {
                    pieces.chunk_by(|a, b| is_flat(a) && is_flat(b)).map(run).collect::<String>()
                };
                let text: String = paragraphs.iter().map(paragraph).collect();
                let framed =
                    || Picture::from_text(text.replace("\n\n", "\n").trim_end()).framed().indented(0) + "\n";
                out.push_str(&if *boxed { framed() } else { text });
            }
            Block::Division(table) => division(out, table, voice),
            Block::Picture(drawing) => out.push_str(
                &self.element(Element::Paragraph, &format!("[{}]", self.text(&drawing.description))),
            ),
            Block::Table { header, body } => out.push_str(&this.formula_table(header, body)),
        }
    }
}
