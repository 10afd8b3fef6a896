//! One sheet of an Excel workbook as tab-separated text, a line for each row, so that messages can point at rows.

use super::table::MOST_ROWS;
use crate::diagnostic::{Diagnostic, Source, excerpt, suggestion};
use crate::problem::input::notes::Notes;
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};
use std::path::Path;

const MOST_UNPACKED_BYTES: u64 = 50_000_000;
const UNREADABLE_HELP: &str = "open it, and save it as .xlsx or as CSV, without a password";

/// How a cell becomes text, and how much of that there may be.
type Reading = (fn(&DataRef) -> String, usize);
type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// A ZIP archive, or the container of .xls files and of encrypted workbooks.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub(super) fn text(
    path: &Path,
    bytes: &[u8],
    chosen: Option<&str>,
    reading: Reading,
    notes: &mut Notes,
) -> Result<Source, Diagnostic> {
    let unreadable = |why: String| {
        Diagnostic::in_file(path, format!("`{}` cannot be read as an .xlsx workbook: {why}", path.display()))
            .help(UNREADABLE_HELP)
    };
    check_size(bytes).map_err(|error| unreadable(error.to_string()))?;
    let mut workbook: Workbook =
        Xlsx::new(Cursor::new(bytes)).map_err(|error| unreadable(error.to_string()))?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| {
        sheet.typ == SheetType::WorkSheet
            && chosen.map_or(sheet.visible == SheetVisible::Visible, |name| {
                name.to_lowercase() == sheet.name.to_lowercase()
            })
    });
    let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
    if let (Some(name), []) = (chosen, &names[..]) {
        return Err(Diagnostic::in_file(path, format!("the workbook has no sheet `{}`", excerpt(name)))
            .help(suggestion(name, workbook.sheet_names().iter().map(String::as_str))));
    }
    let filled = names.iter().map(|name| Ok((name, lines(&mut workbook, name, reading)?)));
    let filled = filled.filter(|sheet| !sheet.as_ref().is_ok_and(|(_, text)| text.is_empty())).take(2);
    let mut filled: Vec<_> =
        filled.collect::<Result<_, XlsxError>>().map_err(|error| unreadable(error.to_string()))?;
    if let [(read, _), (other, _)] = filled[..] {
        let message = format!("the sheet `{}` is read, and `{}` is not", excerpt(read), excerpt(other));
        notes
            .warn(Diagnostic::in_file(path, message).help("name the one that lists the class with `sheet:`"));
    }
    let text = filled.drain(..).next().map(|(_, text)| text).unwrap_or_default();
    Ok(Source { name: path.display().to_string(), text })
}

/// By unpacking it, since the sizes that an archive declares need not be true.
fn check_size(bytes: &[u8]) -> io::Result<()> {
    let (mut archive, mut left) = (zip::ZipArchive::new(Cursor::new(bytes))?, MOST_UNPACKED_BYTES);
    for position in 0..archive.len() {
        left -= io::copy(&mut archive.by_index(position)?.take(left), &mut io::sink())?;
        if left == 0 {
            return Err(io::Error::other(format!(
                "it unpacks to over {} MB",
                MOST_UNPACKED_BYTES / 1_000_000
            )));
        }
    }
    Ok(())
}

/// Cell by cell: one stray cell in the far corner would make the whole range billions of them.
fn lines(workbook: &mut Workbook, sheet: &str, (shown, most_bytes): Reading) -> Result<String, XlsxError> {
    let too_large = || XlsxError::Io(io::Error::other("it is far larger than a class list"));
    let (mut reader, mut size) = (workbook.worksheet_cells_reader(sheet)?, 0);
    let mut rows: BTreeMap<u32, Vec<String>> = BTreeMap::new();
    while let Some(cell) = reader.next_cell()? {
        let ((row, column), text) = (cell.get_position(), shown(cell.get_value()));
        if text.is_empty() {
            continue;
        }
        let (cells, column) = (rows.entry(row).or_default(), column as usize);
        size += text.len() + column.saturating_sub(cells.len());
        if size > most_bytes || row as usize > 1000 * MOST_ROWS {
            return Err(too_large());
        }
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = if text.contains(['"', '\n', '\t']) {
            format!("\"{}\"", text.replace('"', "\"\""))
        } else {
            text
        };
    }
    let (mut text, mut next_row) = (String::new(), 0);
    for (row, cells) in rows {
        // The tab at the end shows the separator even in a sheet of one column.
        text.extend(["\n".repeat((row - next_row) as usize), cells.join("\t"), "\t\n".to_owned()]);
        next_row = row + 1;
    }
    Ok(text)
}

pub(super) fn on_one_line(value: &DataRef) -> String {
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    match value {
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => one_line(text),
        DataRef::SharedString(text) => one_line(text),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::DateTime(date) => date.as_f64().to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}
