//! The inverse, by Gauss–Jordan elimination.

use super::{Answer, Goal, Known, Question, Role, Value};
use crate::algebra::Matrix;
use crate::language::message;
use crate::method::{Description, Entries, Task};
use crate::record::{Figure, Formula, Recorder};
use crate::working::reduction::inverse;
use crate::working::{Facts, MethodError};

pub(super) struct Inverse;

impl Goal for Inverse {
    fn describe(&self) -> Description {
        Description::named("inverse").takes(Entries::Parameters)
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-inverse").into()
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let found = known.findings.iter().find_map(|found| found.inverse.clone());
        let value = match found.or_else(|| gauss_jordan(task.facts, work)) {
            Some(inverse) => Value::Matrix("⟦A⟧^{-1}".into(), inverse),
            None => Value::Absent("⟦A⟧^{-1}".into(), message!("answer-singular"), message!("brief-singular")),
        };
        Ok(vec![value.under("inverse")])
    }
}

fn gauss_jordan(facts: &Facts, work: &mut Recorder) -> Option<Matrix> {
    let n = facts.matrix.rows();
    work.open(message!("inverse"));
    if facts.is_singular() {
        work.tell(message!("singular"));
        return None;
    }
    work.tell(message!("gauss-jordan"));
    let result = if facts.is_small() {
        let result = inverse::by_elimination(work, facts.style, &facts.matrix);
        work.tell(message!("right-half"));
        result
    } else {
        work.show([
            Formula::empty().matrix(Figure::from(&facts.matrix.beside(&Matrix::identity(n))).augmented_at(n))
        ]);
        work.tell(message!("right-half-unlisted"));
        facts.matrix.solve(&Matrix::identity(n))?
    };
    inverse::state(facts, work, Formula::defining("⟦A⟧^{-1}"), &result);
    Some(result)
}
