//! `expect`: the polynomial that the author has found, as a guard against a slip in the matrix.

use crate::algebra::{Matrix, Polynomial};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;

impl Reader<'_> {
    pub(super) fn expectation<'n>(&mut self, node: &'n Node) -> Option<(&'n Node, Polynomial)> {
        let coefficients = self.fields(node, &["charpoly"])?.get("charpoly")?;
        Some((coefficients, Polynomial::from_highest(self.numbers(coefficients, "`charpoly`")?)))
    }

    pub(super) fn compare(&mut self, node: &Node, matrix: &Matrix, expected: &Polynomial) {
        let actual = matrix.berkowitz();
        if actual != *expected {
            let help = if -&actual == *expected {
                "the polynomial is det(λI − A), which starts with 1: change every sign"
            } else {
                "correct the matrix or the expectation; the coefficients go from the highest power down"
            };
            self.fail::<()>(
                node,
                format!("expected the characteristic polynomial {expected}, but the matrix has {actual}"),
                help,
            );
        }
    }
}
