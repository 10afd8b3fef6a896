//! A matrix as text, in whatever notation it was typed or pasted.
//!
//! Few tools need a parser of their own. `tidy` removes what stands around the matrix, `tokens` cuts the
//! rest into entries, separators and brackets, and `rows` applies a few rules to those.

mod cells;
mod comments;
mod conventions;
mod glue;
mod labels;
mod printout;
mod rows;
mod sized;
mod tidy;
mod token;
mod tokens;
mod typeset;

pub(super) use cells::Cells;
pub(super) use conventions::Conventions;

use crate::expression::{Refusal, plain_characters};

/// `doubts` gains what is left out, or is read otherwise than by the program that it was written for.
pub(super) fn cells(text: &str, doubts: &mut Vec<Refusal>) -> Result<Cells, Refusal> {
    if let Some(cells) = sized::matrix_market(text) {
        return cells;
    }
    let mut name = None;
    let text = tidy::without_surroundings(text, &mut name, doubts)?;
    let mut cells = sized::constructor(&text).unwrap_or_else(|| rows::matrix(&tokens::split(&text)?))?;
    glue::numpy_pairs(&mut cells.rows);
    Ok(Cells { name, ..cells })
}

/// One row, given on its own.
pub(super) fn row(text: &str) -> Result<Vec<String>, Refusal> {
    rows::single(&tokens::split(&plain_characters(text))?)
}
