//! What a problem is about: a matrix, or what gives one, with all that is to be done to it.

use super::keys::given::GivenEigenvalue;
use super::keys::request::{FindList, Request};
use super::source::mentions::Mentions;
use super::source::{MatrixSource, generate};
use crate::algebra::{Matrix, Scalar};
use crate::method::{OptionValue, Options};
use crate::registry::Registered;
use crate::working::{Presentation, Source};
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct Subject {
    pub(crate) source: Arc<dyn Source>,
    pub(crate) numbers: MatrixSource,
    pub(crate) given: Vec<GivenEigenvalue>,
    pub(crate) methods: Vec<Request>,
    /// The methods that `all` left out, for the order or the entries.
    pub(crate) skipped: Vec<Arc<Registered>>,
    pub(crate) find: FindList,
    pub(crate) presentation: Presentation,
    /// Those of the record, whatever the page has.
    pub(crate) digits: usize,
    /// The numbers in the author's statement.
    pub(crate) mentions: Mentions,
    /// Whether that statement has the matrix, so that it need not follow.
    pub(crate) is_in_statement: bool,
}

impl Subject {
    /// Whether an option is `random`.
    pub(crate) fn draws_start(&self) -> bool {
        self.find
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
        !matches!(self.numbers, MatrixSource::Matrix(_)) || self.draws_start()
    }

    pub(crate) fn iterates(&self) -> bool {
        self.methods.iter().any(Request::is_iterative)
    }
}
