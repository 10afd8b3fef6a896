//! One entry, read exactly.

use super::characters::plain_characters;
use super::limits;
use super::refusal::Refusal;
use crate::algebra::Rational;
use num_bigint::BigInt;
use unicode_normalization::UnicodeNormalization;

pub(crate) struct TypedNumber {
    pub(crate) value: Rational,
    /// Whether it was typed with a point or an exponent, and whether as a fraction.
    pub(crate) decimal: bool,
    pub(crate) fraction: bool,
    pub(crate) digits: usize,
}

/// If it is written as a machine integer.
#[inline]
fn integer(text: &str) -> Option<TypedNumber> {
    let whole = text.parse::<i64>().ok()?;
    let digits = whole.unsigned_abs().checked_ilog10().unwrap_or(0) as usize + 1;
    Some(TypedNumber { value: whole.into(), decimal: false, fraction: false, digits })
}

pub(crate) fn entry(text: &str) -> Result<TypedNumber, Refusal> {
    if let Some(entry) = integer(text) {
        return Ok(entry);
    }
    if text.len() > 3 * limits::ENTRY_DIGITS {
        return Err(too_many_digits());
    }
    let plain = plain_characters(text);
    let plain = plain.trim().trim_matches('$');
    if plain.is_empty() {
        return Err(Refusal::new("is empty", "an empty cell is not taken for zero; write `0`"));
    }
    if is_spreadsheet_error(plain) || is_missing(plain) {
        return Err(Refusal::new(
            "is what a program prints where it has no number",
            "correct the calculation that it came from",
        ));
    }
    if is_date(plain) {
        return Err(Refusal::new(
            "is a date",
            "a spreadsheet turns `1/2` into one; format the cells as text, and type it again",
        ));
    }
    let (negative, unsigned) = signed(plain);
    let mut entry = match fraction_parts(unsigned) {
        None => decimal(unsigned)?,
        Some([top, bottom]) => {
            let ((top_negative, top), (bottom_negative, bottom)) =
                (signed(top.trim()), signed(bottom.trim()));
            let (top, bottom) = (decimal(top)?, decimal(bottom)?);
            if bottom.value.is_zero() {
                return Err(Refusal::new("divides by zero", "correct the denominator"));
            }
            let value = with_sign(top.value / bottom.value, top_negative != bottom_negative);
            TypedNumber { value, decimal: false, fraction: true, digits: 0 }
        }
    };
    entry.value = with_sign(entry.value, negative);
    Ok(entry)
}

fn with_sign(size: Rational, is_negative: bool) -> Rational {
    if is_negative { -size } else { size }
}

fn signed(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text).trim_start())
}

/// From `1/2`, `½`, `\frac{1}{2}`, `\frac12` and their kin, or SymPy's `Rational(1, 2)`.
fn fraction_parts(text: &str) -> Option<[String; 2]> {
    let owned = |(top, bottom): (&str, &str)| [top.to_owned(), bottom.to_owned()];
    if matches!(text.parse(), Ok('¼'..='¾' | '⅐'..='⅞')) {
        return text.nfkd().collect::<String>().split_once('⁄').map(owned);
    }
    if let Some(arguments) = text.strip_prefix("Rational(").and_then(|rest| rest.strip_suffix(')')) {
        return arguments.split_once(',').map(owned);
    }
    let commands = [r"\frac", r"\dfrac", r"\tfrac", r"\cfrac", r"\nicefrac", r"\sfrac"];
    let Some(arguments) = commands.iter().find_map(|command| text.strip_prefix(command)) else {
        return text.split_once('/').map(owned);
    };
    fn argument(text: &str) -> Option<(&str, &str)> {
        let text = text.trim_start();
        text.strip_prefix('{').map_or(text.split_at_checked(1), |inside| inside.split_once('}'))
    }
    let (top, rest) = argument(arguments)?;
    let (bottom, rest) = argument(rest)?;
    rest.is_empty().then(|| owned((top, bottom)))
}

fn too_many_digits() -> Refusal {
    Refusal::new(format!("has more than the limit of {} digits", limits::ENTRY_DIGITS), "round it")
}

/// Digits with an optional point and exponent.
pub(super) fn decimal(text: &str) -> Result<TypedNumber, Refusal> {
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, part) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (digits, exponent_digits) =
        ([whole, part].concat(), exponent.strip_prefix(['-', '+']).unwrap_or(exponent));
    if digits.is_empty() || exponent_digits.is_empty() || !all_digits(&digits) || !all_digits(exponent_digits)
    {
        return Err(not_a_number(text));
    }
    if digits.len() > limits::ENTRY_DIGITS {
        return Err(too_many_digits());
    }
    let Some(exponent) =
        exponent.parse::<i32>().ok().filter(|power| (-limits::EXPONENT..=limits::EXPONENT).contains(power))
    else {
        return Err(Refusal::new(
            format!("has an exponent past the limit of {}", limits::EXPONENT),
            "scale the matrix",
        ));
    };
    let integer = digits.parse::<BigInt>().map_err(|_| not_a_number(text))?;
    let value = Rational::integer(integer) * Rational::power_of_ten(exponent - part.len() as i32);
    Ok(TypedNumber {
        value,
        decimal: whole.len() < text.len(),
        fraction: false,
        digits: digits.trim_start_matches('0').len(),
    })
}

/// `2-Jan`, `Jan 02`, `1/2/2026` or `02.01.2026`.
fn is_date(text: &str) -> bool {
    let parts: Vec<&str> = text.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty()).collect();
    let is_month =
        |part: &&str| part.len() == 3 && "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".contains(part);
    let numbers = parts.iter().filter(|part| part.bytes().all(|byte| byte.is_ascii_digit())).count();
    (numbers == 3 && parts.len() == 3 && parts.iter().any(|part| part.len() == 4))
        || (numbers > 0 && parts.iter().any(is_month))
}

/// Whether it has a letter, a root or a power, and is none of the things with letters that `entry` reads or explains.
pub(crate) fn is_expression(text: &str) -> bool {
    let is_explained = is_spreadsheet_error(text)
        || is_date(text)
        || ["dots", r"\overline"].iter().any(|part| text.contains(part))
        || is_missing(text);
    let mut words = text.split(|c: char| !c.is_alphabetic() && c != '√').filter(|word| !word.is_empty());
    let has_letter = words.any(|word| !word.ends_with("frac") && word != "Rational")
        || text.contains('^')
        || text.contains("**");
    has_letter && !is_explained && text.len() <= 3 * limits::ENTRY_DIGITS && decimal(signed(text).1).is_err()
}

fn is_missing(text: &str) -> bool {
    ["nan", "inf", "-inf", "na"].contains(&text.to_lowercase().as_str())
}

fn not_a_number(text: &str) -> Refusal {
    if text.contains("dots") || text.contains(['⋯', '⋮', '⋱']) {
        return Refusal::new("stands for entries that are left out", "write every entry");
    }
    let is_rational_in_another_form = text.contains(r"\overline")
        || text.starts_with(|c: char| c.is_ascii_digit()) && text.contains("frac");
    if !is_rational_in_another_form && text.contains(|c: char| c.is_alphabetic() || c == '√') {
        return Refusal::new("is not a rational number", "write an integer, a fraction or a decimal");
    }
    let help = match text {
        "" => "write a sign directly before its number, with no space",
        _ if text.contains("..") || text.contains('…') => {
            "the printout left entries out; print the whole matrix"
        }
        _ if text.contains([' ', ',', '_', '\'']) => {
            "write one number in each cell, with no thousands separator, and `3/2` for `1 1/2`"
        }
        _ => "write an integer, a fraction or a decimal, such as `-3`, `7/2`, `0.25` or `1e-3`",
    };
    Refusal::new("is not a number", help)
}

pub(crate) fn is_spreadsheet_error(text: &str) -> bool {
    ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"].iter().any(|error| text.starts_with(error))
}
