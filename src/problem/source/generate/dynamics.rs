//! Candidates for iterations and dynamical systems: the types of the origin, Markov chains, a dominant eigenvalue.

use super::Kind;
use super::dice::Dice;
use super::similar::{Rows, disguised, eigenvalue_bound, jordan};
use crate::algebra::{Matrix, Rational, Scalar};

/// Past this order too few chains have rational eigenvalues.
const LARGEST_PLEASANT_CHAIN: usize = 4;
/// A large class uses up the tenths. After this many draws come twentieths, and then hundredths.
pub(super) const DRAWS_FOR_EACH_UNIT: usize = 5000;

/// Distinct integer eigenvalues, none of them 0, with the signs of a saddle, a sink or a source.
pub(super) fn with_signs(kind: &Kind, n: usize, bound: i64, dice: &mut Dice) -> Rows {
    let mut sizes: Vec<i64> = (1..=eigenvalue_bound(n, bound).max(n as i64)).collect();
    let block = |k: usize| {
        let size = if *kind == Kind::Saddle && k == 0 {
            sizes[dice.below(sizes.len())]
        } else {
            sizes.remove(dice.below(sizes.len()))
        };
        let is_negative = matches!((kind, k), (Kind::Saddle, 0) | (Kind::Sink, _));
        (if is_negative { -size } else { size }, 1)
    };
    let form = jordan(&(0..n).map(block).collect::<Vec<_>>());
    disguised(form, bound, dice)
}

/// Of order 2, with the eigenvalues a ± bi in integers.
pub(super) fn turning(kind: &Kind, bound: i64, dice: &mut Dice) -> Option<Rows> {
    let rate = if *kind == Kind::Spiral { dice.non_zero(3) } else { 0 };
    let (frequency, skew) = (dice.non_zero(eigenvalue_bound(2, bound)), dice.within(bound.min(100) / 2));
    let (product, above) = (skew * skew + frequency * frequency, dice.non_zero(bound.min(100)));
    (product % above == 0).then(|| vec![vec![rate + skew, above], vec![-product / above, rate - skew]])
}

/// Distinct integer eigenvalues other than 0, one at least twice as large as any other. The power method finds it
/// from (1, …, 1), and one component of its eigenvector is clearly the largest.
pub(super) fn dominant(n: usize, bound: i64, dice: &mut Dice) -> Option<Rows> {
    let mut values = dice.distinct(n - 1, (eigenvalue_bound(n, bound) * 3 / 5).max(n as i64 / 2 + 1));
    let second = values.iter().map(|value| value.abs()).max()?;
    values.push((2 * second + dice.below(5) as i64) * if dice.below(4) == 0 { -1 } else { 1 });
    let rows = disguised(jordan(&values.iter().map(|&value| (value, 1)).collect::<Vec<_>>()), bound, dice);
    let (a, ones) = (Matrix::from_fn(n, n, |i, j| rows[i][j].into()), vec![Scalar::ONE; n]);
    let part = |of: usize| {
        (0..n).filter(|&k| k != of).fold(ones.clone(), |x, k| a.shifted(&(-values[k]).into()).apply(&x))
    };
    let mut sizes: Vec<Rational> = part(n - 1).iter().map(|component| component.rational().abs()).collect();
    sizes.sort_by(|a, b| b.compare(a));
    let has_every_part = || (0..n - 1).all(|of| !part(of).iter().all(Scalar::is_zero));
    (!values.contains(&0) && sizes[0] != sizes[1] && has_every_part()).then_some(rows)
}

/// What the entries of a chain are counted in, for a student's candidate of this number.
pub(super) fn denominator(draw: usize) -> i64 {
    [10, 20, 100][(draw / DRAWS_FOR_EACH_UNIT).min(2)]
}

/// How many random numbers a chain takes.
pub(super) fn cuts_in_a_chain(n: usize) -> usize {
    n * (n - 1)
}

/// All that `chain` can give. `None` if they are more than a student draws in this unit.
pub(super) fn every_chain(n: usize, whole: i64) -> Option<impl Iterator<Item = Rows>> {
    let count = (whole as usize + 1).checked_pow(cuts_in_a_chain(n) as u32)?;
    let numbered = move |mut number: usize| {
        chain(n, whole, |base| {
            let digit = number % base;
            number /= base;
            digit
        })
    };
    (count <= DRAWS_FOR_EACH_UNIT).then(|| (0..count).filter_map(numbered))
}

/// Each column adds up to `whole`, and the rows do not. Its powers converge if it is irreducible.
pub(super) fn chain(n: usize, whole: i64, mut below: impl FnMut(usize) -> usize) -> Option<Rows> {
    let mut rows = vec![vec![0; n]; n];
    for j in 0..n {
        let mut cuts: Vec<i64> = (1..n).map(|_| below(whole as usize + 1) as i64).chain([0, whole]).collect();
        cuts.sort_unstable();
        rows.iter_mut().zip(cuts.windows(2)).for_each(|(row, cut)| row[j] = cut[1] - cut[0]);
    }
    let a = Matrix::from_fn(n, n, |i, j| rows[i][j].into());
    let is_telling =
        (0..n).all(|i| rows[i][i] > 0) && rows.iter().any(|row| row.iter().sum::<i64>() != whole);
    (is_telling && (n > LARGEST_PLEASANT_CHAIN || is_pleasant(&a, whole))).then_some(rows)
}

/// Distinct integer eigenvalues other than 0, and a steady state with a small denominator.
fn is_pleasant(a: &Matrix, whole: i64) -> bool {
    let (n, polynomial) = (a.rows(), a.berkowitz());
    let is_root = |x: &i64| {
        polynomial.highest_first().fold(Scalar::ZERO, |sum, c| sum * Scalar::from(*x) + c).is_zero()
    };
    if (-whole..=whole).filter(|x| *x != 0).filter(is_root).count() < n {
        return false;
    }
    // The principal minors of order n − 1 are a multiple of the steady state.
    let others = |i: usize| (0..n).filter(|j| *j != i).collect::<Vec<_>>();
    let minors: Vec<Scalar> =
        (0..n).map(|i| a.shifted(&(-whole).into()).submatrix(&others(i), &others(i)).determinant()).collect();
    let total = minors.iter().sum::<Scalar>().rational().abs() / Rational::content_of(&minors);
    total.compare(&(whole * n as i64).into()).is_le()
}
