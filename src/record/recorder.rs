//! What a method writes its working to.

use super::{Formula, Row, Step};
use crate::language::{Message, Voice, Words, message};
use std::borrow::Cow;

/// Stops a runaway plugin. The built-in methods stay below it on any matrix that is let through to them.
const MOST_DIGITS: u64 = 500_000_000;

/// What is written once for a matrix, however many methods come to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Passage {
    Roots,
    RightChecks,
    LeftChecks,
}

/// What one working hands on to the next on the same page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Page {
    written: Vec<Passage>,
    /// The id of each heading that is a part's, with the part's letter.
    pub(crate) letters: Vec<(&'static str, char)>,
}

/// Collects the steps of one method's working, in the order in which they are to be read.
#[derive(Debug)]
pub struct Recorder {
    steps: Vec<Step>,
    digits: u64,
    failed_check: Option<Words>,
    pub(crate) page: Page,
}

impl Recorder {
    /// Starts a part of the working. `$math$` is allowed.
    pub fn heading(&mut self, title: impl Into<Cow<'static, str>>) {
        self.heading_message(Words::Plain(title.into().into()));
    }

    /// Says what is done next and why, in Markdown with `$math$`. Values belong in a [`Formula`].
    pub fn say(&mut self, prose: impl Into<Cow<'static, str>>) {
        self.say_message(Words::Plain(prose.into().into()));
    }

    /// Shows formulas side by side; they wrap where there is no room.
    pub fn show(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        self.push(Step::Formulas(formulas.into_iter().collect()));
    }

    /// Shows a check. If it does not hold, the problem fails and nothing is printed.
    pub fn check(&mut self, statement: impl Into<Cow<'static, str>>, holds: bool) {
        self.check_message(Words::Plain(statement.into().into()), holds);
    }

    pub(crate) fn heading_message(&mut self, title: impl Into<Words>) {
        let title = title.into();
        let is_own = |(id, _): &&(&str, char)| matches!(&title, Words::Message(title) if title.id == *id);
        self.push(Step::Heading(match self.page.letters.iter().find(is_own) {
            Some((_, letter)) => lettered(*letter, title).into(),
            None => title,
        }));
    }

    pub(crate) fn say_message(&mut self, prose: impl Into<Words>) {
        self.push(Step::Prose(prose.into()));
    }

    /// Teaches a kind of step: once in a problem, and not at all in brief.
    pub(crate) fn explain(&mut self, prose: Message) {
        self.push(Step::Explanation(prose, None));
    }

    /// The same, with the few words that stand in its place.
    pub(crate) fn explain_or(&mut self, prose: Message, in_brief: Message) {
        self.push(Step::Explanation(prose, Some(in_brief)));
    }

    pub(crate) fn has_explained(&self, prose: &Message) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Explanation(earlier, _) if earlier.id == prose.id))
    }

    /// Joins the formulas to the sentence before them with a word, such as "so".
    pub(crate) fn join(&mut self, word: Message, formulas: impl IntoIterator<Item = Formula>) {
        self.say_message(word);
        self.show(formulas);
    }

    /// The numbers of the check that has just been made.
    pub(crate) fn show_evidence(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        self.push(Step::Evidence(formulas.into_iter().collect()));
    }

    /// For what is found and checked, but is not asked.
    pub(crate) fn off_the_page<T>(&mut self, find: impl FnOnce(&mut Recorder) -> T) -> T {
        let mut unseen = Recorder::new();
        let found = find(&mut unseen);
        self.failed_check = self.failed_check.take().or(unseen.failed_check);
        found
    }

    /// Unless this working has said it already.
    pub(crate) fn say_once(&mut self, prose: Message) {
        if !self
            .steps
            .iter()
            .any(|step| matches!(step, Step::Prose(Words::Message(said)) if said.id == prose.id))
        {
            self.say_message(prose);
        }
    }

    pub(crate) fn check_message(&mut self, statement: impl Into<Words>, holds: bool) {
        if holds {
            self.push(Step::Check(statement.into()));
        } else {
            self.failed_check.get_or_insert(statement.into());
        }
    }

    /// A check that is not shown.
    pub(crate) fn check_silently(&mut self, statement: Message, holds: bool) {
        if !holds {
            self.check_message(statement, false);
        }
    }

    pub(crate) fn new() -> Recorder {
        Recorder::on(Page::default())
    }

    pub(crate) fn on(page: Page) -> Recorder {
        Recorder { steps: Vec::new(), digits: 0, failed_check: None, page }
    }

    /// Whether the caller is the first to come to the passage, and so is to write it.
    pub(crate) fn claim(&mut self, passage: Passage) -> bool {
        let is_first = !self.page.written.contains(&passage);
        self.page.written.push(passage);
        is_first
    }

    /// Beside the formulas of the last step, if that has some.
    pub(crate) fn show_beside(&mut self, formula: Formula) {
        let earlier = self.steps.pop_if(|step| matches!(step, Step::Formulas(_)));
        self.show(
            if let Some(Step::Formulas(earlier)) = earlier { earlier } else { Row::new() }
                .into_iter()
                .chain([formula]),
        );
    }

    /// Continues the last formula with `=` and this, if the last step has one.
    pub(crate) fn continue_line(&mut self, rest: Formula) {
        if let Some(Step::Formulas(formulas)) = self.steps.last_mut()
            && let Some(last) = formulas.pop()
        {
            formulas.push(last.equals().then(rest));
        }
    }

    pub(crate) fn answer(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        self.push(Step::Answer(formulas.into_iter().collect()));
    }

    pub(crate) fn push(&mut self, step: Step) {
        // Even a short number takes the memory of ten digits.
        step.visit(&mut |value, _| self.digits += 10 + (value.bits().0 + value.bits().1) * 3 / 10);
        if self.digits <= MOST_DIGITS {
            self.steps.push(step);
        }
    }

    pub(crate) fn append(&mut self, other: Recorder) {
        self.steps.extend(other.steps);
        self.digits += other.digits;
        self.failed_check = self.failed_check.take().or(other.failed_check);
    }

    pub(crate) fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The steps, or why they must not be printed.
    pub(crate) fn finish(self) -> Result<Vec<Step>, String> {
        match self.failed_check {
            Some(statement) => Err(format!("this check failed: {}", &*Voice::default().words(&statement))),
            None if self.digits > MOST_DIGITS => {
                Err(format!("its working is longer than the limit of {MOST_DIGITS} digits"))
            }
            None => Ok(self.steps),
        }
    }
}

/// Such as "(b) Eigenvectors".
fn lettered(letter: char, title: impl Into<Words>) -> Message {
    message!("lettered", letter = letter.to_string(), title = title.into())
}
