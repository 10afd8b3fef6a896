//! How one number is written.

use super::{Arena, Digits, Math, Parts, Setting};
use crate::algebra::{Decimal, NumberStyle, Precision, Rational, Shown, Surd};

/// A value that must not be rounded is still a decimal if it ends within this many digits.
const LONGEST_EXACT_DECIMAL: usize = 60;

/// A number with its sign set apart, so that the sign can serve as an operator.
pub(super) struct Signed<'a> {
    pub(super) negative: bool,
    pub(super) size: Math<'a>,
    /// Two parts, with their own signs: it needs brackets as a factor.
    pub(super) compound: bool,
}

impl<'a> Signed<'a> {
    pub(super) fn simple(negative: bool, size: Math<'a>) -> Signed<'a> {
        Signed { negative, size, compound: false }
    }

    pub(super) fn whole(self, arena: &'a Arena) -> Math<'a> {
        match self.size {
            size if !self.negative => size,
            Math::Digits(digits) => Math::Digits(digits.with_sign(true)),
            size => Math::Row(arena.alloc([Math::Negation, size])),
        }
    }

    pub(super) fn factor(self, arena: &'a Arena) -> Math<'a> {
        if self.negative || self.compound { self.whole(arena).bracketed(arena) } else { self.size }
    }

    pub(super) fn is_unit(&self) -> bool {
        matches!(&self.size, Math::Digits(digits) if digits.is_one())
    }

    fn plus(self, second: Signed<'a>, arena: &'a Arena) -> Signed<'a> {
        let operator = Math::Operator(if second.negative { '−' } else { '+' });
        Signed {
            negative: false,
            size: Math::Row(arena.alloc([self.whole(arena), operator, second.size])),
            compound: true,
        }
    }
}

pub(super) struct Writer<'a> {
    pub(super) arena: &'a Arena,
    pub(super) style: NumberStyle,
    has_comma: bool,
    /// Set while writing values that must not be rounded.
    pub(super) exact: bool,
    /// Whether anything written so far was rounded.
    pub(super) rounded: bool,
}

impl<'a> Writer<'a> {
    pub(super) fn new(Setting { style, voice, arena, .. }: Setting<'a>) -> Writer<'a> {
        Writer { arena, style, has_comma: voice.notation.decimal_comma, exact: false, rounded: false }
    }

    pub(super) fn may_have_points(&self) -> bool {
        self.rounded || self.style.decimals
    }

    /// The number, if it is only digits. Most are, and are quickest put straight where they belong.
    #[inline(always)]
    pub(super) fn plain(&mut self, number: &Shown) -> Option<Digits<'a>> {
        match number {
            Shown::Rational(value) => {
                value.to_i64().filter(|&word| self.style.writes_out(word)).map(Digits::whole)
            }
            Shown::Real(value) => {
                self.rounded = true;
                Digits::plain_decimal(value, self.has_comma)
            }
            _ => None,
        }
    }

    #[inline(always)]
    pub(super) fn put(&mut self, place: &mut Math<'a>, number: &Shown) {
        match self.plain(number) {
            Some(digits) => *place = Math::Digits(digits),
            None => self.put_compound(place, number),
        }
    }

    #[inline(never)]
    fn put_compound(&mut self, place: &mut Math<'a>, number: &Shown) {
        if let Shown::Complex(parts) = number
            && let [real, imaginary] = &**parts
            && let Some(first) = Digits::plain_decimal(real, self.has_comma).filter(|_| !real.is_zero())
            && let Some(second) = Digits::plain_decimal(imaginary, self.has_comma)
            && !second.with_sign(false).is_one()
        {
            let sign = Math::Operator(if second.is_negative { '−' } else { '+' });
            let parts =
                || [Math::Digits(first), sign, Math::Digits(second.with_sign(false)), Math::Latex("i")];
            (self.rounded, *place) = (true, Math::Row(self.arena.alloc_with(parts)));
        } else {
            *place = self.number(number);
        }
    }

    pub(super) fn number(&mut self, number: &Shown) -> Math<'a> {
        match number {
            Shown::Real(value) => {
                self.rounded = true;
                self.decimal(value)
            }
            _ => self.signed(number).whole(self.arena),
        }
    }

    pub(super) fn signed(&mut self, number: &Shown) -> Signed<'a> {
        match number {
            _ if let Some(digits) = self.plain(number) => {
                Signed::simple(digits.is_negative, Math::Digits(digits.with_sign(false)))
            }
            Shown::Rational(value) => Signed::simple(value.is_negative(), self.rational(&value.abs())),
            Shown::Surd(surd) if self.style.decimals && surd.radicand.abs().is_one() => {
                let [real, imaginary] =
                    [&surd.rational, &surd.coefficient].map(|part| self.signed(&part.into()));
                self.complex((!surd.rational.is_zero()).then_some(real), imaginary)
            }
            Shown::Surd(surd) if self.style.decimals && !self.exact => {
                let (real, imaginary) = surd.rounded(self.style.precision);
                self.signed(&Shown::from_parts(real, imaginary))
            }
            Shown::Surd(surd) => self.exact_surd(surd),
            Shown::General(value) => match value.as_surd() {
                Some(surd) => self.signed(&surd),
                None if self.style.decimals && !self.exact && !value.has_parameters() => {
                    self.signed(&number.rounded(self.style.precision))
                }
                None => self.general(value),
            },
            Shown::Real(value) => self.signed_decimal(value),
            Shown::Complex(parts) => {
                let [real, imaginary] = &**parts;
                let real = (!real.is_zero()).then(|| self.signed_decimal(real));
                let imaginary = self.signed_decimal(imaginary);
                self.complex(real, imaginary)
            }
        }
    }

    fn signed_decimal(&mut self, value: &Decimal) -> Signed<'a> {
        self.rounded = true;
        let (mantissa, power) = Digits::decimal(value, self.has_comma, self.arena);
        Signed::simple(mantissa.is_negative, self.scientific(mantissa.with_sign(false), power))
    }

    fn decimal(&self, value: &Decimal) -> Math<'a> {
        let (mantissa, power) = Digits::decimal(value, self.has_comma, self.arena);
        self.scientific(mantissa, power)
    }

    fn scientific(&self, mantissa: Digits<'a>, power: i32) -> Math<'a> {
        if power == 0 {
            return Math::Digits(mantissa);
        }
        let power = Math::Power(self.arena.alloc(Math::whole(10)), power.into());
        Math::Row(self.arena.alloc([Math::Digits(mantissa), Math::Operator('×'), power]))
    }

    pub(super) fn rational(&mut self, size: &Rational) -> Math<'a> {
        if self.style.decimals {
            let long = || Decimal::exact(size, Precision::Digits(LONGEST_EXACT_DECIMAL));
            if let Some(value) = self.style.in_full(size).or_else(|| self.exact.then(long)?) {
                return self.decimal(&value);
            }
            if !self.exact && !self.style.is_kept(size) {
                self.rounded = true;
                return self.decimal(&Decimal::rounded(size, self.style.precision));
            }
        }
        self.over(self.digits(&size.numerator()), &size.denominator())
    }

    #[inline]
    fn digits(&self, integer: &Rational) -> Math<'a> {
        Math::Digits(Digits::integer(integer, self.arena))
    }

    fn over(&self, top: Math<'a>, denominator: &Rational) -> Math<'a> {
        if denominator.is_one() {
            top
        } else {
            Math::Fraction(self.arena.alloc([top, self.digits(denominator)]))
        }
    }

    fn complex(&self, real: Option<Signed<'a>>, imaginary: Signed<'a>) -> Signed<'a> {
        let (negative, unit) = (imaginary.negative, Math::Latex("i"));
        let imaginary = Signed::simple(
            negative,
            if imaginary.is_unit() { unit } else { Math::Row(self.arena.alloc([imaginary.size, unit])) },
        );
        match real {
            Some(real) => real.plus(imaginary, self.arena),
            None => imaginary,
        }
    }

    /// (p + q√d)/r over one denominator, with `i` before the root.
    fn exact_surd(&self, surd: &Surd) -> Signed<'a> {
        let denominator = Rational::content([&surd.rational, &surd.coefficient]).denominator();
        let (p, q, d) =
            (&surd.rational * &denominator, &surd.coefficient * &denominator, surd.radicand.abs());
        let root = self.product([
            (!q.abs().is_one()).then(|| self.digits(&q.abs())),
            surd.radicand.is_negative().then_some(Math::Latex("i")),
            (!d.is_one()).then(|| Math::Root(self.arena.alloc(self.digits(&d)))),
        ]);
        let root = Signed::simple(q.is_negative(), root);
        let top = if p.is_zero() {
            root
        } else {
            Signed::simple(p.is_negative(), self.digits(&p.abs())).plus(root, self.arena)
        };
        Signed {
            negative: top.negative,
            compound: top.compound && denominator.is_one(),
            size: self.over(top.size, &denominator),
        }
    }

    pub(super) fn product(&self, factors: [Option<Math<'a>>; 3]) -> Math<'a> {
        Math::Row(Parts::from_iter_in(factors.into_iter().flatten(), self.arena).into_bump_slice())
    }
}
