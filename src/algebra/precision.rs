//! How finely values are rounded, and which are.

use super::{Decimal, Rational, Shown};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Precision {
    /// Significant ones.
    Digits(usize),
    /// After the point.
    Places(usize),
}

impl Precision {
    pub(crate) fn count(self) -> usize {
        let (Precision::Digits(count) | Precision::Places(count)) = self;
        count
    }

    pub(crate) fn finer_by(self, more: usize) -> Precision {
        match self {
            Precision::Digits(count) => Precision::Digits(count + more),
            Precision::Places(count) => Precision::Places(count + more),
        }
    }
}

/// Among decimals, an integer below this is still written out.
const LARGEST_WHOLE: u64 = 1_000_000_000_000;
const SHORT_DENOMINATORS: u64 = 100;
const SHORT_NUMERATORS: u64 = 10_000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct NumberStyle {
    /// Whether fractions and surds are written as decimals.
    pub(crate) decimals: bool,
    pub(crate) precision: Precision,
    /// The most significant digits that an entry was typed with.
    pub(crate) typed_digits: usize,
    /// Whether 2/3 stays a fraction among decimals.
    pub(crate) keeps_short_fractions: bool,
}

impl NumberStyle {
    /// Whether the integer stands on the page as it is.
    #[inline]
    pub(crate) fn writes_out(&self, integer: i64) -> bool {
        !self.decimals || integer.unsigned_abs() < LARGEST_WHOLE
    }

    /// Whether the value is written as a fraction, unless it is a short decimal.
    pub(crate) fn is_kept(&self, value: &Rational) -> bool {
        let is_below =
            |integer: Rational, bound| integer.to_i64().is_some_and(|integer| integer.unsigned_abs() < bound);
        self.keeps_short_fractions
            && is_below(value.denominator(), SHORT_DENOMINATORS)
            && is_below(value.numerator(), SHORT_NUMERATORS)
    }

    /// The decimals that are printed for the value, unless it is printed exactly.
    pub(crate) fn rounded(&self, value: &Shown) -> Option<Shown> {
        let part =
            |part: &Rational| self.in_full(part).unwrap_or_else(|| Decimal::rounded(part, self.precision));
        match value {
            Shown::Real(_) | Shown::Complex(..) => Some(value.clone()),
            _ if !self.decimals => None,
            Shown::General(general) if general.has_parameters() => None,
            Shown::General(general) => general
                .as_surd()
                .map_or_else(|| Some(value.rounded(self.precision)), |surd| self.rounded(&surd)),
            Shown::Rational(value) if self.is_kept(value) => None,
            Shown::Rational(value) => self.in_full(value).is_none().then(|| Shown::Real(part(value))),
            Shown::Surd(surd) if surd.radicand.abs().is_one() => {
                let is_whole = self.in_full(&surd.rational).and(self.in_full(&surd.coefficient)).is_some();
                (!is_whole).then(|| Shown::from_parts(part(&surd.rational), part(&surd.coefficient)))
            }
            Shown::Surd(_) => Some(value.rounded(self.precision)),
        }
    }

    /// The value as a decimal that is not rounded: it ends within the precision, or is no longer than an entry.
    pub(crate) fn in_full(&self, value: &Rational) -> Option<Decimal> {
        if value.to_i64().is_some_and(|whole| whole.unsigned_abs() < LARGEST_WHOLE) {
            return Some(Decimal::whole(value.clone()));
        }
        match self.precision {
            Precision::Digits(digits) => {
                Decimal::exact(value, Precision::Digits(digits.max(self.typed_digits)))
            }
            places => Decimal::exact(value, places)
                .or_else(|| Decimal::exact(value, Precision::Digits(self.typed_digits.max(1)))),
        }
    }
}
