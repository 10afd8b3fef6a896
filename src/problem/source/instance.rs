//! The numbers of one problem on one sheet.

use crate::algebra::{Matrix, Scalar};
use crate::working::Cancelled;

#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub(crate) matrix: Matrix,
    pub(crate) cancelled: Option<Cancelled>,
    /// Empty unless an option is `random`.
    pub(crate) start: Vec<Scalar>,
    /// Those that the letters of its entries were given.
    pub(crate) values: Vec<Scalar>,
}

impl From<Matrix> for Instance {
    fn from(matrix: Matrix) -> Instance {
        Instance { matrix, cancelled: None, start: Vec::new(), values: Vec::new() }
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
