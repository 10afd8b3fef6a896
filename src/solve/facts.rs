//! What is known of a matrix before any working is written.

use super::given;
use super::over_reals;
use super::plan::Wanted;
use crate::algebra::Eigenvalue;
use crate::algebra::{Matrix, NumberField, NumberStyle, Spectrum};
use crate::diagnostic::Diagnostic;
use crate::method::Task;
use crate::problem::{Instance, Subject};
use crate::working::roots::closed_forms;
use crate::working::{Facts, Find, Posed, Presentation};
use std::sync::Arc;

/// Of the subject's own matrix, with what the question gives.
pub(super) fn of_subject(
    subject: &Subject,
    instance: &Instance,
    style: NumberStyle,
    plan: &[Wanted],
) -> Result<Facts, Diagnostic> {
    let (matrix, goals) = (&instance.matrix, || plan.iter().map(|wanted| &wanted.request.entry.plugin));
    let posed = Posed {
        source: Arc::clone(instance.source.as_ref().unwrap_or(&subject.source)),
        values: instance.values.clone(),
        is_hidden: subject.is_hidden,
        cancelled: instance.cancelled.clone(),
        given: Vec::new(),
        are_all_given: subject.given.len() == matrix.rows(),
        drawn_start: instance.start.clone(),
        is_by_rows: subject
            .find
            .asked
            .iter()
            .chain(&subject.asked_elsewhere)
            .any(|asked| asked.entry.plugin.reads_by_rows(matrix, &asked.options)),
        asks_for_polynomial: subject.find.asks_for_polynomial(),
        wanted: goals().filter_map(|goal| goal.for_methods()).collect(),
        taken_letters: goals().flat_map(|goal| goal.letters()).copied().collect(),
        unused_eigenspaces: Vec::new(),
        shares_working: subject.is_of_stem(),
        has_parts: subject.find.has_parts(),
        is_special_case: false,
    };
    let presentation = Presentation { style, ..subject.presentation };
    let mut facts =
        of_matrix(matrix, &NumberField::of(matrix.entries()), posed, presentation, subject.iterates())?;
    facts.posed.given = given::factors(&subject.given, &facts.polynomial, matrix)?;
    if presentation.is_over_reals && matrix.parameters().is_none() {
        over_reals::restrict(&mut facts, subject, plan)?;
    }
    let is_used = |at: &Eigenvalue| {
        let mut asked = plan.iter().filter(|wanted| wanted.asked.is_some()).map(|wanted| &wanted.request);
        asked.any(|request| {
            request.entry.plugin.uses_eigenspace(&Task { facts: &facts, options: &request.options }, at)
        })
    };
    facts.posed.unused_eigenspaces =
        facts.spectrum.eigenvalues.iter().filter(|at| !is_used(at)).map(|at| at.number).collect();
    if !facts.spectrum.complex.is_empty() && !facts.uses_some_eigenspace() {
        facts.posed.wanted.retain(|result| *result != Find::Eigenvectors);
    }
    Ok(facts)
}

/// The `field` holds its entries, and whatever its eigenvectors will be multiplied by.
pub(super) fn of_matrix(
    matrix: &Matrix,
    field: &NumberField,
    posed: Posed,
    presentation: Presentation,
    iterates: bool,
) -> Result<Facts, Diagnostic> {
    let polynomial =
        if matrix.is_square() { matrix.berkowitz() } else { (&matrix.adjoint() * matrix).berkowitz() };
    let spectrum = match iterates
        || posed.wanted.contains(&Find::Eigenvalues)
        || posed.source.eigenspaces().is_some()
    {
        true => Spectrum::new(matrix, &polynomial, field, presentation.style.precision).map_err(|limit| {
            Diagnostic::new(format!("the characteristic polynomial is past our limits: {}", limit.0))
                .help("ask for the polynomial alone with `find: []`")
        })?,
        false => Spectrum::default(),
    };
    Ok(Facts {
        matrix: matrix.clone(),
        polynomial,
        closed_forms: closed_forms::of(&spectrum),
        spectrum,
        posed,
        presentation: Presentation {
            shows_newton: presentation.shows_newton && field.degree() == 1,
            ..presentation
        },
    })
}
