//! How an inverse is found, stated and checked.

use super::elimination;
use crate::algebra::{Matrix, NumberStyle, Rational, Shown};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::facts::Facts;

/// Among fractions, the common denominator stands in front.
pub(crate) fn written(facts: &Facts, inverse: &Matrix) -> Formula {
    let denominator = Rational::content_of(inverse.entries()).denominator().into_scalar();
    if facts.presentation.style.decimals || denominator.is_one() {
        return Formula::empty().matrix(inverse);
    }
    Formula::empty().value(denominator.reciprocal()).matrix(&inverse.scaled(&denominator))
}

/// The same for a matrix that need not be rational.
pub(crate) fn of_rows(facts: &Facts, rows: &[Vec<Shown>]) -> Formula {
    let entries: Option<Vec<&Rational>> = rows.iter().flatten().map(Shown::as_rational).collect();
    let width = rows[0].len();
    entries.map_or(Formula::empty().matrix(Figure::of_rows(rows)), |entries| {
        written(
            facts,
            &Matrix::from_fn(rows.len(), width, |i, j| entries[i * width + j].clone().into_scalar()),
        )
    })
}

/// Finishes the formula `A⁻¹ = …` with the result.
pub(crate) fn state(facts: &Facts, work: &mut Recorder, start: Formula, inverse: &Matrix) {
    work.show([start.then(written(facts, inverse))]);
    work.check_silently(
        message!("check-inverse"),
        &facts.matrix * inverse == Matrix::identity(inverse.rows()),
    );
}

/// Reduces an invertible matrix with I beside it.
pub(crate) fn by_elimination(work: &mut Recorder, style: NumberStyle, matrix: &Matrix) -> Matrix {
    let n = matrix.rows();
    let reduced =
        elimination::of_matrix(work, style, Formula::empty(), &matrix.beside(&Matrix::identity(n)), Some(n));
    Matrix::from_fn(n, n, |i, j| reduced[(i, n + j)].clone())
}
