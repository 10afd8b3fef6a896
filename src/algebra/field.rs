//! Q(λ), as polynomials modulo the irreducible factor of which λ is a root.
//! One calculation here serves every root of that factor.

use super::{Matrix, Polynomial, Rational, Scalar, Surd};

/// A vector over Q(λ).
pub(crate) type Vector = Vec<Polynomial>;

pub(crate) fn is_zero_vector(vector: &[Polynomial]) -> bool {
    vector.iter().all(Polynomial::is_zero)
}

#[derive(Clone, Debug)]
pub(crate) struct Field {
    modulus: Polynomial,
}

impl Field {
    /// The modulus must be monic and irreducible.
    pub(crate) fn new(modulus: Polynomial) -> Field {
        Field { modulus }
    }

    /// Q itself, as Q(0).
    pub(crate) fn rationals() -> Field {
        Field::new(Polynomial::with_root(&Scalar::ZERO))
    }

    pub(crate) fn modulus(&self) -> &Polynomial {
        &self.modulus
    }

    pub(crate) fn degree(&self) -> usize {
        self.modulus.degree()
    }

    /// Whether it is Q(i).
    pub(crate) fn is_gaussian(&self) -> bool {
        let [c, b] = [0, 1].map(|power| self.modulus.coefficient(power));
        self.degree() == 2
            && self.modulus.is_rational()
            && Surd::square_root((Scalar::from(4) * c - &b * &b).rational()).1.is_one()
    }

    pub(crate) fn reduce(&self, value: Polynomial) -> Polynomial {
        value.modulo(&self.modulus)
    }

    /// The same, for a polynomial that is still needed.
    pub(super) fn value_of(&self, polynomial: &Polynomial) -> Polynomial {
        match self.modulus.lowest_first() {
            [negated_root, _] => Polynomial::constant(polynomial.at(&-negated_root)),
            _ => self.reduce(polynomial.clone()),
        }
    }

    pub(crate) fn lambda(&self) -> Polynomial {
        self.times_lambda(&Polynomial::one())
    }

    pub(crate) fn times_lambda(&self, value: &Polynomial) -> Polynomial {
        match self.modulus.lowest_first() {
            [negated_root, _] if value.degree() == 0 => {
                Polynomial::constant(-(value.coefficient(0) * negated_root))
            }
            _ => self.reduce(value.raised()),
        }
    }

    pub(crate) fn times(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.reduce(a * b)
    }

    /// By the extended Euclidean algorithm. Its result is about `degree` times as long as
    /// its argument, so callers avoid it in fields of high degree.
    pub(crate) fn inverse(&self, value: &Polynomial) -> Polynomial {
        let (mut previous, mut remainder) = (self.modulus.clone(), value.clone());
        let (mut previous_weight, mut weight) = (Polynomial::ZERO, Polynomial::one());
        while remainder.degree() > 0 {
            let (quotient, next) = previous.divided_by(&remainder);
            let shrink = Rational::content_of(next.lowest_first()).into_scalar().reciprocal();
            let next_weight = (&previous_weight - &(&quotient * &weight)).scaled(&shrink);
            (previous, remainder) = (remainder, next.scaled(&shrink));
            (previous_weight, weight) = (weight, next_weight);
        }
        weight.scaled(&remainder.leading().reciprocal())
    }

    /// The sum of λᵏ over all the roots, for each k below the degree, by Newton's identities.
    pub(crate) fn traces_of_powers(&self) -> Vec<Scalar> {
        let (coefficients, mut sums): (Vec<&Scalar>, _) =
            (self.modulus.highest_first().collect(), vec![Scalar::count(self.degree())]);
        for k in 1..self.degree() {
            sums.push(
                -(Scalar::dot((1..k).map(|j| (coefficients[j], &sums[k - j])))
                    + Scalar::count(k) * coefficients[k]),
            );
        }
        sums
    }

    pub(crate) fn dot(&self, a: &[Polynomial], b: &[Polynomial]) -> Polynomial {
        self.reduce(a.iter().zip(b).fold(Polynomial::ZERO, |sum, (a, b)| &sum + &(a * b)))
    }

    pub(crate) fn scale(&self, vector: &[Polynomial], factor: &Polynomial) -> Vector {
        vector.iter().map(|component| self.times(component, factor)).collect()
    }

    /// target += factor · source
    pub(crate) fn add_multiple(&self, target: &mut [Polynomial], factor: &Polynomial, source: &[Polynomial]) {
        for (sum, component) in target.iter_mut().zip(source).filter(|(_, c)| !c.is_zero()) {
            *sum = &*sum + &self.times(factor, component);
        }
    }

    /// (A − λI)v
    pub(crate) fn shifted_apply(&self, a: &Matrix, vector: &[Polynomial]) -> Vector {
        let product = a.apply_in_field(vector);
        product.iter().zip(vector).map(|(image, own)| image - &self.times_lambda(own)).collect()
    }

    /// Whether Av = λv.
    pub(crate) fn is_eigenvector(&self, a: &Matrix, vector: &[Polynomial]) -> bool {
        is_zero_vector(&self.shifted_apply(a, vector))
    }

    /// The rows of A − λI.
    pub(crate) fn shifted_rows(&self, a: &Matrix) -> Vec<Vector> {
        let (mut rows, lambda) = (a.constant_rows(), self.lambda());
        for (i, row) in rows.iter_mut().enumerate() {
            row[i] = &row[i] - &lambda;
        }
        rows
    }
}

impl Matrix {
    pub(crate) fn constant_rows(&self) -> Vec<Vector> {
        (0..self.rows()).map(|i| self.row(i).cloned().map(Polynomial::constant).collect()).collect()
    }

    /// The product with a vector of polynomials, taken one power of λ at a time.
    pub(crate) fn apply_in_field(&self, vector: &[Polynomial]) -> Vector {
        let length = vector.iter().map(|component| component.lowest_first().len()).max().unwrap_or(0);
        let coefficient = |i: usize, power: usize| {
            Scalar::dot(self.row(i).zip(vector).filter_map(|(a, c)| Some((a, c.lowest_first().get(power)?))))
        };
        (0..self.rows()).map(|i| Polynomial::from_lowest((0..length).map(|k| coefficient(i, k)))).collect()
    }
}

impl Polynomial {
    /// The same vectors times the one positive rational that makes their coefficients the smallest integers.
    pub(crate) fn primitive_together(vectors: &[Vector]) -> Vec<Vector> {
        let shrink = Rational::content_of(vectors.iter().flatten().flat_map(Polynomial::lowest_first))
            .into_scalar()
            .reciprocal();
        vectors.iter().map(|vector| vector.iter().map(|c| c.scaled(&shrink)).collect()).collect()
    }

    pub(crate) fn primitive_vector(vector: Vector) -> Vector {
        Polynomial::primitive_together(&[vector]).remove(0)
    }

    /// The columns of the matrix with these rows.
    pub(crate) fn transposed(rows: &[Vector]) -> Vec<Vector> {
        (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
    }
}
