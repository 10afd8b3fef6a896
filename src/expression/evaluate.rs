//! The exact value of an entry. Each step is held against the limits, so that no short text can take long.

use super::limits;
use super::parse::Expression;
use super::refusal::Refusal;
use crate::algebra::{LARGEST_RADICAND, NumberField, Rational, Scalar};

/// One serves a whole matrix, whose entries share their roots.
pub(crate) struct Evaluator<'a> {
    /// For each of the problem's letters.
    values: &'a [Scalar],
    field: NumberField,
    /// Whatever with a parameter in it has been divided by.
    pub(crate) divisors: Vec<Scalar>,
}

impl Evaluator<'_> {
    pub(crate) fn new(values: &[Scalar]) -> Evaluator<'_> {
        Evaluator { values, field: NumberField::default(), divisors: Vec::new() }
    }

    pub(crate) fn value(&mut self, expression: &Expression) -> Result<Scalar, Refusal> {
        match expression {
            Expression::Applied(..) => {
                Err(Refusal::new("has a function where a number is expected", "write the number"))
            }
            Expression::Number(value) => Ok(value.clone().into_scalar()),
            Expression::Letter(position) => Ok(self.values[*position].clone()),
            Expression::Root(inner) => self.value(inner).and_then(|square| self.root(&square)),
            Expression::Sum(terms) => terms.iter().try_fold(Scalar::ZERO, |sum, (is_negative, term)| {
                bounded(sum + self.value(term)?.alternated((*is_negative).into()))
            }),
            Expression::Product(factors) => {
                factors.iter().try_fold(Scalar::ONE, |product, (divides, factor)| {
                    let factor = self.value(factor)?;
                    bounded(product * if *divides { self.reciprocal(factor)? } else { factor })
                })
            }
            Expression::Power(parts) => {
                let (base, exponent) = (self.value(&parts[0])?, self.value(&parts[1])?);
                let halves =
                    exponent.as_rational().and_then(|exponent| (exponent * Rational::from(2)).to_i64());
                let Some(halves) = halves.filter(|halves| halves.unsigned_abs() <= 2 * limits::ENTRY_POWER)
                else {
                    return Err(Refusal::new(
                        format!(
                            "has an exponent that is no whole number or half from −{0} to {0}",
                            limits::ENTRY_POWER
                        ),
                        "work the power out",
                    ));
                };
                let (base, count) =
                    if halves % 2 == 0 { (base, halves / 2) } else { (self.root(&base)?, halves) };
                let base = if count < 0 { self.reciprocal(base)? } else { base };
                (0..count.abs()).try_fold(Scalar::ONE, |power, _| bounded(power * &base))
            }
        }
    }

    pub(super) fn reciprocal(&mut self, value: Scalar) -> Result<Scalar, Refusal> {
        match value.parameters() {
            _ if value.is_zero() => Err(Refusal::new("divides by zero", "correct the denominator")),
            Some(all) if all.len() > 1 => Err(Refusal::new(
                "divides by one of several parameters",
                "only a single parameter may stand in a denominator; give the others `values`",
            )),
            Some(_) => {
                self.divisors.push(value.clone());
                Ok(value.reciprocal())
            }
            None => Ok(value.reciprocal()),
        }
    }

    fn root(&mut self, square: &Scalar) -> Result<Scalar, Refusal> {
        let Some(square) = square.as_rational() else {
            return Err(Refusal::new(
                "takes the root of a root or a parameter",
                "only the square root of a rational number is exact here; round it to a decimal",
            ));
        };
        let Some(root) = Scalar::square_root(square, LARGEST_RADICAND) else {
            return Err(Refusal::new(
                format!("has a radicand past the limit of {LARGEST_RADICAND}"),
                "round it to a decimal",
            ));
        };
        self.field.adjoin(&root);
        match () {
            () if !root.is_rational() && self.values.iter().any(|value| value.parameters().is_some()) => {
                Err(Refusal::new(
                    "has i or a root in a matrix with a parameter",
                    "beside a parameter, numbers must be rational; or give it a number under `values`",
                ))
            }
            () if self.field.radicals() > limits::RADICALS => Err(Refusal::new(
                format!(
                    "takes the matrix past the limit of {} independent square roots, of which i is one",
                    limits::RADICALS
                ),
                "round some to decimals",
            )),
            () => Ok(root),
        }
    }
}

pub(super) fn bounded(value: Scalar) -> Result<Scalar, Refusal> {
    // A term in a parameter is multiplied out far more often than a number is.
    let most_bits =
        if value.parameters().is_some() { limits::PARAMETER_BITS } else { 7 * limits::ENTRY_DIGITS as u64 };
    let limit = match () {
        () if value.bits().max(value.divisor().bits()) > most_bits => {
            format!("{} digits", most_bits * 3 / 10)
        }
        () if value.degree() > limits::PARAMETER_DEGREE => format!("degree {}", limits::PARAMETER_DEGREE),
        () if value.terms().len() > limits::PARAMETER_TERMS => format!("{} terms", limits::PARAMETER_TERMS),
        () => return Ok(value),
    };
    Err(Refusal::new(format!("grows past the limit of {limit}"), "simplify it"))
}
