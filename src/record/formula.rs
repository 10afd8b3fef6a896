//! One line of mathematics, as a sequence of symbols and values.

use super::{Cells, Figure, Position};
use crate::algebra::{Polynomial, Rational, Scalar, Shown};
use crate::language::{Message, Snippet};
use std::borrow::Cow;
use std::cmp::Ordering;

/// An equation or expression, built from left to right. Symbols are short LaTeX strings; values stay
/// values, so that each format can print, align and round them. `=` becomes `≈` beside a rounded value.
///
/// ```
/// use eigensheet::{Formula, Matrix};
/// let a = Matrix::identity(2);
/// let line = Formula::new("A_1").equals().symbol("A^2").equals().matrix(&(&a * &a));
/// ```
#[derive(Clone, Debug)]
pub struct Formula(pub(crate) Vec<Term>);

/// A working has hundreds, so whatever is large lies in a box.
#[derive(Clone, Debug)]
pub(crate) enum Term {
    Symbol(Snippet),
    Operator(Operator),
    Value(Shown),
    /// Never rounded, however numbers are displayed.
    Exact(Shown),
    /// In brackets if it is negative or has two parts.
    Multiplicand(Shown),
    /// Added to what comes before, with its sign as the operator.
    Addend(Shown),
    /// Multiples of formulas. Terms with coefficient 0 are left out, and a coefficient 1 is not written.
    Combination(Vec<(Shown, Formula)>),
    Polynomial(Box<Polynomial>, &'static str),
    /// In brackets, raised to a power.
    Group(Formula, usize),
    Fraction(Box<[Formula; 2]>),
    SquareRoot(Formula),
    Figure(Box<Figure>),
    /// A root of index 3 or more.
    Radical(usize, Rational),
    Call(Function, Formula),
    /// A number to the power of a formula.
    Raised(Box<Shown>, Formula),
    /// Plain text.
    Words(Message),
    /// The page has the symbol, and the record what it stands for.
    Named(Box<str>, Formula),
    /// The page has the formula, and the record the number that it equals.
    Restated(Formula, Box<Shown>),
    /// Its signs are as at the start of a line.
    Apart(Formula),
    /// Its values are never rounded, however numbers are displayed.
    Unrounded(Formula),
    /// From here on, values are written as decimals whatever the problem asks.
    Decimals,
    /// It stands in a table that is said to be rounded, and so needs no mark for that.
    Tabulated,
    /// Row operations, written on an arrow or over `=`. They are never rounded.
    Operations(Vec<Formula>, Operator),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Cos,
    Sin,
    Cosh,
    Sinh,
    Arctan,
    Exp,
}

impl Function {
    /// On a page.
    pub(crate) fn printed(self) -> &'static str {
        if self == Function::Arctan { "arctan" } else { self.name() }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Function::Cos => "cos",
            Function::Sin => "sin",
            Function::Cosh => "cosh",
            Function::Sinh => "sinh",
            Function::Arctan => "atan",
            Function::Exp => "exp",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    Equals,
    Plus,
    Minus,
    PlusOrMinus,
    Times,
    Becomes,
    Differs,
    AtMost,
    Less,
    Greater,
}

impl Formula {
    /// A formula that starts with this LaTeX symbol.
    pub fn new(symbol: impl Into<Cow<'static, str>>) -> Formula {
        Formula::empty().symbol(symbol)
    }

    /// Appends LaTeX, which must be complete in itself.
    pub fn symbol(self, latex: impl Into<Cow<'static, str>>) -> Formula {
        self.snippet(latex.into())
    }

    /// Appends `=`.
    #[inline]
    pub fn equals(self) -> Formula {
        self.operator(Operator::Equals)
    }

    /// Appends `+`.
    pub fn plus(self) -> Formula {
        self.operator(Operator::Plus)
    }

    /// Appends `−`.
    pub fn minus(self) -> Formula {
        self.operator(Operator::Minus)
    }

    /// Appends a multiplication dot.
    pub fn times(self) -> Formula {
        self.operator(Operator::Times)
    }

    /// Appends a number, in brackets if it is negative and follows `+`, `−` or a dot.
    pub fn number(self, value: &Scalar) -> Formula {
        match self.0.last() {
            Some(Term::Operator(Operator::Plus | Operator::Minus | Operator::Times)) => self.factor(value),
            _ => self.value(value),
        }
    }

    /// Appends a matrix, or a [`Figure`] with marks on it.
    pub fn matrix(self, matrix: impl Into<Figure>) -> Formula {
        self.with(Term::Figure(Box::new(matrix.into())))
    }

    /// Appends a polynomial in λ.
    pub fn polynomial(self, polynomial: &Polynomial) -> Formula {
        self.polynomial_in("⟦var⟧", polynomial)
    }

    pub(crate) fn empty() -> Formula {
        Formula::with_room(4)
    }

    /// Empty, with room for so many terms.
    pub(crate) fn with_room(terms: usize) -> Formula {
        Formula(Vec::with_capacity(terms))
    }

    pub(crate) fn in_decimals() -> Formula {
        Formula::empty().with(Term::Decimals)
    }

    /// `symbol =`
    #[inline]
    pub(crate) fn defining(symbol: impl Into<Snippet>) -> Formula {
        Formula::empty().snippet(symbol).equals()
    }

    /// `symbol`, for one that was put together.
    #[inline]
    pub(crate) fn snippet(self, latex: impl Into<Snippet>) -> Formula {
        self.with(Term::Symbol(latex.into()))
    }

    #[inline]
    pub(crate) fn with(mut self, term: Term) -> Formula {
        self.0.push(term);
        self
    }

    pub(crate) fn then(mut self, rest: Formula) -> Formula {
        self.0.extend(rest.0);
        self
    }

    #[inline]
    pub(crate) fn operator(self, operator: Operator) -> Formula {
        self.with(Term::Operator(operator))
    }

    /// `<`, `=` or `>`.
    pub(crate) fn compared(self, order: Ordering) -> Formula {
        self.operator(match order {
            Ordering::Less => Operator::Less,
            Ordering::Equal => Operator::Equals,
            Ordering::Greater => Operator::Greater,
        })
    }

    /// The sign before term `k` of a sum: none before a positive first term.
    pub(crate) fn sign(self, k: usize, negative: bool) -> Formula {
        match (k, negative) {
            (_, true) => self.minus(),
            (0, false) => self,
            _ => self.plus(),
        }
    }

    #[inline]
    pub(crate) fn value(self, value: impl Into<Shown>) -> Formula {
        self.with(Term::Value(value.into()))
    }

    pub(crate) fn words(self, words: Message) -> Formula {
        self.with(Term::Words(words))
    }

    pub(crate) fn count(self, count: usize) -> Formula {
        self.with(Term::Exact(Scalar::count(count).into()))
    }

    pub(crate) fn factor(self, value: impl Into<Shown>) -> Formula {
        self.with(Term::Multiplicand(value.into()))
    }

    pub(crate) fn polynomial_in(self, variable: &'static str, polynomial: &Polynomial) -> Formula {
        self.with(Term::Polynomial(Box::new(polynomial.clone()), variable))
    }

    /// A polynomial as a factor: in brackets unless it is one plain term.
    pub(crate) fn polynomial_factor(self, polynomial: &Polynomial, power: usize) -> Formula {
        match polynomial.as_constant() {
            Some(value) if power == 1 => self.factor(value),
            _ if polynomial.is_power_of_lambda() => {
                self.polynomial(&Polynomial::product(vec![polynomial; power]))
            }
            _ => self.with(Term::Group(Formula::empty().polynomial(polynomial), power)),
        }
    }

    pub(crate) fn product<'a>(self, factors: impl IntoIterator<Item = (&'a Polynomial, usize)>) -> Formula {
        let mut factors: Vec<_> = factors.into_iter().collect();
        if let [(only, 1)] = factors[..] {
            return self.polynomial(only);
        }
        // A bare power of λ reads best in front, and two of them need a dot between.
        factors.sort_by_key(|(factor, _)| !factor.coefficient(0).is_zero());
        factors.into_iter().fold(self, |formula, (factor, power)| {
            let after_bare_power = matches!(formula.0.last(), Some(Term::Polynomial(..)));
            let formula =
                if after_bare_power && factor.coefficient(0).is_zero() { formula.times() } else { formula };
            formula.polynomial_factor(factor, power)
        })
    }

    /// The second form is left out where it would look like the first.
    pub(crate) fn factored_and_expanded(self, factors: &[(Polynomial, usize)]) -> Formula {
        let whole = Polynomial::of_factors(factors);
        if matches!(factors, [(_, 1)]) || whole.is_power_of_lambda() {
            return self.polynomial(&whole);
        }
        self.product(factors.iter().map(|(factor, power)| (factor, *power))).equals().polynomial(&whole)
    }

    pub(crate) fn group(self, inner: Formula) -> Formula {
        self.with(Term::Group(inner, 1))
    }

    /// `(1, 2, 3)`
    pub(crate) fn tuple(self, values: &[Shown]) -> Formula {
        self.tuple_of(values.iter().map(|value| Formula::empty().value(value.clone())))
    }

    pub(crate) fn tuple_of(self, components: impl Iterator<Item = Formula>) -> Formula {
        // A sum after a comma starts afresh, and needs no brackets.
        let apart = components.map(|component| Formula::empty().with(Term::Apart(component)));
        self.group(apart.reduce(|row, next| row.symbol("⟦,⟧").then(next)).unwrap_or(Formula::empty()))
    }

    /// A column, as it fits in a sentence.
    pub(crate) fn transposed_tuple(self, values: &[Shown]) -> Formula {
        self.tuple(values).symbol("{}^{T}")
    }

    /// `symbol = (1, 2, 3)ᵀ`
    pub(crate) fn naming(symbol: &'static str, vector: &[Scalar]) -> Formula {
        Formula::defining(symbol).transposed_tuple(&vector.iter().map(Shown::from).collect::<Vec<_>>())
    }

    pub(crate) fn fraction(self, top: Formula, bottom: Formula) -> Formula {
        self.with(Term::Fraction(Box::new([top, bottom])))
    }

    pub(crate) fn unrounded(self) -> Formula {
        Formula::empty().with(Term::Unrounded(self))
    }

    pub(crate) fn call(self, function: Function, argument: Formula) -> Formula {
        self.with(Term::Call(function, argument))
    }

    /// Such as `2π/5`.
    pub(crate) fn times_pi(multiple: &Rational) -> Formula {
        let top = Formula::empty().combination([(multiple.numerator().into(), Formula::new(r"\pi"))]);
        if multiple.is_integer() {
            top
        } else {
            Formula::empty().fraction(top, Formula::empty().value(multiple.denominator()))
        }
    }

    /// The square root of a real number that is not negative, with no root left under it where that can be.
    pub(crate) fn root_of(square: &Shown) -> Formula {
        match square.square_root_as_sum() {
            Some([first, second]) => match first.plus(&second) {
                Some(root) => Formula::empty().value(root),
                None => Formula::empty().combination([first, second].map(|root| (root, Formula::empty()))),
            },
            None => Formula::empty().with(Term::SquareRoot(Formula::empty().value(square.clone()))),
        }
    }

    /// The number, if it is nothing else.
    pub(crate) fn as_value(&self) -> Option<&Shown> {
        if let [Term::Value(value)] = &self.0[..] { Some(value) } else { None }
    }

    /// The root of a positive number, with the least index that it can have.
    pub(crate) fn radical(self, index: usize, value: &Rational) -> Formula {
        let lowered = |by: usize| Some((index / by, value.exact_root(by)?));
        match (1..=index).rev().filter(|by| index.is_multiple_of(*by)).find_map(lowered) {
            Some((1, value)) => self.value(value),
            Some((2, value)) => self.with(Term::Exact(Shown::square_root(&value))),
            Some((index, value)) => self.with(Term::Radical(index, value)),
            None => self,
        }
    }

    pub(crate) fn combination(self, terms: impl IntoIterator<Item = (Shown, Formula)>) -> Formula {
        self.with(Term::Combination(terms.into_iter().collect()))
    }

    /// Every value is written, zeros too, so that the reader can find each one.
    pub(crate) fn sum(self, values: &[Scalar]) -> Formula {
        self.value(&values[0]).addends(values[1..].iter().map(Shown::from))
    }

    pub(crate) fn addends(mut self, values: impl IntoIterator<Item = Shown>) -> Formula {
        self.0.extend(values.into_iter().map(Term::Addend));
        self
    }

    /// `a + b + c = total`, or the value alone if there is just one.
    pub(crate) fn sum_and_total(self, values: &[Scalar], total: &Scalar) -> Formula {
        if values.len() == 1 { self } else { self.sum(values).equals() }.value(total)
    }

    pub(super) fn visit(&self, place: Position, see: &mut impl FnMut(&Rational, Position)) {
        for term in &self.0 {
            match term {
                Term::Symbol(_)
                | Term::Operator(_)
                | Term::Decimals
                | Term::Tabulated
                | Term::Words(_)
                | Term::Radical(..)
                | Term::Named(..) => {}
                Term::Operations(lines, _) => lines.iter().for_each(|line| line.visit(place, see)),
                Term::Value(x) | Term::Exact(x) | Term::Multiplicand(x) | Term::Addend(x) => {
                    x.as_rational().into_iter().for_each(|x| see(x, place))
                }
                Term::Polynomial(polynomial, _) => {
                    polynomial.highest_first().filter_map(Scalar::as_rational).for_each(|c| see(c, place))
                }
                Term::Group(inner, _)
                | Term::SquareRoot(inner)
                | Term::Call(_, inner)
                | Term::Unrounded(inner)
                | Term::Apart(inner)
                | Term::Restated(inner, _)
                | Term::Raised(_, inner) => inner.visit(place, see),
                Term::Fraction(parts) => parts.iter().for_each(|part| part.visit(place, see)),
                Term::Combination(terms) => {
                    for (coefficient, formula) in terms {
                        coefficient.as_rational().into_iter().for_each(|x| see(x, place));
                        formula.visit(place, see);
                    }
                }
                Term::Figure(figure) => match &figure.cells {
                    Cells::Integers(cells) => {
                        cells.iter().for_each(|&word| see(&word.into(), Position::InMatrix))
                    }
                    Cells::Numbers(cells) => {
                        cells.iter().filter_map(Shown::as_rational).for_each(|x| see(x, Position::InMatrix))
                    }
                    Cells::Formulas(cells) => {
                        cells.iter().for_each(|cell| cell.visit(Position::InMatrix, see))
                    }
                },
            }
        }
    }
}
