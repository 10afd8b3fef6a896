//! The closing lines: which problems and which mistakes were commonest.

use super::script::Summary;
use crate::diagnostic::{counted, excerpt};
use crate::judging::Mistake;
use crate::problem::ProblemSet;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

const MOST_NAMED: usize = 3;

pub(super) fn lines(set: &ProblemSet, summaries: &[Option<Summary>]) -> Vec<String> {
    let marked = Vec::from_iter(summaries.iter().flatten());
    let mut mistakes = BTreeMap::<Mistake, usize>::new();
    for mistake in marked.iter().flat_map(|summary| BTreeSet::from_iter(&summary.mistakes)) {
        *mistakes.entry(*mistake).or_default() += 1;
    }
    let lost_marks = |position: usize| {
        marked
            .iter()
            .filter(|summary| summary.marks[position].is_some_and(|[earned, all]| earned < all - 1e-9))
            .count()
    };
    let commonest = |lead: &str, mut counts: Vec<(String, usize)>| {
        counts.sort_by_key(|(_, count)| Reverse(*count));
        let named = counts.iter().filter(|(_, count)| *count > 0).take(MOST_NAMED);
        let named =
            Vec::from_iter(named.map(|(name, count)| format!("{name} ({})", counted(*count, "student"))));
        (!named.is_empty()).then(|| format!("{lead}: {}.", named.join(", ")))
    };
    let pending = marked.iter().map(|summary| summary.to_review.len()).sum();
    [
        Some(format!(
            "Marked {} of {}, with {} to review.",
            marked.len(),
            counted(summaries.len(), "student"),
            counted(pending, "answer")
        )),
        commonest(
            "Marks were most often lost in",
            set.problems
                .iter()
                .enumerate()
                .map(|(position, problem)| (format!("`{}`", excerpt(&problem.id)), lost_marks(position)))
                .collect(),
        ),
        commonest(
            "The commonest mistakes",
            mistakes.into_iter().map(|(mistake, count)| (mistake.words().1.to_owned(), count)).collect(),
        ),
    ]
    .into_iter()
    .flatten()
    .collect()
}
