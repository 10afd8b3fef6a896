//! Synthetic division by t − λ. Dividing the quotient again gives the next Taylor coefficient at λ.

use super::roots::Enclosure;
use super::{Eigenvalue, Field, Polynomial, Rational, Scalar, Shown};
use smallvec::SmallVec;

/// One polynomial's lines in a table.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Division {
    pub(crate) coefficients: Vec<Shown>,
    pub(crate) passes: Vec<Pass>,
}

/// One division: the products, which start under the second column, and the sums.
type Pass = (Vec<Shown>, Vec<Shown>);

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
    let rationals: Option<SmallVec<[&Rational; 8]>> = numbers.clone().map(Scalar::as_rational).collect();
    let quickly = rationals.and_then(|line| {
        let passes = match at.value.as_rational() {
            Some(lambda) => in_rationals(lambda, &line, passes),
            None if passes == 1 => vec![in_doubles(at, &line)?],
            None => return None,
        };
        Some(Division { coefficients: line.iter().map(|&number| number.into()).collect(), passes })
    });
    quickly.unwrap_or_else(|| {
        in_the_field(field, at, &numbers.cloned().map(Polynomial::constant).collect::<Vec<_>>(), passes)
    })
}

fn in_rationals(lambda: &Rational, coefficients: &[&Rational], passes: usize) -> Vec<Pass> {
    let mut done: Vec<Pass> = Vec::with_capacity(passes);
    for length in (1..=coefficients.len()).rev().take(passes) {
        let above =
            |k: usize| done.last().and_then(|(_, sums)| sums[k].as_rational()).unwrap_or(coefficients[k]);
        let (mut products, mut sums) = (Vec::with_capacity(length), Vec::with_capacity(length));
        let mut sum = above(0).clone();
        for k in 1..length {
            let product = &sum * lambda;
            sums.push(std::mem::replace(&mut sum, above(k) + &product).into());
            products.push(product.into());
        }
        sums.push(sum.into());
        done.push((products, sums));
    }
    done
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
    Division { coefficients: at.evaluate_all(coefficients), passes: (0..passes).map(pass).collect() }
}

/// Only for a degree below the root's: then no cell past the first non-zero one is rational.
fn in_doubles(at: &Eigenvalue, coefficients: &[&Rational]) -> Option<Pass> {
    let first = coefficients.iter().position(|c| !c.is_zero())?;
    if at.root.degree() < 3 || coefficients.len() - first > at.root.degree() {
        return None;
    }
    let lambda = at.root.quick();
    let cell = |parts: Option<_>| parts.map(|(real, imaginary)| Shown::from_parts(real, imaginary));
    let (mut products, mut sums) =
        (Vec::with_capacity(coefficients.len()), Vec::with_capacity(coefficients.len()));
    products.resize(first, Shown::ZERO);
    sums.resize(first, Shown::ZERO);
    let mut sum = lambda.rational(coefficients[first]);
    sums.push(coefficients[first].into());
    for coefficient in &coefficients[first + 1..] {
        let product = sum.times(lambda);
        sum = product.plus(&lambda.rational(coefficient));
        products.push(cell(product.rounded(at.root.is_real(), at.precision))?);
        sums.push(cell(sum.rounded(at.root.is_real(), at.precision))?);
    }
    Some((products, sums))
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
                for ((_, sums), value) in table.passes.iter().zip(taylor_coefficients(field, polynomial)) {
                    prop_assert_eq!(sums.last(), Some(&at.evaluate(&value)));
                }
                prop_assert_eq!(divide(field, at, &line, passes), table);
            }
        }
    }
}
