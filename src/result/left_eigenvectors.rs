//! A basis of each eigenspace of the transpose.

use super::{Answer, Goal, Known, Need, Question, Role, Value};
use crate::algebra::Matrix;
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::Recorder;
use crate::working::vectors::eigenspaces;
use crate::working::{Find, MethodError, Side};

pub(super) struct LeftEigenvectors;

impl Goal for LeftEigenvectors {
    fn describe(&self) -> Description {
        Description::named("left-eigenvectors")
    }

    fn role(&self) -> Role {
        Role::Spectral
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Included("eigenvalues")]
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::LeftEigenvectors)
    }

    fn question(&self, _: &Task) -> Question {
        Question::Noun(message!("ask-left-eigenvectors"))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let bases = eigenspaces::bases(task.facts, known.findings, work, Side::Left)?;
        Ok(vec![Value::Bases(Side::Left, bases).under("left_eigenvectors")])
    }
}
