//! What a problem is about: a matrix, or what gives one, with all that is to be done to it.

use super::keys::given::GivenEigenvalue;
use super::keys::request::{FindList, Request};
use super::source::mentions::Mentions;
use super::source::{MatrixSource, generate};
use crate::algebra::{Matrix, Scalar};
use crate::method::{OptionValue, Options};
use crate::registry::Registered;
use crate::result::Goal;
use crate::working::{Presentation, Source};
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct Subject {
    pub(crate) source: Arc<dyn Source>,
    pub(crate) numbers: MatrixSource,
    pub(crate) given: Vec<GivenEigenvalue>,
    /// Whether the question has told them before.
    pub(crate) is_given_above: bool,
    pub(crate) methods: Vec<Request>,
    /// Whether the question names them: the author has chosen one that a student would not take unasked.
    pub(crate) names_methods: bool,
    /// The methods that `all` left out, for the order or the entries.
    pub(crate) skipped: Vec<Arc<Registered>>,
    pub(crate) find: FindList,
    pub(crate) presentation: Presentation,
    /// Those of the record, whatever the page has.
    pub(crate) digits: usize,
    /// The author's words that ask for it, which may be those of a part's problem.
    pub(crate) statement: Option<String>,
    /// The numbers in that statement.
    pub(crate) mentions: Mentions,
    /// Whether that statement has the matrix, so that it need not follow.
    pub(crate) is_in_statement: bool,
    /// Whether the question keeps what the source shows from the student.
    pub(crate) is_hidden: bool,
    /// Whether a `\var` in the question shows `initial`.
    pub(crate) shows_initial: bool,
    pub(super) columns: usize,
    /// The positions of the letters that each entry depends on, row by row.
    pub(super) letters_of_entries: Vec<Vec<usize>>,
    /// The same for the options of its results.
    pub(crate) letters_in_options: Vec<usize>,
    /// Whether the source itself has a vector that is drawn.
    pub(super) has_drawn_start: bool,
    /// What the other parts ask about the same matrix.
    pub(crate) asked_elsewhere: Vec<Request<dyn Goal>>,
    /// If it asks nothing: the whole problem that `max-working` is measured on, so that no part changes the draw.
    pub(crate) measured: Option<Box<Subject>>,
}

impl Subject {
    /// Whether an option is `random`.
    pub(crate) fn draws_start(&self) -> bool {
        self.has_drawn_start
            || self
                .find
                .asked
                .iter()
                .flat_map(|request| &request.options)
                .any(|(_, value)| *value == OptionValue::Random)
    }

    /// Where the option says that the rows hold the probabilities, it is drawn as for the transpose.
    pub(crate) fn start(&self, names: [&str; 3], matrix: &Matrix) -> Vec<Scalar> {
        let is_row = |options: &Options| {
            options.contains(&("stochastic", OptionValue::Choice("rows")))
                && options.contains(&("initial", OptionValue::Random))
        };
        match self.find.asked.iter().any(|request| is_row(&request.options)) {
            true => generate::start(names, &matrix.transpose()),
            false => generate::start(names, matrix),
        }
    }

    pub(super) fn is_drawn(&self) -> bool {
        matches!(self.numbers, MatrixSource::Generated(_) | MatrixSource::Valued(_)) || self.draws_start()
    }

    /// The position and the label of the earlier problem whose matrix it has.
    pub(crate) fn origin(&self) -> Option<(usize, &str)> {
        if let MatrixSource::Of { position, label } = &self.numbers { Some((*position, label)) } else { None }
    }

    pub(crate) fn is_of_stem(&self) -> bool {
        matches!(self.numbers, MatrixSource::Stem)
    }

    /// It is only shown, for parts or for a question of the author's own.
    pub(crate) fn asks_nothing(&self) -> bool {
        self.find.asked.is_empty() && !self.find.asks_for_polynomial() && self.methods.is_empty()
    }

    pub(crate) fn iterates(&self) -> bool {
        self.methods.iter().any(Request::is_iterative)
    }
}
