//! The Cayley–Hamilton theorem, verified by multiplying out, and the inverse that it gives.

use super::{Answer, Goal, Known, LARGEST_CLOSED_FORM, Question, QuizForm, Recorded, StatedAnswer};
use crate::algebra::{Matrix, Polynomial, Scalar};
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::{Formula, Recorder, Step};
use crate::working::MethodError;
use crate::working::reduction::inverse;
use crate::working::symbols::power;

pub(super) struct CayleyHamilton;

/// With what `power` writes for each power of A.
fn in_powers(polynomial: &Polynomial, power: impl Fn(usize) -> Formula) -> Formula {
    Formula::empty()
        .combination((0..=polynomial.degree()).rev().map(|k| (polynomial.coefficient(k).into(), power(k))))
}

fn name(k: usize) -> Formula {
    if k == 0 { Formula::new("I") } else { Formula::empty().snippet(power("⟦A⟧", k)) }
}

impl Goal for CayleyHamilton {
    fn describe(&self) -> Description {
        Description::named("cayley-hamilton").order_limit(LARGEST_CLOSED_FORM)
    }

    fn needs_polynomial(&self) -> bool {
        true
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-cayley-hamilton").into()
    }

    fn blanks(&self, task: &Task, entry: &Recorded, form: &mut QuizForm) {
        (2..)
            .zip(entry.field("powers").items())
            .for_each(|(k, matrix)| form.numbers(&power("⟦A⟧", k), matrix));
        form.if_any("⟦A⟧^{-1}", entry.field("inverse"), [task.order(); 2]);
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, a, n) = (task.facts, task.matrix(), task.order());
        let powers: Vec<Matrix> =
            std::iter::successors(Some(Matrix::identity(n)), |power| Some(a * power)).take(n + 1).collect();
        let matrix = |k: usize| Formula::empty().matrix(&powers[k]);
        let value = |polynomial: &Polynomial| {
            polynomial
                .lowest_first()
                .iter()
                .zip(&powers)
                .fold(a.scaled(&Scalar::ZERO), |sum, (coefficient, power)| &sum + &power.scaled(coefficient))
        };
        work.heading_message(message!("cayley-hamilton"));
        work.explain(message!("cayley-hamilton-says"));
        if n > 1 {
            work.join(message!("powers-needed"), (2..=n).map(|k| name(k).equals().then(matrix(k))));
        }
        let (identity, sum) = (in_powers(&facts.polynomial, name), value(&facts.polynomial));
        work.join(
            message!("then"),
            [identity.clone().equals().then(in_powers(&facts.polynomial, matrix)).equals().matrix(&sum)],
        );
        work.check_silently(message!("check-cayley-hamilton"), sum.is_zero());

        let (quotient, constant) =
            (facts.polynomial.divided_by(&Polynomial::one().raised()).0, facts.polynomial.coefficient(0));
        let mut statement = Step::listing(message!("answer-cayley-hamilton"), [identity.equals().count(0)]);
        let inverse = (!facts.is_singular()).then(|| value(&quotient).scaled(&-constant.reciprocal()));
        let brief = if let Some(inverse) = &inverse {
            let product = Formula::new("⟦A⟧")
                .group(in_powers(&quotient, name))
                .equals()
                .combination([((-&constant).into(), name(0))]);
            work.join(message!("move-constant-term"), [product]);
            let formula = Formula::defining("⟦A⟧^{-1}").combination([(
                (-constant.reciprocal()).into(),
                Formula::empty().group(in_powers(&quotient, name)),
            )]);
            work.say_message(message!("so"));
            inverse::state(facts, work, formula.clone().equals(), inverse);
            statement.extend(Step::listing(
                message!("answer-inverse"),
                [formula.equals().then(inverse::written(facts, inverse))],
            ));
            (None, vec![Formula::defining("⟦A⟧^{-1}").then(inverse::written(facts, inverse))])
        } else {
            work.say_message(message!("singular"));
            statement.push(Step::from(message!("answer-singular")));
            (Some(message!("brief-singular")), Vec::new())
        };
        let entry = Recorded::fields([
            ("powers", Vec::from_iter(powers[2..].iter().map(Matrix::shown)).into()),
            ("inverse", inverse.map(|own| own.shown()).into()),
        ]);
        Ok(StatedAnswer { statement, brief, entry }.alone("cayley-hamilton"))
    }
}
