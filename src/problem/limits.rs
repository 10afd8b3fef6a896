//! The bounds on input. Each is far above what a course brings, and keeps a slip from becoming a hang.

use crate::algebra::{Matrix, Rational, Scalar};
use crate::diagnostic::Diagnostic;
use crate::method::Description;

pub(crate) const FILE_BYTES: usize = 2_000_000;
/// A table of students' answers, where one may have pasted a book.
pub(crate) const RESPONSE_BYTES: usize = 50_000_000;
pub(super) const IMAGE_BYTES: usize = 10_000_000;
pub(super) const NESTING: usize = 32;
/// Values in one file, and bytes of text in them, with every alias written out.
pub(super) const VALUES: usize = 400_000;
pub(super) const TEXT_BYTES: usize = 10_000_000;
pub(super) const DOCUMENTS: usize = 1000;
pub(super) const VARIANTS: usize = 1000;
/// Problems times variants.
pub(super) const PROBLEMS_IN_A_SET: usize = 20_000;
pub(super) const METHODS: usize = 40;
/// One for each letter.
pub(super) const RESULTS: usize = 26;
/// Problems that each `use` the next.
pub(super) const USES_IN_A_CHAIN: usize = 8;
pub(super) const PARTS: usize = 26;
pub(super) const CHOICES: usize = 26;
/// In one option.
pub(super) const LIST_ITEMS: usize = 24;
/// The size of an exponent in `at`.
pub(super) const POWER: i64 = 1000;
/// The digits that all the entries of one power are expected to hold.
const POWER_DIGITS: usize = 200_000;
pub(super) const PROSE_BYTES: usize = 50_000;
pub(super) const TITLE_BYTES: usize = 500;
/// The longest number that a problem's working is expected to hold.
const NUMBER_DIGITS: usize = 5000;
/// The digits that it is expected to hold in all.
const WORKING_DIGITS: u64 = 100_000_000;

/// The digits of the entries once they are over a common denominator, or of that denominator.
pub(super) fn entry_digits(matrix: &Matrix) -> usize {
    let digits = |value: &Rational| (value.bits().0.max(value.bits().1) as usize * 30_103).div_ceil(100_000);
    if !matrix.is_rational() {
        let coefficients: Vec<Scalar> = matrix
            .entries()
            .iter()
            .flat_map(Scalar::terms)
            .map(|term| term.coefficient.into_scalar())
            .collect();
        return entry_digits(&Matrix::from_columns(&[coefficients]));
    }
    let mut content = Rational::ONE;
    let entries = || matrix.entries().iter().map(Scalar::rational);
    for entry in entries().filter(|entry| !entry.is_integer()) {
        content = Rational::content([&content, entry]);
        if digits(&content) > NUMBER_DIGITS {
            return digits(&content);
        }
    }
    entries().map(|entry| digits(&(entry / &content))).fold(digits(&content), usize::max)
}

/// Estimates the working before any is done: about n³ numbers, each as long as a product of
/// n entries, or of n²/2 for the methods whose numbers swell.
pub(super) fn check_working(
    order: usize,
    entry_digits: usize,
    method: &Description,
) -> Result<(), Diagnostic> {
    let factors = if method.swells { order * order.div_ceil(2) } else { order };
    let longest = factors * (entry_digits + 1);
    let total = order.pow(3) as u64 * longest as u64;
    let (size, limit) = match () {
        () if longest > NUMBER_DIGITS => (format!("numbers of about {longest} digits"), NUMBER_DIGITS as u64),
        () if total > WORKING_DIGITS => (format!("about {total} digits"), WORKING_DIGITS),
        () => return Ok(()),
    };
    let remedy = if method.swells { ", or `faddeev-leverrier`, whose numbers stay shorter" } else { "" };
    Err(Diagnostic::new(format!(
        "the working of `{}` would hold {size}, and the limit is {limit}",
        method.name
    ))
    .help(format!("use a smaller matrix or shorter entries{remedy}")))
}

/// An inverse has entries about n times as long as the matrix has.
pub(super) fn check_power(order: usize, entry_digits: usize, exponent: i64) -> Result<(), Diagnostic> {
    let digits =
        order.pow(if exponent < 0 { 3 } else { 2 }) * (entry_digits + 1) * exponent.unsigned_abs() as usize;
    if digits <= POWER_DIGITS {
        return Ok(());
    }
    let message =
        format!("the power {exponent} would hold about {digits} digits, and the limit is {POWER_DIGITS}");
    Err(Diagnostic::new(message).help("choose a smaller exponent; the formula holds for all"))
}
