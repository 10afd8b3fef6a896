//! What `check` says of each roster: who is in the class, and what became of every other row.

use crate::diagnostic::counted;
use crate::problem::{Reading, Roster};

/// Several sets may read one roster in the same way.
fn distinct(rosters: &[Roster]) -> impl Iterator<Item = &Roster> {
    rosters
        .iter()
        .enumerate()
        .filter(|(at, roster)| !rosters[..*at].contains(roster))
        .map(|(_, roster)| roster)
}

pub(super) fn skipped_rows(rosters: &[Roster]) -> usize {
    let rows = distinct(rosters).flat_map(|roster| &roster.rows);
    rows.filter(|(_, reading)| matches!(reading, Reading::Skipped { .. })).count()
}

pub(super) fn listed(rosters: &[Roster]) -> String {
    let list = |roster: &Roster| {
        let students =
            roster.rows.iter().filter(|(_, reading)| matches!(reading, Reading::Student(_))).count();
        let row = |(line, reading): &(usize, Reading)| match reading {
            Reading::Header => format!("{line:>6}  (the header)\n"),
            Reading::Student(name) => format!("{line:>6}  {name}\n"),
            Reading::Skipped { text, why } => format!("{line:>6}  (skipped, {why}: {text})\n"),
        };
        format!(
            "{}: {}, named by column {}\n{}",
            roster.file,
            counted(students, "student"),
            roster.columns.join(" and column "),
            roster.rows.iter().map(row).collect::<String>()
        )
    };
    distinct(rosters).map(list).collect()
}
