//! The inverse, by Gauss–Jordan elimination.

use super::Expected;
use super::expected::judge_value;
use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Goal, Known, Question, Recorded, Role, Value};
use crate::algebra::{Matrix, Scalar};
use crate::judging::{Attempt, Grid, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Recorder};
use crate::working::reduction::inverse;
use crate::working::{Facts, Find, MethodError};

pub(super) struct Inverse;

impl Goal for Inverse {
    fn describe(&self) -> Description {
        Description::named("inverse").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Inverse)
    }

    fn interest(&self) -> Interest {
        Interest { inverse: true, ..Interest::default() }
    }

    fn question(&self, task: &Task) -> Question {
        if task.matrix().parameters().is_some() {
            message!("ask-when-invertible")
        } else {
            message!("ask-inverse")
        }
        .into()
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let Generic { facts, .. } = *generic;
        let (a, n, work) = (&facts.matrix, facts.matrix.rows(), discussion.section("inverse"));
        let determinant = facts.polynomial.coefficient(0).alternated(n);
        work.heading_message(message!("inverse"));
        work.say_message(message!("determinant-from-polynomial"));
        work.show([Formula::defining(r"\det ⟦A⟧").value(&determinant)]);
        if determinant.is_zero() {
            work.say_message(message!("never-invertible"));
            return discussion.fields.push(("inverse", Recorded::Null));
        }
        let others = |skipped: usize| (0..n).filter(|&k| k != skipped).collect::<Vec<_>>();
        let adjugate = Matrix::from_fn(n, n, |i, j| {
            if n == 1 {
                Scalar::ONE
            } else {
                a.submatrix(&others(j), &others(i)).determinant().alternated(i + j)
            }
        });
        let is_negative = determinant.looks_negative();
        let (size, inverse) =
            (determinant.alternated(is_negative.into()), adjugate.scaled(&determinant.reciprocal()));
        let line = match size.divisor().is_one() && !size.is_rational() && n > 1 {
            true => Formula::defining("⟦A⟧^{-1}")
                .sign(0, is_negative)
                .fraction(Formula::empty().count(1), Formula::empty().value(size))
                .matrix(&adjugate),
            false => Formula::defining("⟦A⟧^{-1}").matrix(&inverse),
        };
        work.say_message(if determinant.parameters().is_some() {
            message!("inverse-by-cofactors")
        } else {
            message!("always-invertible")
        });
        work.show([Formula::defining(r"\operatorname{adj} ⟦A⟧").matrix(&adjugate)]);

        work.check_silently(
            message!("check-inverse"),
            a * &adjugate == Matrix::identity(n).scaled(&determinant),
        );
        discussion.results.push(vec![message!("answer-inverse").into(), Step::formulas([line])]);
        discussion.fields.push(("inverse", inverse.shown().into()));
    }

    fn example(&self) -> &'static str {
        "[1 2; 3 4]"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        let inverse = expected.answers.iter().find_map(|answer| {
            if let Value::Matrix(_, inverse) = &answer.value { Some(inverse) } else { None }
        });
        judge_value(attempt, inverse.map(|inverse| Grid::of_key(&inverse.shown())).transpose()?)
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
    work.heading_message(message!("inverse"));
    if facts.is_singular() {
        work.say_message(message!("singular"));
        return None;
    }
    work.explain(message!("gauss-jordan"));
    let result = if facts.is_small() {
        let result = inverse::by_elimination(work, facts.presentation.style, &facts.matrix);
        work.explain(message!("right-half"));
        result
    } else {
        work.show([
            Formula::empty().matrix(Figure::from(&facts.matrix.beside(&Matrix::identity(n))).augmented_at(n))
        ]);
        work.say_message(message!("right-half-unlisted"));
        facts.matrix.solve(&Matrix::identity(n))?
    };
    inverse::state(facts, work, Formula::defining("⟦A⟧^{-1}"), &result);
    Some(result)
}
