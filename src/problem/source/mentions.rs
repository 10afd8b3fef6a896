//! The matrices and numbers that an author's statement has in it, so that the sheet can add just those it lacks.

use crate::algebra::Rational;
use crate::expression;
use crate::problem::matrix_text;
use std::ops::Range;

/// Longer than any number or scale factor in a sentence.
const LONGEST_PIECE: usize = 60;

/// The numbers of a statement. Each vouches for one of the problem's data, and is then used up.
#[derive(Clone, Debug, Default)]
pub(crate) struct Mentions {
    /// In their order.
    in_line: Vec<Option<Rational>>,
    /// Exponents, subscripts and arguments, as in A⁵, x₀ and x(0).
    in_scripts: Vec<Rational>,
}

impl Mentions {
    pub(in crate::problem) fn of(statement: &str) -> Mentions {
        let mut text = statement.replace('−', "-").replace("{,}", ".").replace(r"\%", "%");
        for place in matrices(&text).into_iter().rev() {
            let cells = matrix_text::cells(&text[place.clone()], &mut Vec::new());
            if cells.is_ok_and(|cells| cells.rows.len() > 1 && cells.rows[0].len() > 1) {
                text.replace_range(place, " ");
            }
        }
        let (mut mentions, mut at) = (Mentions::default(), 0);
        while let Some(next) = text[at..].chars().next() {
            let Some((mut value, length)) = number(&text[at..]) else {
                at += next.len_utf8();
                continue;
            };
            let (mut before, after) = (text[..at].trim_end(), &text[at + length..]);
            if let Some(rest) = before.strip_suffix('-') {
                (value, before) = (-value, rest);
            }
            let is_argument = after.starts_with(')')
                && before
                    .strip_suffix('(')
                    .is_some_and(|name| name.ends_with(|c: char| c.is_alphanumeric() || "}'".contains(c)));
            if is_argument || before.trim_end_matches(['{', '(']).ends_with(['^', '_']) {
                mentions.in_scripts.push(value);
            } else {
                mentions.in_line.push(Some(value));
            }
            at += length;
        }
        mentions
    }

    /// Whether it has these components, one after another.
    pub(crate) fn take_vector(&mut self, components: &[Rational]) -> bool {
        let is_vector =
            |run: &[Option<Rational>]| run.iter().map(Option::as_ref).eq(components.iter().map(Some));
        let start = self.in_line.windows(components.len()).position(is_vector);
        start.map(|start| self.in_line[start..][..components.len()].fill(None)).is_some()
    }

    pub(crate) fn take_number(&mut self, number: &Rational) -> bool {
        let in_script = self.in_scripts.iter().position(|own| own == number);
        in_script.map(|at| self.in_scripts.remove(at)).is_some()
            || self.take_vector(std::slice::from_ref(number))
    }
}

/// The unsigned number that starts the text, and its length.
fn number(text: &str) -> Option<(Rational, usize)> {
    let is_fraction = [r"\frac", r"\dfrac", r"\tfrac"].iter().any(|command| text.starts_with(command));
    if !is_fraction && !text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if let Some((exponent, _)) = text.strip_prefix("10^{").and_then(|rest| rest.split_once('}'))
        && let Ok(power @ -99..=99) = exponent.parse()
    {
        return Some((Rational::power_of_ten(power), "10^{}".len() + exponent.len()));
    }
    let ends = (1..=text.len().min(LONGEST_PIECE)).rev();
    let mut pieces = ends
        .filter_map(|end| text.get(..end))
        .filter(|piece| piece.ends_with(|c: char| c.is_ascii_digit() || c == '}'));
    let (value, length) =
        pieces.find_map(|piece| Some((expression::entry(piece).ok()?.value, piece.len())))?;
    let is_percentage = text[length..].trim_start_matches([' ', '$', '\u{a0}']).starts_with('%');
    Some((if is_percentage { value * Rational::power_of_ten(-2) } else { value }, length))
}

/// Each LaTeX matrix with any brackets that are sized to it, and each outermost pair of square brackets.
fn matrices(text: &str) -> Vec<Range<usize>> {
    let (mut found, mut at) = (Vec::new(), 0);
    while let Some(next) = text[at..].chars().next() {
        let length = if text[..at].ends_with('\\') { None } else { matrix_length(&text[at..]) };
        found.extend(length.map(|length| at..at + length));
        at += length.unwrap_or(next.len_utf8());
    }
    found
}

fn matrix_length(text: &str) -> Option<usize> {
    if let Some(inside) = [r"\left(", r"\left["].iter().find_map(|bracket| text.strip_prefix(bracket)) {
        let inside = Some(inside.trim_start()).filter(|inside| inside.starts_with(r"\begin"))?;
        let after = inside[matrix_length(inside)?..].trim_start();
        return Some(text.len() - after.strip_prefix(r"\right")?.strip_prefix([')', ']'])?.len());
    }
    if let Some(rest) = text.strip_prefix(r"\begin{") {
        let name = rest.split('}').next().filter(|name| name.contains("matrix") || *name == "array")?;
        let end = format!(r"\end{{{name}}}");
        return Some(text.find(&end)? + end.len());
    }
    let mut depth = 0;
    let is_end = |byte: u8| {
        depth += i32::from(byte == b'[') - i32::from(byte == b']');
        depth == 0
    };
    text.strip_prefix('[')
        .and_then(|_| text.bytes().take(100 * LONGEST_PIECE).position(is_end))
        .map(|end| end + 1)
}

/// The text of each matrix that the statement defines `letter` to be, with any factor before it.
pub(in crate::problem) fn definitions<'a>(statement: &'a str, letter: &str) -> Vec<&'a str> {
    let definition = |place: Range<usize>| {
        let (left, factor) = statement[..place.start].rsplit_once('=')?;
        let left = left.trim_end_matches([' ', '\n', ':', '&', '}']).strip_suffix(letter)?;
        let left = [r"\mathbf{", r"\boldsymbol{", r"\mathbf "]
            .iter()
            .fold(left, |left, style| left.trim_end_matches(style));
        let word = left.trim_end().rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let stands_first = left.trim_end().is_empty()
            || ["$", r"\(", r"\[", ",", ":", "."].iter().any(|start| left.trim_end().ends_with(start))
            || (left.ends_with(char::is_whitespace)
                && (word.chars().count() > 1 && word != "det" && word != "lambda"
                    || left.trim_end().ends_with('}')));
        let after = statement[place.end..].trim_start();
        let goes_on = after.starts_with(['^', '+', '-', '[', '\'']) || matrix_length(after).is_some();
        let is_factor = factor.len() <= LONGEST_PIECE && !factor.contains('$');
        (stands_first && is_factor && !goes_on).then(|| &statement[place.start - factor.len()..place.end])
    };
    matrices(statement).into_iter().filter_map(definition).collect()
}
