//! What has been found so far, so that no result works anything out twice.

use super::{Answer, Value};
use crate::algebra::Eigenvalue;
use crate::algebra::{Chain, Matrix, Vector};
use crate::language::message;
use crate::method::Task;
use crate::record::Recorder;
use crate::working::Find;
use crate::working::dynamics::shortcut::Shortcut;
use crate::working::forms::basis::{Basis, Rows};
use crate::working::forms::chains;
use crate::working::forms::jordan;
use crate::working::forms::orthonormal::{self, Axis};
use crate::working::{Facts, Findings, MethodError};
use std::cell::{Cell, OnceCell};

pub(crate) struct Known<'a> {
    pub(crate) facts: &'a Facts,
    /// One for each method.
    pub(crate) findings: &'a [&'a Findings],
    pub(crate) answers: &'a [Answer],
    /// Every result that is worked, by its name.
    pub(crate) tasks: &'a [(&'static str, Task<'a>)],
    pub(crate) shared: &'a Shared,
    /// Runs the problem's methods on another matrix, and records their working.
    pub(crate) solve_aside: &'a SolveAside<'a>,
}

pub(crate) type SolveAside<'a> = dyn Fn(&mut Recorder, &Matrix) -> Result<Aside, MethodError> + 'a;

/// Another matrix, with a basis of each eigenspace.
pub(crate) struct Aside {
    pub(crate) facts: Facts,
    pub(crate) bases: Vec<Vec<Vector>>,
}

/// The first result that needs one of these shows its working.
#[derive(Default)]
pub(crate) struct Shared {
    chains: OnceCell<Vec<Vec<Chain>>>,
    /// The letter under which the form has been shown, beside P.
    form: Cell<Option<&'static str>>,
    inverse: OnceCell<Rows>,
    axes: OnceCell<Vec<Axis>>,
}

impl<'a> Known<'a> {
    pub(super) fn task_of(&self, result: &str) -> Option<&'a Task<'a>> {
        self.tasks.iter().find(|(name, _)| *name == result).map(|(_, task)| task)
    }

    /// One for each factor. The result must need the eigenvectors.
    pub(super) fn right_bases(&self) -> Result<&'a [Vec<Vector>], MethodError> {
        Value::right_bases(self.answers).ok_or_else(|| MethodError::new("it needs the eigenvectors"))
    }

    /// The eigenvectors, and chains where they are too few.
    pub(super) fn basis(&self, work: &mut Recorder) -> Result<Basis<'a>, MethodError> {
        let bases = self.right_bases()?;
        let chains = self.shared.chains.get_or_init(|| {
            let chains = jordan::chains_of(self.facts, bases, self.findings);
            chains::show(self.facts, work, bases, &chains);
            chains
        });
        Ok(Basis { facts: self.facts, chains })
    }

    /// The same, for a working that needs neither on the page.
    pub(super) fn unseen_chains(&self) -> Result<Vec<Vec<Chain>>, MethodError> {
        Ok(jordan::chains_of(self.facts, self.right_bases()?, self.findings))
    }

    /// The short way to its powers and exponential, unless P is on the page already.
    pub(super) fn shortcut(&self) -> Option<Shortcut> {
        Shortcut::of(self.facts).filter(|_| self.shared.form.get().is_none())
    }

    /// The basis, with P and the form of this letter on the page.
    pub(super) fn stated_basis(
        &self,
        work: &mut Recorder,
        form: &'static str,
    ) -> Result<Basis<'a>, MethodError> {
        let is_new = self.shared.form.get().is_none();
        let basis = self.basis_for_answer(work, form)?;
        if is_new {
            work.say_message(message!("take"));
            work.show(jordan::matrices(self.facts, form, basis.chains));
        }
        Ok(basis)
    }

    /// The same for a result whose answer shows the two.
    pub(super) fn basis_for_answer(
        &self,
        work: &mut Recorder,
        form: &'static str,
    ) -> Result<Basis<'a>, MethodError> {
        let basis = self.basis(work)?;
        match self.shared.form.get() {
            Some(earlier) if earlier == form => work.explain(message!("basis-from-above", form)),
            Some(earlier) => work.say_message(message!("form-is-diagonal", form, earlier)),
            None => {
                work.explain(match jordan::first_defective(self.facts) {
                    Some(_) => message!("chains-into-columns"),
                    None => message!("diagonalizable", numbers = jordan::numbers(self.facts), form),
                });
                work.check_silently(
                    message!("check-similar", form),
                    jordan::are_chains(self.facts, basis.chains),
                );
                self.shared.form.set(Some(form));
            }
        }
        Ok(basis)
    }

    /// Whether the page has the eigenvectors for this eigenvalue.
    pub(super) fn has_shown(&self, at: &Eigenvalue) -> bool {
        self.facts.wants(Find::Eigenvectors) && self.facts.uses_eigenspace(at)
    }

    /// The orthonormal eigenvectors of a symmetric matrix.
    pub(super) fn axes(&self, work: &mut Recorder) -> Result<&'a [Axis], MethodError> {
        if self.shared.axes.get().is_some() {
            work.explain(message!("axes-from-above"));
        }
        let bases = self.right_bases()?;
        Ok(self.shared.axes.get_or_init(|| orthonormal::axes(work, self.facts, bases, "q")))
    }

    /// P⁻¹, once P is on the page.
    pub(super) fn inverse(&self, work: &mut Recorder, basis: Basis) -> &'a Rows {
        self.shared.inverse.get_or_init(|| basis.invert(work))
    }
}
