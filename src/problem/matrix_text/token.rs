//! What a matrix's text is cut into.

pub(super) const COLUMN_HELP: &str = "write the matrix row by row, as in `[[1, 2], [3, 4]]`";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Entry(String),
    Space,
    Tab,
    Comma,
    Semicolon,
    Newline,
    /// LaTeX's `&` and `\\`.
    CellEnd,
    RowEnd,
    Open,
    Close,
    Times,
}
