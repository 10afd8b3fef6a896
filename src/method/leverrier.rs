//! Leverrier's algorithm: sₖ = tr Aᵏ, and pₖ = −(sₖ + p₁sₖ₋₁ + … + pₖ₋₁s₁)/k by Newton's identities.
//!
//! By the Cayley–Hamilton theorem, A⁻¹ = −(Aⁿ⁻¹ + p₁Aⁿ⁻² + … + pₙ₋₁I)/pₙ.

use super::{Description, EntryKind, Find, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::working::polynomial::power_sums::{self, Letters};
use crate::working::reduction::inverse;
use crate::working::symbols::{general_polynomial, power};

pub(super) struct Leverrier;

const LETTERS: Letters = Letters { sum: "s", coefficient: "p", alternating: false };

impl Method for Leverrier {
    fn describe(&self) -> Description {
        Description::worded("leverrier", message!("leverrier-title"), message!("leverrier-summary"))
            .credited(message!("source-malek"))
            .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        work.explain(message!("leverrier-start"));
        let (powers, sums) = power_sums::powers(work, a, a, &LETTERS);
        work.explain(message!("leverrier-identities"));
        let p = power_sums::newton(work, &sums, &LETTERS);
        work.explain(message!("leverrier-coefficients"));
        work.show([Formula::defining(r"K_⟦A⟧(⟦var⟧) = \det(⟦var⟧ I - ⟦A⟧)").then(general_polynomial(
            "⟦var⟧",
            "p",
            n,
            false,
        ))]);
        let mut findings = task.conclude(work, Polynomial::from_highest(p.clone()))?;
        if task.wants(Find::Inverse) && !p[n].is_zero() {
            findings.inverse = Some(cayley_hamilton(task, work, &powers, &p));
        }
        Ok(findings)
    }
}

fn cayley_hamilton(task: &Task, work: &mut Recorder, powers: &[Matrix], p: &[Scalar]) -> Matrix {
    let n = task.order();
    work.heading_message(message!("inverse"));
    work.say_message(message!(
        "leverrier-inverse",
        term = format!("p_{{{n}}} I"),
        divisor = format!("-p_{{{n}}}")
    ));
    let identity = Matrix::identity(n);
    // From the highest power down, as the coefficients are.
    let matrices: Vec<&Matrix> = powers[..n - 1].iter().rev().chain([&identity]).collect();
    let sum = (1..n).fold(matrices[0].clone(), |sum, k| &sum + &matrices[k].scaled(&p[k]));
    let name = |k: usize| Formula::new(if k + 1 == n { "I".into() } else { power("⟦A⟧", n - 1 - k) });
    let bracket = Formula::empty().combination((0..n).map(|k| ((&p[k]).into(), name(k))));
    let written_out = (0..n).map(|k| ((&p[k]).into(), Formula::empty().matrix(matrices[k])));
    if n > 1 {
        work.show([bracket.clone().equals().combination(written_out).equals().matrix(&sum)]);
    }
    let result = sum.scaled(&-p[n].reciprocal());
    let start =
        Formula::defining("⟦A⟧^{-1}").minus().symbol(format!(r"\frac{{1}}{{p_{{{n}}}}}")).group(bracket);
    inverse::state(task.facts, work, start.equals(), &result);
    result
}
