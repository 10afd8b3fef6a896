//! Students' names from a class list, as a spreadsheet or a course system saves it. Every row is accounted for.

mod headings;
mod layout;
mod release_1;
pub(in crate::problem) mod responses;
mod table;
mod workbook;

use crate::diagnostic::{Diagnostic, Place, Source, excerpt};
use crate::problem::input::encoding::{self, Naming};
use crate::problem::input::notes::{Notes, Reading, Roster};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::Node;
use crate::problem::limits;
use encoding_rs::Encoding;
use headings::Headings;
use layout::{Choice, Layout};
use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;
use table::Row;

const COMMENT_SIGNS: [&str; 6] = ["#", "//", "%", "--", "(", "*"];

type Students = Vec<((String, Place), super::variants::Identities)>;

impl Reader<'_> {
    pub(in crate::problem) fn roster(&mut self, node: &Node) -> Option<Students> {
        let fields = self.fields(node, &["roster", "column", "header", "encoding", "sheet"])?;
        let Some(file) = fields.get("roster") else {
            return self.fail(
                node,
                "the roster's file is not named",
                "write `variants: {roster: students.csv}`",
            );
        };
        let columns = fields.get("column").map_or(&[][..], Node::items);
        let choice = Choice {
            header: fields.get("header").and_then(|header| self.flag(header, "`header`")),
            columns: columns.iter().filter_map(|item| self.name(item, "`column`")).collect(),
        };
        let source = self.roster_text(file, &fields)?;
        students(&source, &choice, &mut self.notes)
            .map_or_else(|error| self.report(fields.get("column").unwrap_or(file), error), Some)
    }

    fn roster_text(&mut self, file: &Node, fields: &Fields) -> Option<Arc<Source>> {
        let encoding = fields.get("encoding").and_then(|name| self.encoding(name));
        let sheet = fields.get("sheet").and_then(|name| self.text(name, "`sheet`"));
        let (path, bytes) = self.file_bytes(file)?;
        let source = text(&path, &bytes, encoding, sheet, &mut self.notes);
        source.map(Arc::new).map_or_else(|error| self.report(file, error), Some)
    }

    fn encoding(&mut self, node: &Node) -> Option<&'static Encoding> {
        let name = self.text(node, "`encoding`")?;
        encoding::by_name(name).or_else(|| {
            let help = "write a name such as `windows-1250`, `windows-1252`, `shift_jis` or `gbk`";
            self.fail(node, format!("unknown encoding `{}`", excerpt(name)), help)
        })
    }
}

fn text(
    path: &Path,
    bytes: &[u8],
    encoding: Option<&'static Encoding>,
    sheet: Option<&str>,
    notes: &mut Notes,
) -> Result<Source, Diagnostic> {
    match sheet {
        _ if workbook::is_workbook(bytes) => {
            workbook::text(path, bytes, sheet, (workbook::on_one_line, limits::FILE_BYTES), notes)
        }
        Some(_) => {
            Err(Diagnostic::new("only a workbook has sheets, and this roster is text").help("remove `sheet`"))
        }
        None => encoding::decode(path, bytes, Naming::Key(encoding), notes),
    }
}

fn nobody() -> Diagnostic {
    Diagnostic::new("the roster lists no students").help("put one student on each row")
}

fn students(source: &Arc<Source>, choice: &Choice, notes: &mut Notes) -> Result<Students, Diagnostic> {
    let rows = table::rows(source, notes)?;
    if rows.is_empty() {
        return Err(nobody());
    }
    let is_usable = |read: &Result<Students, _>| {
        let mut names = HashSet::new();
        read.as_ref().is_ok_and(|students| students.iter().all(|((name, _), _)| names.insert(name)))
    };
    let mut found = Notes::default();
    let mut read = Layout::of(&rows, choice, &mut found)
        .and_then(|layout| listed(&rows, layout, choice, true, &mut found));
    if !is_usable(&read)
        && let Some(layout) = release_1::layout(&rows, choice)
    {
        let (mut instead, place) = (Notes::default(), &rows[layout.header.unwrap_or(0)].place);
        let taken = if layout.header.is_some() { "the header" } else { "a student" };
        let message = format!("this row is taken for {taken}, as no other reading gives a class");
        instead.warn(
            place
                .error(message)
                .help("see the reading with `eigensheet check`, and settle it with `header` and `column`"),
        );
        let earlier = listed(&rows, layout, choice, false, &mut instead);
        if is_usable(&earlier) {
            (read, found) = (earlier, instead);
        }
    }
    notes.absorb(found);
    read
}

/// `judges_rows` says whether a row that only looks like a header or a summary is skipped.
fn listed(
    rows: &[Row],
    layout: Layout,
    choice: &Choice,
    judges_rows: bool,
    notes: &mut Notes,
) -> Result<Students, Diagnostic> {
    let header = layout.header.map(|at| &rows[at]);
    let headings = Headings::of(header.map_or(&[], |header| &header.cells));
    let list = List {
        header,
        identities: headings.identity_columns(),
        is_canvas: headings.is_canvas(),
        joins_characters: choice.columns.is_empty(),
        columns: layout.columns,
    };
    if let Some(header) = header.filter(|_| choice.columns.is_empty() && headings.is_github_classroom()) {
        let message =
            "in a roster of GitHub Classroom, `name` is whatever each student calls herself on GitHub";
        notes.warn(
            header.place.error(message).help("for the names that you entered, add `column: identifier`"),
        );
    }
    let (mut students, mut readings) = (Students::new(), Vec::new());
    for (at, row) in rows.iter().enumerate() {
        let skipped =
            |why| Reading::Skipped { text: excerpt(&row.filled().collect::<Vec<_>>().join(", ")), why };
        let reading = match header {
            Some(_) if Some(at) == layout.header => Reading::Header,
            Some(header) if Some(at) < layout.header => {
                if !layout::is_title(row, header) {
                    let help = "if it is a student, move it below the header, or write `header: false` and number the `column`";
                    notes.warn(
                        row.place.error("this row is skipped, as it stands above the header").help(help),
                    );
                }
                skipped("above the header")
            }
            _ => match list
                .why_no_student(row, students.is_empty())
                .filter(|_| judges_rows || headings::is_points_possible(row.cell(0)))
            {
                Some(why) => skipped(why),
                None => {
                    let name = list.name(row)?;
                    if COMMENT_SIGNS.iter().any(|sign| row.cell(0).starts_with(sign))
                        && list.columns.contains(&0)
                    {
                        let message = format!(
                            "`{}` is taken for a student, though it looks like a comment",
                            excerpt(&name)
                        );
                        notes.warn(row.place.error(message).help("a roster has no comments; delete the row"));
                    }
                    let identity = |column: &usize| {
                        Some((header?.cell(*column).to_owned(), row.cell(*column).to_owned()))
                    };
                    students.push((
                        (name.clone(), row.place.clone()),
                        list.identities.iter().filter_map(identity).collect(),
                    ));
                    Reading::Student(name)
                }
            },
        };
        readings.push((row.place.line(), reading));
    }
    notes.rosters.push(Roster {
        file: rows[0].place.source.name.clone(),
        columns: list.column_titles(),
        rows: readings,
    });
    if students.is_empty() { Err(nobody()) } else { Ok(students) }
}

/// What is known of the rows below the header.
struct List<'a> {
    header: Option<&'a Row>,
    columns: Vec<usize>,
    identities: Vec<usize>,
    is_canvas: bool,
    /// Whether the parts of a Chinese name are written together.
    joins_characters: bool,
}

impl List<'_> {
    fn parts<'r>(&self, row: &'r Row) -> Vec<&'r str> {
        self.columns.iter().map(|&column| row.cell(column)).filter(|part| !part.is_empty()).collect()
    }

    fn name(&self, row: &Row) -> Result<String, Diagnostic> {
        let parts = self.parts(row);
        let is_chinese =
            parts.iter().flat_map(|part| part.chars()).all(|c| matches!(c, '\u{3400}'..='\u{9fff}'));
        let name = parts.join(if self.joins_characters && is_chinese { "" } else { " " });
        if name.is_empty() || name.len() > limits::TITLE_BYTES || name.contains(char::is_control) {
            return Err(row
                .place
                .error("this row has no usable name")
                .help("fill the name in, or delete the row"));
        }
        Ok(name)
    }

    fn why_no_student(&self, row: &Row, precedes_all: bool) -> Option<&'static str> {
        let (label, parts) = (row.filled().next().unwrap_or_default(), self.parts(row));
        // "Date" is a surname too, but a student has the rest of a name, or an id.
        let is_nobody = (self.columns.len() > 1 || !self.identities.is_empty())
            && parts.len() <= 1
            && self.identities.iter().all(|&column| row.cell(column).is_empty() || row.cell(column) == label);
        let has_id = self.identities.iter().any(|&column| !row.cell(column).is_empty());
        match () {
            () if self.header.is_some_and(|header| header.cells == row.cells) => Some("the header again"),
            () if self.is_canvas && headings::is_test_student(label) => Some("Canvas's test student"),
            () if headings::is_points_possible(label) || (is_nobody && headings::is_summary(label)) => {
                Some("added by a course system")
            }
            () if is_nobody && precedes_all && parts.is_empty() && !has_id => Some("no name and no id"),
            () => None,
        }
    }

    fn column_titles(&self) -> Vec<String> {
        let title = |&column: &usize| match self.header.map_or("", |header| header.cell(column)) {
            "" => (column + 1).to_string(),
            heading => format!("{} (`{}`)", column + 1, excerpt(heading)),
        };
        self.columns.iter().map(title).collect()
    }
}

/// How many students there are.
#[cfg(fuzzing)]
pub(crate) fn read_roster(
    bytes: &[u8],
    columns: &[&str],
    header: Option<bool>,
    notes: &mut Notes,
) -> Result<usize, Diagnostic> {
    let source = Arc::new(text(Path::new("roster"), bytes, None, None, notes)?);
    let choice = Choice { columns: columns.iter().map(|column| (*column).to_owned()).collect(), header };
    students(&source, &choice, notes).map(|students| students.len())
}
