//! The running maximum, and what counts of the parts that several methods share.

use crate::algebra::{
    Eigenvalue, Factor, Matrix, Polynomial, Rational, Scalar, Scale, Shown, Vector, scaled,
};
use crate::working::{Facts, Find};

pub(super) struct Largest<'a> {
    pub(super) facts: &'a Facts,
    height: Rational,
}

impl<'a> Largest<'a> {
    pub(super) fn new(facts: &'a Facts) -> Largest<'a> {
        Largest { facts, height: Rational::ZERO }
    }

    pub(super) fn value(self) -> Rational {
        self.height
    }

    pub(super) fn numbers<'n>(&mut self, numbers: impl IntoIterator<Item = &'n Scalar>) {
        self.rationals(numbers.into_iter().map(Scalar::rational));
    }

    pub(super) fn rationals<'n>(&mut self, numbers: impl IntoIterator<Item = &'n Rational>) {
        self.height = numbers.into_iter().map(Rational::height).fold(self.height.clone(), Rational::max);
    }

    pub(super) fn matrices<'m>(&mut self, matrices: impl IntoIterator<Item = &'m Matrix>) {
        self.numbers(matrices.into_iter().flat_map(Matrix::entries));
    }

    /// At an eigenvalue, only the rational values count.
    pub(super) fn values(&mut self, at: &Eigenvalue, elements: &[Polynomial]) {
        self.rationals(at.evaluate_all(elements).iter().filter_map(Shown::as_rational));
    }

    /// An inverse among fractions counts without its common denominator.
    pub(super) fn inverse(&mut self, inverse: &Matrix) {
        let denominator = if self.facts.presentation.style.decimals {
            Scalar::ONE
        } else {
            Rational::content_of(inverse.entries()).denominator().into_scalar()
        };
        self.matrices([&inverse.scaled(&denominator)]);
    }

    pub(super) fn has_inverse(&self) -> bool {
        self.facts.wants(Find::Inverse) && !self.facts.is_singular()
    }

    /// Each vector as the route gives it, and scaled. `route` counts whatever leads up to them.
    pub(super) fn eigenvectors(
        &mut self,
        mut route: impl FnMut(&mut Self, &Factor, &Eigenvalue) -> Vec<Vector>,
    ) {
        let facts = self.facts;
        for at in facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis()) {
            let factor = facts.spectrum.factor_of(at);
            let is_exact = at.root.degree() <= if facts.presentation.style.decimals { 1 } else { 2 };
            let scale = if facts.presentation.scale == Scale::Integers && !is_exact {
                Scale::First
            } else {
                facts.presentation.scale
            };
            for vector in route(self, factor, at) {
                self.values(at, &vector);
                self.rationals(
                    scaled(&factor.field, at, &[vector], scale)[0].iter().filter_map(Shown::as_rational),
                );
            }
        }
    }
}
