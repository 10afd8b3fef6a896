//! A plain number. A page has thousands, so none is spelt out until it is written.

use super::Arena;
use crate::algebra::{Decimal, Rational};

#[derive(Clone, Copy)]
pub(in crate::render) struct Digits<'a> {
    pub(in crate::render) is_negative: bool,
    has_comma: bool,
    /// After the decimal mark.
    places: u32,
    /// Without the sign, the mark and any zeros in front.
    significand: Significand<'a>,
}

#[derive(Clone, Copy)]
enum Significand<'a> {
    Word(u64),
    Text(&'a str),
}

impl<'a> Digits<'a> {
    #[inline]
    pub(in crate::render) fn whole(value: i64) -> Digits<'a> {
        Digits {
            is_negative: value < 0,
            has_comma: false,
            places: 0,
            significand: Significand::Word(value.unsigned_abs()),
        }
    }

    #[inline]
    pub(super) fn integer(value: &Rational, arena: &'a Arena) -> Digits<'a> {
        value.to_i64().map_or_else(|| Digits::long(value, arena), Digits::whole)
    }

    fn long(value: &Rational, arena: &'a Arena) -> Digits<'a> {
        Digits { is_negative: value.is_negative(), ..Digits::piece(&value.abs().to_string(), arena) }
    }

    /// A run of digits, perhaps with a mark among them.
    pub(super) fn piece(text: &str, arena: &'a Arena) -> Digits<'a> {
        Digits {
            has_comma: text.contains(','),
            significand: Significand::Text(arena.alloc_str(text)),
            ..Digits::whole(0)
        }
    }

    /// With the power of ten by which it is still to be multiplied.
    #[inline]
    pub(super) fn decimal(value: &Decimal, has_comma: bool, arena: &'a Arena) -> (Digits<'a>, i32) {
        let digits = Digits::integer(&value.significand, arena);
        let (places, power) = value.places_and_power(digits.digit_count());
        (Digits { has_comma, places: places as u32, ..digits }, power)
    }

    /// The same, if it fits a word and needs no power of ten.
    pub(super) fn plain_decimal(value: &Decimal, has_comma: bool) -> Option<Digits<'a>> {
        let digits = Digits::whole(value.significand.to_i64()?);
        let (places, power) = value.places_and_power(digits.digit_count());
        (power == 0).then_some(Digits { has_comma, places: places as u32, ..digits })
    }

    pub(super) fn with_sign(self, is_negative: bool) -> Digits<'a> {
        Digits { is_negative, ..self }
    }

    pub(super) fn is_one(&self) -> bool {
        self.is_natural() && matches!(self.significand, Significand::Word(1))
    }

    /// Whether it has neither a sign nor a mark.
    pub(super) fn is_natural(&self) -> bool {
        !self.is_negative && self.places == 0
    }

    #[inline]
    fn digit_count(&self) -> usize {
        match self.significand {
            Significand::Word(word) => word.checked_ilog10().map_or(1, |log| log as usize + 1),
            Significand::Text(text) => text.len(),
        }
    }

    /// The mark and the digits after it.
    pub(super) fn tail(&self) -> usize {
        self.places as usize + usize::from(self.places > 0)
    }

    /// In characters, with the sign and the mark.
    #[inline]
    pub(in crate::render) fn length(&self) -> usize {
        let places = self.places as usize;
        usize::from(self.is_negative) + self.digit_count().max(places + 1) + usize::from(places > 0)
    }

    /// With a hyphen for its sign.
    pub(in crate::render) fn text(&self) -> String {
        let mut text = String::with_capacity(24);
        self.push_to(&mut text, "-", ",");
        text
    }

    /// With the format's own minus sign and decimal comma.
    pub(in crate::render) fn push_to(&self, out: &mut String, minus: &str, comma: &str) {
        if self.is_negative {
            out.push_str(minus);
        }
        let (mut buffer, places) = (itoa::Buffer::new(), self.places as usize);
        let digits = match self.significand {
            Significand::Word(word) => buffer.format(word),
            Significand::Text(text) if places == 0 && self.has_comma => {
                return out.push_str(&text.replace(',', comma));
            }
            Significand::Text(text) => text,
        };
        if places == 0 {
            return out.push_str(digits);
        }
        let (before, after) = digits.split_at(digits.len().saturating_sub(places));
        out.push_str(if before.is_empty() { "0" } else { before });
        out.push_str(if self.has_comma { comma } else { "." });
        (after.len()..places).for_each(|_| out.push('0'));
        out.push_str(after);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Precision;

    #[test]
    fn the_length_and_the_tail_are_those_of_the_text() {
        let arena = Arena::new();
        for (top, bottom, precision, text, power) in [
            (-7, 1, Precision::Places(0), "-7", 0),
            (42, 1, Precision::Places(0), "42", 0),
            (-307, 1, Precision::Places(0), "-307", 0),
            (9005, 1, Precision::Places(0), "9005", 0),
            (10_000, 1, Precision::Places(0), "10000", 0),
            (-1, 300, Precision::Digits(3), "-0,00333", 0),
            (1, 300_000, Precision::Digits(3), "3,33", -6),
            (1, 300_000, Precision::Places(3), "0,000", 0),
            (1234, 10, Precision::Digits(5), "123,40", 0),
            (-20, 3, Precision::Digits(22), "-6,666666666666666666667", 0),
        ] {
            let value = Decimal::rounded(&Rational::fraction(top, bottom), precision);
            let (digits, found) = Digits::decimal(&value, true, &arena);
            assert_eq!((digits.text().as_str(), found), (text, power));
            assert_eq!(digits.length(), text.len());
            assert_eq!(digits.tail(), text.find(',').map_or(0, |mark| text.len() - mark));
        }
    }
}
