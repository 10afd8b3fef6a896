//! Leverrier's algorithm: sₖ = tr Aᵏ, and pₖ = −(sₖ + p₁sₖ₋₁ + … + pₖ₋₁s₁)/k by Newton's identities.
//!
//! By the Cayley–Hamilton theorem, A⁻¹ = −(Aⁿ⁻¹ + p₁Aⁿ⁻² + … + pₙ₋₁I)/pₙ.

use super::{Description, Find, Findings, Method, MethodError, Task};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::record::{Formula, Recorder};
use crate::working::power_sums::{self, Letters};
use crate::working::{MALEK, general_polynomial, inverse, power};

pub(super) struct Leverrier;

const LETTERS: Letters = Letters { sum: "s", coefficient: "p", alternating: false };

impl Method for Leverrier {
    fn describe(&self) -> Description {
        Description::new(
            "leverrier",
            "Leverrier’s method",
            "The trace of $A^k$ is the sum of the $k$-th powers of the eigenvalues, and Newton’s identities turn \
             these sums into the coefficients. The same powers give the inverse by the Cayley–Hamilton theorem.",
        )
        .source(MALEK)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        work.say("The trace $s_k$ of $A^k$ is the sum of the $k$-th powers of the eigenvalues. Multiply out the powers.");
        let (powers, sums) = power_sums::powers(work, a, a, &LETTERS);
        work.say("Newton’s identities give each coefficient from the traces and the coefficients before it.");
        let p = power_sums::newton(work, &sums, &LETTERS);
        work.say("These are the coefficients of the characteristic polynomial.");
        work.show([Formula::defining(r"K_A(\lambda)").then(general_polynomial(r"\lambda", "p", n, false))]);
        let mut findings = task.conclude(work, Polynomial::from_highest(p.clone()))?;
        if task.wants(Find::Inverse) && !p[n].is_zero() {
            findings.inverse = Some(cayley_hamilton(task, work, &powers, &p));
        }
        Ok(findings)
    }
}

fn cayley_hamilton(task: &Task, work: &mut Recorder, powers: &[Matrix], p: &[Scalar]) -> Matrix {
    let n = task.order();
    work.heading("Inverse");
    work.say(format!(
        "By the Cayley–Hamilton theorem $K_A(A) = 0$. Move $p_{{{n}}} I$ to the other side, take out a factor $A$, and divide by $-p_{{{n}}}$."
    ));
    let identity = Matrix::identity(n);
    // From the highest power down, as the coefficients are.
    let matrices: Vec<&Matrix> = powers[..n - 1].iter().rev().chain([&identity]).collect();
    let sum = (1..n).fold(matrices[0].clone(), |sum, k| &sum + &matrices[k].scaled(&p[k]));
    let name = |k: usize| Formula::new(if k + 1 == n { "I".to_owned() } else { power("A", n - 1 - k) });
    let bracket = Formula::empty().combination((0..n).map(|k| ((&p[k]).into(), name(k))));
    let written_out = (0..n).map(|k| ((&p[k]).into(), Formula::empty().matrix(matrices[k])));
    if n > 1 {
        work.show([bracket.clone().equals().combination(written_out).equals().matrix(&sum)]);
    }
    let result = sum.scaled(&-p[n].reciprocal());
    let start =
        Formula::defining("A^{-1}").minus().symbol(format!(r"\frac{{1}}{{p_{{{n}}}}}")).group(bracket);
    inverse::state(task.facts, work, start.equals(), &result);
    result
}
