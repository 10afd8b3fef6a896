//! `\var{…}`. When a set is read, each becomes one character, its mark. The readers of prose and formulas put a
//! student's value there, so that no value can change how the text around it is read.

/// Near the end of Unicode's last private plane, which no font uses.
const FIRST_MARK: u32 = 0x10_f000;
/// In one problem.
pub(crate) const MOST: usize = 1000;

const ROUNDED: &str = r"\approx";

/// The LaTeX of each, in the order of their marks. One that is rounded starts with `\approx`.
pub(crate) type Values<'a> = &'a [String];

pub(super) fn mark(index: usize) -> Option<char> {
    char::from_u32(FIRST_MARK + index as u32).filter(|_| index < MOST)
}

fn index(character: char) -> Option<usize> {
    u32::from(character).checked_sub(FIRST_MARK).map(|index| index as usize).filter(|index| *index < MOST)
}

pub(crate) fn is_mark(character: char) -> bool {
    index(character).is_some()
}

/// Of the mark that starts the text. Where there is no student, as in a list of problems, it is left open.
pub(super) fn value<'a>(text: &str, values: Values<'a>) -> Option<&'a str> {
    Some(with_rounding(text, values)?.trim_start_matches(ROUNDED).trim_start())
}

/// Whether an `=` before that mark would be false.
pub(super) fn is_rounded(text: &str, values: Values) -> bool {
    with_rounding(text, values).is_some_and(|latex| latex.starts_with(ROUNDED))
}

fn with_rounding<'a>(text: &str, values: Values<'a>) -> Option<&'a str> {
    Some(values.get(index(text.chars().next()?)?).map_or(r"\dots", |latex| latex.trim_start()))
}

/// As running text, if it is only digits.
pub(super) fn plain_number(latex: &str) -> Option<String> {
    Some(latex.replace("{,}", ","))
        .filter(|text| text.chars().all(|c| c.is_ascii_digit() || ".,".contains(c)))
}

/// For a text that is printed as it was typed.
pub(super) fn spelt_out(text: &str, values: Values) -> String {
    let piece =
        |(at, character): (usize, char)| value(&text[at..], values).map_or(character.into(), str::to_owned);
    text.char_indices().map(piece).collect()
}
