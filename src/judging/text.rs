//! A typed answer's text, before any of it is read as mathematics.

use super::verdict::Review;
use crate::expression::{limits, split_outside_brackets, with_plain_signs};

const SPELLINGS: [(&str, &str); 30] = [
    (r"\lambda", "λ"),
    ("lambda", "λ"),
    ("Lambda", "λ"),
    (r"\pm", "±"),
    ("+/-", "±"),
    ("+-", "±"),
    (r"\approx", "≈"),
    ("~", "≈"),
    ("λ1,2", "λ"),
    ("λ_1,2", "λ"),
    ("λ₁,₂", "λ"),
    ("λ2,3", "λ"),
    ("λ₂,₃", "λ"),
    ("->", ":"),
    ("=>", ":"),
    ("→", ":"),
    ("<", "("),
    (">", ")"),
    ("⟨", "("),
    ("⟩", ")"),
    (r"\{", "{"),
    (r"\}", "}"),
    (")T", ")^T"),
    ("]T", "]^T"),
    ("%", "/100"),
    ("span", ""),
    ("Span", ""),
    ("&", ","),
    (r"\\", ";"),
    ("\t", " "),
];
/// They part the items of a list, as a comma does.
const JOINING_WORDS: &str = "and or for with und oder für et ou pour y o para и или для і та або";
const FUNCTIONS: [&str; 5] = ["cos", "sin", "sen", "exp", "sqrt"];

/// With one spelling for each sign, and semicolons for the ends of lines.
pub(super) fn tidied(typed: &str) -> Result<String, Review> {
    let depths = typed.chars().scan(0, |depth: &mut usize, sign| {
        *depth = (*depth + usize::from("([{<⟨".contains(sign))).saturating_sub(")]}>⟩".contains(sign).into());
        Some(*depth)
    });
    if typed.len() > limits::FORMULA_BYTES || depths.max() > Some(limits::NESTING / 2) {
        return Err(Review::PastLimits);
    }
    let mut text = SPELLINGS.iter().fold(with_plain_signs(typed), |text, (from, to)| text.replace(from, to));
    for name in ["pmatrix", "bmatrix", "matrix"] {
        text = text.replace(&format!(r"\begin{{{name}}}"), "[").replace(&format!(r"\end{{{name}}}"), "]");
    }
    let lines =
        text.lines().map(|line| line.trim().trim_end_matches([',', ';'])).filter(|line| !line.is_empty());
    // A spreadsheet's marks for text and for a formula, and the end of a sentence.
    Ok(Vec::from_iter(lines)
        .join("; ")
        .trim_start_matches(['\'', '='])
        .trim_end_matches('.')
        .trim()
        .to_owned())
}

/// With a point for each comma between two digits.
pub(super) fn with_points(text: &str) -> String {
    let is_decimal = |at: usize| {
        text[..at].ends_with(|c: char| c.is_ascii_digit())
            && text[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    };
    text.char_indices().map(|(at, sign)| if sign == ',' && is_decimal(at) { '.' } else { sign }).collect()
}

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
        let awaits_more = last.ends_with(['+', '-', '±', '*', '/', '^', '·', '√'])
            || FUNCTIONS.iter().any(|name| last.ends_with(name));
        sign == ' ' && !is_operator && !awaits_more
    };
    split_outside_brackets(text, parts).into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// What is between the brackets that enclose all of it.
pub(super) fn inside(text: &str) -> Option<&str> {
    let is_one_group = split_outside_brackets(text, |before, _| !before.is_empty()).len() == 1;
    text.strip_prefix(['(', '[', '{'])?.strip_suffix([')', ']', '}']).filter(|_| is_one_group)
}

/// The items of a list, with both values of each ±.
pub(super) fn items(text: &str) -> Vec<String> {
    let words = Vec::from_iter(text.split(' ').filter(|word| !word.is_empty()));
    let parted = |(place, word): (usize, &&str)| {
        let is_name = words.get(place + 1).is_some_and(|next| next.starts_with('='));
        let follows_value = place > 0
            && words[place - 1].ends_with(|last: char| last.is_ascii_digit() || ")]".contains(last));
        match JOINING_WORDS.split(' ').any(|own| own == *word) {
            true if !is_name => ";".to_owned(),
            _ if follows_value && word.starts_with(['λ', 'v']) => format!(";{word}"),
            _ => (*word).to_owned(),
        }
    };
    let text = Vec::from_iter(words.iter().enumerate().map(parted)).join(" ");
    let both = |item: &str| match item.contains(['±', '∓']) {
        true => vec![item.replace('±', "+").replace('∓', "-"), item.replace('±', "-").replace('∓', "+")],
        false => vec![item.to_owned()],
    };
    split_at(&text, ",;:").into_iter().flat_map(both).collect()
}

/// Whether a letter or a root directly follows a divisor or an exponent, as in `1/2i` and `e^2t`.
pub(super) fn is_ambiguous(text: &str) -> bool {
    text.match_indices(['/', '^']).any(|(at, _)| {
        let number = text[at + 1..].trim_start_matches('-');
        let after = number.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        after.len() < number.len() && after.starts_with(|next: char| next.is_alphabetic() || next == '√')
    })
}

/// `e^2t` as `e^(2t)`, since e²·t is hardly ever meant.
pub(super) fn with_whole_exponents(text: &str) -> String {
    let bracketed = |piece: &str| {
        let after = piece.trim_start_matches(|c: char| c.is_ascii_digit() || ".-i".contains(c));
        after
            .strip_prefix('t')
            .map_or(piece.to_owned(), |rest| format!("({}t){rest}", &piece[..piece.len() - after.len()]))
    };
    let pieces = text
        .split("e^")
        .enumerate()
        .map(|(place, piece)| if place == 0 { piece.to_owned() } else { bracketed(piece) });
    Vec::from_iter(pieces).join("e^")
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
