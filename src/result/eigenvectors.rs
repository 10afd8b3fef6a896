//! A basis of each eigenspace.

use super::Expected;
use super::parametric::Interest;
use super::{Answer, Goal, Known, Need, Question, Role, Value};
use crate::algebra::Eigenvalue;
use crate::algebra::Matrix;
use crate::judging::{Attempt, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Recorder;
use crate::working::vectors::eigenspaces;
use crate::working::{Elements, Find, MethodError, Setting, Side};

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

    fn example(&self) -> &'static str {
        "(1, 1), (1, -1)"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        if let Some(verdict) = attempt.on_existence(!expected.task.facts.spectrum.eigenvalues.is_empty())? {
            return Ok(verdict);
        }
        let (reader, text) = (&attempt.reader, attempt.text());
        let vectors = match expected.task.facts.posed.source.setting() {
            Setting::Map { elements: Elements::Polynomials { variable }, .. } => {
                reader.eigenpolynomials(text, &expected.voice.typed_letter(variable))
            }
            Setting::Map { elements: Elements::Matrices, .. } => reader.eigenmatrices(text),
            _ => reader.vectors(text),
        }?;
        let mut claims = attempt.claims.borrow_mut();
        claims.vectors = vectors;
        Ok(expected.spectral()?.judge_vectors(&claims.vectors, &claims.eigenvalues))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let bases = eigenspaces::bases(task.facts, known.findings, work, Side::Right)?;
        Ok(vec![Value::Bases(Side::Right, bases).under("eigenvectors")])
    }
}
