//! One solved problem, in every form that the set's files want.

use crate::diagnostic::Diagnostic;
use crate::problem::Image;
use crate::render::document::marking_cell::MarkingCell;
use crate::render::document::problem::Numbered;
use crate::render::document::renderer::Renderer;
use crate::render::document::{Document, Sheet, json, self_check};
use crate::render::format::{Format, markdown};
use crate::render::quiz::Question;
use crate::solve::Solution;
use serde_json::value::RawValue;
use tera::Value;

/// All that the documents need of a problem, so that its solution can be dropped.
pub(crate) struct Rendered {
    /// The template variables for each of the renderer's documents.
    pub(super) views: Vec<Value>,
    pub(super) record: Option<Box<RawValue>>,
    /// One for each leaf, if there is a marking table.
    pub(super) marks: Vec<MarkingCell>,
    /// Whether `self-check` is on, but can do nothing for it.
    pub(super) lacks_check: bool,
    pub(super) warnings: Vec<Diagnostic>,
    pub(super) question: Option<Box<Question>>,
    /// The files that its Markdown names.
    pub(super) pictures: Vec<Image>,
}

impl Renderer {
    pub(super) fn problem(&self, numbered: Numbered, solution: &Solution, with_marks: bool) -> Rendered {
        let Numbered { problem, .. } = numbered;
        let leaves = problem.leaves().iter().zip(solution.leaves());
        let is_in_markdown = [Sheet::Solutions, Sheet::Answers]
            .into_iter()
            .any(|sheet| self.documents.contains(&Document { sheet, format: Format::Markdown }));
        Rendered {
            pictures: if is_in_markdown { markdown::picture_files(problem, solution) } else { Vec::new() },
            views: self.documents.iter().map(|document| self.view(*document, numbered, solution)).collect(),
            lacks_check: numbered.self_check
                && self.documents.contains(&self_check::PAGE)
                && self_check::is_lacking(solution),
            warnings: solution.warnings.clone(),
            record: self.with_record.then(|| json::problem(numbered.problem, solution)),
            question: (!self.quizzes.is_empty()).then(|| Box::new(Question::new(problem, solution))),
            marks: leaves
                .filter(|_| with_marks)
                .map(|(leaf, solved)| MarkingCell::new(self, leaf, solved))
                .collect(),
        }
    }
}
