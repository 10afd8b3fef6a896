//! Horst's method: Sₚ = tr Aᵖ, and Sₚ − c₁Sₚ₋₁ + c₂Sₚ₋₂ − … + (−1)ᵖp·cₚ = 0.
//!
//! The cₚ are the sums of principal minors: det(A − xI) = (−1)ⁿ(xⁿ − c₁xⁿ⁻¹ + c₂xⁿ⁻² − …).
//! The paper prints the identity with plus signs throughout, which does not fit these cₚ.

use super::{Description, Findings, Method, MethodError, Task};
use crate::algebra::{Polynomial, Scalar};
use crate::record::{Formula, Recorder};
use crate::working::general_polynomial;
use crate::working::power_sums::{self, Letters};

pub(super) struct Horst;

const LETTERS: Letters = Letters { sum: "S", coefficient: "c", alternating: true };

impl Method for Horst {
    fn describe(&self) -> Description {
        Description::new(
            "horst",
            "Horst’s method",
            "The traces $S_p$ of the powers of $A$ give the sums $c_p$ of its principal minors by Newton’s \
             identities, with no minor evaluated. A symmetric matrix is multiplied column by column.",
        )
        .source("Paul Horst, *A Method for Determining the Coefficients of a Characteristic Equation*")
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        let transpose = a.transpose();
        let multiplier = if transpose == *a {
            work.say(
                "The trace $S_p$ of $A^p$ is the sum of the $p$-th powers of the roots. As $A$ is symmetric, multiply column \
                 by column: entry $(i, j)$ of $A^{p+1}$ is column $i$ of $A$ times column $j$ of $A^p$.",
            );
            &transpose
        } else {
            work.say(
                "The trace $S_p$ of $A^p$ is the sum of the $p$-th powers of the roots. As $A$ is not symmetric, \
                 multiplying column by column would not give its powers, so multiply row by column.",
            );
            a
        };
        let (_, sums) = power_sums::powers(work, a, multiplier, &LETTERS);
        work.say(r"Solve Newton’s identity $S_p - c_1 S_{p-1} + c_2 S_{p-2} - \cdots + (-1)^p p c_p = 0$ for each $c_p$ in turn.");
        let c = power_sums::newton(work, &sums, &LETTERS);
        let polynomial = Polynomial::from_highest(c.iter().enumerate().map(|(p, c)| c.alternated(p)));
        work.say(r"Horst writes the determinant with $x$ subtracted from the diagonal, which multiplies $\det(x I - A)$ by $(-1)^n$.");
        work.show([Formula::defining(r"\det(A - x I)")
            .symbol(format!("(-1)^{{{n}}}"))
            .group(general_polynomial("x", "c", n, true))
            .equals()
            .polynomial_in("x", &polynomial.scaled(&Scalar::ONE.alternated(n)))]);
        task.conclude(work, polynomial)
    }
}
