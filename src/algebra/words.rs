//! Short ways for small integers, which most matrices hold. Each gives up if a number is not one, and counts the
//! operations that the long way would.

use super::{Matrix, Scalar, tally};
use smallvec::SmallVec;

/// Whether neither factor is 0 or 1.
#[inline]
pub(super) fn is_a_product(a: i64, b: i64) -> bool {
    (a.cast_unsigned() > 1) & (b.cast_unsigned() > 1)
}

/// The sum of the products.
#[inline]
pub(super) fn dot<'a>(pairs: impl Iterator<Item = (&'a Scalar, &'a Scalar)>) -> Option<i64> {
    let (mut sum, mut terms, mut products) = (0i64, 0u64, 0);
    for (a, b) in pairs {
        let (a, b) = (a.to_i64()?, b.to_i64()?);
        let product = a.checked_mul(b)?;
        sum = sum.checked_add(product)?;
        terms += u64::from(product != 0);
        products += u64::from(is_a_product(a, b));
    }
    tally::count(terms.saturating_sub(1), products);
    Some(sum)
}

/// By Horner's rule, from the highest power down.
#[inline]
pub(super) fn horner<'a>(coefficients: impl Iterator<Item = &'a Scalar>, point: &Scalar) -> Option<i64> {
    let (point, mut sum, mut additions, mut products) = (point.to_i64()?, 0i64, 0, 0);
    for coefficient in coefficients {
        let (product, coefficient) = (sum.checked_mul(point)?, coefficient.to_i64()?);
        products += u64::from(is_a_product(sum, point));
        additions += u64::from((product != 0) & (coefficient != 0));
        sum = product.checked_add(coefficient)?;
    }
    tally::count(additions, products);
    Some(sum)
}

/// The entries of a product, column by column.
pub(super) fn product(a: &Matrix, b: &Matrix) -> Option<Vec<Scalar>> {
    let (rows, inner) = (a.rows(), a.columns());
    let (left, right) = (Words::of(a)?, Words::of(b)?);
    let largest_sum = left.largest.checked_mul(right.largest)?.checked_mul(inner as u64)?;
    if largest_sum > i64::MAX as u64 || rows == 0 || rows > 64 || inner == 0 {
        return None;
    }
    // Of each column of A: where it is not 0, how often, and how often it is not 1 either.
    let census = |column: &[i64]| {
        column.iter().fold((0u64, 0u64, 0u64), |(places, terms, factors), &entry| {
            let is_term = u64::from(entry != 0);
            (places << 1 | is_term, terms + is_term, factors + u64::from(is_a_product(entry, 2)))
        })
    };
    let censuses: SmallVec<[_; 8]> = left.entries.chunks_exact(rows).map(census).collect();
    let (mut entries, mut additions, mut products) = (Vec::with_capacity(rows * b.columns()), 0, 0);
    for column in right.entries.chunks_exact(inner) {
        let mut reached = 0u64;
        for (&weight, &(places, terms, factors)) in column.iter().zip(&censuses) {
            let is_term = u64::from(weight != 0);
            reached |= places * is_term;
            additions += terms * is_term;
            products += factors * u64::from(is_a_product(weight, 2));
        }
        additions -= u64::from(reached.count_ones());
        let entry = |i: usize| {
            column.iter().enumerate().map(|(k, weight)| left.entries[k * rows + i] * weight).sum::<i64>()
        };
        entries.extend((0..rows).map(|i| Scalar::from(entry(i))));
    }
    tally::count(additions, products);
    Some(entries)
}

struct Words {
    entries: Vec<i64>,
    /// No modulus is larger.
    largest: u64,
}

impl Words {
    fn of(matrix: &Matrix) -> Option<Words> {
        let (mut entries, mut largest) = (vec![0; matrix.entries().len()], 0);
        for (word, entry) in entries.iter_mut().zip(matrix.entries()) {
            *word = entry.to_i64()?;
            largest |= word.unsigned_abs();
        }
        Some(Words { entries, largest })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rational;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    fn counted<T>(work: impl FnOnce() -> T) -> (T, tally::Tally) {
        tally::take();
        (work(), tally::take())
    }

    proptest! {
        #![proptest_config(seeded(500))]
        #[test]
        fn the_short_ways_give_the_values_and_counts_of_the_long(
            words in prop::collection::vec(prop_oneof![30 => -2i64..3, 2 => any::<i32>().prop_map(i64::from), 1 => any::<i64>()], 12),
        ) {
            let a = Matrix::from_fn(2, 3, |i, j| words[3 * i + j].into());
            let b = Matrix::from_fn(3, 2, |i, j| words[6 + 2 * i + j].into());
            let long = |i, j| Rational::dot(a.row(i).zip(b.column(j)).map(|(a, b)| (a.rational(), b.rational()))).into_scalar();
            prop_assert_eq!(counted(|| &a * &b), counted(|| Matrix::from_fn(2, 2, long)));
            prop_assert_eq!(counted(|| Scalar::dot(a.row(0).zip(b.column(0)))), counted(|| long(0, 0)));
            let point = &b[(0, 0)];
            prop_assert_eq!(
                counted(|| Scalar::horner(a.entries().iter(), point)),
                counted(|| a.entries().iter().fold(Scalar::ZERO, |sum, c| sum * point + c))
            );
        }
    }
}
