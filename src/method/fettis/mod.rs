//! Fettis's trace recurrence: A₀ = A, bₖ = Tr(Aₖ₋₁)/k, Aₖ = bₖA₀ − A₀Aₖ₋₁, ending with Aₙ = 0.
//!
//! The polynomial is λⁿ − b₁λⁿ⁻¹ + b₂λⁿ⁻² − …, and at a root the columns of
//! A₀λⁿ⁻¹ − A₁λⁿ⁻² + … = A·adj(λI − A) are eigenvectors, evaluated by synthetic division.

mod short;

use super::{Description, EntryKind, Findings, Method, MethodError, Side, Task};
use crate::algebra::adjugate::Adjugate;
use crate::algebra::{Factor, Matrix, Polynomial, Scalar, tally};
use crate::language::{Snippet, message};
use crate::record::{Figure, Formula, Recorder, symbol};
use crate::working::symbols::{general_polynomial, named_polynomial, trace_line};
use crate::working::vectors::adjugate::Tables;
use crate::working::vectors::eigenvectors;

pub(super) struct Fettis;

/// The matrices A₀, A₁, … that are known in full, and b₀ = 1, b₁, ….
struct Recurrence {
    a: Vec<Matrix>,
    b: Vec<Scalar>,
}

impl Method for Fettis {
    fn describe(&self) -> Description {
        Description::worded("fettis", message!("fettis-title"), message!("fettis-summary"))
            .credited(message!("fettis-source"))
            .flag("short", "find only the diagonals and one column of the last matrices, as the paper does")
            .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        work.explain(message!("fettis-start"));
        let mut recurrence = Recurrence { a: vec![a.clone()], b: vec![Scalar::ONE] };
        let short = task.flag("short") && n >= short::SMALLEST_ORDER;
        if short {
            recurrence.run_short(work);
        } else {
            if task.flag("short") {
                work.say_message(message!("fettis-not-short"));
            }
            recurrence.run(work);
        }
        work.explain(message!("fettis-signs"));
        work.show([general_polynomial("⟦var⟧", "b", n, true).equals().count(0)]);
        let polynomial =
            Polynomial::from_highest(recurrence.b.iter().enumerate().map(|(k, b)| b.alternated(k)));
        let mut findings = task.conclude(work, polynomial)?;
        for side in task.facts.sides() {
            work.heading_message(eigenvectors::heading(side));
            if short {
                recurrence.show_last_lines(work, side);
            }
            recurrence.eigenvectors(task, work, &mut findings, side)?;
        }
        Ok(findings)
    }
}

impl Recurrence {
    fn run(&mut self, work: &mut Recorder) {
        let n = self.a[0].rows();
        let products = self.full_steps(work, n);
        let last = self.next_matrix(&products[n - 1]);
        work.show([Formula::defining(definition(n)).matrix(&last)]);
        work.check_message(
            message!("fettis-check-last", matrix = symbol!["A_{", n, "} = 0"]),
            last.is_zero(),
        );
    }

    /// Shows A₀ … A_(count−1), each beside its product with A₀, and b₁ … b_count. Returns the products.
    fn full_steps(&mut self, work: &mut Recorder, count: usize) -> Vec<Matrix> {
        let (mut products, mut sums_agree) = (Vec::<Matrix>::with_capacity(count), true);
        for k in 0..count {
            if let Some(previous) = products.last() {
                self.a.push(self.next_matrix(previous));
                work.explain(message!(
                    "fettis-step",
                    coefficient = symbol!["b_{", k, "}"],
                    matrix = symbol!["A_{", k, "}"]
                ));
            }
            let product = &self.a[0] * &self.a[k];
            let (own_sums, product_sums) = (self.a[k].row_sums(), product.row_sums());
            sums_agree &= tally::uncounted(|| self.a[0].apply(&own_sums)) == product_sums;
            work.show([
                Formula::defining(definition(k)).matrix(Figure::with_check_column(&self.a[k], own_sums)),
                Formula::defining(product_name(k)).matrix(Figure::with_check_column(&product, product_sums)),
            ]);
            self.next_coefficient(work, &self.a[k].diagonal());
            products.push(product);
        }
        work.check_message(message!("fettis-check-sums"), sums_agree);
        products
    }

    /// bₖA₀ − A₀Aₖ₋₁, for the latest bₖ.
    fn next_matrix(&self, product: &Matrix) -> Matrix {
        self.a[0].scaled_less(&self.b[self.b.len() - 1], product)
    }

    fn next_coefficient(&mut self, work: &mut Recorder, diagonal: &[Scalar]) {
        let k = self.b.len();
        let b = diagonal.iter().sum::<Scalar>() / Scalar::count(k);
        work.show([trace_line(
            symbol!["b_{", k, "}"],
            false,
            symbol![r"\operatorname{Tr} A_{", k - 1, "}"],
            diagonal,
            k,
            &b,
        )]);
        self.b.push(b);
    }

    /// Column j (for the left side, row j) of A₀ … Aₙ₋₁. Where a matrix is not known in full, the recurrence gives it.
    fn lines(&self, side: Side, j: usize) -> Vec<Vec<Scalar>> {
        let line = |matrix: &Matrix| {
            if side == Side::Left { matrix.row(j).cloned().collect() } else { matrix.column(j).to_vec() }
        };
        let mut lines: Vec<Vec<Scalar>> = self.a.iter().map(line).collect();
        for k in lines.len()..self.a[0].rows() {
            let product = if side == Side::Left {
                self.a[0].transpose().apply(&lines[k - 1])
            } else {
                self.a[0].apply(&lines[k - 1])
            };
            lines.push(
                lines[0].iter().zip(product).map(|(first, product)| first * &self.b[k] - product).collect(),
            );
        }
        lines
    }

    fn eigenvectors(
        &self,
        task: &Task,
        work: &mut Recorder,
        findings: &mut Findings,
        side: Side,
    ) -> Result<(), MethodError> {
        let n = task.order();
        let usual = Adjugate::new(n, |j| {
            if self.a.len() == n && side == Side::Right {
                return Matrix::from_fn(n, n, |i, k| self.a[k][(i, j)].alternated(k));
            }
            let lines = self.lines(side, j);
            Matrix::from_fn(n, n, |i, k| lines[k][i].alternated(k))
        });
        let at_zero = Adjugate::new(n, |j| {
            let lines = self.lines(side, j);
            Matrix::from_fn(n, n, |i, k| {
                let diagonal = if i == j { &self.b[k] } else { &Scalar::ZERO };
                if k == 0 { diagonal.clone() } else { (diagonal - &lines[k - 1][i]).alternated(k) }
            })
        });
        let [usual, at_zero] = [usual, at_zero].map(|adjugate| Tables::new(adjugate, side, true));
        let is_zero = |factor: &Factor| factor.polynomial().coefficient(0).is_zero();
        let route = |factor: &Factor| if is_zero(factor) { &at_zero } else { &usual };

        work.explain(match side {
            Side::Right => message!("fettis-columns"),
            Side::Left => message!("fettis-rows"),
        });
        work.show([named_polynomial("⟦var⟧", n - 1, true, |k| symbol!["A_{", k, "}"])]);
        usual.introduce(work);
        findings.vectors.extend(eigenvectors::each(
            task.facts,
            work,
            side,
            |factor| route(factor).adjugate.plan(factor),
            |work, case, picks| {
                if is_zero(case.factor()) {
                    work.say_message(message!("fettis-at-zero"));
                }
                route(case.factor()).show(work, case, picks);
            },
        )?);
        Ok(())
    }
}

fn product_name(k: usize) -> Snippet {
    if k == 0 { "A_0^2".into() } else { symbol!["A_0 A_{", k, "}"] }
}

fn definition(k: usize) -> Snippet {
    if k == 0 { "A_0".into() } else { symbol!["A_{", k, "} = b_{", k, "} A_0 - ", product_name(k - 1)] }
}
