//! What a result must supply.

use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Expected, Known, QuizForm, Recorded};
use crate::algebra::Eigenvalue;
use crate::algebra::{Matrix, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::{Message, message};
use crate::method::{Description, OptionValue, Options, Task};
use crate::record::{Formula, Recorder};
use crate::working::{Find, MethodError, Setting, Source};

/// Something to find besides the characteristic polynomial.
pub(crate) trait Goal: Send + Sync {
    /// Its names, options and order limit. Its name is also the id of its heading.
    fn describe(&self) -> Description;

    fn role(&self) -> Role {
        Role::Application
    }

    /// As a method knows it, if it may have a route of its own to it.
    fn for_methods(&self) -> Option<Find> {
        None
    }

    /// The letters of its answer that a shared passage of working would otherwise use.
    fn letters(&self) -> &'static [&'static str] {
        &[]
    }

    /// What a discussion by cases must find for it, if it takes parameters.
    fn interest(&self) -> Interest {
        Interest::default()
    }

    /// With one parameter: its working and answer for all but the special values.
    fn in_general(&self, _: &Generic, _: &mut Discussion) {}

    /// Whether no other result may be asked beside it.
    fn stands_alone(&self) -> bool {
        false
    }

    /// Whether the methods must find the polynomial for it.
    fn needs_polynomial(&self) -> bool {
        self.role() <= Role::Classic
    }

    /// Whether it may be asked, alone, of a matrix that is not square.
    fn takes_any_shape(&self) -> bool {
        false
    }

    /// Whether it runs the problem's methods on a matrix of its own.
    fn solves_another_matrix(&self) -> bool {
        false
    }

    /// Whether it can be worked from the eigenpairs, without the entries of the matrix.
    fn needs_only_eigenpairs(&self) -> bool {
        false
    }

    /// The further results that it needs where the eigenpairs are given.
    fn needs_beside_eigenpairs(&self) -> &'static [Need] {
        if self.needs_only_eigenpairs() { &[] } else { &[Need::Step(super::MATRIX)] }
    }

    /// The results that are to be found before it.
    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[]
    }

    /// The same, where the setting changes its way.
    fn needs_in(&self, _: Setting, _: &Options) -> Option<&'static [Need]> {
        None
    }

    /// Whether its working or its answer has these eigenvectors. If none has, row reduction leaves them off the page.
    fn uses_eigenspace(&self, task: &Task, _: &Eigenvalue) -> bool {
        self.needs(task.matrix())
            .iter()
            .any(|(Need::Included(name) | Need::Step(name))| *name == super::EIGENVECTORS)
    }

    /// Refuses a matrix or options for which the question makes no sense, before any work is done.
    fn admit(&self, _: &Task) -> Result<(), Diagnostic> {
        Ok(())
    }

    /// A warning, where the question may not be the one that its author meant.
    fn doubt(&self, _: &Task) -> Option<Diagnostic> {
        None
    }

    /// The same, from the author's own words.
    fn doubt_of_statement(&self, _: &str, _: &Options, _: &dyn Source) -> Option<Diagnostic> {
        None
    }

    /// Whether it takes the rows of the matrix for a Markov chain's probabilities. The other results then do too.
    fn reads_by_rows(&self, _: &Matrix, _: &Options) -> bool {
        false
    }

    /// How a problem without a statement asks for it.
    fn question(&self, task: &Task) -> Question;

    /// What its answer depends on besides the matrix, for a statement that may have left it out.
    fn data(&self, _: &Task) -> Vec<Datum> {
        Vec::new()
    }

    /// Takes it from a method that has it, or else derives it, with working and a check.
    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError>;

    /// Names the values of its `Statement` that a fixed key can mark. Other kinds of answer need no help.
    fn blanks(&self, _: &Task, _: &Recorded, form: &mut QuizForm) {
        form.leave_to_teacher();
    }

    /// The cells of a form in which it is answered. Those of one list are judged together.
    fn columns(&self, _: &Task) -> Vec<Vec<Column>> {
        vec![vec![Column::new(self.describe().name, self.example())]]
    }

    /// What a student might type, if it has just one cell.
    fn example(&self) -> &'static str {
        ""
    }

    /// Whether what a student has typed has the property that is asked for.
    fn judge(&self, _: &Expected, _: &Attempt) -> Result<Judgement, Review> {
        Err(Review::ForTeacher)
    }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Role {
    /// The table of eigenvalues and eigenvectors holds its answer.
    Spectral,
    /// With those, what `all` asks for. They come with the polynomial, and are worked in the registry's order.
    Classic,
    /// The polynomial is only a step to it. Beside other results it makes them lettered parts.
    Application,
    /// The same, but no method is run for it.
    Direct,
}

/// Another result, by its name. It is worked and shown as if it were asked for.
#[derive(Clone, Copy)]
pub(crate) enum Need {
    /// It is part of this one's answer, and so goes into the record with it.
    Included(&'static str),
    /// It is only a step on the way.
    Step(&'static str),
}

pub(super) const NEEDS_EIGENVECTORS: &[Need] = &[Need::Step("eigenvectors")];

pub(crate) enum Question {
    /// It joins the list in "Find the … of A."
    Noun(Message),
    Sentences(Vec<Sentence>),
    /// By what is given.
    Answered,
}

/// A sentence that a statement needs, unless it has these numbers.
pub(crate) struct Datum {
    pub(crate) sentence: Sentence,
    pub(crate) numbers: DatumNumbers,
}

pub(crate) enum DatumNumbers {
    /// No author can have typed them.
    Drawn,
    Vectors(Vec<Vec<Shown>>),
    Each(Vec<Scalar>),
}

impl Datum {
    /// The option `initial`, under this name.
    pub(super) fn initial(task: &Task, name: &'static str) -> Option<Datum> {
        let start = task.vector("initial")?;
        let numbers = match task.option("initial") {
            Some(OptionValue::Random) => DatumNumbers::Drawn,
            _ => DatumNumbers::Vectors(vec![start.iter().map(Shown::from).collect()]),
        };
        (task.option("initial") != Some(&OptionValue::OfSource)).then(|| Datum {
            sentence: Sentence::with(message!("ask-initial"), "start", [Formula::naming(name, start)]),
            numbers,
        })
    }
}

/// A message, and its arguments that are lists of formulas.
#[derive(Debug)]
pub(crate) struct Sentence {
    pub(crate) message: Message,
    pub(crate) formulas: Vec<(&'static str, Vec<Formula>)>,
}

impl Sentence {
    pub(crate) fn with(
        message: Message,
        name: &'static str,
        formulas: impl IntoIterator<Item = Formula>,
    ) -> Sentence {
        Sentence { message, formulas: vec![(name, formulas.into_iter().collect())] }
    }
}

impl From<Message> for Sentence {
    fn from(message: Message) -> Sentence {
        Sentence { message, formulas: Vec::new() }
    }
}

impl<T: Into<Sentence>> From<T> for Question {
    fn from(sentence: T) -> Question {
        Question::Sentences(vec![sentence.into()])
    }
}

/// Closed forms of a higher order could not be read.
pub(super) const LARGEST_CLOSED_FORM: usize = 12;
/// Exact lengths in a field of higher degree take too long.
pub(super) const LARGEST_ORTHOGONAL: usize = 16;
