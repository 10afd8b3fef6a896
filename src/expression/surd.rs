//! A number with at most one square root in it, such as `2-i` or `(1+√5)/2`. Its radicand may be of any size.

use super::number::entry;
use super::parse::{Expression, parse};
use crate::algebra::Shown;

const LONGEST: usize = 200;

pub(crate) fn surd(typed: &str) -> Option<Shown> {
    if let Ok(entry) = entry(typed) {
        return Some(entry.value.into());
    }
    let text = Some(typed.replace(char::is_whitespace, "")).filter(|text| text.len() <= LONGEST)?;
    value(&parse(&text, &[], &mut |_| {}).ok()?)
}

fn value(expression: &Expression) -> Option<Shown> {
    match expression {
        Expression::Number(number) => Some(number.into()),
        Expression::Letter(_) => None,
        Expression::Root(square) => Some(Shown::square_root(value(square)?.as_rational()?)),
        Expression::Sum(terms) => terms.iter().try_fold(Shown::ZERO, |sum, (is_negative, term)| {
            if *is_negative { sum.minus(&value(term)?) } else { sum.plus(&value(term)?) }
        }),
        Expression::Product(factors) => factors.iter().try_fold(Shown::ONE, |product, (divides, factor)| {
            if *divides { product.over(&value(factor)?) } else { product.times(&value(factor)?) }
        }),
        Expression::Power(_) | Expression::Applied(..) => None,
    }
}
