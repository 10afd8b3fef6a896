//! P and J with AP = PJ.

use super::Expected;
use super::StatedAnswer;
use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Goal, Known, Need, Question, Role, Value};
use crate::algebra::Eigenvalue;
use crate::algebra::Matrix;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Formula, Recorder};
use crate::working::{Find, MethodError};

const FORM: &str = "J";

pub(super) struct JordanForm;

impl Goal for JordanForm {
    fn describe(&self) -> Description {
        Description::named("jordan-form").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Included("eigenvalues"), Need::Step("eigenvectors")]
    }

    fn uses_eigenspace(&self, task: &Task, _: &Eigenvalue) -> bool {
        task.facts.spectrum.complex.is_empty()
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::JordanForm)
    }

    fn interest(&self) -> Interest {
        Interest { states_cases: true, ..Interest::RANKS }
    }

    fn question(&self, task: &Task) -> Question {
        match task.matrix().parameters() {
            Some(_) => Question::Noun(message!("ask-jordan-form")),
            None => message!("ask-jordan-basis").into(),
        }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let work = discussion.section("jordan-form");
        work.heading_message(message!("jordan-form"));
        generic.show_nullities(work);
        let line = Formula::defining("J").matrix(generic.jordan_form());
        work.say_message(message!("jordan-in-general"));
        work.show([line.clone()]);
        discussion.results.push(vec![message!("answer-jordan-form").into(), Step::formulas([line])]);
    }

    fn columns(&self, _: &Task) -> Vec<Vec<Column>> {
        vec![vec![Column::new("P", "[1 1; 1 -1]"), Column::new("J", "[3 1; 0 3]")]]
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        attempt
            .on_existence(expected.task.facts.spectrum.complex.is_empty())?
            .map_or_else(|| expected.spectral()?.judge_similarity(attempt, false), Ok)
    }

    fn work(&self, _: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        if !known.facts.spectrum.complex.is_empty() {
            return Ok(StatedAnswer::none(message!("answer-no-real-jordan-form"), message!("quiz-none"))
                .alone("jordan-form"));
        }
        work.heading_message(message!("jordan-form"));
        let basis = known.basis_for_answer(work, FORM)?;
        Ok(vec![Value::Chains(FORM, basis.chains.to_vec()).under("chains")])
    }
}
