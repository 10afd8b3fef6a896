//! Eigenvectors of a block triangular matrix whose diagonal blocks are companion matrices.
//!
//! Each row with a 1 beside the diagonal gives one more component from those already known. That
//! leaves one free scale factor and one unused row for each block; the unused rows are
//! the conditions M(λ)·t = 0 on the scale factors t. With one block, M is its polynomial.

use super::adjugate::weighted;
use super::{Factor, Matrix, Polynomial, Scalar, Vector, null_space};

pub(crate) struct Recurrence {
    /// For each block, the vector whose scale factor there is 1 and elsewhere 0.
    pub(crate) trials: Vec<Vector>,
    /// For each block, what the unused rows make of its trial vector.
    pub(crate) residuals: Vec<Vector>,
}

/// The scale factors of one eigenvector, and the eigenvector of the block matrix.
pub(crate) struct BlockVector {
    pub(crate) scale_factors: Vector,
    pub(crate) vector: Vector,
}

impl Recurrence {
    /// `upper` says that the ones of `form` lie below its diagonal.
    pub(crate) fn new(form: &Matrix, upper: bool) -> Recurrence {
        let n = form.rows();
        // The rows in the order in which they are used, cut into blocks.
        let order: Vec<usize> = if upper { (0..n).rev().collect() } else { (0..n).collect() };
        let blocks: Vec<&[usize]> = order.chunk_by(|&row, &next| !form[(row, next)].is_zero()).collect();
        let run = |chosen: usize| {
            let (mut vector, mut residuals) = (vec![Polynomial::ZERO; n], Vec::new());
            for (b, block) in blocks.iter().enumerate() {
                let mut next = Polynomial::constant(Scalar::count((b == chosen).into()));
                for &i in *block {
                    vector[i] = next;
                    let known = form.row(i).zip(&vector).filter(|(entry, _)| !entry.is_zero());
                    next = known.fold(vector[i].raised(), |rest, (entry, component)| {
                        &rest - &component.scaled(entry)
                    });
                }
                residuals.push(next);
            }
            if upper {
                residuals.reverse();
            }
            (vector, residuals)
        };
        let count = blocks.len();
        let (trials, residuals) = (0..count).map(|b| run(if upper { count - 1 - b } else { b })).unzip();
        Recurrence { trials, residuals }
    }

    pub(crate) fn conditions(&self, factor: &Factor) -> Vec<Vector> {
        let reduced = |row: Vector| row.into_iter().map(|entry| factor.field.reduce(entry)).collect();
        Polynomial::transposed(&self.residuals).into_iter().map(reduced).collect()
    }

    /// The solutions, and the eigenvectors of A that `back` turns them into.
    pub(crate) fn plan(&self, factor: &Factor, back: &Matrix) -> (Vec<BlockVector>, Vec<Vector>) {
        let solve = |scale_factors: Vector| {
            let scale_factors = Polynomial::primitive_vector(scale_factors);
            let vector = weighted(&factor.field, &scale_factors, |b| self.trials[b].clone());
            let carried_back = back.apply_in_field(&vector);
            (BlockVector { scale_factors, vector }, carried_back)
        };
        null_space(&factor.field, self.conditions(factor)).into_iter().map(solve).unzip()
    }
}
