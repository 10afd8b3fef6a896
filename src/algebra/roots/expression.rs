//! The values that are computed from a root.

use super::enclosure::Enclosure;
use crate::algebra::{Polynomial, Scalar};

/// Every polynomial is reduced modulo the root's own, and no divisor is zero.
#[derive(Clone, Copy)]
pub(in crate::algebra) enum Expression<'a> {
    Polynomial(&'a Polynomial),
    Quotient(&'a Polynomial, &'a Polynomial),
    /// `value`, times the factor that gives `head` length 1 and a real, positive component `lead`.
    UnitComponent {
        value: &'a Polynomial,
        head: &'a [Polynomial],
        lead: usize,
    },
}

impl Expression<'_> {
    pub(super) fn at<E: Enclosure>(&self, root: &E) -> Option<E> {
        match *self {
            Expression::Polynomial(p) => Some(root.substituted_into(p)),
            Expression::Quotient(p, q) => root.substituted_into(p).over(&root.substituted_into(q)),
            Expression::UnitComponent { value, head, lead } => {
                let values: Vec<E> = head.iter().map(|p| root.substituted_into(p)).collect();
                let length_squared = values.iter().map(E::norm).reduce(|sum, term| sum.plus(&term))?;
                let divisor = length_squared.times(&values[lead].norm()).square_root()?;
                root.substituted_into(value).times(&values[lead].conjugate()).over(&divisor)
            }
        }
    }

    /// The value, if its form shows it to be rational.
    pub(super) fn as_rational(&self) -> Option<Scalar> {
        match *self {
            Expression::Polynomial(p) => p.as_constant(),
            Expression::Quotient(p, _) if p.is_zero() => Some(Scalar::ZERO),
            Expression::Quotient(p, q) => {
                let (top, bottom) = (p.leading(), q.leading());
                let mut pairs = p.lowest_first().iter().zip(q.lowest_first());
                (p.degree() == q.degree() && pairs.all(|(a, b)| a * &bottom == b * &top))
                    .then(|| top / bottom)
            }
            Expression::UnitComponent { value, .. } => value.is_zero().then_some(Scalar::ZERO),
        }
    }
}
