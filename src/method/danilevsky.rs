//! Danilevsky's method: Aₖ = UₖAₖ₊₁Vₖ for k = n − 1, …, 1, where Uₖ is the identity with row k replaced
//! by row k + 1 of the matrix so far, and Vₖ = Uₖ⁻¹. The result is the Frobenius form F[A].
//!
//! A zero pivot is exchanged away by a permutation J, or else the matrix splits into blocks.
//! If v is an eigenvector of F[A], then w = Vₙ₋₁…V₁v, with every J in its place, is one of A.

use super::{Description, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::companion::Recurrence;
use crate::algebra::similarity::{self, Action, Reduced, Similarity, Sweep};
use crate::algebra::tally;
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::polynomial::companion;
use crate::working::symbols::partial_products;
use crate::working::vectors::eigenvectors;

pub(super) struct Danilevsky;

impl Method for Danilevsky {
    fn describe(&self) -> Description {
        Description::worded("danilevsky", message!("danilevsky-title"), message!("danilevsky-summary"))
            .credited(message!("source-malek"))
            .order_limit(32)
            .swelling()
            .takes_radicals()
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        work.explain(message!("danilevsky-start"));
        let reduced = similarity::reduce(task.matrix(), Sweep { by_columns: false, forwards: false });
        let factors = show_stages(work, &reduced, task.facts.is_small());
        work.explain(match reduced.starts.len() {
            1 => message!("danilevsky-form"),
            _ => message!("danilevsky-blocks"),
        });
        work.show([Formula::defining("F[⟦A⟧]").matrix(Figure::from(&reduced.form).blocks(&reduced.starts))]);
        let blocks = reduced.block_polynomials();
        companion::multiply_blocks(work, &blocks);
        let mut findings = task.conclude_from(work, &blocks)?;

        if task.wants(Find::Eigenvectors) {
            work.heading_message(message!("eigenvectors"));
            work.say_message(message!("danilevsky-vectors"));
            let v = reduced.right_product();
            let product = if factors.is_empty() { "I".to_owned() } else { factors.join(" ") };
            if task.facts.is_small() {
                partial_products(work, factors.iter().zip(reduced.similarities().map(|step| &step.right)));
            }
            work.show([Formula::defining(format!("V = {product}")).matrix(&v)]);
            work.check_silently(message!("danilevsky-check"), task.matrix() * &v == &v * &reduced.form);
            work.say_message(message!("danilevsky-solve"));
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
fn show_stages(work: &mut Recorder, reduced: &Reduced, in_full: bool) -> Vec<String> {
    let (mut current, mut factors) = ("⟦A⟧".to_owned(), Vec::new());
    for stage in &reduced.stages {
        // The pivot stands in row k + 1 and column k, counted from 1.
        let (row, k) = (stage.pivot.0 + 1, stage.pivot.0);
        let (left, right, next, step) = match &stage.action {
            Action::Split(start, matrix) => {
                work.say_message(message!("danilevsky-split", row));
                work.show(
                    [Formula::defining(current.clone()).matrix(Figure::from(matrix).blocks(&[*start]))],
                );
                continue;
            }
            Action::Exchange(i, j, step) => {
                let (i, j) = (i + 1, j + 1);
                work.say_message(message!(
                    "danilevsky-exchange",
                    row,
                    i,
                    j,
                    permutation = format!("J_{{{k}}}")
                ));
                (format!("J_{{{k}}}"), format!("J_{{{k}}}"), format!("B_{{{k}}}"), step)
            }
            Action::Eliminate(step) => {
                work.say_message(message!("danilevsky-reduce", row, k));
                (format!("U_{{{k}}}"), format!("V_{{{k}}}"), format!("A_{{{k}}}"), step)
            }
        };
        let Similarity { left: u, before, right: v, after } = step;
        let marked = Figure::from(before).pivot(stage.pivot.0, stage.pivot.1);
        let mut line = Formula::defining(format!("{next} = {left} {current} {right}"))
            .matrix(u)
            .matrix(marked)
            .matrix(v);
        if in_full && matches!(stage.action, Action::Eliminate(_)) {
            line = line.equals().matrix(u).matrix(&tally::uncounted(|| before * v));
        }
        work.show([line.equals().matrix(after)]);
        factors.push(right);
        current = next;
    }
    factors
}
