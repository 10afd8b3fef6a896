//! Krylov sequences v, Av, A²v, …, and a basis made of them.

use super::{Matrix, Polynomial, Scalar};
use std::ops::Range;

/// Independent vectors v₀, v₁, …, in one run for each start.
#[derive(Default)]
pub(crate) struct Basis {
    pub(crate) vectors: Vec<Vec<Scalar>>,
    pub(crate) runs: Vec<Run>,
}

pub(crate) struct Run {
    pub(crate) places: Range<usize>,
    /// A times the run's last vector.
    pub(crate) beyond: Vec<Scalar>,
    /// Solves [v₀ … the run's last]·c = −beyond.
    pub(crate) c: Vec<Scalar>,
}

pub(crate) fn sequence(a: &Matrix, start: &[Scalar], length: usize) -> Vec<Vec<Scalar>> {
    let mut vectors = vec![start.to_vec()];
    for k in 1..length {
        vectors.push(a.apply(&vectors[k - 1]));
    }
    vectors
}

impl Run {
    pub(crate) fn polynomial(&self) -> Polynomial {
        Polynomial::from_lowest(self.c[self.places.clone()].iter().cloned().chain([Scalar::ONE]))
    }
}

impl Basis {
    /// Adds the first `length` vectors of a sequence, if they are independent and the next one depends on them.
    pub(crate) fn add_run(&mut self, sequence: &[Vec<Scalar>], length: usize) -> Option<()> {
        let vectors = [&self.vectors[..], &sequence[..length]].concat();
        let beyond = sequence[length].clone();
        let c =
            Matrix::from_columns(&vectors).solve(&Matrix::from_fn(beyond.len(), 1, |i, _| -&beyond[i]))?;
        self.runs.push(Run { places: self.vectors.len()..vectors.len(), beyond, c: c.column(0).to_vec() });
        self.vectors = vectors;
        Some(())
    }

    /// A in this basis: each vector goes to the next, and the last of a run to −c.
    pub(crate) fn companion_form(&self) -> Matrix {
        let n = self.vectors.len();
        Matrix::from_fn(n, n, |i, j| match self.runs.iter().find(|run| run.places.end == j + 1) {
            Some(run) => run.c.get(i).map_or(Scalar::ZERO, |c| -c),
            None => Scalar::count((i == j + 1).into()),
        })
    }
}
