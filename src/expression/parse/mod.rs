//! An entry with i, square roots or letters, as any of the notations writes it.

mod formulas;

use super::characters::plain_characters;
use super::limits;
use super::number::{TypedNumber, decimal};
use super::refusal::Refusal;
use crate::algebra::Rational;
use crate::diagnostic::excerpt;
use crate::record::Function;

const SPELLINGS: [(&str, &str); 30] = [
    (r"\mathrm{i}", "i"),
    (r"\mathrm i", "i"),
    (r"\text{i}", "i"),
    (r"\imath", "i"),
    ("ⅈ", "i"),
    ("numpy.", ""),
    ("np.", ""),
    ("cmath.", ""),
    ("math.", ""),
    ("sympy.", ""),
    ("sp.", ""),
    (r"\sqrt", "√"),
    ("sqrt", "√"),
    ("Sqrt", "√"),
    ("SQRT", "√"),
    (r"\dfrac", r"\frac"),
    (r"\tfrac", r"\frac"),
    (r"\cfrac", r"\frac"),
    (r"\nicefrac", r"\frac"),
    (r"\times", "*"),
    ("×", "*"),
    ("·", "*"),
    ("⋅", "*"),
    ("**", "^"),
    ("²", "^2 "),
    ("³", "^3 "),
    ("⁴", "^4 "),
    ("½", "(1/2)"),
    ("¼", "(1/4)"),
    ("¾", "(3/4)"),
];
const FUNCTIONS: [&str; 13] =
    ["cosh", "sinh", "tanh", "cos", "sin", "tan", "cot", "exp", "log", "ln", "abs", "cbrt", "conj"];

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Number(Rational),
    /// A position among the problem's letters.
    Letter(usize),
    Root(Box<Expression>),
    /// Each term with whether it is subtracted.
    Sum(Vec<(bool, Expression)>),
    /// Each factor with whether it is divided by.
    Product(Vec<(bool, Expression)>),
    Power(Box<[Expression; 2]>),
    /// Only a formula has these, and no entry.
    Applied(Operation, Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operation {
    Call(Function),
    Pi,
    Derivative,
    Transpose,
    Trace,
    /// A function, and its argument.
    At,
    /// Its entries, row by row.
    Matrix {
        columns: usize,
    },
}

/// What a text may hold beside numbers and letters.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grammar {
    Entry,
    /// Functions, derivatives and matrices. The letter in this position takes an argument.
    Formula {
        function: Option<usize>,
    },
    /// The same from a student, who is not there to ask: `1/2 i` is read from left to right.
    Answer,
}

struct Parser<'a> {
    rest: &'a str,
    /// The ways to write each letter that is declared.
    letters: &'a [Vec<String>],
    depth: usize,
    grammar: Grammar,
    see: &'a mut dyn FnMut(&TypedNumber),
}

/// `see` is shown each number in it.
pub(crate) fn parse(
    text: &str,
    letters: &[Vec<String>],
    see: &mut dyn FnMut(&TypedNumber),
) -> Result<Expression, Refusal> {
    parse_as(Grammar::Entry, text, letters, see)
}

pub(crate) fn parse_as(
    grammar: Grammar,
    text: &str,
    letters: &[Vec<String>],
    see: &mut dyn FnMut(&TypedNumber),
) -> Result<Expression, Refusal> {
    let plain = plain_characters(text);
    let plain = SPELLINGS
        .iter()
        .fold(plain.trim().trim_matches('$').to_owned(), |text, (from, to)| text.replace(from, to));
    let mut parser = Parser { rest: &plain, letters, depth: 0, grammar, see };
    let expression = parser.sum()?;
    if parser.peek().is_some() { Err(unreadable()) } else { Ok(expression) }
}

fn unreadable() -> Refusal {
    Refusal::new(
        "is not a number or a formula that can be read",
        "write it as `2-3i`, `sqrt(2)/2` or `(k+1)^2`",
    )
}

fn times_i(factor: Expression) -> Expression {
    Expression::Product(vec![
        (false, factor),
        (false, Expression::Root(Box::new(Expression::Number((-1).into())))),
    ])
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Result<Expression, Refusal> {
        let mut terms = Vec::new();
        loop {
            let (is_positive, is_negative) = (self.eat("+"), self.eat("-"));
            if !is_negative && !is_positive && !terms.is_empty() {
                return Ok(Expression::Sum(terms));
            }
            terms.push((is_negative, self.product()?));
        }
    }

    fn product(&mut self) -> Result<Expression, Refusal> {
        let mut factors = vec![(false, self.power()?)];
        loop {
            let divides = self.eat("/");
            if divides || self.eat("*") {
                factors.push((divides, self.signed()?));
                continue;
            }
            let follows_number = matches!(factors.last(), Some((_, Expression::Number(_))));
            match self.peek() {
                None | Some('+' | '-' | ')' | ']' | '}' | ',') => return Ok(Expression::Product(factors)),
                Some('0'..='9' | '.')
                    if (follows_number && self.grammar != Grammar::Answer)
                        || !self.is_at_power_of_number() =>
                {
                    return Err(unreadable());
                }
                _ if follows_number && self.rest.starts_with(r"\frac") => {
                    return Err(Refusal::new(
                        "may be a mixed number or a product",
                        "write `3/2`, or put `*` between the factors",
                    ));
                }
                _ if self.grammar != Grammar::Answer
                    && factors.last().is_some_and(|(divides, _)| *divides) =>
                {
                    return Err(Refusal::new(
                        "is ambiguous: what follows the divisor may stand above the line or below it",
                        "add brackets, as in `(1/2)i` or `1/(2i)`",
                    ));
                }
                _ => factors.push((false, self.power()?)),
            }
        }
    }

    fn signed(&mut self) -> Result<Expression, Refusal> {
        if self.eat("-") { Ok(Expression::Sum(vec![(true, self.power()?)])) } else { self.power() }
    }

    fn power(&mut self) -> Result<Expression, Refusal> {
        let base = self.nested(Parser::atom)?;
        let base = self.with_suffixes(base)?;
        if !self.eat("^") {
            return Ok(base);
        }
        Ok(Expression::Power(Box::new([base, self.nested(Parser::signed)?])))
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<Expression, Refusal>) -> Result<Expression, Refusal> {
        if self.depth == limits::NESTING {
            return Err(Refusal::new(
                format!("is nested past the limit of {}", limits::NESTING),
                "simplify it",
            ));
        }
        self.depth += 1;
        let read = read(self);
        self.depth -= 1;
        read
    }

    fn closed(&mut self, end: &str) -> Result<Expression, Refusal> {
        let inner = self.sum()?;
        if self.eat(end) { Ok(inner) } else { Err(unreadable()) }
    }

    /// As LaTeX takes one: a group, or one character.
    fn argument(&mut self) -> Result<Expression, Refusal> {
        let Some(digit) = self.peek().and_then(|first| first.to_digit(10)) else {
            return self.nested(Parser::atom);
        };
        self.rest = &self.rest[1..];
        Ok(Expression::Number(i64::from(digit).into()))
    }

    fn atom(&mut self) -> Result<Expression, Refusal> {
        if let Some(applied) = self.applied()? {
            return Ok(applied);
        }
        if let Some(end) = [("(", ")"), ("[", "]"), ("{", "}")]
            .into_iter()
            .find_map(|(start, end)| self.eat(start).then_some(end))
        {
            return self.closed(end);
        }
        if self.eat("√") {
            let is_indexed = self
                .rest
                .split_once(']')
                .is_some_and(|(index, after)| index.starts_with('[') && after.starts_with('{'));
            return if is_indexed {
                Err(Refusal::new("has a root that is no square root", "round it to a decimal"))
            } else {
                Ok(Expression::Root(Box::new(self.nested(Parser::atom)?)))
            };
        }
        if self.eat(r"\frac") {
            return Ok(Expression::Product(vec![(false, self.argument()?), (true, self.argument()?)]));
        }
        if self.eat("Rational(") {
            return Ok(Expression::Product(vec![(false, self.closed(",")?), (true, self.closed(")")?)]));
        }
        if self.eat("complex(") || self.eat("Complex(") {
            return Ok(Expression::Sum(vec![
                (false, self.closed(",")?),
                (false, times_i(self.closed(")")?)),
            ]));
        }
        match self.peek() {
            Some('0'..='9' | '.') => self.number(),
            Some(first) if first.is_alphabetic() || first == '\\' => self.letter(),
            _ => Err(unreadable()),
        }
    }

    fn is_declared(&self, spelling: &str) -> bool {
        self.letters.iter().flatten().any(|known| known == spelling)
    }

    fn number(&mut self) -> Result<Expression, Refusal> {
        let mut rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        if let Some(exponent) = rest.strip_prefix(['e', 'E']).filter(|_| !self.is_declared(&rest[..1])) {
            let digits = exponent.strip_prefix(['-', '+']).unwrap_or(exponent);
            if digits.starts_with(|c: char| c.is_ascii_digit()) {
                rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
            }
        }
        let entry = decimal(&self.rest[..self.rest.len() - rest.len()])?;
        self.rest = rest;
        (self.see)(&entry);
        Ok(Expression::Number(entry.value))
    }

    fn letter(&mut self) -> Result<Expression, Refusal> {
        let word: String =
            self.rest.trim_start_matches('\\').chars().take_while(|c| c.is_alphabetic()).collect();
        let lower = word.to_lowercase();
        let function = FUNCTIONS.into_iter().find(|name| {
            lower.starts_with(name) && (name.len() == lower.len() || !self.is_declared(&word[..1]))
        });
        let constant = (lower == "pi" || word.starts_with('π')).then_some("π");
        let spellings = self
            .letters
            .iter()
            .enumerate()
            .flat_map(|(position, all)| all.iter().map(move |spelling| (position, spelling)));
        let declared = spellings
            .filter(|(_, spelling)| self.rest.starts_with(*spelling))
            .max_by_key(|(_, spelling)| spelling.len());
        if let Some(name) = function.filter(|_| self.grammar != Grammar::Entry) {
            return Err(Refusal::new(
                format!("holds the function {name}"),
                "only exp, sin, cos, sinh and cosh can be used",
            ));
        }
        if let Some(name) = function.or(constant).or((lower == "e" && declared.is_none()).then_some("e")) {
            let help = "an entry may hold i, square roots and parameters; round it to a decimal, or call it by a letter under `parameters`";
            return Err(Refusal::new(
                format!("holds {name}, with which no exact working is possible here"),
                help,
            ));
        }
        if let Some((position, spelling)) = declared {
            self.rest = &self.rest[spelling.len()..];
            return Ok(Expression::Letter(position));
        }
        let is_unit = word
            .chars()
            .nth(1)
            .is_none_or(|next| word == "im" || self.is_declared(next.encode_utf8(&mut [0; 4])));
        if (is_unit || self.grammar == Grammar::Answer)
            && ((!self.is_declared("m") && self.eat("im"))
                || ["i", "I", "j"].iter().any(|unit| self.eat(unit)))
        {
            return Ok(times_i(Expression::Number(Rational::ONE)));
        }
        let help = "correct it, or declare the letter, as in `parameters: [k]` or `values: {k: 3}`";
        Err(Refusal::new(format!("has the letter `{}`, which is not declared", excerpt(&word)), help))
    }
}

impl Expression {
    /// With each letter at its `new` position.
    pub(crate) fn renumbered(self, new: &dyn Fn(usize) -> usize) -> Expression {
        let each = |parts: Vec<(bool, Expression)>| {
            parts.into_iter().map(|(flag, part)| (flag, part.renumbered(new))).collect()
        };
        match self {
            Expression::Number(_) => self,
            Expression::Letter(old) => Expression::Letter(new(old)),
            Expression::Root(inner) => Expression::Root(Box::new(inner.renumbered(new))),
            Expression::Sum(parts) => Expression::Sum(each(parts)),
            Expression::Product(parts) => Expression::Product(each(parts)),
            Expression::Power(parts) => Expression::Power(Box::new(parts.map(|part| part.renumbered(new)))),
            Expression::Applied(operation, parts) => {
                Expression::Applied(operation, parts.into_iter().map(|part| part.renumbered(new)).collect())
            }
        }
    }

    /// Whether it does nothing to its letter.
    pub(crate) fn is_one_letter(&self) -> bool {
        match self {
            Expression::Sum(parts) | Expression::Product(parts) => {
                matches!(&parts[..], [(false, only)] if only.is_one_letter())
            }
            other => matches!(other, Expression::Letter(_)),
        }
    }

    pub(super) fn has_operation(&self) -> bool {
        self.any(&|part| matches!(part, Expression::Applied(..)))
    }

    /// Whether it has a derivative of the letter in this position.
    pub(crate) fn differentiates(&self, position: usize) -> bool {
        self.any(&|part| {
            matches!(part, Expression::Applied(Operation::Derivative, _)) && part.has_letter(position)
        })
    }

    /// Whether it or any part of it passes the test.
    fn any(&self, test: &dyn Fn(&Expression) -> bool) -> bool {
        test(self)
            || match self {
                Expression::Number(_) | Expression::Letter(_) => false,
                Expression::Root(inner) => inner.any(test),
                Expression::Sum(parts) | Expression::Product(parts) => {
                    parts.iter().any(|(_, part)| part.any(test))
                }
                Expression::Power(parts) => parts.iter().any(|part| part.any(test)),
                Expression::Applied(_, parts) => parts.iter().any(|part| part.any(test)),
            }
    }

    pub(crate) fn has_letter(&self, position: usize) -> bool {
        self.any(&|part| matches!(part, Expression::Letter(own) if *own == position))
    }
}
