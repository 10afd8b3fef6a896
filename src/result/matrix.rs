//! The matrix that a question does not show: as PDP⁻¹ from its eigenpairs, or as its statement describes it.

use super::Expected;
use super::expected::judge_value;
use super::parametric::{Discussion, Generic, Interest};
use super::{
    Answer, Goal, Known, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded, Role, StatedAnswer,
};
use crate::algebra::Shown;
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Grid, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::Setting;
use crate::working::reduction::inverse;
use crate::working::{MethodError, ShownMatrix, Source};

pub(super) struct HiddenMatrix;

impl Goal for HiddenMatrix {
    fn describe(&self) -> Description {
        Description::named("matrix").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn takes_any_shape(&self) -> bool {
        true
    }

    fn interest(&self) -> Interest {
        Interest { takes_several: true, ..Interest::default() }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        discussion.verdicts.insert(0, vec![Step::formulas(ShownMatrix.shown(generic.facts))]);
    }

    fn needs_beside_eigenpairs(&self) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let posed = &task.facts.posed;
        match posed.is_hidden || !posed.source.is_matrix() {
            true => Ok(()),
            false => Err(Diagnostic::new("`find` asks for `matrix`, which the question shows")
                .help("add `show-matrix: false`, or remove it from `find`")),
        }
    }

    fn question(&self, task: &Task) -> Question {
        match task.facts.posed.source.setting() {
            Setting::Sequence(_) => message!("ask-companion"),
            Setting::System { .. } => message!("ask-matrix-of-system"),
            Setting::Form { .. } => message!("ask-matrix-of-form"),
            _ => message!("ask-matrix"),
        }
        .into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.numbers("⟦A⟧", entry);
    }

    fn example(&self) -> &'static str {
        "[1 2; 3 4]"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        judge_value(attempt, Some(Grid::of_key(&expected.task.matrix().shown())?))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let formulas = match task.facts.posed.source.eigenspaces() {
            Some(_) => {
                multiply_out(known, work)?;
                vec![Formula::defining("⟦A⟧").then(inverse::written(task.facts, task.matrix()))]
            }
            None => ShownMatrix.shown(task.facts),
        };
        Ok(StatedAnswer {
            brief: (None, formulas.clone()),
            statement: vec![Step::formulas(formulas)],
            entry: Recorded::from(task.matrix().shown()),
        }
        .alone("matrix"))
    }
}

fn multiply_out(known: &Known, work: &mut Recorder) -> Result<(), MethodError> {
    work.heading_message(message!("matrix"));
    let basis = known.stated_basis(work, "⟦D⟧")?;
    let (p, d, p_inverse) = (basis.matrix(), basis.form(), known.inverse(work, basis));
    let last = || Figure::of_rows(p_inverse);
    work.say_message(message!("matrix-from-pairs"));
    let line = Formula::defining("⟦A⟧ = ⟦P⟧ ⟦D⟧ ⟦P⟧^{-1}")
        .matrix(Figure::of_rows(&p))
        .matrix(Figure::of_rows(&d))
        .matrix(last());
    let scaled = |row: &Vec<Shown>| {
        row.iter().enumerate().map(|(j, entry)| entry.times(&d[j][j])).collect::<Option<Vec<_>>>()
    };
    let halfway: Option<Vec<Vec<Shown>>> = p.iter().map(scaled).collect();
    work.show([halfway
        .iter()
        .fold(line, |line, pd| line.equals().matrix(Figure::of_rows(pd)).matrix(last()))]);
    Ok(())
}
