//! What a formula has beyond an entry: functions, derivatives and matrices.

use super::{Expression, Grammar, Operation, Parser, unreadable};
use crate::expression::{Refusal, limits};
use crate::record::Function;

const NAMES: [(&str, Operation); 14] = [
    ("cosh", Operation::Call(Function::Cosh)),
    ("ch", Operation::Call(Function::Cosh)),
    ("sinh", Operation::Call(Function::Sinh)),
    ("senh", Operation::Call(Function::Sinh)),
    ("sh", Operation::Call(Function::Sinh)),
    ("exp", Operation::Call(Function::Exp)),
    ("sin", Operation::Call(Function::Sin)),
    ("sen", Operation::Call(Function::Sin)),
    ("cos", Operation::Call(Function::Cos)),
    ("arctan", Operation::Call(Function::Arctan)),
    ("atan", Operation::Call(Function::Arctan)),
    ("operatorname{tr}", Operation::Trace),
    ("trace", Operation::Trace),
    ("tr", Operation::Trace),
];
const TRANSPOSES: [&str; 6] = ["^T", "^{T}", r"^\top", r"^{\top}", "ᵀ", "^(T)"];

fn of(operation: Operation, inner: Expression) -> Expression {
    Expression::Applied(operation, vec![inner])
}

impl Parser<'_> {
    /// The length of the function's name that stands next, and its meaning.
    fn name_ahead(&self) -> Option<(usize, Operation)> {
        let bare = self.rest.strip_prefix('\\').unwrap_or(self.rest);
        let starts =
            |name: &str| bare.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name));
        // As t times r may be.
        let is_product = |name: &str| name.len() == 2 && self.is_declared(&bare[1..2]);
        // As chi starts like ch.
        let is_letter = |name: &str| {
            self.letters.iter().flatten().any(|own| own.len() > name.len() && self.rest.starts_with(own))
        };
        let (name, operation) =
            NAMES.into_iter().find(|(name, _)| starts(name) && !is_product(name) && !is_letter(name))?;
        Some((self.rest.len() - bare.len() + name.len(), operation))
    }

    fn is_at_exponential(&self) -> bool {
        self.rest.strip_prefix('e').is_some_and(|rest| rest.trim_start().starts_with('^'))
            && !self.is_declared("e")
    }

    /// As in `k 3^k`. Any other number after a factor may be a mistyped exponent or subscript.
    pub(super) fn is_at_power_of_number(&self) -> bool {
        let after = self.rest.trim_start_matches(|next: char| next.is_ascii_digit() || next == '.');
        self.grammar != Grammar::Entry && after.starts_with('^')
    }

    /// `None` if what stands next is none of these.
    pub(super) fn applied(&mut self) -> Result<Option<Expression>, Refusal> {
        if self.grammar == Grammar::Entry || self.peek().is_none() {
            return Ok(None);
        }
        if self.is_at_exponential() {
            self.rest = &self.rest[1..];
            self.eat("^");
            let exponent = self.nested(Parser::signed)?;
            if self.rest.starts_with(char::is_alphabetic) && !is_delimited(&exponent) {
                return Err(Refusal::new(
                    "does not show where its exponent ends",
                    "put it in brackets, as in `e^(2t)`",
                ));
            }
            return Ok(Some(of(Operation::Call(Function::Exp), exponent)));
        }
        if ["π", r"\pi", "pi", "Pi"].iter().any(|name| !self.is_declared("p") && self.eat(name)) {
            return Ok(Some(Expression::Applied(Operation::Pi, Vec::new())));
        }
        if let Some((length, operation)) = self.name_ahead() {
            self.rest = &self.rest[length..];
            let exponent = self.eat("^").then(|| self.nested(Parser::argument)).transpose()?;
            let call = of(operation, self.nested(Parser::operand)?);
            return Ok(Some(
                exponent
                    .into_iter()
                    .fold(call, |call, exponent| Expression::Power(Box::new([call, exponent]))),
            ));
        }
        self.matrix()
    }

    /// In brackets, or else as in `sin 2t`.
    fn operand(&mut self) -> Result<Expression, Refusal> {
        let is_bracketed = matches!(self.peek(), Some('(' | '{' | '['));
        let mut factors = vec![(false, self.nested(Parser::atom)?)];
        let is_letter = |next: char| next.is_alphabetic() || next == '\\';
        while !is_bracketed
            && self.peek().is_some_and(is_letter)
            && self.name_ahead().is_none()
            && !self.is_at_exponential()
        {
            factors.push((false, self.nested(Parser::atom)?));
        }
        if !is_bracketed && matches!(self.peek(), Some('/' | '^')) {
            return Err(Refusal::new(
                "does not show where a function's argument ends",
                "put it in brackets, as in `sin(t/2)`",
            ));
        }
        Ok(if factors.len() == 1 { factors.remove(0).1 } else { Expression::Product(factors) })
    }

    /// `[1 2; 0 1]` or `[[1, 2], [0, 1]]`.
    fn matrix(&mut self) -> Result<Option<Expression>, Refusal> {
        let is_nested = self.rest.starts_with("[[");
        let found =
            self.rest.strip_prefix('[').and_then(|rest| rest.split_once(if is_nested { "]]" } else { "]" }));
        let Some((inside, rest)) = found.filter(|(inside, _)| is_nested || inside.contains(';')) else {
            return Ok(None);
        };
        let cells = |row: &'_ str| -> Vec<String> {
            let row = row.trim_matches([' ', ',', '[']);
            if row.contains(',') {
                row.split(',').map(str::to_owned).collect()
            } else {
                row.split_whitespace().map(str::to_owned).collect()
            }
        };
        let rows: Vec<Vec<String>> = inside.split([';', ']']).map(cells).collect();
        let columns = rows[0].len();
        if rows.iter().any(|row| row.len() != columns)
            || !(1..=limits::MATRIX_ORDER).contains(&columns)
            || rows.len() > limits::MATRIX_ORDER
        {
            return Err(Refusal::new(
                "has a matrix whose rows differ in length, or are too long",
                "write it as `[1 2; 0 1]`",
            ));
        }
        let entries = rows.iter().flatten().map(|cell| super::parse(cell, self.letters, self.see));
        let entries = entries.collect::<Result<_, _>>()?;
        self.rest = rest;
        Ok(Some(Expression::Applied(Operation::Matrix { columns }, entries)))
    }

    /// With the primes, the argument or the sign of the transpose that follow it.
    pub(super) fn with_suffixes(&mut self, mut base: Expression) -> Result<Expression, Refusal> {
        let function = match self.grammar {
            Grammar::Entry => return Ok(base),
            Grammar::Formula { function } => function,
            Grammar::Answer => None,
        };
        let is_function = matches!(base, Expression::Letter(position) if Some(position) == function);
        for _ in 0..limits::NESTING {
            base = match () {
                () if self.eat("'") => of(Operation::Derivative, base),
                () if TRANSPOSES.iter().any(|sign| self.eat(sign)) => of(Operation::Transpose, base),
                () => break,
            };
        }
        if is_function && self.eat("(") {
            return Ok(Expression::Applied(
                Operation::At,
                vec![base, self.nested(|parser| parser.closed(")"))?],
            ));
        }
        if self.peek() == Some('\'') { Err(unreadable()) } else { Ok(base) }
    }
}

/// Whether this exponent is a letter or is in brackets, so that what follows cannot belong to it.
fn is_delimited(exponent: &Expression) -> bool {
    match exponent {
        Expression::Number(_) => false,
        Expression::Sum(terms) => !matches!(&terms[..], [(true, Expression::Number(_))]),
        _ => true,
    }
}
