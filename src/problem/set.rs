//! A problem set, once it has been read and checked.

use super::class::lock::Lock;
use super::class::variants::Variant;
use super::input::image::Images;
use super::input::reader::context;
use super::keys::given::GivenEigenvalue;
use super::keys::request::{Finding, Request};
use super::keys::settings::Paper;
use super::source::MatrixSource;
use super::source::generate::start;
use super::source::mentions::Mentions;
use crate::algebra::{Matrix, NumberStyle, Rational, Scalar, Scale};
use crate::diagnostic::{Diagnostic, Place};
use crate::language::Voice;
use crate::method::{OptionValue, Options};
use crate::registry::Entry;
use crate::working::source::Told;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct ProblemSet {
    pub(crate) title: String,
    pub(crate) course: Option<String>,
    pub(crate) author: Option<String>,
    pub(crate) due: Option<String>,
    pub(crate) intro: Option<String>,
    pub(crate) images: Images,
    pub(crate) paper: Paper,
    pub(crate) voice: Arc<Voice>,
    /// Whether the HTML reveals each solution step by step.
    pub(crate) fold: bool,
    /// Whether each student of a printed class starts on a fresh sheet of paper.
    pub(crate) duplex: bool,
    /// Whether the HTML question sheet lets a student test an answer.
    pub(crate) self_check: bool,
    pub(crate) seed: String,
    pub(crate) has_own_seed: bool,
    pub(crate) variants: Vec<Variant>,
    /// Where its lock file belongs if it needs one, and what that holds.
    pub(crate) lock_path: Option<PathBuf>,
    pub(crate) lock: Option<Lock>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) place: Place,
}

impl ProblemSet {
    /// The names that seed its sheets. Without variants there is one, which is empty.
    pub(crate) fn class(&self) -> Vec<&str> {
        if self.variants.is_empty() {
            vec![""]
        } else {
            self.variants.iter().map(|variant| &*variant.name).collect()
        }
    }

    /// Its roster says in which order the class draws.
    pub(crate) fn lock_with_class(&self) -> Lock {
        self.lock.clone().filter(|_| !self.variants.is_empty()).unwrap_or_default().with_class(&self.class())
    }
}

#[derive(Debug)]
pub(crate) struct Problem {
    pub(crate) id: String,
    /// Its number on the sheet.
    pub(crate) label: String,
    pub(crate) title: Option<String>,
    pub(crate) statement: Option<String>,
    pub(crate) mentions: Mentions,
    /// Whether the statement has the matrix, so that it need not follow.
    pub(crate) states_matrix: bool,
    pub(crate) hint: Option<String>,
    pub(crate) points: Option<Rational>,
    pub(crate) source: MatrixSource,
    pub(crate) told: Told,
    pub(crate) given: Vec<GivenEigenvalue>,
    pub(crate) methods: Vec<Request>,
    /// The methods that `all` left out, for the order or the entries.
    pub(crate) skipped: Vec<Arc<Entry>>,
    pub(crate) find: Finding,
    pub(crate) style: NumberStyle,
    /// Those of the record, whatever the page has.
    pub(crate) digits: usize,
    pub(crate) voice: Arc<Voice>,
    pub(crate) scale: Scale,
    /// Whether pictures are drawn that `find` does not ask for.
    pub(crate) has_pictures: bool,
    /// Whether the working shows how the decimal roots are found.
    pub(crate) shows_newton: bool,
    pub(crate) tags: Vec<String>,
    /// Room for working on the question sheet, in millimetres.
    pub(crate) space: usize,
    pub(crate) place: Place,
}

impl Problem {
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
            true => start(names, &matrix.transpose()),
            false => start(names, matrix),
        }
    }

    pub(crate) fn is_drawn(&self) -> bool {
        !matches!(self.source, MatrixSource::Matrix(_)) || self.draws_start()
    }

    pub(crate) fn iterates(&self) -> bool {
        self.methods.iter().any(Request::is_iterative)
    }

    pub(crate) fn error(&self, diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.at(&self.place).within(&context(&self.id))
    }
}
