//! How the factored polynomial and its roots are written.

use crate::algebra::{Decimal, Eigenvalue, Shown};
use crate::language::{Snippet, message};
use crate::record::{Formula, Term, symbol};
use crate::working::facts::Facts;

pub(crate) const DETERMINANT: &str = r"\det(⟦char⟧)";

/// What the papers find, whatever the course's sign.
pub(crate) const MONIC: &str = r"\det(⟦var⟧ I - ⟦A⟧)";

/// Among decimals, a surd with longer numbers than this helps no reader.
const LONGEST_SURD_BITS: u64 = 40;

pub(crate) fn name(eigenvalue: &Eigenvalue) -> Snippet {
    symbol!["⟦λ ", eigenvalue.number, "⟧"]
}

/// `λ_k = exact value ≈ decimal`, with each part only where it tells the reader something.
pub(crate) fn stated(facts: &Facts, eigenvalue: &Eigenvalue) -> Formula {
    let line = Formula::defining(name(eigenvalue));
    let exact = Term::Exact(eigenvalue.value.clone());
    let rounded = eigenvalue.rounded();
    if let Some(form) = &facts.closed_forms[eigenvalue.number - 1] {
        return line.with(Term::Unrounded(form.clone())).equals().value(rounded);
    }
    let terminates = |value| Decimal::exact(value, eigenvalue.precision).is_some();
    match &eigenvalue.value {
        Shown::Rational(value)
            if facts.presentation.style.decimals
                && !terminates(value)
                && !facts.presentation.style.is_kept(value) =>
        {
            line.with(exact).equals().value(rounded)
        }
        Shown::Surd(surd) if surd.radicand.abs().is_one() => line.with(exact),
        Shown::Surd(surd)
            if facts.presentation.style.decimals && surd.radicand.bits().0 > LONGEST_SURD_BITS =>
        {
            line.value(rounded)
        }
        Shown::General(value)
            if value.as_surd().is_some_and(|surd| surd.to_surd().radicand.abs().is_one()) =>
        {
            line.with(exact)
        }
        Shown::Surd(_) | Shown::General(_) => line.with(exact).equals().value(rounded),
        _ => line.with(exact),
    }
}

pub(crate) fn with_multiplicity(facts: &Facts, at: &Eigenvalue) -> Formula {
    match facts.spectrum.factor_of(at).multiplicity {
        1 => stated(facts, at),
        count => stated(facts, at).symbol(r"\;").words(message!("with-multiplicity", count)),
    }
}

/// Such as A − 3I, where the eigenvalue is a short number; else with its name.
pub(crate) fn subtracted(matrix: &'static str, at: &Eigenvalue) -> Formula {
    match at.value.as_rational().filter(|value| value.is_integer() && value.bits().0 <= 10) {
        Some(_) => Formula::empty()
            .combination([(Shown::ONE, Formula::new(matrix)), (at.value.negated(), Formula::new("I"))]),
        None => Formula::new(format!("{matrix} - {} I", name(at))),
    }
}

/// The entries of A − λI, row by row.
pub(crate) fn subtracted_rows(facts: &Facts, at: &Eigenvalue) -> Vec<Vec<Shown>> {
    let rows = facts.spectrum.factor_of(at).field.shifted_rows(&facts.matrix);
    rows.iter().map(|row| at.evaluate_all(row)).collect()
}

/// Its exact form if it has one, and else its decimal.
pub(crate) fn value(facts: &Facts, at: &Eigenvalue) -> Formula {
    facts.closed_forms[at.number - 1].clone().unwrap_or(Formula::empty().value(at.value.clone()))
}

pub(super) fn is_numerical(facts: &Facts, at: &Eigenvalue) -> bool {
    at.root.degree() > 2 && facts.closed_forms[at.number - 1].is_none()
}

pub(crate) fn factored(facts: &Facts) -> Formula {
    Formula::empty()
        .sign(0, facts.is_negated())
        .product(facts.spectrum.factors.iter().map(|factor| (factor.polynomial(), factor.multiplicity)))
}

/// Whether factoring changes how the polynomial is written.
pub(crate) fn has_other_factored_form(facts: &Facts) -> bool {
    facts.spectrum.factors[0].polynomial() != &facts.polynomial && !facts.polynomial.is_power_of_lambda()
}
