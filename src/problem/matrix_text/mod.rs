//! A matrix as text, in whatever notation it was typed or pasted.
//!
//! Few tools need a parser of their own. `tidy` removes what stands around the matrix, `tokens` cuts the
//! rest into entries, separators and brackets, and `rows` applies a few rules to those.

mod comments;
mod entry;
mod evaluate;
mod expression;
mod formula;
mod glue;
mod labels;
mod printout;
mod rows;
mod sized;
mod tidy;
mod tokens;
mod typeset;

pub(super) use entry::{Conventions, Entry, entry, is_expression};
pub(super) use evaluate::Evaluator;
pub(super) use expression::{Expression, parse};

use crate::diagnostic::{Diagnostic, excerpt};

/// The entries, still as text.
pub(super) struct Cells {
    pub(super) rows: Vec<Vec<String>>,
    /// A factor in front of the whole matrix.
    pub(super) scale: Option<String>,
    /// What it is assigned to, if that is one capital.
    pub(super) name: Option<char>,
}

impl Cells {
    pub(super) fn of(rows: Vec<Vec<String>>) -> Cells {
        Cells { rows, scale: None, name: None }
    }
}

/// Why a text, or a part of it, is not read, and what to do.
#[derive(Debug)]
pub(super) struct Refusal(String, &'static str);

impl Refusal {
    fn new(cause: impl Into<String>, help: &'static str) -> Refusal {
        Refusal(cause.into(), help)
    }

    pub(super) fn into_diagnostic(self) -> Diagnostic {
        Diagnostic::new(self.0).help(self.1)
    }

    /// For a refusal from `entry`, whose cause continues a sentence about the text.
    pub(super) fn about(self, text: &str) -> Diagnostic {
        let subject =
            if text.trim().is_empty() { "the entry".to_owned() } else { format!("`{}`", excerpt(text)) };
        Diagnostic::new(format!("{subject} {}", self.0)).help(self.1)
    }
}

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
    rows::single(&tokens::split(&tidy::plain_characters(text))?)
}
