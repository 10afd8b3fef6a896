//! What writes one solved problem in one format, and how it writes the author's texts.

use crate::language::Message;
use crate::markup::prose::{self, Labels, Prose, Style};
use crate::problem::Problem;
use crate::record::{Detail, Formula, Step};
use crate::render::format::latex::{self, Dialect};
use crate::render::format::syntax::{Syntax, push_cached};
use crate::render::layout::{Arena, Line, Manner, Setting};
use crate::solve::Solution;

pub(in crate::render) struct ProblemWriter<'a> {
    pub(in crate::render) syntax: &'a dyn Syntax,
    pub(in crate::render) problem: &'a Problem,
    pub(in crate::render) solution: &'a Solution,
    pub(super) parent: Option<&'a Problem>,
    /// In LaTeX, for each `\var`.
    values: Vec<String>,
}

impl<'a> ProblemWriter<'a> {
    pub(in crate::render) fn new(
        syntax: &'a dyn Syntax,
        problem: &'a Problem,
        solution: &'a Solution,
    ) -> ProblemWriter<'a> {
        let values = solution.variables.iter().map(|value| latex(problem, value)).collect();
        ProblemWriter { syntax, problem, solution, parent: None, values }
    }

    pub(in crate::render) fn subproblems(&self) -> impl Iterator<Item = ProblemWriter<'a>> {
        self.problem.subproblems.iter().zip(&self.solution.subproblems).map(|(problem, solution)| {
            ProblemWriter { parent: Some(self.problem), ..ProblemWriter::new(self.syntax, problem, solution) }
        })
    }

    /// Of a part, in the page's alphabet.
    pub(super) fn letter(&self) -> String {
        self.problem.printed_label()
    }

    /// Each part's text after its letter.
    pub(in crate::render) fn lettered(
        &self,
        parts: &[ProblemWriter],
        write: impl Fn(&ProblemWriter) -> String,
    ) -> String {
        let labels = Labels::Given(parts.iter().map(|part| format!("({})", part.letter())).collect());
        if parts.is_empty() {
            String::new()
        } else {
            self.syntax.list(&labels, &parts.iter().map(write).collect::<Vec<_>>())
        }
    }

    pub(in crate::render) fn read(&self, markdown: &str) -> Vec<Prose> {
        prose::read_with(markdown, &self.values).0
    }

    pub(super) fn read_title(&self, title: &str) -> Vec<Prose> {
        prose::title_with(title, &self.values).0
    }

    pub(in crate::render) fn written(&self, prose: &[Prose]) -> String {
        self.syntax.written(prose, &self.problem.images, &self.problem.voice)
    }

    pub(in crate::render) fn prose(&self, markdown: &str) -> String {
        // One text may stand for other images or values elsewhere, so it cannot be cached.
        if !self.problem.images.is_empty() || !self.values.is_empty() {
            return self.written(&self.read(markdown));
        }
        let mut out = String::new();
        push_cached(&mut out, self.syntax.name(), markdown, || self.syntax.prose(markdown));
        out
    }

    /// After a word in italics, such as "Remark."
    pub(super) fn introduced(&self, lead: Message, markdown: &Option<String>) -> String {
        let lead = || vec![Prose::Styled(Style::Emphasis, self.words(&lead))];
        markdown.as_ref().map_or(String::new(), |text| self.written(&prose::led(lead(), self.read(text))))
    }

    pub(super) fn words(&self, message: &Message) -> Vec<Prose> {
        prose::title(&self.problem.voice.worded(message)).0
    }

    pub(in crate::render) fn title(&self) -> String {
        self.problem.texts.title.as_ref().map_or(String::new(), |title| self.written(&self.read_title(title)))
    }

    /// As its detail asks.
    pub(super) fn steps(&self, runs: &[&[Step]]) -> String {
        let manner = if self.problem.detail == Detail::Brief { Manner::Running } else { Manner::Displayed };
        self.syntax.steps(runs, self.problem, manner)
    }
}

pub(super) fn latex(problem: &Problem, formula: &Formula) -> String {
    latex::parts(Line::new(formula, Setting::of(problem, &Arena::new())).parts(), Dialect::Markdown)
}
