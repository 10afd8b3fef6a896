//! A vector or a matrix X, split among the eigenvalues.
//!
//! At an eigenvalue λ, let Z₀ be the part of X in its generalized eigenspace, and Zⱼ = (A − λI)ʲZ₀.
//! Then f(A)X is the sum of the f⁽ʲ⁾(λ)/j! · Zⱼ, for a power or an exponential f alike.

use super::{Chain, Dual, Factor, Matrix, Polynomial, Scalar, Vector, is_zero_vector};

pub(crate) struct Components {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    /// For each factor, the Zⱼ that are not zero, each row by row.
    pub(crate) parts: Vec<Vec<Vector>>,
}

impl Components {
    /// `None` unless the parts add up to X and each sequence ends in zero, which proves the formula for every f.
    pub(crate) fn new(
        a: &Matrix,
        factors: &[Factor],
        chains: &[Vec<Chain>],
        duals: &[Dual],
        x: &Matrix,
    ) -> Option<Components> {
        let (mut parts, mut rest, columns) = (Vec::new(), x.clone(), x.transpose().constant_rows());
        for ((factor, chains), dual) in factors.iter().zip(chains).zip(duals) {
            let (field, basis) = (&factor.field, chains.concat());
            let reciprocal = field.inverse(&dual.divisor);
            let project = |column: &Vector| {
                let mut part = vec![Polynomial::ZERO; a.rows()];
                for (vector, row) in basis.iter().zip(&dual.rows) {
                    field.add_multiple(&mut part, &field.times(&field.dot(row, column), &reciprocal), vector);
                }
                part
            };
            let (mut part, mut sequence): (Vec<Vector>, _) =
                (columns.iter().map(project).collect(), Vec::new());
            let traces = field.traces_of_powers();
            let trace = |element: &Polynomial| Scalar::dot(element.lowest_first().iter().zip(&traces));
            rest = &rest - &Matrix::from_fn(x.rows(), x.columns(), |i, j| trace(&part[j][i]));
            while !part.iter().all(|column| is_zero_vector(column)) {
                if sequence.len() == factor.index() {
                    return None;
                }
                sequence.push(Polynomial::transposed(&part).concat());
                part = part.iter().map(|column| field.shifted_apply(a, column)).collect();
            }
            parts.push(sequence);
        }
        rest.is_zero().then_some(Components { rows: x.rows(), columns: x.columns(), parts })
    }

    /// Those of the row times f(A)X.
    pub(crate) fn after_row(&self, row: &[Scalar]) -> Components {
        let times = |part: &Vector| -> Vector {
            let column = |j: usize| row.iter().zip(part.iter().skip(j).step_by(self.columns));
            let sum = |j: usize| column(j).fold(Polynomial::ZERO, |sum, (x, entry)| &sum + &entry.scaled(x));
            (0..self.columns).map(sum).collect()
        };
        let sequence =
            |parts: &Vec<Vector>| parts.iter().map(times).take_while(|part| !is_zero_vector(part)).collect();
        Components { rows: 1, columns: self.columns, parts: self.parts.iter().map(sequence).collect() }
    }

    /// The sum of the λZ₀, which is the diagonalizable part of A where X is I.
    pub(crate) fn semisimple(&self, factors: &[Factor]) -> Matrix {
        let n = self.columns;
        let share = |(factor, parts): (&Factor, &Vec<Vector>)| {
            let traces = factor.field.traces_of_powers();
            Matrix::from_fn(n, n, |i, j| {
                Scalar::dot(
                    factor.field.times_lambda(&parts[0][i * n + j]).lowest_first().iter().zip(&traces),
                )
            })
        };
        factors
            .iter()
            .zip(&self.parts)
            .map(share)
            .fold(Matrix::from_fn(n, n, |_, _| Scalar::ZERO), |sum, share| &sum + &share)
    }
}
