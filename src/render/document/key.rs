//! A problem's answer: what is computed, and what the author wrote.

use super::statement::choice_label;
use super::writer::ProblemWriter;
use crate::language::{Message, message};
use crate::markup::prose::{self, Prose, Style};
use crate::problem::{Correct, Problem};
use crate::record::{Formula, Step};
use crate::record::{Picture, Purpose};
use crate::render::layout::Manner;

impl ProblemWriter<'_> {
    /// What the author has said is right.
    pub(super) fn own_answer(&self) -> String {
        self.chosen() + &self.written(&self.own_words())
    }

    fn chosen(&self) -> String {
        match &self.problem.texts.correct {
            Some(Correct::Choices { places, .. }) => self.choices(places.iter().copied()),
            _ => String::new(),
        }
    }

    /// Run into lines after what is `given`, each after its letter if it has one.
    fn computed_key(&self, given: Vec<Formula>) -> String {
        let mut steps = Vec::new();
        for part in &self.solution.parts {
            steps.extend(part.answer.iter().cloned());
            if let Some(Step::Conclusion(paragraphs)) =
                steps.iter_mut().nth_back(part.answer.len().wrapping_sub(1))
            {
                let letter = part.letter.map(|letter| {
                    message!("lettered", letter = self.problem.voice.part_letter(letter), title = "").into()
                });
                paragraphs[0].splice(..0, letter);
            }
            steps.extend(
                part.pictures()
                    .cloned()
                    .map(|picture| Step::Picture(Box::new(Picture { purpose: Purpose::Key, ..picture }))),
            );
        }
        match steps.first_mut() {
            _ if given.is_empty() => {}

            Some(Step::Conclusion(paragraphs)) => paragraphs[0].insert(0, Step::formulas(given)),
            _ => steps.insert(0, Step::formulas(given)),
        }
        self.syntax.steps(&[&steps], self.problem, Manner::Key)
    }

    fn own_words(&self) -> Vec<Prose> {
        let Problem { texts, voice, .. } = self.problem;
        let lead = match texts.correct {
            Some(Correct::Truth(truth)) => {
                vec![Prose::Styled(
                    Style::Strong,
                    self.read_title(&format!("{}.", &*voice.worded(&verdict(truth)))),
                )]
            }
            _ => Vec::new(),
        };
        prose::led(lead, texts.answer.as_ref().map(|answer| self.read(answer)).unwrap_or_default())
    }

    /// What the author has said is right, on one line.
    pub(super) fn own_answer_in_line(&self) -> Vec<Prose> {
        let chosen = match &self.problem.texts.correct {
            Some(Correct::Choices { places, .. }) => {
                places.iter().map(|place| choice_label(*place) + " ").collect()
            }
            _ => String::new(),
        };
        let words = [Prose::Text(chosen)].into_iter().chain(self.own_words());
        prose::trimmed(prose::flattened(words.collect(), false))
    }

    /// The answers, with or without the rubrics, and the matrix before them.
    pub(in crate::render) fn key(&self, has_rubrics: bool, has_matrix: bool) -> String {
        let given =
            if has_matrix && self.problem.subproblems.is_empty() { self.shown(false) } else { Vec::new() };
        let stem = if has_matrix && !self.problem.subproblems.is_empty() {
            self.computed_key(self.shown(false))
        } else {
            String::new()
        };
        let (texts, computed, mut words) =
            (&self.problem.texts, self.computed_key(given) + &self.chosen(), self.own_words());
        if computed.is_empty() && words.is_empty() && self.problem.subproblems.is_empty() {
            let of_parent = self.parent.map(|parent| &parent.texts);
            words.extend(
                match () {
                    () if texts.solution.is_some() => Some(message!("see-solution")),
                    () if of_parent.is_some_and(|texts| texts.answer.is_some()) => None,
                    () if of_parent.is_some_and(|texts| texts.solution.is_some()) => {
                        Some(message!("see-solution"))
                    }
                    () => Some(message!("no-answer")),
                }
                .map(|note| Prose::Paragraph(self.words(&note))),
            );
        }
        let shows_nothing = self.solution.subject.as_ref().is_none_or(|subject| subject.is_of_stem());
        let answer = match self.parent {
            Some(_) if computed.is_empty() && shows_nothing => self.opening_of_part(words, false),
            Some(_) => {
                self.syntax.leading(self.opening_of_part(Vec::new(), false))
                    + &computed
                    + &self.written(&words)
            }
            None => {
                let parts = self
                    .lettered(&self.subproblems().collect::<Vec<_>>(), |part| part.key(has_rubrics, false));
                stem + &parts + &computed + &self.written(&words)
            }
        };
        answer + &self.introduced(message!("rubric-lead"), &texts.rubric.clone().filter(|_| has_rubrics))
    }
}

pub(in crate::render) fn verdict(truth: bool) -> Message {
    if truth { message!("is-true") } else { message!("is-false") }
}
