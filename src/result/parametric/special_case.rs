//! The working at each special value of the parameter.

use super::cases::{ParameterAxis, Special};
use super::{Discussion, Interest, Ordinary, SolveOrdinary};
use crate::algebra::family::{Family, Verdict};
use crate::algebra::{Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::record::Other;
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::Facts;
use crate::working::forms::jordan;
use crate::working::roots::eigenvalues;

/// Whether A is diagonalizable at this value, by the rank of A − λI at each repeated eigenvalue.
fn decide(work: &mut Recorder, facts: &Facts) {
    if !facts.spectrum.complex.is_empty() {
        return work.say_message(message!("answer-not-over-reals"));
    }
    let n = facts.matrix.rows();
    let obstacle = jordan::first_defective(facts).map(|at| at.number);
    for at in facts.spectrum.eigenvalues.iter().filter(|at| obstacle.is_none_or(|number| number == at.number))
    {
        let factor = facts.spectrum.factor_of(at);
        if factor.multiplicity == 1 {
            continue;
        }
        let rows = eigenvalues::subtracted_rows(facts, at);
        let name = Formula::empty()
            .combination([(Shown::ONE, Formula::new("⟦A⟧")), (at.value.negated(), Formula::new("I"))]);
        work.join(message!("the-eigenvalue"), [Formula::empty().value(at.value.clone())]);
        work.join(
            message!("has-multiplicity-and", count = factor.multiplicity),
            [name.equals().matrix(Figure::of_rows(&rows))],
        );
        let count = factor.geometric_multiplicity();
        work.say_message(message!("has-rank", rank = n - count, count));
    }
    work.say_message(if obstacle.is_some() {
        message!("hence-not-diagonalizable")
    } else {
        message!("hence-diagonalizable")
    });
}

pub(super) fn work_each(
    facts: &Facts,
    asked: Interest,
    family: &Family,
    line: &ParameterAxis,
    solve: &SolveOrdinary,
    discussion: &mut Discussion,
) -> Result<(), Diagnostic> {
    for (k, special) in
        line.specials.iter().enumerate().filter(|(_, special)| asked.evolves || special.matters(asked))
    {
        let (Some(verdict), stated, mut unseen) =
            (special.verdict, special.stated(line, facts), Recorder::new())
        else {
            discussion.exceptions.extend(asked.states_cases.then(|| special.written(line, facts)));
            continue;
        };
        // The record has a closed form at every special value, whether or not the general one fails there.
        let (matters, closed_forms) = (special.matters(asked), discussion.closed_forms.clone());
        let work = if matters { discussion.last_section() } else { &mut unseen };
        let exact = Some(special.point.value(facts.presentation.style.precision))
            .filter(|_| special.point.field.degree() <= 2);
        let Some(value) = exact.and_then(|value| value.to_general().shown().as_scalar()) else {
            if asked.evolves && matters {
                let refusal = Diagnostic::new(
                    "the general formula fails at a value of the parameter that has no exact form",
                );
                return Err(refusal.help("use simpler entries, or give the letter a number under `values`"));
            }
            in_decimals(facts, asked, work, special, stated, verdict);
            discussion
                .exceptions
                .extend((asked.states_cases && matters).then(|| special.written(line, facts)));
            continue;
        };
        let matrix = facts.matrix.map(|entry| entry.at(&value));
        work.push(Step::Case(stated.clone()));
        let pieces = family
            .factors
            .iter()
            .flat_map(|factor| vec![factor.polynomial().map(|c| c.at(&value)); factor.multiplicity]);
        let Ordinary { facts: own, steps, summary, entries } = solve(&matrix, &pieces.collect::<Vec<_>>())?;
        if asked.states_cases || asked.inverse {
            work.show([Formula::defining("⟦A⟧").matrix(&matrix)]);
            work.push(Step::Aside(Other::SpecialCase, steps));
        } else if asked.diagonalizability {
            decide(work, &own);
        } else if own.spectrum.eigenvalues.is_empty() && !own.spectrum.complex.is_empty() {
            work.say_message(message!("answer-no-real-eigenvalue"));
        } else {
            let values = own.spectrum.eigenvalues.iter().map(|at| eigenvalues::with_multiplicity(&own, at));
            work.push(Step::Aside(
                Other::SpecialCase,
                Step::listing(message!("eigenvalues-in-order"), values),
            ));
        }
        let all = Vec::from_iter(own.spectrum.eigenvalues.iter().chain(&own.spectrum.complex));
        let agrees = all.len() == verdict.distinct
            && own.spectrum.factors.iter().all(|factor| factor.index() == 1) == verdict.is_diagonalizable()
            && all.iter().all(|at| at.root.is_real()) == verdict.is_real;
        work.check_silently(
            message!("check-cases"),
            (all.is_empty() || agrees) && own.is_singular() != verdict.is_invertible,
        );
        for (key, entry) in entries {
            let variable = closed_forms.iter().find(|(name, _)| *name == key);
            discussion.by_place[2 * k + 1]
                .extend(variable.map(|(_, letter)| (key, entry.in_variable(letter))));
        }
        if asked.states_cases && matters {
            discussion.exceptions.push(special.written(line, facts));
            discussion.summary.push(Step::Aside(
                Other::SpecialCase,
                [Step::Case(stated)].into_iter().chain(summary).collect(),
            ));
        }
    }
    Ok(())
}

/// At a value that no entry can hold.
fn in_decimals(
    facts: &Facts,
    asked: Interest,
    work: &mut Recorder,
    special: &Special,
    stated: Formula,
    verdict: Verdict,
) {
    let entry = |entry: &Scalar| special.point.evaluate(entry, facts.presentation.style.precision);
    let n = facts.matrix.rows();
    let cells = (0..n).flat_map(|i| facts.matrix.row(i)).map(entry).collect();
    work.show([stated, Formula::in_decimals().symbol("⟦A⟧").equals().matrix(Figure::of_numbers(n, cells))]);
    work.say_message(message!("decided-by-equation"));
    if asked.eigenvalues {
        work.say_message(message!(
            "verdict-by-degree",
            count = verdict.distinct,
            degree = verdict.minimal_degree
        ));
        work.say_message(if verdict.is_diagonalizable() {
            message!("so-diagonalizable")
        } else {
            message!("so-not-diagonalizable")
        });
    }
    if asked.inverse && !verdict.is_invertible {
        work.say_message(message!("answer-singular"));
    }
}
