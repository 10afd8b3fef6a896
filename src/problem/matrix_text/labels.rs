//! Takes the title and the labels off a table, but only where they cannot be entries of the matrix.

use super::printout;
use crate::diagnostic::excerpt;
use crate::expression::{Refusal, entry};

/// What Octave prints above such matrices.
const KINDS: [&str; 2] = ["Diagonal Matrix", "Permutation Matrix"];

fn is_number(cell: &str) -> bool {
    entry(&cell.trim_matches('"').replacen(',', ".", 1).replace('%', "")).is_ok()
}

fn is_label(cell: &str) -> bool {
    let is_function =
        cell.split('(').next().is_some_and(|name| name.len() < cell.len() && !name.ends_with(' '));
    cell.trim_start_matches('"').starts_with(char::is_alphabetic)
        && !is_function
        && !cell.contains(['\\', '=', '^', '*', '['])
}

fn has_word(cell: &str) -> bool {
    cell.split(|c: char| !c.is_alphabetic()).any(|word| word.len() >= 3)
}

fn left_out(what: &str, text: &str) -> Refusal {
    Refusal::new(
        format!("the {what} `{}` cannot be shown with the matrix", excerpt(text)),
        "if the students need such words, put them in `statement`; then remove them here",
    )
}

/// A title is a line of words that a blank line follows, or that is not divided as the next line is.
pub(super) fn without_titles<'a>(mut text: &'a str, doubts: &mut Vec<Refusal>) -> &'a str {
    while let Some((line, rest)) = text.trim_start_matches('\n').split_once('\n') {
        let title = line.trim_matches([' ', '\t', ',', ';']);
        let next = rest.lines().next().unwrap_or_default();
        let words = || title.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty());
        let stands_apart = !next.contains(char::is_alphanumeric)
            || next.contains(['=', '['])
            || ['\t', ';', ',']
                .iter()
                .any(|separator| next.contains(*separator) && !title.contains(*separator))
            || (!words().any(is_number) && words().count() + 1 < next.split_whitespace().count());
        let is_title = printout::columns_named_by(title).is_none()
            && is_label(title)
            && has_word(title)
            && stands_apart
            && !line.starts_with([',', ';', '\t']);
        // `A:` or `ans:` names the matrix that follows.
        let is_name = title.ends_with(':') && words().count() == 1;
        if !(KINDS.contains(&title) || is_title) || !rest.contains(|c: char| c.is_ascii_digit()) {
            break;
        }
        doubts.extend((!KINDS.contains(&title) && !is_name).then(|| left_out("title", title)));
        text = rest;
    }
    text
}

/// The same text unless it is plainly a table with labels.
pub(super) fn without_labels(text: &str, doubts: &mut Vec<Refusal>) -> Result<String, Refusal> {
    let lines: Vec<&str> = text.lines().filter(|line| line.contains(char::is_alphanumeric)).collect();
    for separator in ["\t", ";", ",", "  ", " "] {
        let mut rows: Vec<Vec<&str>> = lines.iter().map(|line| split(line, separator)).collect();
        // Spreadsheets save columns that are empty throughout.
        let width = rows.iter().filter_map(|row| row.iter().rposition(|cell| !cell.is_empty())).max();
        rows.iter_mut().for_each(|row| row.truncate(width.map_or(0, |last| last + 1)));
        let Some(table) = Table::of(&rows) else { continue };
        table.check(doubts)?;
        let row = |row: &&[&str]| row.join(if separator == "," { "," } else { "\t" });
        return Ok(table.numbers.iter().map(row).collect::<Vec<_>>().join("\n"));
    }
    Ok(text.to_owned())
}

fn split<'a>(line: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut cells, mut start, mut is_quoted) = (Vec::new(), 0, false);
    for (at, character) in line.char_indices() {
        is_quoted ^= character == '"';
        if !is_quoted && at >= start && line[at..].starts_with(separator) {
            cells.push(line[start..at].trim());
            start = at + separator.len();
        }
    }
    cells.push(line[start..].trim());
    cells.retain(|cell| !cell.is_empty() || !separator.starts_with(' '));
    cells
}

struct Table<'a> {
    column_labels: Vec<&'a str>,
    row_labels: Vec<&'a str>,
    numbers: Vec<&'a [&'a str]>,
}

/// As pandas and R number rows and columns.
fn are_indices(labels: &[&str]) -> bool {
    [0, 1].iter().any(|first| {
        labels.iter().zip(*first..).all(|(label, index)| label.trim_matches('"') == index.to_string())
    })
}

impl<'a> Table<'a> {
    fn of(rows: &'a [Vec<&'a str>]) -> Option<Table<'a>> {
        let (top, below) = rows.split_first()?;
        [(&top[..], below, 1), (top, below, 0), (&[], rows, 1)].into_iter().find_map(|(top, body, indent)| {
            let width = body.first()?.len().checked_sub(indent).filter(|width| *width > 1)?;
            let corner_cells = if top.is_empty() { 0 } else { top.len().checked_sub(width)? };
            let (corner, column_labels) = top.split_at(corner_cells);
            let is_even = body.iter().all(|row| row.len() == indent + width);
            let table = (is_even && corner.len() <= indent).then(|| Table {
                column_labels: column_labels.to_vec(),
                row_labels: body.iter().flat_map(|row| &row[..indent]).copied().collect(),
                numbers: body.iter().map(|row| &row[indent..]).collect(),
            })?;
            table
                .is_plainly_labelled(corner.first().map_or("", |cell| cell.trim_matches('"')))
                .then_some(table)
        })
    }

    fn is_plainly_labelled(&self, corner: &str) -> bool {
        let sides = [&self.column_labels, &self.row_labels];
        let has_both = sides.iter().all(|labels| !labels.is_empty());
        let are_words = |labels: &&Vec<&str>| labels.iter().all(|label| is_label(label));
        // Whatever is wrong with the rest is then reported as that, and not blamed on the labels.
        if has_both && corner.is_empty() && sides.iter().all(are_words) {
            return true;
        }
        // With its corner filled, the whole table is square, and could be a matrix with symbols in it.
        let is_no_matrix = corner.is_empty() || (has_word(corner) && !corner.contains('('));
        is_no_matrix
            && sides.iter().all(|labels| are_words(labels) || (has_both && are_indices(labels)))
            && self
                .numbers
                .iter()
                .all(|row| row.len() == self.numbers.len() && row.iter().all(|cell| is_number(cell)))
    }

    fn check(&self, doubts: &mut Vec<Refusal>) -> Result<(), Refusal> {
        let (columns, rows) = (&self.column_labels, &self.row_labels);
        if columns != rows && columns.len() == rows.len() && columns.iter().all(|label| rows.contains(label))
        {
            return Err(Refusal::new(
                "the rows are labelled in another order than the columns, which changes the eigenvalues",
                "put both in the same order",
            ));
        }
        let words = [columns, rows].into_iter().find(|labels| !are_indices(labels));
        doubts.extend(words.map(|labels| left_out("labels", &labels.join(", "))));
        Ok(())
    }
}
