//! Tells the dollar signs around a formula from those of prices.

use super::code::paragraph;
use crate::markup::{scan, variable};

pub(super) struct Formula<'a> {
    pub(super) latex: &'a str,
    pub(super) rest: &'a str,
    /// Whether any Markdown reader would take it for a formula, so that a fault in it is an error.
    pub(super) is_sure: bool,
}

/// `text` follows a single dollar sign.
pub(super) fn formula<'a>(before: &str, text: &'a str) -> Option<Formula<'a>> {
    // Twice the longest formula, so that a longer one is still reported.
    let reach = paragraph(&text[..text.floor_char_boundary(10_000)]);
    let (latex, after) = scan::until(reach, "$").filter(|(latex, _)| !latex.trim().is_empty())?;
    let has_signs = latex.contains(['\\', '^', '_', '=']);
    let is_tight = is_tight(latex);
    let is_amount = |text: &str| text.trim_start_matches(' ').starts_with(is_digit);
    let follows_amount = |text: &str| text.trim_end_matches([' ', '\u{a0}']).ends_with(is_digit);
    let are_prices = if is_tight {
        // `$5-$6`, and `5$/6$`.
        let leading = is_amount(latex) && !follows_amount(latex) && after.starts_with(is_digit);
        let trailing =
            before.ends_with(is_digit) && latex.starts_with(['/', ',', '|', ';']) && follows_amount(latex);
        leading || trailing || (latex.starts_with(')') && latex.ends_with('('))
    } else {
        (is_amount(latex) && is_amount(after)) || (follows_amount(before) && follows_amount(latex))
    };
    let is_formula = match is_tight && !latex.contains('\n') {
        _ if latex.contains('`') && !latex.contains('{') => false,
        true => !are_prices || has_signs,
        false => {
            let has_words = has_words(latex);
            (!are_prices || (has_signs && !has_words))
                && (!has_words || latex.contains('\\') || (is_tight && !latex.contains("\n-")))
                && latex.contains(|c: char| c.is_alphanumeric() || c == '\\' || is_digit(c))
                && (is_tight || !(latex.starts_with([',', '.', ';', ')']) || opens_another(latex, after)))
        }
    };
    let is_sure = is_tight && !latex.contains(['\n', '|']);
    is_formula.then(|| Formula { latex, rest: &text[latex.len() + 1..], is_sure })
}

/// A `\var` may stand for a price.
fn is_digit(character: char) -> bool {
    character.is_ascii_digit() || variable::is_mark(character)
}

fn is_tight(latex: &str) -> bool {
    !latex.is_empty() && latex.trim().len() == latex.len()
}

/// As in `$5 + $x$`, where the second sign has a better partner.
fn opens_another(latex: &str, after: &str) -> bool {
    // In `$ a $,$ b $` it has not.
    let next =
        scan::until(after, "$").filter(|(next, _)| is_tight(next) && !next.starts_with([',', ';', '/']));
    latex.ends_with(char::is_whitespace) && next.is_some_and(|(next, _)| next != "-")
}

/// Three small letters in a row, or a letter that no formula has, outside commands, braces and functions' names.
fn has_words(latex: &str) -> bool {
    let (mut rest, mut run) = (latex, 0);
    while !rest.is_empty() {
        let (token, after) = scan::group(rest)
            .filter(|_| rest.starts_with('{'))
            .map_or_else(|| scan::token(rest), |(_, after)| ("{", after));
        let character = token.chars().next().unwrap_or_default();
        run = if character.is_ascii_lowercase() { run + 1 } else { 0 };
        let is_foreign = character.is_alphabetic()
            && !character.is_ascii()
            && crate::markup::math::command_for(character).is_none();
        if is_foreign || (run >= 3 && !after.starts_with(|c: char| c.is_ascii_lowercase() || c == '(')) {
            return true;
        }
        rest = after;
    }
    false
}
