//! Which row of a roster is its header, and which columns make up a name.

use super::headings::{self, Headings};
use super::table::{HEADER_SEARCH, Row};
use crate::diagnostic::{Diagnostic, excerpt, suggestion};
use crate::method::canonical_name;
use crate::problem::input::notes::Notes;

/// The roster's keys `column` and `header`.
#[derive(Default)]
pub(super) struct Choice {
    pub(super) columns: Vec<String>,
    pub(super) header: Option<bool>,
}

impl Choice {
    /// The chosen columns, counted from zero, unless one is chosen by its heading.
    pub(super) fn numbers(&self) -> Option<Vec<usize>> {
        self.columns.iter().map(|column| column.parse::<usize>().ok()?.checked_sub(1)).collect()
    }
}

pub(super) struct Layout {
    pub(super) header: Option<usize>,
    pub(super) columns: Vec<usize>,
}

impl Layout {
    /// There is one row at least.
    pub(super) fn of(rows: &[Row], choice: &Choice, notes: &mut Notes) -> Result<Layout, Diagnostic> {
        let Some(numbers) = choice.numbers() else {
            return Layout::by_headings(rows, &choice.columns);
        };
        let header = match choice.header {
            Some(false) => None,
            Some(true) => Some(find_header(rows, &numbers).unwrap_or(0)),
            None => find_header(rows, &numbers),
        };
        let columns = if numbers.is_empty() { name_columns(rows, header, notes)? } else { numbers };
        if let Some(row) =
            possible_header(rows, &columns).filter(|_| header.is_none() && choice.header.is_none())
        {
            let help =
                "if the first row holds headings, write `header: true`; if it is a student, `header: false`";
            notes.warn(row.place.error("this row is taken for a student, but may be a header").help(help));
        }
        Ok(Layout { header, columns })
    }

    fn by_headings(rows: &[Row], chosen: &[String]) -> Result<Layout, Diagnostic> {
        let found = |(at, row): (usize, &Row)| {
            let column = |heading: &String| {
                row.cells.iter().position(|cell| canonical_name(cell) == canonical_name(heading))
            };
            Some(Layout { header: Some(at), columns: chosen.iter().map(column).collect::<Option<_>>()? })
        };
        rows.iter().take(HEADER_SEARCH).enumerate().find_map(found).ok_or_else(|| {
            Diagnostic::new(format!("the roster has no column `{}`", excerpt(&chosen.join("` and `"))))
                .help(suggestion(&chosen[0], rows[find_header(rows, &[]).unwrap_or(0)].filled()))
        })
    }
}

fn find_header(rows: &[Row], chosen: &[usize]) -> Option<usize> {
    (0..rows.len().min(HEADER_SEARCH)).find(|&at| is_header(rows, at, chosen))
}

/// A role stands in its column again; the same word as a heading does not, unless the whole header is repeated.
fn known_headings(rows: &[Row], at: usize) -> Vec<usize> {
    let (row, headings) = (&rows[at], Headings::of(&rows[at].cells));
    let recurs = |column: usize| {
        rows.iter().any(|other| other.cell(column) == row.cell(column) && other.cells != row.cells)
    };
    (0..row.cells.len())
        .filter(|&column| headings.is_known(column) && !(headings.is_ambiguous(column) && recurs(column)))
        .collect()
}

fn is_header(rows: &[Row], at: usize, chosen: &[usize]) -> bool {
    let (row, headings, known) = (&rows[at], Headings::of(&rows[at].cells), known_headings(rows, at));
    if known.iter().any(|&column| !headings.is_ambiguous(column)) || known.len() > 1 {
        return true;
    }
    // One word that could be a role or a surname needs more in its favour.
    let [column] = known[..] else { return false };
    let heads_the_name = chosen == [column] || !headings.identity_columns().is_empty();
    let heads_data = row.filled().count() == 1
        || (!row.filled().any(|cell| cell.contains('@'))
            && (chosen.is_empty() || differs_from_the_rest(rows, at)));
    (heads_the_name || heads_data) && rows[..at].iter().all(|above| is_title(above, row))
}

pub(super) fn is_title(row: &Row, header: &Row) -> bool {
    let is_narrower = row.filled().count() < header.filled().count();
    let is_plainly_so = match header.filled().count() {
        1 => row.filled().any(headings::is_title),
        _ => row
            .filled()
            .next()
            .is_some_and(|first| first.contains(char::is_alphabetic) && headings::is_title(first)),
    };
    is_narrower || row.precedes_blank_line || is_plainly_so
}

/// Whether it has words in a column where all the rows below have numbers or addresses.
fn differs_from_the_rest(rows: &[Row], at: usize) -> bool {
    let is_data = |cell: &str| cell.contains(|c: char| c.is_ascii_digit() || c == '@');
    let below = &rows[at + 1..];
    let differs = |(column, cell): (usize, &String)| {
        !cell.is_empty() && !is_data(cell) && below.iter().all(|row| is_data(row.cell(column)))
    };
    !below.is_empty() && rows[at].cells.iter().enumerate().any(differs)
}

/// In a roster without a header that we know.
fn possible_header<'r>(rows: &'r [Row], columns: &[usize]) -> Option<&'r Row> {
    let is_a_heading = |row: &&Row| {
        let headings = Headings::of(&row.cells);
        columns.iter().all(|&column| headings.is_known(column))
    };
    let is_one_word = |row: &Row| !row.cell(columns[0]).contains(' ');
    let is_the_only_single_word =
        columns.len() == 1 && rows.len() > 1 && is_one_word(&rows[0]) && !rows[1..].iter().any(is_one_word);
    let is_title = |row: &Row| headings::is_title(row.cell(columns[0]));
    let is_the_only_title = rows.len() > 1 && is_title(&rows[0]) && !rows[1..].iter().any(is_title);
    (differs_from_the_rest(rows, 0)
        || !known_headings(rows, 0).is_empty()
        || is_the_only_single_word
        || is_the_only_title)
        .then_some(&rows[0])
        .or_else(|| rows.iter().take(HEADER_SEARCH).find(is_a_heading))
}

fn name_columns(rows: &[Row], header: Option<usize>, notes: &mut Notes) -> Result<Vec<usize>, Diagnostic> {
    if let Some(columns) = header.and_then(|at| Headings::of(&rows[at].cells).name_columns()) {
        return Ok(columns);
    }
    let body = &rows[header.unwrap_or(0)..];
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut is_used = vec![false; width];
    for row in body {
        is_used.iter_mut().zip(&row.cells).for_each(|(is_used, cell)| *is_used |= !cell.is_empty());
    }
    let used: Vec<usize> = (0..width).filter(|&column| is_used[column]).collect();
    if used.len() == 1 {
        return Ok(used);
    }
    let first_row: Vec<String> = body[0].filled().take(20).map(excerpt).collect();
    let help = format!(
        "add `column:` with a heading, a number or a list of them; the first row is {}",
        first_row.join(", ")
    );
    let unclear =
        body[0].place.error("the roster has several columns, and none is plainly the name").help(help);
    // Release 1 took a role for a heading and built such a roster, so it must still build.
    let has_role = |row: &Row| Headings::of(&row.cells).name_columns().is_some();
    let holds_names = |column: &usize| {
        body.iter().all(|row| {
            let cell = row.cell(*column);
            cell.contains(char::is_alphabetic) && !cell.contains('@') && !has_role_in(cell)
        })
    };
    match used.iter().copied().find(holds_names).filter(|_| rows.iter().take(HEADER_SEARCH).any(has_role)) {
        Some(column) => {
            notes.warn(unclear.within(&format!("column {} is used", column + 1)));
            Ok(vec![column])
        }
        None => Err(unclear),
    }
}

fn has_role_in(cell: &str) -> bool {
    Headings::of(&[cell.to_owned()]).name_columns().is_some()
}
