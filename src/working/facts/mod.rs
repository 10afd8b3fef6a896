//! What all the working of one problem shares.

mod source;

pub(crate) use source::{Cancelled, Elements, Sequence, Setting, ShownMatrix, Source};

use crate::algebra::Eigenvalue;
use crate::algebra::{Matrix, NumberStyle, Polynomial, Scalar, Scale, Shown, Spectrum, Vector};
use crate::record::Detail;
use crate::record::Formula;
use std::borrow::Cow;
use std::sync::Arc;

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

/// Which kind of eigenvector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Side {
    /// Ax = λx.
    Right,
    /// yᵀA = λyᵀ.
    Left,
}

/// What is known of a matrix before any method runs. It never changes.
#[derive(Debug)]
pub(crate) struct Facts {
    pub(crate) matrix: Matrix,
    /// Found by Berkowitz's algorithm. If A is not square, it is that of AᵀA.
    pub(crate) polynomial: Polynomial,
    /// Empty unless the eigenvalues are wanted.
    pub(crate) spectrum: Spectrum,
    /// For each eigenvalue, an exact form if it has one that its value cannot hold.
    pub(crate) closed_forms: Vec<Option<Formula>>,
    pub(crate) posed: Posed,
    pub(crate) presentation: Presentation,
}

/// What the question gives and asks.
#[derive(Debug)]
pub(crate) struct Posed {
    pub(crate) source: Arc<dyn Source>,
    /// Whether the student is not shown the source, and must find the matrix.
    pub(crate) is_hidden: bool,
    pub(crate) cancelled: Option<Cancelled>,
    /// The factors whose roots it gives, each as often as it is given.
    pub(crate) given: Vec<Polynomial>,
    pub(crate) are_all_given: bool,
    /// The student's own vector, if an option is `random`.
    pub(crate) drawn_start: Vec<Scalar>,
    /// For each of the problem's letters.
    pub(crate) values: Vec<Scalar>,
    /// Whether the rows hold the probabilities of a Markov chain.
    pub(crate) is_by_rows: bool,
    pub(crate) asks_for_polynomial: bool,
    /// Asked for, or needed for a result that is.
    pub(crate) wanted: Vec<Find>,
    /// The letters that the results have for their answers.
    pub(crate) taken_letters: Vec<&'static str>,
    /// The numbers of the eigenvalues whose eigenvectors no result uses.
    pub(crate) unused_eigenspaces: Vec<usize>,
    /// Whether another part of the problem may recall its working, which must then be the same whatever is asked.
    pub(crate) shares_working: bool,
    /// Whether it has several parts, each with its own answer.
    pub(crate) has_parts: bool,
    /// Whether it is a matrix with a parameter at one value, of which nothing more may be asked.
    pub(crate) is_special_case: bool,
}

impl Posed {
    /// A plain matrix, about which just this is wanted.
    pub(crate) fn wanting(wanted: Vec<Find>) -> Posed {
        Posed {
            source: Arc::new(ShownMatrix),
            is_hidden: false,
            cancelled: None,
            given: Vec::new(),
            are_all_given: false,
            drawn_start: Vec::new(),
            values: Vec::new(),
            is_by_rows: false,
            asks_for_polynomial: false,
            wanted,
            taken_letters: Vec::new(),
            unused_eigenspaces: Vec::new(),
            shares_working: false,
            has_parts: false,
            is_special_case: false,
        }
    }
}

/// How the course wants the working written.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Presentation {
    pub(crate) style: NumberStyle,
    pub(crate) scale: Scale,
    pub(crate) detail: Detail,
    /// Whether the course knows no complex numbers.
    pub(crate) is_over_reals: bool,
    pub(crate) shows_newton: bool,
    pub(crate) has_pictures: bool,
    /// Whether the course takes det(A − λI), and not det(λI − A).
    pub(crate) subtracts_variable: bool,
    /// Whether the course has another letter than A.
    pub(crate) renames_matrix: bool,
}

impl Facts {
    /// Whether the result is asked for, or is needed for one that is.
    pub(crate) fn wants(&self, result: Find) -> bool {
        self.posed.wanted.contains(&result)
    }

    /// One for each factor, if the question gives them.
    pub(crate) fn given_bases(&self) -> Option<Vec<Vec<Vector>>> {
        let bases = self.posed.source.eigenspaces()?;
        let of = |factor: &Polynomial| Some(bases.iter().find(|(known, _)| known == factor)?.1.clone());
        self.spectrum.factors.iter().map(|factor| of(factor.polynomial())).collect()
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = Side> {
        [(Side::Right, Find::Eigenvectors), (Side::Left, Find::LeftEigenvectors)]
            .into_iter()
            .filter(|(_, result)| self.wants(*result))
            .map(|(side, _)| side)
    }

    pub(crate) fn uses_eigenspace(&self, at: &Eigenvalue) -> bool {
        !self.posed.unused_eigenspaces.contains(&at.number)
    }

    pub(crate) fn uses_some_eigenspace(&self) -> bool {
        self.spectrum.eigenvalues.iter().any(|at| self.uses_eigenspace(at))
    }

    pub(crate) fn is_brief(&self) -> bool {
        self.presentation.detail == Detail::Brief
    }

    /// Whether the course's polynomial starts with −λⁿ.
    pub(crate) fn is_negated(&self) -> bool {
        self.presentation.subtracts_variable && self.matrix.rows() % 2 == 1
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
        let finer =
            self.spectrum.eigenvalues.iter().filter(|at| at.precision != self.presentation.style.precision);
        finer
            .filter(|at| self.presentation.style.rounded(&at.value).is_some())
            .map(|at| (&at.value, at.rounded()))
    }

    pub(crate) fn is_singular(&self) -> bool {
        self.polynomial.coefficient(0).is_zero()
    }

    /// The matrix whose right eigenvectors are those of this side.
    pub(crate) fn facing(&self, side: Side) -> Cow<'_, Matrix> {
        if side == Side::Left { Cow::Owned(self.matrix.transpose()) } else { Cow::Borrowed(&self.matrix) }
    }
}
