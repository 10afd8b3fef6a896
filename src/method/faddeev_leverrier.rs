//! The method of Souriau, Faddeev and Frame: A₁ = A, qₖ = −tr(Aₖ)/k, Bₖ = Aₖ + qₖI, Aₖ₊₁ = A·Bₖ.
//!
//! Then Bₙ = 0, the polynomial is λⁿ + q₁λⁿ⁻¹ + … + qₙ, A⁻¹ = −Bₙ₋₁/qₙ,
//! and adj(λI − A) = λⁿ⁻¹I + λⁿ⁻²B₁ + … + Bₙ₋₁.

use super::{Description, Find, Findings, Method, MethodError, Side, Task};
use crate::algebra::adjugate::Adjugate;
use crate::algebra::souriau;
use crate::record::{Formula, Recorder};
use crate::working::adjugate::Tables;
use crate::working::{MALEK, eigenvectors, general_polynomial, inverse, named_polynomial, trace_line};

pub(super) struct FaddeevLeverrier;

impl Method for FaddeevLeverrier {
    fn describe(&self) -> Description {
        Description::new(
            "faddeev-leverrier",
            "The Faddeev–Leverrier method",
            "Each step takes one matrix product and one trace, and gives one coefficient. The matrices on the way \
             are the coefficients of the adjugate of $\\lambda I - A$, so they also give the inverse and the eigenvectors.",
        )
        .alias("souriau")
        .alias("frame")
        .source(MALEK)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let n = task.order();
        work.say(
            "Start from $A_1 = A$. The trace of $A_k$ gives the coefficient $q_k = -\\frac{1}{k} \\operatorname{tr} A_k$. \
             Add it to the diagonal to get $B_k = A_k + q_k I$, and multiply by $A$ for the next matrix, $A_{k+1} = A B_k$.",
        );
        let recurrence = souriau::run(task.matrix(), |k, a_k, q, b| {
            if k > 1 {
                work.say(format!(
                    "Multiply $B_{{{}}}$ by $A$, take the trace, and add $q_{{{k}}}$ to the diagonal.",
                    k - 1
                ));
            }
            let name = if k == 1 { "A_1".to_owned() } else { format!("A_{{{k}}} = A B_{{{}}}", k - 1) };
            work.show([
                Formula::defining(name).matrix(a_k),
                Formula::defining(format!("q_{{{k}}}")).value(q),
                Formula::defining(format!("B_{{{k}}}")).matrix(b),
            ]);
            work.show([trace_line(
                format!("q_{{{k}}}"),
                true,
                format!(r"\operatorname{{tr}} A_{{{k}}}"),
                &a_k.diagonal(),
                k,
                q,
            )]);
        });
        work.check(
            format!("$B_{{{n}}} = 0$, as the Cayley–Hamilton theorem requires."),
            recurrence.last.is_zero(),
        );
        work.say("The $q_k$ are the coefficients of the characteristic polynomial.");
        work.show([Formula::defining(r"K_A(\lambda)").then(general_polynomial(r"\lambda", "q", n, false))]);
        let q_n = recurrence.polynomial.coefficient(0);
        let mut findings = task.conclude(work, recurrence.polynomial)?;
        let b = |k: usize| if k == 0 { "I".to_owned() } else { format!("B_{{{k}}}") };

        if task.wants(Find::Inverse) && !q_n.is_zero() {
            work.heading("Inverse");
            work.say(format!(
                "Since $B_{{{n}}} = A {} + q_{{{n}}} I$ is zero and $q_{{{n}}}$ is not,",
                b(n - 1)
            ));
            let result = recurrence.adjugate[n - 1].scaled(&-q_n.reciprocal());
            let start =
                Formula::defining("A^{-1}").minus().symbol(format!(r"\frac{{1}}{{q_{{{n}}}}} {}", b(n - 1)));
            inverse::state(task.facts, work, start.equals(), &result);
            findings.inverse = Some(result);
        }

        for side in task.facts.sides() {
            work.heading(eigenvectors::heading(side));
            work.say(match side {
                Side::Right => r"The $B_k$ make up the adjugate. At an eigenvalue $(\lambda I - A) \operatorname{adj}(\lambda I - A) = 0$, so any column that is not zero is an eigenvector.".to_owned(),
                Side::Left => format!("At an eigenvalue, any row of the adjugate that is not zero is a left eigenvector. {}", eigenvectors::AS_COLUMNS),
            });
            work.show([Formula::defining(r"\operatorname{adj}(\lambda I - A)").then(named_polynomial(
                r"\lambda",
                n - 1,
                false,
                b,
            ))]);
            let tables = Tables::new(Adjugate::of(&recurrence.adjugate, side == Side::Left), side, false);
            tables.introduce(work);
            let show = |work: &mut Recorder, case: &eigenvectors::Case, picks: &Vec<_>| {
                tables.show(work, case, picks)
            };
            findings.vectors.extend(eigenvectors::each(
                task.facts,
                work,
                side,
                |factor| tables.adjugate.plan(factor),
                show,
            )?);
        }
        Ok(findings)
    }
}
