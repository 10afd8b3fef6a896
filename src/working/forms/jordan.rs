//! Jordan chains, and what the Jordan form and a diagonalization share.

use super::basis::Basis;
use crate::algebra::{
    Chain, Eigenvalue, Factor, Matrix, Span, Vector, chains, generalized_basis, is_zero_vector,
};
use crate::language::{Message, message};
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::facts::Facts;
use crate::working::findings::Findings;
use crate::working::reduction::elimination;
use crate::working::roots::eigenvalues;
use crate::working::symbols::power;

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
        ),
    };
    facts.spectrum.factors.iter().enumerate().map(for_factor).collect()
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

/// Shows P and the form of this name, and checks them.
pub(crate) fn state(facts: &Facts, work: &mut Recorder, form: &'static str, all_chains: &[Vec<Chain>]) {
    work.show(matrices(facts, form, all_chains));
    work.check_message(message!("check-similar", form), are_chains(facts, all_chains));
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

/// Says nothing if there are enough eigenvectors.
pub(crate) fn show_chains(facts: &Facts, work: &mut Recorder, all_chains: &[Vec<Chain>]) {
    let Some(first) = first_defective(facts) else { return };
    work.say_message(why_not_diagonalizable(facts, first));
    work.say_message(message!("chains"));
    let mut named = 0;
    for at in &facts.spectrum.eigenvalues {
        if facts.spectrum.factor_of(at).index() > 1 {
            show_chains_at(facts, work, at, &all_chains[at.factor], &mut named);
        }
    }
}

/// The vectors are numbered on from those that are `named`.
fn show_chains_at(facts: &Facts, work: &mut Recorder, at: &Eigenvalue, chains: &[Chain], named: &mut usize) {
    let n = if facts.posed.taken_letters.contains(&"N") { "K" } else { "N" };
    let factor = facts.spectrum.factor_of(at);
    work.push(Step::Case(eigenvalues::stated(facts, at)));
    work.say_message(message!("null-spaces", n, eigenvalue = eigenvalues::name(at)));
    if facts.is_small() {
        let (field, transpose) = (&factor.field, facts.matrix.transpose());
        let mut rows = Matrix::identity(transpose.rows()).constant_rows();
        for k in 1..=factor.index() {
            rows = rows.iter().map(|row| field.shifted_apply(&transpose, row)).collect();
            // N itself was reduced for the eigenvectors.
            if k == 1 {
                work.show([Formula::defining(n).matrix(Figure::of_rows(
                    &rows.iter().map(|row| at.evaluate_all(row)).collect::<Vec<_>>(),
                ))]);
            } else {
                elimination::for_rank(work, facts, at, power(n, k).to_string(), rows.clone());
            }
        }
    }
    work.show(
        (1..)
            .zip(&factor.nullities)
            .map(|(k, nullity)| Formula::defining(format!(r"\dim \ker {}", power(n, k))).count(*nullity)),
    );
    for (position, chain) in chains.iter().enumerate() {
        let size = chain.len();
        let start = message!(
            "chain-start",
            n,
            size,
            vector = format!("v_{{{}}}", *named + size),
            power = power(n, size),
            lower = power(n, size - 1)
        );
        work.say_message(match (size, position) {
            (1, _) => message!("chain-of-one"),
            (_, 0) => start,
            _ => message!("two-sentences", first = start, second = message!("chain-independent")),
        });
        work.show(facts.scaled(at, chain).into_iter().enumerate().rev().map(|(k, vector)| {
            let source =
                if k + 1 < size { format!(" = {n} v_{{{}}}", *named + k + 2) } else { String::new() };
            Formula::defining(format!("v_{{{}}}{source}", *named + k + 1)).matrix(Figure::column(vector))
        }));
        *named += size;
    }
}
