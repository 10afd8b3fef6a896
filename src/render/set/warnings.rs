//! What the teacher should know about a set's documents, once they are made.

use super::{Labels, Rendered, SetRenderer, exam};
use crate::diagnostic::{Diagnostic, MOST_SHOWN};
use crate::problem::Problem;
use crate::render::document::{Sheet, self_check};
use crate::render::format::{Format, markdown};
use crate::solve::first_warnings;
use std::sync::atomic::Ordering;

impl SetRenderer<'_> {
    pub(crate) fn warnings(&self, class: &[Vec<Rendered>]) -> impl Iterator<Item = Diagnostic> {
        let left_to_mark = (!self.renderer.quizzes.is_empty()).then(|| self.quiz(class).warnings());
        let names_alike = self.labels.iter().filter_map(Labels::warning);
        first_warnings(class, |problem| &problem.warnings)
            .into_iter()
            .chain(self.unsolved())
            .chain(exam::warnings(self.set, self.renderer))
            .chain(names_alike)
            .chain(self.svg_in_latex())
            .chain(self.past_github_budget())
            .chain(self.without_self_check(class))
            .chain(left_to_mark.into_iter().flatten())
            .chain(
                self.moodle_length
                    .get()
                    .into_iter()
                    .flat_map(|length| self.quiz(class).moodle_warnings(*length)),
            )
            .map(|warning| warning.or_in_file(&self.set.place.source.name))
    }

    fn unsolved(&self) -> impl Iterator<Item = Diagnostic> {
        let has_key = !self.renderer.quizzes.is_empty()
            || self.renderer.documents.iter().any(|document| document.sheet != Sheet::Questions);
        let problems = self.set.problems.iter().filter(move |_| has_key).flat_map(Problem::unsolved);
        problems.take(MOST_SHOWN).map(|problem| {
            let warning = Diagnostic::new("it has no solution, so the key gives no answer to it");
            problem.error(warning.help("add `answer`, `solution` or `correct`"))
        })
    }

    fn svg_in_latex(&self) -> Option<Diagnostic> {
        let has_tex = self.renderer.documents.iter().any(|document| document.format == Format::Tex);
        let (source, _) = self.set.images.iter().find(|(_, image)| image.is_svg() && has_tex)?;
        let message = format!("pdflatex cannot show `{source}`, so the LaTeX has only its description");
        Some(Diagnostic::new(message).help("save the image as a PNG, or use `--format pdf`"))
    }

    fn past_github_budget(&self) -> Option<Diagnostic> {
        let (cost, budget) = (self.github_cost.load(Ordering::Relaxed), markdown::GITHUB_BUDGET);
        (cost > budget).then(|| {
            Diagnostic::new(format!(
                "a page has {cost} formulas and braces, and GitHub may not draw those past {budget}"
            ))
            .help("split the set into several files, or publish the HTML")
        })
    }

    fn without_self_check(&self, class: &[Vec<Rendered>]) -> impl Iterator<Item = Diagnostic> {
        let problems = self.set.problems.iter().zip(class.first().into_iter().flatten());
        problems.filter(|(_, rendered)| rendered.lacks_check).map(|(problem, _)| {
            let help = format!(
                "`self-check` needs a square matrix of numbers on the page, of order {} at most",
                self_check::LARGEST_ORDER
            );
            problem
                .place
                .error(format!("students cannot check their answers to problem `{}`", problem.id))
                .help(help)
        })
    }
}
