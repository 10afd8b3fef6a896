//! The factored polynomial and its roots.

use crate::algebra::{Decimal, Eigenvalue, Number};
use crate::method::Study;
use crate::record::{Formula, Recorder, Term};

pub(crate) const DETERMINANT: &str = r"\det(\lambda I - A)";

pub(crate) const ROUNDING: &str = "The calculation is exact, and each rounded decimal is rounded from the exact value. Working by hand from rounded numbers will differ in the last digits.";

/// Among decimals, a surd with longer numbers than this helps no reader.
const LONGEST_SURD_BITS: u64 = 40;

pub(crate) fn name(eigenvalue: &Eigenvalue) -> String {
    format!(r"\lambda_{{{}}}", eigenvalue.number)
}

/// `λ_k = exact value ≈ decimal`, with each part only where it tells the reader something.
pub(crate) fn stated(study: &Study, eigenvalue: &Eigenvalue) -> Formula {
    let line = Formula::defining(name(eigenvalue));
    let exact = Term::Exact(eigenvalue.value.clone());
    let (real, imaginary) = eigenvalue.decimals.clone();
    let rounded = Number::from_parts(real, imaginary);
    let terminates = |value| Decimal::exact(value, eigenvalue.digits).is_some();
    match &eigenvalue.value {
        Number::Rational(value) if study.decimals && !terminates(value) => {
            line.with(exact).equals().value(rounded)
        }
        Number::Surd(surd) if surd.radicand.abs().is_one() => line.with(exact),
        Number::Surd(surd) if study.decimals && surd.radicand.bits().0 > LONGEST_SURD_BITS => {
            line.value(rounded)
        }
        Number::Surd(_) => line.with(exact).equals().value(rounded),
        _ => line.with(exact),
    }
}

pub(crate) fn factored(study: &Study) -> Formula {
    Formula::empty()
        .product(study.spectrum.factors.iter().map(|factor| (factor.polynomial(), factor.multiplicity)))
}

/// Whether factoring changes how the polynomial is written.
pub(crate) fn has_other_factored_form(study: &Study) -> bool {
    study.spectrum.factors[0].polynomial() != &study.polynomial && !study.polynomial.is_power_of_lambda()
}

pub(crate) fn factorization(study: &Study, work: &mut Recorder) {
    if has_other_factored_form(study) {
        work.say("The eigenvalues are the roots of this polynomial. Over the rationals it factors as");
        work.show([Formula::defining(DETERMINANT).then(factored(study))]);
    } else if study.spectrum.eigenvalues.len() > 1 {
        work.say(
            "The eigenvalues are the roots of this polynomial, which does not factor over the rationals.",
        );
    }
}

pub(crate) fn list(study: &Study, work: &mut Recorder) {
    let eigenvalues = &study.spectrum.eigenvalues;
    work.say(match (eigenvalues.len(), eigenvalues.iter().any(|e| e.root.degree() > 2)) {
        (1, _) => "There is just one eigenvalue:",
        (_, false) => "In order of falling modulus, the eigenvalues are",
        (_, true) => "Roots of an irreducible cubic or higher factor are found numerically. In order of falling modulus, the eigenvalues are",
    });
    work.answer(eigenvalues.iter().map(|eigenvalue| stated(study, eigenvalue)));
    if !study.decimals && study.sides().next().is_some() && eigenvalues.iter().any(|e| e.root.degree() > 2) {
        work.say(ROUNDING);
    }
}
