//! A polynomial in A, perhaps with negative powers, and its eigenvalues.

use super::{
    Answer, Datum, DatumNumbers, Goal, Known, LARGEST_CLOSED_FORM, Need, Question, QuizForm, Recorded,
    Sentence, StatedAnswer,
};
use crate::algebra::{Eigenvalue, Matrix, Polynomial, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, OptionKind, OwnLetter, Task};
use crate::record::{Formula, Recorder, Step};
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::{Facts, MethodError};

/// Higher powers are not multiplied out, but reduced by the Cayley–Hamilton theorem.
const HIGHEST_DIRECT_POWER: u64 = 4;
/// Of an entry of the value, roughly.
const MOST_DIGITS: u64 = 1000;

pub(super) struct Function;

/// Each exponent with its coefficient, from the highest down.
type Terms = Vec<(i64, Scalar)>;

fn terms(task: &Task) -> Result<Terms, Diagnostic> {
    let help = "write `function: {of: A^3 - 2A + I}`";
    let typed = task
        .formulas("of")
        .filter(|typed| typed.terms.len() == 1)
        .ok_or_else(|| Diagnostic::new("`function` needs one polynomial in A").help(help))?;
    let sum = typed
        .expanded(&task.facts.posed.values, |shape| {
            (!shape.is_algebraic()).then(|| ("is no multiple of a power of A".to_owned(), help.to_owned()))
        })?
        .remove(0);
    let mut terms: Terms =
        sum.terms().iter().map(|(shape, coefficient)| (shape.degree(), coefficient.clone())).collect();
    terms.sort_by_key(|(exponent, _)| -exponent);
    let (a, lowest) = (task.matrix(), terms.last().map_or(0, |(exponent, _)| *exponent));
    let bits = a.entries().iter().map(Scalar::bits).max().unwrap_or(0) + u64::from(a.rows().ilog2());
    let highest = terms
        .iter()
        .map(|(exponent, _)| exponent.unsigned_abs() * if *exponent < 0 { a.rows() as u64 } else { 1 })
        .max();
    match () {
        () if terms.iter().any(|(_, coefficient)| !coefficient.is_rational()) => {
            Err(typed.place.error("a coefficient is not rational").help("round it to a decimal"))
        }
        () if lowest < 0 && task.facts.is_singular() => Err(typed
            .place
            .error("the matrix is singular, and so has no negative powers")
            .help("remove them, or change the matrix")),
        () if highest.unwrap_or(0) * bits * 3 / 10 > MOST_DIGITS => Err(typed
            .place
            .error(format!("the value's entries would pass the limit of {MOST_DIGITS} digits"))
            .help("choose a lower power, or ask for `powers`")),
        () => Ok(terms),
    }
}

fn name_of_power(base: &str, unit: &'static str, exponent: i64) -> Formula {
    match exponent {
        0 if unit.is_empty() => Formula::empty(),
        0 => Formula::new(unit),
        1 => Formula::new(base.to_owned()),
        _ => Formula::new(format!("{base}^{{{exponent}}}")),
    }
}

/// In the powers of `base`, of which the power 0 is `unit`.
fn written(terms: &Terms, base: &str, unit: &'static str) -> Formula {
    Formula::empty().combination(
        terms
            .iter()
            .map(|(exponent, coefficient)| (coefficient.into(), name_of_power(base, unit, *exponent))),
    )
}

fn sentence(task: &Task) -> Sentence {
    let definition = Formula::defining("f(⟦A⟧)").then(written(&terms(task).unwrap_or_default(), "⟦A⟧", "I"));
    Sentence::with(message!("ask-function"), "function", [definition])
}

/// The polynomial of degree below n that has the same value at A.
fn remainder(facts: &Facts, terms: &Terms) -> Polynomial {
    let (modulus, variable) = (&facts.polynomial, Polynomial::one().raised());
    let power = |exponent: i64| {
        let base = if exponent < 0 {
            modulus.divided_by(&variable).0.scaled(&-modulus.coefficient(0).reciprocal())
        } else {
            variable.clone()
        };
        (0..exponent.abs()).fold(Polynomial::one(), |power, _| (&power * &base).modulo(modulus))
    };
    terms
        .iter()
        .fold(Polynomial::ZERO, |sum, (exponent, coefficient)| &sum + &power(*exponent).scaled(coefficient))
}

fn power_of(a: &Matrix, exponent: i64) -> Matrix {
    let inverse = (exponent < 0).then(|| a.solve(&Matrix::identity(a.rows()))).flatten();
    inverse.as_ref().unwrap_or(a).power(exponent.unsigned_abs() as usize)
}

/// Shows the powers that the terms need, and then their sum.
fn show_sum(facts: &Facts, work: &mut Recorder, terms: &Terms) {
    let (a, exponents) = (&facts.matrix, || terms.iter().map(|(exponent, _)| *exponent));
    let (highest, lowest) = (exponents().max().unwrap_or(0), exponents().min().unwrap_or(0));
    if lowest < 0 && facts.is_small() {
        work.explain_or(message!("gauss-jordan"), message!("invert-first"));
        inverse::by_elimination(work, facts.presentation.style, a);
    }
    let needed = Vec::from_iter((2..=highest).chain((lowest..0).rev()));
    if !needed.is_empty() {
        work.join(
            message!("powers-needed"),
            needed.into_iter().map(|k| {
                name_of_power("⟦A⟧", "I", k).equals().then(inverse::written(facts, &power_of(a, k)))
            }),
        );
    }
    let matrices = terms.iter().map(|(exponent, coefficient)| {
        (coefficient.into(), Formula::empty().matrix(&power_of(a, *exponent)))
    });
    work.join(message!("hence"), [Formula::defining("f(⟦A⟧)").combination(matrices)]);
}

impl Goal for Function {
    fn describe(&self) -> Description {
        Description::named("function")
            .option("of", "a polynomial in A", OptionKind::Formulas(OwnLetter::Matrix))
            .order_limit(LARGEST_CLOSED_FORM)
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Step("eigenvalues")]
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        terms(task).map(drop)
    }

    fn question(&self, task: &Task) -> Question {
        sentence(task).into()
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        vec![Datum {
            sentence: Sentence { message: message!("ask-function-is"), ..sentence(task) },
            numbers: DatumNumbers::Drawn,
        }]
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.numbers("f(⟦A⟧)", entry.field("value"));
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, a, terms) =
            (task.facts, task.matrix(), terms(task).map_err(|error| MethodError::new(error.message))?);
        let remainder = remainder(facts, &terms);
        let value = terms.iter().fold(a.scaled(&Scalar::ZERO), |sum, (exponent, coefficient)| {
            &sum + &power_of(a, *exponent).scaled(coefficient)
        });
        work.heading_message(message!("function"));
        work.check_silently(message!("check-function"), a.substituted_into(&remainder) == value);
        if terms
            .iter()
            .any(|(exponent, _)| exponent.unsigned_abs() > HIGHEST_DIRECT_POWER.max(a.rows() as u64))
        {
            let reduced: Terms =
                (0..=remainder.degree()).rev().map(|k| (k as i64, remainder.coefficient(k))).collect();
            work.say_message(message!("reduce-by-polynomial"));
            work.show([Formula::defining("f(⟦A⟧)").then(written(&reduced, "⟦A⟧", "I"))]);
            show_sum(facts, work, &reduced);
        } else {
            show_sum(facts, work, &terms);
        }
        work.continue_line(inverse::written(facts, &value));

        let image =
            |at: &Eigenvalue| at.evaluate(&facts.spectrum.factor_of(at).field.reduce(remainder.clone()));
        let line = |at: &Eigenvalue| {
            let line = Formula::defining(format!("f({})", eigenvalues::name(at)));
            let Some(number) = at.value.as_rational().filter(|_| terms.len() > 1) else {
                return line.value(image(at));
            };
            let number = Matrix::from_columns(&[vec![number.clone().into_scalar()]]);
            let each: Vec<Scalar> = terms
                .iter()
                .map(|(exponent, coefficient)| coefficient * &power_of(&number, *exponent)[(0, 0)])
                .collect();
            line.sum(&each).equals().value(image(at))
        };
        work.explain(message!("spectral-mapping"));
        work.join(message!("with-function"), [Formula::defining("f(⟦λ⟧)").then(written(&terms, "⟦λ⟧", ""))]);
        work.join(message!("the-eigenvalues-become"), facts.spectrum.eigenvalues.iter().map(line));
        let images: Vec<Shown> = facts
            .spectrum
            .eigenvalues
            .iter()
            .flat_map(|at| vec![image(at); facts.spectrum.factor_of(at).multiplicity])
            .collect();
        let (matrix, listed) = (
            Formula::defining("f(⟦A⟧)").then(inverse::written(facts, &value)),
            Vec::from_iter(images.iter().map(|own| Formula::empty().value(own.clone()))),
        );
        Ok(StatedAnswer {
            statement: [
                vec![Step::formulas([matrix.clone()])],
                Step::listing(message!("answer-function-eigenvalues"), listed.clone()),
            ]
            .concat(),
            brief: (None, [vec![matrix], listed].concat()),
            entry: Recorded::fields([("value", value.shown().into()), ("eigenvalues", images.into())]),
        }
        .alone("function"))
    }
}
