//! An option that is typed as formulas, and is worked out for each student's values.

use crate::algebra::{Parameter, Scalar};
use crate::diagnostic::{Diagnostic, Place};
use crate::expression::{Expander, Expansion, Meaning, Shape, Terms};

/// What its formulas are in, beside the problem's letters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum OwnLetter {
    Time,
    Matrix,
    /// The variable of a polynomial. These alone may hold parameters.
    Variable,
}

#[derive(Clone, Debug)]
pub(crate) struct TypedFormulas {
    pub(crate) own: OwnLetter,
    pub(crate) texts: Vec<String>,
    pub(crate) place: Place,
    /// Empty until the problem's letters are known. The own letter and I come before those.
    pub(crate) terms: Vec<Terms>,
    /// Those that it holds, each with its position among the problem's letters.
    pub(crate) parameters: Vec<(usize, Parameter)>,
}

impl PartialEq for TypedFormulas {
    fn eq(&self, other: &TypedFormulas) -> bool {
        self.texts == other.texts
    }
}

impl TypedFormulas {
    /// How many letters come before the problem's.
    pub(crate) const OWN: usize = 2;

    pub(crate) fn expander(values: &[Scalar]) -> Expander<'_> {
        Expander::new(vec![Meaning::symbol(0), Meaning::Sum(Scalar::ONE.into())], values)
    }

    pub(crate) fn expanded(
        &self,
        values: &[Scalar],
        fault: impl Fn(&Shape) -> Option<(String, String)>,
    ) -> Result<Vec<Expansion>, Diagnostic> {
        let mut expander = TypedFormulas::expander(values);
        self.terms
            .iter()
            .map(|terms| terms.expanded(&mut expander, &fault).map_err(|error| error.at(&self.place)))
            .collect()
    }
}
