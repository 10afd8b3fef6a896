//! What the author wrote of one problem.

/// The title is one line with formulas, and the rest is Markdown.
#[derive(Debug, Default)]
pub(crate) struct Texts {
    pub(crate) title: Option<String>,
    pub(crate) statement: Option<String>,
    pub(crate) hint: Option<String>,
    pub(crate) choices: Vec<String>,
    // No question sheet has any of the rest.
    pub(crate) correct: Option<Correct>,
    pub(crate) answer: Option<String>,
    pub(crate) solution: Option<String>,
    pub(crate) rubric: Option<String>,
    pub(crate) remark: Option<String>,
}

#[derive(Debug)]
pub(crate) enum Correct {
    Truth(bool),
    /// Places among the choices, in order. A quiz lets the student tick several if they were typed as a list.
    Choices {
        places: Vec<usize>,
        is_list: bool,
    },
}

impl Texts {
    /// Those that a student is handed.
    pub(crate) fn of_question(&self) -> impl Iterator<Item = &str> + Clone {
        [&self.title, &self.statement, &self.hint]
            .into_iter()
            .flatten()
            .chain(&self.choices)
            .map(String::as_str)
    }

    pub(crate) fn is_true_or_false(&self) -> bool {
        matches!(self.correct, Some(Correct::Truth(_)))
    }

    /// Whether the author has said what is right.
    pub(crate) fn is_solved(&self) -> bool {
        self.correct.is_some() || self.answer.is_some() || self.solution.is_some()
    }
}
