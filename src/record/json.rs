//! Exact values as record.json has them.

use crate::algebra::{Decimal, Matrix, Polynomial, Vector};
use serde_json::{Value, json};

pub(crate) fn rational(value: &impl ToString) -> Value {
    value.to_string().into()
}

pub(crate) fn polynomial(polynomial: &Polynomial) -> Value {
    if polynomial.is_zero() { json!(["0"]) } else { polynomial.highest_first().map(rational).collect() }
}

pub(crate) fn vector(vector: &Vector) -> Value {
    vector.iter().map(polynomial).collect()
}

pub(crate) fn matrix(matrix: &Matrix) -> Value {
    (0..matrix.rows()).map(|i| matrix.row(i).map(rational).collect::<Value>()).collect()
}

pub(crate) fn decimals(real: &Decimal, imaginary: &Decimal) -> Value {
    object([("re", real.to_string().into()), ("im", imaginary.to_string().into())])
}

/// Unlike `json!`, it moves its values and does not copy them.
pub(crate) fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    entries.into_iter().collect()
}
