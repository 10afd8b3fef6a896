//! Horst's method: Sₚ = tr Aᵖ, and Sₚ − c₁Sₚ₋₁ + c₂Sₚ₋₂ − … + (−1)ᵖp·cₚ = 0.
//!
//! The cₚ are the sums of principal minors: det(A − xI) = (−1)ⁿ(xⁿ − c₁xⁿ⁻¹ + c₂xⁿ⁻² − …).
//! The paper prints the identity with plus signs throughout, which does not fit these cₚ.

use super::{Description, EntryKind, Findings, Method, MethodError, Task};
use crate::algebra::{Polynomial, Scalar};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::working::polynomial::power_sums::{self, Letters};
use crate::working::symbols::general_polynomial;

pub(super) struct Horst;

const LETTERS: Letters = Letters { sum: "S", coefficient: "c", alternating: true };

impl Method for Horst {
    fn describe(&self) -> Description {
        Description::worded("horst", message!("horst-title"), message!("horst-summary"))
            .credited(message!("horst-source"))
            .takes(EntryKind::Parameters)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let (a, n) = (task.matrix(), task.order());
        let transpose = a.transpose();
        let multiplier = if transpose == *a {
            work.say_message(message!("horst-symmetric"));
            &transpose
        } else {
            work.say_message(message!("horst-not-symmetric"));
            a
        };
        let (_, sums) = power_sums::powers(work, a, multiplier, &LETTERS);
        work.explain(message!("horst-identities"));
        let c = power_sums::newton(work, &sums, &LETTERS);
        let polynomial = Polynomial::from_highest(c.iter().enumerate().map(|(p, c)| c.alternated(p)));
        work.say_message(message!("horst-sign"));
        work.show([Formula::defining(r"\det(⟦A⟧ - x I)")
            .symbol(format!("(-1)^{{{n}}}"))
            .group(general_polynomial("x", "c", n, true))
            .equals()
            .polynomial_in("x", &polynomial.scaled(&Scalar::ONE.alternated(n)))]);
        task.conclude(work, polynomial)
    }
}
