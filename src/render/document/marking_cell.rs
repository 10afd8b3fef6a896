//! One student's answer to one problem or part, for the marking table.

use super::Document;
use super::renderer::Renderer;
use super::writer::ProblemWriter;
use crate::language::message;
use crate::markup::prose::Prose;
use crate::problem::Problem;
use crate::record::{Figure, Formula, Step, Term};
use crate::render::format::syntax::Syntax;
use crate::render::format::text::{self, Text};
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Solution, SolvedSubject};

/// In ems.
const CELL_WIDTH: f32 = 10.0;
/// In characters. A cell does not wrap, so a longer answer of the author's stays in the key.
const LONGEST_OWN_ANSWER: usize = 30;

pub(in crate::render) struct MarkingCell {
    /// The cell and its height, for each of the renderer's documents.
    pub(in crate::render) cells: Vec<(String, f32)>,
    /// As plain text: what is asked, if `has_own_answer`. Then, if it is computed, the matrix, the eigenvalues
    /// and all other results.
    pub(in crate::render) plain: Vec<String>,
}

impl MarkingCell {
    pub(in crate::render) fn new(renderer: &Renderer, problem: &Problem, solution: &Solution) -> MarkingCell {
        let (subject, voice) =
            (solution.subject.as_ref().filter(|_| problem.computed().is_some()), &*problem.voice);
        let own = ProblemWriter::new(&Text, problem, solution).own_answer_in_line();
        let own_words = text::unglued(&<dyn Syntax>::written(&Text, &own, &problem.images, voice));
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
        let results = solution.answers().into_iter().flatten().flat_map(opened).flat_map(|step| match step {
            Step::Formulas(formulas) => formulas.iter().map(flat).collect(),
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
        let cell = |document: &Document| {
            let syntax = renderer.syntax(document.format);
            let fits = own_words.chars().count() <= LONGEST_OWN_ANSWER && Prose::images(&own).is_empty();
            match subject {
                Some(_) => syntax.cell(&brief, CELL_WIDTH),
                None if fits && !own.is_empty() => (syntax.written(&own, &problem.images, voice), 1.5),
                None => (syntax.say(voice, &message!("marking-see-key")), 1.0),
            }
        };
        let answers =
            lead.iter().copied().map(flat).chain(Some(own_words.clone()).filter(|words| !words.is_empty()));
        let computed = subject.map(|subject| {
            [
                flat(&Formula::defining("⟦A⟧").matrix(Figure::from(subject.matrix()).unrounded())),
                eigenvalues.iter().map(flat).collect::<Vec<_>>().join(voice.separator()),
                results.collect::<Vec<_>>().join(" | "),
            ]
        });
        let answer = problem.has_own_answer().then(|| answers.collect::<Vec<_>>().join(" | "));
        MarkingCell {
            cells: renderer.documents.iter().map(cell).collect(),
            plain: answer.into_iter().chain(computed.into_iter().flatten()).collect(),
        }
    }
}

/// The steps inside it, or else itself.
fn opened(step: &Step) -> Vec<&Step> {
    match step {
        Step::Conclusion(paragraphs) => paragraphs.iter().flatten().collect(),
        Step::Aside(_, inner) => inner.iter().flat_map(opened).collect(),
        other => vec![other],
    }
}
