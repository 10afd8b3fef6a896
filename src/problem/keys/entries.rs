//! Holds a matrix that is not rational against the limits, and against what its methods and results take.

use super::request::{FindList, Request};
use crate::algebra::family::Family;
use crate::algebra::{Matrix, NumberField, Scalar};
use crate::diagnostic::Diagnostic;
use crate::expression::limits::PARAMETER_DEGREE;
use crate::method::{Description, EntryKind};
use crate::registry::Registry;
use crate::result::Goal;

/// The order, times 2 for each root, is the degree of the polynomial that is factored over Q.
const LARGEST_NORM: usize = 64;
const LARGEST_ORDER_WITH_RADICALS: usize = 12;
const MOST_DIGITS_WITH_RADICALS: u64 = 40;
const LARGEST_ORDER_WITH_PARAMETERS: usize = 6;
/// The degree in the parameter of the condition that two eigenvalues meet.
const LARGEST_DISCRIMINANT: usize = 64;
/// With several parameters: the terms of a row, multiplied over the rows, bound those of the determinant.
const MOST_PRODUCTS: usize = 10_000;

impl EntryKind {
    pub(crate) fn of(matrix: &Matrix) -> EntryKind {
        match () {
            () if matrix.is_rational() => EntryKind::Rational,
            () if matrix.parameters().is_some() => EntryKind::Parameters,
            () if matrix.is_real() => EntryKind::RealRadicals,
            () => EntryKind::Radicals,
        }
    }

    fn in_words(self) -> &'static str {
        match self {
            EntryKind::Parameters => "a parameter",
            EntryKind::Radicals => "complex entries",
            _ => "square roots",
        }
    }
}

fn within(what: &str, size: usize, limit: usize) -> Result<(), Diagnostic> {
    match size <= limit {
        true => Ok(()),
        false => Err(Diagnostic::new(format!("{what} is limited to {limit}, and here it is {size}"))
            .help("use a smaller matrix or simpler entries")),
    }
}

fn check_size(matrix: &Matrix) -> Result<(), Diagnostic> {
    let n = matrix.rows().max(matrix.columns());
    let Some(parameters) = matrix.parameters() else {
        let field = NumberField::of(matrix.entries());
        let bits = matrix
            .scaled(&Scalar::content(matrix.entries()).reciprocal())
            .entries()
            .iter()
            .chain(matrix.entries())
            .map(Scalar::bits)
            .max()
            .unwrap_or(0);
        within(
            "the number of digits in an entry beside i or a root",
            bits as usize * 3 / 10,
            MOST_DIGITS_WITH_RADICALS as usize,
        )?;
        let what =
            format!("with {} independent square roots, of which i is one, the order", field.radicals());
        return within(&what, n, (LARGEST_NORM / field.degree()).min(LARGEST_ORDER_WITH_RADICALS));
    };
    within("with a parameter, the order", n, LARGEST_ORDER_WITH_PARAMETERS)?;
    let degree = |matrix: &Matrix| matrix.entries().iter().map(Scalar::degree).max().unwrap_or(0);
    if parameters.len() > 1 {
        let terms = (0..n).map(|i| 1 + matrix.row(i).map(|entry| entry.terms().len()).sum::<usize>());
        within("with several parameters, the degree times the order", degree(matrix) * n, 24)?;
        return within(
            "with several parameters, the number of products in the determinant",
            terms.fold(1, usize::saturating_mul),
            MOST_PRODUCTS,
        );
    }
    let limit = (LARGEST_DISCRIMINANT / (n * (n - 1)).max(1)).min(PARAMETER_DEGREE);
    let multiplier = Family::multiplier(matrix);
    within(
        &format!("at order {n}, the degree of the entries over their common denominator"),
        degree(&matrix.scaled(&multiplier)).max(multiplier.degree()),
        limit,
    )
}

/// Whether formulas can be given for the eigenvalues with several parameters.
pub(in crate::problem) fn has_plain_eigenvalues(matrix: &Matrix) -> bool {
    matrix.rows() == 2 || matrix.is_triangular()
}

/// The `registry` is for naming the methods that would do.
pub(crate) fn check(
    matrix: &Matrix,
    methods: &[Request],
    find: &FindList,
    registry: Option<&Registry>,
) -> Result<(), Diagnostic> {
    let entries = EntryKind::of(matrix);
    if entries == EntryKind::Rational {
        return Ok(());
    }
    check_size(matrix)?;
    let refusal = |plugin: &Description, others: Vec<&Description>| {
        let names: Vec<String> = others
            .iter()
            .filter(|other| other.entries >= entries)
            .map(|other| format!("`{}`", other.name))
            .collect();
        let values = if entries == EntryKind::Parameters {
            ", or give the letter a number under `values`"
        } else {
            ""
        };
        let help = if names.is_empty() {
            "choose another".to_owned()
        } else {
            format!("choose from {}", names.join(", "))
        };
        Err(Diagnostic::new(format!("`{}` does not take {}", plugin.name, entries.in_words()))
            .help(help + values))
    };
    if let Some(method) =
        methods.iter().map(|request| &request.entry.description).find(|method| method.entries < entries)
    {
        return refusal(
            method,
            registry.iter().flat_map(|registry| registry.entries()).map(|entry| &entry.description).collect(),
        );
    }
    let asked = || find.asked.iter().map(|request| &request.entry.description);
    if let Some(result) = asked().find(|result| result.entries < entries) {
        return refusal(result, find.results.iter().map(|entry| &entry.description).collect());
    }
    let is_too_much = |request: &&Request<dyn Goal>| {
        let interest = request.entry.plugin.interest();
        !interest.takes_several || (interest.eigenvalues && !has_plain_eigenvalues(matrix))
    };
    match find.asked.iter().find(is_too_much).map(|request| &request.entry.description).filter(|_| matrix.parameters().is_some_and(|all| all.len() > 1)) {
        Some(result) => Err(Diagnostic::new(format!("`{}` cannot be found for this matrix with several parameters", result.name))
            .help("they allow `find: []`, and `eigenvalues` at order 2 or for a triangular matrix; or give all but one a number under `values`")),
        None => Ok(()),
    }
}
