//! Removes comments. `%` starts one in MATLAB and LaTeX, but ends a percentage in a spreadsheet.

use crate::expression::is_spreadsheet_error;

const LONGEST_NAME: usize = 60;

pub(super) fn removed(text: &str) -> String {
    // Maxima's i.
    let text = &if text.contains("matrix(") { text.replace("%i", "i") } else { text.to_owned() };
    let is_latex = text.contains(r"\begin") || text.contains(r"\\");
    // French and German spreadsheets write `90 %`.
    let has_spaced_percentages = text.lines().any(|line| {
        let signs = line.match_indices('%').map(|(at, _)| line[..at].trim_end_matches(' '));
        !line.contains(char::is_alphabetic) && signs.clone().count() > 1 && signs.clone().all(ends_in_digit)
    });
    let without_comment = |line: &str| {
        let starts_comment = |&(at, mark): &(usize, &str)| {
            let (before, after) = (&line[..at], &line[at + 1..]);
            match mark {
                _ if is_in_environment_name(before) => false,
                // A spreadsheet's `#REF!` is an entry gone wrong.
                "#" => !is_spreadsheet_error(&line[at..]),
                _ if is_latex => !before.ends_with('\\') || before.ends_with(r"\\"),
                _ if after.contains(char::is_alphabetic) => true,
                _ => {
                    !ends_in_digit(if has_spaced_percentages { before.trim_end_matches(' ') } else { before })
                }
            }
        };
        let end = line.match_indices(['%', '#']).find(starts_comment).map_or(line.len(), |(at, _)| at);
        line[..end].replace(r"\%", "%").replace(" %", "%")
    };
    // The fences of Markdown's code go too.
    text.lines().filter(|line| !line.starts_with("```")).map(without_comment).collect::<Vec<_>>().join("\n")
}

fn ends_in_digit(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit())
}

/// Release 1 passed over such a name, however it was misspelt.
fn is_in_environment_name(before: &str) -> bool {
    let near = &before[before.ceil_char_boundary(before.len().saturating_sub(LONGEST_NAME))..];
    let is_open = |(_, name): (&str, &str)| name.matches('{').count() >= name.matches('}').count();
    [r"\begin{", r"\end{"].iter().any(|start| near.rsplit_once(start).is_some_and(is_open))
}
