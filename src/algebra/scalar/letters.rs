//! Scalars with real parameters: fractions in one, or polynomials in several.

use super::terms::{self, Sum};
use super::{Irrational, Operation, Scalar};
use crate::algebra::{Polynomial, Rational, Surd};
use std::sync::Arc;

/// Of each exponent in a key. The first parameter has the highest.
const BITS: usize = 7;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Parameter {
    /// In letters and digits.
    pub(crate) name: String,
    pub(crate) latex: String,
}

impl Parameter {
    pub(crate) const MOST: usize = 16;
}

fn shift(position: usize) -> usize {
    BITS * (Parameter::MOST - 1 - position)
}

pub(super) fn unpacked(parameters: &[Parameter], key: i128) -> Vec<(&Parameter, usize)> {
    let powers = parameters
        .iter()
        .enumerate()
        .map(|(j, parameter)| (parameter, (key >> shift(j)) as usize % (1 << BITS)));
    powers.filter(|(_, power)| *power > 0).collect()
}

fn sum_of(value: &Scalar) -> Sum {
    match value.irrational() {
        Some(Irrational::Several(_, sum)) => sum.clone(),
        _ => Vec::from_iter((!value.is_zero()).then(|| (0, value.rational().clone()))),
    }
}

fn from_sum(parameters: &Arc<[Parameter]>, sum: Sum) -> Scalar {
    match &sum[..] {
        [] => Scalar::ZERO,
        [(0, value)] => value.clone().into_scalar(),
        _ => Scalar::from_irrational(Irrational::Several(Arc::clone(parameters), sum)),
    }
}

pub(super) fn of_several(
    parameters: &Arc<[Parameter]>,
    a: &Scalar,
    operation: Operation,
    b: &Scalar,
) -> Scalar {
    from_sum(parameters, terms::combined(&sum_of(a), operation, &sum_of(b), |k, l| (k + l, 1)))
}

pub(super) fn of_fractions(
    parameter: &Arc<[Parameter]>,
    a: &Scalar,
    operation: Operation,
    b: &Scalar,
) -> Scalar {
    let ([a, below_a], [b, below_b]) = (a.as_fraction(), b.as_fraction());
    match operation {
        Operation::Multiply => Scalar::fraction(parameter, &a * &b, &below_a * &below_b),
        Operation::Add if below_a == below_b => Scalar::fraction(parameter, &a + &b, below_a),
        Operation::Add => {
            Scalar::fraction(parameter, &(&a * &below_b) + &(&b * &below_a), &below_a * &below_b)
        }
    }
}

impl Scalar {
    pub(crate) fn parameter(parameters: &Arc<[Parameter]>, position: usize) -> Scalar {
        match parameters.len() {
            1 => Scalar::fraction(parameters, Polynomial::one().raised(), Polynomial::one()),
            _ => from_sum(parameters, vec![(1 << shift(position), Rational::ONE)]),
        }
    }

    /// Of two polynomials in the only parameter.
    pub(crate) fn fraction(parameter: &Arc<[Parameter]>, top: Polynomial, bottom: Polynomial) -> Scalar {
        let mut parts = [top, bottom];
        if parts[1] != Polynomial::one() {
            let common = parts[0].gcd(&parts[1]).scaled(&parts[1].leading());
            parts = parts.map(|part| part.divided_by(&common).0);
        }
        match parts[0].as_constant().filter(|_| parts[1].degree() == 0) {
            Some(value) => value,
            None => Scalar::from_irrational(Irrational::Fraction(Arc::clone(parameter), parts)),
        }
    }

    /// Of a rational, or a value in one parameter.
    pub(crate) fn as_fraction(&self) -> [Polynomial; 2] {
        match self.irrational() {
            Some(Irrational::Fraction(_, parts)) => parts.clone(),
            _ => [Polynomial::constant(self.rational().clone().into_scalar()), Polynomial::one()],
        }
    }

    /// All those of its matrix, if it has any of them.
    pub(crate) fn parameters(&self) -> Option<&Arc<[Parameter]>> {
        match self.irrational()? {
            Irrational::Fraction(parameters, _) | Irrational::Several(parameters, _) => Some(parameters),
            Irrational::Radicals(_) => None,
        }
    }

    /// What its `terms` are divided by.
    pub(crate) fn divisor(&self) -> Scalar {
        match self.irrational() {
            Some(Irrational::Fraction(parameter, [_, bottom])) => {
                Scalar::fraction(parameter, bottom.clone(), Polynomial::one())
            }
            _ => Scalar::ONE,
        }
    }

    /// The highest degree of a term, or of its divisor.
    pub(crate) fn degree(&self) -> usize {
        let above = self
            .terms()
            .iter()
            .map(|term| term.powers.iter().map(|(_, power)| power).sum())
            .max()
            .unwrap_or(0);
        if let Some(Irrational::Fraction(_, [_, bottom])) = self.irrational() {
            above.max(bottom.degree())
        } else {
            above
        }
    }

    /// With a number in place of the only parameter, at which it is defined.
    pub(crate) fn at(&self, value: &Scalar) -> Scalar {
        let [top, bottom] = self.as_fraction();
        top.at(value) / bottom.at(value)
    }

    /// What the values can be divided by to leave the smallest integers, and polynomials with no common factor.
    pub(crate) fn content(values: &[Scalar]) -> Scalar {
        let Some(parameter) = values.iter().find_map(Scalar::parameters).filter(|all| all.len() == 1) else {
            return Rational::content_of(values).into_scalar();
        };
        let (mut top, mut bottom) = (Polynomial::ZERO, Polynomial::one());
        for [own_top, own_bottom] in values.iter().map(Scalar::as_fraction) {
            top = top.gcd(&own_top);
            bottom = &bottom * &own_bottom.divided_by(&bottom.gcd(&own_bottom)).0;
        }
        let common = Scalar::fraction(parameter, top, bottom);
        let rest: Vec<Scalar> = values.iter().map(|value| value / &common).collect();
        Rational::content_of(&rest).into_scalar() * common
    }

    /// (c, r) with this equal to c²·r, for as large a c as can be seen. With several parameters, it must be
    /// all of them, or r is this.
    pub(crate) fn split_square(&self) -> (Scalar, Scalar) {
        let (mut outside, mut inside) = (Scalar::ONE, self.clone());
        match self.irrational() {
            Some(Irrational::Fraction(parameter, [top, bottom])) => {
                let halves =
                    (top * bottom).square_free_parts().into_iter().map(|(part, power)| (part, power / 2));
                outside = Scalar::fraction(
                    parameter,
                    Polynomial::of_factors(&halves.collect::<Vec<_>>()),
                    bottom.clone(),
                );
                inside = self / (&outside * &outside);
            }
            Some(Irrational::Several(parameters, sum)) => {
                let leading = sum[sum.len() - 1].1.clone().into_scalar();
                if let Some(root) = root_of_monic(parameters, &(self / &leading)) {
                    (outside, inside) = (root, leading);
                }
            }
            _ => {}
        }
        let content = Rational::content_of([&inside]);
        let (factor, _) = Surd::square_root(&content);
        (outside * factor.clone().into_scalar(), inside / (&factor * &factor).into_scalar())
    }
}

/// Term by term from the highest, as a number's root is found digit by digit.
fn root_of_monic(parameters: &Arc<[Parameter]>, square: &Scalar) -> Option<Scalar> {
    let powers = |key: i128| (0..parameters.len()).map(move |j| (key >> shift(j)) % (1 << BITS));
    let first = Some(sum_of(square).pop()?.0).filter(|key| powers(*key).all(|power| power % 2 == 0))? / 2;
    let mut root = from_sum(parameters, vec![(first, Rational::ONE)]);
    while let Some((key, coefficient)) = sum_of(&(square - &root * &root)).pop() {
        let divides = powers(key).zip(powers(first)).all(|(power, least)| power >= least);
        let next =
            divides.then(|| from_sum(parameters, vec![(key - first, coefficient / Rational::from(2))]))?;
        root += Some(next).filter(|next| 2 * next.degree() <= square.degree())?;
    }
    Some(root)
}
