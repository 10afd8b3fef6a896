//! Answers as record.json has them.

use super::answer::{self, Answer};
use super::recorded::Recorded;
use crate::algebra::{Chain, Eigenvalue, Polynomial, Scalar, Shown, Vector};
use crate::method::{OptionValue, Options};
use crate::record::expression;
use crate::record::json::{decimals, matrix, polynomial, vector};
use crate::working::forms::basis::Basis;
use crate::working::iteration::{Iterate, Iterations};
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Side};
use serde_json::{Map, Value, json};

/// Those that have keys.
fn recorded(answers: &[Answer]) -> impl Iterator<Item = (&str, &answer::Value)> {
    answers.iter().filter_map(|answer| Some((answer.key.as_deref()?, &answer.value)))
}

/// The record's `results`: each answer in expressions.
pub(crate) fn results(facts: &Facts, answers: &[Answer]) -> Map<String, Value> {
    let mut results = Map::new();
    let coefficients = |polynomial: &Polynomial| {
        entry(&Recorded::vector(&polynomial.highest_first().cloned().collect::<Vec<_>>()))
    };
    // Among rationals, these have keys of their own beside `results`.
    let is_irrational = !facts.matrix.is_rational();
    if is_irrational && facts.matrix.is_square() && facts.matrix.parameters().is_none() {
        results.insert("charpoly".to_owned(), coefficients(&facts.polynomial));
    }
    for (key, value) in recorded(answers) {
        match value {
            answer::Value::Spectrum => {
                let all = facts.spectrum.eigenvalues.iter();
                results
                    .insert("eigenvalues".to_owned(), all.map(|at| eigenvalue(facts, answers, at)).collect());
            }
            answer::Value::Stated(statement) => {
                results.insert(key.to_owned(), entry(&statement.entry));
            }
            _ if !is_irrational => {}
            answer::Value::Polynomial(_, factors) => {
                drop(results.insert(key.replace('_', "-"), coefficients(&Polynomial::of_factors(factors))))
            }
            answer::Value::Matrix(_, matrix) => {
                drop(results.insert(key.to_owned(), entry(&matrix.shown().into())))
            }
            answer::Value::Absent(..) => drop(results.insert(key.to_owned(), Value::Null)),
            answer::Value::Chains(_, chains) => {
                let basis = Basis { facts, chains };
                results.insert(
                    "jordan-form".to_owned(),
                    entry(&Recorded::fields([("P", basis.matrix().into()), ("J", basis.form().into())])),
                );
            }
            _ => {}
        }
    }
    results
}

/// An iterative method's `options` and `iterations`.
pub(crate) fn of_iterations(options: &Options, run: &Iterations) -> Value {
    let option = |(name, value): &(&'static str, OptionValue)| {
        let value = match value {
            OptionValue::Flag(on) => Recorded::Truth(*on),
            OptionValue::Choice(choice) => Recorded::Word(choice),
            OptionValue::Vector(vector) => Recorded::vector(vector),
            OptionValue::Number(number) => Shown::from(number).into(),
            OptionValue::Count(count) => Shown::from(Scalar::count(*count)).into(),
            _ => Recorded::Null,
        };
        (*name, value)
    };
    let iterate = |iterate: &Iterate| match iterate {
        Iterate::Pair { estimate, vector } => {
            Recorded::fields([("estimate", estimate.clone().into()), ("vector", vector.clone().into())])
        }
        Iterate::Matrix(rows) => Recorded::fields([("matrix", rows.clone().into())]),
    };
    entry(&Recorded::fields([
        ("options", Recorded::fields(options.iter().map(option))),
        ("iterations", Recorded::List(run.iterates.iter().map(iterate).collect())),
    ]))
}

fn eigenvalue(facts: &Facts, answers: &[Answer], at: &Eigenvalue) -> Value {
    let mut fields = Map::from_iter([
        ("value".to_owned(), expression::of(&eigenvalues::value(facts, at)).into()),
        ("multiplicity".to_owned(), facts.spectrum.factor_of(at).multiplicity.into()),
    ]);
    for (_, value) in recorded(answers) {
        if let answer::Value::Bases(side, bases) = value {
            let case = Case::new(facts, at, *side, &bases[at.factor]);
            let vectors = case.vectors().to_vec();
            fields.insert(
                if *side == Side::Left { "left_vectors" } else { "vectors" }.to_owned(),
                entry(&vectors.into()),
            );
        }
    }
    fields.into()
}

fn entry(value: &Recorded) -> Value {
    entry_in(None, value)
}

fn entry_in(variable: Option<&str>, value: &Recorded) -> Value {
    let entry = |value| entry_in(variable, value);
    match value {
        Recorded::Null => Value::Null,
        Recorded::Truth(holds) => (*holds).into(),
        Recorded::Word(word) => (*word).into(),
        Recorded::Count(count) => (*count).into(),
        Recorded::InVariable(letter, inner) => entry_in(Some(letter), inner),
        Recorded::Expression(formula) => expression::in_variable(formula, variable).into(),
        Recorded::List(items) => items.iter().map(entry).collect(),
        Recorded::Fields(fields) => fields.iter().map(|(key, value)| (key.as_ref(), entry(value))).collect(),
    }
}

/// The keys beside `results`, which release 1 gave a rational matrix.
pub(crate) fn classic(facts: &Facts, answers: &[Answer]) -> Map<String, Value> {
    let entry = |(key, value): (&str, &answer::Value)| {
        let value = match value {
            answer::Value::Spectrum => {
                (0..facts.spectrum.factors.len()).map(|position| factor(facts, answers, position)).collect()
            }
            answer::Value::Polynomial(_, factors) => polynomial(&Polynomial::of_factors(factors)),
            answer::Value::Matrix(_, value) => matrix(value),
            answer::Value::Absent(..) => Value::Null,
            answer::Value::Truth(holds) => (*holds).into(),
            // They stand with their factors, or in `results`.
            answer::Value::Bases(..) | answer::Value::Chains(..) | answer::Value::Stated(_) => return None,
        };
        Some((key.to_owned(), value))
    };
    recorded(answers).filter_map(entry).collect()
}

fn factor(facts: &Facts, answers: &[Answer], position: usize) -> Value {
    let spectrum = &facts.spectrum;
    let factor = &spectrum.factors[position];
    let roots = spectrum
        .eigenvalues
        .iter()
        .chain(&spectrum.complex)
        .filter(|at| at.factor == position)
        .map(|at| decimals(&at.decimals.0, &at.decimals.1));
    let mut entry = json!({"polynomial": polynomial(factor.polynomial()), "multiplicity": factor.multiplicity, "roots": roots.collect::<Value>()});
    let primitive = |found: &Vector| vector(&Polynomial::primitive_vector(found.clone()));
    let chain = |chain: &Chain| Polynomial::primitive_together(chain).iter().map(vector).collect::<Value>();
    for (key, value) in recorded(answers) {
        match value {
            answer::Value::Bases(_, bases) => entry[key] = bases[position].iter().map(primitive).collect(),
            answer::Value::Chains(_, chains) => entry[key] = chains[position].iter().map(chain).collect(),
            _ => {}
        }
    }
    entry
}
