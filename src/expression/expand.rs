//! Multiplies a formula out. Each step is held against the limits, so that no short text can take long.

use super::evaluate::{Evaluator, bounded};
use super::expansion::{Expansion, Shape};
use super::{Expression, Operation, Refusal, limits};
use crate::algebra::Scalar;
use crate::record::Function;

/// What a letter or a formula stands for.
#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    Sum(Expansion),
    /// Its columns, and its entries row by row.
    Matrix(usize, Vec<Expansion>),
}

pub(crate) struct Expander<'a> {
    /// For the formula's own letters, which come before the problem's.
    own: Vec<Meaning>,
    numbers: Evaluator<'a>,
    products: usize,
}

impl Meaning {
    pub(crate) fn symbol(symbol: usize) -> Meaning {
        Meaning::Sum(Expansion::of(Shape::of_symbol(symbol), Scalar::ONE))
    }

    pub(crate) fn entries(&self) -> &[Expansion] {
        match self {
            Meaning::Sum(sum) => std::slice::from_ref(sum),
            Meaning::Matrix(_, entries) => entries,
        }
    }

    fn into_sum(self) -> Result<Expansion, Refusal> {
        match self {
            Meaning::Sum(sum) => Ok(sum),
            Meaning::Matrix(..) => Err(Refusal::new("has a matrix where a number is expected", "correct it")),
        }
    }

    fn map(&self, change: impl FnMut(&Expansion) -> Result<Expansion, Refusal>) -> Result<Meaning, Refusal> {
        let mut entries = self.entries().iter().map(change).collect::<Result<Vec<_>, _>>()?;
        Ok(if let Meaning::Matrix(columns, _) = self {
            Meaning::Matrix(*columns, entries)
        } else {
            Meaning::Sum(entries.remove(0))
        })
    }

    pub(super) fn plus(&self, other: &Meaning) -> Result<Meaning, Refusal> {
        let columns =
            |meaning: &Meaning| if let Meaning::Matrix(columns, _) = meaning { *columns } else { 0 };
        if (columns(self), self.entries().len()) != (columns(other), other.entries().len()) {
            return Err(Refusal::new(
                "adds a matrix to a number, or to a matrix of another size",
                "correct the sizes; write `I` for the identity",
            ));
        }
        let mut others = other.entries().iter();
        self.map(|own| within_limits(others.next().map_or(own.clone(), |other| own.plus(other))))
    }
}

fn within_limits(sum: Expansion) -> Result<Expansion, Refusal> {
    for (shape, coefficient) in sum.terms() {
        [coefficient, &shape.base].into_iter().try_for_each(|number| bounded(number.clone()).map(drop))?;
    }
    let mut powers = sum.terms().iter().flat_map(|(shape, _)| &shape.powers);
    match sum.terms().len() > limits::FORMULA_TERMS
        || powers.any(|(_, power)| power.unsigned_abs() > limits::FORMULA_POWER)
    {
        true => Err(too_long()),
        false => Ok(sum),
    }
}

fn too_long() -> Refusal {
    let (terms, power) = (limits::FORMULA_TERMS, limits::FORMULA_POWER);
    Refusal::new(
        format!("multiplies out past the limit of {terms} terms or the power {power}"),
        "simplify it",
    )
}

/// The a and b of at + b.
fn slope_and_offset(sum: &Expansion) -> Option<[Scalar; 2]> {
    sum.as_polynomial()
        .filter(|line| line.degree() <= 1)
        .map(|line| [1, 0].map(|power| line.coefficient(power)))
}

/// The function of so many times the variable.
fn of_multiple(function: Function, slope: Scalar) -> Expansion {
    let growth = |rate: Scalar| Shape { rate, ..Shape::ONE };
    let half = Scalar::from(2).reciprocal();
    match function {
        Function::Exp => Expansion::of(growth(slope), Scalar::ONE),
        Function::Cosh | Function::Sinh => Expansion::from_iter([
            (growth(slope.clone()), half.clone()),
            (growth(-slope), half.alternated((function == Function::Sinh).into())),
        ]),
        _ => Expansion::of(
            Shape { frequency: slope, is_sine: function == Function::Sin, ..Shape::ONE },
            Scalar::ONE,
        ),
    }
}

impl<'a> Expander<'a> {
    /// `values` are for the problem's letters.
    pub(crate) fn new(own: Vec<Meaning>, values: &'a [Scalar]) -> Expander<'a> {
        Expander { own, numbers: Evaluator::new(values), products: 0 }
    }

    /// If it has none of the formula's own letters, and no function.
    pub(super) fn number(&mut self, expression: &Expression) -> Option<Result<Scalar, Refusal>> {
        let own = self.own.len();
        let is_plain =
            !(0..own).any(|position| expression.has_letter(position)) && !expression.has_operation();
        is_plain.then(|| self.numbers.value(&expression.clone().renumbered(&|position| position - own)))
    }

    pub(super) fn meaning(&mut self, expression: &Expression) -> Result<Meaning, Refusal> {
        if let Some(number) = self.number(expression) {
            return Ok(Meaning::Sum(number?.into()));
        }
        match expression {
            Expression::Letter(position) => Ok(self.own[*position].clone()),
            Expression::Sum(terms) => {
                let mut sum: Option<Meaning> = None;
                for (is_negative, term) in terms {
                    let term = self
                        .meaning(term)?
                        .map(|entry| Ok(entry.scaled(&Scalar::ONE.alternated((*is_negative).into()))))?;
                    sum = Some(sum.map_or(Ok(term.clone()), |sum| sum.plus(&term))?);
                }
                Ok(sum.unwrap_or(Meaning::Sum(Expansion::default())))
            }
            Expression::Product(factors) => {
                factors.iter().try_fold(Meaning::Sum(Scalar::ONE.into()), |product, (divides, factor)| {
                    let factor = self.meaning(factor)?;
                    let factor = if *divides { self.reciprocal(factor)? } else { factor };
                    self.product(&product, &factor)
                })
            }
            Expression::Power(parts) => {
                let (base, exponent) = (self.meaning(&parts[0])?, self.meaning(&parts[1])?.into_sum()?);
                match exponent.as_number() {
                    Some(exponent) => self.power(base, &exponent),
                    None => self.raised_to_variable(&base.into_sum()?, &exponent),
                }
            }
            Expression::Applied(operation, parts) => {
                let parts = parts.iter().map(|part| self.meaning(part)).collect::<Result<_, _>>()?;
                self.applied(*operation, parts)
            }
            Expression::Root(_) | Expression::Number(_) => {
                Err(Refusal::new("takes the root of a variable", "only a number may stand under a root"))
            }
        }
    }

    fn times(&mut self, first: &Expansion, second: &Expansion) -> Result<Expansion, Refusal> {
        let count = first.terms().len() * second.terms().len();
        self.products += count.max(1);
        if self.products > limits::PRODUCTS || count > 10 * limits::FORMULA_TERMS {
            return Err(too_long());
        }
        within_limits(first.times(second))
    }

    fn product(&mut self, first: &Meaning, second: &Meaning) -> Result<Meaning, Refusal> {
        match (first, second) {
            (Meaning::Sum(factor), other) | (other, Meaning::Sum(factor)) => {
                other.map(|entry| self.times(factor, entry))
            }
            (Meaning::Matrix(inner, left), Meaning::Matrix(columns, right))
                if right.len() == inner * columns =>
            {
                let mut entries = Vec::new();
                for (row, j) in left.chunks(*inner).flat_map(|row| (0..*columns).map(move |j| (row, j))) {
                    let mut pairs = row.iter().zip(right.iter().skip(j).step_by(*columns));
                    entries.push(pairs.try_fold(Expansion::default(), |sum, (a, b)| {
                        within_limits(sum.plus(&self.times(a, b)?))
                    })?);
                }
                Ok(Meaning::Matrix(*columns, entries))
            }
            _ => Err(Refusal::new("multiplies two matrices whose sizes do not fit", "correct the sizes")),
        }
    }

    fn reciprocal(&mut self, divisor: Meaning) -> Result<Meaning, Refusal> {
        let (shape, coefficient) = match &divisor {
            Meaning::Sum(sum) if sum.is_zero() => (&Shape::ONE, &Scalar::ZERO),
            Meaning::Sum(sum)
                if let [(shape, coefficient)] = sum.terms()
                    && shape.frequency.is_zero() =>
            {
                (shape, coefficient)
            }
            _ => {
                return Err(Refusal::new(
                    "divides by a sum, a sine, a cosine or a matrix",
                    "only a number or one power may be divided by",
                ));
            }
        };
        let powers = shape.powers.iter().map(|(symbol, power)| (*symbol, -power)).collect();
        let shape = Shape {
            powers,
            base: self.numbers.reciprocal(shape.base.clone())?,
            rate: -&shape.rate,
            ..Shape::ONE
        };
        Ok(Meaning::Sum(Expansion::of(shape, self.numbers.reciprocal(coefficient.clone())?)))
    }

    fn power(&mut self, base: Meaning, exponent: &Scalar) -> Result<Meaning, Refusal> {
        let is_matrix = matches!(base, Meaning::Matrix(..));
        let Some(count) = exponent
            .to_i64()
            .filter(|count| count.unsigned_abs() <= limits::FORMULA_POWER && !(is_matrix && *count == 0))
        else {
            return Err(Refusal::new(
                format!("has an exponent that is no whole number up to {}", limits::FORMULA_POWER),
                "correct it",
            ));
        };
        let base = if count < 0 { self.reciprocal(base)? } else { base };
        (0..count.abs()).try_fold(Meaning::Sum(Scalar::ONE.into()), |power, _| self.product(&power, &base))
    }

    fn raised_to_variable(&mut self, base: &Expansion, exponent: &Expansion) -> Result<Meaning, Refusal> {
        let Some((base, line)) =
            base.as_number().filter(|base| !base.is_zero()).zip(slope_and_offset(exponent))
        else {
            return Err(Refusal::new(
                "has a variable in an exponent, but not as in `3^n` or `2^(n+1)`",
                "write a number to the power of the variable",
            ));
        };
        let [base, coefficient] = line.map(|count| {
            self.power(Meaning::Sum(base.clone().into()), &count)?
                .into_sum()
                .map(|sum| sum.coefficient(&Shape::ONE))
        });
        Ok(Meaning::Sum(Expansion::of(Shape { base: base?, ..Shape::ONE }, coefficient?)))
    }

    fn applied(&mut self, operation: Operation, mut parts: Vec<Meaning>) -> Result<Meaning, Refusal> {
        if let Operation::Matrix { columns } = operation {
            return Ok(Meaning::Matrix(
                columns,
                parts.into_iter().map(Meaning::into_sum).collect::<Result<_, _>>()?,
            ));
        }
        let is_algebraic = |sum: &Expansion| {
            sum.terms().iter().all(|(shape, _)| shape.is_algebraic() && shape.degree() >= 0)
        };
        Ok(match (operation, parts.pop(), parts.pop()) {
            (Operation::Transpose, Some(Meaning::Matrix(columns, entries)), _) => {
                let by_columns = (0..columns).flat_map(|j| entries.iter().skip(j).step_by(columns));
                Meaning::Matrix(entries.len() / columns, by_columns.cloned().collect())
            }
            (Operation::Trace, Some(Meaning::Matrix(columns, entries)), _)
                if entries.len() == columns * columns =>
            {
                Meaning::Sum(
                    entries
                        .iter()
                        .step_by(columns + 1)
                        .fold(Expansion::default(), |sum, entry| sum.plus(entry)),
                )
            }
            (Operation::Derivative, Some(Meaning::Sum(sum)), _)
                if sum.terms().iter().all(|(shape, _)| shape.base.is_one()) =>
            {
                Meaning::Sum(within_limits(sum.derivative())?)
            }
            (Operation::At, Some(Meaning::Sum(argument)), Some(Meaning::Sum(function)))
                if is_algebraic(&function) =>
            {
                let mut value = Meaning::Sum(Expansion::default());
                for (shape, coefficient) in function.terms() {
                    let power = self.power(Meaning::Sum(argument.clone()), &shape.degree().into())?;
                    value = value.plus(&self.product(
                        &power,
                        &Meaning::Sum(Expansion::of(shape.with_degree(0), coefficient.clone())),
                    )?)?;
                }
                value
            }
            (Operation::Call(function), Some(Meaning::Sum(argument)), _) if function != Function::Arctan => {
                let Some([slope, _]) = slope_and_offset(&argument).filter(|[_, offset]| offset.is_zero())
                else {
                    let help =
                        "its argument must be a multiple of the variable, as in `e^(2t)` or `cos(t/2)`";
                    return Err(Refusal::new(
                        format!("has a value of {} that cannot be used", function.name()),
                        help,
                    ));
                };
                Meaning::Sum(of_multiple(function, slope))
            }
            (Operation::Pi, ..) => {
                return Err(Refusal::new(
                    "holds π, with which no exact working is possible here",
                    "round it to a decimal",
                ));
            }
            _ => {
                return Err(Refusal::new(
                    "applies a function to something that it does not take",
                    "correct it",
                ));
            }
        })
    }
}
