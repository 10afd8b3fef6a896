//! The route of a first course: expand det(λI − A) by cofactors, factor it, and row reduce A − λI.

mod expansion;
mod factoring;

use super::{Description, Find, Findings, Method, MethodError, Side, Task};
use crate::record::Recorder;
use crate::working::{eigenvectors, row_reduction};

pub(super) struct Cofactor;

impl Method for Cofactor {
    fn describe(&self) -> Description {
        Description::new(
            "cofactor",
            "Cofactor expansion",
            "The route of a first course. Expand $\\det(\\lambda I - A)$ along the row or column with most zeros, take out rational \
             roots by synthetic division, and find each eigenspace by reducing $A - \\lambda I$ one row operation at a time.",
        )
        .order_limit(8)
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        let polynomial = expansion::expand(work, task.matrix());
        let mut findings = task.conclude_without_roots(work, polynomial)?;
        if task.wants(Find::Eigenvalues) {
            work.heading("Eigenvalues");
            factoring::show(task.facts, work);
            task.state_roots(work);
        }
        for side in task.facts.sides() {
            work.heading(eigenvectors::heading(side));
            work.say(match side {
                Side::Right => r"The eigenvectors for $\lambda$ are the non-zero solutions of $(A - \lambda I) x = 0$.",
                Side::Left => r"A left eigenvector satisfies $y^{T} A = \lambda y^{T}$, so solve $(A^{T} - \lambda I) y = 0$.",
            });
            let matrix = task.facts.facing(side);
            findings.vectors.extend(eigenvectors::each(
                task.facts,
                work,
                side,
                |factor| row_reduction::plan(&matrix, factor),
                row_reduction::show,
            )?);
        }
        Ok(findings)
    }
}
