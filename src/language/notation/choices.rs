//! The letters and habits that a course chooses, and the letters that a question brings.

use crate::language::Letter;

/// What a course has said of its notation.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub(crate) struct Choices {
    pub(crate) matrix: Option<Letter>,
    pub(crate) basis: Option<Letter>,
    pub(crate) diagonal: Option<Letter>,
    pub(crate) vector: Option<Letter>,
    pub(crate) variable: Option<Letter>,
    pub(crate) identity: Option<Letter>,
    /// A − λI, and not λI − A.
    pub(crate) subtracts_variable: Option<bool>,
    pub(crate) round_brackets: Option<bool>,
    pub(crate) decimal_comma: Option<bool>,
    /// These two follow from the matrix. Each parameter is in LaTeX.
    pub(crate) parameters: Vec<String>,
    pub(crate) is_complex: bool,
    pub(crate) of_question: QuestionLetters,
}

/// The letters that a question brings, as a system does its unknowns. All are in LaTeX.
#[derive(Clone, Debug, Default, Hash, PartialEq)]
pub(crate) struct QuestionLetters {
    /// The working's own give way to these, and a vector x or the identity I is set in bold beside a number of its name.
    pub(crate) reserved: Vec<String>,
    /// In place of k, of t, of the a of a sequence, and of the f of a quadratic form.
    pub(crate) index: Option<String>,
    pub(crate) time: Option<String>,
    pub(crate) sequence: Option<String>,
    pub(crate) form: Option<String>,
}

impl QuestionLetters {
    pub(super) fn all(&self) -> impl Iterator<Item = &str> {
        // Beside x₁ and x₂, x is their vector.
        let reserved = self.reserved.iter().filter(|letter| !letter.starts_with("x_"));
        reserved
            .chain(&self.index)
            .chain(&self.time)
            .chain(&self.sequence)
            .chain(&self.form)
            .filter_map(|letter| letter.split('_').next())
    }
}

impl Choices {
    /// A letter of the course's that the question has for something else falls back to its usual one.
    pub(crate) fn beside(self, of_question: QuestionLetters) -> Choices {
        let free =
            |letter: Option<Letter>| letter.filter(|letter| of_question.all().all(|own| own != letter.bare));
        let [matrix, basis, diagonal, vector, variable] =
            [self.matrix, self.basis, self.diagonal, self.vector, self.variable].map(free);
        Choices { matrix, basis, diagonal, vector, variable, of_question, ..self }
    }

    /// Each letter that is chosen, with its key.
    pub(crate) fn letters(&self) -> impl Iterator<Item = (&'static str, &Letter)> + Clone {
        let all = [
            ("matrix", &self.matrix),
            ("basis", &self.basis),
            ("diagonal", &self.diagonal),
            ("vector", &self.vector),
            ("variable", &self.variable),
            ("identity", &self.identity),
        ];
        all.into_iter().filter_map(|(key, letter)| Some((key, letter.as_ref()?)))
    }
}
