//! One table of the whole class's answers: in the answer key, and as CSV.

use super::Rendered;
use super::labels::Labels;
use super::spreadsheet::{self, as_text};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, message, verbatim};
use crate::problem::Variant;
use crate::problem::{Problem, ProblemSet};
use crate::render::document::{signature, wording};
use crate::render::format::syntax::{Syntax, TableRow};
use std::ops::Range;

pub(super) const CSV_NAME: &str = "marking.csv";
const SPARE_STEM: &str = "marking-new";

/// As many problems as fit across a page.
const PROBLEMS_ACROSS: usize = 4;

/// Whether the file of this name is where people type marks.
pub(crate) fn is_marking_table(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    let number = name.strip_prefix(SPARE_STEM).and_then(|rest| rest.strip_suffix(".csv"));
    name == CSV_NAME || number.is_some_and(|number| number.chars().all(|c| c == '-' || c.is_ascii_digit()))
}

/// The paths that a table takes in turn while the earlier ones have been typed in.
pub(crate) fn spare_marking_tables(path: &str) -> impl Iterator<Item = String> {
    let folder = path.trim_end_matches(CSV_NAME);
    let numbers = [String::new()].into_iter().chain((2..).map(|number| format!("-{number}")));
    numbers.map(move |number| format!("{folder}{SPARE_STEM}{number}.csv"))
}

fn headings(set: &ProblemSet) -> impl Iterator<Item = String> {
    set.problems.iter().flat_map(wording::leaf_headings)
}

/// For the renderer's document at `position`.
pub(super) fn table(
    syntax: &dyn Syntax,
    position: usize,
    set: &ProblemSet,
    labels: &Labels,
    class: &[Vec<Rendered>],
    listed: Range<usize>,
) -> String {
    let headings: Vec<String> = headings(set).map(|heading| syntax.text(&heading)).collect();
    let band = |(band, headings): (usize, &[String])| {
        let header = TableRow {
            cells: [syntax.text(&set.voice.worded(&message!("marking-variant")))]
                .into_iter()
                .chain(headings.iter().cloned())
                .collect(),
            height: 1.0,
        };
        let rows =
            set.variants[listed.clone()].iter().zip(&class[listed.clone()]).map(|(variant, problems)| {
                let marks = problems
                    .iter()
                    .flat_map(|problem| &problem.marks)
                    .skip(band * PROBLEMS_ACROSS)
                    .take(headings.len());
                let (cells, heights): (Vec<String>, Vec<f32>) =
                    marks.map(|marks| marks.cells[position].clone()).unzip();
                TableRow {
                    cells: [vec![syntax.text(labels.of(variant))], cells].concat(),
                    height: heights.into_iter().fold(1.0, f32::max),
                }
            });
        syntax.table(&[header].into_iter().chain(rows).collect::<Vec<_>>())
    };
    headings.chunks(PROBLEMS_ACROSS).enumerate().map(band).collect()
}

pub(super) fn csv(set: &ProblemSet, class: &[Vec<Rendered>]) -> Result<Vec<u8>, Diagnostic> {
    let heading = |message: Message| as_text(&set.voice.worded(&message));
    let columns = headings(set)
        .map(|heading| verbatim(&heading))
        .zip(set.problems.iter().flat_map(Problem::leaves))
        .flat_map(|(problem, asked)| {
            let answer =
                asked.has_own_answer().then(|| message!("marking-answer", problem = problem.clone()));
            let others = [
                message!("marking-matrix", problem = problem.clone()),
                message!("marking-eigenvalues", problem = problem.clone()),
                message!("marking-results", problem),
            ];
            answer.into_iter().chain(others.into_iter().filter(|_| asked.computed().is_some())).map(heading)
        });
    let marks = headings(set).map(|problem| message!("marking-marks", problem = verbatim(&problem)));
    let to_fill_in: Vec<String> = marks.chain([message!("total")]).map(heading).collect();
    let header = [heading(message!("marking-variant"))]
        .into_iter()
        .chain(columns)
        .chain(to_fill_in.clone())
        .chain([String::new()]);
    let row = |(variant, problems): (&Variant, &Vec<Rendered>)| {
        let results = problems
            .iter()
            .flat_map(|problem| &problem.marks)
            .flat_map(|marks| &marks.plain)
            .map(|text| as_result(text));
        [as_text(&variant.name)]
            .into_iter()
            .chain(results)
            .chain(vec![String::new(); to_fill_in.len() + 1])
            .collect()
    };
    let mut table =
        spreadsheet::table([header.collect()].into_iter().chain(set.variants.iter().zip(class).map(row)))?;
    // The mark fills the header's last cell.
    let (end, seal) = (table.iter().position(|byte| *byte == b'\n').unwrap_or(0), signature::sealed(&table));
    table.splice(end..end, seal.bytes());
    Ok(table)
}

/// What is computed starts with a symbol, but an author's answer could be taken for a formula or a date.
fn as_result(text: &str) -> String {
    let could_mislead = text.starts_with(|c: char| c.is_ascii_digit() || "=+-@(.'".contains(c));
    if could_mislead { format!("'{text}") } else { text.to_owned() }
}
