//! The sentences that close a discussion by cases, and the same for the marking table.

use super::cases::{ParameterAxis, Special};
use super::{Discussion, Interest};
use crate::algebra::family::Verdict;
use crate::language::message;
use crate::record::{Formula, Operator, Step, Term};
use crate::working::Facts;

/// Its name in the catalogue, and its test.
type Property = (&'static str, fn(Verdict) -> bool);

fn properties(facts: &Facts, asked: Interest, line: &ParameterAxis) -> Vec<Property> {
    let is_always_real = line.is_always_real();
    let all: [(bool, Property); 5] = [
        (asked.states_eigenvalues && !is_always_real, ("real", |verdict| verdict.is_real)),
        (asked.diagonalizability && is_always_real, ("diagonalizable", Verdict::is_diagonalizable)),
        (
            asked.diagonalizability && !is_always_real,
            ("over-reals", |verdict| verdict.is_real && verdict.is_diagonalizable()),
        ),
        (
            asked.diagonalizability && !is_always_real && !facts.presentation.is_over_reals,
            ("over-complex", Verdict::is_diagonalizable),
        ),
        (asked.inverse, ("invertible", |verdict| verdict.is_invertible)),
    ];
    all.into_iter().filter(|(is_wanted, _)| *is_wanted).map(|(_, property)| property).collect()
}

/// Such as "A is diagonalizable if and only if a ≠ 2".
fn sentence(facts: &Facts, line: &ParameterAxis, (name, holds): Property) -> Vec<Step> {
    let property = message!("property", name);
    let value = |special: &Special| special.written(line, facts);
    let holds_at = |special: &Special| special.verdict.is_some_and(holds);
    let letter = || Formula::new("⟦par⟧");
    let is_usual = line.between.iter().all(|verdict| holds(*verdict));
    let conditions: Vec<Formula> = if is_usual {
        let exceptions = line.specials.iter().filter(|special| !holds_at(special));
        exceptions.map(|special| letter().operator(Operator::Differs).then(value(special))).collect()
    } else {
        let places: Vec<usize> =
            line.places().filter(|place| line.verdict(*place).is_some_and(holds)).collect();
        places.chunk_by(|a, b| a + 1 == *b).map(|run| line.condition(facts, run)).collect()
    };
    if conditions.is_empty() {
        return vec![
            if is_usual { message!("for-every-value", property) } else { message!("for-no-value", name) }
                .into(),
        ];
    }
    let lead = |place: usize| match (place, is_usual) {
        (0, _) => message!("if-and-only-if", property = property.clone()),
        (_, true) => message!("and"),
        (_, false) => message!("or"),
    };
    conditions
        .into_iter()
        .enumerate()
        .flat_map(|(place, condition)| [lead(place).into(), Step::formulas([condition])])
        .collect()
}

pub(super) fn close(facts: &Facts, asked: Interest, line: &ParameterAxis, discussion: &mut Discussion) {
    let properties = properties(facts, asked, line);
    discussion.verdicts.extend(properties.iter().map(|property| sentence(facts, line, *property)));
    let answers =
        |verdict: Verdict| properties.iter().map(|(_, holds)| holds(verdict)).collect::<Vec<bool>>();
    let shown: Vec<(usize, &Special)> =
        line.specials.iter().enumerate().filter(|(_, special)| special.matters(asked)).collect();
    let point = |special: &Special| (special.stated(line, facts), special.verdict);
    let mut rows: Vec<(Formula, Option<Verdict>)> = Vec::new();
    if line.between.iter().all(|verdict| answers(*verdict) == answers(line.between[0])) {
        rows.extend(shown.iter().map(|(_, special)| point(special)));
        let rest = if shown.is_empty() { message!("every-value") } else { message!("any-other-value") };
        rows.push((Formula::empty().words(rest), Some(line.between[0])));
    } else {
        let end = |special: &Special| {
            Formula::empty()
                .with(Term::Tabulated)
                .with(Term::Exact(special.value(line, facts.presentation.style.precision)))
        };
        let mut range = Formula::new("⟦par⟧");
        for &(position, special) in &shown {
            rows.extend([
                (range.operator(Operator::Less).then(end(special)), Some(line.between[position])),
                point(special),
            ]);
            range = end(special).operator(Operator::Less).symbol("⟦par⟧");
        }
        rows.extend(shown.last().map(|(position, special)| {
            (
                Formula::new("⟦par⟧").operator(Operator::Greater).then(end(special)),
                Some(line.between[position + 1]),
            )
        }));
    }
    let in_brief = |(values, verdict): (Formula, Option<Verdict>)| {
        let word = match verdict {
            None => message!("not-defined"),
            Some(verdict) if asked.inverse && !verdict.is_invertible => message!("brief-singular"),
            Some(_) if asked.evolves && !asked.diagonalizability => return None,
            Some(verdict)
                if asked.ranks
                    && !(verdict.is_diagonalizable()
                        && (verdict.is_real || !facts.presentation.is_over_reals)) =>
            {
                message!("brief-not-diagonalizable")
            }
            Some(verdict) if asked.ranks => {
                message!("brief-diagonalizable", numbers = if verdict.is_real { "real" } else { "complex" })
            }
            Some(_) if asked.inverse => message!("brief-invertible"),
            Some(_) => return None,
        };
        Some(values.symbol(r"\colon \;").words(word))
    };
    discussion.brief.splice(..0, rows.into_iter().filter_map(in_brief));
}
