//! The inverse, the minimal polynomial, the Jordan form and the diagonalization, for all but the special values.

use super::roots::Root;
use super::vectors::Vectors;
use super::{Asked, Discussion};
use crate::algebra::family::Family;
use crate::algebra::{Factor, Matrix, Polynomial, Scalar, Shown};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::result::Entry;
use crate::working::Facts;
use crate::working::forms::basis::transposed;
use crate::working::forms::orthonormal;
use crate::working::symbols::power;

pub(super) fn show(
    facts: &Facts,
    asked: Asked,
    family: &Family,
    roots: &[Root],
    vectors: Option<&Vectors>,
    discussion: &mut Discussion,
) {
    if asked.has("inverse") {
        inverse(facts, discussion);
    }
    if asked.has("minimal-polynomial") {
        let work = discussion.section("minimal-polynomial");
        work.open(message!("minimal-polynomial"));
        nullities(work, family, roots);
        let factors: Vec<(Polynomial, usize)> =
            family.factors.iter().map(|factor| (factor.polynomial().clone(), factor.index())).collect();
        let (whole, line) = (
            Polynomial::of_factors(&factors),
            Formula::defining("m(⟦var⟧)").product(factors.iter().map(|(f, power)| (f, *power))),
        );
        work.tell(message!("minimal-in-general"));
        work.answer([line.clone()]);
        work.confirm(message!("check-minimal"), facts.matrix.substituted_into(&whole).is_zero());
        discussion.formulas.push(line);
        discussion
            .fields
            .push(("minimal_polynomial", Entry::vector(&whole.highest_first().cloned().collect::<Vec<_>>())));
    }
    if asked.has("jordan-form") {
        let work = discussion.section("jordan-form");
        work.open(message!("jordan-form"));
        nullities(work, family, roots);
        let line = Formula::defining("J").matrix(jordan(family, roots));
        work.tell(message!("jordan-in-general"));
        work.answer([line.clone()]);
        discussion.formulas.push(line);
    }
    if let Some(vectors) = vectors.filter(|_| asked.has("diagonalization")) {
        let work = discussion.section("diagonalization");
        work.open(message!("diagonalization"));
        if let Some(root) = roots.iter().find(|root| family.factors[root.factor].index() > 1) {
            let dimension = family.factors[root.factor].geometric_multiplicity();
            return work.tell(message!(
                "defective-in-general",
                eigenvalue = root.name.clone(),
                multiplicity = root.multiplicity,
                dimension
            ));
        }
        work.tell(message!("diagonalizable-in-general"));
        if roots.iter().all(|root| root.value.is_some()) {
            let lines = [
                Formula::defining("⟦P⟧").matrix(Figure::of_rows(&transposed(&vectors.bases.concat()))),
                Formula::defining("⟦D⟧").matrix(jordan(family, roots)),
            ];
            work.answer(lines.clone());
            discussion.formulas.extend(lines);
        }
    }
}

fn nullities(work: &mut Recorder, family: &Family, roots: &[Root]) {
    for root in roots.iter().filter(|root| root.multiplicity > 1) {
        work.tell_once(message!("nullities-in-general"));
        let line = |(k, nullity): (usize, &usize)| {
            Formula::defining(format!(r"\dim \ker {}", power(&format!("(⟦A⟧ - {} I)", root.name), k)))
                .count(*nullity)
        };
        work.show((1..).zip(&family.factors[root.factor].nullities).map(line));
    }
}

/// From the largest down.
fn block_sizes(factor: &Factor) -> Vec<usize> {
    let gains: Vec<usize> =
        [&[0], &factor.nullities[..]].concat().windows(2).map(|pair| pair[1] - pair[0]).collect();
    (0..gains[0]).map(|block| gains.iter().filter(|gain| **gain > block).count()).collect()
}

fn jordan(family: &Family, roots: &[Root]) -> Figure {
    let blocks = roots
        .iter()
        .flat_map(|root| block_sizes(&family.factors[root.factor]).into_iter().map(move |size| (root, size)));
    let places: Vec<(&Root, usize)> =
        blocks.flat_map(|(root, size)| (0..size).map(move |link| (root, link))).collect();
    let diagonal: Vec<Formula> = places.iter().map(|(root, _)| root.written()).collect();
    let mut cells = orthonormal::diagonal(places.len(), places.len(), &diagonal);
    for k in (0..places.len()).filter(|&k| places[k].1 > 0) {
        cells[k - 1][k] = Formula::empty().value(Shown::ONE);
    }
    Figure::of_cells(&cells)
}

fn inverse(facts: &Facts, discussion: &mut Discussion) {
    let (a, n, work) = (&facts.matrix, facts.matrix.rows(), discussion.section("inverse"));
    let determinant = facts.polynomial.coefficient(0).alternated(n);
    work.open(message!("inverse"));
    work.tell(message!("determinant-from-polynomial"));
    work.show([Formula::defining(r"\det ⟦A⟧").value(&determinant)]);
    if determinant.is_zero() {
        work.tell(message!("never-invertible"));
        return discussion.fields.push(("inverse", Entry::Null));
    }
    let others = |skipped: usize| (0..n).filter(|&k| k != skipped).collect::<Vec<_>>();
    let adjugate = Matrix::from_fn(n, n, |i, j| {
        if n == 1 { Scalar::ONE } else { a.submatrix(&others(j), &others(i)).determinant().alternated(i + j) }
    });
    let is_negative = determinant.looks_negative();
    let (size, inverse) =
        (determinant.alternated(is_negative.into()), adjugate.scaled(&determinant.reciprocal()));
    let line = match size.divisor().is_one() && !size.is_rational() && n > 1 {
        true => Formula::defining("⟦A⟧^{-1}")
            .sign(0, is_negative)
            .fraction(Formula::empty().count(1), Formula::empty().value(size))
            .matrix(&adjugate),
        false => Formula::defining("⟦A⟧^{-1}").matrix(&inverse),
    };
    work.tell(message!("inverse-by-cofactors"));
    work.show([Formula::defining(r"\operatorname{adj} ⟦A⟧").matrix(&adjugate)]);
    work.answer([line.clone()]);
    work.confirm(message!("check-inverse"), a * &adjugate == Matrix::identity(n).scaled(&determinant));
    discussion.formulas.push(line);
    discussion.fields.push(("inverse", inverse.shown().into()));
}
