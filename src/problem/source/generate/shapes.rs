//! Draws one candidate matrix.

use super::dice::Dice;
use super::similar::{Rows, disguised, eigenvalue_bound, jordan, largest};
use super::{Kind, Recipe, dynamics};

/// The numerators of its entries. `None` if this draw is out of bounds or not worth setting.
pub(super) fn candidate(recipe: &Recipe, denominator: i64, dice: &mut Dice) -> Option<Rows> {
    let (n, bound) = (recipe.order, recipe.max_entry * denominator);
    let rows = match &recipe.kind {
        Kind::Random => (0..n).map(|_| (0..n).map(|_| dice.within(bound)).collect()).collect(),
        Kind::Symmetric => symmetric(n, bound, dice)?,
        Kind::Jordan(blocks) => disguised(jordan(blocks), bound, dice),
        Kind::Blocks(structure) => {
            let values = dice.distinct(structure.len(), eigenvalue_bound(n, bound));
            let blocks = values
                .iter()
                .zip(structure)
                .flat_map(|(&value, sizes)| sizes.iter().map(move |&size| (value, size)));
            disguised(jordan(&blocks.collect::<Vec<_>>()), bound, dice)
        }
        kind @ (Kind::Saddle | Kind::Sink | Kind::Source) => dynamics::with_signs(kind, n, bound, dice),
        kind @ (Kind::Spiral | Kind::Centre) => dynamics::turning(kind, bound, dice)?,
        Kind::Stochastic => dynamics::chain(n, denominator, |count| dice.below(count))?,
        Kind::Dominant => dynamics::dominant(n, bound, dice)?,
        Kind::DecimalSymmetric => any_symmetric(n, bound, dice),
        kind => disguised(canonical_form(kind, n, bound, dice), bound, dice),
    };
    is_acceptable(&rows, bound).then_some(rows)
}

pub(super) fn is_acceptable(rows: &Rows, bound: i64) -> bool {
    largest(rows.iter().flatten()) <= bound && is_worth_setting(rows)
}

fn canonical_form(kind: &Kind, n: usize, bound: i64, dice: &mut Dice) -> Rows {
    let values = dice.distinct(n, eigenvalue_bound(n, bound));
    let first_block = match kind {
        Kind::Repeated => vec![(values[0], 1); 2 + dice.below(n - 2)],
        Kind::Defective => vec![(values[0], 2 + dice.below(n - 1))],
        Kind::Complex => vec![(values[0], 1); 2],
        _ => Vec::new(),
    };
    let used: usize = first_block.iter().map(|(_, size)| size).sum();
    let mut form = jordan(
        &first_block.into_iter().chain(values[used..].iter().map(|&value| (value, 1))).collect::<Vec<_>>(),
    );
    if *kind == Kind::Complex {
        form[0][1] = dice.non_zero(3);
        form[1][0] = -form[0][1];
    }
    form
}

/// cI + Σ kᵢuᵢuᵢᵀ for orthogonal integer vectors uᵢ, whose eigenvalues are c and the c + kᵢ|uᵢ|².
/// A unimodular similarity would lose the symmetry.
fn symmetric(n: usize, bound: i64, dice: &mut Dice) -> Option<Rows> {
    let mut a = jordan(&vec![(dice.within(eigenvalue_bound(n, bound) + 1), 1); n]);
    let mut vectors: Vec<Vec<i64>> = Vec::new();
    let component_bound = if n == 2 { 3 } else { 1 + dice.below(2) as i64 };
    for _ in 0..20 * n {
        let u: Vec<i64> = (0..n).map(|_| dice.within(component_bound)).collect();
        let orthogonal = |v: &Vec<i64>| u.iter().zip(v).map(|(x, y)| x * y).sum::<i64>() == 0;
        if vectors.len() + 1 < n && largest(&u) > 0 && vectors.iter().all(orthogonal) {
            let weight = dice.non_zero(if n == 2 { 4 } else { 2 });
            (0..n * n).for_each(|k| a[k / n][k % n] += weight * u[k / n] * u[k % n]);
            vectors.push(u);
        }
    }
    (vectors.len() + 1 >= n.min(4)).then_some(a)
}

/// With a positive diagonal, and smaller entries beside it, none of them 0.
fn any_symmetric(n: usize, bound: i64, dice: &mut Dice) -> Rows {
    let mut a = vec![vec![0; n]; n];
    for (i, j) in (0..n).flat_map(|i| (i..n).map(move |j| (i, j))) {
        a[i][j] = if i == j { bound / 12 + dice.non_zero(bound / 2).abs() } else { dice.non_zero(bound / 6) };
        a[j][i] = a[i][j];
    }
    a
}

/// Few zeros, and no reordering of the rows and columns makes it block triangular.
fn is_worth_setting(a: &Rows) -> bool {
    let n = a.len();
    let reaches_all = |linked: &dyn Fn(usize, usize) -> bool| {
        let (mut reached, mut next) = (vec![0], 0);
        while let Some(&i) = reached.get(next) {
            reached.extend((0..n).filter(|&j| linked(i, j) && !reached.contains(&j)).collect::<Vec<_>>());
            next += 1;
        }
        reached.len() == n
    };
    let non_zero = |side: fn(&usize, &usize) -> bool| {
        (0..n * n).filter(|k| side(&(k / n), &(k % n)) && a[k / n][k % n] != 0).count()
    };
    // Two thirds of each triangle, and at least half of a large one.
    let needed = if n <= 4 { n * (n - 1) / 3 } else { n * (n - 1) / 4 };
    non_zero(usize::lt).min(non_zero(usize::gt)) >= needed
        && reaches_all(&|i, j| a[i][j] != 0)
        && reaches_all(&|i, j| a[j][i] != 0)
}
