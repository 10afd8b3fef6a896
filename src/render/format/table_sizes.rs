//! The sizes of a table's columns and rows on paper, where they can be told beforehand. A typesetter that is not
//! told sets each cell three times: for its width, for its height, and for the page.

use crate::language::Phrase;
use crate::render::layout::{Math, Row};

/// All in ems. The padding is the templates' own.
const SIDE_PADDING: f32 = 1.4;
const END_PADDING: f32 = 1.1;
const BETWEEN_ROWS: f32 = 0.8;
const LINE: f32 = 1.15;
const MATRIX_ROW: f32 = 1.35;
/// Of a heading, and wide enough for Cyrillic.
const LETTER: f32 = 0.58;
/// A formula's width is only an estimate.
const MARGIN: f32 = 1.05;
const MOST_SHRINKING: f32 = 1.12;

pub(super) struct Sizes {
    pub(super) columns: Vec<f32>,
    /// Of the body. `None` is left to the typesetter.
    pub(super) rows: Vec<Option<f32>>,
}

/// `None` unless it fits in this width, if need be shrunk a little and with its headings broken between words.
pub(super) fn of(header: &[Phrase], body: &[Vec<Vec<Row>>], most: f32) -> Option<Sizes> {
    let columns = |is_broken: bool| -> Vec<f32> {
        let column = |(j, title): (usize, &Phrase)| {
            let letters = title.split(|c| is_broken && c == ' ').map(|words| words.chars().count()).max();
            let formulas =
                body.iter().filter_map(|cells| cells.get(j)).flatten().map(|row| MARGIN * row.width());
            formulas.fold(LETTER * letters.unwrap_or(0) as f32, f32::max) + SIDE_PADDING
        };
        header.iter().enumerate().map(column).collect()
    };
    let columns =
        [(false, most), (true, MOST_SHRINKING * most)].into_iter().find_map(|(is_broken, most)| {
            Some(columns(is_broken)).filter(|columns| columns.iter().sum::<f32>() <= most)
        })?;
    let row = |cells: &Vec<Vec<Row>>| {
        cells.iter().try_fold(LINE, |tallest, rows| Some(tallest.max(cell_height(rows)?)))
    };
    Some(Sizes { columns, rows: body.iter().map(|cells| Some(row(cells)? + END_PADDING)).collect() })
}

fn cell_height(rows: &[Row]) -> Option<f32> {
    let part = |part: &Math| match part {
        Math::Grid(grid) if !grid.tall && !grid.centred => Some(MATRIX_ROW * part.height()),
        // A symbol may hide a fraction or a matrix.
        Math::Symbol(symbol) if symbol.latex.contains("frac") || symbol.latex.contains("begin") => None,
        _ => (part.height() <= 1.0).then_some(LINE),
    };
    let row = |row: &Row| {
        row.chunks()
            .flat_map(|chunk| chunk.parts)
            .try_fold(LINE, |tallest, own| Some(tallest.max(part(own)?)))
    };
    Some(rows.iter().map(|own| Some(row(own)? + BETWEEN_ROWS)).sum::<Option<f32>>()? - BETWEEN_ROWS)
}
