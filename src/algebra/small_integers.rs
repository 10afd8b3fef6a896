//! Short ways for small integers, which most matrices hold. Each gives up if a number is not one, and counts the
//! operations that the long way would.

use super::{Matrix, Scalar, tally};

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

/// The same of words, where nothing is to be counted. `None` stands for a number that is no word.
#[inline]
pub(super) fn uncounted_dot(mut pairs: impl Iterator<Item = (Option<i64>, Option<i64>)>) -> Option<i64> {
    pairs.try_fold(0i64, |sum, (a, b)| sum.checked_add(a?.checked_mul(b?)?))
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
    let inner = a.columns();
    if !(1..=ShortVector::LENGTH).contains(&inner) || a.rows() > ShortVector::LENGTH {
        return None;
    }
    let mut rows = [ShortVector::default(); ShortVector::LENGTH];
    let rows = &mut rows[..a.rows()];
    for (i, row) in rows.iter_mut().enumerate() {
        row.fill(a.row(i))?;
    }
    let (mut entries, mut additions, mut products) = (Vec::with_capacity(rows.len() * b.columns()), 0, 0);
    let mut column = ShortVector::default();
    for own in b.entries().chunks_exact(inner) {
        column.fill(own.iter())?;
        entries.extend(rows.iter().map(|row| {
            additions += ones(row.non_zero & column.non_zero).saturating_sub(1);
            products += ones(row.non_trivial & column.non_trivial);
            Scalar::from(row.words.iter().zip(column.words).map(|(a, b)| a * b).sum::<i64>())
        }));
    }
    tally::count(additions, products);
    Some(entries)
}

/// A row or a column, filled up with zeros, whose product with another cannot overflow.
#[derive(Clone, Copy, Default)]
struct ShortVector {
    words: [i64; ShortVector::LENGTH],
    /// One bit for each entry that is not 0, and for each that is neither 0 nor 1.
    non_zero: u8,
    non_trivial: u8,
}

impl ShortVector {
    const LENGTH: usize = 8;
    const LIMIT: u64 = 1 << 30;

    #[inline]
    fn fill<'a>(&mut self, line: impl Iterator<Item = &'a Scalar>) -> Option<()> {
        let (mut non_zero, mut non_trivial) = (0, 0);
        for (word, entry) in self.words.iter_mut().zip(line) {
            *word = entry.to_i64().filter(|word| word.unsigned_abs() < ShortVector::LIMIT)?;
            non_zero = non_zero << 1 | u8::from(*word != 0);
            non_trivial = non_trivial << 1 | u8::from(is_a_product(*word, 2));
        }
        (self.non_zero, self.non_trivial) = (non_zero, non_trivial);
        Some(())
    }
}

/// Not every processor that a build must run on can count them itself.
#[inline]
fn ones(bits: u8) -> u64 {
    const OF_BYTE: [u8; 256] = {
        let (mut counts, mut byte) = ([0; 256], 0);
        while byte < 256 {
            counts[byte] = byte.count_ones() as u8;
            byte += 1;
        }
        counts
    };
    OF_BYTE[usize::from(bits)].into()
}

/// factor·a − b, entry by entry.
pub(super) fn multiple_less(factor: &Scalar, a: &[Scalar], b: &[Scalar]) -> Option<Vec<Scalar>> {
    let (factor, mut entries, mut additions, mut products) =
        (factor.to_i64()?, Vec::with_capacity(a.len()), 0, 0);
    for (a, b) in a.iter().zip(b) {
        let (a, b) = (a.to_i64()?, b.to_i64()?);
        let multiple = a.checked_mul(factor)?;
        entries.push(multiple.checked_sub(b)?.into());
        products += u64::from(is_a_product(a, factor));
        additions += u64::from((multiple != 0) & (b != 0));
    }
    tally::count(additions, products);
    Some(entries)
}

/// By Bareiss's elimination, in which every division is exact. It serves checks, and so counts nothing.
pub(super) fn rank(a: &Matrix) -> Option<usize> {
    let (length, mut rank, mut divisor) = (a.rows(), 0, 1);
    let mut words = Vec::with_capacity(a.entries().len());
    a.entries().iter().try_for_each(|entry| entry.to_i64().map(|word| words.push(word)))?;
    let mut later = &mut words[..];
    while let Some(column) = later.split_off_mut(..length.max(1)) {
        let Some((i, &pivot)) = column.iter().enumerate().find(|(_, word)| **word != 0) else { continue };
        for other in later.chunks_exact_mut(length) {
            let multiplier = other[i];
            for (word, own) in other.iter_mut().zip(&*column) {
                *word = word
                    .checked_mul(pivot)?
                    .checked_sub(own.checked_mul(multiplier)?)?
                    .checked_div(divisor)?;
            }
        }
        (rank, divisor) = (rank + 1, pivot);
    }
    Some(rank)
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
            prop_assert_eq!(counted(|| a.scaled_less(point, &b.transpose())), counted(|| &a.scaled(point) - &b.transpose()));
            prop_assert_eq!(
                counted(|| Scalar::horner(a.entries().iter(), point)),
                counted(|| a.entries().iter().fold(Scalar::ZERO, |sum, c| sum * point + c))
            );
        }

        #[test]
        fn the_largest_products_do_not_overflow(order in 7usize..10, excess in -1i64..2, is_negative: bool) {
            let entry = (ShortVector::LIMIT as i64 + excess) * if is_negative { -1 } else { 1 };
            let a = Matrix::from_fn(order, order, |_, _| entry.into());
            prop_assert_eq!((&a * &a)[(0, 0)].to_string(), (order as i128 * i128::from(entry).pow(2)).to_string());
        }

        #[test]
        fn the_rank_is_that_of_elimination_in_fractions(
            entries in prop::collection::vec(prop_oneof![Just(0i64), -4i64..5], 50),
            inner in 1usize..6,
        ) {
            let left = Matrix::from_fn(5, inner, |i, k| entries[5 * i + k].into());
            let a = &left * &Matrix::from_fn(inner, 5, |k, j| entries[25 + 5 * k + j].into());
            prop_assert_eq!(rank(&a), Some(a.rank()));
        }

    }
}
