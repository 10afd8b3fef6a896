//! A roster's text as rows of cells.

use super::headings::Headings;
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::problem::input::notes::Notes;
use crate::problem::limits;
use std::sync::Arc;

/// How far down a header is looked for, past any title lines.
pub(super) const HEADER_SEARCH: usize = 10;
/// Leaves room for what course systems add to the largest class.
pub(super) const MOST_ROWS: usize = 2 * limits::VARIANTS;

pub(super) struct Row {
    pub(super) cells: Vec<String>,
    pub(super) place: Place,
    pub(super) precedes_blank_line: bool,
    /// Whether a quoted cell holds what looks like further rows.
    swallows_rows: bool,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    fn has_heading(&self) -> bool {
        let headings = Headings::of(&self.cells);
        (0..self.cells.len()).any(|column| headings.is_known(column))
    }
}

/// The rows that are not blank.
pub(super) fn rows(source: &Arc<Source>, notes: &mut Notes) -> Result<Vec<Row>, Diagnostic> {
    if let Some(at) = source.text.rfind('"').filter(|_| source.text.matches('"').count() % 2 == 1) {
        return Err(Place { source: Arc::clone(source), span: at..at + 1 }
            .error("a quotation mark is not closed, so rows would run together")
            .help("close it or remove it"));
    }
    // The separator is the one that divides every row, the header too. Commas come late, as names contain them.
    let divided = |delimiter: u8| {
        let rows = split(source, delimiter);
        let header = rows.iter().take(HEADER_SEARCH).position(Row::has_heading);
        let below = &rows[header.unwrap_or(0)..];
        let divides = below.first().is_some_and(|first| first.cells.len() > 1)
            && 2 * rows.iter().filter(|row| row.cells.len() > 1).count() > below.len();
        // A colon may stand in a name or an id, so only a header shows that it separates.
        (divides && (delimiter != b':' || header.is_some())).then_some(rows)
    };
    let rows = b"\t;|,:".iter().copied().find_map(divided).unwrap_or_else(|| split(source, 0));
    if let Some(excess) = rows.get(MOST_ROWS) {
        let message = format!("the roster is far past the limit of {} students", limits::VARIANTS);
        return Err(excess.place.error(message).help("split the class into several sets"));
    }
    if let Some(row) = rows.iter().find(|row| row.swallows_rows) {
        let warning =
            row.place.error("a quotation runs on over the next lines, which are read as part of this row");
        notes.warn(warning.help("if they are students, remove the quotation marks"));
    }
    Ok(rows)
}

fn split(source: &Arc<Source>, delimiter: u8) -> Vec<Row> {
    let text = &source.text;
    let skipped = if text.starts_with("sep=") { text.find('\n').map_or(0, |end| end + 1) } else { 0 };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(&text.as_bytes()[skipped..]);
    let row = |record: csv::StringRecord| {
        let start = skipped + record.position().map_or(0, |position| position.byte() as usize);
        let rest = text.get(start..).unwrap_or_default().trim_start_matches('\n');
        let is_like_rows = |cell: &str| {
            cell.trim().contains('\n') && cell.matches(char::from(delimiter)).count() + 1 >= record.len()
        };
        Row {
            cells: record.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect(),
            place: Place { source: Arc::clone(source), span: text.len() - rest.len()..text.len() },
            precedes_blank_line: rest
                .lines()
                .nth(1)
                .is_some_and(|next| !next.contains(char::is_alphanumeric)),
            swallows_rows: record.iter().any(is_like_rows),
        }
    };
    reader
        .records()
        .flatten()
        .map(row)
        .filter(|row| row.filled().next().is_some())
        .take(MOST_ROWS + 1)
        .collect()
}
