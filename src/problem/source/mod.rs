//! The keys that give a problem its matrix, one file or folder for each.

mod eigenpairs;
pub(super) mod generate;
pub(super) mod instance;
mod letters;
mod matrix;
pub(super) mod mentions;
mod recurrence;

use super::input::reader::{Fields, Reader};
use super::input::yaml::Node;
use super::keys::methods::Selection;
use super::keys::numbers::Typed;
use super::keys::request::FindList;
use crate::algebra::Matrix;
use crate::method::EntryKind;
use crate::result;
use crate::working::Source;
use generate::Recipe;
use instance::Instance;
use letters::Template;
use std::sync::Arc;

const KINDS: [SourceKind; 4] = [matrix::KIND, generate::KIND, eigenpairs::KIND, recurrence::KIND];

struct SourceKind {
    key: &'static str,
    /// What is asked if `find` does not say. `None` for the usual.
    default_find: Option<&'static [&'static str]>,
    takes_letters: bool,
    /// It may add to what is asked.
    read: fn(&mut Reader, &Keyed, &mut FindList) -> Option<Read>,
}

/// A source's key in its problem.
struct Keyed<'a> {
    key: &'a Node,
    value: Option<&'a Node>,
    fields: &'a Fields<'a>,
    has_default_find: bool,
    iterates: bool,
}

pub(super) struct Read {
    pub(super) source: Arc<dyn Source>,
    pub(super) numbers: MatrixSource,
    /// The matrix, or one of the same size with entries of the same kind. None for any of integers.
    pub(super) sample: Option<Matrix>,
    pub(super) typed: Typed,
}

impl Read {
    pub(super) fn entries(&self) -> EntryKind {
        self.sample.as_ref().map_or(EntryKind::Rational, EntryKind::of)
    }

    fn fixed(source: impl Source + 'static, matrix: Matrix, typed: Typed) -> Read {
        Read {
            source: Arc::new(source),
            sample: Some(matrix.clone()),
            numbers: MatrixSource::Matrix(matrix.into()),
            typed,
        }
    }
}

#[derive(Debug)]
pub(crate) enum MatrixSource {
    Matrix(Instance),
    Generated(Recipe),
    /// With letters whose values are drawn.
    Valued(Template),
}

pub(super) fn keys() -> impl Iterator<Item = &'static str> {
    KINDS.iter().map(|kind| kind.key)
}

impl Reader<'_> {
    /// With its key, and what is asked. `find` is as the settings have it.
    pub(super) fn source<'n>(
        &mut self,
        problem: &Node,
        fields: &Fields<'n>,
        find: Option<FindList>,
        methods: &Selection,
    ) -> Option<(&'n Node, Read, FindList)> {
        let (kind, key) =
            match KINDS.iter().filter_map(|kind| Some((kind, fields.key(kind.key)?))).collect::<Vec<_>>()[..]
            {
                [] => return self.fail(problem, "it has no matrix", "add `matrix:` or `generate:`"),
                [only] => only,
                [(first, _), (second, key), ..] => {
                    let message = format!("a problem has `{}` or `{}`, not both", first.key, second.key);
                    return self.fail(key, message, "remove one of them");
                }
            };
        if let Some(stray) = fields.key("parameters").or(fields.key("values")).filter(|_| !kind.takes_letters)
        {
            return self.fail(stray, "only `matrix` can hold letters", "remove this key");
        }
        let keyed = Keyed {
            key,
            value: fields.get(kind.key),
            fields,
            has_default_find: find.is_none(),
            iterates: methods.has_iterative(),
        };
        let usual: &[&str] =
            if methods.is_all_iterative() { &[] } else { &[result::EIGENVALUES, result::EIGENVECTORS] };
        let mut find = find.unwrap_or_else(|| self.find_list_of(kind.default_find.unwrap_or(usual)));
        let read = (kind.read)(self, &keyed, &mut find)?;
        find.only_iterates = methods.is_all_iterative() && read.source.eigenspaces().is_none();
        Some((key, read, find))
    }
}
