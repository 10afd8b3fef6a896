//! Where release 1 found a roster's header and names. A roster that it read must still build, so this never changes.

use super::layout::{Choice, Layout};
use super::table::{HEADER_SEARCH, Row};
use crate::method::canonical_name;

const WHOLE_NAME: &str = "name student student-name full-name display-name students names nom nombre naam";
const FIRST_NAME: &str = "first-name firstname given-name first vorname prénom";
const LAST_NAME: &str = "last-name lastname surname family-name last nachname nom name";
const OTHER_HEADINGS: &str = "id student-id id-number email e-mail email-address username";

fn column(row: &Row, headings: &str) -> Option<usize> {
    headings.split(' ').find_map(|heading| row.cells.iter().position(|cell| canonical_name(cell) == heading))
}

fn name_columns(row: &Row) -> Option<Vec<usize>> {
    let both = |first, last| Some(vec![column(row, first)?, column(row, last)?]);
    both(FIRST_NAME, LAST_NAME).or(both("name", "surname")).or_else(|| Some(vec![column(row, WHOLE_NAME)?]))
}

/// `None` also where the columns are chosen by their headings, which are found as they always were.
pub(super) fn layout(rows: &[Row], choice: &Choice) -> Option<Layout> {
    let is_header = |row: &Row| {
        [WHOLE_NAME, FIRST_NAME, LAST_NAME, OTHER_HEADINGS].iter().any(|known| column(row, known).is_some())
    };
    let found = rows.iter().take(HEADER_SEARCH).position(is_header);
    let header = found.or(choice.header.map(|_| 0)).filter(|_| choice.header != Some(false));
    let mut columns = choice.numbers()?;
    if columns.is_empty() {
        let is_used = |&column: &usize| rows.iter().any(|row| !row.cell(column).is_empty());
        let used: Vec<usize> = (0..rows[0].cells.len()).filter(is_used).collect();
        columns = header.and_then(|at| name_columns(&rows[at])).or((used.len() == 1).then_some(used))?;
    }
    Some(Layout { header, columns })
}
