//! Solves a problem whose matrix has parameters: its methods find the polynomial alone, and the rest is discussed.

use super::{Section, Solution, facts, prepare, results, run, summary};
use crate::algebra::{Matrix, NumberStyle, Polynomial};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::problem::{Instance, Problem};
use crate::record::{Formula, Recorder};
use crate::result::parametric::{self, Asked, Ordinary};
use crate::result::{Answer, Value};
use crate::working::roots::{eigenvalues, solving};
use crate::working::{Facts, Find, MethodError};

pub(super) fn solve(
    problem: &Problem,
    instance: &Instance,
    style: NumberStyle,
) -> Result<Solution, Diagnostic> {
    let facts = facts::of_problem(problem, &instance.matrix, style, Vec::new())?;
    let facts = Facts { cancelled: instance.cancelled.clone(), ..facts };
    let workings = run::methods(problem.methods.iter(), &facts).collect::<Result<_, _>>()?;
    let (discussion, statement) =
        parametric::discuss(&facts, Asked(&problem.find.names()), &|matrix, pieces| {
            ordinary(problem, matrix, pieces, style)
        })?;
    let section = |(name, work): (_, Recorder)| {
        Ok(Section {
            name,
            steps: work.finish().map_err(|why| run::failure("the discussion by cases", &why))?,
        })
    };
    Ok(Solution {
        facts,
        setup: Vec::new(),
        workings,
        derived: discussion.sections.into_iter().map(section).collect::<Result<_, Diagnostic>>()?,
        answers: vec![Answer { asked: Some(0), ..Value::Stated(statement).under("parametric") }],
        summary: discussion.summary,
        warnings: Vec::new(),
        in_digits: None,
    })
}

/// Its polynomial needs no method, for the value is put into the one that they found.
fn ordinary(
    problem: &Problem,
    matrix: &Matrix,
    pieces: &[Polynomial],
    style: NumberStyle,
) -> Result<Ordinary, Diagnostic> {
    let ((plan, facts), mut work) = (prepare(problem, matrix, style)?, Recorder::new());
    work.tell(message!("put-into-polynomial"));
    work.require(message!("check-factors"), Polynomial::product(pieces) == facts.polynomial);
    let line = Formula::defining(eigenvalues::DETERMINANT);
    work.show([match pieces {
        [_] => line.polynomial(&facts.determinant()),
        _ => line.sign(0, facts.is_negated()).product(Polynomial::counted(pieces)),
    }]);
    if facts.wants(Find::Eigenvalues) {
        if matrix.is_triangular() {
            work.tell(message!("eigenvalues-on-diagonal"));
        } else {
            solving::factorization(&facts, &mut work, pieces);
        }
        solving::list(&facts, &mut work);
    }
    let (answers, sections) = results::derive(&plan, &facts, &[], &|_, _| {
        Err(MethodError::new("no result with a parameter needs a second matrix"))
    })?;
    let steps = work
        .finish()
        .map_err(Diagnostic::new)?
        .into_iter()
        .chain(sections.into_iter().flat_map(|section| section.steps))
        .collect();
    Ok(Ordinary { summary: summary::steps(&problem.find, &facts, &[], &answers), facts, steps })
}
