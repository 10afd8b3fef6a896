//! A vector or a matrix X, split among the eigenvalues.
//!
//! At an eigenvalue λ, let Z₀ be the part of X in its generalized eigenspace, and Zⱼ = (A − λI)ʲZ₀.
//! Then f(A)X is the sum of the f⁽ʲ⁾(λ)/j! · Zⱼ, for a power or an exponential f alike.

use super::{Chain, Dual, Factor, Matrix, Polynomial, Scalar, Vector, is_zero_vector};

pub(crate) struct Components {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    /// For each factor, the Zⱼ that are not zero, each row by row.
    pub(crate) parts: Vec<Vec<Vector>>,
}

impl Components {
    /// `None` unless the parts add up to X and each sequence ends in zero, which proves the formula for every f.
    pub(crate) fn new(
        a: &Matrix,
        factors: &[Factor],
        chains: &[Vec<Chain>],
        duals: &[Dual],
        x: &Matrix,
    ) -> Option<Components> {
        let (mut parts, mut rest, columns) = (Vec::new(), x.clone(), x.transpose().constant_rows());
        for ((factor, chains), dual) in factors.iter().zip(chains).zip(duals) {
            let (field, basis) = (&factor.field, chains.concat());
            let reciprocal = field.inverse(&dual.divisor);
            let project = |column: &Vector| {
                let mut part = vec![Polynomial::ZERO; a.rows()];
                for (vector, row) in basis.iter().zip(&dual.rows) {
                    field.add_multiple(&mut part, &field.times(&field.dot(row, column), &reciprocal), vector);
                }
                part
            };
            let (mut part, mut sequence): (Vec<Vector>, _) =
                (columns.iter().map(project).collect(), Vec::new());
            let traces = field.traces_of_powers();
            let trace = |element: &Polynomial| Scalar::dot(element.lowest_first().iter().zip(&traces));
            rest = &rest - &Matrix::from_fn(x.rows(), x.columns(), |i, j| trace(&part[j][i]));
            while !part.iter().all(|column| is_zero_vector(column)) {
                if sequence.len() == factor.index() {
                    return None;
                }
                sequence.push(Polynomial::transposed(&part).concat());
                part = part.iter().map(|column| field.shifted_apply(a, column)).collect();
            }
            parts.push(sequence);
        }
        rest.is_zero().then_some(Components { rows: x.rows(), columns: x.columns(), parts })
    }

    /// The same from the partial fractions of (λI − A)⁻¹X, which is the sum of the Zⱼ/(λ − λᵢ)ʲ⁺¹. It needs no eigenvector.
    pub(crate) fn by_resolvent(
        a: &Matrix,
        polynomial: &Polynomial,
        factors: &[Factor],
        x: &Matrix,
    ) -> Option<Components> {
        let (numerators, mut rest, mut parts) =
            (resolvent_numerators(a, polynomial, x), x.clone(), Vec::new());
        for Factor { field, multiplicity, .. } in factors {
            let taylor = |polynomial: &Polynomial, count: usize| -> Vector {
                let next = |(k, own): &(usize, Polynomial)| {
                    Some((k + 1, own.derivative().scaled(&Scalar::count(k + 1).reciprocal())))
                };
                std::iter::successors(Some((0, polynomial.clone())), next)
                    .take(count)
                    .map(|(_, own)| field.reduce(own))
                    .collect()
            };
            let below = taylor(polynomial, 2 * multiplicity).split_off(*multiplicity);
            let reciprocal = field.inverse(&below[0]);
            let quotient = |numerator: &Polynomial| {
                let mut series = Vector::new();
                for (k, above) in taylor(numerator, *multiplicity).into_iter().enumerate() {
                    let known = field.dot(&series, &Vec::from_iter(below[1..=k].iter().rev().cloned()));
                    series.push(field.times(&(&above - &known), &reciprocal));
                }
                series.into_iter().rev().collect()
            };
            let mut sequence =
                Polynomial::transposed(&numerators.iter().map(quotient).collect::<Vec<Vector>>());
            let column =
                |part: &Vector, j: usize| Vec::from_iter(part.iter().skip(j).step_by(x.columns()).cloned());
            let traces = field.traces_of_powers();
            rest = &rest
                - &Matrix::from_fn(x.rows(), x.columns(), |i, j| {
                    Scalar::dot(sequence[0][i * x.columns() + j].lowest_first().iter().zip(&traces))
                });
            sequence.push(vec![Polynomial::ZERO; numerators.len()]);
            let is_next = |pair: &[Vector]| {
                (0..x.columns()).all(|j| field.shifted_apply(a, &column(&pair[0], j)) == column(&pair[1], j))
            };
            sequence.windows(2).all(is_next).then_some(())?;
            sequence.retain(|part| !is_zero_vector(part));
            parts.push(sequence);
        }
        rest.is_zero().then_some(Components { rows: x.rows(), columns: x.columns(), parts })
    }

    /// Those of the row times f(A)X.
    pub(crate) fn after_row(&self, row: &[Scalar]) -> Components {
        let times = |part: &Vector| -> Vector {
            let column = |j: usize| row.iter().zip(part.iter().skip(j).step_by(self.columns));
            let sum = |j: usize| column(j).fold(Polynomial::ZERO, |sum, (x, entry)| &sum + &entry.scaled(x));
            (0..self.columns).map(sum).collect()
        };
        let sequence =
            |parts: &Vec<Vector>| parts.iter().map(times).take_while(|part| !is_zero_vector(part)).collect();
        Components { rows: 1, columns: self.columns, parts: self.parts.iter().map(sequence).collect() }
    }

    /// The sum of the λZ₀, which is the diagonalizable part of A where X is I.
    pub(crate) fn semisimple(&self, factors: &[Factor]) -> Matrix {
        let n = self.columns;
        let share = |(factor, parts): (&Factor, &Vec<Vector>)| {
            let traces = factor.field.traces_of_powers();
            Matrix::from_fn(n, n, |i, j| {
                Scalar::dot(
                    factor.field.times_lambda(&parts[0][i * n + j]).lowest_first().iter().zip(&traces),
                )
            })
        };
        factors
            .iter()
            .zip(&self.parts)
            .map(share)
            .fold(Matrix::from_fn(n, n, |_, _| Scalar::ZERO), |sum, share| &sum + &share)
    }
}

/// The entries of adj(λI − A)·X, row by row.
pub(crate) fn resolvent_numerators(a: &Matrix, polynomial: &Polynomial, x: &Matrix) -> Vec<Polynomial> {
    let next = |sum: &mut Matrix, coefficient: &Scalar| {
        *sum = &(a * &*sum) + &x.scaled(coefficient);
        Some(sum.clone())
    };
    let coefficients: Vec<Matrix> =
        polynomial.highest_first().take(a.rows()).scan(x.scaled(&Scalar::ZERO), next).collect();
    let entry = |k: usize| {
        Polynomial::from_highest(
            coefficients.iter().map(|own| own[(k / x.columns(), k % x.columns())].clone()),
        )
    };
    (0..x.rows() * x.columns()).map(entry).collect()
}
