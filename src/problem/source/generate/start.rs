//! Draws a student's vector for `initial: random`.

use super::dice::Dice;
use crate::algebra::{Matrix, Scalar};

const TRIES: usize = 50;

/// Small integers, or tenths that add up to 1 where the columns of the matrix do. It is no eigenvector, if any is not.
pub(crate) fn start([seed, student, id]: [&str; 3], a: &Matrix) -> Vec<Scalar> {
    let (mut dice, n) = (Dice::new([seed, student, &format!("{id}\0initial")]), a.rows());
    let is_stochastic =
        a.entries().iter().all(|entry| entry.as_rational().is_some_and(|entry| !entry.is_negative()))
            && a.transpose().row_sums().iter().all(Scalar::is_one);
    let mut draw = || -> Vec<Scalar> {
        if !is_stochastic {
            return (0..n).map(|k| if k == 0 { dice.non_zero(3) } else { dice.within(3) }.into()).collect();
        }
        let mut tenths = vec![0; n];
        (0..10).for_each(|_| tenths[dice.below(n)] += 1);
        tenths.into_iter().map(|count| Scalar::from(count) / Scalar::from(10)).collect()
    };
    let is_telling = |x: &Vec<Scalar>| Matrix::from_columns(&[x.clone(), a.apply(x)]).rank() == 2;
    (0..TRIES).map(|_| draw()).find(is_telling).unwrap_or_else(draw)
}
