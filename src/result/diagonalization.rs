//! P and a diagonal D with AP = PD, or why there are none.

use super::{Answer, Goal, Known, Need, Question, Value};
use crate::language::message;
use crate::method::{Description, Options, Task};
use crate::record::Recorder;
use crate::working::{MethodError, jordan};

const FORM: &str = "⟦D⟧";

pub(super) struct Diagonalization;

impl Goal for Diagonalization {
    fn describe(&self) -> Description {
        Description::named("diagonalization").alias("diagonalisation")
    }

    fn needs(&self) -> &'static [Need] {
        &[Need::Part("eigenvectors")]
    }

    fn question(&self, _: &Options) -> Question {
        Question::Sentence(message!("ask-diagonalization"))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, mut answers) = (task.facts, Vec::new());
        let (numbers, obstacle) = (
            jordan::numbers(facts),
            jordan::first_defective(facts).map(|at| jordan::why_not_diagonalizable(facts, at)),
        );
        // A Jordan form has shown all this already.
        if !known.values().any(|value| matches!(value, Value::Chains(..))) {
            work.open(message!("diagonalization"));
            work.tell(obstacle.clone().unwrap_or(message!("diagonalizable", numbers, form = FORM)));
            if obstacle.is_none() {
                let chains = jordan::chains_of(facts, known.right_bases()?, known.findings);
                jordan::state(facts, work, FORM, &chains);
                answers.push(Answer { key: None, value: Value::Chains(FORM, chains) });
            }
        }
        let verdict =
            Value::Truth(obstacle.is_none(), obstacle.unwrap_or(message!("answer-diagonalizable", numbers)));
        answers.push(verdict.under("diagonalizable"));
        Ok(answers)
    }
}
