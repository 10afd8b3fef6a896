//! Q(i, √2, √3, …). The root of a negative number is i times that of its size.

use super::terms::{self, Sum};
use super::{Irrational, Operation, Scalar};
use crate::algebra::{Rational, Surd};
use num_integer::Integer;

/// The field that some square roots generate.
#[derive(Clone, Debug)]
pub(crate) struct NumberField {
    /// Bit j of a position says whether generator j is a factor of the root that stands there.
    radicands: Vec<i128>,
}

/// √a·√b = factor·√radicand, as (radicand, factor).
fn times(a: i128, b: i128) -> (i128, i128) {
    let common = a.gcd(&b);
    ((a / common) * (b / common), if a < 0 && b < 0 { -common } else { common })
}

fn sum_of(value: &Scalar) -> Sum {
    match value.irrational() {
        Some(Irrational::Radicals(sum)) => sum.clone(),
        _ => Vec::from_iter((!value.is_zero()).then(|| (1, value.rational().clone()))),
    }
}

fn from_sum(sum: Sum) -> Scalar {
    match &sum[..] {
        [] => Scalar::ZERO,
        [(1, value)] => value.clone().into_scalar(),
        _ => Scalar::from_irrational(Irrational::Radicals(sum)),
    }
}

pub(super) fn combined(a: &Scalar, operation: Operation, b: &Scalar) -> Scalar {
    from_sum(terms::combined(&sum_of(a), operation, &sum_of(b), times))
}

/// Each conjugate that it is multiplied by takes one root out of the denominator.
pub(super) fn reciprocal(value: &Scalar) -> Scalar {
    let field = NumberField::of([value]);
    let other = field.flipped(value, field.radicals() - 1);
    (value * &other).reciprocal() * other
}

impl Scalar {
    /// The one that is positive, or i times a positive number. There is none with a radicand above `largest`.
    pub(crate) fn square_root(value: &Rational, largest: i64) -> Option<Scalar> {
        if value.is_zero() {
            return Some(Scalar::ZERO);
        }
        let (coefficient, radicand) = Surd::square_root(value);
        let radicand =
            radicand.to_i64().filter(|radicand| radicand.unsigned_abs() <= largest.unsigned_abs())?;
        Some(from_sum(vec![(radicand.into(), coefficient)]))
    }

    pub(crate) fn i() -> Scalar {
        from_sum(vec![(-1, Rational::ONE)])
    }

    fn radicands(&self) -> impl Iterator<Item = i128> {
        let sum = if let Some(Irrational::Radicals(sum)) = self.irrational() { &sum[..] } else { &[] };
        sum.iter().map(|(radicand, _)| *radicand)
    }

    /// A parameter is real.
    pub(crate) fn is_real(&self) -> bool {
        self.is_rational() || self.radicands().all(|radicand| radicand > 0)
    }

    fn with_signs_changed(&self, changes: impl Fn(i128) -> bool) -> Scalar {
        if !self.radicands().any(&changes) {
            return self.clone();
        }
        from_sum(
            sum_of(self)
                .into_iter()
                .map(|(radicand, c)| (radicand, if changes(radicand) { -c } else { c }))
                .collect(),
        )
    }

    /// The complex conjugate.
    pub(crate) fn conjugate(&self) -> Scalar {
        self.with_signs_changed(|radicand| radicand < 0)
    }

    /// The real and the imaginary part.
    pub(crate) fn parts(&self) -> [Scalar; 2] {
        if self.is_real() {
            return [self.clone(), Scalar::ZERO];
        }
        let real = (self + self.conjugate()) / Scalar::from(2);
        let imaginary = (&real - self) * Scalar::i();
        [real, imaginary]
    }
}

impl Default for NumberField {
    fn default() -> NumberField {
        NumberField { radicands: vec![1] }
    }
}

impl NumberField {
    pub(crate) fn of<'a>(values: impl IntoIterator<Item = &'a Scalar>) -> NumberField {
        let mut field = NumberField::default();
        values.into_iter().for_each(|value| field.adjoin(value));
        field
    }

    pub(crate) fn adjoin(&mut self, value: &Scalar) {
        for radicand in value.radicands() {
            if !self.radicands.contains(&radicand) {
                self.radicands
                    .extend(self.radicands.clone().into_iter().map(|known| times(known, radicand).0));
            }
        }
    }

    pub(crate) fn contains(&self, value: &Scalar) -> bool {
        value.radicands().all(|radicand| self.radicands.contains(&radicand))
    }

    /// Over Q.
    pub(crate) fn degree(&self) -> usize {
        self.radicands.len()
    }

    /// How many roots generate it.
    pub(crate) fn radicals(&self) -> usize {
        self.degree().ilog2() as usize
    }

    pub(in crate::algebra) fn generator(&self, j: usize) -> Scalar {
        from_sum(vec![(self.radicands[1 << j], Rational::ONE)])
    }

    /// With the sign of generator j changed.
    pub(in crate::algebra) fn flipped(&self, value: &Scalar, j: usize) -> Scalar {
        value.with_signs_changed(|radicand| {
            self.radicands
                .iter()
                .position(|known| *known == radicand)
                .is_some_and(|place| place >> j & 1 == 1)
        })
    }
}
