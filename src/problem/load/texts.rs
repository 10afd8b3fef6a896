//! Reads what the author wrote of one problem.

use super::variables::TypedVariables;
use crate::diagnostic::{Diagnostic, counted, excerpt};
use crate::problem::input::reader::{Fields, Reader};
use crate::problem::input::yaml::{Kind, Node};
use crate::problem::limits;
use crate::problem::texts::{Correct, Texts};

pub(super) const KEYS: [&str; 9] =
    ["title", "statement", "hint", "choices", "correct", "answer", "solution", "rubric", "remark"];

impl Reader<'_> {
    /// A file of one problem has its title for the set's.
    pub(super) fn texts(&mut self, fields: &Fields, has_own_title: bool) -> (Texts, TypedVariables) {
        self.variables = Some(Vec::new());
        let choices = fields.get("choices");
        let question = Texts {
            title: has_own_title.then(|| self.title(fields, "title")).flatten(),
            statement: self.prose(fields, "statement"),
            hint: self.prose(fields, "hint"),
            choices: choices.and_then(|choices| self.choices(choices)).unwrap_or_default(),
            ..Texts::default()
        };
        let in_question = self.variables.as_ref().map_or(0, Vec::len);
        let texts = Texts {
            correct: fields.get("correct").and_then(|correct| self.correct(correct, choices)),
            answer: self.prose(fields, "answer"),
            solution: self.prose(fields, "solution"),
            rubric: self.prose(fields, "rubric"),
            remark: self.prose(fields, "remark"),
            ..question
        };
        (texts, TypedVariables { all: self.variables.take().unwrap_or_default(), in_question })
    }

    fn choices(&mut self, node: &Node) -> Option<Vec<String>> {
        if !(2..=limits::CHOICES).contains(&node.items().len()) {
            let message = format!("`choices` must be a list of 2 to {} texts", limits::CHOICES);
            return self.fail(
                node,
                message,
                "write `choices: [singular, symmetric]`, or each on a line after `- `",
            );
        }
        let choice = |item: &Node| {
            let errors_before = self.error_count();
            self.prose_in(item, "a choice").or_else(|| {
                (self.error_count() == errors_before)
                    .then(|| self.fail(item, "a choice is empty", "fill it in, or remove it"))?
            })
        };
        node.items().iter().map(choice).collect::<Vec<_>>().into_iter().collect()
    }

    fn correct(&mut self, node: &Node, choices: Option<&Node>) -> Option<Correct> {
        let Some(choices) = choices else {
            return match node.as_text().map(|text| text.trim().to_lowercase()).as_deref() {
                Some("true" | "yes") => Some(Correct::Truth(true)),
                Some("false" | "no") => Some(Correct::Truth(false)),
                _ => self.fail(
                    node,
                    "without `choices`, `correct` must be `true` or `false`",
                    "add `choices`, or write any other answer under `answer`",
                ),
            };
        };
        let places: Vec<_> = node.items().iter().map(|item| self.chosen(item, choices.items())).collect();
        let mut places: Vec<usize> = places.into_iter().collect::<Option<_>>()?;
        places.sort_unstable();
        places.dedup();
        if places.is_empty() {
            return self.fail(
                node,
                "`correct` names no choice",
                "if none is right, add a choice that says so",
            );
        }
        Some(Correct::Choices { places, is_list: matches!(node.kind, Kind::List(_)) })
    }

    /// By its number, or else by its words.
    fn chosen(&mut self, node: &Node, choices: &[Node]) -> Option<usize> {
        let typed = self.text(node, "`correct`")?.trim();
        let words = |choice: &Node| choice.as_text().unwrap_or_default().trim().to_owned();
        let by_words =
            choices.iter().position(|choice| words(choice).trim_matches('$') == typed.trim_matches('$'));
        let by_number = typed.parse::<usize>().ok().filter(|number| (1..=choices.len()).contains(number));
        if let Some(number) = by_number.filter(|number| by_words.is_some_and(|place| place + 1 != *number)) {
            let message = format!(
                "`{typed}` is read as choice number {number}, `{}`, and not as the choice `{typed}`",
                excerpt(&words(&choices[number - 1]))
            );
            let help =
                format!("to name a choice by its value, write it between dollar signs, as in `'${typed}$'`");
            self.warn(node, Diagnostic::new(message).help(help));
        }
        by_number.map(|number| number - 1).or(by_words).or_else(|| {
            let message =
                format!("`{}` is not among the {}", excerpt(typed), counted(choices.len(), "choice"));
            self.fail(
                node,
                message,
                "give the number of each right choice, counted from 1, as in `correct: [1, 3]`",
            )
        })
    }
}
