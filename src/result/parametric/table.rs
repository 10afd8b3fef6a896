//! The table that closes a discussion by cases.

use super::cases::{ParameterAxis, Special};
use super::{Discussion, Interest};
use crate::algebra::family::Verdict;
use crate::language::{Message, Words, message};
use crate::record::{Formula, Operator, Step, Term};
use crate::working::Facts;

type Column = (Message, fn(Verdict) -> bool);

fn columns(asked: Interest) -> Vec<Column> {
    let all: [(bool, Column); 4] = [
        (asked.eigenvalues, (message!("column-real-eigenvalues"), |verdict| verdict.is_real)),
        (
            asked.ranks,
            (message!("column-over-reals"), |verdict| verdict.is_real && verdict.is_diagonalizable()),
        ),
        (asked.ranks, (message!("column-over-complex"), Verdict::is_diagonalizable)),
        (asked.inverse, (message!("column-invertible"), |verdict| verdict.is_invertible)),
    ];
    all.into_iter().filter(|(is_wanted, _)| *is_wanted).map(|(_, column)| column).collect()
}

pub(super) fn close(facts: &Facts, asked: Interest, line: &ParameterAxis, discussion: &mut Discussion) {
    let columns = columns(asked);
    let answers = |verdict: Verdict| columns.iter().map(|(_, holds)| holds(verdict)).collect::<Vec<bool>>();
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
    let cells = |verdict: Option<Verdict>| -> Vec<Message> {
        let word = |holds: bool| if holds { message!("yes") } else { message!("no") };
        verdict.map_or(vec![message!("not-defined"); columns.len()], |verdict| {
            answers(verdict).into_iter().map(word).collect()
        })
    };
    let row = |(values, verdict): &(Formula, Option<Verdict>)| {
        [values.clone()]
            .into_iter()
            .chain(cells(*verdict).into_iter().map(|word| Formula::empty().words(word)))
            .map(|cell| vec![cell])
            .collect()
    };
    let header = [Words::from("$⟦par⟧$")]
        .into_iter()
        .chain(columns.iter().map(|(title, _)| title.clone().into()))
        .collect();
    if !shown.is_empty() {
        discussion.summary.push(Step::Prose(message!("formulas-in-general").into()));
    }
    discussion.summary.push(Step::Table { header, body: rows.iter().map(row).collect() });
    let in_brief = |(values, verdict): (Formula, Option<Verdict>)| {
        let word = match verdict {
            None => message!("not-defined"),
            Some(verdict) if asked.inverse && !verdict.is_invertible => message!("brief-singular"),
            Some(verdict) if asked.ranks && !verdict.is_diagonalizable() => {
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
