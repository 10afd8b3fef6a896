//! Removes what other programs print around a matrix.

use super::token::COLUMN_HELP;
use super::{comments, labels, printout, typeset};
use crate::expression::{Refusal, plain_characters};

pub(super) fn without_surroundings(
    typed: &str,
    name: &mut Option<char>,
    doubts: &mut Vec<Refusal>,
) -> Result<String, Refusal> {
    // MATLAB continues a line with three points.
    let text = typeset::unwrapped(comments::removed(&plain_characters(typed).replace(" ...\n", " ")));
    let text =
        without_full_stop(labels::without_titles(&text, doubts).trim_matches([' ', '\n'])).trim_matches('$');
    let (assignment, text) = text.split_at(text.len() - without_assignment(text).len());
    let mut letters =
        assignment.rsplit('>').next().unwrap_or_default().chars().filter(|c| c.is_alphanumeric());
    *name = letters.next().filter(|letter| letter.is_ascii_uppercase() && letters.next().is_none());
    let text = unquoted(text).unwrap_or(text.to_owned());
    // Excel's `sep=;`, or a size such as `2×2 Matrix{Int64}:`.
    let is_heading =
        |line: &&str| line.trim().is_empty() || line.trim().starts_with("sep=") || is_size(line.trim());
    let text = text.lines().skip_while(is_heading).collect::<Vec<_>>().join("\n");
    let text = printout::joined(labels::without_titles(&text, doubts))?;
    let assigns_a_matrix = |line: &str| {
        let value = without_assignment(line);
        value != line
            && line.contains('=')
            && (value.trim().is_empty() || value.contains('['))
            && !value.contains(')')
    };
    if text.lines().skip(1).any(assigns_a_matrix) {
        return Err(Refusal::new(
            "the text holds more than one assignment",
            "keep the one matrix of this problem",
        ));
    }
    let text = labels::without_labels(&text, doubts)?;
    doubts.extend(unlike_numpy(typed));
    if text.contains('|') && !text.contains(['<', '\\']) {
        return Err(Refusal::new(
            "`|` is not read",
            "separate the entries by spaces or commas, and remove any rules",
        ));
    }
    if text.contains('<') {
        return Err(Refusal::new(
            "`<` and `|` are not read, because Maple uses them to list columns",
            COLUMN_HELP,
        ));
    }
    // NumPy's `, dtype=float32)`.
    Ok(match text.split_once("dtype").and_then(|(before, after)| Some((before, after.split_once(')')?.1))) {
        Some((before, after)) => format!("{}){after}", before.trim_end().trim_end_matches(',')),
        None => text,
    })
}

/// A matrix that is copied out of a sentence brings its punctuation along.
fn without_full_stop(text: &str) -> &str {
    let bare = text.trim_end_matches(['.', ',', '$', ' ', '\n']);
    if bare.ends_with(['}', ']', ')']) && !text.ends_with("..") { bare } else { text }
}

/// `np.matrix('1 2; 3 4')` and its kin hold MATLAB's notation in a string.
fn unquoted(text: &str) -> Option<String> {
    let (function, argument) = text.trim().strip_suffix(')')?.split_once('(')?;
    let is_known = ["matrix", "mat", "asmatrix", "str2num"].contains(&function.rsplit('.').next()?);
    let inside =
        ['\'', '"'].iter().find_map(|quote| argument.trim().strip_prefix(*quote)?.strip_suffix(*quote))?;
    is_known.then(|| if inside.contains('[') { inside.to_owned() } else { format!("[{inside}]") })
}

fn unlike_numpy(text: &str) -> Option<Refusal> {
    let (_, call) = text.split_once("array(")?;
    let (entries, kind) = call.split_once("dtype").unwrap_or((call, ""));
    (entries.contains("//") || (kind.contains("int") && entries.contains(['.', '/']))).then(|| {
        Refusal::new(
            "NumPy would round these entries to integers, and here they are read exactly",
            "write the numbers that are meant, without `//` or `dtype`",
        )
    })
}

fn is_size(line: &str) -> bool {
    let (size, rest) = line.split_once(' ').unwrap_or((line, ":"));
    rest.ends_with(':')
        && size.split_once('×').is_some_and(|(rows, columns)| rows == columns && rows.parse::<u8>().is_ok())
}

/// Drops a prompt and `A =`, `A <-`, `A :=` or `A:`.
fn without_assignment(text: &str) -> &str {
    let text = [">>>", ">>", "julia>", "sage:", ">"]
        .iter()
        .find_map(|prompt| text.strip_prefix(prompt))
        .unwrap_or(text);
    let is_name = |name: &str| {
        let name = name.trim().trim_end_matches('&').trim_end();
        name != "sep"
            && name.starts_with(|c: char| c.is_alphabetic() || c == '\\')
            && name.chars().all(|c| c.is_alphanumeric() || r"\_{}.".contains(c))
    };
    [":=", "<-", "=", ":"]
        .iter()
        .find_map(|sign| text.split_once(sign).filter(|(name, _)| is_name(name)))
        .map_or(text, |(_, rest)| rest)
}
