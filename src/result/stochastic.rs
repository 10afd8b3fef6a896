//! Whether a matrix holds probabilities by columns or by rows.

use crate::algebra::{Decimal, Matrix, Precision, Rational, Scalar};
use crate::diagnostic::Diagnostic;
use crate::method::{Description, OptionValue, Options};

/// Of the fractions that a rounded entry may stand for.
const LARGEST_DENOMINATOR: i64 = 13;

impl Description {
    pub(super) fn with_stochastic(self) -> Description {
        self.choice("stochastic", &["columns", "rows"], "which of them add up to 1")
    }
}

pub(super) fn chosen(options: &Options) -> Option<&'static str> {
    options.iter().find_map(|option| match option {
        ("stochastic", OptionValue::Choice(line)) => Some(*line),
        _ => None,
    })
}

fn wrong_sums(a: &Matrix) -> Vec<(usize, Scalar)> {
    a.row_sums().into_iter().enumerate().filter(|(_, sum)| !sum.is_one()).collect()
}

fn written(value: &Scalar) -> String {
    Decimal::exact(value.rational(), Precision::Places(20))
        .map_or(value.to_string(), |decimal| decimal.to_string())
}

/// Unless it is `chosen`, by the reading whose sums are nearer to 1, and by columns where both do.
pub(super) fn is_by_rows(a: &Matrix, chosen: Option<&str>) -> bool {
    let miss = |a: &Matrix| {
        wrong_sums(a)
            .iter()
            .map(|(_, sum)| (sum - Scalar::ONE).rational().abs())
            .fold(Rational::ZERO, Rational::max)
    };
    chosen.map_or_else(|| miss(a).compare(&miss(&a.transpose())).is_lt(), |chosen| chosen == "rows")
}

pub(super) fn check(a: &Matrix, chosen: Option<&str>) -> Result<(), Diagnostic> {
    let n = a.rows();
    if !a.is_rational() {
        let help = "write each probability as a fraction or a decimal";
        return Err(Diagnostic::new("the matrix is not stochastic: an entry is not rational").help(help));
    }
    if let Some(k) = (0..n * n).find(|k| a[(k / n, k % n)].rational().is_negative()) {
        let message =
            format!("the matrix is not stochastic: row {}, column {} is negative", k / n + 1, k % n + 1);
        return Err(Diagnostic::new(message).help("every entry of a transition matrix is a probability"));
    }
    let (line, lines) = if is_by_rows(a, chosen) { ("row", a.clone()) } else { ("column", a.transpose()) };
    let Some((i, sum)) = wrong_sums(&lines).into_iter().next() else { return Ok(()) };
    let help = match lines.row(i).find_map(|entry| Some((written(entry), meant(entry.rational())?))) {
        _ if wrong_sums(&lines.transpose()).is_empty() => {
            "the sums are 1 the other way; change or remove `stochastic`".to_owned()
        }
        Some((typed, fraction)) => format!("entries are exact, so write `{fraction}` for `{typed}`"),
        None => format!("correct the entries, so that each {line} adds up to exactly 1"),
    };
    Err(Diagnostic::new(format!(
        "the matrix is not stochastic: {line} {} adds up to {}",
        i + 1,
        written(&sum)
    ))
    .help(help))
}

/// The simple fraction that a decimal of two places or more is rounded or cut from.
fn meant(entry: &Rational) -> Option<Rational> {
    let places =
        Decimal::exact(entry, Precision::Places(20)).filter(|decimal| decimal.exponent <= -2)?.exponent;
    let fractions = (3..=LARGEST_DENOMINATOR)
        .flat_map(|bottom| (1..bottom).map(move |top| Rational::fraction(top, bottom)));
    // With two places, only thirds and sixths stand out.
    let is_telling = |fraction: &Rational| places < -2 || (Rational::from(6) * fraction).is_integer();
    fractions
        .filter(|fraction| Decimal::exact(fraction, Precision::Places(20)).is_none() && is_telling(fraction))
        .find(|fraction| (fraction - entry).abs().compare(&Rational::power_of_ten(places)).is_lt())
}
