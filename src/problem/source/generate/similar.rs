//! Matrices of integers that are similar to a chosen canonical form.

use super::dice::Dice;

pub(super) type Rows = Vec<Vec<i64>>;

pub(super) fn largest<'a>(entries: impl IntoIterator<Item = &'a i64>) -> i64 {
    entries.into_iter().map(|entry| entry.abs()).max().unwrap_or(0)
}

pub(super) fn jordan(blocks: &[(i64, usize)]) -> Rows {
    let diagonal: Vec<(i64, bool)> =
        blocks.iter().flat_map(|&(value, size)| (0..size).map(move |k| (value, k + 1 < size))).collect();
    let entry =
        |i: usize, j: usize| if i == j { diagonal[i].0 } else { i64::from(j == i + 1 && diagonal[i].1) };
    (0..diagonal.len()).map(|i| (0..diagonal.len()).map(|j| entry(i, j)).collect()).collect()
}

/// 5 with the default `max-entry`. It grows with a larger one, so that raising that gives more matrices.
pub(super) fn eigenvalue_bound(n: usize, bound: i64) -> i64 {
    (bound * 5 / (3 * n.max(4) as i64)).clamp(bound.min(5), 100).max(n as i64 / 2 + 1)
}

/// Adds ± one row to another and undoes it on the columns, skipping any step that makes the numbers too large.
pub(super) fn disguised(mut a: Rows, bound: i64, dice: &mut Dice) -> Rows {
    let n = a.len();
    // With ones above the diagonal, too few matrices of order 2 have a Jordan block.
    if n == 2 && a[1][0] == 0 {
        a[0][1] *= dice.non_zero(4);
    }
    let mut p = jordan(&vec![(1, 1); n]);
    let add_row = |rows: &mut Rows, to: usize, from: usize, sign: i64| {
        (0..n).for_each(|k| rows[to][k] += sign * rows[from][k])
    };
    let transform = |a: &mut Rows, p: &mut Rows, to: usize, from: usize, sign: i64| {
        add_row(p, to, from, sign);
        add_row(a, to, from, sign);
        a.iter_mut().for_each(|row| row[from] -= sign * row[to]);
    };
    // The columns of P, in A = PJP⁻¹, are the eigenvectors and chains.
    let largest_component = bound.isqrt().max(3);
    let allowed = bound.max(largest(a.iter().flatten()));
    for _ in 0..if n > 1 { n * n + dice.below(3 * n * n) } else { 0 } {
        let (to, sign) = (dice.below(n), dice.non_zero(1));
        let from = (to + 1 + dice.below(n - 1)) % n;
        transform(&mut a, &mut p, to, from, sign);
        if largest(&p[to]) > largest_component
            || largest(a[to].iter().chain(a.iter().map(|row| &row[from]))) > allowed
        {
            transform(&mut a, &mut p, to, from, -sign);
        }
    }
    a
}
