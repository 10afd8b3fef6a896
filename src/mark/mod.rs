//! Marks a class's typed answers: from a set and a table of responses to the marks and each student's page.

mod feedback;
mod headings;
mod matching;
mod script;
mod tables;
mod tally;

use crate::diagnostic::{Diagnostic, Error, counted, excerpt};
use crate::problem::{Notes, ProblemSet, Responses};
use crate::render::File;
use crate::solve::{Draw, draw_matrices, guarded, handout, solve_each};
use crate::threads;
use headings::Headings;
use std::path::Path;

pub(crate) const MARKS: &str = "marks.csv";
pub(crate) const RESPONSES: &str = "responses.csv";
pub(crate) const FEEDBACK: &str = "feedback";

pub(crate) struct Marked {
    pub(crate) files: Vec<File>,
    /// What the teacher is told last.
    pub(crate) closing_lines: Vec<String>,
}

/// The blank table, and the questions for a form.
pub(crate) fn blank_forms(set: &ProblemSet) -> Result<Vec<File>, Error> {
    let headings = Headings::of(set, &draw_matrices(set)?.sheets[0])?;
    Ok(vec![
        File { path: RESPONSES.to_owned(), bytes: tables::responses(set, &headings)? },
        File { path: "form.md".to_owned(), bytes: tables::form(set, &headings).into_bytes() },
    ])
}

pub(crate) fn mark(set: &ProblemSet, path: &Path, bytes: &[u8], notes: &mut Notes) -> Result<Marked, Error> {
    let Draw { sheets, fingerprints } = draw_matrices(set)?;
    let differences = handout::differences(set, &fingerprints);
    if !differences.is_empty() {
        let refusal = Diagnostic::new("nothing is marked, since the set is not as it was handed out");
        // New sheets are no remedy once the old ones have been answered.
        let differences = differences.into_iter().map(|difference| difference.help(""));
        return Err(Error(differences.chain([refusal.help("undo the change, and mark again")]).collect()));
    }
    let headings = Headings::of(set, &sheets[0])?;
    let responses = Responses::read(path, bytes, |heading| headings.named_by(heading).is_some(), notes)?;
    let columns = headings.columns_in(&responses, notes)?;
    let class = matching::class(set, &responses, &columns, notes);
    let marked = threads::map(&class, |_, student| {
        let Some(cells) = student.cells else { return Ok((None, None)) };
        let solved = solve_each(set, &sheets[student.sheet], |_, solution| solution)?;
        let cell = |heading: &str| Some(cells.get(*columns.get(heading)?).map_or("", String::as_str));
        let script = guarded(|| script::marked(set, &solved, &cell))?;
        let page = File {
            path: format!("{FEEDBACK}/{}.html", student.variant.folder),
            bytes: feedback::page(set, &student.variant, &script)?,
        };
        Ok::<_, Error>((Some(script.summary(set)), Some(page)))
    });
    let (summaries, pages): (Vec<_>, Vec<_>) = marked.into_iter().collect::<Result<_, _>>()?;
    let missing = Vec::from_iter(
        class.iter().filter(|student| student.cells.is_none()).map(|student| excerpt(&student.variant.name)),
    );
    if !missing.is_empty() {
        let listed =
            missing[..missing.len().min(20)].join(", ") + if missing.len() > 20 { ", …" } else { "" };
        let warning = Diagnostic::in_file(
            path,
            format!("no answers were found for {}: {listed}", counted(missing.len(), "student")),
        );
        notes.warn(warning.help(format!("their rows in {MARKS} are blank, and say so under `To review`")));
    }
    let table = File { path: MARKS.to_owned(), bytes: tables::marks(set, &class, &summaries)? };
    Ok(Marked {
        files: [table].into_iter().chain(pages.into_iter().flatten()).collect(),
        closing_lines: tally::lines(set, &summaries),
    })
}
