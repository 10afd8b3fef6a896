//! A matrix with one real parameter k: its factors over Q(k), the values at which anything changes, and what holds there.
//!
//! Where every entry is defined and no two eigenvalues meet, the multiplicities are those over Q(k), and no
//! eigenvalue can become real or cease to be. Where also no rank of a power of f(A) drops, for any factor f, the
//! Jordan blocks are those over Q(k). Each of these events is a zero of a polynomial in k, so the cases are complete.

use super::factor::{extension, factor};
use super::{
    Factor, Field, Matrix, Parameter, PastLimit, Polynomial, Precision, Rational, Root, Scalar, Shown,
};
use std::cmp::Ordering;
use std::sync::Arc;

pub(crate) struct Family {
    pub(crate) parameter: Arc<[Parameter]>,
    pub(crate) factors: Vec<Factor>,
    /// The entries' common denominator.
    pub(crate) denominator: Polynomial,
    /// The sums of the principal minors of two symmetric matrices, from order 1 up. Hermite's, of the power sums, has
    /// one dimension for each distinct eigenvalue, and is semidefinite just if all are real. Gram's, of I, A, A², …,
    /// has the degree of the minimal polynomial as its rank.
    hermite: Vec<Polynomial>,
    gram: Vec<Polynomial>,
    determinant: Polynomial,
}

/// A real value of the parameter.
pub(crate) struct Point {
    /// Its minimal polynomial.
    pub(crate) field: Field,
    pub(crate) root: Root,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Verdict {
    pub(crate) distinct: usize,
    pub(crate) minimal_degree: usize,
    pub(crate) is_real: bool,
    pub(crate) is_invertible: bool,
}

impl Verdict {
    pub(crate) fn is_diagonalizable(self) -> bool {
        self.distinct == self.minimal_degree
    }
}

/// The product of g over the roots of the monic f.
pub(crate) fn resultant(f: &Polynomial, g: &Polynomial) -> Scalar {
    let field = Field::new(f.clone());
    let columns: Vec<Polynomial> =
        std::iter::successors(Some(field.reduce(g.clone())), |column| Some(field.times_lambda(column)))
            .take(f.degree())
            .collect();
    Matrix::from_fn(f.degree(), f.degree(), |i, j| columns[j].coefficient(i)).determinant()
}

/// The subsets of this size of 0..n.
pub(crate) fn subsets(n: usize, size: usize) -> impl Iterator<Item = Vec<usize>> + Clone {
    (0..1usize << n)
        .filter(move |mask| mask.count_ones() as usize == size)
        .map(move |mask| (0..n).filter(|i| mask >> i & 1 == 1).collect())
}

/// The polynomial whose zeros all the values share.
pub(crate) fn common_zeros(values: impl Iterator<Item = Scalar>) -> Polynomial {
    let mut common = Polynomial::ZERO;
    for value in values {
        common = common.gcd(&value.as_fraction()[0]);
        if common == Polynomial::one() {
            break;
        }
    }
    common
}

impl Family {
    /// What makes the entries polynomials with integer coefficients.
    pub(crate) fn multiplier(a: &Matrix) -> Scalar {
        Scalar::content(&[a.entries(), &[Scalar::ONE]].concat()).reciprocal()
    }

    pub(crate) fn new(a: &Matrix, parameter: &Arc<[Parameter]>) -> Result<Family, PastLimit> {
        let (multiplier, n) = (Family::multiplier(a), a.rows());
        let whole = a.scaled(&multiplier);
        let polynomial = whole.berkowitz();
        let stretch = Polynomial::from_highest([multiplier.clone(), Scalar::ZERO]);
        let mut factors: Vec<Factor> = extension::over_parameter(&polynomial, parameter)?
            .into_iter()
            .map(|(f, power)| Factor::new(a, f.composed_with(&stretch).monic(), power))
            .collect();
        factors.sort_by_key(|factor| {
            (
                factor.field.degree(),
                a.diagonal().iter().position(|entry| factor.polynomial().at(entry).is_zero()).unwrap_or(n),
            )
        });
        let powers: Vec<Matrix> =
            std::iter::successors(Some(Matrix::identity(n)), |power| Some(power * &whole)).take(n).collect();
        let transposes: Vec<Matrix> = powers.iter().map(Matrix::transpose).collect();
        let minors = |others: &[Matrix]| {
            let products = Matrix::from_fn(n, n, |i, j| {
                Scalar::dot(powers[i].entries().iter().zip(others[j].entries()))
            })
            .berkowitz();
            (1..=n)
                .map(|order| products.coefficient(n - order).alternated(order).as_fraction()[0].clone())
                .collect()
        };
        Ok(Family {
            parameter: Arc::clone(parameter),
            factors,
            denominator: multiplier.as_fraction()[0].clone(),
            hermite: minors(&transposes),
            gram: minors(&powers),
            determinant: polynomial.coefficient(0).as_fraction()[0].clone(),
        })
    }

    /// A polynomial in k as a scalar.
    pub(crate) fn scalar(&self, polynomial: &Polynomial) -> Scalar {
        Scalar::fraction(&self.parameter, polynomial.clone(), Polynomial::one())
    }

    /// None where an entry is not defined.
    pub(crate) fn verdict(&self, point: &Point) -> Option<Verdict> {
        let sign = |polynomial: &Polynomial| {
            point.root.evaluate(&point.field.reduce(polynomial.clone()), Precision::Digits(3)).sign()
        };
        let vanishes = |polynomial: &Polynomial| point.is_root_of(polynomial);
        let rank = |minors: &[Polynomial]| {
            minors.iter().rposition(|minor| !vanishes(minor)).map_or(0, |last| last + 1)
        };
        (!vanishes(&self.denominator)).then(|| Verdict {
            distinct: rank(&self.hermite),
            minimal_degree: rank(&self.gram),
            is_real: self.hermite.iter().all(|minor| sign(minor).is_ge()),
            is_invertible: !vanishes(&self.determinant),
        })
    }
}

/// Where a matrix has less than its rank over Q(k), and that rank.
pub(crate) fn rank_drop(matrix: &Matrix) -> (usize, Polynomial) {
    let (n, rank) = (matrix.rows(), matrix.rank());
    let minors = subsets(n, rank).flat_map(|rows| {
        subsets(n, rank).map(move |columns| matrix.submatrix(&rows, &columns).determinant())
    });
    (rank, if rank == 0 { Polynomial::one() } else { common_zeros(minors) })
}

/// The irreducible factors of a polynomial in k, with the smallest integers, and the number in front.
pub(crate) fn factored(polynomial: &Polynomial) -> Result<(Scalar, Vec<(Polynomial, usize)>), PastLimit> {
    let factors = if polynomial.degree() == 0 { Vec::new() } else { factor(polynomial)? };
    let factors: Vec<_> = factors.into_iter().map(|(f, power)| (f.primitive(), power)).collect();
    Ok((polynomial.leading() / Polynomial::of_factors(&factors).leading(), factors))
}

/// The first of the integers, halves, quarters, … that keeps well away from both ends, and is nearest to 0.
fn simplest_between(low: &Rational, high: &Rational) -> Rational {
    let margin = (high - low) / Rational::from(20);
    let (low, high) = (low + &margin, high - &margin);
    let within = |scale: Rational| {
        let (first, last) =
            ((&low * &scale).big().ceil().to_integer(), (&high * &scale).big().floor().to_integer());
        (first <= last).then(|| Rational::integer(num_bigint::BigInt::ZERO.clamp(first, last)) / scale)
    };
    std::iter::successors(Some(Rational::ONE), |scale| Some(scale + scale))
        .find_map(within)
        .unwrap_or(low.clone())
}

impl Point {
    /// The real roots of an irreducible polynomial.
    pub(crate) fn all(polynomial: &Polynomial) -> Result<Vec<Point>, PastLimit> {
        let field = Field::new(polynomial.monic());
        Ok(Root::all(&field)?
            .into_iter()
            .filter(Root::is_real)
            .map(|root| Point { field: field.clone(), root })
            .collect())
    }

    pub(crate) fn value(&self, precision: Precision) -> Shown {
        self.root.evaluate(&self.field.lambda(), precision)
    }

    /// Of a value in the parameter, which must be defined here.
    pub(crate) fn evaluate(&self, value: &Scalar, precision: Precision) -> Shown {
        let [top, bottom] = value.as_fraction().map(|part| self.field.reduce(part));
        self.root.evaluate(&self.field.times(&top, &self.field.inverse(&bottom)), precision)
    }

    pub(crate) fn sign(&self, value: &Scalar) -> Ordering {
        self.evaluate(value, Precision::Digits(3)).sign()
    }

    pub(crate) fn is_root_of(&self, polynomial: &Polynomial) -> bool {
        self.field.reduce(polynomial.clone()).is_zero()
    }

    /// Sorts distinct points. Returns a rational below them all, one between each two, and one above them all.
    pub(crate) fn sort<T>(items: &mut [T], point: impl Fn(&T) -> &Point) -> Vec<Point> {
        let mut digits = 10;
        let values = loop {
            let value = |item: &T| point(item).root.decimals(Precision::Digits(digits)).0.value();
            items.sort_by(|a, b| value(a).compare(&value(b)));
            let values: Vec<Rational> = items.iter().map(value).collect();
            let is_apart = |pair: &[Rational]| {
                (&pair[1] - &pair[0])
                    .compare(&((pair[0].abs() + pair[1].abs()) * Rational::power_of_ten(2 - digits as i32)))
                    .is_gt()
            };
            if values.windows(2).all(is_apart) {
                break values;
            }
            digits *= 2;
        };
        let far = values.iter().map(Rational::abs).fold(Rational::ONE, Rational::max) * Rational::from(3);
        let ends = [&[-&far][..], &values, &[far]].concat();
        let middle =
            |pair: &[Rational]| Polynomial::with_root(&simplest_between(&pair[0], &pair[1]).into_scalar());
        ends.windows(2).flat_map(|pair| Point::all(&middle(pair)).unwrap_or_default()).collect()
    }
}
