//! Students' names from a CSV file, as a spreadsheet or a course system saves it.

use super::encoding::{self, Naming};
use super::limits;
use super::reader::Reader;
use super::yaml::Node;
use crate::diagnostic::{Diagnostic, Place, Source, excerpt, suggestion};
use crate::method::canonical_name;
use std::sync::Arc;

const WHOLE_NAME: [&str; 10] = [
    "name",
    "student",
    "student-name",
    "full-name",
    "display-name",
    "students",
    "names",
    "nom",
    "nombre",
    "naam",
];
const FIRST_NAME: [&str; 6] = ["first-name", "firstname", "given-name", "first", "vorname", "prénom"];
const LAST_NAME: [&str; 8] =
    ["last-name", "lastname", "surname", "family-name", "last", "nachname", "nom", "name"];
const OTHER_HEADINGS: [&str; 7] =
    ["id", "student-id", "id-number", "email", "e-mail", "email-address", "username"];

/// Canvas puts this row under the header.
const NOT_A_STUDENT: &str = "Points Possible";
/// How far down a header is looked for, past any title lines.
const HEADER_SEARCH: usize = 10;

struct Row {
    cells: Vec<String>,
    place: Place,
}

impl Row {
    fn column(&self, headings: &[&str]) -> Option<usize> {
        headings
            .iter()
            .find_map(|heading| self.cells.iter().position(|cell| canonical_name(cell) == *heading))
    }

    fn name_columns(&self) -> Option<Vec<usize>> {
        let both =
            self.column(&FIRST_NAME).zip(self.column(&LAST_NAME)).map(|(first, last)| vec![first, last]);
        let both = both.or_else(|| Some(vec![self.column(&["name"])?, self.column(&["surname"])?]));
        both.or_else(|| self.column(&WHOLE_NAME).map(|whole| vec![whole]))
    }

    fn is_header(&self) -> bool {
        self.column(&[&WHOLE_NAME[..], &FIRST_NAME, &LAST_NAME, &OTHER_HEADINGS].concat()).is_some()
    }
}

impl Reader<'_> {
    fn encoding(&mut self, node: &Node) -> Option<&'static encoding_rs::Encoding> {
        let name = self.text(node, "`encoding`")?;
        encoding::by_name(name).or_else(|| {
            let help = "write a name such as `windows-1250`, `windows-1252`, `shift_jis` or `gbk`";
            self.fail(node, format!("unknown encoding `{}`", excerpt(name)), help)
        })
    }

    pub(super) fn roster(&mut self, node: &Node) -> Option<Vec<(String, Place)>> {
        let fields = self.fields(node, &["roster", "column", "header", "encoding"])?;
        let Some(file) = fields.get("roster") else {
            return self.fail(
                node,
                "the roster's file is not named",
                "write `variants: {roster: students.csv}`",
            );
        };
        let header = fields.get("header").and_then(|header| self.flag(header, "`header`"));
        let chosen: Vec<String> = fields
            .get("column")
            .map_or(&[][..], Node::items)
            .iter()
            .filter_map(|item| self.name(item, "`column`"))
            .collect();
        let encoding = fields.get("encoding").and_then(|name| self.encoding(name));
        let source = self.file(file, Naming::Key(encoding))?;
        if let Some((at, _)) =
            source.text.match_indices('"').next_back().filter(|_| source.text.matches('"').count() % 2 == 1)
        {
            let error = Place { source, span: at..at + 1 }
                .error("a quotation mark is not closed, so rows would run together");
            return self.report(file, error.help("close it or remove it"));
        }
        let rows = rows(&source);
        let names =
            columns(&rows, &chosen, header).and_then(|(first, columns)| names(&rows[first..], &columns));
        names.map_or_else(|error| self.report(fields.get("column").unwrap_or(file), error), Some)
    }
}

/// The rows that are not blank.
fn rows(source: &Arc<Source>) -> Vec<Row> {
    let skipped =
        if source.text.starts_with("sep=") { source.text.find('\n').map_or(0, |end| end + 1) } else { 0 };
    let read = |delimiter: u8| {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .from_reader(&source.text.as_bytes()[skipped..]);
        let row = |record: csv::StringRecord| {
            let start = skipped + record.position().map_or(0, |position| position.byte() as usize);
            let start = source.text.len()
                - source.text.get(start..).unwrap_or_default().trim_start_matches('\n').len();
            let cells =
                record.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
            Row { cells, place: Place { source: Arc::clone(source), span: start..source.text.len() } }
        };
        reader
            .records()
            .flatten()
            .map(row)
            .filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
            .take(2 * limits::VARIANTS)
            .collect::<Vec<_>>()
    };
    // The separator is the one that divides every row, the header too. Commas come last, as names contain them.
    let divides = |rows: &Vec<Row>| {
        let start = rows.iter().take(HEADER_SEARCH).position(Row::is_header).unwrap_or(0);
        rows.get(start).is_some_and(|first| first.cells.len() > 1)
            && 2 * rows.iter().filter(|row| row.cells.len() > 1).count() > rows.len() - start
    };
    [b'\t', b';', b'|', b','].into_iter().map(read).find(divides).unwrap_or_else(|| read(0))
}

/// The first row of students, and the columns that make up a name.
fn columns(rows: &[Row], chosen: &[String], header: Option<bool>) -> Result<(usize, Vec<usize>), Diagnostic> {
    let first = rows.first().ok_or_else(nobody)?;
    let top = &rows[..rows.len().min(HEADER_SEARCH)];
    let after_header = match header {
        Some(false) => 0,
        _ => top.iter().position(Row::is_header).map_or(header.map_or(0, usize::from), |at| at + 1),
    };
    let headings = || {
        rows[after_header.saturating_sub(1)].cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    };
    if chosen.is_empty() {
        let used: Vec<usize> = (0..first.cells.len())
            .filter(|&j| rows.iter().any(|row| row.cells.get(j).is_some_and(|cell| !cell.is_empty())))
            .collect();
        let named = after_header.checked_sub(1).and_then(|at| rows[at].name_columns());
        return named
            .or((used.len() == 1).then_some(used))
            .map(|columns| (after_header, columns))
            .ok_or_else(|| {
                let help = format!(
                    "add `column:` with a heading, a number or a list of them; the first row is {}",
                    headings().map(excerpt).collect::<Vec<_>>().join(", ")
                );
                Diagnostic::new("the roster has several columns, and none is plainly the name").help(help)
            });
    }
    if let Some(numbers) =
        chosen.iter().map(|column| column.parse::<usize>().ok()?.checked_sub(1)).collect::<Option<Vec<_>>>()
    {
        return Ok((after_header, numbers));
    }
    let wanted: Vec<String> = chosen.iter().map(|column| canonical_name(column)).collect();
    let found = |(at, row): (usize, &Row)| {
        Some((at + 1, wanted.iter().map(|heading| row.column(&[heading])).collect::<Option<_>>()?))
    };
    top.iter().enumerate().find_map(found).ok_or_else(|| {
        Diagnostic::new(format!("the roster has no column `{}`", excerpt(&chosen.join("` and `"))))
            .help(suggestion(&chosen[0], headings()))
    })
}

fn nobody() -> Diagnostic {
    Diagnostic::new("the roster lists no students").help("put one student on each row")
}

fn names(rows: &[Row], columns: &[usize]) -> Result<Vec<(String, Place)>, Diagnostic> {
    let name = |row: &Row| {
        let parts: Vec<&str> = columns
            .iter()
            .filter_map(|&j| row.cells.get(j))
            .map(String::as_str)
            .filter(|part| !part.is_empty())
            .collect();
        let name = parts.join(" ");
        if name.is_empty() || name.len() > limits::TITLE_BYTES || name.contains(char::is_control) {
            return Err(row
                .place
                .error("this row has no usable name")
                .help("fill the name in, or delete the row"));
        }
        Ok((name, row.place.clone()))
    };
    let names =
        rows.iter().filter(|row| row.cells[0] != NOT_A_STUDENT).map(name).collect::<Result<Vec<_>, _>>()?;
    if names.is_empty() { Err(nobody()) } else { Ok(names) }
}
