//! What is wrong in a text, before it has a place in a file.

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
    pub(super) fn new(culprit: &str, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { message: message.into(), help: help.into(), culprit: culprit.to_owned(), is_doubt: false }
    }

    pub(crate) fn doubt(culprit: &str, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault { is_doubt: true, ..Fault::new(culprit, message, help) }
    }
}
