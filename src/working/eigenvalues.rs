//! The factored polynomial and its roots.

use super::{Facts, checks, factoring, newton};
use crate::algebra::{Decimal, Eigenvalue, Polynomial, Shown};
use crate::language::{Snippet, message};
use crate::record::{Formula, Recorder, Term, symbol};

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
        Shown::Rational(value) if facts.style.decimals && !terminates(value) => {
            line.with(exact).equals().value(rounded)
        }
        Shown::Surd(surd) if surd.radicand.abs().is_one() => line.with(exact),
        Shown::Surd(surd) if facts.style.decimals && surd.radicand.bits().0 > LONGEST_SURD_BITS => {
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

/// After a method that ends in these monic factors of the polynomial.
pub(crate) fn factorization(facts: &Facts, work: &mut Recorder, pieces: &[Polynomial]) {
    let has_exact_root = facts.spectrum.eigenvalues.iter().any(|at| !is_numerical(facts, at));
    if !facts.given.is_empty() || (has_exact_root && facts.is_small()) {
        factoring::show(facts, work, pieces);
    } else if has_other_factored_form(facts) {
        work.tell(if facts.spectrum.has_radicals {
            message!("factors-over-field")
        } else {
            message!("factors-as")
        });
        work.show([Formula::defining(DETERMINANT).then(factored(facts))]);
    } else if facts.spectrum.eigenvalues.len() > 1 {
        work.tell(if facts.spectrum.has_radicals {
            message!("irreducible-over-field")
        } else {
            message!("does-not-factor")
        });
    }
}

pub(crate) fn list(facts: &Facts, work: &mut Recorder) {
    let eigenvalues = &facts.spectrum.eigenvalues;
    if facts.shows_newton {
        newton::show(facts, work);
    }
    work.tell(
        match (eigenvalues.len(), eigenvalues.iter().any(|at| is_numerical(facts, at) && !facts.shows_newton))
        {
            (1, _) => message!("one-eigenvalue"),
            (_, false) => message!("eigenvalues-in-order"),
            (_, true) => message!("eigenvalues-found-numerically"),
        },
    );
    work.answer(eigenvalues.iter().map(|eigenvalue| stated(facts, eigenvalue)));
    checks::trace(work, facts);
    if !facts.style.decimals
        && facts.sides().next().is_some()
        && eigenvalues.iter().any(|e| e.root.degree() > 2)
    {
        work.tell(message!("rounding"));
    }
}
