//! How a number is held: as a tag and one word, which the compiler keeps in registers.
//! With any narrower field, every copy would wait for the stores before it.

use num_rational::BigRational;
use std::sync::Arc;

/// Always in lowest terms with a positive denominator, and in the first form that can hold it.
#[derive(Clone)]
pub(super) enum Repr {
    Whole(i64),
    Packed(Packed),
    Long(Arc<Long>),
}

pub(super) enum Long {
    Fraction(i64, i64),
    Big(BigRational),
}

/// From the top: the numerator, the denominator, and the denominator's length.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Packed(i64);

const LENGTH_BITS: u32 = 6;

impl Packed {
    #[inline]
    fn new(numerator: i64, denominator: i64) -> Option<Packed> {
        let length = denominator.ilog2() + 1;
        let top = numerator
            .checked_shl(LENGTH_BITS + length)
            .filter(|top| top >> (LENGTH_BITS + length) == numerator)?;
        Some(Packed(top | denominator << LENGTH_BITS | i64::from(length)))
    }

    #[inline]
    fn parts(self) -> (i64, i64) {
        let (length, rest) = (self.0 & ((1 << LENGTH_BITS) - 1), self.0 >> LENGTH_BITS);
        (rest >> length, rest & ((1 << length) - 1))
    }
}

/// A rational number, however it is held.
pub(super) enum View<'a> {
    Whole(i64),
    Fraction(i64, i64),
    Big(&'a BigRational),
}

impl Repr {
    /// In lowest terms, with a positive denominator.
    #[inline]
    pub(super) fn in_words(numerator: i64, denominator: i64) -> Repr {
        if denominator == 1 {
            return Repr::Whole(numerator);
        }
        Packed::new(numerator, denominator)
            .map_or_else(|| Repr::long(Long::Fraction(numerator, denominator)), Repr::Packed)
    }

    #[inline(never)]
    pub(super) fn long(value: Long) -> Repr {
        Repr::Long(Arc::new(value))
    }

    #[inline]
    pub(super) fn form(&self) -> View<'_> {
        match self {
            Repr::Whole(value) => View::Whole(*value),
            Repr::Packed(packed) => View::Fraction(packed.parts().0, packed.parts().1),
            Repr::Long(long) => match &**long {
                Long::Fraction(numerator, denominator) => View::Fraction(*numerator, *denominator),
                Long::Big(value) => View::Big(value),
            },
        }
    }
}

impl PartialEq for Repr {
    #[inline]
    fn eq(&self, other: &Repr) -> bool {
        match (self, other) {
            (Repr::Whole(a), Repr::Whole(b)) => a == b,
            (Repr::Packed(a), Repr::Packed(b)) => a == b,
            (Repr::Long(a), Repr::Long(b)) => a == b,
            _ => false,
        }
    }
}

impl PartialEq for Long {
    #[inline(never)]
    fn eq(&self, other: &Long) -> bool {
        match (self, other) {
            (Long::Fraction(a, b), Long::Fraction(c, d)) => (a, b) == (c, d),
            // Its own comparison would divide.
            (Long::Big(a), Long::Big(b)) => a.numer() == b.numer() && a.denom() == b.denom(),
            _ => false,
        }
    }
}
