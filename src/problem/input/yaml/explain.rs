//! Turns serde_yaml's errors into ones with a remedy.

use crate::diagnostic::{Diagnostic, Place, Source};
use serde::de;
use std::sync::Arc;

pub(super) fn explain(source: &Arc<Source>, error: &serde_yaml::Error) -> Diagnostic {
    let text = &source.text;
    let at = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    let line =
        text[text[..at].rfind('\n').map_or(0, |newline| newline + 1)..].lines().next().unwrap_or_default();
    let full = error.to_string();
    let cause = full.split(" at line ").next().unwrap_or_default();
    // serde_yaml puts the path of keys in front of our own messages.
    let cause = cause.split_once(OURS).map_or(cause, |(_, ours)| ours);
    let (cause, help) = match cause {
        _ if cause.contains("limit") => (cause, "split the file, or nest and repeat less"),
        _ if line.trim_start_matches(' ').starts_with('\t') => {
            ("a tab is used for indentation", "indent with spaces")
        }
        _ if cause.contains("escape") || cause.contains("hexadecimal") => {
            (cause, "a backslash means something else inside double quotes; use single quotes or none")
        }
        _ if line.split_once(['{', '[']).is_some_and(|(_, inside)| inside.contains('\\'))
            && cause.contains("expected ','") =>
        {
            (cause, r"inside braces or brackets, put LaTeX in single quotes, as in `{vector: '\vec{v}'}`")
        }
        _ if cause.contains("mapping values") => {
            (cause, "put text that contains `: ` in single quotes, and check the indentation")
        }
        _ if cause.contains("enum") => {
            ("a value starts with `!`, which YAML reads as a tag", "put it in single quotes")
        }
        _ if cause.contains("anchor") => (cause, "put text that starts with `*` or `&` in single quotes"),
        _ => (
            cause,
            "check the indentation, brackets and quotes; put a pasted matrix or text on the lines below `key: |`",
        ),
    };
    Place { source: Arc::clone(source), span: at..at + 1 }
        .error(format!("cannot read the YAML: {cause}"))
        .help(help)
}

/// Marks the start of our own message.
const OURS: char = '\u{1}';

pub(super) fn past_limit<E: de::Error>(what: &str, limit: usize) -> E {
    E::custom(format!("{OURS}{what} is past the limit of {limit}"))
}
