//! Symbols and lines that several methods write alike.

use crate::algebra::{Matrix, Scalar};
use crate::language::Snippet;
use crate::record::{Formula, Recorder, symbol};

/// `base^exponent` in LaTeX, for an exponent of at least 1.
pub(crate) fn power(base: &str, exponent: usize) -> Snippet {
    if exponent == 1 { symbol![base] } else { symbol![base, "^{", exponent, "}"] }
}

/// Shows the product of the first two factors, then of the first three, and so on up to all but the last.
pub(crate) fn partial_products<'a>(
    work: &mut Recorder,
    factors: impl IntoIterator<Item = (&'a String, &'a Matrix)>,
) {
    let mut products: Vec<(Snippet, Matrix)> = Vec::new();
    for (name, factor) in factors {
        let next = products.last().map(|(names, product)| (symbol![names, " ", name], product * factor));
        products.push(next.unwrap_or((symbol![name], factor.clone())));
    }
    products.pop();
    if products.len() > 1 {
        work.show(products.drain(1..).map(|(names, product)| Formula::defining(names).matrix(&product)));
    }
}

/// `name = ± (tr matrix)/k = ± (its diagonal, summed)/k = value`.
pub(crate) fn trace_line(
    name: Snippet,
    negated: bool,
    trace: Snippet,
    diagonal: &[Scalar],
    k: usize,
    value: &Scalar,
) -> Formula {
    let sum = || Formula::with_room(diagonal.len()).sum(diagonal);
    let line = Formula::with_room(10).snippet(name).equals().sign(0, negated);
    let line = match (k, negated) {
        (1, false) => return line.snippet(trace).equals().sum_and_total(diagonal, value),
        (1, true) => line.snippet(trace).equals().minus().group(sum()),
        _ => {
            let share = symbol![r"\frac{1}{", k, "}"];
            line.snippet(symbol![share, " ", trace]).equals().sign(0, negated).snippet(share).group(sum())
        }
    };
    line.equals().value(value)
}

/// The polynomial of this degree whose coefficient k, from the highest power down, is named `coefficient(k)`.
pub(crate) fn named_polynomial(
    variable: &str,
    degree: usize,
    alternating: bool,
    coefficient: impl Fn(usize) -> Snippet,
) -> Formula {
    (0..=degree).fold(Formula::with_room(2 * degree + 3), |formula, k| {
        let mut term = coefficient(k);
        if k < degree {
            term.push_str(if term.is_empty() { "" } else { " " });
            term.push_str(&power(variable, degree - k));
        }
        formula.sign(k, alternating && k % 2 == 1).snippet(term)
    })
}

/// `λ^n ± c_1 λ^(n−1) + …`, with the coefficients named by `letter`.
pub(crate) fn general_polynomial(variable: &str, letter: &str, order: usize, alternating: bool) -> Formula {
    named_polynomial(variable, order, alternating, |k| {
        if k == 0 { Snippet::new() } else { symbol![letter, "_{", k, "}"] }
    })
}
