//! What each method cost on this matrix: the point that the papers argue.

use super::syntax::{Syntax, TableRow};
use crate::problem::Problem;
use crate::record::largest_number;
use crate::solve::Solution;

/// A longer number is given by its length.
const LONGEST_SHOWN: usize = 12;

pub(super) fn section(
    syntax: &dyn Syntax,
    problem: &Problem,
    solution: &Solution,
    titles: &[String],
) -> String {
    let row = |cells: [String; 5]| TableRow {
        cells: cells.iter().map(|cell| syntax.title(cell)).collect(),
        height: 1.0,
    };
    let mut rows =
        vec![row(["Method", "Additions", "Multiplications", "Largest number", "Agrees"].map(str::to_owned))];
    for (title, working) in titles.iter().zip(&solution.workings) {
        let findings = &working.findings;
        let largest = largest_number(&working.steps[..=findings.steps_to_polynomial], false).to_string();
        rows.push(row([
            title.clone(),
            findings.tally.additions.to_string(),
            findings.tally.multiplications.to_string(),
            if largest.len() > LONGEST_SHOWN { format!("{} digits", largest.len()) } else { largest },
            if findings.polynomial == solution.facts.polynomial { "yes" } else { "no" }.to_owned(),
        ]));
    }
    let mut out = String::new();
    syntax.push_prose(
        &mut out,
        "These operations were counted as each method found the characteristic polynomial. Subtractions count as additions and \
         divisions as multiplications; checks, adding 0 and multiplying by 0 or 1 do not count. The largest number is the largest \
         numerator or denominator in that working, kept exact. Each polynomial was compared with one found independently.",
    );
    out += &syntax.table(&rows);
    if !problem.skipped.is_empty() {
        let names = problem.skipped.iter().map(|entry| {
            format!("`{}` (up to order {})", entry.description.name, entry.description.order_limit)
        });
        syntax.push_prose(
            &mut out,
            &format!("The matrix is too large for {}.", super::wording::joined(names.collect())),
        );
    }
    out
}
