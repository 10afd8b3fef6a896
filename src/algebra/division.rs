//! Synthetic division by t − λ. Dividing the quotient again gives the next Taylor coefficient at λ.

use super::roots::Enclosure;
use super::{Eigenvalue, Field, Polynomial, Rational, Scalar, Shown};
use smallvec::SmallVec;

/// One polynomial's lines in a table.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Division {
    columns: usize,
    /// The coefficients, then the products and the sums of each division. Each division is one column shorter.
    cells: Vec<Shown>,
}

impl Division {
    /// Each pass is its products and its sums.
    pub(super) fn new(
        coefficients: Vec<Shown>,
        passes: impl IntoIterator<Item = (Vec<Shown>, Vec<Shown>)>,
    ) -> Division {
        let (columns, mut cells) = (coefficients.len(), coefficients);
        cells.extend(passes.into_iter().flat_map(|(products, sums)| products.into_iter().chain(sums)));
        Division { columns, cells }
    }

    /// With room for the passes.
    fn started(coefficients: &[&Rational], passes: usize) -> Division {
        let columns = coefficients.len();
        let mut cells = Vec::with_capacity(columns + passes * (2 * columns - passes));
        cells.extend(coefficients.iter().map(|&number| Shown::from(number)));
        Division { columns, cells }
    }

    pub(crate) fn cells(&self) -> &[Shown] {
        &self.cells
    }

    pub(crate) fn coefficients(&self) -> &[Shown] {
        &self.cells[..self.columns]
    }

    /// For each division: the products, which start under the second column, and the sums.
    pub(crate) fn passes(&self) -> impl Iterator<Item = (&[Shown], &[Shown])> {
        let mut rest = &self.cells[self.columns..];
        (1..=self.columns)
            .rev()
            .map_while(move |length| Some((rest.split_off(..length - 1)?, rest.split_off(..length)?)))
    }
}

/// The products and the sums, in Q(λ).
fn exact_pass(field: &Field, line: &[Polynomial]) -> (Vec<Polynomial>, Vec<Polynomial>) {
    let (mut products, mut sums) = (Vec::with_capacity(line.len()), Vec::with_capacity(line.len()));
    sums.push(line[0].clone());
    for (k, coefficient) in line[1..].iter().enumerate() {
        products.push(field.times_lambda(&sums[k]));
        sums.push(coefficient + &products[k]);
    }
    (products, sums)
}

/// The value at λ of the polynomial, then of its derivative, of half its second derivative, …
pub(crate) fn taylor_coefficients(
    field: &Field,
    mut polynomial: Polynomial,
) -> impl Iterator<Item = Polynomial> {
    (0..).map(move |k| {
        if k > 0 {
            polynomial = polynomial.derivative().scaled(&Scalar::count(k).reciprocal());
        }
        field.value_of(&polynomial)
    })
}

/// The coefficients come highest power first, and number at least `passes`.
pub(crate) fn divide(field: &Field, at: &Eigenvalue, coefficients: &[Polynomial], passes: usize) -> Division {
    match coefficients.iter().map(Polynomial::as_constant).collect::<Option<Vec<_>>>() {
        Some(numbers) => divide_numbers(field, at, numbers.iter(), passes),
        None => in_the_field(field, at, coefficients, passes),
    }
}

/// The same for coefficients that do not hold λ.
pub(crate) fn divide_numbers<'a>(
    field: &Field,
    at: &Eigenvalue,
    numbers: impl Iterator<Item = &'a Scalar> + Clone,
    passes: usize,
) -> Division {
    let mut line = SmallVec::<[&Rational; 8]>::new();
    let is_rational =
        numbers.clone().all(|number| number.as_rational().map(|number| line.push(number)).is_some());
    let quickly = match at.value.as_rational() {
        Some(lambda) if is_rational => lambda.to_i64().and_then(|lambda| in_words(lambda, &line, passes)),
        None if is_rational && passes == 1 => in_doubles(at, &line),
        _ => None,
    };
    quickly.unwrap_or_else(|| {
        in_the_field(field, at, &numbers.cloned().map(Polynomial::constant).collect::<Vec<_>>(), passes)
    })
}

/// `None` if a number outgrows a machine integer.
fn in_words(lambda: i64, coefficients: &[&Rational], passes: usize) -> Option<Division> {
    let mut table = Division::started(coefficients, passes);
    let mut line = SmallVec::<[i64; 8]>::new();
    coefficients.iter().try_for_each(|number| number.to_i64().map(|word| line.push(word)))?;
    let shown = |word: i64| Shown::Rational(word.into());
    for length in (1..line.len() + 1).rev().take(passes) {
        let sums = &mut line[..length];
        for k in 1..length {
            let product = sums[k - 1].checked_mul(lambda)?;
            sums[k] = sums[k].checked_add(product)?;
            table.cells.push(shown(product));
        }
        table.cells.extend(sums.iter().map(|&sum| shown(sum)));
    }
    Some(table)
}

fn in_the_field(field: &Field, at: &Eigenvalue, coefficients: &[Polynomial], passes: usize) -> Division {
    let mut line = coefficients.to_vec();
    let pass = |_| {
        let (products, sums) = exact_pass(field, &line);
        let shown = (at.evaluate_all(&products), at.evaluate_all(&sums));
        line = sums;
        line.pop();
        shown
    };
    Division::new(at.evaluate_all(coefficients), (0..passes).map(pass))
}

/// Only for a degree below the root's: then no cell past the first non-zero one is rational.
fn in_doubles(at: &Eigenvalue, coefficients: &[&Rational]) -> Option<Division> {
    let first = coefficients.iter().position(|c| !c.is_zero())?;
    if at.root.degree() < 3 || coefficients.len() - first > at.root.degree() {
        return None;
    }
    let lambda = at.root.quick();
    let cell = |parts: Option<_>| parts.map(|(real, imaginary)| Shown::from_parts(real, imaginary));
    let (mut table, columns) = (Division::started(coefficients, 1), coefficients.len());
    table.cells.resize_with(3 * columns - 1, || Shown::ZERO);
    let (products, sums) = table.cells[columns..].split_at_mut(columns - 1);
    let mut sum = lambda.rational(coefficients[first]);
    sums[first] = coefficients[first].into();
    for k in first + 1..columns {
        let product = sum.times(lambda);
        sum = product.plus(&lambda.rational(coefficients[k]));
        products[k - 1] = cell(product.rounded(at.root.is_real(), at.precision))?;
        sums[k] = cell(sum.rounded(at.root.is_real(), at.precision))?;
    }
    Some(table)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use crate::algebra::{Matrix, Spectrum};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(60))]
        #[test]
        fn the_short_ways_give_the_table_of_the_field(
            entries in prop::collection::vec(-9i64..10, 25),
            is_triangular: bool,
            passes in 1usize..4,
            line in prop::collection::vec(-3i64..4, 5),
        ) {
            let a = Matrix::from_fn(5, 5, |i, j| Scalar::from(if is_triangular && i > j { 0 } else { entries[5 * i + j] }));
            let spectrum = Spectrum::new(&a, &a.berkowitz(), &Default::default(), crate::algebra::Precision::Digits(7)).unwrap();
            let line: Vec<_> = line.into_iter().map(|c| Polynomial::constant(c.into())).collect();
            for at in &spectrum.eigenvalues {
                let field = &spectrum.factors[at.factor].field;
                let table = in_the_field(field, at, &line, passes);
                let polynomial = Polynomial::from_highest(line.iter().map(Polynomial::leading));
                for ((_, sums), value) in table.passes().zip(taylor_coefficients(field, polynomial)) {
                    prop_assert_eq!(sums.last(), Some(&at.evaluate(&value)));
                }
                prop_assert_eq!(divide(field, at, &line, passes), table);
            }
        }
    }
}
