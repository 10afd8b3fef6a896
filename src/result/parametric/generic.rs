//! What holds for all but the special values of the parameter.

use super::roots::Root;
use super::vectors::Vectors;
use crate::algebra::Scalar;
use crate::algebra::family::Family;
use crate::algebra::{Factor, Matrix, Shown};
use crate::language::message;
use crate::method::{OptionValue, Task};
use crate::record::{Figure, Formula, Recorder};
use crate::working::Facts;
use crate::working::forms::orthonormal;
use crate::working::symbols::power;

/// From the largest down.
fn block_sizes(factor: &Factor) -> Vec<usize> {
    let gains: Vec<usize> =
        [&[0], &factor.nullities[..]].concat().windows(2).map(|pair| pair[1] - pair[0]).collect();
    (0..gains[0]).map(|block| gains.iter().filter(|gain| **gain > block).count()).collect()
}

/// It is what each result has to work from.
#[derive(Clone, Copy)]
pub(crate) struct Generic<'a> {
    pub(in crate::result) facts: &'a Facts,
    pub(in crate::result) options: &'a [(&'static str, OptionValue)],
    pub(in crate::result) family: &'a Family,
    pub(in crate::result) roots: &'a [Root],
    /// If a result has an interest in them.
    pub(in crate::result) vectors: Option<&'a Vectors>,
}

impl<'a> Generic<'a> {
    pub(in crate::result) fn task(&self) -> Task<'a> {
        Task { facts: self.facts, options: self.options }
    }

    /// A basis of eigenvectors, each after its eigenvalue, if the page has one without a square root.
    pub(in crate::result) fn eigenpairs(&self) -> Option<Vec<(Scalar, Vec<Scalar>)>> {
        let bases = &self.vectors.filter(|vectors| vectors.are_shown)?.bases;
        let pair = |(root, vector): (&Root, &Vec<Shown>)| {
            let value = root.value.as_ref().filter(|value| value.coefficient.is_zero())?;
            Some((value.base.clone(), vector.iter().map(Shown::as_scalar).collect::<Option<_>>()?))
        };
        let all = self
            .roots
            .iter()
            .zip(bases)
            .flat_map(|(root, basis)| basis.iter().map(move |vector| (root, vector)));
        all.map(pair).collect::<Option<Vec<_>>>().filter(|pairs| pairs.len() == self.facts.matrix.rows())
    }

    pub(in crate::result) fn show_nullities(&self, work: &mut Recorder) {
        let Generic { family, roots, .. } = *self;
        for root in roots.iter().filter(|root| root.multiplicity > 1) {
            work.say_once(message!("nullities-in-general"));
            let line = |(k, nullity): (usize, &usize)| {
                Formula::defining(format!(r"\dim \ker {}", power(&format!("(⟦A⟧ - {} I)", root.name), k)))
                    .count(*nullity)
            };
            work.show((1..).zip(&family.factors[root.factor].nullities).map(line));
        }
    }

    /// From the rank of A − λI, at each eigenvalue that is always repeated.
    pub(in crate::result) fn show_eigenspace_dimensions(&self, work: &mut Recorder) {
        let Generic { facts, family, roots, .. } = *self;
        for root in roots.iter().filter(|root| root.multiplicity > 1) {
            let count = family.factors[root.factor].geometric_multiplicity();
            let rank = facts.matrix.rows() - count;
            let matrix = root
                .value
                .clone()
                .and_then(|value| value.shown().as_scalar())
                .map(|value| facts.matrix.shifted(&-value));
            work.show([matrix
                .iter()
                .fold(Formula::new(format!("⟦A⟧ - {} I", root.name)), |line, matrix| {
                    line.equals().matrix(matrix)
                })]);
            work.say_message(message!(
                "has-rank-in-general",
                values = if matrix.is_some_and(|matrix| constant_pivots(&matrix) == rank) {
                    "all"
                } else {
                    "most"
                },
                rank,
                count,
                multiplicity = root.multiplicity
            ));
        }
    }

    pub(in crate::result) fn jordan_form(&self) -> Figure {
        let Generic { family, roots, .. } = *self;
        let blocks = roots.iter().flat_map(|root| {
            block_sizes(&family.factors[root.factor]).into_iter().map(move |size| (root, size))
        });
        let places: Vec<(&Root, usize)> =
            blocks.flat_map(|(root, size)| (0..size).map(move |link| (root, link))).collect();
        let diagonal: Vec<Formula> = places.iter().map(|(root, _)| root.written()).collect();
        let mut cells = orthonormal::diagonal(places.len(), places.len(), &diagonal);
        for k in (0..places.len()).filter(|&k| places[k].1 > 0) {
            cells[k - 1][k] = Formula::empty().value(Shown::ONE);
        }
        Figure::of_cells(&cells)
    }
}

/// How far elimination gets without a pivot that holds the parameter. No value makes the rank less than that.
fn constant_pivots(a: &Matrix) -> usize {
    let n = a.rows();
    let mut places = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    places.find(|&place| a[place].is_rational() && !a[place].is_zero()).map_or(0, |(p, q)| {
        1 + constant_pivots(&Matrix::from_fn(n, n, |i, j| &a[(i, j)] - &a[(i, q)] * &a[(p, j)] / &a[(p, q)]))
    })
}
