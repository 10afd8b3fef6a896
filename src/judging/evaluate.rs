//! The value of a typed formula. Each step is counted, so that no answer can take long.

use super::grid::Grid;
use super::number::Number;
use super::typed::Typed;
use super::verdict::Review;
use crate::algebra::Rational;
use crate::expression::{Expression, Operation};
use crate::record::Function;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;

/// For all the readings of one answer. A sum or a product is one step.
pub(super) const MOST_STEPS: usize = 200_000;
const STEPS_OF_A_FUNCTION: usize = 100;
const HIGHEST_ROOT: i64 = 12;
const HIGHEST_DEGREE: usize = 64;
const MOST_REMEMBERED: usize = 4000;

thread_local! {
    /// A whole class has the same few exponentials.
    static CALLS: RefCell<HashMap<(&'static str, String), Option<Number>>> = RefCell::default();
}

/// How far a typed decimal may be from what it stands for.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    None,
    /// Half a unit of its last place, if it has at least so many places.
    From(usize),
    /// The same, but as if it had at least so many.
    To(usize),
}

impl Rounding {
    pub(super) fn doubt(self, places: usize) -> f64 {
        match self {
            Rounding::From(least) if places >= least => 0.5 * 0.1f64.powi(places as i32),
            Rounding::To(least) => 0.5 * 0.1f64.powi(places.max(least) as i32),
            _ => 0.0,
        }
    }
}

pub(super) struct Evaluation<'a> {
    pub(super) typed: &'a Typed,
    /// For its letters.
    pub(super) values: &'a [Number],
    pub(super) rounding: Rounding,
    /// Whether a matrix may be inverted, or a diagonal one raised. Elsewhere that would be the question, typed again.
    pub(super) raises_matrices: bool,
    pub(super) steps_left: &'a Cell<usize>,
}

fn call(function: Function, argument: &Number) -> Option<Number> {
    let compute = || match function {
        Function::Exp => argument.exp(),
        Function::Arctan => argument.arctan(),
        Function::Cos => argument.cos_and_sin().map(|[cos, _]| cos),
        Function::Sin => argument.cos_and_sin().map(|[_, sin]| sin),
        Function::Cosh | Function::Sinh => {
            let [rising, falling] = [argument.exp()?, (&Number::ZERO - argument).exp()?];
            if function == Function::Cosh { &rising + &falling } else { &rising - &falling }.over(&2.into())
        }
    };
    let Some(exact) = argument.as_rational().filter(|_| argument.doubt == 0.0) else { return compute() };
    CALLS.with_borrow_mut(|calls| {
        if calls.len() > MOST_REMEMBERED {
            calls.clear();
        }
        calls.entry((function.name(), exact.to_string())).or_insert_with(compute).clone()
    })
}

fn raised(base: &Number, exponent: &Rational) -> Result<Number, Review> {
    let index =
        exponent.denominator().to_i64().filter(|index| *index <= HIGHEST_ROOT).ok_or(Review::Unread)?;
    let root = if index == 1 { base.clone() } else { base.root(index as usize).ok_or(Review::Unread)? };
    exponent.numerator().to_i64().and_then(|count| root.power(count)).ok_or(Review::PastLimits)
}

fn product(a: &Grid, b: &Grid) -> Result<Grid, Review> {
    match (a.as_number(), b.as_number()) {
        (Some(factor), _) => Ok(b.scaled(factor)),
        (_, Some(factor)) => Ok(a.scaled(factor)),
        _ if a.columns == b.rows() => Ok(a.times(b)),
        _ if a.columns == 1 && b.columns > 1 && a.rows() == b.rows() => Ok(b.transposed().times(a)),
        _ => Err(Review::Unread),
    }
}

impl Evaluation<'_> {
    fn spend(&self, steps: usize) -> Result<(), Review> {
        let left = self.steps_left.get().checked_sub(steps);
        self.steps_left.set(left.unwrap_or(0));
        left.map(drop).ok_or(Review::PastLimits)
    }

    fn number(&self, expression: &Expression) -> Result<Number, Review> {
        self.value(expression)?.as_number().cloned().ok_or(Review::Unread)
    }

    fn bounded(&self, value: Grid) -> Result<Grid, Review> {
        self.spend(value.entries.len() * value.columns)?;
        if value.entries.iter().all(Number::is_in_range) { Ok(value) } else { Err(Review::PastLimits) }
    }

    pub(super) fn value(&self, expression: &Expression) -> Result<Grid, Review> {
        let value = match expression {
            Expression::Number(value) => {
                let typed = self.typed.decimals.iter().filter(|(own, _)| own == value);
                let places = typed.filter_map(|(_, text)| Some(text.split_once('.')?.1.len())).max();
                Number::from(value.clone())
                    .doubted_by(places.map_or(0.0, |places| self.rounding.doubt(places)))
                    .into()
            }
            Expression::Letter(position) => match position
                .checked_sub(self.values.len())
                .map(|place| &self.typed.arrays[place])
            {
                Some(array) => Grid {
                    columns: array.columns,
                    entries: array.cells.iter().map(|cell| self.number(cell)).collect::<Result<_, _>>()?,
                },
                None => self.values[*position].clone().into(),
            },
            Expression::Root(inner) => {
                self.spend(STEPS_OF_A_FUNCTION / 10)?;
                self.number(inner)?.root(2).ok_or(Review::Unread)?.into()
            }
            Expression::Sum(terms) => {
                let mut terms = terms.iter().map(|(is_negative, term)| {
                    Ok(self.value(term)?.scaled(&if *is_negative { -1 } else { 1 }.into()))
                });
                let first = terms.next().unwrap_or(Err(Review::Unread))?;
                terms.try_fold(first, |sum, term: Result<Grid, _>| match term? {
                    term if term.has_shape_of(&sum) => self.bounded(sum.plus(&term)),
                    _ => Err(Review::Unread),
                })?
            }
            Expression::Product(factors) => {
                factors.iter().try_fold(Number::ONE.into(), |so_far, (divides, factor)| {
                    let factor = if *divides {
                        self.number(factor)?.reciprocal().ok_or(Review::Unread)?.into()
                    } else {
                        self.value(factor)?
                    };
                    self.bounded(product(&so_far, &factor)?)
                })?
            }
            Expression::Power(parts) => self.power(self.value(&parts[0])?, &self.number(&parts[1])?)?,
            Expression::Applied(Operation::Call(function), parts) => {
                self.spend(STEPS_OF_A_FUNCTION)?;
                call(*function, &self.number(&parts[0])?).ok_or(Review::PastLimits)?.into()
            }
            Expression::Applied(Operation::Pi, _) => {
                (&call(Function::Arctan, &Number::ONE).ok_or(Review::Unread)? * &4.into()).into()
            }
            // A prime is MATLAB's transpose. A vector is a column however it is typed.
            Expression::Applied(Operation::Transpose | Operation::Derivative, parts) => {
                match self.value(&parts[0])? {
                    value if value.as_number().is_some() => return Err(Review::Unread),
                    value if value.columns == 1 => value,
                    value => value.transposed(),
                }
            }
            Expression::Applied(..) => return Err(Review::Unread),
        };
        self.bounded(value)
    }

    fn power(&self, base: Grid, exponent: &Number) -> Result<Grid, Review> {
        let exponent = exponent.as_rational().ok_or(Review::Unread)?;
        self.spend(base.rows() * if exponent.is_integer() { 10 } else { STEPS_OF_A_FUNCTION })?;
        match base.as_number() {
            Some(number) => raised(number, exponent).map(Grid::from),
            None if !self.raises_matrices => Err(Review::ForTeacher),
            None if base.is_diagonal() => Ok(Grid::diagonal_of(
                &base
                    .diagonal()
                    .iter()
                    .map(|entry| raised(entry, exponent))
                    .collect::<Result<Vec<_>, _>>()?,
            )),
            None if exponent.to_i64() == Some(-1) => base.inverse().ok_or(Review::Unread),
            None => Err(Review::ForTeacher),
        }
    }

    /// Of a polynomial in the first letter, from the constant on.
    pub(super) fn coefficients(&self, expression: &Expression) -> Result<Vec<Number>, Review> {
        let times = |a: Vec<Number>, b: &[Number]| {
            let coefficient = |k: usize| {
                (0..=k)
                    .filter_map(|j| Some(a.get(j)? * b.get(k - j)?))
                    .fold(Number::ZERO, |sum, term| &sum + &term)
            };
            self.spend(if a.len() + b.len() > HIGHEST_DEGREE + 2 { usize::MAX } else { a.len() * b.len() })?;
            Ok(self.bounded(Vec::from_iter((0..a.len() + b.len() - 1).map(coefficient)).into())?.entries)
        };
        match expression {
            _ if !expression.has_letter(0) => Ok(vec![self.number(expression)?]),
            Expression::Letter(_) => Ok(vec![Number::ZERO, Number::ONE]),
            Expression::Sum(terms) => terms.iter().try_fold(Vec::new(), |mut sum, (is_negative, term)| {
                let term = self.coefficients(term)?;
                sum.resize(sum.len().max(term.len()), Number::ZERO);
                sum.iter_mut()
                    .zip(&term)
                    .for_each(|(own, next)| *own = if *is_negative { &*own - next } else { &*own + next });
                Ok(sum)
            }),
            Expression::Product(factors) => {
                factors.iter().try_fold(vec![Number::ONE], |so_far, (divides, factor)| {
                    match &self.coefficients(factor)?[..] {
                        [divisor] if *divides => {
                            times(so_far, &[divisor.reciprocal().ok_or(Review::Unread)?])
                        }
                        _ if *divides => Err(Review::Unread),
                        factor => times(so_far, factor),
                    }
                })
            }
            Expression::Power(parts) if !parts[1].has_letter(0) => {
                let count = self
                    .number(&parts[1])?
                    .as_rational()
                    .and_then(Rational::to_i64)
                    .filter(|count| *count >= 0)
                    .ok_or(Review::Unread)?;
                let base = self.coefficients(&parts[0])?;
                (0..count).try_fold(vec![Number::ONE], |power, _| times(power, &base))
            }
            _ => Err(Review::Unread),
        }
    }
}
