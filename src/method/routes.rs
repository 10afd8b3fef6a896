//! The passages that a method can borrow, and the further results that it can hand in.

use super::Task;
use crate::algebra::adjugate::Adjugate;
use crate::algebra::{Matrix, Polynomial};
use crate::record::{Formula, Recorder};
use crate::working::reduction::inverse;
use crate::working::vectors::adjugate::Tables;
use crate::working::vectors::{eigenvectors, row_reduction};
use crate::working::{Findings, MethodError, Side};

impl Task<'_> {
    /// Finds the eigenvectors by synthetic division of the adjugate, with a table at each eigenvalue.
    /// `adjugate` holds the n coefficients of adj(λI − A), from the highest power down; the first is I.
    pub fn eigenvectors_from_adjugate(
        &self,
        work: &mut Recorder,
        findings: &mut Findings,
        side: Side,
        adjugate: &[Matrix],
    ) -> Result<(), MethodError> {
        let (a, n) = (self.matrix(), self.order());
        let follows = |k: usize| {
            adjugate[k] == (a * &adjugate[k - 1]).shifted(&self.facts.polynomial.coefficient(n - k))
        };
        if adjugate.len() != n || adjugate[0] != Matrix::identity(n) || !(1..n).all(follows) {
            return Err(MethodError::new("its matrices are not the coefficients of adj(λI − A)"));
        }
        self.adjugate_tables(work, findings, side, adjugate)
    }

    /// Finds the eigenvectors by reducing A − λI at each eigenvalue, with its row operations.
    pub fn eigenvectors_by_row_reduction(
        &self,
        work: &mut Recorder,
        findings: &mut Findings,
        side: Side,
    ) -> Result<(), MethodError> {
        let start = work.step_count();
        let plan = |factor: &_| row_reduction::plan(self.facts, side, factor);
        findings.vectors.extend(eigenvectors::each(self.facts, work, side, plan, row_reduction::show)?);
        findings.lent_steps.push(start..work.step_count());
        Ok(())
    }

    /// Hands in the inverse, which is shown and multiplied out as a check.
    pub fn inverse(&self, work: &mut Recorder, findings: &mut Findings, inverse: Matrix) {
        let start = work.step_count();
        inverse::state(self.facts, work, Formula::defining("⟦A⟧^{-1}"), &inverse);
        findings.lent_steps.push(start..work.step_count());
        findings.inverse = Some(inverse);
    }

    /// Hands in the minimal polynomial, for which the method has shown its own working.
    /// If the problem wants it, it is compared with one found independently.
    pub fn minimal_polynomial(&self, findings: &mut Findings, polynomial: Polynomial) {
        findings.minimal_polynomial = Some(polynomial);
    }

    /// For coefficients that are already checked.
    pub(super) fn adjugate_tables(
        &self,
        work: &mut Recorder,
        findings: &mut Findings,
        side: Side,
        adjugate: &[Matrix],
    ) -> Result<(), MethodError> {
        let start = work.step_count();
        let tables = Tables::new(Adjugate::of(adjugate, side == Side::Left), side, false);
        tables.introduce(work);
        let show =
            |work: &mut Recorder, case: &eigenvectors::Case, picks: &Vec<_>| tables.show(work, case, picks);
        findings.vectors.extend(eigenvectors::each(
            self.facts,
            work,
            side,
            |factor| tables.adjugate.plan(factor),
            show,
        )?);
        findings.lent_steps.push(start..work.step_count());
        Ok(())
    }
}
