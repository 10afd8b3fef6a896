//! The minimal polynomial, from the ranks of the powers of f(A).

use super::Expected;
use super::parametric::{Discussion, Generic, Interest};
use super::{Answer, Goal, Known, Need, Question, Recorded, Role, Value};
use crate::algebra::{Factor, Matrix, Polynomial, Scalar};
use crate::judging::spectral::judge_polynomial;
use crate::judging::{Attempt, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, Task};
use crate::record::Step;
use crate::record::{Formula, Recorder};
use crate::working::reduction::elimination;
use crate::working::roots::eigenvalues;
use crate::working::symbols::power;
use crate::working::{Facts, Find, MethodError};

const SYMBOL: &str = "m(⟦var⟧)";

pub(super) struct MinimalPolynomial;

impl Goal for MinimalPolynomial {
    fn describe(&self) -> Description {
        Description::named("minimal-polynomial").takes(EntryKind::Parameters)
    }

    fn role(&self) -> Role {
        Role::Classic
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        &[Need::Step("eigenvalues")]
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn for_methods(&self) -> Option<Find> {
        Some(Find::MinimalPolynomial)
    }

    fn interest(&self) -> Interest {
        Interest { states_cases: true, ..Interest::RANKS }
    }

    fn question(&self, _: &Task) -> Question {
        Question::Noun(message!("ask-minimal-polynomial"))
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let Generic { facts, family, .. } = *generic;
        let work = discussion.section("minimal-polynomial");
        work.heading_message(message!("minimal-polynomial"));
        generic.show_nullities(work);
        let factors: Vec<(Polynomial, usize)> =
            family.factors.iter().map(|factor| (factor.polynomial().clone(), factor.index())).collect();
        let (whole, line) = (
            Polynomial::of_factors(&factors),
            Formula::defining("m(⟦var⟧)").product(factors.iter().map(|(f, power)| (f, *power))),
        );
        work.say_message(message!("minimal-in-general"));
        work.show([line.clone()]);

        work.check_silently(message!("check-minimal"), facts.matrix.substituted_into(&whole).is_zero());
        discussion.results.push(vec![message!("answer-minimal").into(), Step::formulas([line])]);
        discussion.fields.push((
            "minimal_polynomial",
            Recorded::vector(&whole.highest_first().cloned().collect::<Vec<_>>()),
        ));
    }

    fn example(&self) -> &'static str {
        "(x - 1)^2"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        let factors = expected.answers.iter().find_map(|answer| {
            if let Value::Polynomial(_, factors) = &answer.value { Some(factors) } else { None }
        });
        let earlier = attempt.claims.borrow().clone();
        let found = judge_polynomial(
            attempt,
            &Polynomial::of_factors(factors.ok_or(Review::ForTeacher)?),
            &expected.voice.typed_letter("⟦λ⟧"),
        );
        // No later answer follows from this polynomial.
        attempt.claims.replace(earlier);
        found
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let facts = task.facts;
        let factors: Vec<_> = facts
            .spectrum
            .factors
            .iter()
            .map(|factor| (factor.polynomial().clone(), factor.index()))
            .collect();
        let minimal = Polynomial::of_factors(&factors);
        let mut found =
            known.findings.iter().filter_map(|found| found.minimal_polynomial.as_ref()).peekable();
        if found.peek().is_none() {
            explain(known, work, &factors);

            work.check_silently(message!("check-minimal"), facts.matrix.substituted_into(&minimal).is_zero());
        }
        if found.any(|polynomial| *polynomial != minimal) {
            return Err(MethodError::new(
                "a method's minimal polynomial disagrees with the ranks of the powers of A − λI",
            ));
        }
        Ok(vec![Value::Polynomial(SYMBOL.into(), factors).under("minimal_polynomial")])
    }
}

fn explain(known: &Known, work: &mut Recorder, minimal: &[(Polynomial, usize)]) {
    let (facts, factors) = (known.facts, &known.facts.spectrum.factors);
    work.heading_message(message!("minimal-polynomial"));
    work.explain(message!("minimal-same-factors"));
    for (position, factor) in factors.iter().enumerate().filter(|(_, factor)| factor.multiplicity > 1) {
        let dimension = factor.geometric_multiplicity();
        // Only then do the two multiplicities fix the size of the largest block.
        let is_settled = dimension == 1 || dimension + 1 >= factor.multiplicity;
        let own = facts.spectrum.eigenvalues.iter().filter(|at| at.factor == position);
        let shown = own.clone().find(|at| known.has_shown(at));
        let Some(at) = shown.or(own.clone().find(|at| at.root.degree() == 1)).filter(|_| is_settled) else {
            explain_index(facts, work, factor);
            continue;
        };
        if shown.is_none() {
            let name = format!("⟦A⟧ - {} I", eigenvalues::name(at));
            elimination::for_rank(work, facts, at, name, factor.field.shifted_rows(&facts.matrix));
            work.say_message(message!("has-rank", rank = facts.matrix.rows() - dimension, count = dimension));
        }
        work.say_message(message!(
            "minimal-from-multiplicities",
            eigenvalue = eigenvalues::name(at),
            algebraic = factor.multiplicity,
            geometric = dimension,
            size = factor.index()
        ));
    }
    if factors.iter().all(|factor| factor.multiplicity == 1) {
        return work.say_message(message!("minimal-no-repeats"));
    }
    work.join(
        message!("hence"),
        [Formula::defining(SYMBOL).product(minimal.iter().map(|(f, power)| (f, *power)))],
    );
}

fn explain_index(facts: &Facts, work: &mut Recorder, factor: &Factor) {
    let (n, degree) = (facts.matrix.rows(), factor.field.degree());
    work.say_message(message!(
        "minimal-power",
        multiplicity = factor.multiplicity,
        rank = n - degree * factor.multiplicity
    ));
    work.show([Formula::defining("f(⟦var⟧)").polynomial(factor.polynomial())]);
    let base = facts.matrix.substituted_into(factor.polynomial());
    let powers = std::iter::successors(Some(base.clone()), |power| facts.is_small().then(|| power * &base));
    for (k, matrix) in (1..=factor.index()).zip(powers) {
        let start = Formula::defining(power("f(⟦A⟧)", k));
        if facts.is_small() {
            elimination::of_matrix(work, facts.presentation.style, start, &matrix, None);
        } else {
            work.show([start.matrix(&matrix)]);
        }
    }
    work.show((1..).zip(&factor.nullities).map(|(k, nullity)| {
        Formula::defining(format!(r"\operatorname{{rank}} {}", power("f(⟦A⟧)", k)))
            .number(&Scalar::count(n - degree * nullity))
    }));
}
