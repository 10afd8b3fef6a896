//! Runs a problem's methods on a second matrix, as a step of some result.

use super::{facts, run};
use crate::algebra::{Matrix, NumberField, NumberStyle, Scale};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::Problem;
use crate::record::{Recorder, Step};
use crate::result::Aside;
use crate::working::vectors::eigenspaces;
use crate::working::{Facts, MethodError, Side};

pub(super) fn solve(
    problem: &Problem,
    field: &NumberField,
    style: NumberStyle,
    work: &mut Recorder,
    matrix: &Matrix,
) -> Result<Aside, MethodError> {
    let failure = |diagnostic: Diagnostic| MethodError::new(Error::from(diagnostic).to_string());
    let facts = facts::of_matrix(problem, matrix, field, style, vec!["eigenvalues", "eigenvectors"])
        .map_err(failure)?;
    let facts = Facts {
        renames_matrix: true,
        scale: if facts.scale == Scale::Given { Scale::Integers } else { facts.scale },
        ..facts
    };
    let requests = || problem.methods.iter().filter(|request| !request.is_iterative());
    let workings = run::methods(requests(), &facts).collect::<Result<Vec<_>, _>>().map_err(failure)?;
    let mut derived = Recorder::new();
    let findings: Vec<_> = workings.iter().map(|working| &working.findings).collect();
    let bases = eigenspaces::bases(&facts, &findings, &mut derived, Side::Right)?;
    let mut steps = Vec::new();
    for (request, working) in requests().zip(workings) {
        steps.push(Step::Heading(request.entry.description.title.clone()));
        steps.extend(working.steps);
    }
    steps.extend(derived.finish().map_err(MethodError::new)?);
    work.push(Step::Aside(steps));
    Ok(Aside { facts, bases })
}
