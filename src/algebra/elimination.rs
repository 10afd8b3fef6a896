//! Row reduction and linear independence over Q(λ).

use super::{Field, Matrix, Polynomial, Rational, Scalar, Vector, is_zero_vector};

/// A matrix in reduced row echelon form.
#[derive(Clone)]
pub(crate) struct Reduction {
    pub(crate) rows: Vec<Vector>,
    /// The column of each non-zero row's leading 1.
    pub(crate) pivots: Vec<usize>,
}

impl Reduction {
    /// Gauss–Jordan elimination. `observe` sees the matrix after each operation; `max-working` depends on those.
    pub(crate) fn new(field: &Field, mut rows: Vec<Vector>, mut observe: impl FnMut(&[Vector])) -> Reduction {
        let mut pivots = Vec::new();
        for column in 0..rows[0].len() {
            let row = pivots.len();
            let candidates = (row..rows.len()).filter(|&i| !rows[i][column].is_zero());
            let Some(chosen) = candidates.min_by_key(|&i| awkwardness(&rows[i], column)) else { continue };
            if chosen != row {
                rows.swap(row, chosen);
                observe(&rows);
            }
            let pivot = rows[row][column].clone();
            if pivot != Polynomial::one() {
                rows[row] = field.scale(&rows[row], &field.inverse(&pivot));
                observe(&rows);
            }
            let source = rows[row].clone();
            for other in (0..rows.len()).filter(|&i| i != row) {
                let multiple = -&rows[other][column];
                if !multiple.is_zero() {
                    field.add_multiple(&mut rows[other], &multiple, &source);
                    observe(&rows);
                }
            }
            pivots.push(column);
        }
        Reduction { rows, pivots }
    }

    pub(crate) fn free_columns(&self) -> Vec<usize> {
        (0..self.rows[0].len()).filter(|j| !self.pivots.contains(j)).collect()
    }

    /// One solution for each free variable, in which it is 1 and the others are 0.
    pub(crate) fn null_space(&self) -> Vec<Vector> {
        let solution = |free: usize| {
            let mut vector = vec![Polynomial::ZERO; self.rows[0].len()];
            vector[free] = Polynomial::one();
            for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
                vector[pivot] = -&row[free];
            }
            vector
        };
        self.free_columns().into_iter().map(solution).collect()
    }
}

/// By hand one prefers a pivot of ±1, then one that divides its row, then any rational.
fn awkwardness(row: &[Polynomial], column: usize) -> u8 {
    let Some(pivot) = row[column].as_constant().filter(Scalar::is_rational) else { return 3 };
    let divides = |c: &Scalar| {
        c.as_rational()
            .and_then(Rational::to_i64)
            .zip(pivot.rational().to_i64())
            .is_some_and(|(c, pivot)| c.checked_rem(pivot) == Some(0))
    };
    if pivot.rational().abs().is_one() {
        0
    } else {
        2 - u8::from(row.iter().flat_map(Polynomial::lowest_first).all(divides))
    }
}

pub(crate) fn null_space(field: &Field, rows: Vec<Vector>) -> Vec<Vector> {
    Reduction::new(field, rows, |_| ()).null_space()
}

impl Matrix {
    /// The X with AX = B, if the columns of A are independent and span those of B.
    pub fn solve(&self, right: &Matrix) -> Option<Matrix> {
        assert_eq!(self.rows(), right.rows(), "both sides of a system have the same number of rows");
        let unknowns = self.columns();
        let reduction = Reduction::new(&Field::rationals(), self.beside(right).constant_rows(), |_| ());
        let entry = |i: usize, j: usize| reduction.rows[i][unknowns + j].coefficient(0);
        let solvable = reduction.pivots.iter().copied().eq(0..unknowns);
        solvable.then(|| Matrix::from_fn(unknowns, right.columns(), entry))
    }

    pub(crate) fn beside(&self, right: &Matrix) -> Matrix {
        let entries: Vec<&Scalar> = self.entries().iter().chain(right.entries()).collect();
        Matrix::from_fn(self.rows(), self.columns() + right.columns(), |i, j| {
            entries[j * self.rows() + i].clone()
        })
    }
}

/// Above this degree an inverse costs more than the growth that it prevents.
const LARGEST_DEGREE_TO_INVERT: usize = 8;

/// The span of the vectors inserted so far.
pub(crate) struct Span<'a> {
    field: &'a Field,
    /// Each vector is zero at the leading places of those before it.
    echelon: Vec<(usize, Vector)>,
}

impl<'a> Span<'a> {
    pub(crate) fn new(field: &'a Field) -> Span<'a> {
        Span { field, echelon: Vec::new() }
    }

    /// The positions of the vectors that are independent of those before them.
    pub(crate) fn independent(field: &Field, vectors: &[Vector]) -> Vec<usize> {
        if let [only] = vectors {
            return if is_zero_vector(only) { Vec::new() } else { vec![0] };
        }
        let mut span = Span::new(field);
        (0..vectors.len()).filter(|&j| span.insert(&vectors[j])).collect()
    }

    /// Whether the vector was outside the span.
    pub(crate) fn insert(&mut self, vector: &[Polynomial]) -> bool {
        let field = self.field;
        // Normalised only now, so that a span of one vector never needs an inverse.
        if let Some((lead, last)) = self.echelon.last_mut()
            && field.degree() <= LARGEST_DEGREE_TO_INVERT
            && last[*lead] != Polynomial::one()
        {
            *last = field.scale(last, &field.inverse(&last[*lead]));
        }
        let mut rest = vector.to_vec();
        for (lead, row) in &self.echelon {
            let multiple = -&rest[*lead];
            if !multiple.is_zero() {
                rest = field.scale(&rest, &row[*lead]);
                field.add_multiple(&mut rest, &multiple, row);
            }
        }
        let lead = rest.iter().position(|component| !component.is_zero());
        self.echelon.extend(lead.map(|lead| (lead, rest)));
        lead.is_some()
    }
}
