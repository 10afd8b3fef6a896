//! Danilevsky's method: Aₖ = UₖAₖ₊₁Vₖ for k = n − 1, …, 1, where Uₖ is the identity with row k replaced
//! by row k + 1 of the matrix so far, and Vₖ = Uₖ⁻¹. The result is the Frobenius form F[A].
//!
//! A zero pivot is exchanged away by a permutation J, or else the matrix splits into blocks.
//! If v is an eigenvector of F[A], then w = Vₙ₋₁…V₁v, with every J in its place, is one of A.

use super::{Description, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::companion::Recurrence;
use crate::algebra::similarity::{self, Action, Reduced, Similarity, Sweep};
use crate::record::{Figure, Formula, Recorder};
use crate::working::companion;
use crate::working::{MALEK, eigenvectors};

pub(super) struct Danilevsky;

impl Method for Danilevsky {
    fn describe(&self) -> Description {
        Description::new(
            "danilevsky",
            "Danilevsky’s method",
            "Similarity transformations turn the rows, from the last upwards, into those of the Frobenius form, whose \
             first row holds the coefficients. It needs only about $n^3$ operations, but its fractions grow quickly.",
        )
        .source(MALEK)
        .order_limit(32)
        .swelling()
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        work.say(
            "Similar matrices have the same polynomial. Working from the last row upwards, make each row a unit vector with \
             its 1 just left of the diagonal; the entry now in that place is the pivot. $U_k$ is the identity with row $k$ replaced \
             by the pivot’s row, and $V_k$ is its inverse: the same row negated, with 1 in the pivot’s place, all divided by the pivot.",
        );
        let reduced = similarity::reduce(task.matrix(), Sweep { by_columns: false, forwards: false });
        let factors = show_stages(work, &reduced);
        work.say(match reduced.starts.len() {
            1 => "This is the Frobenius form. Its first row holds the coefficients, with their signs changed.",
            _ => "Each diagonal block is in Frobenius form, and its first row holds the coefficients of its polynomial, with their signs changed. Multiply these together.",
        });
        work.show([Formula::defining("F[A]").matrix(Figure::from(&reduced.form).blocks(&reduced.starts))]);
        let polynomial = companion::multiply_blocks(work, &reduced.block_polynomials());
        let mut findings = task.conclude(work, polynomial)?;

        if task.wants(Find::Eigenvectors) {
            work.heading("Eigenvectors");
            work.say("If $v$ is an eigenvector of $F[A]$, then $w = V v$ is one of $A$, where $V$ is the product of all the right-hand factors in their order.");
            let v = reduced.right_product();
            let product = if factors.is_empty() { "I".to_owned() } else { factors.join(" ") };
            work.show([Formula::defining(format!("V = {product}")).matrix(&v)]);
            work.check("$A V = V F[A]$.", task.matrix() * &v == &v * &reduced.form);
            work.say(r"Now solve $F[A] v = \lambda v$ from the last row upwards.");
            let recurrence = Recurrence::new(&reduced.form, true);
            recurrence.introduce(work, "v");
            let plan = |factor: &_| recurrence.plan(factor, &v);
            findings.vectors =
                eigenvectors::each(task.facts, work, Side::Right, plan, |work, case, solutions| {
                    recurrence.show(work, case, solutions, "w = V");
                })?;
        }
        Ok(findings)
    }
}

/// Returns the names of the right-hand factors.
fn show_stages(work: &mut Recorder, reduced: &Reduced) -> Vec<String> {
    let (mut current, mut factors) = ("A".to_owned(), Vec::new());
    for stage in &reduced.stages {
        // The pivot stands in row k + 1 and column k, counted from 1.
        let (row, k) = (stage.pivot.0 + 1, stage.pivot.0);
        let (left, right, next, step) = match &stage.action {
            Action::Split(start, matrix) => {
                work.say(format!(
                    "Row {row} is zero to the left of the diagonal, so no exchange can give a pivot. The matrix splits into blocks. \
                     The lower one is finished; go on with the upper one."
                ));
                work.show(
                    [Formula::defining(current.clone()).matrix(Figure::from(matrix).blocks(&[*start]))],
                );
                continue;
            }
            Action::Exchange(i, j, step) => {
                let (i, j) = (i + 1, j + 1);
                work.say(format!(
                    "The pivot in row {row} is zero, but the entry in column {i} is not. Exchange columns {i} and {j}, and rows {i} and {j}, by a permutation $J_{{{k}}}$."
                ));
                (format!("J_{{{k}}}"), format!("J_{{{k}}}"), format!("B_{{{k}}}"), step)
            }
            Action::Eliminate(step) => {
                work.say(format!("Reduce row {row}, with the marked pivot in column {k}."));
                (format!("U_{{{k}}}"), format!("V_{{{k}}}"), format!("A_{{{k}}}"), step)
            }
        };
        let Similarity { left: u, before, right: v, after } = step;
        let before = Figure::from(before).pivot(stage.pivot.0, stage.pivot.1);
        work.show([Formula::defining(format!("{next} = {left} {current} {right}"))
            .matrix(u)
            .matrix(before)
            .matrix(v)
            .equals()
            .matrix(after)]);
        factors.push(right);
        current = next;
    }
    factors
}
