//! Problem sets: YAML, matrix notations and generated matrices, turned into checked values.

mod defaults;
mod eigenpairs;
mod encoding;
pub(crate) mod entries;
mod files;
mod find;
mod generate;
mod given;
mod images;
mod language;
mod letters;
pub(crate) mod limits;
mod load;
mod load_problem;
mod lock;
mod matrix;
mod matrix_text;
mod mentions;
mod methods;
mod notation;
mod notes;
mod options;
mod reader;
mod roster;
mod settings;
mod source;
mod text;
mod variants;
mod yaml;

pub(crate) use defaults::Defaults;
pub(crate) use files::{decode, read};
pub(crate) use generate::Recipe;
pub(crate) use images::{Image, Images};
pub(crate) use letters::Template;
pub(crate) use load::{Origin, document_name, load, load_matrix};
pub(crate) use lock::{Fingerprint, Handout, Handouts, Lock};
pub(crate) use mentions::Mentions;
pub(crate) use notes::Notes;
#[cfg(fuzzing)]
pub(crate) use roster::read_roster;
pub(crate) use roster::{Reading, Roster};
pub(crate) use variants::{distinguishing_digits, portable_name, slug};

use crate::algebra::{Matrix, NumberStyle, Rational, Scalar, Scale, Shown};
use crate::diagnostic::{Diagnostic, Place};
use crate::language::{Message, Voice};
use crate::method::{Method, OptionValue, Options};
use crate::registry::Entry;
use crate::result::{Goal, Role};
use crate::working::source::{Cancelled, Told};
use sha2::{Digest, Sha256};
use std::fmt;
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Paper {
    A4,
    Letter,
}

#[derive(Clone, Debug)]
pub(crate) struct Variant {
    pub(crate) name: String,
    pub(crate) folder: String,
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

#[derive(Debug)]
pub(crate) struct GivenEigenvalue {
    pub(crate) value: Shown,
    pub(crate) place: Place,
}

/// The numbers of one problem on one sheet.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub(crate) matrix: Matrix,
    pub(crate) cancelled: Option<Cancelled>,
    /// Empty unless an option is `random`.
    pub(crate) start: Vec<Scalar>,
}

impl From<Matrix> for Instance {
    fn from(matrix: Matrix) -> Instance {
        Instance { matrix, cancelled: None, start: Vec::new() }
    }
}

#[derive(Debug)]
pub(crate) enum MatrixSource {
    Matrix(Instance),
    Generated(Recipe),
    /// With letters whose values are drawn.
    Valued(Template),
}

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    /// In the order asked, and each once for each set of options.
    pub(crate) asked: Arc<[Request<dyn Goal>]>,
    /// Whether `characteristic-polynomial` is listed.
    pub(crate) names_polynomial: bool,
    /// Whether no method that is listed finds it.
    pub(crate) only_iterates: bool,
    /// Every result there is, for those that the asked ones need.
    pub(crate) results: Arc<[Arc<Entry<dyn Goal>>]>,
}

impl Finding {
    pub(crate) fn roles(&self) -> impl Iterator<Item = Role> {
        self.asked.iter().map(|request| request.entry.plugin.role())
    }

    pub(crate) fn names(&self) -> Vec<&'static str> {
        self.asked.iter().map(|request| request.entry.description.name).collect()
    }

    pub(crate) fn has_application(&self) -> bool {
        self.roles().any(|role| role >= Role::Application)
    }

    /// Whether the results are lettered.
    pub(crate) fn has_parts(&self) -> bool {
        self.has_application() && self.asked.len() > 1
    }

    pub(super) fn takes_any_shape(&self) -> bool {
        !self.asks_for_polynomial()
            && !self.asked.is_empty()
            && self.asked.iter().all(|request| request.entry.plugin.takes_any_shape())
    }

    pub(crate) fn asks_for_polynomial(&self) -> bool {
        self.names_polynomial || !(self.has_application() || self.only_iterates)
    }
}

/// A method or a result, with its options.
pub(crate) struct Request<Plugin: ?Sized = dyn Method> {
    pub(crate) entry: Arc<Entry<Plugin>>,
    pub(crate) options: Options,
}

impl Request<dyn Goal> {
    /// The result's heading.
    pub(crate) fn title(&self, matrix: &Matrix) -> Message {
        Message::new(self.entry.description.name)
            .with("numbers", if matrix.is_real() { "real" } else { "complex" })
    }
}

impl Request {
    pub(crate) fn is_iterative(&self) -> bool {
        self.entry.description.is_iterative
    }
}

impl<Plugin: ?Sized> Clone for Request<Plugin> {
    fn clone(&self) -> Self {
        Request { entry: Arc::clone(&self.entry), options: self.options.clone() }
    }
}

impl<Plugin: ?Sized> fmt::Debug for Request<Plugin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (&self.entry, &self.options).fmt(f)
    }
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
            true => generate::start(names, &matrix.transpose()),
            false => generate::start(names, matrix),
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

fn context(id: &str) -> String {
    format!("problem `{}`", crate::diagnostic::excerpt(id))
}

/// SHA-256, in hexadecimal digits.
pub(crate) fn digest(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
