//! The signature for each value of a parameter. The eigenvalues are real, so Descartes's rule counts the positive ones exactly.

use super::{definiteness, symmetric_part};
use crate::algebra::family::Point;
use crate::algebra::{Matrix, Scalar, Shown};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::result::Recorded;
use crate::result::parametric::{Class, Classification};
use crate::working::Facts;
use crate::working::symbols::power;
use std::cmp::Ordering;

pub(super) fn classification(facts: &Facts) -> Classification {
    let (n, precision, mut work) = (facts.matrix.rows(), facts.presentation.style.precision, Recorder::new());
    work.heading_message(message!("quadratic-form"));
    let symmetric = if facts.matrix.is_symmetric() {
        facts.matrix.clone()
    } else {
        symmetric_part(&mut work, &facts.matrix)
    };
    let polynomial = symmetric.berkowitz();
    let zeros = polynomial.lowest_first().iter().take_while(|coefficient| coefficient.is_zero()).count();
    let product = polynomial.coefficient(zeros).alternated(n - zeros);
    if symmetric != facts.matrix {
        work.join(message!("has-polynomial"), [Formula::empty().polynomial(&polynomial)]);
    }
    work.explain(message!("signs-by-continuity"));
    work.join(message!("product-of-eigenvalues", zeros), [Formula::empty().value(&product)]);
    work.say_message(message!("signs-by-descartes"));
    let minor = |size: usize| Matrix::from_fn(size, size, |i, j| symmetric[(i, j)].clone()).determinant();
    let minors: Vec<Scalar> = (1..=n).map(minor).collect();
    Classification {
        name: "quadratic-form",
        work,
        boundaries: vec![product],
        headings: [
            message!("column-test-value"),
            message!("characteristic-polynomial"),
            message!("column-signature"),
            message!("column-type"),
        ]
        .map(Into::into)
        .into(),
        classify: Box::new(move |point: &Point, _| {
            let coefficients: Vec<Shown> =
                polynomial.lowest_first().iter().map(|own| point.evaluate(own, precision)).collect();
            let signs: Vec<Ordering> = polynomial
                .lowest_first()
                .iter()
                .map(|own| point.sign(own))
                .filter(|sign| sign.is_ne())
                .collect();
            let (positive, zero) = (
                signs.windows(2).filter(|pair| pair[0] != pair[1]).count(),
                coefficients.iter().take_while(|own| own.is_zero()).count(),
            );
            let signature = [positive, n - positive - zero, zero];
            let term = |(j, own): (usize, Shown)| {
                (own, if j == 0 { Formula::empty() } else { Formula::empty().snippet(power("⟦var⟧", j)) })
            };
            let name = message!("definiteness", kind = definiteness(signature));
            Class {
                cells: vec![
                    Formula::empty().value(point.value(precision)),
                    Formula::empty().combination(coefficients.into_iter().enumerate().rev().map(term)),
                    Formula::empty().tuple(&signature.map(|count| Scalar::count(count).into())),
                ],
                sentence: message!("form-case", kind = name.clone()),
                name,
                fields: vec![("signature", Recorded::List(signature.map(Recorded::Count).into()))],
                // Sylvester's criterion.
                is_confirmed: minors.iter().all(|minor| point.sign(minor).is_gt()) == (positive == n),
            }
        }),
    }
}
