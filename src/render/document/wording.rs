//! The words around a problem that its author did not write.

use crate::algebra::{Decimal, Precision, Rational};
use crate::language::{Voice, message, verbatim};
use crate::problem::{Problem, ProblemSet, slug};
use foldhash::HashSet;

pub(in crate::render) fn heading(problem: &Problem) -> String {
    problem.voice.worded(&message!("problem", label = verbatim(&problem.label))).to_string()
}

/// Of points.
pub(in crate::render) fn number(points: &Rational, voice: &Voice) -> String {
    Decimal::exact(points, Precision::Places(20))
        .filter(|_| !points.is_integer())
        .map_or_else(|| points.to_string(), |decimal| voice.decimal(&decimal.to_string()))
}

pub(in crate::render) fn points(points: &Rational, voice: &Voice) -> String {
    voice.worded(&message!("points", count = points.to_f64(), number = number(points, voice))).to_string()
}

/// The first of `name`, `name-2`, `name-3`, … that is free.
pub(in crate::render) fn unique(name: String, taken: &mut HashSet<String>) -> String {
    if taken.insert(name.clone()) {
        return name;
    }
    (2..).map(|k| format!("{name}-{k}")).find(|candidate| taken.insert(candidate.clone())).unwrap_or_default()
}

/// They follow the ids, so that they stay when problems are moved. Two hyphens, which no slug has, lead to a problem's parts.
pub(in crate::render) fn anchors(set: &ProblemSet) -> Vec<String> {
    let mut taken = HashSet::default();
    set.problems
        .iter()
        .map(|problem| {
            unique(format!("problem-{}", slug(&problem.id)).trim_end_matches('-').to_owned(), &mut taken)
        })
        .collect()
}

/// One for each leaf, such as "Problem 4(a)".
pub(in crate::render) fn leaf_headings(problem: &Problem) -> impl Iterator<Item = String> {
    problem.leaves().iter().map(|leaf| {
        let label = if leaf.is_subproblem {
            format!("{}({})", problem.label, leaf.printed_label())
        } else {
            leaf.label.clone()
        };
        problem.voice.worded(&message!("problem", label = verbatim(&label))).to_string()
    })
}
