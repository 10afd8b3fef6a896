//! A problem's answer: what is computed, and what the author wrote.

use super::statement::choice_label;
use super::writer::ProblemWriter;
use crate::language::{Message, message};
use crate::markup::prose::{self, Prose, Style};
use crate::problem::{Correct, Problem};

impl ProblemWriter<'_> {
    pub(in crate::render) fn answer(&self) -> String {
        let (computed, own) = self.answer_in_pieces();
        computed + &self.written(&own)
    }

    /// What is computed or chosen, and what is said in words.
    fn answer_in_pieces(&self) -> (String, Vec<Prose>) {
        let chosen = match &self.problem.texts.correct {
            Some(Correct::Choices { places, .. }) => self.choices(places.iter().copied()),
            _ => String::new(),
        };
        (self.steps(&self.solution.answers()) + &chosen, self.own_words())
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

    /// The answers, with the rubrics or without.
    pub(in crate::render) fn key(&self, has_rubrics: bool) -> String {
        let (texts, (computed, mut words)) = (&self.problem.texts, self.answer_in_pieces());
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
                let parts =
                    self.lettered(&self.subproblems().collect::<Vec<_>>(), |part| part.key(has_rubrics));
                parts + &computed + &self.written(&words)
            }
        };
        answer + &self.introduced(message!("rubric-lead"), &texts.rubric.clone().filter(|_| has_rubrics))
    }
}

pub(in crate::render) fn verdict(truth: bool) -> Message {
    if truth { message!("is-true") } else { message!("is-false") }
}
