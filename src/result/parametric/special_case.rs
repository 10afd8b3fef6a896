//! The working at each special value of the parameter.

use super::cases::{ParameterAxis, Special};
use super::{Discussion, Interest, Ordinary, SolveOrdinary};
use crate::algebra::family::{Family, Point, Verdict};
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
    let defined = line
        .specials
        .iter()
        .filter(|special| special.matters(asked))
        .filter_map(|special| Some((special, special.verdict?)));
    for (special, verdict) in defined {
        let (stated, work) = (special.stated(line, facts), discussion.last_section());

        let exact = Some(special.point.value(facts.presentation.style.precision))
            .filter(|_| special.point.field.degree() <= 2);
        let Some(value) = exact.and_then(|value| value.to_general().shown().as_scalar()) else {
            in_decimals(facts, asked, work, special, stated, verdict);
            discussion.exceptions.extend(asked.states_cases.then(|| special.written(line, facts)));
            continue;
        };
        let matrix = facts.matrix.map(|entry| entry.at(&value));
        work.push(Step::Case(stated.clone()));
        let pieces = family
            .factors
            .iter()
            .flat_map(|factor| vec![factor.polynomial().map(|c| c.at(&value)); factor.multiplicity]);
        let Ordinary { facts: own, steps, summary } = solve(&matrix, &pieces.collect::<Vec<_>>())?;
        if asked.states_cases || asked.inverse {
            work.show([Formula::defining("⟦A⟧").matrix(&matrix)]);
            work.push(Step::Aside(Other::SpecialCase, steps));
        } else if asked.diagonalizability {
            decide(work, &own);
        } else {
            let values = own.spectrum.eigenvalues.iter().map(|at| eigenvalues::with_multiplicity(&own, at));
            work.push(Step::Aside(
                Other::SpecialCase,
                Step::listing(message!("eigenvalues-in-order"), values),
            ));
        }
        let all = &own.spectrum.eigenvalues;
        let agrees = all.len() == verdict.distinct
            && jordan::first_defective(&own).is_none() == verdict.is_diagonalizable()
            && all.iter().all(|at| at.root.is_real()) == verdict.is_real;
        work.check_silently(
            message!("check-cases"),
            (all.is_empty() || agrees) && own.is_singular() != verdict.is_invertible,
        );
        if asked.states_cases {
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
    let Point { field, root } = &special.point;
    let entry = |entry: &Scalar| {
        let [top, bottom] = entry.as_fraction().map(|part| field.reduce(part));
        root.evaluate(&field.times(&top, &field.inverse(&bottom)), facts.presentation.style.precision)
    };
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
