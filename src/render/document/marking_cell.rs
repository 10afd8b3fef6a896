//! One student's answer to one problem, for the marking table.

use super::renderer::Renderer;
use crate::problem::Problem;
use crate::record::{Figure, Formula, Step, Term};
use crate::render::format::text;
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Solution, SolvedSubject};

/// In ems.
const CELL_WIDTH: f32 = 10.0;

pub(in crate::render) struct MarkingCell {
    /// The cell and its height, for each of the renderer's documents.
    pub(in crate::render) cells: Vec<(String, f32)>,
    /// As plain text: what is asked, if `has_own_answer`; the matrix; the eigenvalues; and all other results.
    pub(in crate::render) plain: Vec<String>,
}

impl MarkingCell {
    pub(in crate::render) fn new(renderer: &Renderer, problem: &Problem, solution: &Solution) -> MarkingCell {
        let (subject, voice) = (solution.subject.as_ref(), &*problem.voice);
        let [eigenvalues, rest] = subject.map(SolvedSubject::spectrum_in_brief).unwrap_or_default();
        let lead: Vec<&Formula> = solution.parts.iter().flat_map(|part| &part.brief).collect();
        let arena = Arena::new();
        let setting = Setting::of(problem, &arena);
        let brief: Vec<Line> = lead
            .iter()
            .copied()
            .chain(&rest)
            .map(|line| Line::new(line, setting).with_long_numbers_elided(&arena))
            .collect();
        let flat = |formula: &Formula| text::flat(Line::new(formula, setting).parts());
        let results = solution.answers().into_iter().flatten().flat_map(|step| match step {
            Step::Answer(formulas) => formulas.iter().map(flat).collect(),
            Step::Prose(remark) => vec![text::plain_prose(&voice.words(remark)).replace('\n', " ")],
            // Of the table, the vectors: the rest is in the column of eigenvalues.
            Step::Table { body, .. } => body
                .iter()
                .flatten()
                .flatten()
                .filter(|f| matches!(f.0.last(), Some(Term::Figure(_))))
                .map(flat)
                .collect(),
            _ => Vec::new(),
        });
        MarkingCell {
            cells: renderer
                .documents
                .iter()
                .map(|document| renderer.syntax(document.format).cell(&brief, CELL_WIDTH))
                .collect(),
            plain: [
                problem
                    .has_own_answer()
                    .then(|| lead.iter().copied().map(flat).collect::<Vec<_>>().join(" | ")),
                Some(subject.map_or(String::new(), |subject| {
                    flat(&Formula::defining("⟦A⟧").matrix(Figure::from(subject.matrix()).unrounded()))
                })),
                Some(eigenvalues.iter().map(flat).collect::<Vec<_>>().join(voice.separator())),
                Some(results.collect::<Vec<_>>().join(" | ")),
            ]
            .into_iter()
            .flatten()
            .collect(),
        }
    }
}
