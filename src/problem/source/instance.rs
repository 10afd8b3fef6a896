//! The numbers of one problem on one sheet.

use crate::algebra::{Matrix, Scalar};
use crate::working::Cancelled;
use crate::working::Source;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub(crate) matrix: Matrix,
    pub(crate) cancelled: Option<Cancelled>,
    /// Empty unless an option is `random`.
    pub(crate) start: Vec<Scalar>,
    /// Those that the letters of its entries were given.
    pub(crate) values: Vec<Scalar>,
    /// If it has numbers that are not in the matrix.
    pub(crate) source: Option<Arc<dyn Source>>,
}

impl Instance {
    /// Equal just if two students have the same question. `shown` are the letters that it has outside its source.
    pub(crate) fn spelling(&self, shown: &[usize]) -> String {
        let numbers = self
            .matrix
            .entries()
            .iter()
            .chain(shown.iter().filter_map(|position| self.values.get(*position)));
        numbers
            .map(|number| format!("{number} "))
            .chain(self.source.iter().map(|source| source.identity()))
            .collect()
    }
}

impl From<Matrix> for Instance {
    fn from(matrix: Matrix) -> Instance {
        Instance { matrix, cancelled: None, start: Vec::new(), values: Vec::new(), source: None }
    }
}

/// Those of a problem and its parts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbers {
    pub(crate) instance: Option<Instance>,
    /// For each of its letters.
    pub(crate) values: Vec<Scalar>,
    pub(crate) subproblems: Vec<Numbers>,
}
