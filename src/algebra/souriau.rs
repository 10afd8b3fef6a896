//! The recurrence Aₖ = A·Bₖ₋₁, qₖ = −tr(Aₖ)/k, Bₖ = Aₖ + qₖI, from B₀ = I.

use super::{Matrix, Polynomial, Scalar};

pub(crate) struct Recurrence {
    /// B₀ … Bₙ₋₁: the coefficients of adj(λI − A).
    pub(crate) adjugate: Vec<Matrix>,
    /// Bₙ, which should be zero.
    pub(crate) last: Matrix,
    pub(crate) polynomial: Polynomial,
}

/// `record` sees k, Aₖ, qₖ and Bₖ.
pub(crate) fn run(a: &Matrix, mut record: impl FnMut(usize, &Matrix, &Scalar, &Matrix)) -> Recurrence {
    let (mut adjugate, mut coefficients) = (Vec::new(), vec![Scalar::ONE]);
    let mut b = Matrix::identity(a.rows());
    for k in 1..=a.rows() {
        let a_k = a * &b;
        let q = -a_k.trace() / Scalar::count(k);
        adjugate.push(std::mem::replace(&mut b, a_k.shifted(&q)));
        record(k, &a_k, &q, &b);
        coefficients.push(q);
    }
    Recurrence { adjugate, last: b, polynomial: Polynomial::from_highest(coefficients) }
}
