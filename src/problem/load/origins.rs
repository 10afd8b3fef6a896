//! `matrix: {of: id}`: each student's matrix from an earlier problem.

use super::item::Name;
use crate::diagnostic::{excerpt, suggestion};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::problem::source::Read;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The problems that have been read, by every name that they have. `None` for one that is at fault.
pub(super) type Origins = BTreeMap<Name, Option<Rc<Origin>>>;

pub(super) struct Origin {
    pub(super) position: usize,
    pub(super) label: String,
    /// `None` if it has no matrix.
    pub(super) read: Option<Read>,
    /// Whether its question does not show the entries.
    pub(super) is_hidden: bool,
}

impl Reader<'_> {
    /// `node` is the value of `matrix`. An id means a problem of the file that it stands in.
    pub(super) fn origin(&mut self, node: &Node, origins: &Origins) -> Option<(Read, bool)> {
        let id = self.fields(node, &["of"])?.get("of");
        let id = id.or_else(|| self.fail(node, "`of` names no problem", "write `matrix: {of: towns}`"))?;
        let name = (self.bank_at(&id.span).map_or(0, |bank| bank.offset), self.name(id, "`of`")?);
        let Some(origin) = origins.get(&name) else {
            let known: Vec<&str> =
                origins.keys().filter(|(file, _)| *file == name.0).map(|(_, id)| id.as_str()).collect();
            let help = match () {
                () if name.0 > 0 => "`use` that problem too, before this one".to_owned(),
                () if known.is_empty() => "move that problem above this one".to_owned(),
                () => suggestion(&name.1, known),
            };
            return self.fail(id, format!("no earlier problem has the id `{}`", excerpt(&name.1)), help);
        };
        let origin = origin.as_ref()?;
        match &origin.read {
            Some(read) => Some((read.of_problem(origin.position, &origin.label), origin.is_hidden)),
            None => self.fail(
                id,
                format!("problem `{}` has no matrix of its own", excerpt(&name.1)),
                "name another problem",
            ),
        }
    }
}
