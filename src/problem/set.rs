//! A problem set, once it has been read and checked.

use super::class::lock::Lock;
use super::class::variants::Variant;
use super::input::image::Images;
use super::keys::release::Release;
use super::keys::request::Request;
use super::keys::settings::Paper;
use super::source::Template;
use super::subject::Subject;
use super::texts::Texts;
use super::variable::Variable;
use crate::algebra::{NumberStyle, Rational};
use crate::diagnostic::{Diagnostic, Place};
use crate::language::Voice;
use crate::record::Detail;
use crate::result::{MATRIX, Role};
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct ProblemSet {
    /// That of its file.
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) course: Option<String>,
    pub(crate) author: Option<String>,
    pub(crate) due: Option<String>,
    pub(crate) intro: Option<String>,
    /// On a page of its own, before the questions.
    pub(crate) cover: Option<String>,
    /// The lines to fill in. `None` for the student's name alone.
    pub(crate) fields: Option<Vec<String>>,
    pub(crate) has_score_table: bool,
    /// Those of its own texts, and under any free key those of its problems.
    pub(crate) images: Images,
    pub(crate) paper: Paper,
    pub(crate) voice: Arc<Voice>,
    /// Whether the HTML reveals each solution step by step.
    pub(crate) fold: bool,
    /// Whether each student of a printed class starts on a fresh sheet of paper.
    pub(crate) duplex: bool,
    /// Whether the HTML question sheet lets a student test an answer.
    pub(crate) self_check: bool,
    pub(crate) release: Release,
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

    /// The positions of the earlier problems that a student must read to know this one's matrices, in order.
    pub(crate) fn origins_of_hidden(&self, position: usize) -> BTreeSet<usize> {
        let (mut origins, mut open) = (BTreeSet::new(), vec![position]);
        while let Some(next) = open.pop() {
            let hidden = self.problems[next].subjects().filter(|subject| subject.is_hidden);
            open.extend(
                hidden
                    .filter_map(|subject| Some(subject.origin()?.0))
                    .filter(|origin| origins.insert(*origin)),
            );
        }
        origins
    }

    /// Its roster says in which order the class draws.
    pub(crate) fn lock_with_class(&self) -> Lock {
        self.lock.clone().filter(|_| !self.variants.is_empty()).unwrap_or_default().with_class(&self.class())
    }
}

#[derive(Debug)]
pub(crate) struct Problem {
    pub(crate) id: String,
    /// Its number on the sheet, or a part's letter.
    pub(crate) label: String,
    pub(crate) texts: Texts,
    pub(crate) images: Images,
    /// In the order of their marks in the texts.
    pub(crate) variables: Vec<Variable>,
    /// Draws its own `values`, where no matrix does.
    pub(crate) values: Option<Template>,
    pub(crate) points: Option<Rational>,
    pub(crate) subject: Option<Arc<Subject>>,
    pub(crate) parts: Vec<Part>,
    /// What the author lists under `parts`. They have none of their own.
    pub(crate) subproblems: Vec<Problem>,
    pub(crate) is_subproblem: bool,
    /// With the seed and the student's name, it decides what is drawn.
    pub(crate) draw_key: String,
    /// What a message about it starts with.
    pub(super) context: String,
    pub(crate) style: NumberStyle,
    pub(crate) detail: Detail,
    pub(crate) voice: Arc<Voice>,
    pub(crate) tags: Vec<String>,
    /// Room for working on the question sheet, in millimetres.
    pub(crate) space: usize,
    /// On the question sheet.
    pub(crate) starts_page: bool,
    pub(crate) place: Place,
}

/// The unit of work: it is asked, worked and answered.
#[derive(Clone, Debug, Default)]
pub(crate) struct Part {
    pub(crate) letter: Option<char>,
    pub(crate) asks_for_polynomial: bool,
    /// Places among the results that are asked about the subject.
    pub(crate) asked: Range<usize>,
}

impl Problem {
    /// Itself, and then its subproblems.
    pub(crate) fn with_subproblems(&self) -> impl Iterator<Item = &Problem> {
        [self].into_iter().chain(&self.subproblems)
    }

    /// A part's letter is in the page's alphabet.
    pub(crate) fn printed_label(&self) -> String {
        self.label
            .chars()
            .next()
            .filter(|_| self.is_subproblem)
            .map_or(self.label.clone(), |letter| self.voice.part_letter(letter))
    }

    /// Its subproblems, or else itself: what is answered and marked.
    pub(crate) fn leaves(&self) -> &[Problem] {
        if self.subproblems.is_empty() { std::slice::from_ref(self) } else { &self.subproblems }
    }

    fn subjects(&self) -> impl Iterator<Item = &Subject> {
        self.with_subproblems().filter_map(|problem| problem.subject.as_deref())
    }

    /// The positions of the letters that its results' options hold, and its parts'.
    pub(crate) fn letters_in_options(&self) -> Vec<usize> {
        self.subjects().flat_map(|subject| subject.letters_in_options.iter().copied()).collect()
    }

    /// Its subject, if something is computed from that.
    pub(crate) fn computed(&self) -> Option<&Subject> {
        self.subject.as_deref().filter(|subject| !subject.asks_nothing())
    }

    pub(crate) fn is_drawn(&self) -> bool {
        self.subjects().any(Subject::is_drawn)
            || self.with_subproblems().flat_map(|own| &own.values).any(Template::is_drawn)
    }

    pub(crate) fn methods(&self) -> impl Iterator<Item = &Request> {
        self.subjects().flat_map(|subject| &subject.methods)
    }

    /// Whether its solution starts by finding the matrix, and does nothing else until then.
    pub(crate) fn finds_matrix_first(&self) -> bool {
        let first =
            self.leaves()[0].computed().filter(|subject| self.subproblems.is_empty() || subject.is_of_stem());
        first.is_some_and(|subject| {
            matches!(&subject.find.asked[..], [only] if only.entry.description.name == MATRIX)
                && subject.methods.is_empty()
        })
    }

    /// The leaves to which the key has no answer.
    pub(crate) fn unsolved(&self) -> impl Iterator<Item = &Problem> {
        let leaves = self.leaves().iter().filter(|_| !self.texts.is_solved());
        leaves.filter(|leaf| leaf.computed().is_none() && !leaf.texts.is_solved())
    }

    /// Whether it asks for more than eigenvalues and eigenvectors.
    pub(crate) fn has_own_answer(&self) -> bool {
        self.voice.notation.has_parameters()
            || self.computed().is_none()
            || self.texts.answer.is_some()
            || self.texts.correct.is_some()
            || self.subject.as_ref().is_some_and(|subject| {
                subject.iterates() || subject.find.roles().any(|role| role != Role::Spectral)
            })
    }

    pub(crate) fn error(&self, diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.at(&self.place).within(&self.context)
    }
}
