//! Jordan chains, and what the Jordan form and a diagonalization share.

use super::basis::Basis;
use crate::algebra::{
    Chain, Eigenvalue, Factor, Matrix, Span, Vector, chains, generalized_basis, is_zero_vector,
};
use crate::algebra::{Polynomial, Scalar};
use crate::language::{Message, message};
use crate::record::{Figure, Formula, Step};
use crate::working::facts::Facts;
use crate::working::findings::Findings;
use crate::working::roots::eigenvalues;

/// For each factor. Where there are enough eigenvectors, the ones already shown are the chains.
pub(crate) fn chains_of(facts: &Facts, bases: &[Vec<Vector>], findings: &[&Findings]) -> Vec<Vec<Chain>> {
    let found = findings.iter().map(|found| &found.chains).find(|chains| !chains.is_empty());
    let for_factor = |(position, factor): (usize, &Factor)| match found {
        _ if factor.index() == 1 => bases[position].iter().map(|vector| vec![vector.clone()]).collect(),
        Some(found) => found[position].clone(),
        None => chains(
            &factor.field,
            &facts.matrix,
            &generalized_basis(&facts.matrix, &facts.polynomial, factor),
            &bases[position],
        )
        .into_iter()
        .map(with_smallest_eigenvector)
        .collect(),
    };
    facts.spectrum.factors.iter().enumerate().map(for_factor).collect()
}

/// A chain in integers may start with a multiple of the eigenvector. Adding that to the other vector can spare it.
fn with_smallest_eigenvector(chain: Chain) -> Chain {
    let integers = |vector: &Vector| -> Option<Vec<i64>> {
        vector
            .iter()
            .map(|c| {
                c.as_constant().or(c.is_zero().then_some(Scalar::ZERO))?.to_i64().filter(|c| c.abs() < 1000)
            })
            .collect()
    };
    let shifted = |head: &Vector, next: &Vector| {
        let (small, head, next) =
            (integers(&Polynomial::primitive_vector(head.clone()))?, integers(head)?, integers(next)?);
        let multiple =
            head.iter().zip(&small).find(|(_, small)| **small != 0).map(|(head, small)| head / small)?;
        let sums =
            (0..multiple.abs()).map(|c| next.iter().zip(&small).map(|(w, v)| w + c * v).collect::<Vec<_>>());
        let next = sums.into_iter().find(|sum| sum.iter().all(|component| component % multiple == 0))?;
        Some(
            [head, next]
                .map(|vector| vector.iter().map(|c| Polynomial::constant((c / multiple).into())).collect())
                .into(),
        )
    };
    match &chain[..] {
        [head, next] if head.len() > 2 => shifted(head, next).unwrap_or(chain),
        _ => chain,
    }
}

pub(crate) fn first_defective(facts: &Facts) -> Option<&Eigenvalue> {
    facts.spectrum.eigenvalues.iter().find(|at| facts.spectrum.factor_of(at).index() > 1)
}

pub(crate) fn why_not_diagonalizable(facts: &Facts, at: &Eigenvalue) -> Message {
    let factor = facts.spectrum.factor_of(at);
    message!(
        "not-diagonalizable",
        eigenvalue = eigenvalues::name(at),
        multiplicity = factor.multiplicity,
        dimension = factor.geometric_multiplicity()
    )
}

/// Over which numbers A is diagonalizable, if it is.
pub(crate) fn numbers(facts: &Facts) -> &'static str {
    if facts.matrix.is_real() && facts.spectrum.eigenvalues.iter().all(|at| at.root.is_real()) {
        "real"
    } else {
        "complex"
    }
}

pub(crate) fn are_chains(facts: &Facts, all_chains: &[Vec<Chain>]) -> bool {
    facts
        .spectrum
        .factors
        .iter()
        .zip(all_chains)
        .all(|(factor, chains)| is_jordan_basis(&facts.matrix, factor, chains))
}

/// AP = PJ column by column. Chains with independent eigenvectors are independent.
fn is_jordan_basis(a: &Matrix, factor: &Factor, chains: &[Chain]) -> bool {
    let field = &factor.field;
    let linked = |chain: &Chain| {
        is_zero_vector(&field.shifted_apply(a, &chain[0]))
            && chain.windows(2).all(|pair| field.shifted_apply(a, &pair[1]) == pair[0])
    };
    let heads: Vec<Vector> = chains.iter().map(|chain| chain[0].clone()).collect();
    chains.iter().all(linked)
        && Span::independent(field, &heads).len() == heads.len()
        && chains.iter().map(Vec::len).sum::<usize>() == factor.multiplicity
}

/// P, and J or D.
pub(crate) fn matrices(facts: &Facts, name: &'static str, all_chains: &[Vec<Chain>]) -> [Formula; 2] {
    let basis = Basis { facts, chains: all_chains };
    [
        Formula::defining("⟦P⟧").matrix(Figure::of_rows(&basis.matrix())),
        Formula::defining(name).matrix(basis.form_figure()),
    ]
}

/// As a sentence of the answer.
pub(crate) fn similarity(facts: &Facts, form: &'static str, all_chains: &[Vec<Chain>]) -> Vec<Step> {
    Step::listing(message!("answer-similar", form), matrices(facts, form, all_chains))
}
