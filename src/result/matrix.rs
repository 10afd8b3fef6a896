//! The matrix that has the given eigenpairs, as PDP⁻¹.

use super::{Answer, Goal, Known, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded, StatedAnswer};
use crate::algebra::{Matrix, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::{Figure, Formula, Recorder};
use crate::working::MethodError;
use crate::working::reduction::inverse;

pub(super) struct FromEigenpairs;

impl Goal for FromEigenpairs {
    fn describe(&self) -> Description {
        Description::named("matrix")
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        match task.facts.posed.source.eigenspaces() {
            Some(_) => Ok(()),
            None => Err(Diagnostic::new("`find` asks for `matrix`, which only `eigenpairs` hides")
                .help("remove it from `find`")),
        }
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-matrix").into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.numbers("⟦A⟧", entry);
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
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
        let formulas = vec![Formula::defining("⟦A⟧").then(inverse::written(task.facts, task.matrix()))];
        Ok(StatedAnswer {
            brief: (None, formulas.clone()),
            formulas,
            remark: None,
            entry: Recorded::from(task.matrix().shown()),
        }
        .concluding("matrix"))
    }
}
