//! One spelling for each sign and number of a typed answer, before any of it is read as mathematics.

use super::text;
use super::verdict::Review;
use crate::expression::{limits, split_outside_brackets, with_plain_signs};
use unicode_normalization::UnicodeNormalization;

const LARGEST_SHIFT: usize = 30;
const LONGEST_DIAGONAL: usize = 64;

const SPELLINGS: &[(&str, &str)] = &[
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
    (">=", "≥"),
    (r"\geq", "≥"),
    ("!=", "≠"),
    (r"\neq", "≠"),
    ("∈{", "={"),
    ("∈ {", "= {"),
    ("<", "("),
    (">", ")"),
    ("⟨", "("),
    ("⟩", ")"),
    (r"\{", "{"),
    (r"\}", "}"),
    (")T", ")^T"),
    ("]T", "]^T"),
    ("span", ""),
    ("Span", ""),
    ("Vect(", "("),
    ("E^", "e^"),
    ("×", "*"),
    ("...", ""),
    ("…", ""),
    ("&", ","),
    (r"\\", ";"),
    ("\t", " "),
];

/// With one spelling for each sign, and semicolons for the ends of lines.
pub(super) fn tidied(typed: &str) -> Result<String, Review> {
    let depths = typed.chars().scan(0, |depth: &mut usize, sign| {
        *depth = (*depth + usize::from("([{<⟨".contains(sign))).saturating_sub(")]}>⟩".contains(sign).into());
        Some(*depth)
    });
    if typed.len() > limits::FORMULA_BYTES || depths.max() > Some(limits::NESTING / 2) {
        return Err(Review::PastLimits);
    }
    let mut text = SPELLINGS
        .iter()
        .fold(with_plain_signs(&with_plain_fractions(typed)), |text, (from, to)| text.replace(from, to));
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

/// With a semicolon for ` / ` and a comma for `|`, which part a list or a vector in some countries.
pub(super) fn with_other_separators(typed: &str) -> String {
    typed.replace(" / ", "; ").replace('|', ", ")
}

/// `1½` as `(1+1/2)`.
fn with_plain_fractions(typed: &str) -> String {
    let mut text = String::new();
    for sign in typed.chars() {
        if sign != '⁄' && sign.nfkd().any(|part| part == '⁄') {
            let whole = text.split_off(text.trim_end_matches(|last: char| last.is_ascii_digit()).len());
            let fraction = sign.nfkd().collect::<String>();
            text += &if whole.is_empty() { format!("({fraction})") } else { format!("({whole}+{fraction})") };
        } else {
            text.push(sign);
        }
    }
    text
}

/// `66.7%` as `0.667`, and `3.72e-1` as `0.372`, so that their places can be counted.
pub(super) fn with_plain_decimals(text: &str) -> String {
    let is_figure = |sign: char| sign.is_ascii_digit() || sign == '.';
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(is_figure) {
        plain += &rest[..start];
        let after = rest[start..].trim_start_matches(is_figure);
        let number = &rest[start..rest.len() - after.len()];
        let exponent = || {
            let signed = after.strip_prefix(['e', 'E']).filter(|_| number.contains('.'))?;
            let tail = signed
                .strip_prefix(['-', '+'])
                .unwrap_or(signed)
                .trim_start_matches(|next: char| next.is_ascii_digit());
            let power = signed[..signed.len() - tail.len()].parse::<isize>().ok()?;
            (power.unsigned_abs() <= LARGEST_SHIFT).then_some((power, tail))
        };
        let shift = after.trim_start().strip_prefix('%').map(|tail| (-2, tail)).or_else(exponent);
        plain += &shift.map_or(number.to_owned(), |(power, _)| shifted(number, power));
        rest = shift.map_or(after, |(_, tail)| tail);
    }
    (plain + rest).replace('%', "/100")
}

/// The figures times a power of ten.
fn shifted(number: &str, power: isize) -> String {
    let (whole, places) = number.split_once('.').unwrap_or((number, ""));
    let point = (LARGEST_SHIFT + whole.len()).saturating_add_signed(power);
    let figures = format!("{:0<point$}", "0".repeat(LARGEST_SHIFT) + whole + places);
    let (whole, places) = figures.split_at(point);
    format!("{:0>1}{}{places}", whole.trim_start_matches('0'), if places.is_empty() { "" } else { "." })
}

/// `diag(3, -1)` as `[3, 0; 0, -1]`.
pub(super) fn with_whole_diagonals(source: &str) -> String {
    let written_out = |piece: &str| {
        let piece = piece.trim_start();
        let ends_group = |before: &str, _| before.ends_with([')', ']', '}']);
        let group = *split_outside_brackets(piece, ends_group).first()?;
        let list = std::iter::successors(text::inside(group), |inner| text::inside(inner)).last()?;
        let cells = Some(text::split_at(list, ",;"))
            .filter(|cells| cells.len() > 1)
            .unwrap_or_else(|| text::split_at_spaces(list));
        let row = |i: usize| {
            Vec::from_iter((0..cells.len()).map(|j| if i == j { cells[i] } else { "0" })).join(", ")
        };
        (cells.len() <= LONGEST_DIAGONAL).then(|| {
            format!("[{}]{}", Vec::from_iter((0..cells.len()).map(row)).join("; "), &piece[group.len()..])
        })
    };
    let mut pieces = source.split("diag");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |whole, piece| whole + &written_out(piece).unwrap_or(format!("diag{piece}")))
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
