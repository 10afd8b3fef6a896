//! Signs that an answer which is wrong as it was read may have been meant in another way.

use crate::expression::{split_outside_brackets, with_plain_signs};

fn is_digit(sign: char) -> bool {
    sign.is_ascii_digit()
}

/// Of the cell as it was typed.
pub(super) fn is_ambiguous(typed: &str) -> bool {
    let text = with_plain_signs(typed);
    let is_cut_short = text.contains("...") || text.contains('…');
    let is_numbered = text.starts_with("1. ") && text.contains("2. ");
    let has_letter = |letter: &str| text.split(|sign: char| !sign.is_alphabetic()).any(|word| word == letter);
    let has_unit_vectors = has_letter("i") && has_letter("j");
    is_cut_short
        || is_numbered
        || has_unit_vectors
        || has_loose_factor(&text)
        || may_have_period(&text)
        || may_multiply_by_point(&text)
        || may_list_with_dashes(&text)
}

/// A letter or a root directly after a divisor or an exponent, as in `1/2i` and `e^2t`.
fn has_loose_factor(text: &str) -> bool {
    text.match_indices(['/', '^']).any(|(at, _)| {
        let number = text[at + 1..].trim_start_matches('-');
        let after = number.trim_start_matches(|sign| is_digit(sign) || sign == '.');
        after.len() < number.len() && after.starts_with(|next: char| next.is_alphabetic() || next == '√')
    })
}

/// As in `0.(6)` and `0,1(6)`.
fn may_have_period(text: &str) -> bool {
    text.match_indices('(').any(|(at, _)| {
        let whole = text[..at].trim_end_matches(is_digit).strip_suffix(['.', ',']);
        whole.is_some_and(|whole| whole.ends_with(is_digit))
            && text[at + 1..].trim_start_matches(is_digit).starts_with(')')
    })
}

/// As in `3.5^k` for 3·5ᵏ.
fn may_multiply_by_point(text: &str) -> bool {
    text.match_indices('^').any(|(at, _)| {
        let whole = text[..at].trim_end_matches(is_digit).strip_suffix('.');
        whole.is_some_and(|whole| whole.ends_with(|last| ('1'..='9').contains(&last)))
    })
}

/// As in `3 - 1` and `(1, 1) -(1, 2)`, since nobody leaves such a difference as it is.
fn may_list_with_dashes(text: &str) -> bool {
    let parts = |before: &str, _| {
        let rest = &text[before.len()..];
        rest.starts_with(" - ") || (before.ends_with([')', ']']) && rest.starts_with(" -"))
    };
    !text.contains(|sign: char| sign.is_alphabetic() || "√^".contains(sign))
        && split_outside_brackets(text, parts).len() > 1
}

/// As in `2 (3)`, `2^3`, `2*3` and `2: 3`, for an eigenvalue 2 that occurs three times.
pub(super) fn may_have_multiplicities(list: &str) -> bool {
    let has_count = |item: &str| {
        let value =
            item.trim_start_matches(|sign: char| !is_digit(sign)).trim_start_matches(is_digit).trim_start();
        value.starts_with(['(', '[', '^', '*', ':'])
            && value.trim_matches(|sign| "()[]}^*: ".contains(sign)).parse::<u8>().is_ok()
    };
    list.split([',', ';']).any(has_count)
}

/// What a spreadsheet makes of `1/2` or `3-1`: a date in figures or with a month's name, or its serial number.
pub(super) fn may_be_date(text: &str) -> bool {
    const MONTHS: &str = "jan feb mar mär apr may mai jun jul aug sep oct okt nov dec dez ene abr ago dic fév avr янв фев мар апр січ лют бер";
    let day = text.split([' ', 'T']).next().unwrap_or_default();
    let is_figures =
        |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let has_three_parts = ['/', '-', '.']
        .into_iter()
        .any(|sign| day.split(sign).count() == 3 && day.split(sign).all(is_figures));
    let has_month = MONTHS.split(' ').any(|month| text.to_lowercase().contains(month))
        && text.contains(|c: char| c.is_ascii_digit());
    has_three_parts
        || (has_month && text.len() < 20)
        || text.parse().is_ok_and(|serial: u32| (36_526..60_000).contains(&serial))
}
