//! Reads the two languages that authors write in, Markdown and LaTeX, into trees that every format can print.

mod characters;
mod macros;
pub(crate) mod math;
pub(crate) mod prose;
mod scan;

pub(crate) use macros::Macros;

/// Something wrong in a piece of text.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) message: String,
    pub(crate) help: String,
    /// The text to point at.
    pub(crate) culprit: String,
    /// Whether the text can be printed all the same.
    pub(crate) is_doubt: bool,
}

impl Fault {
    fn new(culprit: &str, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { message: message.into(), help: help.into(), culprit: culprit.to_owned(), is_doubt: false }
    }

    pub(crate) fn doubt(culprit: &str, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { is_doubt: true, ..Fault::new(culprit, message, help) }
    }
}
