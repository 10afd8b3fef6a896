//! The paper's economy: only A₀ … Aₙ₋₃ are found in full. The last two coefficients need only
//! diagonals, since A₀Aₙ₋₂ = bₙ₋₂A₀² − A₀²Aₙ₋₃, and the eigenvectors only one column.

use super::{Recurrence, definition, product_name};
use crate::algebra::{Matrix, Scalar};
use crate::language::{Snippet, message};
use crate::record::{Figure, Formula, Recorder, symbol};
use crate::working::Side;

pub(super) const SMALLEST_ORDER: usize = 4;

fn diagonal_of_product(left: &Matrix, right: &Matrix) -> Vec<Scalar> {
    (0..left.rows()).map(|i| Scalar::dot(left.row(i).zip(right.column(i)))).collect()
}

/// The diagonal of b·matrix − other.
fn diagonal_of_difference(b: &Scalar, matrix: &Matrix, other: &[Scalar]) -> Vec<Scalar> {
    matrix.diagonal().iter().zip(other).map(|(entry, other)| b * entry - other).collect()
}

impl Recurrence {
    pub(super) fn run_short(&mut self, work: &mut Recorder) {
        let n = self.a[0].rows();
        let m = n - 3;
        let products = self.full_steps(work, m);
        self.a.push(self.next_matrix(&products[m - 1]));
        let diagonal =
            |name: Snippet, entries: &[Scalar]| Formula::defining(name).matrix(Figure::diagonal(entries));

        work.say_message(message!("fettis-last-in-full", matrix = format!("A_{{{m}}}")));
        let product = diagonal_of_product(&self.a[0], &self.a[m]);
        work.show([
            Formula::defining(definition(m)).matrix(Figure::with_row_sums(&self.a[m])),
            diagonal(product_name(m), &product),
        ]);
        self.next_coefficient(work, &self.a[m].diagonal());

        let next = diagonal_of_difference(&self.b[m + 1], &self.a[0], &product);
        let by_square = diagonal_of_product(&products[0], &self.a[m]);
        work.show([diagonal(definition(m + 1), &next), diagonal(symbol!["A_0^2 A_{", m, "}"], &by_square)]);
        self.next_coefficient(work, &next);

        work.say_message(message!(
            "fettis-diagonal-alone",
            product = product_name(m + 1),
            matrix = format!("A_{{{}}}", m + 1)
        ));
        let product = diagonal_of_difference(&self.b[m + 1], &products[0], &by_square);
        let last = diagonal_of_difference(&self.b[m + 2], &self.a[0], &product);
        let rewritten = symbol![product_name(m + 1), " = b_{", m + 1, "} A_0^2 - A_0^2 A_{", m, "}"];
        work.show([diagonal(rewritten, &product), diagonal(definition(m + 2), &last)]);
        self.next_coefficient(work, &last);
        work.check_message(
            message!(
                "fettis-check-diagonal",
                matrix = format!("A_{{{}}}", n - 1),
                coefficient = format!("b_{{{n}}}")
            ),
            last.iter().all(|entry| *entry == self.b[n]),
        );
    }

    pub(super) fn show_last_lines(&self, work: &mut Recorder, side: Side) {
        let n = self.a[0].rows();
        let (line, a) = if side == Side::Left { ("row", "A_0^{T}") } else { ("column", "A_0") };
        work.say_message(message!("fettis-last-lines", line));
        let lines = self.lines(side, 0);
        let facing = if side == Side::Left { self.a[0].transpose() } else { self.a[0].clone() };
        for k in n - 2..n {
            let column = |line: &[Scalar]| Formula::empty().matrix(Figure::column(line));
            let terms = [
                ((&self.b[k]).into(), column(&lines[0])),
                ((-Scalar::ONE).into(), column(&facing.apply(&lines[k - 1]))),
            ];
            let line = Formula::defining(format!("(A_{{{k}}}) = b_{{{k}}} (A_0) - {a} (A_{{{}}})", k - 1));
            work.show([line.combination(terms).equals().then(column(&lines[k]))]);
        }
        work.check_message(
            message!("fettis-check-line", entries = format!("(A_{{{}}})", n - 1)),
            lines[n - 1][1..].iter().all(Scalar::is_zero),
        );
    }
}
