//! The keys that give a problem its matrix, one file or folder for each.

mod eigenpairs;
mod form;
mod formulas;
pub(super) mod generate;
pub(super) mod instance;
mod letters;
mod map;
mod matrix;
pub(super) mod mentions;
mod polynomials;
mod recurrence;
mod system;

use super::input::reader::{Fields, Reader};
use super::input::yaml::Node;
use super::keys::entries::has_plain_eigenvalues;
use super::keys::methods::Selection;
use super::keys::numbers::Typed;
use super::keys::request::FindList;
use super::limits;
use crate::algebra::Matrix;
use crate::method::{EntryKind, OptionValue};
use crate::problem::keys::request::Request;
use crate::result;
use crate::result::Goal;
use crate::working::{ShownMatrix, Source};
use generate::Recipe;
use instance::Instance;
pub(super) use letters::Letters;
pub(crate) use letters::Template;
use std::sync::Arc;

const KINDS: [SourceKind; 8] = [
    matrix::KIND,
    generate::KIND,
    eigenpairs::KIND,
    recurrence::KIND,
    system::KIND,
    form::KIND,
    map::KIND,
    polynomials::KIND,
];

struct SourceKind {
    key: &'static str,
    /// What is asked if `find` does not say. `None` for the usual.
    default_find: Option<&'static [&'static str]>,
    takes_letters: bool,
    read: fn(&mut Reader, &Keyed) -> Option<Read>,
}

/// A source's key in its problem.
struct Keyed<'a> {
    key: &'a Node,
    value: Option<&'a Node>,
    letters: &'a Letters,
    /// Whether what is asked can do without a square matrix.
    takes_any_shape: bool,
}

/// How much a subject asks of its source.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Asking {
    Whole,
    /// Just what `find` names.
    Part,
    /// The source is only shown.
    Nothing,
}

pub(super) struct Read {
    pub(super) source: Arc<dyn Source>,
    pub(super) numbers: MatrixSource,
    /// The matrix, or one of the same size with entries of the same kind. None for any of integers.
    pub(super) sample: Option<Matrix>,
    pub(super) typed: Typed,
    pub(super) order: usize,
    pub(super) entry_digits: usize,
    /// The positions of the letters that each entry depends on, row by row. Empty without letters.
    pub(super) letters_of_entries: Vec<Vec<usize>>,
    /// The `initial` that it gives to the result that it asks for.
    pub(super) start: Option<OptionValue>,
    default_find: Option<&'static [&'static str]>,
}

impl Read {
    pub(super) fn entries(&self) -> EntryKind {
        self.sample.as_ref().map_or(EntryKind::Rational, EntryKind::of)
    }

    fn fixed(source: impl Source + 'static, matrix: Matrix, typed: Typed) -> Read {
        Read {
            source: Arc::new(source),
            order: matrix.columns(),
            entry_digits: limits::entry_digits(&matrix),
            sample: Some(matrix.clone()),
            numbers: MatrixSource::Matrix(matrix.into()),
            typed,
            letters_of_entries: Vec::new(),
            start: None,
            default_find: None,
        }
    }

    /// As a later problem has it: the matrix alone.
    pub(super) fn of_problem(&self, position: usize, label: &str) -> Read {
        let numbers = MatrixSource::Of { position, label: label.to_owned() };
        Read {
            source: Arc::new(ShownMatrix),
            numbers,
            letters_of_entries: Vec::new(),
            start: None,
            default_find: None,
            ..self.for_part()
        }
    }

    /// As a part has it from its problem.
    pub(super) fn for_part(&self) -> Read {
        Read {
            source: Arc::clone(&self.source),
            numbers: MatrixSource::Stem,
            sample: self.sample.clone(),
            typed: self.typed.clone(),
            start: self.start.clone(),
            letters_of_entries: self.letters_of_entries.clone(),
            ..*self
        }
    }
}

#[derive(Debug)]
pub(crate) enum MatrixSource {
    Matrix(Instance),
    Generated(Recipe),
    /// With letters whose values are drawn.
    Valued(Template),
    /// A part has that of its problem.
    Stem,
    /// That of an earlier problem.
    Of {
        position: usize,
        label: String,
    },
}

pub(super) fn keys() -> impl Iterator<Item = &'static str> {
    KINDS.iter().map(|kind| kind.key)
}

/// The value of `matrix`, if it is `{of: …}`.
pub(super) fn reference<'n>(fields: &Fields<'n>) -> Option<&'n Node> {
    fields.get(matrix::KIND.key).filter(|node| node.value_of("of").is_some())
}

/// Whether it draws the problem's letters itself.
pub(super) fn draws_letters(fields: &Fields) -> bool {
    KINDS.iter().any(|kind| kind.takes_letters && fields.key(kind.key).is_some())
        && reference(fields).is_none()
}

pub(super) fn is_among(fields: &Fields) -> bool {
    keys().any(|key| fields.key(key).is_some())
}

/// What the settings ask of a source.
pub(super) struct Demand<'a> {
    pub(super) find: Option<&'a FindList>,
    pub(super) methods: &'a Selection,
    pub(super) asking: Asking,
}

impl Reader<'_> {
    /// The one among the fields, with its key and what is asked of it. A `reference` has been followed already.
    pub(super) fn source<'n>(
        &mut self,
        fields: &Fields<'n>,
        letters: &Letters,
        demand: &Demand,
        of_origin: Option<Read>,
    ) -> Option<(&'n Node, Read, FindList)> {
        let mut present = KINDS.iter().filter_map(|kind| Some((kind, fields.key(kind.key)?)));
        let (kind, key) = present.next()?;
        if let Some((second, key)) = present.next() {
            let message = format!("a problem has `{}` or `{}`, not both", kind.key, second.key);
            return self.fail(key, message, "remove one of them");
        }
        if let Some(stray) = fields.key("parameters").filter(|_| !draws_letters(fields)) {
            return self.fail(stray, format!("`{}` cannot hold parameters", kind.key), "remove this key");
        }
        let takes_any_shape = takes_any_shape(fields, demand, &self.asked(demand, kind.default_find));
        let read = of_origin.or_else(|| {
            (kind.read)(self, &Keyed { key, value: fields.get(kind.key), letters, takes_any_shape })
        })?;
        let read = Read { default_find: kind.default_find, ..read };
        let find = self.asked_of(&read, key, fields, demand)?;
        Some((key, read, find))
    }

    pub(super) fn asked_of(
        &mut self,
        read: &Read,
        key: &Node,
        fields: &Fields,
        demand: &Demand,
    ) -> Option<FindList> {
        let has_parameters = |matrix: &&Matrix| matrix.parameters().is_some_and(|all| all.len() > 1);
        let usual = match read.sample.as_ref().filter(has_parameters).filter(|_| read.default_find.is_none())
        {
            Some(matrix) if has_plain_eigenvalues(matrix) => Some(&[result::EIGENVALUES][..]),
            Some(_) => Some(&[][..]),
            None => read.default_find,
        };
        let mut find = self.asked(demand, usual);
        if let Some(matrix) = read.sample.as_ref().filter(|matrix| !matrix.is_square())
            && !takes_any_shape(fields, demand, &find)
        {
            return self.fail(
                key,
                matrix::not_square(matrix.rows(), matrix.columns()),
                "only `find: svd` takes other shapes",
            );
        }
        let own_question = read.default_find.and_then(<[_]>::first).copied().unwrap_or_default();
        let is_own = |request: &Request<dyn Goal>| request.entry.description.name == own_question;
        let mut asked = find.asked.to_vec();
        let is_its_purpose = demand.asking != Asking::Nothing && !matches!(read.numbers, MatrixSource::Stem);
        if is_its_purpose && read.source.sequence().is_some() && !asked.iter().any(is_own) {
            asked.extend(self.find_list_of(&[own_question]).asked.to_vec());
        }
        for request in asked.iter_mut().filter(|request| is_own(request)) {
            let has_initial = request.options.iter().any(|(name, _)| *name == "initial");
            if has_initial && (read.start.is_some() || read.source.sequence().is_some()) {
                let message = format!("`{own_question}` has an `initial`, which belongs to the equations");
                return self.fail(
                    key,
                    message,
                    format!("remove that of `{own_question}`, and give the start with the equations"),
                );
            }
            request.options.extend(read.start.clone().map(|start| ("initial", start)));
        }
        if !read.source.has_matrix() && (find.names_polynomial || !asked.iter().all(is_own)) {
            return self.fail(
                key,
                "the polynomials do not say which matrix it is",
                format!("write `find: [{own_question}]`"),
            );
        }
        find.asked = asked.into();
        find.is_by_cases = read.entries() == EntryKind::Parameters;
        find.only_iterates = demand.methods.is_all_iterative() && read.source.eigenspaces().is_none();
        Some(find)
    }

    /// `usual` is for a source that has a question of its own.
    fn asked(&self, &Demand { find, methods, asking }: &Demand, usual: Option<&[&str]>) -> FindList {
        let spectral: &[&str] =
            if methods.is_all_iterative() { &[] } else { &[result::EIGENVALUES, result::EIGENVECTORS] };
        let find = match asking {
            Asking::Nothing => self.find_list_of(&[]),
            _ => find.cloned().unwrap_or_else(|| self.find_list_of(usual.unwrap_or(spectral))),
        };
        let implies_polynomial = match asking {
            Asking::Whole => find.implies_polynomial || methods.has_own_route(),
            _ => asking == Asking::Part && find.asked.is_empty(),
        };
        FindList { implies_polynomial, ..find }
    }
}

fn takes_any_shape(fields: &Fields, demand: &Demand, find: &FindList) -> bool {
    find.takes_any_shape()
        && !demand.methods.has_iterative()
        && fields.get("expect").or(fields.get("given")).is_none()
}
