//! What all the working of one problem shares.

use super::source::{Cancelled, Told};
use crate::algebra::{Matrix, NumberStyle, Polynomial, Scalar, Scale, Shown, Spectrum};
use crate::record::Formula;
use std::borrow::Cow;
use std::sync::atomic::{AtomicU8, Ordering};

/// Above this order, every step is more than anyone reads.
const LARGEST_ORDER_IN_FULL: usize = 6;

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
    /// That of the result in the registry.
    fn name(self) -> &'static str {
        match self {
            Find::Eigenvalues => "eigenvalues",
            Find::Eigenvectors => "eigenvectors",
            Find::LeftEigenvectors => "left-eigenvectors",
            Find::Inverse => "inverse",
            Find::MinimalPolynomial => "minimal-polynomial",
            Find::JordanForm => "jordan-form",
            Find::Diagonalization => "diagonalization",
        }
    }
}

/// Which kind of eigenvector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Side {
    /// Ax = λx.
    Right,
    /// yᵀA = λyᵀ.
    Left,
}

/// What is written once for a problem, however many methods come to it.
#[derive(Clone, Copy)]
pub(crate) enum Passage {
    Roots,
    RightChecks,
    LeftChecks,
}

/// What is known of a matrix, and wanted of it, before any method runs.
#[derive(Debug)]
pub(crate) struct Facts {
    pub(crate) matrix: Matrix,
    /// Found by Berkowitz's algorithm. If A is not square, it is that of AᵀA.
    pub(crate) polynomial: Polynomial,
    /// Empty unless the eigenvalues are wanted.
    pub(crate) spectrum: Spectrum,
    /// For each eigenvalue, an exact form if it has one that its value cannot hold.
    pub(crate) closed_forms: Vec<Option<Formula>>,
    pub(crate) told: Told,
    pub(crate) cancelled: Option<Cancelled>,
    /// The factors whose roots the question gives, each as often as it is given.
    pub(crate) given: Vec<Polynomial>,
    pub(crate) are_all_given: bool,
    /// The student's own vector, if an option is `random`.
    pub(crate) drawn_start: Vec<Scalar>,
    /// The names of the results that are asked for, and of those that they need.
    pub(crate) wanted: Vec<&'static str>,
    /// Whether each has its own heading in the summary.
    pub(crate) has_parts: bool,
    /// Whether those are lettered. An author's statement may have other letters.
    pub(crate) has_letters: bool,
    /// Whether the rows hold the probabilities of a Markov chain.
    pub(crate) is_by_rows: bool,
    pub(crate) scale: Scale,
    pub(crate) shows_newton: bool,
    pub(crate) has_pictures: bool,
    /// Whether the course takes det(A − λI), and not det(λI − A).
    pub(crate) subtracts_variable: bool,
    /// Whether the course has another letter than A.
    pub(crate) renames_matrix: bool,
    pub(crate) style: NumberStyle,
    /// One bit for each `Passage`.
    pub(crate) written: AtomicU8,
}

impl Facts {
    /// Whether the result is asked for, or is needed for one that is.
    pub(crate) fn wants(&self, result: Find) -> bool {
        self.wanted.contains(&result.name())
    }

    /// Whether the caller is the first to come to the passage, and so is to write it.
    pub(crate) fn claim(&self, passage: Passage) -> bool {
        let bit = 1 << passage as u8;
        self.written.fetch_or(bit, Ordering::Relaxed) & bit == 0
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = Side> {
        [(Side::Right, Find::Eigenvectors), (Side::Left, Find::LeftEigenvectors)]
            .into_iter()
            .filter(|(_, result)| self.wants(*result))
            .map(|(side, _)| side)
    }

    /// Whether the course's polynomial starts with −λⁿ.
    pub(crate) fn is_negated(&self) -> bool {
        self.subtracts_variable && self.matrix.rows() % 2 == 1
    }

    /// With the course's sign.
    pub(crate) fn determinant(&self) -> Polynomial {
        if self.is_negated() { -&self.polynomial } else { self.polynomial.clone() }
    }

    /// Whether every step is written out, as for a pencil.
    pub(crate) fn is_small(&self) -> bool {
        self.matrix.rows() <= LARGEST_ORDER_IN_FULL
    }

    /// Square and rational, as in release 1.
    pub(crate) fn is_classic(&self) -> bool {
        self.matrix.is_square() && self.matrix.is_rational()
    }

    /// Each exact eigenvalue that the page would round to look like another, with a decimal that tells it apart.
    pub(crate) fn finer_eigenvalues(&self) -> impl Iterator<Item = (&Shown, Shown)> {
        let finer = self.spectrum.eigenvalues.iter().filter(|at| at.precision != self.style.precision);
        finer.filter(|at| self.style.rounded(&at.value).is_some()).map(|at| (&at.value, at.rounded()))
    }

    pub(crate) fn is_singular(&self) -> bool {
        self.polynomial.coefficient(0).is_zero()
    }

    /// The matrix whose right eigenvectors are those of this side.
    pub(crate) fn facing(&self, side: Side) -> Cow<'_, Matrix> {
        if side == Side::Left { Cow::Owned(self.matrix.transpose()) } else { Cow::Borrowed(&self.matrix) }
    }
}
