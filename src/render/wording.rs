//! The words around a problem that its author did not write.

use crate::algebra::{Decimal, Rational};
use crate::method::OptionValue;
use crate::problem::{Problem, ProblemSet, Request, slug};
use crate::working::Find;
use std::collections::HashSet;

/// "a, b and c"
pub(super) fn joined(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// An id such as `3b` is the author's own numbering.
pub(super) fn label(problem: &Problem, position: usize) -> String {
    let numbered = problem.id.starts_with(|c: char| c.is_ascii_digit()) && problem.id.len() <= 8;
    if numbered { problem.id.clone() } else { (position + 1).to_string() }
}

/// The method's title, and the options that it was given.
pub(super) fn method_title(request: &Request) -> String {
    let option = |(name, value): &(&str, OptionValue)| match value {
        OptionValue::Flag(on) => on.then(|| (*name).to_owned()),
        OptionValue::Choice(choice) => Some(format!("{choice} {name}")),
        OptionValue::Vector(vector) => Some(format!(
            "{name} {}",
            vector.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ").replace('-', "−")
        )),
    };
    let (title, options) =
        (request.entry.description.title, request.options.iter().filter_map(option).collect::<Vec<_>>());
    if options.is_empty() { title.to_owned() } else { format!("{title} ({})", options.join("; ")) }
}

pub(super) fn default_statement(problem: &Problem) -> String {
    let noun = |result: &Find| match result {
        Find::Eigenvalues => Some("eigenvalues"),
        Find::Eigenvectors => Some("eigenvectors"),
        Find::LeftEigenvectors => Some("left eigenvectors"),
        Find::MinimalPolynomial => Some("minimal polynomial"),
        Find::JordanForm => Some("Jordan form"),
        Find::Inverse | Find::Diagonalization => None,
    };
    let nouns = ["characteristic polynomial"].into_iter().chain(problem.find.iter().filter_map(noun));
    let mut statement = format!("Find the {} of $A$.", joined(nouns.map(str::to_owned).collect()));
    for (result, request) in [
        (Find::Inverse, " Find its inverse, if it has one."),
        (Find::Diagonalization, " Diagonalize it, or show that this is impossible."),
    ] {
        statement.push_str(if problem.find.contains(&result) { request } else { "" });
    }
    let titles: Vec<String> = problem.methods.iter().map(method_title).collect();
    format!("{statement} Method{}: {}.", if titles.len() > 1 { "s" } else { "" }, titles.join("; "))
}

pub(super) fn points(points: &Rational) -> String {
    let number = Decimal::exact(points, 6)
        .filter(|_| !points.is_integer())
        .map_or_else(|| points.to_string(), |decimal| decimal.to_string());
    format!("{number} point{}", if points.is_one() { "" } else { "s" })
}

/// The first of `name`, `name-2`, `name-3`, … that is free.
pub(super) fn unique(name: String, taken: &mut HashSet<String>) -> String {
    let mut candidates = [name.clone()].into_iter().chain((2..).map(|k| format!("{name}-{k}")));
    candidates.find(|candidate| taken.insert(candidate.clone())).unwrap_or_default()
}

/// They follow the ids, so that they stay when problems are moved. Two hyphens, which no slug has, lead to a problem's parts.
pub(super) fn anchors(set: &ProblemSet) -> Vec<String> {
    let mut taken = HashSet::new();
    set.problems
        .iter()
        .map(|problem| {
            unique(format!("problem-{}", slug(&problem.id)).trim_end_matches('-').to_owned(), &mut taken)
        })
        .collect()
}
