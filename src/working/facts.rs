//! What all the working of one problem shares.

use super::Side;
use crate::algebra::{Matrix, Polynomial, Scale, Spectrum};

/// What a problem can ask for besides the characteristic polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Find {
    /// The roots of the polynomial.
    Eigenvalues,
    /// A basis of each eigenspace.
    Eigenvectors,
    /// The same for the transpose.
    LeftEigenvectors,
    /// The inverse, or why there is none.
    Inverse,
    /// The monic polynomial of least degree that the matrix satisfies.
    MinimalPolynomial,
    /// P and J with AP = PJ.
    JordanForm,
    /// P and a diagonal D with AP = PD, or why there are none.
    Diagonalization,
}

impl Find {
    pub(crate) const NAMED: [(&'static str, Find); 7] = [
        ("eigenvalues", Find::Eigenvalues),
        ("eigenvectors", Find::Eigenvectors),
        ("left-eigenvectors", Find::LeftEigenvectors),
        ("inverse", Find::Inverse),
        ("minimal-polynomial", Find::MinimalPolynomial),
        ("jordan-form", Find::JordanForm),
        ("diagonalization", Find::Diagonalization),
    ];
}

/// What is known of a matrix, and wanted of it, before any method runs.
#[derive(Debug)]
pub(crate) struct Facts {
    pub(crate) matrix: Matrix,
    /// Found by Berkowitz's algorithm.
    pub(crate) polynomial: Polynomial,
    /// Empty unless something in `find` needs it.
    pub(crate) spectrum: Spectrum,
    pub(crate) find: Vec<Find>,
    pub(crate) scale: Scale,
    pub(crate) decimals: bool,
}

impl Facts {
    /// Whether the result is asked for, or is needed for one that is.
    pub(crate) fn wants(&self, result: Find) -> bool {
        let implies = |asked: &Find| match result {
            Find::Eigenvalues => *asked != Find::Inverse,
            Find::Eigenvectors => {
                matches!(asked, Find::Eigenvectors | Find::JordanForm | Find::Diagonalization)
            }
            _ => *asked == result,
        };
        self.find.iter().any(implies)
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = Side> {
        [(Side::Right, Find::Eigenvectors), (Side::Left, Find::LeftEigenvectors)]
            .into_iter()
            .filter(|(_, result)| self.wants(*result))
            .map(|(side, _)| side)
    }

    pub(crate) fn is_singular(&self) -> bool {
        self.polynomial.coefficient(0).is_zero()
    }

    /// The matrix whose right eigenvectors are those of this side.
    pub(crate) fn facing(&self, side: Side) -> Matrix {
        if side == Side::Left { self.matrix.transpose() } else { self.matrix.clone() }
    }
}
