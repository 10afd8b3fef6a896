//! The traces of the powers of A, and Newton's identities for the coefficients.

use crate::algebra::{Matrix, Scalar};
use crate::language::message;
use crate::record::{Formula, Recorder, symbol};
use crate::working::symbols::power;

/// A source's letters and signs.
pub(crate) struct Letters {
    pub(crate) sum: &'static str,
    pub(crate) coefficient: &'static str,
    /// Whether the polynomial is λⁿ − c₁λⁿ⁻¹ + c₂λⁿ⁻² − …, and not λⁿ + p₁λⁿ⁻¹ + p₂λⁿ⁻² + ….
    pub(crate) alternating: bool,
}

/// A¹ … Aⁿ, each `multiplier` times the one before, and their traces.
pub(crate) fn powers(
    work: &mut Recorder,
    a: &Matrix,
    multiplier: &Matrix,
    letters: &Letters,
) -> (Vec<Matrix>, Vec<Scalar>) {
    let mut powers = vec![a.clone()];
    for k in 1..a.rows() {
        powers.push(multiplier * &powers[k - 1]);
    }
    work.show((1..).zip(&powers).map(|(k, matrix)| {
        let product = if k > 2 { format!(" = ⟦A⟧ {}", power("⟦A⟧", k - 1)) } else { String::new() };
        Formula::defining(symbol![power("⟦A⟧", k), product]).matrix(matrix)
    }));
    work.explain(message!("add-diagonals"));
    let sums: Vec<Scalar> = powers.iter().map(Matrix::trace).collect();
    work.show((1..).zip(powers.iter().zip(&sums)).map(|(k, (matrix, sum))| {
        Formula::defining(format!("{}_{{{k}}}", letters.sum)).sum_and_total(&matrix.diagonal(), sum)
    }));
    (powers, sums)
}

/// The coefficients in the source's signs, starting with 1.
pub(crate) fn newton(work: &mut Recorder, sums: &[Scalar], letters: &Letters) -> Vec<Scalar> {
    let Letters { sum: s, coefficient: c, alternating } = *letters;
    let mut coefficients = vec![Scalar::ONE];
    for k in 1..=sums.len() {
        let (mut symbols, mut numbers) =
            (Formula::new(format!("{s}_{{{k}}}")), Formula::empty().value(&sums[k - 1]));
        let mut total = sums[k - 1].clone();
        for j in 1..k {
            let subtracted = alternating && j % 2 == 1;
            symbols = symbols.sign(j, subtracted).symbol(format!("{c}_{{{j}}} {s}_{{{}}}", k - j));
            numbers = numbers.sign(j, subtracted).number(&coefficients[j]).times().number(&sums[k - j - 1]);
            total += (&coefficients[j] * &sums[k - j - 1]).alternated(subtracted.into());
        }
        let negated = !alternating || k % 2 == 0;
        let value = total.alternated(negated.into()) / Scalar::count(k);
        let line = Formula::defining(format!("{c}_{{{k}}}")).sign(0, negated);
        let line = if k == 1 {
            line.then(symbols)
        } else {
            let share = format!(r"\frac{{1}}{{{k}}}");
            line.symbol(share.clone()).group(symbols).equals().sign(0, negated).symbol(share).group(numbers)
        };
        work.show([line.equals().value(&value)]);
        coefficients.push(value);
    }
    coefficients
}
