//! A basis of each eigenspace.

use super::parametric::Interest;
use super::{Answer, Goal, Known, Need, Question, Role, Value};
use crate::algebra::Eigenvalue;
use crate::algebra::Matrix;
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Recorder;
use crate::working::vectors::eigenspaces;
use crate::working::{Find, MethodError, Side};

pub(super) struct Eigenvectors;

impl Goal for Eigenvectors {
    fn describe(&self) -> Description {
        Description::named("eigenvectors").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Spectral
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Included("eigenvalues")]
    }

    fn uses_eigenspace(&self, _: &Task, _: &Eigenvalue) -> bool {
        true
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Eigenvectors)
    }

    fn interest(&self) -> Interest {
        Interest {
            vectors: true,
            states_vectors: true,
            states_eigenvalues: true,
            states_cases: true,
            ..Interest::RANKS
        }
    }

    fn question(&self, _: &Task) -> Question {
        Question::Noun(message!("ask-eigenvectors"))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let bases = eigenspaces::bases(task.facts, known.findings, work, Side::Right)?;
        Ok(vec![Value::Bases(Side::Right, bases).under("eigenvectors")])
    }
}
