//! A problem's question.

use super::writer::ProblemWriter;
use crate::language::{message, verbatim};
use crate::markup::prose::{self, Labels, Prose};
use crate::problem::Problem;
use crate::record::{Formula, Step};
use crate::render::format::latex::{self, Dialect};
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Paragraph, Sentence};

impl ProblemWriter<'_> {
    /// What the subject shows follows it.
    pub(in crate::render) fn statement(&self) -> String {
        if !self.needs_true_or_false() {
            return self.prose(&self.statement_in_markdown());
        }
        self.written(&prose::led(
            self.words(&message!("true-or-false")),
            self.read(&self.statement_in_markdown()),
        ))
    }

    fn statement_in_markdown(&self) -> String {
        let (mut out, mut is_in_list) = (String::new(), false);
        for part in &self.solution.parts {
            for paragraph in &part.question {
                if !out.is_empty() {
                    out += if is_in_list && part.letter.is_some() { "\n" } else { "\n\n" };
                }
                out.extend(part.letter.map(|letter| format!("({letter}) ")));
                out += &written(self.problem, paragraph);
                is_in_list = part.letter.is_some();
            }
        }
        out
    }

    /// Unless the author has asked that in her own words.
    fn needs_true_or_false(&self) -> bool {
        let Problem { texts, voice, .. } = self.problem;
        let asks = |text: &str| {
            let text = text.to_lowercase();
            voice.worded(&message!("true-or-false-signs")).split(',').any(|sign| text.contains(sign.trim()))
        };
        texts.is_true_or_false() && !texts.of_question().any(asks)
    }

    /// What stands below the statement. The key has no statement, and so always needs it.
    pub(in crate::render) fn given(&self, follows_statement: bool) -> String {
        let subject = self
            .solution
            .subject
            .as_ref()
            .filter(|subject| !(follows_statement && subject.is_in_statement()));
        subject.map_or(String::new(), |subject| self.steps(&[&[Step::Formulas(subject.shown().into())]]))
    }

    /// Those in these places, each with its number.
    pub(in crate::render) fn choices(&self, places: impl Iterator<Item = usize>) -> String {
        let item =
            |place: usize| (choice_label(place), prose::item(self.read(&self.problem.texts.choices[place])));
        let (labels, items): (Vec<_>, Vec<_>) = places.map(item).unzip();
        if items.is_empty() {
            String::new()
        } else {
            self.written(&[Prose::List(Labels::Given(labels), items)])
        }
    }

    /// All that follows the statement, but for the hint.
    pub(super) fn below_statement(&self) -> String {
        self.given(true) + &self.choices(0..self.problem.texts.choices.len())
    }
}

pub(in crate::render) fn choice_label(place: usize) -> String {
    format!("({})", place + 1)
}

fn written(problem: &Problem, paragraph: &Paragraph) -> String {
    match paragraph {
        Paragraph::Statement => problem.texts.statement.clone().unwrap_or_default(),
        Paragraph::Sentences(sentences) => {
            sentences.iter().map(|sentence| worded(problem, sentence)).collect::<Vec<_>>().join(" ")
        }
    }
}

fn worded(problem: &Problem, Sentence { message, formulas }: &Sentence) -> String {
    let voice = &problem.voice;
    let inline = |formula: &Formula| {
        let exact = formula.clone().unrounded();
        let latex =
            latex::parts(Line::new(&exact, Setting::of(problem, &Arena::new())).parts(), Dialect::Markdown);
        verbatim(&format!("${latex}$"))
    };
    let filled = formulas.iter().fold(message.clone(), |message, (name, formulas)| {
        message.with(name, verbatim(&voice.list(formulas.iter().map(inline).collect())))
    });
    voice.worded(&filled).to_string()
}
