//! The record's `results`: each answer in expressions.

use super::expression;
use crate::algebra::{Eigenvalue, Polynomial, Scalar, Shown};
use crate::method::OptionValue;
use crate::problem::Request;
use crate::result::{self, Entry};
use crate::solve::Solution;
use crate::working::Side;
use crate::working::forms::basis::Basis;
use crate::working::iteration::{Iterate, Iterations};
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use serde_json::{Map, Value};

pub(super) fn of(solution: &Solution) -> Map<String, Value> {
    let (mut results, facts) = (Map::new(), &solution.facts);
    let coefficients = |polynomial: &Polynomial| {
        entry(&Entry::vector(&polynomial.highest_first().cloned().collect::<Vec<_>>()))
    };
    // Among rationals, these have keys of their own beside `results`.
    let is_irrational = !facts.matrix.is_rational();
    if is_irrational && facts.matrix.is_square() && facts.matrix.parameters().is_none() {
        results.insert("charpoly".to_owned(), coefficients(&facts.polynomial));
    }
    for (key, value) in solution.recorded() {
        match value {
            result::Value::Spectrum => {
                let all = solution.facts.spectrum.eigenvalues.iter();
                results.insert("eigenvalues".to_owned(), all.map(|at| eigenvalue(solution, at)).collect());
            }
            result::Value::Stated(statement) => {
                results.insert(key.to_owned(), entry(&statement.entry));
            }
            _ if !is_irrational => {}
            result::Value::Polynomial(_, factors) => {
                drop(results.insert(key.replace('_', "-"), coefficients(&Polynomial::of_factors(factors))))
            }
            result::Value::Matrix(_, matrix) => {
                drop(results.insert(key.to_owned(), entry(&matrix.shown().into())))
            }
            result::Value::Absent(..) => drop(results.insert(key.to_owned(), Value::Null)),
            result::Value::Chains(_, chains) => {
                let basis = Basis { facts, chains };
                results.insert(
                    "jordan-form".to_owned(),
                    entry(&Entry::fields([("P", basis.matrix().into()), ("J", basis.form().into())])),
                );
            }
            _ => {}
        }
    }
    results
}

/// An iterative method's `options` and `iterations`.
pub(super) fn of_iterations(request: &Request, run: &Iterations) -> Value {
    let option = |(name, value): &(&'static str, OptionValue)| {
        let value = match value {
            OptionValue::Flag(on) => Entry::Truth(*on),
            OptionValue::Choice(choice) => Entry::Word(choice),
            OptionValue::Vector(vector) => Entry::vector(vector),
            OptionValue::Number(number) => Shown::from(number).into(),
            OptionValue::Count(count) => Shown::from(Scalar::count(*count)).into(),
            _ => Entry::Null,
        };
        (*name, value)
    };
    let iterate = |iterate: &Iterate| match iterate {
        Iterate::Pair { estimate, vector } => {
            Entry::fields([("estimate", estimate.clone().into()), ("vector", vector.clone().into())])
        }
        Iterate::Matrix(rows) => Entry::fields([("matrix", rows.clone().into())]),
    };
    entry(&Entry::fields([
        ("options", Entry::fields(request.options.iter().map(option))),
        ("iterations", Entry::List(run.iterates.iter().map(iterate).collect())),
    ]))
}

fn eigenvalue(solution: &Solution, at: &Eigenvalue) -> Value {
    let facts = &solution.facts;
    let mut fields = Map::from_iter([
        ("value".to_owned(), expression::of(&eigenvalues::value(facts, at)).into()),
        ("multiplicity".to_owned(), facts.spectrum.factor_of(at).multiplicity.into()),
    ]);
    for (_, value) in solution.recorded() {
        if let result::Value::Bases(side, bases) = value {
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

fn entry(value: &Entry) -> Value {
    match value {
        Entry::Null => Value::Null,
        Entry::Truth(holds) => (*holds).into(),
        Entry::Word(word) => (*word).into(),
        Entry::Count(count) => (*count).into(),
        Entry::Expression(formula) => expression::of(formula).into(),
        Entry::List(items) => items.iter().map(entry).collect(),
        Entry::Fields(fields) => fields.iter().map(|(key, value)| (key.as_ref(), entry(value))).collect(),
    }
}
