//! Takes each wanted result from the first method that has it, or else derives it, with working.

use super::{Results, Working};
use crate::algebra::adjugate::Adjugate;
use crate::algebra::{Factor, Field, Matrix, Polynomial, Reduction, RowOperation, Scalar, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::adjugate::Tables;
use crate::working::jordan;
use crate::working::{Facts, Find, Side};
use crate::working::{eigenvectors, inverse, power, row_reduction};

/// Above this order, one matrix for each row operation is more than anyone reads.
const LARGEST_ORDER_IN_FULL: usize = 6;

pub(super) fn results(facts: &Facts, workings: &[Working]) -> Result<(Results, Vec<Step>), String> {
    let (mut results, mut work) = (Results::default(), Recorder::new());
    let findings = || workings.iter().map(|working| &working.findings);
    let factors = 0..facts.spectrum.factors.len();
    for side in facts.sides() {
        let bases = match findings().find(|found| found.vectors_of(0, side).next().is_some()) {
            Some(found) => {
                factors.clone().map(|factor| found.vectors_of(factor, side).cloned().collect()).collect()
            }
            None => bases(facts, &mut work, side)?,
        };
        *(if side == Side::Left { &mut results.left } else { &mut results.right }) = bases;
    }
    if facts.wants(Find::Inverse) {
        results.inverse =
            findings().find_map(|found| found.inverse.clone()).or_else(|| gauss_jordan(facts, &mut work));
    }
    if facts.wants(Find::MinimalPolynomial) {
        let minimal = Polynomial::product(
            facts.spectrum.factors.iter().flat_map(|factor| vec![factor.polynomial(); factor.index()]),
        );
        let mut found = findings().filter_map(|found| found.minimal_polynomial.as_ref()).peekable();
        if found.peek().is_none() {
            explain_minimal_polynomial(facts, &mut work, &minimal);
        }
        if found.any(|polynomial| *polynomial != minimal) {
            return Err(
                "a method's minimal polynomial disagrees with the ranks of the powers of A − λI".to_owned()
            );
        }
        results.minimal_polynomial = Some(minimal);
    }
    if facts.wants(Find::JordanForm) || facts.wants(Find::Diagonalization) {
        let found = findings().map(|found| &found.chains).find(|chains| !chains.is_empty());
        results.chains = jordan::chains_of(facts, &results.right, found);
        jordan::show(facts, &mut work, &results.chains);
    }
    Ok((results, work.finish()?))
}

/// By row reduction where a student would do that, and else from the adjugate, which needs no division in Q(λ).
fn bases(facts: &Facts, work: &mut Recorder, side: Side) -> Result<Vec<Vec<Vector>>, String> {
    let (matrix, factors) = (facts.facing(side), &facts.spectrum.factors);
    work.open(eigenvectors::heading(side));
    if side == Side::Left {
        work.tell(message!("left-by-transpose"));
    }
    let matrix_name = if side == Side::Left { "⟦A⟧^{T}" } else { "⟦A⟧" };
    let found = if matrix.rows() <= LARGEST_ORDER_IN_FULL
        && factors.iter().all(|factor| factor.field.degree() <= 2)
    {
        work.tell(message!("find-null-vectors", matrix = matrix_name));
        eigenvectors::each(
            facts,
            work,
            side,
            |factor| row_reduction::plan(&matrix, factor),
            row_reduction::show,
        )
    } else {
        work.tell(message!("adjugate-from-polynomial", matrix = matrix_name));
        let tables = Tables::new(Adjugate::from_polynomial(&matrix, &facts.polynomial), Side::Right, false);
        tables.introduce(work);
        eigenvectors::each(
            facts,
            work,
            side,
            |factor| tables.adjugate.plan(factor),
            |work, case, picks| tables.show(work, case, picks),
        )
    };
    let mut bases = vec![Vec::new(); factors.len()];
    found
        .map_err(|error| error.to_string())?
        .into_iter()
        .for_each(|(factor, _, vector)| bases[factor].push(vector));
    Ok(bases)
}

fn gauss_jordan(facts: &Facts, work: &mut Recorder) -> Option<Matrix> {
    let n = facts.matrix.rows();
    work.open(message!("inverse"));
    if facts.is_singular() {
        work.tell(message!("singular"));
        return None;
    }
    work.tell(message!("gauss-jordan"));
    let figure = |rows: &[Vector]| {
        Figure::of_numbers(2 * n, rows.iter().flatten().map(|entry| entry.coefficient(0).into()).collect())
            .augmented_at(n)
    };
    let start = facts.matrix.beside(&Matrix::identity(n)).constant_rows();
    let mut stages = vec![Formula::empty().matrix(figure(&start))];
    let reduction = Reduction::new(&Field::rationals(), start, |operation: RowOperation, rows| {
        if n <= LARGEST_ORDER_IN_FULL {
            stages.push(
                row_reduction::named(&operation, |element| element.coefficient(0).into())
                    .matrix(figure(rows)),
            );
        }
    });
    work.show(stages);
    work.tell(if n <= LARGEST_ORDER_IN_FULL {
        message!("right-half")
    } else {
        message!("right-half-unlisted")
    });
    let result = Matrix::from_fn(n, n, |i, j| reduction.rows[i][n + j].coefficient(0));
    inverse::state(facts, work, Formula::defining("⟦A⟧^{-1}"), &result);
    Some(result)
}

fn explain_minimal_polynomial(facts: &Facts, work: &mut Recorder, minimal: &Polynomial) {
    let factors = &facts.spectrum.factors;
    work.open(message!("minimal-polynomial"));
    work.tell(message!("minimal-same-factors"));
    for factor in factors.iter().filter(|factor| factor.multiplicity > 1) {
        explain_index(facts, work, factor);
    }
    if factors.iter().all(|factor| factor.multiplicity == 1) {
        work.tell(message!("minimal-no-repeats"));
    }
    work.show([minimal_polynomial(facts, minimal)]);
    work.confirm(message!("check-minimal"), facts.matrix.substituted_into(minimal).is_zero());
}

fn explain_index(facts: &Facts, work: &mut Recorder, factor: &Factor) {
    let (n, degree) = (facts.matrix.rows(), factor.field.degree());
    work.tell(message!(
        "minimal-power",
        multiplicity = factor.multiplicity,
        rank = n - degree * factor.multiplicity
    ));
    let ranks = (1..).zip(&factor.nullities).map(|(k, nullity)| {
        Formula::defining(format!(r"\operatorname{{rank}} {}", power("f(⟦A⟧)", k)))
            .number(&Scalar::count(n - degree * nullity))
    });
    let substituted = Formula::defining("f(⟦A⟧)").matrix(&facts.matrix.substituted_into(factor.polynomial()));
    work.show(
        [Formula::defining("f(⟦var⟧)").polynomial(factor.polynomial()), substituted].into_iter().chain(ranks),
    );
}

/// Factored, then multiplied out.
pub(super) fn minimal_polynomial(facts: &Facts, minimal: &Polynomial) -> Formula {
    let (line, factors) = (Formula::defining("m(⟦var⟧)"), &facts.spectrum.factors);
    if factors[0].polynomial() == minimal || minimal.is_power_of_lambda() {
        return line.polynomial(minimal);
    }
    line.product(factors.iter().map(|factor| (factor.polynomial(), factor.index())))
        .equals()
        .polynomial(minimal)
}
