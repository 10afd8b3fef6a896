//! CSV files, as a spreadsheet must find them.

use crate::diagnostic::Diagnostic;

/// Without it, Excel would not read the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const LINK_HEADINGS: [&str; 3] = ["Set", "Student", "Path"];

pub(crate) fn table(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>, Diagnostic> {
    let failed = |error: csv::Error| Diagnostic::new(format!("the table cannot be made: {error}"));
    let mut writer = csv::Writer::from_writer(BYTE_ORDER_MARK.as_bytes().to_vec());
    rows.into_iter().try_for_each(|row| writer.write_record(row)).map_err(failed)?;
    writer.into_inner().map_err(|error| failed(error.into_error().into()))
}

/// For what another program needs as it is, such as an id. Only what a spreadsheet would compute is guarded.
pub(crate) fn without_formula(text: &str) -> String {
    let guarded = |piece: &str| {
        if piece.trim_start().starts_with(['=', '+', '-', '@']) {
            format!("'{piece}")
        } else {
            piece.to_owned()
        }
    };
    // A semicolon starts a new cell where it is the list separator.
    text.split_inclusive(';').map(guarded).collect()
}

/// For a mail merge.
pub(crate) fn table_of_links(links: &[[String; 3]]) -> Result<Vec<u8>, Diagnostic> {
    let rows = links.iter().map(|row| row.iter().map(|cell| without_formula(cell)).collect());
    table([LINK_HEADINGS.map(str::to_owned).to_vec()].into_iter().chain(rows))
}

/// Not once the teacher has added a column to it.
pub(crate) fn is_table_of_links(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    text.trim_start_matches(BYTE_ORDER_MARK)
        .lines()
        .next()
        .is_none_or(|header| header == LINK_HEADINGS.join(","))
}

/// An apostrophe before a name that could be a formula, a number, a date such as `Mar 3`, or a truth value.
pub(crate) fn as_text(name: &str) -> String {
    const MONTHS: [&str; 12] =
        ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let lower = name.to_lowercase();
    let like_a_date =
        name.contains(|c: char| c.is_ascii_digit()) && MONTHS.iter().any(|month| lower.starts_with(month));
    // A semicolon starts a new cell where it is the list separator.
    let name = name.replace(';', "；");
    if name.starts_with(char::is_alphabetic) && !like_a_date && lower != "true" && lower != "false" {
        name
    } else {
        format!("'{name}")
    }
}
