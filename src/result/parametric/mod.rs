//! A matrix with parameters: what holds in general, and with one parameter the discussion by cases.

mod cases;
mod forms;
mod roots;
mod table;
mod vectors;

use super::{Entry, Statement};
use crate::algebra::family::Family;
use crate::algebra::{Matrix, PastLimit, Polynomial, Scalar};
use crate::diagnostic::Diagnostic;
use crate::record::{Formula, Recorder, Step};
use crate::working::Facts;
use crate::working::roots::eigenvalues;

/// A special value's matrix, worked as an ordinary problem.
pub(crate) struct Ordinary {
    pub(crate) facts: Facts,
    pub(crate) steps: Vec<Step>,
    pub(crate) summary: Vec<Step>,
}

/// It is given the matrix, and monic factors of its polynomial.
pub(crate) type SolveOrdinary<'a> = dyn Fn(&Matrix, &[Polynomial]) -> Result<Ordinary, Diagnostic> + 'a;

/// The names in `find`.
#[derive(Clone, Copy)]
pub(crate) struct Asked<'a>(pub(crate) &'a [&'static str]);

impl Asked<'_> {
    pub(crate) fn has(self, result: &str) -> bool {
        self.0.contains(&result)
    }

    fn needs_eigenvalues(self) -> bool {
        self.0.iter().any(|result| *result != "inverse")
    }

    /// Whether the number of eigenvectors matters.
    fn needs_ranks(self) -> bool {
        self.0.iter().any(|result| !["inverse", "eigenvalues"].contains(result))
    }
}

#[derive(Default)]
pub(crate) struct Discussion {
    pub(crate) sections: Vec<(&'static str, Recorder)>,
    pub(crate) summary: Vec<Step>,
    /// Those of the box that opens the summary.
    formulas: Vec<Formula>,
    brief: Vec<Formula>,
    fields: Vec<(&'static str, Entry)>,
}

impl Discussion {
    fn section(&mut self, name: &'static str) -> &mut Recorder {
        self.sections.push((name, Recorder::new()));
        &mut self.sections.last_mut().expect("one was just added").1
    }
}

fn past_limit(limit: PastLimit) -> Diagnostic {
    Diagnostic::new(format!("a polynomial in the parameter is past our limits: {}", limit.0))
        .help("use simpler entries, or give the letter a number under `values`")
}

pub(crate) fn discuss(
    facts: &Facts,
    asked: Asked,
    solve: &SolveOrdinary,
) -> Result<(Discussion, Statement), Diagnostic> {
    let (a, mut discussion) = (&facts.matrix, Discussion::default());
    let coefficients: Vec<Scalar> = facts.polynomial.highest_first().cloned().collect();
    discussion.fields.push(("charpoly", Entry::vector(&coefficients)));
    discussion.formulas.push(Formula::defining(eigenvalues::DETERMINANT).polynomial(&facts.determinant()));
    match a.parameters().filter(|all| all.len() == 1) {
        Some(parameter) => {
            let mut family = Family::new(a, parameter).map_err(past_limit)?;
            facts
                .cancelled
                .iter()
                .for_each(|cancelled| family.denominator.clone_from(&cancelled.denominator));
            with_one(facts, asked, &family, solve, &mut discussion)?
        }
        None if asked.needs_eigenvalues() => {
            let roots = roots::show(facts, &roots::of_several(facts), &mut discussion);
            discussion.fields.push(("eigenvalues", roots::entry(&roots, None)));
        }
        None => {}
    }
    let formulas = std::mem::take(&mut discussion.formulas);
    discussion.summary.insert(0, Step::Answer(formulas));
    let (brief, entry) =
        (std::mem::take(&mut discussion.brief), Entry::fields(std::mem::take(&mut discussion.fields)));
    Ok((discussion, Statement { formulas: Vec::new(), remark: None, brief: (None, brief), entry }))
}

fn with_one(
    facts: &Facts,
    asked: Asked,
    family: &Family,
    solve: &SolveOrdinary,
    discussion: &mut Discussion,
) -> Result<(), Diagnostic> {
    let factors: Vec<_> =
        family.factors.iter().map(|factor| (factor.polynomial().clone(), factor.multiplicity)).collect();
    let roots = if asked.needs_eigenvalues() {
        roots::show(facts, &factors, discussion)
    } else {
        roots::of(&factors)
    };
    let wants_vectors = asked.has("eigenvectors") || asked.has("diagonalization");
    let vectors =
        wants_vectors.then(|| vectors::show(facts, family, &roots, asked.has("eigenvectors"), discussion));
    if roots.iter().all(|root| root.value.is_some()) {
        discussion
            .fields
            .push(("eigenvalues", roots::entry(&roots, vectors.as_ref().map(|found| &found.bases[..]))));
    }
    let events = cases::events(facts, family, &roots, vectors.as_ref());
    forms::show(facts, asked, family, &roots, vectors.as_ref(), discussion);
    let line = cases::Line::new(family, &events).map_err(past_limit)?;
    discussion.fields.extend(line.fields(facts));
    if !asked.0.is_empty() {
        cases::show_events(facts, asked, family, &events, &line, discussion).map_err(past_limit)?;
        table::close(facts, asked, &line, discussion);
        cases::work_each(facts, asked, family, &line, solve, discussion)?;
    }
    Ok(())
}
