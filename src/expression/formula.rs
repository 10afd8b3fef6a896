//! An entry as it was typed, for a page that must not simplify it.

use super::evaluate::Evaluator;
use super::parse::Expression;
use crate::algebra::Scalar;
use crate::record::{Formula, Term};

impl Expression {
    /// `values` stand for the problem's letters.
    pub(crate) fn formula(&self, values: &[Scalar]) -> Formula {
        match self.bare() {
            Expression::Applied(..) => unreachable!("no entry has a function"),
            Expression::Number(value) => Formula::empty().value(value),
            Expression::Letter(position) => Formula::empty().factor(&values[*position]),
            Expression::Root(inner) => Formula::empty().with(Term::SquareRoot(inner.formula(values))),
            Expression::Sum(terms) => {
                terms.iter().enumerate().fold(Formula::empty(), |sum, (k, (is_negative, term))| {
                    sum.sign(k, *is_negative).then(term.as_factor(values))
                })
            }
            Expression::Product(factors) => {
                let side = |is_below: bool| {
                    let side: Vec<&Expression> = factors
                        .iter()
                        .filter(|(divides, _)| *divides == is_below)
                        .map(|(_, factor)| factor)
                        .collect();
                    match side[..] {
                        [] => None,
                        [only] => Some(only.formula(values)),
                        _ => side
                            .iter()
                            .map(|factor| factor.as_factor(values))
                            .reduce(|all, next| all.times().then(next)),
                    }
                };
                let top = side(false).unwrap_or(Formula::empty().count(1));
                side(true).into_iter().fold(top, |top, bottom| Formula::empty().fraction(top, bottom))
            }
            Expression::Power(parts) => {
                let exponent =
                    Evaluator::new(values).value(&parts[1]).ok().and_then(|exponent| exponent.to_i64());
                let size = exponent.map_or(1, i64::unsigned_abs) as usize;
                let power = match parts[0].bare() {
                    Expression::Letter(position) => Formula::empty().factor(values[*position].power(size)),
                    base if exponent.is_some() => {
                        Formula::empty().with(Term::Group(base.formula(values), size))
                    }
                    _ => {
                        return Formula::empty()
                            .factor(Evaluator::new(values).value(self).unwrap_or(Scalar::ZERO));
                    }
                };
                if exponent < Some(0) {
                    Formula::empty().fraction(Formula::empty().count(1), power)
                } else {
                    power
                }
            }
        }
    }

    /// Without the sums and products of one member that the parser puts around everything.
    pub(super) fn bare(&self) -> &Expression {
        match self {
            Expression::Sum(parts) | Expression::Product(parts) if matches!(parts[..], [(false, _)]) => {
                parts[0].1.bare()
            }
            other => other,
        }
    }

    fn as_factor(&self, values: &[Scalar]) -> Formula {
        let formula = self.formula(values);
        if matches!(self.bare(), Expression::Sum(_)) { Formula::empty().group(formula) } else { formula }
    }
}
