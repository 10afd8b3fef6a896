//! Eigenvectors of a block triangular matrix whose diagonal blocks are companion matrices.
//!
//! Each row with a 1 beside the diagonal gives one more component from those already known. That
//! leaves one free scale factor and one unused row for each block; the unused rows are
//! the conditions M(λ)·t = 0 on the scale factors t. With one block, M is its polynomial.

use super::adjugate::weighted;
use super::eigenvalues::DETERMINANT;
use super::eigenvectors::Case;
use crate::algebra::{Factor, Matrix, Polynomial, Scalar, Vector, null_space};
use crate::record::{Figure, Formula, Recorder};

pub(crate) struct Recurrence {
    /// For each block, the vector whose scale factor there is 1 and elsewhere 0.
    trials: Vec<Vector>,
    /// For each block, what the unused rows make of its trial vector.
    residuals: Vec<Vector>,
}

/// The scale factors of one eigenvector, and the eigenvector of the block matrix.
pub(crate) struct Solution {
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

    fn conditions(&self, factor: &Factor) -> Vec<Vector> {
        let reduced = |row: Vector| row.into_iter().map(|entry| factor.field.reduce(entry)).collect();
        Polynomial::transposed(&self.residuals).into_iter().map(reduced).collect()
    }

    /// The solutions, and the eigenvectors of A that `back` turns them into.
    pub(crate) fn plan(&self, factor: &Factor, back: &Matrix) -> (Vec<Solution>, Vec<Vector>) {
        let solve = |scale_factors: Vector| {
            let scale_factors = Polynomial::primitive_vector(scale_factors);
            let vector = weighted(&factor.field, &scale_factors, |b| self.trials[b].clone());
            let carried_back = back.apply_in_field(&vector);
            (Solution { scale_factors, vector }, carried_back)
        };
        null_space(&factor.field, self.conditions(factor)).into_iter().map(solve).unzip()
    }

    /// The vector `name` in terms of λ.
    pub(crate) fn introduce(&self, work: &mut Recorder, name: &'static str) {
        let symbolic = |columns: &[Vector]| {
            let cells = Polynomial::transposed(columns).concat();
            Figure::of_formulas(
                columns.len(),
                cells.iter().map(|cell| Formula::empty().polynomial(cell)).collect(),
            )
        };
        let vector = Formula::defining(name).matrix(symbolic(&self.trials));
        if self.trials.len() == 1 {
            work.say("Take 1 for the component at one end. Each equation then gives the next component, and the last is the characteristic equation.");
            return work.show([vector]);
        }
        work.say(
            "Inside a block each equation gives the next component, so there is one scale factor $t_j$ for each block. \
             These are not arbitrary: each block has one equation left over, and together they say $M t = 0$.",
        );
        work.show([vector.symbol("t"), Formula::defining("M").matrix(symbolic(&self.residuals))]);
    }

    /// With several blocks: M at this eigenvalue, and the scale factors of solution `j`.
    pub(crate) fn show_scale_factors(
        &self,
        work: &mut Recorder,
        case: &Case,
        solutions: &[Solution],
        j: usize,
    ) {
        if self.trials.len() == 1 {
            return;
        }
        let scale_factors = Formula::defining("t").matrix(case.column(&solutions[j].scale_factors));
        if j > 0 {
            work.say("Another independent solution of $M t = 0$ is");
            return work.show([scale_factors]);
        }
        work.say("Solve $M t = 0$ from block to block.");
        let conditions = case.at.evaluate_all(&self.conditions(case.factor()).concat());
        work.show([
            Formula::defining("M").matrix(Figure::of_numbers(self.trials.len(), conditions)),
            scale_factors,
        ]);
    }

    /// Each solution at this eigenvalue, carried back to A by the matrix called `back`.
    pub(crate) fn show(&self, work: &mut Recorder, case: &Case, solutions: &[Solution], back: &'static str) {
        for (j, solution) in solutions.iter().enumerate() {
            self.show_scale_factors(work, case, solutions, j);
            let start = Formula::new(back).matrix(case.column(&solution.vector)).equals();
            case.state(work, j, "Put the eigenvalue in, and carry the vector back to $A$.", Some(start));
        }
    }
}

/// The product of the blocks' polynomials, which is shown if there are several.
pub(crate) fn multiply_blocks(work: &mut Recorder, blocks: &[Polynomial]) -> Polynomial {
    if blocks.len() > 1 {
        work.show([Formula::defining(DETERMINANT).product(blocks.iter().map(|block| (block, 1)))]);
    }
    Polynomial::product(blocks)
}
