//! What is known of a matrix before any working is written.

use super::given;
use crate::algebra::{Matrix, NumberField, NumberStyle, Spectrum};
use crate::diagnostic::Diagnostic;
use crate::problem::Problem;
use crate::working::roots::closed_forms;
use crate::working::source::Told;
use crate::working::{Facts, Find};

/// Of the problem's own matrix, with what the question gives.
pub(super) fn of_problem(
    problem: &Problem,
    matrix: &Matrix,
    style: NumberStyle,
    wanted: Vec<&'static str>,
) -> Result<Facts, Diagnostic> {
    let facts = of_matrix(problem, matrix, &NumberField::of(matrix.entries()), style, wanted)?;
    Ok(Facts {
        given: given::factors(&problem.given, &facts.polynomial, matrix)?,
        are_all_given: problem.given.len() == matrix.rows(),
        told: problem.told.clone(),
        has_parts: problem.find.has_parts(),
        has_letters: problem.find.has_parts() && problem.statement.is_none(),
        is_by_rows: problem
            .find
            .asked
            .iter()
            .any(|asked| asked.entry.plugin.reads_by_rows(matrix, &asked.options)),
        ..facts
    })
}

/// The `field` holds its entries, and whatever its eigenvectors will be multiplied by.
pub(super) fn of_matrix(
    problem: &Problem,
    matrix: &Matrix,
    field: &NumberField,
    style: NumberStyle,
    wanted: Vec<&'static str>,
) -> Result<Facts, Diagnostic> {
    let mut facts = Facts {
        matrix: matrix.clone(),
        polynomial: if matrix.is_square() {
            matrix.berkowitz()
        } else {
            (&matrix.adjoint() * matrix).berkowitz()
        },
        spectrum: Spectrum::default(),
        closed_forms: Vec::new(),
        told: Told::Matrix,
        cancelled: None,
        given: Vec::new(),
        are_all_given: false,
        drawn_start: Vec::new(),
        wanted,
        has_parts: false,
        has_letters: false,
        is_by_rows: false,
        scale: problem.scale,
        has_pictures: problem.has_pictures,
        shows_newton: problem.shows_newton && field.degree() == 1,
        renames_matrix: problem.voice.notation.renames_matrix(),
        subtracts_variable: problem.voice.notation.subtracts_variable,
        style,
        written: 0.into(),
    };
    if facts.wants(Find::Eigenvalues) || problem.iterates() || matches!(problem.told, Told::Eigenpairs(_)) {
        facts.spectrum =
            Spectrum::new(matrix, &facts.polynomial, field, style.precision).map_err(|limit| {
                Diagnostic::new(format!("the characteristic polynomial is past our limits: {}", limit.0))
                    .help("ask for the polynomial alone with `find: []`")
            })?;
        facts.closed_forms = closed_forms::of(&facts.spectrum);
    }
    Ok(facts)
}
