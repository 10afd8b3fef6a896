//! A problem's answer: what is computed, and what the author wrote.

use super::writer::ProblemWriter;
use crate::language::{Message, message};
use crate::markup::prose::{self, Prose, Style};
use crate::problem::Correct;

impl ProblemWriter<'_> {
    pub(in crate::render) fn answer(&self) -> String {
        let texts = &self.problem.texts;
        let (chosen, lead) = match &texts.correct {
            Some(Correct::Choices { places, .. }) => (self.choices(places.iter().copied()), Vec::new()),
            Some(Correct::Truth(truth)) => {
                let sentence = [self.words(&verdict(*truth)), vec![Prose::Text(".".to_owned())]];
                (String::new(), vec![Prose::Styled(Style::Strong, sentence.into_iter().flatten().collect())])
            }
            None => Default::default(),
        };
        let own = texts.answer.as_ref().map(|answer| self.read(answer)).unwrap_or_default();
        [self.steps(&self.solution.answers()), chosen, self.written(&prose::led(lead, own))].concat()
    }

    /// The answer and the rubric.
    pub(in crate::render) fn key(&self) -> String {
        let (texts, mut answer) = (&self.problem.texts, self.answer());
        if answer.is_empty() {
            let note =
                if texts.solution.is_some() { message!("see-solution") } else { message!("no-answer") };
            self.syntax.push_prose(&mut answer, &self.problem.voice.worded(&note));
        }
        answer + &self.introduced(message!("rubric-lead"), &texts.rubric)
    }
}

pub(in crate::render) fn verdict(truth: bool) -> Message {
    if truth { message!("is-true") } else { message!("is-false") }
}
