//! The heading of each answer, and the column of a table that has it.

use crate::diagnostic::{Diagnostic, Error, excerpt};
use crate::judging::Column;
use crate::problem::{Notes, Numbers, Problem, ProblemSet, Responses};
use crate::solve::{judged, solve_each};
use std::collections::HashMap;

pub(super) struct Heading {
    pub(super) text: String,
    pub(super) example: &'static str,
    /// The starts of a column's heading that mean it, as `compared` has them.
    spellings: Vec<String>,
}

pub(super) struct Headings(pub(super) Vec<Heading>);

/// Such as `towns (b): steady-state`.
pub(super) fn text(problem: &Problem, leaf: &Problem, column: &Column) -> String {
    format!("{}: {}", owner(problem, leaf.is_subproblem.then(|| leaf.printed_label())), column.name)
}

fn owner(problem: &Problem, part: Option<String>) -> String {
    part.map_or(problem.id.clone(), |letter| format!("{} ({letter})", problem.id))
}

/// In lower case, and spaced in one way.
fn compared(heading: &str) -> String {
    let spaced =
        ["(", ":", ")"].iter().fold(heading.trim_start_matches('\'').to_lowercase(), |text, sign| {
            text.replace(sign, &format!(" {sign} "))
        });
    Vec::from_iter(spaced.split_whitespace()).join(" ")
}

impl Headings {
    /// All students are asked the same.
    pub(super) fn of(set: &ProblemSet, numbers: &[Numbers]) -> Result<Headings, Error> {
        let all = solve_each(set, numbers, |position, solution| {
            let (problem, mut headings) = (&set.problems[position], Vec::new());
            for (leaf, solved) in problem.leaves().iter().zip(solution.leaves()) {
                let groups = judged::groups(leaf, solved);
                let is_alone = matches!(&groups[..], [only] if only.columns.len() == 1);
                for (group, column) in
                    groups.iter().flat_map(|group| group.columns.iter().map(move |column| (group, column)))
                {
                    let parts = match leaf.is_subproblem {
                        true => vec![Some(leaf.printed_label()), Some(leaf.label.clone())],
                        false => vec![None, group.letter.map(|letter| leaf.voice.part_letter(letter))],
                    };
                    let names = [
                        column.name.clone(),
                        column.name.replace('-', " "),
                        column.name.replace("characteristic-", ""),
                    ];
                    let spellings = parts.into_iter().map(|part| owner(problem, part)).flat_map(|owner| {
                        let bare = is_alone.then(|| format!("{owner}:"));
                        names.iter().map(move |name| format!("{owner}: {name}")).chain(bare)
                    });
                    headings.push(Heading {
                        text: text(problem, leaf, column),
                        example: column.example,
                        spellings: spellings.map(|own| compared(&own)).collect(),
                    });
                }
            }
            headings
        })?;
        Ok(Headings(all.into_iter().flatten().collect()))
    }

    /// The one with the longest spelling that it starts with, and that length. Google Forms adds columns of its own.
    pub(super) fn named_by(&self, typed: &str) -> Option<(usize, &Heading)> {
        let typed = Some(compared(typed))
            .filter(|typed| !typed.ends_with("[score]") && !typed.ends_with("[feedback]"))?;
        let fits = |spelling: &&String| {
            typed.strip_prefix(*spelling).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
        };
        self.0
            .iter()
            .filter_map(|heading| {
                Some((heading.spellings.iter().filter(fits).map(String::len).max()?, heading))
            })
            .max_by_key(|(length, _)| *length)
    }

    /// By the heading's text.
    pub(super) fn columns_in(
        &self,
        responses: &Responses,
        notes: &mut Notes,
    ) -> Result<HashMap<&str, usize>, Diagnostic> {
        let (mut columns, (typed, place)) = (HashMap::new(), &responses.rows[0]);
        // A heading that names the answer comes before one that has only the problem's id.
        let mut named = Vec::from_iter(
            typed.iter().enumerate().filter_map(|(column, own)| Some((self.named_by(own)?, column))),
        );
        named.sort_by_key(|((length, _), _)| std::cmp::Reverse(*length));
        let mut lengths = HashMap::new();
        for ((length, heading), column) in named {
            if *lengths.entry(&heading.text).or_insert(length) == length
                && columns.insert(&*heading.text, column).is_some()
            {
                return Err(place
                    .error(format!("two columns are headed `{}`", excerpt(&heading.text)))
                    .help("delete one, or change its heading"));
            }
        }
        for heading in self.0.iter().filter(|heading| !columns.contains_key(&*heading.text)) {
            let help = "correct a heading so that it starts with these words; until then the answer is listed under `To review`";
            notes.warn(place.error(format!("no column is headed `{}`", excerpt(&heading.text))).help(help));
        }
        let is_unused = |(column, own): &(usize, &String)| {
            let is_of_set = own.split_once(':').is_some_and(|(owner, _)| {
                self.0.iter().any(|heading| heading.text.starts_with(&format!("{}:", owner.trim())))
            });
            is_of_set && !own.ends_with(']') && !columns.values().any(|used| used == column)
        };
        for (_, own) in typed.iter().enumerate().filter(is_unused) {
            notes.warn(place.error(format!(
                "the column `{}` is not marked, since the set does not ask for that",
                excerpt(own)
            )));
        }
        Ok(columns)
    }
}
