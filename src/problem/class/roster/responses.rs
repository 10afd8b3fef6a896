//! A form's answers as rows of cells, and the columns that say whose they are.

use super::headings::Headings;
use super::workbook;
use crate::diagnostic::{Diagnostic, Place, Source};
use crate::problem::class::names::slug;
use crate::problem::input::encoding::{self, Naming};
use crate::problem::input::notes::Notes;
use crate::problem::limits;
use calamine::DataRef;
use std::path::Path;
use std::sync::Arc;

/// A cell is cut after so many characters, which is more than any answer may have.
const LONGEST_CELL: usize = 2100;
const MOST_ROWS: usize = 10 * limits::VARIANTS;
const MOST_COLUMNS: usize = 5000;

pub(crate) struct Responses {
    /// The headings, and then each row that is not blank.
    pub(crate) rows: Vec<(Vec<String>, Place)>,
}

fn cut(cell: &str) -> String {
    cell.trim().chars().take(LONGEST_CELL).collect()
}

/// A date stays one, and so do the ends of lines, which may part a matrix's rows.
fn shown(value: &DataRef) -> String {
    match value {
        DataRef::String(text) => cut(text),
        DataRef::SharedString(text) => cut(text),
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => workbook::on_one_line(other),
    }
}

fn split(source: &Arc<Source>, delimiter: u8) -> impl Iterator<Item = (Vec<String>, Place)> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(source.text.as_bytes());
    let row = |record: csv::StringRecord| {
        let rest = source
            .text
            .get(record.position().map_or(0, |position| position.byte() as usize)..)
            .unwrap_or_default();
        let start = source.text.len() - rest.trim_start_matches('\n').len();
        (
            record.iter().take(MOST_COLUMNS).map(cut).collect::<Vec<_>>(),
            Place { source: Arc::clone(source), span: start..start },
        )
    };
    reader.into_records().flatten().map(row).filter(|(cells, _)| cells.iter().any(|cell| !cell.is_empty()))
}

impl Responses {
    /// The headings are the row, with the separator, that has the most of those that `is_answer` knows.
    pub(crate) fn read(
        path: &Path,
        bytes: &[u8],
        is_answer: impl Fn(&str) -> bool,
        notes: &mut Notes,
    ) -> Result<Responses, Diagnostic> {
        let refusal = |message: String, help: &str| Diagnostic::in_file(path, message).help(help);
        if bytes.len() > limits::RESPONSE_BYTES {
            return Err(refusal(
                format!("the file is larger than the limit of {} MB", limits::RESPONSE_BYTES / 1_000_000),
                "split it",
            ));
        }
        let source = Arc::new(match workbook::is_workbook(bytes) {
            true => workbook::text(path, bytes, None, (shown, limits::RESPONSE_BYTES), notes)?,
            false => encoding::decode(path, bytes, Naming::Key(None), notes)?,
        });
        let candidates = b",;\t".iter().flat_map(|delimiter| {
            let rows = split(&source, *delimiter).take(super::table::HEADER_SEARCH).enumerate();
            rows.map(|(place, (cells, _))| {
                (
                    cells.iter().filter(|cell| is_answer(cell)).count(),
                    std::cmp::Reverse(place),
                    cells.len(),
                    *delimiter,
                )
            })
        });
        let Some((1.., std::cmp::Reverse(header), _, delimiter)) = candidates.max() else {
            return Err(refusal(
                "no column of this file is headed as an answer of the set".to_owned(),
                "run `mark` without the responses to see the headings",
            ));
        };
        let rows = Vec::from_iter(split(&source, delimiter).skip(header).take(MOST_ROWS + 2));
        if rows.len() > MOST_ROWS + 1 {
            return Err(refusal(format!("the file has more than the limit of {MOST_ROWS} rows"), "split it"));
        }
        Ok(Responses { rows })
    }

    pub(crate) fn headings(&self) -> &[String] {
        &self.rows[0].0
    }

    /// Microsoft Forms numbers a repeated heading, and a teacher may ask for "Your name".
    fn known(&self) -> Headings {
        let plain = |heading: &String| {
            slug(heading)
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .trim_start_matches("your-")
                .to_owned()
        };
        Headings::of(&Vec::from_iter(self.headings().iter().map(plain)))
    }

    /// Those whose cells make up one name.
    pub(crate) fn name_columns(&self) -> Vec<usize> {
        self.known().name_columns().unwrap_or_default()
    }

    pub(crate) fn is_known_column(&self, column: usize) -> bool {
        self.known().is_known(column)
    }

    /// Those of ids and addresses. Microsoft Forms numbers its rows under `ID`, before the time.
    pub(crate) fn identity_columns(&self) -> Vec<usize> {
        let is_time = |heading: &String| {
            ["time", "zeit", "hora", "heure", "время", "час"].iter().any(|word| slug(heading).contains(word))
        };
        let is_row_number = |column: usize| column == 0 && self.headings().get(1).is_some_and(is_time);
        let names_an_id = |column: &usize| {
            slug(&self.headings()[*column])
                .split('-')
                .any(|word| ["id", "number", "matrikelnummer"].contains(&word))
        };
        let known = self.known().identity_columns();
        (0..self.headings().len())
            .filter(|column| (known.contains(column) || names_an_id(column)) && !is_row_number(*column))
            .collect()
    }
}
