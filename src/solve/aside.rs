//! Runs a problem's methods on a second matrix, as a step of some result.

use super::{facts, run};
use crate::algebra::{Matrix, NumberField, NumberStyle, Scale};
use crate::diagnostic::{Diagnostic, Error};
use crate::language::message;
use crate::problem::Subject;
use crate::record::Other;
use crate::record::{Page, Recorder, Step};
use crate::result::Aside;
use crate::working::vectors::eigenspaces;
use crate::working::{Find, MethodError, Posed, Presentation, Side};
use std::sync::Arc;

pub(super) fn solve(
    subject: &Subject,
    field: &NumberField,
    style: NumberStyle,
    work: &mut Recorder,
    matrix: &Matrix,
) -> Result<Aside, MethodError> {
    let failure = |diagnostic: Diagnostic| MethodError::new(Error::from(diagnostic).to_string());
    let scale =
        Some(subject.presentation.scale).filter(|scale| *scale != Scale::Given).unwrap_or(Scale::Integers);
    let presentation = Presentation { style, scale, renames_matrix: true, ..subject.presentation };
    let posed = Posed::wanting(vec![Find::Eigenvalues, Find::Eigenvectors]);
    let facts = facts::of_matrix(matrix, field, posed, presentation, false).map_err(failure)?;
    let requests = || subject.methods.iter().filter(|request| !request.is_iterative());
    let workings = run::methods(requests(), &facts, &mut Page::default()).map_err(failure)?;
    let mut derived = Recorder::new();
    let findings: Vec<_> = workings.iter().map(|working| &working.findings).collect();
    let bases = eigenspaces::bases(&facts, &findings, &mut derived, Side::Right)?;
    let mut steps = Vec::new();
    for (request, working) in requests().zip(workings) {
        steps.push(Step::Heading(match request.is_first_course() {
            true => message!("characteristic-polynomial").into(),
            false => request.entry.description.title.clone(),
        }));
        steps.extend(Arc::unwrap_or_clone(working.steps));
    }
    steps.extend(derived.finish().map_err(MethodError::new)?);
    work.push(Step::Aside(Other::Matrix, steps));
    Ok(Aside { facts, bases })
}
