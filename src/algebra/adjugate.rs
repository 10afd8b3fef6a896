//! Eigenvectors from the adjugate C(λ) = adj(λI − A).
//!
//! Write Cₖ for its k-th Taylor coefficient at an eigenvalue of multiplicity l. For k < l,
//! (A − λI)·Cₖ = Cₖ₋₁, so Cₖ·w is an eigenvector or zero whenever Cₖ₋₁·w = 0, and these
//! span the eigenspace. A single column serves for w unless the Jordan blocks differ in size.

use super::{
    Factor, Field, Matrix, Polynomial, Scalar, Span, Vector, is_zero_vector, null_space, taylor_coefficients,
};
use std::cell::OnceCell;

/// A matrix polynomial of degree n − 1 that acts as the adjugate does.
pub(crate) struct Adjugate<'a> {
    /// Row i of `find_column(j)` holds the coefficients of entry (i, j), highest power first.
    find_column: Box<dyn Fn(usize) -> Matrix + 'a>,
    columns: Vec<OnceCell<Matrix>>,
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
    pub(crate) fn new(order: usize, find_column: impl Fn(usize) -> Matrix + 'a) -> Adjugate<'a> {
        Adjugate { find_column: Box::new(find_column), columns: vec![OnceCell::new(); order] }
    }

    /// From its coefficient matrices, highest power first.
    pub(crate) fn of(coefficients: &'a [Matrix], is_transposed: bool) -> Adjugate<'a> {
        let n = coefficients.len();
        let place = move |i, j| if is_transposed { (j, i) } else { (i, j) };
        Adjugate::new(n, move |j| Matrix::from_fn(n, n, |i, k| coefficients[k][place(i, j)].clone()))
    }

    /// By Horner's rule from the characteristic polynomial, one column at a time.
    pub(crate) fn from_polynomial(a: &'a Matrix, polynomial: &'a Polynomial) -> Adjugate<'a> {
        let n = a.rows();
        Adjugate::new(n, move |j| {
            let mut column = vec![Scalar::ZERO; n];
            let next = |coefficient: &Scalar| {
                column = a.apply(&column);
                column[j] += coefficient.clone();
                column.clone()
            };
            Matrix::from_columns(&polynomial.highest_first().take(n).map(next).collect::<Vec<_>>())
        })
    }

    pub(crate) fn order(&self) -> usize {
        self.columns.len()
    }

    pub(crate) fn column(&self, j: usize) -> &Matrix {
        self.columns[j].get_or_init(|| (self.find_column)(j))
    }

    /// Column j of C₀.
    fn value_column(&self, field: &Field, j: usize) -> Vector {
        let (column, rows) = (self.column(j), 0..self.order());
        if let [negated_root, _] = field.modulus().lowest_first() {
            let root = -negated_root;
            return rows.map(|i| Polynomial::constant(Scalar::horner(column.row(i), &root))).collect();
        }
        rows.map(|i| field.reduce(Polynomial::from_highest(column.row(i).cloned()))).collect()
    }

    /// Column j of C₀, C₁, …, Cₗ₋₁.
    pub(crate) fn taylor_column(&self, factor: &Factor, j: usize) -> Vec<Vector> {
        let mut vectors = Vec::from_iter((0..factor.multiplicity).map(|_| Vec::with_capacity(self.order())));
        for i in 0..self.order() {
            let entry = Polynomial::from_highest(self.column(j).row(i).cloned());
            vectors
                .iter_mut()
                .zip(taylor_coefficients(&factor.field, entry))
                .for_each(|(vector, value)| vector.push(value));
        }
        vectors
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
        if factor.multiplicity == 1 {
            let first =
                (0..n).map(|j| (j, self.value_column(field, j))).find(|(_, column)| !is_zero_vector(column));
            return first.map_or_else(Default::default, |(j, column)| {
                (vec![Pick { derivative: 0, source: Source::Column(j) }], vec![column])
            });
        }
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
