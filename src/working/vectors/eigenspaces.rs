//! A basis of each eigenspace, when no particular route is asked for.

use super::adjugate::Tables;
use super::{eigenvectors, row_reduction};
use crate::algebra::adjugate::Adjugate;
use crate::algebra::{Matrix, Vector};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::working::error::MethodError;
use crate::working::facts::{Facts, Side};
use crate::working::findings::Findings;

/// One for each factor: those of the first method that has them, or else new ones, with working.
pub(crate) fn bases(
    facts: &Facts,
    findings: &[&Findings],
    work: &mut Recorder,
    side: Side,
) -> Result<Vec<Vec<Vector>>, MethodError> {
    found(facts, findings, side).map_or_else(|| derived(facts, work, side), Ok)
}

pub(crate) fn found(facts: &Facts, findings: &[&Findings], side: Side) -> Option<Vec<Vec<Vector>>> {
    if let Some(given) = facts.given_bases().filter(|_| side == Side::Right) {
        return Some(given);
    }
    let found = findings.iter().find(|found| found.vectors_of(0, side).next().is_some())?;
    Some(
        (0..facts.spectrum.factors.len())
            .map(|factor| found.vectors_of(factor, side).cloned().collect())
            .collect(),
    )
}

/// By row reduction where a student would do that, and else from the adjugate, which needs no division in Q(λ).
fn derived(facts: &Facts, work: &mut Recorder, side: Side) -> Result<Vec<Vec<Vector>>, MethodError> {
    let (matrix, factors) = (facts.facing(side), &facts.spectrum.factors);
    let matrix_name = if side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" };
    let is_unseen = !facts.spectrum.complex.is_empty() && !facts.uses_some_eigenspace();
    let mut unseen = Recorder::new();
    let work = if is_unseen { &mut unseen } else { work };
    let found = if facts.is_small() && factors.iter().all(|factor| factor.field.degree() <= 2) {
        row_reduction::as_needed(facts, work, side)
    } else {
        work.heading_message(eigenvectors::heading(side));
        if side == Side::Left {
            work.explain(message!("left-by-transpose"));
        }
        work.say_message(message!("adjugate-from-polynomial", matrix = matrix_name));
        if facts.is_small() {
            let n = matrix.rows();
            let next = |b: &mut Matrix, k: usize| {
                *b = (&*matrix * b).shifted(&facts.polynomial.coefficient(n - k));
                Some(Formula::defining(format!("B_{{{k}}}")).matrix(&*b))
            };
            work.show((1..n).scan(Matrix::identity(n), next));
        }
        let tables = Tables::new(Adjugate::from_polynomial(&matrix, &facts.polynomial), Side::Right, false);
        tables.introduce(work);
        eigenvectors::each(
            facts,
            work,
            side,
            |factor| tables.adjugate.plan(factor),
            |work, case, picks| tables.show(work, case, picks),
        )
    };
    let mut bases = vec![Vec::new(); factors.len()];
    found?.into_iter().for_each(|found| bases[found.factor].push(found.vector));
    Ok(bases)
}
