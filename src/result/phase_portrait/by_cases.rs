//! The type and the stability for each value of a parameter, from the signs of the trace, the determinant and the like.

use super::{classified, discriminant, in_words};
use crate::algebra::family::{Point, Verdict};
use crate::algebra::{Matrix, Scalar};
use crate::language::message;
use crate::record::{Formula, Recorder};
use crate::result::Recorded;
use crate::result::parametric::{Class, Classification};
use std::cmp::Ordering;

/// Of two real numbers, the larger first, from the signs of their product and their sum.
fn signs(product: Ordering, sum: Ordering) -> [Ordering; 2] {
    match product {
        Ordering::Less => [Ordering::Greater, Ordering::Less],
        Ordering::Equal => [sum.max(product), sum.min(product)],
        Ordering::Greater => [sum; 2],
    }
}

/// Whether each eigenvalue's term grows, stays or dies away.
fn growths(a: &Matrix, point: &Point, is_real: bool, is_discrete: bool) -> [Ordering; 2] {
    let beside = |shift: i64| {
        let shifted = a.shifted(&Scalar::from(-shift));
        signs(point.sign(&shifted.determinant()), point.sign(&shifted.trace()))
    };
    match (is_discrete, is_real) {
        (false, _) => beside(0),
        (true, false) => [point.sign(&(a.determinant() - Scalar::ONE)); 2],
        (true, true) => [0, 1].map(|k| beside(1)[k].max(beside(-1)[k].reverse())),
    }
}

pub(super) fn classification(a: &Matrix, is_discrete: bool) -> Classification {
    let at = |value: i64| a.shifted(&Scalar::from(-value));
    let mut quantities = match is_discrete {
        false => vec![(r"\operatorname{tr} ⟦A⟧", a.trace()), (r"\det ⟦A⟧", a.determinant())],
        true => vec![
            (r"\det(⟦A⟧ - I)", at(1).determinant()),
            (r"\det(⟦A⟧ + I)", at(-1).determinant()),
            (r"\det ⟦A⟧ - 1", a.determinant() - Scalar::ONE),
        ],
    };
    quantities.push((r"\Delta", discriminant(a)));
    let mut work = Recorder::new();
    work.heading_message(message!("phase-portrait"));
    work.explain(message!("portrait-by-signs", time = if is_discrete { "discrete" } else { "continuous" }));
    let definition = |name: &str| {
        if name == r"\Delta" {
            r"\Delta = (\operatorname{tr} ⟦A⟧)^2 - 4 \det ⟦A⟧".to_owned()
        } else {
            name.to_owned()
        }
    };
    work.join(
        message!("here"),
        quantities.iter().map(|(name, value)| Formula::defining(definition(name)).value(value)),
    );
    work.say_message(message!("signs-in-table"));
    let headings = quantities
        .iter()
        .map(|(symbol, _)| message!("column-symbol", symbol = *symbol))
        .chain([message!("column-type")]);
    let (a, values) = (a.clone(), Vec::from_iter(quantities.iter().map(|(_, value)| value.clone())));
    Classification {
        name: "phase-portrait",
        work,
        boundaries: values.clone(),
        headings: headings.map(Into::into).collect(),
        classify: Box::new(move |point: &Point, verdict: Verdict| {
            let gap = point.sign(&discriminant(&a));
            let growths = growths(&a, point, gap.is_ge(), is_discrete);
            let (kind, stability) =
                classified(gap.is_ge(), !verdict.is_diagonalizable(), &growths[..verdict.distinct]);
            let is_line = kind == "borderline"
                && !is_discrete
                && !a.entries().iter().all(|entry| point.sign(entry).is_eq());
            let name = message!(
                "portrait-type",
                kind = if is_line { "equilibria".to_owned() } else { in_words(kind, stability, is_discrete) }
            );
            let stable = message!("portrait-stable", stability);
            Class {
                cells: values
                    .iter()
                    .map(|value| Formula::new(["{-}", "0", "{+}"][(point.sign(value) as i8 + 1) as usize]))
                    .collect(),
                name: message!("brief-portrait", kind = name.clone(), stability = stable.clone()),
                sentence: message!("portrait-case", kind = name, stability = stable),
                fields: vec![("type", Recorded::Word(kind)), ("stability", Recorded::Word(stability))],
                is_confirmed: verdict.is_real == gap.is_ge() && (verdict.distinct == 1) == gap.is_eq(),
            }
        }),
    }
}
