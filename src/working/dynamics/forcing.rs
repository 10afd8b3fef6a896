//! The forcing terms of differential equations and recurrences: which can be used, and how they are written.

use super::functions::{juxtaposed, of_rate, raised, time_to_the};
use crate::algebra::Shown;
use crate::diagnostic::Diagnostic;
use crate::expression::{Expansion, Shape};
use crate::record::{Figure, Formula, Function};
use crate::working::symbols::power;

pub(crate) const HIGHEST_DEGREE: i64 = 4;
const MOST_TERMS: usize = 8;
const MOST_BITS: u64 = 40;

/// For a differential equation.
pub(crate) fn fault(shape: &Shape) -> Option<(String, String)> {
    let is_exact = shape.base.is_one() && shape.rate.is_rational() && shape.frequency.is_rational();
    let help = format!(
        "write a sum of terms tᵐ·e^(at)·cos bt or sin bt, with rational a and b, and m from 0 to {HIGHEST_DEGREE}"
    );
    (!is_exact || !(0..=HIGHEST_DEGREE).contains(&shape.degree()))
        .then(|| ("cannot be a forcing term".to_owned(), help))
}

pub(crate) fn admit_coefficients(forcing: &Expansion) -> Result<(), Diagnostic> {
    let mut numbers = forcing
        .terms()
        .iter()
        .flat_map(|(shape, coefficient)| [coefficient, &shape.base, &shape.rate, &shape.frequency]);
    match numbers.find(|number| !number.is_rational() || number.bits() > MOST_BITS) {
        Some(number) => Err(Diagnostic::new(format!("a forcing term has the number {number}"))
            .help("it takes rational numbers of 12 digits at most, and no parameter")),
        None if forcing.terms().len() > MOST_TERMS => {
            Err(Diagnostic::new(format!("a forcing has more than the limit of {MOST_TERMS} terms"))
                .help("leave some out"))
        }
        None => Ok(()),
    }
}

/// tᵐ·e^(at)·cos bt, with each factor only if it is not 1.
pub(crate) fn function(shape: &Shape) -> Formula {
    let wave = if shape.is_sine { Function::Sin } else { Function::Cos };
    let [growth, wave] = [(Function::Exp, &shape.rate), (wave, &shape.frequency)]
        .map(|(function, rate)| of_rate(function, &rate.into(), time_to_the(1)));
    time_to_the(shape.degree() as usize).then(growth).then(wave)
}

pub(crate) fn terms(sum: &Expansion) -> impl Iterator<Item = (Shown, Formula)> {
    sum.terms().iter().map(|(shape, coefficient)| (coefficient.into(), function(shape)))
}

pub(crate) fn column(components: &[Expansion]) -> Figure {
    Figure::of_formulas(1, components.iter().map(|sum| Formula::empty().combination(terms(sum))).collect())
}

/// kᵐ·bᵏ
pub(crate) fn function_of_steps(degree: usize, base: &Shown) -> Formula {
    let count =
        if degree == 0 { Formula::empty() } else { Formula::empty().snippet(power("⟦k⟧", degree)) };
    juxtaposed(count, raised(base, Formula::new("⟦k⟧")))
}

pub(crate) fn terms_in_steps(sum: &Expansion) -> impl Iterator<Item = (Shown, Formula)> {
    sum.terms().iter().map(|(shape, coefficient)| {
        (coefficient.into(), function_of_steps(shape.degree() as usize, &(&shape.base).into()))
    })
}
