//! Exact matrices, stored in nalgebra.

use super::{Parameter, Polynomial, Rational, Scalar, Shown, small_integers, tally};
use nalgebra::DMatrix;
use std::borrow::Cow;
use std::ops::{Add, Index, IndexMut, Mul, Sub};
use std::sync::Arc;

/// A matrix of exact numbers, indexed by `(row, column)` from zero.
/// References can be added, subtracted and multiplied; shapes that do not fit panic.
///
/// ```
/// use eigensheet::{Matrix, Scalar};
/// let mut shear = Matrix::identity(2);
/// shear[(0, 1)] = Scalar::from(3);
/// assert_eq!((&shear * &shear)[(0, 1)], Scalar::from(6));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix(DMatrix<Scalar>);

impl Matrix {
    /// The matrix whose entry in row `i` and column `j` is `entry(i, j)`.
    pub fn from_fn(rows: usize, columns: usize, entry: impl FnMut(usize, usize) -> Scalar) -> Matrix {
        Matrix(DMatrix::from_fn(rows, columns, entry))
    }

    /// The identity matrix.
    pub fn identity(order: usize) -> Matrix {
        Matrix(DMatrix::identity(order, order))
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.0.nrows()
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.0.ncols()
    }

    /// The transpose.
    pub fn transpose(&self) -> Matrix {
        Matrix(self.0.transpose())
    }

    /// The sum of the diagonal of a square matrix.
    pub fn trace(&self) -> Scalar {
        self.0.trace()
    }

    pub(crate) fn from_columns(columns: &[Vec<Scalar>]) -> Matrix {
        Matrix::from_fn(columns[0].len(), columns.len(), |i, j| columns[j][i].clone())
    }

    /// The identity with rows `i` and `j` exchanged.
    pub(crate) fn exchange(order: usize, i: usize, j: usize) -> Matrix {
        let mut permutation = Matrix::identity(order);
        permutation.0.swap_rows(i, j);
        permutation
    }

    /// Column by column.
    pub(crate) fn entries(&self) -> &[Scalar] {
        self.0.as_slice()
    }

    pub(crate) fn row(&self, i: usize) -> impl Iterator<Item = &Scalar> + Clone {
        let (entries, rows) = (self.entries(), self.rows());
        (0..self.columns()).map(move |j| &entries[i + j * rows])
    }

    pub(crate) fn column(&self, j: usize) -> &[Scalar] {
        &self.entries()[j * self.rows()..][..self.rows()]
    }

    pub(crate) fn diagonal(&self) -> Vec<Scalar> {
        (0..self.rows()).map(|i| self[(i, i)].clone()).collect()
    }

    /// They only serve checks, and so are not counted as operations.
    pub(crate) fn row_sums(&self) -> Vec<Scalar> {
        let in_a_word = |i: usize| self.row(i).try_fold(0i64, |sum, entry| sum.checked_add(entry.to_i64()?));
        let sum =
            |i: usize| in_a_word(i).map_or_else(|| tally::uncounted(|| self.row(i).sum()), Scalar::from);
        (0..self.rows()).map(sum).collect()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.entries().iter().all(Scalar::is_zero)
    }

    pub(crate) fn is_diagonal(&self) -> bool {
        self.is_triangular() && *self == self.transpose()
    }

    pub(crate) fn is_triangular(&self) -> bool {
        let is_upper =
            |a: &Matrix| (0..a.columns()).all(|j| a.column(j).iter().skip(j + 1).all(Scalar::is_zero));
        is_upper(self) || is_upper(&self.transpose())
    }

    /// Every entry times `factor`.
    pub fn scaled(&self, factor: &Scalar) -> Matrix {
        self.refilled(self.entries().iter().map(|entry| entry * factor))
    }

    /// `factor` times this matrix, less another of its shape.
    pub(crate) fn scaled_less(&self, factor: &Scalar, other: &Matrix) -> Matrix {
        match small_integers::multiple_less(factor, self.entries(), other.entries()) {
            Some(entries) => Matrix(DMatrix::from_vec(self.rows(), self.columns(), entries)),
            None => &self.scaled(factor) - other,
        }
    }

    /// This matrix plus `shift` times the identity.
    pub fn shifted(&self, shift: &Scalar) -> Matrix {
        let mut result = self.clone();
        assert_eq!(self.rows(), self.columns(), "only a square matrix can be shifted");
        for i in 0..self.rows() {
            result[(i, i)] += shift.clone();
        }
        result
    }

    /// The entries in these rows and columns, counted from zero.
    pub fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Matrix {
        Matrix(self.0.select_rows(rows).select_columns(columns))
    }

    pub(crate) fn apply(&self, vector: &[Scalar]) -> Vec<Scalar> {
        (0..self.rows()).map(|i| Scalar::dot(self.row(i).zip(vector))).collect()
    }

    pub(crate) fn power(&self, exponent: usize) -> Matrix {
        match exponent {
            0 => Matrix::identity(self.rows()),
            1 => self.clone(),
            _ if exponent % 2 == 1 => self * &self.power(exponent - 1),
            _ => (self * self).power(exponent / 2),
        }
    }

    pub(crate) fn is_rational(&self) -> bool {
        self.entries().iter().all(Scalar::is_rational)
    }

    pub(crate) fn is_real(&self) -> bool {
        self.entries().iter().all(Scalar::is_real)
    }

    pub(crate) fn parameters(&self) -> Option<&Arc<[Parameter]>> {
        self.entries().iter().find_map(Scalar::parameters)
    }

    pub(crate) fn map(&self, change: impl Fn(&Scalar) -> Scalar) -> Matrix {
        self.refilled(self.entries().iter().map(change))
    }

    /// Of the same shape, column by column.
    fn refilled(&self, entries: impl Iterator<Item = Scalar>) -> Matrix {
        Matrix(DMatrix::from_vec(self.rows(), self.columns(), entries.collect()))
    }

    /// The conjugate transpose.
    pub(crate) fn adjoint(&self) -> Matrix {
        self.transpose().map(Scalar::conjugate)
    }

    /// Symmetric if it is real, and else normal.
    pub(crate) fn has_orthonormal_eigenvectors(&self) -> bool {
        if self.is_real() { self.is_symmetric() } else { self * &self.adjoint() == &self.adjoint() * self }
    }

    /// Its modulus, among rationals.
    pub(crate) fn largest_entry(&self) -> Rational {
        self.entries().iter().map(|entry| entry.rational().abs()).fold(Rational::ZERO, Rational::max)
    }

    pub(crate) fn is_square(&self) -> bool {
        self.rows() == self.columns()
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        *self == self.transpose()
    }

    /// Row by row.
    pub(crate) fn shown(&self) -> Vec<Vec<Shown>> {
        (0..self.rows()).map(|i| self.row(i).map(Shown::from).collect()).collect()
    }

    /// The polynomial evaluated at this matrix.
    pub(crate) fn substituted_into(&self, polynomial: &Polynomial) -> Matrix {
        let mut coefficients = polynomial.highest_first();
        let (leading, next) = (coefficients.next().unwrap_or(const { &Scalar::ZERO }), coefficients.next());
        let Some(next) = next else { return Matrix::identity(self.rows()).scaled(leading) };
        coefficients
            .fold(self.scaled(leading).shifted(next), |sum, coefficient| (&sum * self).shifted(coefficient))
    }

    /// Gaussian elimination. Returns the rank and the signed product of the pivots.
    fn eliminated(&self) -> (usize, Scalar) {
        let mut m = self.0.clone();
        let (mut rank, mut product) = (0, Scalar::ONE);
        for j in 0..m.ncols() {
            let Some(pivot) = (rank..m.nrows()).find(|&i| !m[(i, j)].is_zero()) else { continue };
            if pivot != rank {
                m.swap_rows(pivot, rank);
                product = -product;
            }
            product = product * &m[(rank, j)];
            for i in rank + 1..m.nrows() {
                let multiplier = &m[(i, j)] / &m[(rank, j)];
                for k in j + 1..m.ncols() {
                    let removed = &multiplier * &m[(rank, k)];
                    m[(i, k)] -= removed;
                }
            }
            rank += 1;
        }
        (rank, product)
    }

    /// The number of independent rows.
    pub fn rank(&self) -> usize {
        self.eliminated().0
    }

    /// By elimination. It panics if the matrix is not square.
    pub fn determinant(&self) -> Scalar {
        assert_eq!(self.rows(), self.columns(), "only a square matrix has a determinant");
        if self.parameters().is_some() {
            return self.expanded();
        }
        let (rank, product) = self.eliminated();
        if rank == self.rows() { product } else { Scalar::ZERO }
    }

    /// By cofactors, which needs no division. Each minor of the first rows is found once, and is known by its columns.
    fn expanded(&self) -> Scalar {
        let mut minors = vec![Scalar::ONE];
        for columns in 1..1usize << self.rows() {
            let row = columns.count_ones() as usize - 1;
            let places = (0..self.rows()).filter(|j| columns >> j & 1 == 1).enumerate();
            let terms =
                places.map(|(k, j)| (&self[(row, j)] * &minors[columns ^ 1 << j]).alternated(row + k));
            minors.push(terms.fold(Scalar::ZERO, |sum, term| sum + term));
        }
        minors.pop().unwrap_or(Scalar::ONE)
    }

    /// det(λI − A) by Berkowitz's division-free algorithm, which no method uses:
    /// it is the witness that each of them is compared with.
    pub(crate) fn berkowitz(&self) -> Polynomial {
        let content = Rational::content_of(self.entries()).into_scalar();
        let a = if content.is_one() {
            Cow::Borrowed(self)
        } else {
            Cow::Owned(self.scaled(&content.reciprocal()))
        };
        let [mut coefficients, mut toeplitz, mut column, mut next] =
            [(); 4].map(|()| Vec::with_capacity(a.rows() + 1));
        coefficients.push(Scalar::ONE);
        for k in 0..a.rows() {
            toeplitz.clear();
            toeplitz.extend([Scalar::ONE, -&a[(k, k)]]);
            a.column(k)[..k].clone_into(&mut column);
            for power in 0..k {
                if power > 0 {
                    next.clear();
                    next.extend((0..k).map(|i| Scalar::dot(a.row(i).zip(&column))));
                    std::mem::swap(&mut column, &mut next);
                }
                toeplitz.push(-Scalar::dot(a.row(k).zip(&column)));
            }
            next.clear();
            next.extend((0..k + 2).map(|i| Scalar::dot(toeplitz[..=i].iter().rev().zip(&coefficients))));
            std::mem::swap(&mut coefficients, &mut next);
        }
        Polynomial::from_highest(coefficients.iter().enumerate().map(|(k, c)| c * content.power(k)))
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Scalar;
    fn index(&self, place: (usize, usize)) -> &Scalar {
        &self.0[place]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    fn index_mut(&mut self, place: (usize, usize)) -> &mut Scalar {
        &mut self.0[place]
    }
}

impl Add for &Matrix {
    type Output = Matrix;
    fn add(self, other: &Matrix) -> Matrix {
        Matrix(&self.0 + &other.0)
    }
}

impl Sub for &Matrix {
    type Output = Matrix;
    fn sub(self, other: &Matrix) -> Matrix {
        assert_eq!(self.0.shape(), other.0.shape(), "the shapes of a matrix difference do not fit");
        self.refilled(self.entries().iter().zip(other.entries()).map(|(a, b)| a - b))
    }
}

impl Mul for &Matrix {
    type Output = Matrix;
    /// nalgebra's product would reduce a fraction after every term; `dot` reduces once.
    fn mul(self, other: &Matrix) -> Matrix {
        assert_eq!(self.columns(), other.rows(), "the shapes of a matrix product do not fit");
        if let Some(entries) = small_integers::product(self, other) {
            return Matrix(DMatrix::from_vec(self.rows(), other.columns(), entries));
        }
        Matrix::from_fn(self.rows(), other.columns(), |i, j| Scalar::dot(self.row(i).zip(other.column(j))))
    }
}
