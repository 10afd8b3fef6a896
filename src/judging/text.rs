//! The pieces of a typed answer: the items of a list, and the cells of a row.

use crate::expression::split_outside_brackets;

/// They part the items of a list, as a comma does.
const JOINING_WORDS: &str = "and or for with und oder für et ou pour y o para и или для і та або";
/// They say only what the column's heading says.
const IDLE_WORDS: &str =
    "the are is eigenvalue eigenvalues eigenvector eigenvectors eigenwerte eigenvektoren";
const FUNCTIONS: &str = "cos sin sen cosh sinh senh ch sh exp sqrt frac";

/// The pieces between these signs, outside all brackets.
pub(super) fn split_at<'a>(text: &'a str, signs: &str) -> Vec<&'a str> {
    let pieces = split_outside_brackets(text, |_, sign| signs.contains(sign)).into_iter();
    pieces
        .map(|piece| piece.trim_start_matches(|sign| signs.contains(sign)).trim())
        .filter(|piece| !piece.is_empty())
        .collect()
}

/// As in MATLAB: `1 - i` is one piece, and `1 -i` is two.
pub(super) fn split_at_spaces(text: &str) -> Vec<&str> {
    let parts = |before: &str, sign: char| {
        let (last, next) = (before.trim_end(), text[before.len()..].trim_start());
        let is_operator = next.starts_with(['*', '/', '^', '·'])
            || ["+ ", "- ", "± "].iter().any(|own| next.starts_with(own));
        let awaits_more =
            last.ends_with(['+', '-', '±', '*', '/', '^', '·', '√']) || ends_with_function(last);
        sign == ' ' && !is_operator && !awaits_more
    };
    split_outside_brackets(text, parts).into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

pub(super) fn ends_with_function(text: &str) -> bool {
    FUNCTIONS.split(' ').any(|name| text.ends_with(name))
}

/// What is between the brackets that enclose all of it.
pub(super) fn inside(text: &str) -> Option<&str> {
    let is_one_group = split_outside_brackets(text, |before, _| !before.is_empty()).len() == 1;
    text.strip_prefix(['(', '[', '{'])?.strip_suffix([')', ']', '}']).filter(|_| is_one_group)
}

/// Such as `t`, `c1` or `λ_2`.
fn is_name(text: &str) -> bool {
    text.trim()
        .strip_prefix(char::is_alphabetic)
        .is_some_and(|index| index.chars().all(|sign| sign.is_numeric() || "_{}".contains(sign)))
}

/// Without labels such as `λ1:`, and conditions such as `t ≠ 0` and `c1, c2 ∈ R`.
fn without_remarks(items: Vec<&str>) -> Vec<&str> {
    let is_condition = |item: &str| {
        item.split_once(['≠', '≥', '∈'])
            .is_some_and(|(name, bound)| is_name(name) && bound.trim().chars().count() == 1)
    };
    let mut kept = Vec::new();
    for item in items {
        if is_condition(item) {
            while !item.contains('≥') && kept.pop_if(|last: &mut &str| is_name(last)).is_some() {}
        } else if !(item.starts_with('λ') && is_name(item)) {
            kept.push(
                inside(item).filter(|inner| inner.starts_with('λ') && inner.contains('=')).unwrap_or(item),
            );
        }
    }
    kept
}

/// The items of a list, with both values of each ±.
pub(super) fn items(text: &str) -> Vec<String> {
    let is_idle =
        |word: &str| IDLE_WORDS.split(' ').any(|own| word.trim_end_matches(':').eq_ignore_ascii_case(own));
    let text = text.replace("). ", "); ").replace("]. ", "]; ");
    let words = Vec::from_iter(text.split(' ').filter(|word| !word.is_empty() && !is_idle(word)));
    let parted = |(place, word): (usize, &&str)| {
        let is_unknown = words.get(place + 1).is_some_and(|next| next.starts_with('='));
        let follows_value = place > 0
            && words[place - 1].ends_with(|last: char| last.is_ascii_digit() || ")]".contains(last));
        match JOINING_WORDS.split(' ').any(|own| own.eq_ignore_ascii_case(word)) {
            true if !is_unknown => ";".to_owned(),
            _ if follows_value && (word.starts_with(['λ', 'v']) || word.starts_with("(λ")) => {
                format!(";{word}")
            }
            _ => (*word).to_owned(),
        }
    };
    let text = Vec::from_iter(words.iter().enumerate().map(parted)).join(" ");
    let both = |item: &str| match item.contains(['±', '∓']) {
        true => vec![item.replace('±', "+").replace('∓', "-"), item.replace('±', "-").replace('∓', "+")],
        false => vec![item.to_owned()],
    };
    without_remarks(split_at(&text, ",;:")).into_iter().flat_map(both).collect()
}
