//! Reads `given`: eigenvalues that the question tells.

use crate::algebra::Shown;
use crate::diagnostic::Place;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;

#[derive(Clone, Debug)]
pub(crate) struct GivenEigenvalue {
    pub(crate) value: Shown,
    pub(crate) place: Place,
}

impl Reader<'_> {
    pub(in crate::problem) fn given(&mut self, node: &Node) -> Option<Vec<GivenEigenvalue>> {
        let list =
            self.fields(node, &["eigenvalues"])?.get("eigenvalues").filter(|list| !list.items().is_empty());
        let list = list.or_else(|| {
            self.fail(node, "`given` names no eigenvalue", "write `given: {eigenvalues: [2, -1]}`")
        })?;
        let eigenvalue = |item: &Node| {
            let value = self.surd(item, "an eigenvalue")?;
            Some(GivenEigenvalue { value, place: self.place(&item.span) })
        };
        list.items().iter().map(eigenvalue).collect()
    }
}
