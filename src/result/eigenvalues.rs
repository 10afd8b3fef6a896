//! The roots of the polynomial. Their working stands under the first method that finds it.

use super::Expected;
use super::parametric::Interest;
use super::{Answer, Goal, Known, Question, Role, Value};
use crate::judging::spectral::{coefficients, divided, matches};
use crate::judging::{Attempt, Judgement, Mistake, Number, Review};
use crate::language::message;
use crate::language::verbatim;
use crate::method::{Description, EntryKind, Task};
use crate::record::Recorder;
use crate::working::{Find, MethodError};

pub(super) struct Eigenvalues;

impl Goal for Eigenvalues {
    fn describe(&self) -> Description {
        Description::named("eigenvalues").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Spectral
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::Eigenvalues)
    }

    fn interest(&self) -> Interest {
        Interest { eigenvalues: true, states_eigenvalues: true, takes_several: true, ..Interest::default() }
    }

    fn question(&self, task: &Task) -> Question {
        if task.facts.posed.are_all_given {
            Question::Answered
        } else {
            Question::Noun(message!("ask-eigenvalues"))
        }
    }

    fn example(&self) -> &'static str {
        "3, -1"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        let (spectral, typed) = (
            expected.spectral()?,
            attempt.on_existence(!expected.task.facts.spectrum.eigenvalues.is_empty())?,
        );
        if let Some(verdict) = typed {
            return Ok(verdict);
        }
        let (typed, all) = (attempt.reader.numbers(attempt.text())?, spectral.with_repeats());
        attempt.claims.borrow_mut().eigenvalues.clone_from(&typed);
        // She may list a repeated one once, or else as often as it occurs.
        let right = if distinct(&typed).len() == typed.len() { distinct(&all) } else { all.clone() };
        let found = Judgement::part(matches(&typed, &right), right.len().max(typed.len()));
        let is_like = |others: Vec<Number>| {
            matches(&distinct(&typed), &distinct(&others))
                == distinct(&typed).len().max(distinct(&others).len())
        };
        let polynomial = coefficients(&expected.task.facts.determinant())?;
        let evidence = |number: &Number| {
            let [number, value] = [number.shown(), divided(&polynomial, &number.exactly()).1.shown()]
                .map(|text| verbatim(&text));
            message!("tested-no-eigenvalue", number, value)
        };
        let stray = typed.iter().find(|own| !all.iter().any(|value| value.agrees(own)));
        Ok(match stray {
            _ if found.is_right() => found,
            _ if are_roots(&typed, &attempt.claims.borrow().polynomial, expected.task.order())
                && stray.is_some() =>
            {
                Judgement::following_on()
            }
            None => found
                .with((typed.len() < right.len()).then_some(Mistake::Incomplete))
                .saying((typed.len() >= right.len()).then(|| message!("marked-multiplicities"))),
            Some(_) if is_like(spectral.a.diagonal()) => found.with(Mistake::DiagonalEntries),
            Some(_) if is_like(all.iter().map(|value| -value).collect()) => {
                found.with(Mistake::SignsReversed)
            }
            Some(stray) => found.saying(evidence(stray)),
        })
    }

    fn work(&self, _: &Task, _: &Known, _: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        Ok(vec![Value::Spectrum.under("factors")])
    }
}

fn distinct(values: &[Number]) -> Vec<Number> {
    let is_new =
        |(place, value): &(usize, &Number)| !values[..*place].iter().any(|earlier| earlier.agrees(value));
    values.iter().enumerate().filter(is_new).map(|(_, value)| value.clone()).collect()
}

/// Whether they are all the roots of this polynomial, which must have the right degree.
fn are_roots(values: &[Number], polynomial: &[Number], order: usize) -> bool {
    let without = |left: &Vec<Number>, root| {
        Some(divided(left, root))
            .filter(|(quotient, rest)| !quotient.is_empty() && rest.is_zero())
            .map(|(quotient, _)| quotient)
    };
    let roots = distinct(values);
    let left = roots.iter().try_fold(polynomial.to_vec(), |left, root| {
        std::iter::successors(without(&left, root), |left| without(left, root)).last()
    });
    polynomial.len() == order + 1 && left.is_some_and(|left| left.len() == 1)
}
