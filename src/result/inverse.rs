//! The inverse, by Gauss–Jordan elimination.

use super::{Answer, Goal, Known, Question, Value};
use crate::algebra::{Field, Matrix, Reduction, RowOperation, Vector};
use crate::language::message;
use crate::method::{Description, Options, Task};
use crate::record::{Figure, Formula, Recorder};
use crate::working::row_reduction::{self, LARGEST_ORDER_IN_FULL};
use crate::working::{Facts, MethodError, inverse};

pub(super) struct Inverse;

impl Goal for Inverse {
    fn describe(&self) -> Description {
        Description::named("inverse")
    }

    fn question(&self, _: &Options) -> Question {
        Question::Sentence(message!("ask-inverse"))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let found = known.findings.iter().find_map(|found| found.inverse.clone());
        let value = match found.or_else(|| gauss_jordan(task.facts, work)) {
            Some(inverse) => Value::Matrix("⟦A⟧^{-1}".into(), inverse),
            None => Value::Absent(message!("answer-singular")),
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
    let figure = |rows: &[Vector]| {
        Figure::of_numbers(2 * n, rows.iter().flatten().map(|entry| entry.coefficient(0).into()).collect())
            .augmented_at(n)
    };
    let start = facts.matrix.beside(&Matrix::identity(n)).constant_rows();
    let mut stages = vec![Formula::empty().matrix(figure(&start))];
    let reduction = Reduction::new(&Field::rationals(), start, |operation: RowOperation, rows| {
        if n <= LARGEST_ORDER_IN_FULL {
            stages.push(
                row_reduction::named(&operation, |element| element.coefficient(0).into())
                    .matrix(figure(rows)),
            );
        }
    });
    work.show(stages);
    work.tell(if n <= LARGEST_ORDER_IN_FULL {
        message!("right-half")
    } else {
        message!("right-half-unlisted")
    });
    let result = Matrix::from_fn(n, n, |i, j| reduction.rows[i][n + j].coefficient(0));
    inverse::state(facts, work, Formula::defining("⟦A⟧^{-1}"), &result);
    Some(result)
}
