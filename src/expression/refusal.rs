//! Why a text is not read.

use crate::diagnostic::{Diagnostic, excerpt};

/// Why a text, or a part of it, is not read, and what to do.
#[derive(Debug)]
pub(crate) struct Refusal(String, &'static str);

impl Refusal {
    pub(crate) fn new(cause: impl Into<String>, help: &'static str) -> Refusal {
        Refusal(cause.into(), help)
    }

    pub(crate) fn into_diagnostic(self) -> Diagnostic {
        Diagnostic::new(self.0).help(self.1)
    }

    /// For a refusal from `entry`, whose cause continues a sentence about the text.
    pub(crate) fn about(self, text: &str) -> Diagnostic {
        let subject =
            if text.trim().is_empty() { "the entry".to_owned() } else { format!("`{}`", excerpt(text)) };
        Diagnostic::new(format!("{subject} {}", self.0)).help(self.1)
    }
}
