//! Commas and percent signs, which only all the entries together can explain.

use crate::algebra::Rational;
use crate::expression::{Refusal, TypedNumber, entry};

/// What the entries together show about commas and percent signs inside them.
pub(in crate::problem) struct Conventions {
    /// Some comma cannot be a thousands separator.
    decimal: bool,
    beside_points: bool,
    /// Every entry is a percentage, or zero.
    all_percentages: bool,
}

impl Conventions {
    pub(in crate::problem) fn among<'a>(cells: impl Iterator<Item = &'a String> + Clone) -> Conventions {
        let could_be_thousands = |(whole, part): (&str, &str)| {
            let whole = whole.trim_start_matches(|c: char| !c.is_ascii_digit());
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && part.len() == 3
        };
        let mut with_comma =
            cells.clone().filter(|cell| !cell.contains('(')).filter_map(|cell| cell.split_once(','));
        Conventions {
            decimal: with_comma.any(|parts| !could_be_thousands(parts)),
            all_percentages: cells
                .clone()
                .all(|cell| cell.ends_with('%') || !cell.contains(|c| ('1'..='9').contains(&c))),
            beside_points: cells.into_iter().any(|cell| cell.contains('.')),
        }
    }

    /// With its decimal commas as points.
    pub(in crate::problem) fn pointed(&self, text: &str) -> String {
        let has_decimal_commas =
            self.decimal && !self.beside_points && !text.contains("omplex(") && !text.contains("Rational(");
        if has_decimal_commas { text.replace("{,}", ".").replace(',', ".") } else { text.to_owned() }
    }

    pub(in crate::problem) fn entry(&self, text: &str) -> Result<TypedNumber, Refusal> {
        if let Some(number) = text.strip_suffix('%').filter(|number| !number.ends_with('%')) {
            if !self.all_percentages {
                let help = "write every entry as a percentage, or none; put a space before a comment";
                return Err(Refusal::new("is not a number among entries that are no percentages", help));
            }
            let read = self.entry(number.trim_end())?;
            return Ok(TypedNumber {
                value: read.value * Rational::power_of_ten(-2),
                decimal: !read.fraction,
                ..read
            });
        }
        if matches!(text.as_bytes(), [b'0', b'0'..=b'9', b'0'..=b'9']) {
            return Err(Refusal::new(
                "looks like the end of a number with a thousands separator",
                "write `1000` for `1,000` or `1 000`",
            ));
        }
        if !text.contains(',') || text.contains('(') {
            return entry(text);
        }
        let read = entry(&text.replacen(',', ".", 1))?;
        if self.beside_points || !self.decimal {
            let help = "write decimals with a point, and thousands without a separator";
            return Err(Refusal::new(
                "is ambiguous: its comma may be a decimal comma or a thousands separator",
                help,
            ));
        }
        Ok(read)
    }
}
