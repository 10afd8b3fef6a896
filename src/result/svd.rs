//! A = UΣVᵀ in full, from the eigenvectors of AᵀA. A need not be square.

use super::{Answer, Goal, Known, LARGEST_ORTHOGONAL, Question, QuizForm, Recorded, StatedAnswer};
use crate::algebra::{Field, Polynomial, Vector, is_zero_vector};
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::Step;
use crate::record::{ASIDE, Figure, Formula, Recorder};
use crate::working::forms::basis::transposed;
use crate::working::forms::orthonormal::{self, Space};
use crate::working::reduction::elimination::{self, Elimination};
use crate::working::roots::eigenvalues;
use crate::working::{Facts, MethodError};

pub(super) struct Svd;

impl Goal for Svd {
    fn describe(&self) -> Description {
        Description::named("svd")
            .alias("singular-value-decomposition")
            .order_limit(LARGEST_ORTHOGONAL)
            .swelling()
    }

    fn takes_any_shape(&self) -> bool {
        true
    }

    fn solves_another_matrix(&self) -> bool {
        true
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-svd").into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.note(message!("quiz-singular-values"));
        let diagonal = entry.field("S").items().iter().enumerate().filter_map(|(k, row)| row.items().get(k));
        (1..).zip(diagonal).for_each(|(k, value)| form.numbers(&format!(r"\sigma_{{{k}}}"), value));
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (a, transpose) = (task.matrix(), task.matrix().adjoint());
        let gram = &transpose * a;
        work.heading_message(message!("svd"));
        work.explain(message!("svd-rule", matrix = ASIDE));
        work.show([Formula::defining(format!("{ASIDE} = ⟦A⟧^{{⟦T⟧}} ⟦A⟧"))
            .matrix(&transpose)
            .matrix(a)
            .equals()
            .matrix(&gram)]);
        let aside = (known.solve_aside)(work, &gram)?;
        work.heading_message(message!("svd-right"));
        let axes = orthonormal::axes(work, &aside.facts, &aside.bases, "v");
        work.heading_message(message!("svd-left"));
        let (mut values, mut left, mut holds) = (Vec::new(), Vec::new(), true);
        for (k, axis) in (1..).zip(&axes) {
            let (at, image) =
                (&aside.facts.spectrum.eigenvalues[axis.eigenvalue], a.apply_in_field(&axis.vector));
            let space = Space::of(&aside.facts, at);
            holds &=
                transpose.apply_in_field(&image) == space.field.scale(&axis.vector, &space.field.lambda());
            if is_zero_vector(&image) {
                continue;
            }
            let (value, unit) = (space.ratio(&image, &axis.vector), space.unit(&image));

            let quotient = Formula::empty().fraction(Formula::empty().count(1), value.clone());
            let quotient = if value.as_value().is_some_and(|value| value.is_one()) {
                Formula::empty()
            } else {
                quotient
            };
            let line = Formula::defining(format!(r"u_{{{k}}} = \frac{{1}}{{\sigma_{{{k}}}}} ⟦A⟧ v_{{{k}}}"))
                .then(quotient);
            work.explain(message!("svd-images"));
            work.show([
                Formula::defining(format!(r"\sigma_{{{k}}} = \sqrt{{{}}}", eigenvalues::name(at)))
                    .then(value.clone()),
                line.matrix(a)
                    .times()
                    .then(space.written_unit(&axis.vector))
                    .equals()
                    .then(space.written_unit(&image)),
            ]);
            values.push(value);
            left.push(unit);
        }
        left.extend(complete(work, task.facts, values.len()));
        work.check_silently(message!("check-svd"), holds && left.len() == a.rows());
        let (u, s, v) = (
            transposed(&left),
            orthonormal::diagonal(a.rows(), a.columns(), &values),
            orthonormal::matrix(&axes),
        );
        let named = |name: &'static str, cells: &[Vec<Formula>]| {
            Formula::defining(name).matrix(Figure::of_cells(cells))
        };
        let singular = (0..a.rows().min(a.columns()))
            .map(|k| Formula::defining(format!(r"\sigma_{{{}}}", k + 1)).then(s[k][k].clone()));
        Ok(StatedAnswer {
            statement: Step::listing(
                message!("answer-svd"),
                [named("U", &u), named(r"\Sigma", &s), named("V", &v)],
            ),
            brief: (None, singular.collect()),
            entry: Recorded::fields([("U", u.into()), ("S", s.into()), ("V", v.into())]),
        }
        .alone("svd"))
    }
}

/// The columns of U after the first `rank`: an orthonormal basis of the null space of Aᵀ.
fn complete(work: &mut Recorder, facts: &Facts, rank: usize) -> Vec<Vec<Formula>> {
    if rank == facts.matrix.rows() {
        return Vec::new();
    }
    let (field, style) = (&Field::rationals(), facts.presentation.style);
    let (reduction, space) = (
        &elimination::reduce(field, facts.matrix.adjoint().constant_rows(), style),
        Space { field, at: None, conjugate: None, style },
    );
    work.say_message(message!("svd-complete"));
    if facts.is_small() {
        Elimination { reduction, field, evaluate: &|entry| entry.coefficient(0).into(), style }.show(
            work,
            Formula::defining("⟦A⟧^{⟦T⟧}"),
            None,
        );
    }
    let named = |(k, vector): (usize, Vector)| (format!("z_{{{k}}}"), Polynomial::primitive_vector(vector));
    let solutions: Vec<(String, Vector)> =
        (rank + 1..).zip(reduction.result.null_space()).map(named).collect();
    work.show(
        solutions.iter().map(|(name, vector)| Formula::defining(name.clone()).matrix(space.column(vector))),
    );
    let orthogonal = space.gram_schmidt(work, solutions, rank);
    (rank + 1..)
        .zip(&orthogonal)
        .map(|(k, (name, vector))| space.normalize(work, format!("u_{{{k}}}"), name, vector))
        .collect()
}
