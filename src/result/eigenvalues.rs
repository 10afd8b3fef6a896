//! The roots of the polynomial. Their working stands under the first method that finds it.

use super::parametric::Interest;
use super::{Answer, Goal, Known, Question, Role, Value};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Recorder;
use crate::working::{Find, MethodError};

pub(super) struct Eigenvalues;

impl Goal for Eigenvalues {
    fn describe(&self) -> Description {
        Description::named("eigenvalues").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Spectral
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Eigenvalues)
    }

    fn interest(&self) -> Interest {
        Interest { eigenvalues: true, states_eigenvalues: true, takes_several: true, ..Interest::default() }
    }

    fn question(&self, task: &Task) -> Question {
        if task.facts.posed.are_all_given {
            Question::Answered
        } else {
            Question::Noun(message!("ask-eigenvalues"))
        }
    }

    fn work(&self, _: &Task, _: &Known, _: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        Ok(vec![Value::Spectrum.under("factors")])
    }
}
