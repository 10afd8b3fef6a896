//! A matrix as text, in whatever notation it was typed or pasted.
//!
//! There is no parser for any one tool. `tidy` removes what stands around the matrix, `tokens` cuts the
//! rest into entries, separators and brackets, and `rows` applies a few rules to those.

mod entry;
mod rows;
mod tidy;
mod tokens;

pub(super) use entry::{Commas, entry};

use crate::diagnostic::{Diagnostic, excerpt};

/// The entries, still as text.
pub(super) struct Cells {
    pub(super) rows: Vec<Vec<String>>,
    /// A factor in front of the whole matrix.
    pub(super) scale: Option<String>,
}

/// Why a text is not read, and what to do.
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

pub(super) fn cells(text: &str) -> Result<Cells, Refusal> {
    rows::matrix(&tokens::split(&tidy::without_surroundings(text)?)?)
}

/// One row, given on its own.
pub(super) fn row(text: &str) -> Result<Vec<String>, Refusal> {
    rows::single(&tokens::split(&tidy::plain_characters(text))?)
}
