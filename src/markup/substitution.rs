//! Puts arguments into a macro's body.

use super::{Fault, scan};
use crate::diagnostic::excerpt;

/// What one text's macros may add up to, in bytes.
pub(super) const BUDGET: usize = 200_000;

/// The body with `#1` to `#9` taken from the text that follows, and the rest of that.
pub(super) fn substituted<'a>(
    name: &str,
    body: &str,
    mut following: &'a str,
) -> Result<(String, &'a str), Fault> {
    let number =
        |text: &str| text.strip_prefix('#')?.chars().next()?.to_digit(10).filter(|number| *number > 0);
    let count = body
        .match_indices('#')
        .filter(|(at, _)| !body[..*at].ends_with('\\'))
        .filter_map(|(at, _)| number(&body[at..]))
        .max();
    let mut arguments = Vec::new();
    for position in 1..=count.unwrap_or(0) {
        let missing = || {
            Fault::new(
                name,
                format!("`{}` lacks its argument {position}", excerpt(name)),
                "write each argument in braces",
            )
        };
        let argument;
        (argument, following) = scan::argument(following).ok_or_else(missing)?;
        arguments.push(argument);
    }
    let (mut written, mut rest) = (String::new(), body);
    while !rest.is_empty() && written.len() <= BUDGET {
        let piece;
        (piece, rest) = number(rest)
            .and_then(|k| Some((*arguments.get(k as usize - 1)?, &rest[2..])))
            .unwrap_or_else(|| scan::token(rest));
        append(&mut written, piece);
    }
    Ok((written, following))
}

pub(super) fn last_command(text: &str) -> Option<&str> {
    let tail = &text[text.floor_char_boundary(text.len().saturating_sub(100))..];
    let before = tail.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let backslashes = before.len() - before.trim_end_matches('\\').len();
    (backslashes % 2 == 1 && before.len() < tail.len()).then(|| &tail[before.len()..])
}

/// A letter must not run into the name of a command before it.
pub(super) fn append(out: &mut String, piece: &str) {
    if piece.starts_with(|c: char| c.is_ascii_alphabetic()) && last_command(out).is_some() {
        out.push(' ');
    }
    out.push_str(piece);
}
