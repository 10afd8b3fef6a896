//! Reads the two languages that prose is written in, Markdown and LaTeX, and says what is wrong with them.

mod commands;
mod latex;
mod prose;
mod tree;

pub(crate) use commands::command_for;
pub(crate) use latex::{check as check_latex, events as latex_events, plain_words};
pub(crate) use prose::{Piece, prose_events, prose_faults, title_faults, title_pieces};
#[cfg(feature = "pdf")]
pub(crate) use tree::Table;
pub(crate) use tree::{Class, Node, parse as latex_tree};

/// Something wrong in a piece of text.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) message: String,
    pub(crate) help: String,
    /// The text to point at.
    pub(crate) culprit: String,
}

impl Fault {
    fn new(culprit: &str, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { message: message.into(), help: help.into(), culprit: culprit.to_owned() }
    }
}
