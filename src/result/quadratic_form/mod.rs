//! The form xᵀAx: its principal axes, its definiteness, and its extremes on the unit sphere.

mod by_cases;

use super::parametric::{Discussion, Generic};
use super::{
    Answer, Goal, Known, LARGEST_ORTHOGONAL, NEEDS_EIGENVECTORS, Need, Question, QuizForm, Recorded,
    StatedAnswer,
};
use crate::algebra::{Matrix, Precision, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{ASIDE, Figure, Formula, Recorder};
use crate::working::Setting;
use crate::working::forms::orthonormal::{self, Axis};
use crate::working::roots::eigenvalues;
use crate::working::{Facts, MethodError};
use std::cmp::Ordering;

pub(super) struct QuadraticForm;

fn form(a: &Matrix) -> Formula {
    let n = a.rows();
    let squares = (0..n).map(|i| ((&a[(i, i)]).into(), Formula::new(format!("x_{{{}}}^2", i + 1))));
    let places = (0..n).flat_map(|i| (i + 1..n).map(move |j| (i, j)));
    let products = places.map(|(i, j)| {
        ((&a[(i, j)] + &a[(j, i)]).into(), Formula::new(format!("x_{{{}}} x_{{{}}}", i + 1, j + 1)))
    });
    Formula::defining("f(x) = x^{T} ⟦A⟧ x").combination(squares.chain(products))
}

impl Goal for QuadraticForm {
    fn describe(&self) -> Description {
        Description::named("quadratic-form")
            .order_limit(LARGEST_ORTHOGONAL)
            .swelling()
            .takes(EntryKind::Parameters)
    }

    fn needs(&self, matrix: &Matrix) -> &'static [Need] {
        if matrix.is_symmetric() { NEEDS_EIGENVECTORS } else { &[] }
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        match EntryKind::of(task.matrix()) {
            EntryKind::Radicals => Err(Diagnostic::new("`quadratic-form` does not take complex entries")
                .help("ask for `unitary-diagonalization` instead")),
            _ => Ok(()),
        }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        discussion.classifications.push(by_cases::classification(generic.facts));
    }

    fn question(&self, task: &Task) -> Question {
        let is_shown = matches!(task.facts.posed.source.setting(), Setting::Form { .. });
        match task.matrix().parameters() {
            Some(_) => message!("ask-form-by-cases", form = if is_shown { "shown" } else { "matrix" }),
            None if is_shown => message!("ask-shown-form"),
            None => message!("ask-quadratic-form"),
        }
        .into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.note(message!("quiz-signature"));
        ["n_+", "n_-", "n_0"]
            .iter()
            .zip(entry.field("signature").items())
            .for_each(|(symbol, count)| form.numbers(symbol, count));
        form.numbers(r"\max f", entry.field("maximum"));
        form.numbers(r"\min f", entry.field("minimum"));
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let a = task.matrix();
        work.heading_message(message!("quadratic-form"));

        if a.is_symmetric() {
            let axes = known.axes(work)?;
            return Ok(on_axes(work, a, task.facts, axes).alone("quadratic-form"));
        }
        let symmetric = symmetric_part(work, a);
        let aside = (known.solve_aside)(work, &symmetric)?;
        work.heading_message(message!("principal-axes"));
        let axes = orthonormal::axes(work, &aside.facts, &aside.bases, "q");
        Ok(on_axes(work, a, &aside.facts, &axes).alone("quadratic-form"))
    }
}

fn on_axes(work: &mut Recorder, a: &Matrix, facts: &Facts, axes: &[Axis]) -> StatedAnswer {
    let at = |axis: &Axis| &facts.spectrum.eigenvalues[axis.eigenvalue];
    let sign = |axis: &Axis| Shown::Real(at(axis).root.decimals(Precision::Digits(3)).0).sign();
    let count = |wanted: Ordering| axes.iter().filter(|axis| sign(axis) == wanted).count();
    let [positive, negative, zero] = [Ordering::Greater, Ordering::Less, Ordering::Equal].map(count);
    // By falling modulus, an extreme is the first of its sign, or else the last of all.
    let extreme =
        |wanted: Ordering| axes.iter().position(|axis| sign(axis) == wanted).unwrap_or(axes.len() - 1);
    let [maximum, minimum] = [Ordering::Greater, Ordering::Less].map(extreme);
    let value = |k: usize| eigenvalues::value(facts, at(&axes[k]));
    let attained = |name: &str, k: usize| {
        Formula::defining(format!(r"\{name} f = f(\pm q_{{{}}})", k + 1)).then(value(k))
    };
    let squares =
        (1..).zip(axes).map(|(k, axis)| (at(axis).value.clone(), Formula::new(format!("y_{{{k}}}^2"))));
    let kind = definiteness([positive, negative, zero]);
    work.explain(message!("quadratic-form-on-axes"));
    work.explain(message!("quadratic-form-extremes"));
    let q = orthonormal::matrix(axes);
    let verdict = message!("answer-definiteness", kind);
    let statement = [
        match facts.posed.source.setting() {
            Setting::Form { variables } => {
                let column = |names: Vec<String>| {
                    Figure::of_formulas(1, names.into_iter().map(Formula::new).collect())
                };
                let new = (1..=variables.len()).map(|k| format!("y_{{{k}}}")).collect();
                Step::listing(
                    message!("substitute"),
                    [Formula::empty()
                        .matrix(column(variables.to_vec()))
                        .equals()
                        .symbol("Q")
                        .matrix(column(new))],
                )
            }
            _ => vec![Step::formulas([form(a)])],
        },
        Step::listing(
            message!("answer-axes"),
            [
                Formula::defining("Q").matrix(Figure::of_cells(&q)),
                Formula::defining("f(Q y)").combination(squares),
            ],
        ),
        vec![verdict.into()],
        Step::listing(message!("answer-extremes"), [attained("max", maximum), attained("min", minimum)]),
    ];
    StatedAnswer {
        statement: statement.concat(),
        brief: (
            Some(message!("definiteness", kind)),
            vec![
                Formula::defining(r"\max").then(value(maximum)),
                Formula::defining(r"\min").then(value(minimum)),
            ],
        ),
        entry: Recorded::fields([
            ("signature", Recorded::List([positive, negative, zero].map(Recorded::Count).into())),
            ("maximum", value(maximum).into()),
            ("minimum", value(minimum).into()),
            ("Q", q.into()),
        ]),
    }
}

fn definiteness([positive, negative, zero]: [usize; 3]) -> &'static str {
    match (positive, negative, zero) {
        (0, 0, _) => "zero",
        (_, 0, 0) => "positive-definite",
        (_, 0, _) => "positive-semidefinite",
        (0, _, 0) => "negative-definite",
        (0, _, _) => "negative-semidefinite",
        _ => "indefinite",
    }
}

fn symmetric_part(work: &mut Recorder, a: &Matrix) -> Matrix {
    let symmetric = (a + &a.transpose()).scaled(&(Scalar::ONE / Scalar::from(2)));
    work.say_message(message!("quadratic-form-symmetric-part"));
    work.show(
        [Formula::defining(format!(r"{ASIDE} = \frac{{1}}{{2}} (⟦A⟧ + ⟦A⟧^{{T}})")).matrix(&symmetric)],
    );
    symmetric
}
