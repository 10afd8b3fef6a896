//! A = QDQᵀ with an orthogonal Q, which a real matrix has just when it is symmetric.
//! A complex one has A = QDQ* with a unitary Q just when it is normal.

use super::Expected;
use super::{
    Answer, Goal, Known, LARGEST_ORTHOGONAL, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded,
    StatedAnswer,
};
use crate::algebra::Matrix;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::MethodError;
use crate::working::forms::orthonormal;
use crate::working::roots::eigenvalues;

const NAME: &str = "orthogonal-diagonalization";

pub(super) struct OrthogonalDiagonalization;

impl Goal for OrthogonalDiagonalization {
    fn describe(&self) -> Description {
        Description::named(NAME)
            .alias("orthogonal-diagonalisation")
            .alias("unitary-diagonalization")
            .alias("unitary-diagonalisation")
            .order_limit(LARGEST_ORTHOGONAL)
            .swelling()
    }

    fn needs(&self, matrix: &Matrix) -> &'static [Need] {
        if matrix.has_orthonormal_eigenvectors() { NEEDS_EIGENVECTORS } else { &[] }
    }

    fn question(&self, task: &Task) -> Question {
        if task.matrix().is_real() {
            message!("ask-orthogonal-diagonalization")
        } else {
            message!("ask-unitary")
        }
        .into()
    }

    fn blanks(&self, _: &Task, _: &Recorded, form: &mut QuizForm) {
        form.eigenvalues();
        form.leave_to_teacher();
    }

    fn columns(&self, _: &Task) -> Vec<Vec<Column>> {
        vec![vec![Column::new("Q", "1/sqrt(2) [1 1; 1 -1]"), Column::new("D", "[3 0; 0 -1]")]]
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        attempt
            .on_existence(!matches!(expected.entry(), Recorded::Null))?
            .map_or_else(|| expected.spectral()?.judge_similarity(attempt, true), Ok)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, a, n) = (task.facts, task.matrix(), task.order());
        work.heading_message(message!(
            "orthogonal-diagonalization",
            numbers = if a.is_real() { "real" } else { "complex" }
        ));
        let adjoint = a.adjoint();
        if !a.is_real() && adjoint == *a {
            work.say_message(message!("hermitian"));
        } else if !a.is_real() {
            work.say_message(message!("normal-rule"));
            work.show([
                Formula::defining("⟦A⟧ ⟦A⟧^{*}").matrix(&(a * &adjoint)),
                Formula::defining("⟦A⟧^{*} ⟦A⟧").matrix(&(&adjoint * a)),
            ]);
            if !a.has_orthonormal_eigenvectors() {
                return Ok(
                    StatedAnswer::none(message!("not-normal"), message!("brief-not-normal")).alone(NAME)
                );
            }
        } else if let Some((i, j)) = (0..n * n).map(|k| (k / n, k % n)).find(|&(i, j)| a[(i, j)] != a[(j, i)])
        {
            let why = message!("not-symmetric", row = i + 1, column = j + 1);
            return Ok(StatedAnswer::none(why, message!("brief-not-symmetric")).alone(NAME));
        }
        let axes = known.axes(work)?;
        let values: Vec<Formula> = axes
            .iter()
            .map(|axis| eigenvalues::value(facts, &facts.spectrum.eigenvalues[axis.eigenvalue]))
            .collect();
        let (q, d) = (orthonormal::matrix(axes), orthonormal::diagonal(n, n, &values));
        work.explain(message!("orthogonal-columns"));
        let formulas = vec![
            Formula::defining("Q").matrix(Figure::of_cells(&q)),
            Formula::defining("⟦D⟧").matrix(Figure::of_cells(&d)),
        ];
        let entry = Recorded::fields([("Q", q.into()), ("D", d.into())]);
        Ok(StatedAnswer {
            brief: (None, formulas[..1].to_vec()),
            statement: Step::listing(message!("answer-orthogonal"), formulas),
            entry,
        }
        .alone(NAME))
    }
}
