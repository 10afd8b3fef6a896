//! What `max-working` bounds: the largest numerator or denominator in a method's matrices and vectors.
//!
//! It decides which matrices students get, so it is a definition, and never follows the pages. It takes
//! what each method showed in release 1, and is pinned by tests/fixtures/release-1/classes.txt.

mod largest;
mod reductions;
mod traces;

use super::run;
use crate::algebra::Rational;
use crate::diagnostic::Diagnostic;
use crate::method::OptionValue;
use crate::problem::{Request, Subject};
use crate::record::largest_number;
use crate::working::{Facts, Side};
use largest::Largest;

pub(super) fn is_within(subject: &Subject, facts: &Facts, bound: &Rational) -> Result<bool, Diagnostic> {
    for request in subject.methods.iter().filter(|request| !request.is_iterative()) {
        if of(request, facts)?.compare(bound).is_gt() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn of(request: &Request, facts: &Facts) -> Result<Rational, Diagnostic> {
    let mut largest = Largest::new(facts);
    let option = request.options.first().map(|(_, value)| value);
    match request.entry.description.name {
        "fettis" => largest.fettis(option == Some(&OptionValue::Flag(true))),
        "faddeev-leverrier" => largest.faddeev_leverrier(),
        "adjugate-derivatives" => largest.adjugate_derivatives(),
        "leverrier" => largest.leverrier(),
        "horst" => largest.powers(),
        "direct-expansion" => largest.direct_expansion(),
        "undetermined-coefficients" => largest.undetermined_coefficients(),
        "danilevsky" => largest.danilevsky(),
        "chen" => {
            largest.chen(if let Some(OptionValue::Choice(form)) = option { form } else { "last-column" })
        }
        "krylov" => {
            largest.krylov(if let Some(OptionValue::Vector(start)) = option { Some(start) } else { None })
        }
        "cofactor" => largest.cofactor(),
        _ => any_other(request, facts, &mut largest)?,
    }
    Ok(largest.value())
}

/// The matrices that the method shows itself, and the eigenvectors that it hands in.
fn any_other(request: &Request, facts: &Facts, largest: &mut Largest) -> Result<(), Diagnostic> {
    let working = run::alone(request, facts)?;
    let own = working
        .steps
        .iter()
        .enumerate()
        .filter(|(at, _)| !working.findings.lent_steps.iter().any(|lent| lent.contains(at)));
    largest.rationals([&largest_number(own.map(|(_, step)| step), true)]);
    for side in [Side::Right, Side::Left] {
        largest.eigenvectors(|_, _, at| working.findings.vectors_of(at.factor, side).cloned().collect());
    }
    Ok(())
}
