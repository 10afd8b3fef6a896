//! A formula as an expression that a program can read, with every `*` written.

use super::{Formula, Operator, Term};
use crate::algebra::{Decimal, Rational, Shown};

pub(crate) fn of(formula: &Formula) -> String {
    in_variable(formula, None)
}

/// With this letter for the exponent or the time.
pub(crate) fn in_variable(formula: &Formula, variable: Option<&str>) -> String {
    let of = |inner: &Formula| in_variable(inner, variable);
    if let [Term::Value(value) | Term::Exact(value)] = &formula.0[..] {
        return number(value);
    }
    if let [Term::Restated(_, value)] = &formula.0[..] {
        return number(value);
    }
    let mut out = String::new();
    for term in &formula.0 {
        let factor = match term {
            Term::Operator(Operator::Times) | Term::Decimals | Term::Tabulated => continue,
            Term::Operator(Operator::Minus) => {
                out.push('-');
                continue;
            }
            Term::Operator(Operator::Plus) => {
                out.push_str(if out.is_empty() { "" } else { "+" });
                continue;
            }
            Term::Addend(value) => {
                add(&mut out, &number(value));
                continue;
            }
            Term::Combination(terms) if formula.0.len() == 1 => return combination(terms, variable),
            Term::Combination(terms) => bracketed(combination(terms, variable)),
            Term::Symbol(latex) => latex
                .replace("⟦k⟧", variable.unwrap_or("k"))
                .replace("⟦t⟧", variable.unwrap_or("t"))
                .replace(r"\pi", "π")
                .replace('i', "I")
                .replace('π', "pi")
                .replace(['⟦', '⟧', '{', '}'], ""),
            Term::Value(value) | Term::Exact(value) | Term::Multiplicand(value) => bracketed(number(value)),
            Term::Unrounded(inner)
            | Term::Apart(inner)
            | Term::Restated(inner, _)
            | Term::Named(_, inner)
            | Term::Group(inner, 1) => bracketed(of(inner)),
            Term::Group(inner, power) => format!("{}^{power}", bracketed(of(inner))),
            Term::Fraction(parts) => format!("{}/{}", bracketed(of(&parts[0])), bracketed(of(&parts[1]))),
            Term::SquareRoot(inner) => format!("sqrt({})", of(inner)),
            Term::Radical(index, value) => format!("{}^(1/{index})", bracketed(value.to_string())),
            Term::Raised(base, exponent) => {
                format!("{}^{}", bracketed(number(base)), bracketed(of(exponent)))
            }
            Term::Call(function, argument) => format!("{}({})", function.name(), of(argument)),
            Term::Operator(_)
            | Term::Polynomial(..)
            | Term::Figure(_)
            | Term::Operations(..)
            | Term::Words(_) => {
                unreachable!("an entry of the record is one value")
            }
        };
        out.extend([if out.is_empty() || out.ends_with(['+', '-']) { "" } else { "*" }, &factor]);
    }
    if out.is_empty() { "1".to_owned() } else { out }
}

fn bracketed(text: String) -> String {
    if text.contains(['+', '-', '*', '/', '^']) { format!("({text})") } else { text }
}

fn add(sum: &mut String, term: &str) {
    sum.extend([if sum.is_empty() || term.starts_with('-') { "" } else { "+" }, term]);
}

/// Whether a sign stands between two terms, outside all brackets.
fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.char_indices().any(|(at, character)| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        at > 0 && depth == 0 && matches!(character, '+' | '-')
    })
}

/// `coefficient` is a number as `number` writes it.
fn multiple(coefficient: String, rest: &str) -> String {
    let rest = if is_sum(rest) || rest.starts_with('-') { format!("({rest})") } else { rest.to_owned() };
    match (coefficient.as_str(), rest.as_str()) {
        (_, "1") => coefficient,
        ("1", _) => rest,
        ("-1", _) => format!("-{rest}"),
        _ if is_sum(&coefficient) => format!("({coefficient})*{rest}"),
        _ => format!("{coefficient}*{rest}"),
    }
}

fn combination(terms: &[(Shown, Formula)], variable: Option<&str>) -> String {
    let mut sum = String::new();
    for (coefficient, rest) in terms.iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
        add(&mut sum, &multiple(number(coefficient), &in_variable(rest, variable)));
    }
    if sum.is_empty() { "0".to_owned() } else { sum }
}

pub(crate) fn number(value: &Shown) -> String {
    let (mut first, second) = match value {
        Shown::Rational(value) => return value.to_string(),
        Shown::Real(value) => return decimal(value),
        Shown::General(value) if value.coefficient.is_zero() => return value.base.to_string(),
        Shown::General(value) => (
            value.base.to_string(),
            multiple(value.coefficient.to_string(), &format!("sqrt({})", value.radicand)),
        ),
        Shown::Complex(parts) => (decimal(&parts[0]), multiple(decimal(&parts[1]), "I")),
        Shown::Surd(surd) => {
            (surd.rational.to_string(), multiple(surd.coefficient.to_string(), &root(&surd.radicand)))
        }
    };
    first.truncate(if first == "0" { 0 } else { first.len() });
    add(&mut first, &second);
    first
}

fn root(radicand: &Rational) -> String {
    match (radicand.is_negative(), radicand.abs()) {
        (true, size) if size.is_one() => "I".to_owned(),
        (true, size) => format!("sqrt({size})*I"),
        (false, size) => format!("sqrt({size})"),
    }
}

/// It always has a point, which is what marks it as rounded.
fn decimal(value: &Decimal) -> String {
    let digits = value.significand.abs().to_string();
    let text = value.to_string();
    match text.split_once('e') {
        _ if value.is_zero() => "0".to_owned(),
        Some((mantissa, power)) => format!("{mantissa}*10^({power})"),
        None if text.contains('.') => text,
        None => format!("{}.{}*10^{}", &text[..=text.len() - digits.len()], &digits[1..], digits.len() - 1),
    }
}
