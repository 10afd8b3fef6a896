//! A determinant of numbers, worked out: by its formula up to order 3, and else by clearing one column after another.

use super::elimination::{row_becomes, row_name};
use crate::algebra::{Matrix, NumberStyle, Rational, Scalar, Shown, tally};
use crate::record::{Figure, Formula, Operator, Recorder, Term};

fn figure(matrix: &Matrix) -> Figure {
    Figure::from(matrix).determinant()
}

fn without(matrix: &Matrix, row: usize, column: usize) -> Matrix {
    let others = |skipped: usize| (0..matrix.rows()).filter(|&k| k != skipped).collect::<Vec<_>>();
    matrix.submatrix(&others(row), &others(column))
}

/// `start` is empty or ends in `=`.
pub(crate) fn show(work: &mut Recorder, style: NumberStyle, start: Formula, matrix: &Matrix) {
    tally::uncounted(|| {
        let (mut line, mut factor, mut rest) = (start.matrix(figure(matrix)), Scalar::ONE, matrix.clone());
        let times = |factor: &Scalar, rest: Formula| Formula::empty().combination([(factor.into(), rest)]);
        while rest.rows() > 3
            && let Some((row, column)) = pivot(&rest)
        {
            let moves = clear(&mut rest, row, column, style);
            if !moves.is_empty() {
                let cleared = Formula::empty().matrix(figure(&rest).pivot(row, column));
                line = line.with(Term::Operations(moves, Operator::Equals)).then(times(&factor, cleared));
            }
            factor = (factor * &rest[(row, column)]).alternated(row + column);
            rest = without(&rest, row, column);
            line = line.equals().then(times(&factor, Formula::empty().matrix(figure(&rest))));
        }
        for side in sides(&rest) {
            line = line.equals().then(if factor.is_one() {
                side
            } else {
                times(&factor, Formula::empty().group(side))
            });
        }
        work.show([line.equals().value(matrix.determinant())]);
    });
}

/// The entry that brings the smallest denominators into its column, and needs the fewest operations. It holds
/// no parameter, for that might make it 0.
fn pivot(matrix: &Matrix) -> Option<(usize, usize)> {
    let n = matrix.rows();
    let cost = |&(row, column): &(usize, usize)| {
        let entries = matrix.column(column).iter().filter(|entry| !entry.is_zero());
        let denominators =
            entries.clone().map(|entry| Rational::content_of([&(entry / &matrix[(row, column)])]).bits().1);
        (!matrix[(row, column)].is_rational(), denominators.max(), entries.count())
    };
    (0..n * n)
        .map(|k| (k % n, k / n))
        .filter(|&place| !matrix[place].is_zero() && matrix[place].parameters().is_none())
        .min_by_key(cost)
}

fn clear(matrix: &mut Matrix, row: usize, column: usize, style: NumberStyle) -> Vec<Formula> {
    let mut moves = Vec::new();
    for other in (0..matrix.rows()).filter(|&other| other != row) {
        let multiple = &matrix[(other, column)] / &matrix[(row, column)];
        if multiple.is_zero() {
            continue;
        }
        for j in 0..matrix.columns() {
            let removed = &multiple * &matrix[(row, j)];
            matrix[(other, j)] -= removed;
        }
        let start = row_becomes(other);
        moves.push(match style.rounded(&Shown::from(&multiple)) {
            None => start.combination([(Shown::ONE, row_name(other)), ((-multiple).into(), row_name(row))]),
            Some(_) => start
                .then(row_name(other))
                .minus()
                .symbol(format!("(a_{{{0}{2}}} / a_{{{1}{2}}})", other + 1, row + 1, column + 1))
                .then(row_name(row)),
        });
    }
    moves
}

/// What stands between a determinant and its value.
fn sides(matrix: &Matrix) -> Vec<Formula> {
    let crosswise = |m: &Matrix| {
        Formula::empty()
            .factor(&m[(0, 0)])
            .times()
            .factor(&m[(1, 1)])
            .minus()
            .factor(&m[(0, 1)])
            .times()
            .factor(&m[(1, 0)])
    };
    let n = matrix.rows();
    if n < 3 {
        return (n == 2).then(|| crosswise(matrix)).into_iter().collect();
    }
    let row = (0..n).min_by_key(|&i| matrix.row(i).filter(|entry| !entry.is_zero()).count()).unwrap_or(0);
    let terms: Vec<(Scalar, Matrix)> = (0..n)
        .map(|j| (matrix[(row, j)].alternated(row + j), without(matrix, row, j)))
        .filter(|(entry, _)| !entry.is_zero())
        .collect();
    let expansion = terms.iter().map(|(entry, minor)| {
        (
            entry.into(),
            Formula::empty().group(if n == 3 {
                crosswise(minor)
            } else {
                Formula::empty().value(minor.determinant())
            }),
        )
    });
    let products = terms.iter().map(|(entry, minor)| (entry * minor.determinant()).into());
    let minors = terms.iter().map(|(entry, minor)| (entry.into(), Formula::empty().matrix(figure(minor))));
    let sides = [
        Formula::empty().combination(minors),
        Formula::empty().combination(expansion),
        Formula::empty().addends(products),
    ];
    sides.into_iter().take(if terms.is_empty() { 0 } else { terms.len() + 1 }).collect()
}
