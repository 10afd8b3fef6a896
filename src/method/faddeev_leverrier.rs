//! The method of Souriau, Faddeev and Frame: A₁ = A, qₖ = −tr(Aₖ)/k, Bₖ = Aₖ + qₖI, Aₖ₊₁ = A·Bₖ.
//!
//! Then Bₙ = 0, the polynomial is λⁿ + q₁λⁿ⁻¹ + … + qₙ, A⁻¹ = −Bₙ₋₁/qₙ,
//! and adj(λI − A) = λⁿ⁻¹I + λⁿ⁻²B₁ + … + Bₙ₋₁.

use super::{Description, EntryKind, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::souriau;
use crate::language::message;
use crate::record::{Formula, Recorder, symbol};
use crate::working::polynomial::recurrence;
use crate::working::reduction::inverse;
use crate::working::symbols::{general_polynomial, named_polynomial};
use crate::working::vectors::eigenvectors;

pub(super) struct FaddeevLeverrier;

impl Method for FaddeevLeverrier {
    fn describe(&self) -> Description {
        Description::worded(
            "faddeev-leverrier",
            message!("faddeev-leverrier-title"),
            message!("faddeev-leverrier-summary"),
        )
        .alias("souriau")
        .alias("frame")
        .credited(message!("source-malek"))
        .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let n = task.order();
        work.explain(message!("faddeev-start"));
        let run = souriau::run(task.matrix(), |k, a_k, q, b| {
            if k > 1 {
                work.explain(message!(
                    "faddeev-step",
                    matrix = symbol!["B_{", k - 1, "}"],
                    coefficient = symbol!["q_{", k, "}"]
                ));
            }
            let name = if k == 1 { "A_1".into() } else { symbol!["A_{", k, "} = ⟦A⟧ B_{", k - 1, "}"] };
            recurrence::show_step(
                work,
                [name, symbol!["q_{", k, "}"], symbol!["B_{", k, "}"]],
                k,
                (a_k, q, b),
            );
        });
        work.check_message(
            message!("faddeev-check-last", equation = symbol!["B_{", n, "} = 0"]),
            run.last.is_zero(),
        );
        work.explain(message!("faddeev-coefficients"));
        work.show([Formula::defining(r"K_⟦A⟧(⟦var⟧) = \det(⟦var⟧ I - ⟦A⟧)").then(general_polynomial(
            "⟦var⟧",
            "q",
            n,
            false,
        ))]);
        let q_n = run.polynomial.coefficient(0);
        let mut findings = task.conclude(work, run.polynomial)?;
        let b = |k: usize| if k == 0 { "I".into() } else { symbol!["B_{", k, "}"] };

        if task.wants(Find::Inverse) && !q_n.is_zero() {
            work.heading_message(message!("inverse"));
            work.say_message(message!(
                "faddeev-inverse",
                matrix = symbol!["B_{", n, "} = ⟦A⟧ ", b(n - 1), " + q_{", n, "} I"],
                coefficient = symbol!["q_{", n, "}"]
            ));
            let result = run.adjugate[n - 1].scaled(&-q_n.reciprocal());
            let start =
                Formula::defining("⟦A⟧^{-1}").minus().symbol(symbol![r"\frac{1}{q_{", n, "}} ", b(n - 1)]);
            inverse::state(task.facts, work, start.equals(), &result);
            findings.inverse = Some(result);
        }

        for side in task.facts.sides() {
            work.heading_message(eigenvectors::heading(side));
            work.explain(match side {
                Side::Right => message!("faddeev-columns"),
                Side::Left => message!("faddeev-rows"),
            });
            work.show([Formula::defining(r"\operatorname{adj}(⟦var⟧ I - ⟦A⟧)").then(named_polynomial(
                "⟦var⟧",
                n - 1,
                false,
                b,
            ))]);
            task.adjugate_tables(work, &mut findings, side, &run.adjugate)?;
        }
        Ok(findings)
    }
}
