//! Rayleigh quotient iteration: (A − μₖ₋₁I)y = xₖ₋₁, xₖ = y/‖y‖, and μₖ = xₖᵀAxₖ.

use super::{Description, Findings, Method, MethodError, Task};
use crate::algebra::Real;
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::working::iteration::vectors::Run;
use crate::working::iteration::{IN_FULL, certified, grid, less_on_diagonal, line, outlook, stepping, times};

pub(super) struct RayleighIteration;

impl Method for RayleighIteration {
    fn describe(&self) -> Description {
        Description::worded(
            "rayleigh-iteration",
            message!("rayleigh-iteration-title"),
            message!("rayleigh-iteration-summary"),
        )
        .iterative()
        .with_start()
        .order_limit(12)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (facts, stop) = (task.facts, task.stop());
        work.say_message(message!("rayleigh-iteration-rule"));
        work.explain(message!("iteration-exact"));
        task.iterated(work, |work| {
            certified(stop.accuracy(facts, task.order().pow(3), 0), work, |real, work| {
                let a = grid(real, &facts.matrix);
                let mut x: Vec<Real> = task.start().iter().map(|component| real.scalar(component)).collect();
                let mut shift = stepping::quotient(&a, &x);
                let [top, bottom] = [Real::dot(&x, &times(&a, &x)), Real::dot(&x, &x)]
                    .map(|part| Formula::empty().value(facts.shown(&part)));
                work.show([
                    line("x_0").matrix(facts.column(&x)),
                    line(r"\mu_0 = \frac{x_0^{T} ⟦A⟧ x_0}{x_0^{T} x_0}")
                        .fraction(top, bottom)
                        .equals()
                        .value(facts.shown(&shift)),
                ]);
                let eigenvalues: Vec<Real> = facts
                    .spectrum
                    .eigenvalues
                    .iter()
                    .filter(|at| at.root.is_real())
                    .map(|at| real.eigenvalue(at)[0].clone())
                    .collect();
                // A multiple of x that stays rational for as long as it is short.
                let (mut z, mut to_x) = (x.clone(), real.integer(1));
                let run = Run::new(real, &stop, |k| {
                    let (estimate, shifted) = (format!(r"\mu_{{{}}}", k - 1), less_on_diagonal(&a, &shift));
                    z = stepping::solve(real, &shifted, &z)
                        .ok_or_else(|| message!("estimate-is-eigenvalue", estimate = estimate.clone()))?;
                    if k > 1 && eigenvalues.iter().any(|value| facts.is_settled(&(value - &shift).abs())) {
                        return Err(Some(message!("settled", count = k - 1)));
                    }
                    let y: Vec<Real> = z.iter().map(|component| component * &to_x).collect();
                    if k <= IN_FULL {
                        work.heading_message(message!("step", k));
                        stepping::show_system(facts, work, k, &estimate, &shifted, [&x, &y]);
                    }
                    let pair = stepping::by_length(facts, work, k, &a, &z, &y);
                    (x, shift, to_x) = (
                        pair.vector.clone(),
                        pair.estimate.clone(),
                        &real.integer(1) / &Real::dot(&z, &z).sqrt(),
                    );
                    Ok(pair)
                });
                let mut outlook = outlook::by_estimate(facts, run.pairs.last().map(|pair| &pair.estimate));
                outlook.add_if_aimed(message!(
                    "rayleigh-iteration-speed",
                    kind = if facts.matrix.is_symmetric() { "symmetric" } else { "other" }
                ));
                run.report(facts, work, &stop, &outlook)
            })
        })
    }
}
