//! Eigenvectors from the adjugate C(λ) = adj(λI − A), by synthetic division.
//!
//! Write Cₖ for its k-th Taylor coefficient at an eigenvalue of multiplicity l. For k < l,
//! (A − λI)·Cₖ = Cₖ₋₁, so Cₖ·w is an eigenvector or zero whenever Cₖ₋₁·w = 0, and these
//! span the eigenspace. A single column serves for w unless the Jordan blocks differ in size.

use super::eigenvectors::Case;
use super::power;
use crate::algebra::{
    Factor, Field, Matrix, Polynomial, Scalar, Span, Vector, divide, is_zero_vector, null_space,
    taylor_coefficients,
};
use crate::method::Side;
use crate::record::{Figure, Formula, Recorder, Step};
use std::cell::{Cell, OnceCell};

/// An eigenspace of dimension n would otherwise take n⁴ cells.
const MOST_CELLS_IN_A_FURTHER_TABLE: usize = 2000;

/// A matrix polynomial of degree n − 1 that acts as the adjugate does.
pub(crate) struct Adjugate<'a> {
    /// Row i of `find_column(j)` holds the coefficients of entry (i, j), highest power first.
    find_column: Box<dyn Fn(usize) -> Matrix + 'a>,
    columns: Vec<OnceCell<Matrix>>,
    shown: Vec<Cell<bool>>,
    /// "column" or "row".
    line: &'static str,
    /// Whether the source writes the terms with alternating signs.
    alternating: bool,
}

/// How one eigenvector is got.
pub(crate) struct Pick {
    pub(crate) derivative: usize,
    pub(crate) source: Source,
}

pub(crate) enum Source {
    Column(usize),
    Weights(Vector),
}

impl<'a> Adjugate<'a> {
    pub(crate) fn new(
        order: usize,
        side: Side,
        alternating: bool,
        find_column: impl Fn(usize) -> Matrix + 'a,
    ) -> Adjugate<'a> {
        Adjugate {
            find_column: Box::new(find_column),
            columns: vec![OnceCell::new(); order],
            shown: vec![Cell::new(false); order],
            line: if side == Side::Left { "row" } else { "column" },
            alternating,
        }
    }

    /// From its coefficient matrices, highest power first.
    pub(crate) fn of(coefficients: &'a [Matrix], side: Side) -> Adjugate<'a> {
        let n = coefficients.len();
        let place = move |i, j| if side == Side::Left { (j, i) } else { (i, j) };
        Adjugate::new(n, side, false, move |j| {
            Matrix::from_fn(n, n, |i, k| coefficients[k][place(i, j)].clone())
        })
    }

    /// By Horner's rule from the characteristic polynomial, one column at a time.
    pub(crate) fn from_polynomial(a: &'a Matrix, polynomial: &'a Polynomial) -> Adjugate<'a> {
        let n = a.rows();
        Adjugate::new(n, Side::Right, false, move |j| {
            let mut column = vec![Scalar::ZERO; n];
            let next = |coefficient: &Scalar| {
                column = a.apply(&column);
                column[j] += coefficient.clone();
                column.clone()
            };
            Matrix::from_columns(&polynomial.highest_first().take(n).map(next).collect::<Vec<_>>())
        })
    }

    fn column(&self, j: usize) -> &Matrix {
        self.columns[j].get_or_init(|| (self.find_column)(j))
    }

    /// Column j of C₀, C₁, …, Cₗ₋₁.
    pub(crate) fn taylor_column(&self, factor: &Factor, j: usize) -> Vec<Vector> {
        let at_root = |line: &Vector| taylor_coefficients(&factor.field, line, factor.multiplicity);
        Polynomial::transposed(&self.column(j).constant_rows().iter().map(at_root).collect::<Vec<_>>())
    }

    /// Columns of Cₗ₋₁ that are a basis of the generalized eigenspace.
    pub(crate) fn generalized_basis(&self, factor: &Factor) -> Vec<Vector> {
        let mut span = Span::new(&factor.field);
        let columns = (0..self.columns.len()).filter_map(|j| self.taylor_column(factor, j).pop());
        columns.filter(|column| span.insert(column)).take(factor.multiplicity).collect()
    }

    /// A basis of the eigenspace, and how each of its vectors is got.
    pub(crate) fn plan(&self, factor: &Factor) -> (Vec<Pick>, Vec<Vector>) {
        let (n, field) = (self.columns.len(), &factor.field);
        let taylor = vec![OnceCell::new(); n];
        let column =
            |k: usize, j: usize| -> &Vector { &taylor[j].get_or_init(|| self.taylor_column(factor, j))[k] };
        let candidates = (0..factor.multiplicity).flat_map(|k| {
            let single = (0..n).filter(move |&j| k == 0 || is_zero_vector(column(k - 1, j)));
            let combined = k.checked_sub(1).into_iter().flat_map(move |below| {
                null_space(
                    field,
                    Polynomial::transposed(&(0..n).map(|j| column(below, j).clone()).collect::<Vec<_>>()),
                )
            });
            let single = single.map(move |j| (Source::Column(j), column(k, j).clone()));
            let combined = combined.map(Polynomial::primitive_vector).map(move |weights| {
                let vector = weighted(field, &weights, |j| column(k, j).clone());
                (Source::Weights(weights), vector)
            });
            single.chain(combined).map(move |(source, vector)| (Pick { derivative: k, source }, vector))
        });
        let mut span = Span::new(field);
        candidates.filter(|(_, vector)| span.insert(vector)).take(factor.geometric_multiplicity()).unzip()
    }

    /// Column j as a polynomial in λ whose coefficients are columns.
    pub(crate) fn show_column(&self, work: &mut Recorder, j: usize) {
        if self.shown[j].replace(true) {
            return;
        }
        let coefficients = self.column(j);
        let n = coefficients.columns();
        let formula = (0..n).fold(Formula::defining(r"u(\lambda)"), |formula, k| {
            let flips = if self.alternating { k } else { 0 };
            let column = Figure::column(coefficients.column(k).iter().map(|c| c.alternated(flips)));
            let formula = formula.sign(k, flips % 2 == 1).matrix(column);
            if k + 1 < n { formula.symbol(power(r"\lambda", n - 1 - k)) } else { formula }
        });
        work.show([formula]);
    }

    /// Shows the first column, and says how the tables are read.
    pub(crate) fn introduce(&self, work: &mut Recorder) {
        work.say(format!("The first {} of each matrix gives", self.line));
        self.show_column(work, 0);
        work.say(
            "Evaluate each component by synthetic division. Write its coefficients in a line and bring the first \
             down; then multiply each sum by $\\lambda$ and add the product to the next coefficient. The last sum is the value.",
        );
    }

    /// One table for each vector of the basis.
    pub(crate) fn show(&self, work: &mut Recorder, case: &Case, picks: &[Pick]) {
        let field = &case.factor().field;
        for (position, pick) in picks.iter().enumerate() {
            self.explain(work, case, pick, position == 0);
            if position > 0
                && self.columns.len().pow(2) * (pick.derivative + 1) > MOST_CELLS_IN_A_FURTHER_TABLE
            {
                case.state(
                    work,
                    position,
                    "Its table is as long as the first, and is left out. The last sums make an eigenvector.",
                    None,
                );
                continue;
            }
            let lines: Vec<Vector> = match &pick.source {
                Source::Column(j) => self.column(*j).constant_rows(),
                Source::Weights(weights) => {
                    let row = |i: usize| {
                        weighted(field, weights, |j| {
                            self.column(j).row(i).cloned().map(Polynomial::constant).collect()
                        })
                    };
                    (0..self.columns.len()).map(row).collect()
                }
            };
            let lines = lines.iter().map(|line| divide(field, case.at, line, pick.derivative + 1)).collect();
            work.push(Step::Division { at: case.at.value.clone(), lines });
            case.state(work, position, "The last sums make an eigenvector.", None);
        }
    }

    fn explain(&self, work: &mut Recorder, case: &Case, pick: &Pick, first: bool) {
        let line = self.line;
        if first && pick.derivative > 0 {
            work.say(format!(
                "Every {line} is zero at this eigenvalue, because its eigenspace has dimension {}. The derivatives \
                 serve instead: drop the last sum and divide again by the same $\\lambda$. Division {} is the first at which some {line} gives a vector that is not zero.",
                case.basis.len(), pick.derivative + 1
            ));
        }
        match &pick.source {
            Source::Column(j) => {
                match (first, j) {
                    (true, 0) if self.shown[0].get() => {}
                    (true, 0) => work.say(format!("Take the first {line}.")),
                    (true, 1) => {
                        work.say(format!("The first {line} gives the zero vector here, so take {line} 2."))
                    }
                    (true, _) => work.say(format!(
                        "The first {j} {line}s give the zero vector here, so take {line} {}.",
                        j + 1
                    )),
                    (false, _) => {
                        work.say(format!("For another independent eigenvector, take {line} {}.", j + 1))
                    }
                }
                self.show_column(work, *j);
            }
            Source::Weights(weights) => {
                work.say(format!(
                    "No single {line} gives another eigenvector, as can happen when the Jordan blocks differ in size. Add up the {line}s with \
                     weights $w$ that make the remainders of division {} cancel, and divide once more.",
                    pick.derivative
                ));
                work.show([Formula::defining("w").matrix(case.column(weights))]);
            }
        }
    }
}

/// Σ weights[j] · vector(j)
pub(crate) fn weighted(field: &Field, weights: &[Polynomial], vector: impl Fn(usize) -> Vector) -> Vector {
    let mut sum = Vec::new();
    for (j, weight) in weights.iter().enumerate().filter(|(_, weight)| !weight.is_zero()) {
        let term = vector(j);
        sum.resize(term.len(), Polynomial::ZERO);
        field.add_multiple(&mut sum, weight, &term);
    }
    sum
}
