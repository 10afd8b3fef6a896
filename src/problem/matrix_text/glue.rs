//! Joins the tokens of one entry that has brackets, products or spaces in it. It leaves plain numbers as they are.

use super::token::Token::{self, *};
use crate::expression::is_expression;

/// No entry is longer.
const MOST_BYTES: usize = 3000;

/// After the last token has been pushed, as often as something joins.
pub(super) fn join_last(tokens: &mut Vec<Token>) {
    while let Some((count, joined)) = joined(tokens) {
        tokens.truncate(tokens.len() - count);
        tokens.push(Entry(joined));
    }
}

/// How many of the last tokens make one entry, and that.
fn joined(tokens: &[Token]) -> Option<(usize, String)> {
    let (Entry(last), before) = tokens.split_last()? else { return None };
    let gap = before.iter().rev().take(4).take_while(|token| matches!(token, Space | Times)).count();
    let Entry(first) = before[..before.len() - gap].last()? else { return None };
    let stars = before[before.len() - gap..].iter().filter(|token| **token == Times).count();
    // As in MATLAB, `1 - i` is one entry and `1 -i` is two.
    let is_sign = |text: &str| ["+", "-"].contains(&text);
    let belongs = gap == 0 || stars > 0 || is_sign(last) || first.ends_with(['+', '-', '^']);
    (belongs && first.len() + last.len() < MOST_BYTES)
        .then(|| (gap + 2, [first, &"*".repeat(stars), last.as_str()].concat()))
}

/// Round brackets about one entry are part of it. The closing one has not been pushed.
pub(super) fn close_round(tokens: &mut Vec<Token>) -> bool {
    let blank = |tokens: &[Token]| usize::from(tokens.last() == Some(&Space));
    let end = tokens.len() - blank(tokens);
    let Some((Entry(inner), before)) = tokens[..end].split_last() else { return false };
    let Some((Open, before)) = before[..before.len() - blank(before)].split_last() else { return false };
    let (entry, start) = (Entry(format!("({inner})")), before.len());
    tokens.truncate(start);
    tokens.push(entry);
    true
}

/// Whether the text has any entry that is more than a number.
pub(super) fn is_needed(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| matches!(token, Entry(text) if is_expression(text)))
}

/// NumPy pads a real part, as in `1. +0.j`. It writes a j in every entry.
pub(super) fn numpy_pairs(rows: &mut [Vec<String>]) {
    let pair = |first: &String, second: &String| {
        !first.ends_with('j')
            && first.contains('.')
            && second.starts_with(['+', '-'])
            && second.ends_with('j')
    };
    let merged: Vec<Vec<String>> =
        rows.iter().map(|row| row.chunk_by(pair).map(<[_]>::concat).collect()).collect();
    let is_square = |rows: &[Vec<String>]| rows.iter().all(|row| row.len() == rows.len());
    if !is_square(rows) && is_square(&merged) && merged.iter().flatten().all(|cell| cell.ends_with('j')) {
        rows.clone_from_slice(&merged);
    }
}
