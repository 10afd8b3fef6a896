//! A Hermitian matrix of Gaussian integers, with integer eigenvalues.

use super::dice::Dice;
use super::similar::eigenvalue_bound;
use crate::algebra::{Matrix, Scalar};

/// cI + Σ kᵢuᵢuᵢ* for orthogonal vectors uᵢ, whose eigenvalues are c and the c + kᵢ|uᵢ|².
pub(super) fn candidate(n: usize, bound: i64, dice: &mut Dice) -> Option<Matrix> {
    let mut a = Matrix::identity(n).scaled(&dice.within(eigenvalue_bound(n, bound) + 1).into());
    let (mut vectors, size) = (Vec::<Matrix>::new(), if n == 2 { 2 } else { 1 });
    for _ in 0..40 * n {
        if vectors.len() + 1 >= n.min(3) {
            break;
        }
        let u: Vec<Scalar> = (0..n)
            .map(|_| Scalar::from(dice.within(size)) + Scalar::i() * Scalar::from(dice.within(1)))
            .collect();
        let u = Matrix::from_columns(&[u]);
        if !u.is_zero() && vectors.iter().all(|v| (&v.adjoint() * &u).is_zero()) {
            a = &a + &(&u * &u.adjoint()).scaled(&dice.non_zero(size + 1).into());
            vectors.push(u);
        }
    }
    let fits = a
        .entries()
        .iter()
        .flat_map(Scalar::parts)
        .all(|part| part.rational().abs().compare(&bound.into()).is_le());
    let zeros = a.entries().iter().filter(|entry| entry.is_zero()).count();
    (fits && !a.is_real() && vectors.len() + 1 >= n.min(3) && zeros <= n * n / 4).then_some(a)
}
