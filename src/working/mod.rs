//! The passages of working that methods and results share.

pub(crate) mod adjugate;
pub(crate) mod basis;
mod checks;
pub(crate) mod closed_forms;
pub(crate) mod companion;
pub(crate) mod determinant;
pub(crate) mod discs;
pub(crate) mod eigenspaces;
pub(crate) mod eigenvalues;
pub(crate) mod eigenvectors;
pub(crate) mod elimination;
pub(crate) mod evolution;
pub(crate) mod factoring;
mod facts;
mod findings;
mod flow;
pub(crate) mod inverse;
pub(crate) mod iteration;
pub(crate) mod jordan;
pub(crate) mod modes;
mod newton;
pub(crate) mod orthonormal;
mod plane;
pub(crate) mod polar;
pub(crate) mod portrait;
pub(crate) mod power_sums;
pub(crate) mod quadratic;
pub(crate) mod recurrence;
pub(crate) mod row_reduction;
pub(crate) mod source;

pub use facts::Find;
pub(crate) use facts::{Facts, Passage};
pub use findings::{Findings, MethodError, Side};

use crate::algebra::{Matrix, Scalar};
use crate::record::{Formula, Recorder, symbol};

/// `base^exponent` in LaTeX, for an exponent of at least 1.
pub(crate) fn power(base: &str, exponent: usize) -> String {
    if exponent == 1 { base.to_owned() } else { symbol![base, "^{", exponent, "}"] }
}

/// Shows the product of the first two factors, then of the first three, and so on up to all but the last.
pub(crate) fn partial_products<'a>(
    work: &mut Recorder,
    factors: impl IntoIterator<Item = (&'a String, &'a Matrix)>,
) {
    let mut products: Vec<(String, Matrix)> = Vec::new();
    for (name, factor) in factors {
        let next = products.last().map(|(names, product)| (symbol![names, " ", name], product * factor));
        products.push(next.unwrap_or((name.clone(), factor.clone())));
    }
    products.pop();
    if products.len() > 1 {
        work.show(products.drain(1..).map(|(names, product)| Formula::defining(names).matrix(&product)));
    }
}

/// `name = ± (tr matrix)/k = ± (its diagonal, summed)/k = value`.
pub(crate) fn trace_line(
    name: String,
    negated: bool,
    trace: String,
    diagonal: &[Scalar],
    k: usize,
    value: &Scalar,
) -> Formula {
    let sum = Formula::empty().sum(diagonal);
    let line = Formula::defining(name).sign(0, negated);
    let line = match (k, negated) {
        (1, false) => return line.symbol(trace).equals().sum_and_total(diagonal, value),
        (1, true) => line.symbol(trace).equals().minus().group(sum),
        _ => {
            let share = symbol![r"\frac{1}{", k, "}"];
            line.symbol(symbol![share, " ", trace]).equals().sign(0, negated).symbol(share).group(sum)
        }
    };
    line.equals().value(value)
}

/// The polynomial of this degree whose coefficient k, from the highest power down, is named `coefficient(k)`.
pub(crate) fn named_polynomial(
    variable: &str,
    degree: usize,
    alternating: bool,
    coefficient: impl Fn(usize) -> String,
) -> Formula {
    (0..=degree).fold(Formula::empty(), |formula, k| {
        let rest = if k == degree { String::new() } else { power(variable, degree - k) };
        formula
            .sign(k, alternating && k % 2 == 1)
            .symbol(symbol![coefficient(k), " ", rest].trim().to_owned())
    })
}

/// `λ^n ± c_1 λ^(n−1) + …`, with the coefficients named by `letter`.
pub(crate) fn general_polynomial(variable: &str, letter: &str, order: usize, alternating: bool) -> Formula {
    named_polynomial(variable, order, alternating, |k| {
        if k == 0 { String::new() } else { symbol![letter, "_{", k, "}"] }
    })
}
