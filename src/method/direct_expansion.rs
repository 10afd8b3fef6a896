//! Direct expansion: det(λI − A) = λⁿ − σ₁λⁿ⁻¹ + σ₂λⁿ⁻² − …, where σₖ is the sum of
//! the principal minors of order k. There are 2ⁿ − 1 of them in all.

use super::{Description, EntryKind, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::reduction::determinant;
use crate::working::symbols::general_polynomial;

pub(super) struct DirectExpansion;

impl Method for DirectExpansion {
    fn describe(&self) -> Description {
        Description::worded(
            "direct-expansion",
            message!("direct-expansion-title"),
            message!("direct-expansion-summary"),
        )
        .credited(message!("source-malek"))
        .order_limit(12)
        .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        work.explain(message!("direct-start"));
        let mut sigma = vec![Scalar::ONE, a.trace()];
        work.show([Formula::defining(r"\sigma_1").sum_and_total(&a.diagonal(), &sigma[1])]);
        let mut choices: Vec<Vec<usize>> = (0..n).map(|i| vec![i]).collect();
        let mut counts = vec![Scalar::count(n)];
        for k in 2..=n {
            let extend = |kept: &Vec<usize>| {
                (kept[k - 2] + 1..n).map(|next| [&kept[..], &[next]].concat()).collect::<Vec<_>>()
            };
            choices = choices.iter().flat_map(extend).collect();
            let minors: Vec<Matrix> = choices.iter().map(|kept| a.submatrix(kept, kept)).collect();
            let values: Vec<Scalar> = minors.iter().map(Matrix::determinant).collect();
            sigma.push(values.iter().sum());
            counts.push(Scalar::count(minors.len()));
            work.say_message(message!("direct-minors", count = minors.len(), order = k));
            if task.facts.is_small() {
                if matches!(k, 3 | 4) {
                    work.explain(if k == 3 {
                        message!("determinants-of-three")
                    } else {
                        message!("determinants-by-clearing")
                    });
                }
                minors.iter().for_each(|minor| {
                    determinant::show(work, task.facts.presentation.style, Formula::empty(), minor)
                });
                work.show([Formula::defining(format!(r"\sigma_{{{k}}}")).sum_and_total(&values, &sigma[k])]);
                continue;
            }
            let line = minors
                .iter()
                .enumerate()
                .fold(Formula::defining(format!(r"\sigma_{{{k}}}")), |line, (i, minor)| {
                    line.sign(i, false).matrix(Figure::from(minor).determinant())
                });
            work.show([line.equals().sum_and_total(&values, &sigma[k])]);
        }
        work.say_message(message!("direct-count"));
        let total = Scalar::count((1 << n) - 1);
        work.show([Formula::defining(format!("2^{{{n}}} - 1")).sum_and_total(&counts, &total)]);
        work.explain(message!("direct-signs"));
        work.show([Formula::defining(r"K_⟦A⟧(⟦var⟧) = \det(⟦var⟧ I - ⟦A⟧)").then(general_polynomial(
            "⟦var⟧",
            r"\sigma",
            n,
            true,
        ))]);
        task.conclude(
            work,
            Polynomial::from_highest(sigma.iter().enumerate().map(|(k, sum)| sum.alternated(k))),
        )
    }
}
