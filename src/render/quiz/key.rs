//! What a box accepts.

use crate::algebra::{Decimal, Precision, Rational, Shown};

pub(super) const USUAL_PLACES: usize = 4;
pub(super) const MOST_PLACES: usize = 10;
/// Moodle compares doubles.
const MOST_DIGITS: i32 = 14;
/// A rounded value is taken for a fraction only if it is known this well, and the denominator is small.
const PLACES_OF_A_FRACTION: i32 = 25;
const LARGEST_DENOMINATOR: i64 = 100;

pub(super) enum Key {
    Number(Number),
    Word(String),
    /// What is offered, and which of that is right.
    Choice(Vec<String>, usize),
    /// The same for so many choices, which the question lists by number.
    Numbered(usize, usize),
}

pub(super) struct Number {
    value: Rational,
    /// To how many places it is right, unless it is exact.
    known: Option<i32>,
}

impl Number {
    /// Of a real value.
    pub(super) fn new(value: &Shown) -> Number {
        let rounded = match value {
            Shown::Rational(value) => return Number { value: value.clone(), known: None },
            Shown::Real(decimal) => decimal.clone(),
            other => match other.rounded(Precision::Places(2 * MOST_PLACES)) {
                Shown::Real(decimal) => decimal,
                _ => Decimal::ZERO,
            },
        };
        let (value, known) = (rounded.value(), -rounded.exponent);
        // The real part of a quartic's root can be 1/2, and a student may well write it so.
        let fraction = |denominator: i64| {
            let whole =
                Decimal::rounded(&(&value * Rational::from(denominator)), Precision::Places(0)).value();
            let near = whole * Rational::fraction(1, denominator);
            (&near - &value).abs().compare(&Rational::power_of_ten(-known)).is_le().then_some(near)
        };
        // A double rules out nearly every denominator, and at a small part of the cost.
        let roughly = value.to_f64();
        let is_ruled_out = |denominator: i64| {
            let multiple = roughly * denominator as f64;
            (multiple - multiple.round()).abs() > 1e-12 * multiple.abs().max(1.0)
        };
        let denominators = (1..=LARGEST_DENOMINATOR).take_while(|_| known >= PLACES_OF_A_FRACTION);
        match denominators.filter(|denominator| !is_ruled_out(*denominator)).find_map(fraction) {
            Some(value) => Number { value, known: None },
            None => Number { value, known: Some(known) },
        }
    }

    pub(super) fn is_exact(&self) -> bool {
        self.known.is_none()
    }

    fn is_short(&self, places: usize) -> bool {
        self.is_exact() && (&self.value * Rational::power_of_ten(places as i32)).is_integer()
    }

    /// At least `least`, and enough for two significant digits. `None` if no box could mark it fairly.
    pub(super) fn places(&self, least: usize) -> Option<usize> {
        let reaches = |power: i32| self.value.abs().compare(&Rational::power_of_ten(power)).is_ge();
        let places =
            (least..=MOST_PLACES).find(|&places| self.is_short(places) || reaches(1 - places as i32))?;
        self.known
            .is_none_or(|known| known >= places as i32 && !reaches(MOST_DIGITS - places as i32))
            .then_some(places)
    }

    /// The value and the tolerance, which is one unit of the last place that is asked for.
    pub(super) fn range(&self, places: usize) -> [String; 2] {
        [written(&self.value, places + 4), written(&Rational::power_of_ten(-(places as i32)), places)]
    }

    /// For a box that is compared as text. The first is the one that is shown as right.
    /// With `has_wildcard`, a star stands for any further digits.
    pub(super) fn spellings(&self, places: usize, has_wildcard: bool) -> Vec<String> {
        let size = self.value.abs();
        let mut plain = Vec::new();
        if self.is_exact() {
            plain.extend([size.to_string(), size.to_string().replace('/', " / ")]);
        }
        let last = self.known.map_or(MOST_PLACES, |known| MOST_PLACES.min(known.max(0) as usize));
        let mut decimals: Vec<String> =
            (1..=last).filter(|&k| k >= places || self.is_short(k)).map(|k| written(&size, k)).collect();
        if !self.is_short(places) {
            // Its neighbour on the other side, as within Moodle's tolerance, and both without their last zeros.
            let half = Rational::power_of_ten(-(places as i32)) * Rational::fraction(1, 2);
            let near = [&size - &half, &size + &half].map(|bound| written(&bound, places));
            decimals.extend(
                near.iter()
                    .map(|text| text.trim_end_matches('0').trim_end_matches('.').to_owned())
                    .chain(near.clone()),
            );
        }
        if has_wildcard {
            let half = Rational::power_of_ten(-(places as i32)) * Rational::fraction(1, 2);
            let cut = written(&if self.is_short(places) { size.clone() } else { &size - &half }, places);
            decimals.retain(|decimal| !decimal.starts_with(&cut));
            decimals.push(cut + "*");
        }
        for decimal in decimals {
            let bare = decimal.strip_prefix("0.").map(|digits| format!(".{digits}"));
            plain.extend([decimal.clone(), decimal.replace('.', ",")].into_iter().chain(bare));
        }
        let signs: &[&str] = match () {
            () if self.value.is_zero() => &["", "-"],
            () if self.value.is_negative() => &["-", "−"],
            () => &["", "+"],
        };
        let mut all = Vec::new();
        for spelling in signs.iter().flat_map(|sign| plain.iter().map(move |text| format!("{sign}{text}"))) {
            if !all.contains(&spelling) {
                all.push(spelling);
            }
        }
        all
    }
}

fn written(value: &Rational, places: usize) -> String {
    let whole =
        Decimal::rounded(&(value * Rational::power_of_ten(places as i32)), Precision::Places(0)).value();
    let digits = format!("{:0>width$}", whole.abs().to_string(), width = places + 1);
    let (before, after) = digits.split_at(digits.len() - places);
    format!("{}{before}.{after}", if whole.is_negative() { "-" } else { "" })
}
