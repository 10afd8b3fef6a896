//! What each method cost on this matrix: the point that the papers argue.

use crate::language::{Message, message};
use crate::problem::Problem;
use crate::record::largest_number;
use crate::render::format::syntax::{Syntax, TableRow};
use crate::solve::Solution;

/// A longer number is given by its length.
const LONGEST_SHOWN: usize = 12;

pub(super) fn section(
    syntax: &dyn Syntax,
    problem: &Problem,
    solution: &Solution,
    titles: &[String],
) -> String {
    let say = |message: Message| problem.voice.say(&message).to_string();
    let row = |cells: [String; 5]| TableRow {
        cells: cells.iter().map(|cell| syntax.title(cell)).collect(),
        height: 1.0,
    };
    let mut rows = vec![row([
        message!("comparison-method"),
        message!("comparison-additions"),
        message!("comparison-multiplications"),
        message!("comparison-largest"),
        message!("comparison-agrees"),
    ]
    .map(say))];
    for (title, working) in
        titles.iter().zip(&solution.workings).filter(|(_, working)| working.findings.iterations.is_none())
    {
        let findings = &working.findings;
        let largest = largest_number(&working.steps[..=findings.steps_to_polynomial], false).to_string();
        rows.push(row([
            title.clone(),
            findings.tally.additions.to_string(),
            findings.tally.multiplications.to_string(),
            if largest.len() > LONGEST_SHOWN {
                say(message!("comparison-digits", count = largest.len()))
            } else {
                largest
            },
            say(if findings.polynomial == solution.facts.polynomial {
                message!("yes")
            } else {
                message!("no")
            }),
        ]));
    }
    let mut out = String::new();
    syntax.push_prose(&mut out, &problem.voice.say(&message!("comparison-counted")));
    out += &syntax.table(&rows);
    let (too_large, unsuited): (Vec<_>, Vec<_>) = problem
        .skipped
        .iter()
        .partition(|entry| entry.description.order_limit < solution.facts.matrix.rows());
    if !unsuited.is_empty() {
        let names = unsuited.iter().map(|entry| format!("`{}`", entry.description.name)).collect();
        syntax.push_prose(
            &mut out,
            &problem.voice.say(&message!("comparison-unsuited", methods = problem.voice.list(names))),
        );
    }
    if !too_large.is_empty() {
        let names = too_large.iter().map(|entry| {
            say(message!(
                "comparison-limit",
                method = entry.description.name,
                order = entry.description.order_limit
            ))
        });
        syntax.push_prose(
            &mut out,
            &problem
                .voice
                .say(&message!("comparison-skipped", methods = problem.voice.list(names.collect()))),
        );
    }
    out
}
