//! Runs a problem's methods, derives what they leave, and verifies all of it.

mod aside;
mod facts;
mod fingerprint;
mod given;
mod matrices;
mod panics;
mod parametric;
mod plan;
mod results;
mod run;
mod summary;
mod working_size;

pub(crate) use matrices::{Draw, Fingerprints, draw_matrices};
pub(crate) use panics::{guarded, is_guarded};

use crate::algebra::{Matrix, NumberField, NumberStyle, Precision};
use crate::diagnostic::{Diagnostic, Error, MOST_SHOWN};
use crate::method::Task;
use crate::problem::{self, Instance, Problem, ProblemSet};
use crate::record::{Picture, Recorder, Step};
use crate::result::{Answer, Role, Value};
use crate::threads;
use crate::working::source::{self, Told};
use crate::working::{Facts, Find, Findings};
use plan::Wanted;

/// One problem, worked and verified.
#[derive(Debug)]
pub(crate) struct Solution {
    pub(crate) facts: Facts,
    /// From what the question tells to the matrix. It starts with a heading, or is empty.
    pub(crate) setup: Vec<Step>,
    /// One for each requested method.
    pub(crate) workings: Vec<Working>,
    /// The working for results that no method has its own route to.
    pub(crate) derived: Vec<Section>,
    pub(crate) answers: Vec<Answer>,
    /// The final results alone.
    pub(crate) summary: Vec<Step>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// The same to significant digits, where the page rounds to places.
    in_digits: Option<Box<Solution>>,
}

/// The working of one result. It starts with a heading.
#[derive(Debug)]
pub(crate) struct Section {
    pub(crate) name: &'static str,
    pub(crate) steps: Vec<Step>,
}

impl Solution {
    pub(crate) fn derived_steps(&self) -> impl Iterator<Item = &Step> + Clone {
        self.derived.iter().flat_map(|section| &section.steps)
    }

    pub(crate) fn pictures(&self) -> impl Iterator<Item = &Picture> {
        let steps = self.workings.iter().flat_map(|working| &working.steps).chain(self.derived_steps());
        steps.filter_map(|step| if let Step::Picture(picture) = step { Some(&**picture) } else { None })
    }

    /// The answers that go into the record, with their keys.
    pub(crate) fn recorded(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.answers.iter().filter_map(|answer| Some((answer.key.as_deref()?, &answer.value)))
    }

    pub(crate) fn for_record(&self) -> &Solution {
        self.in_digits.as_deref().unwrap_or(self)
    }
}

#[derive(Debug)]
pub(crate) struct Working {
    pub(crate) steps: Vec<Step>,
    pub(crate) findings: Findings,
}

/// Solves one variant's problems in parallel. Each solution goes to `consume` at once, so that a caller who only
/// renders it never holds them all.
pub(crate) fn solve_each<T: Send>(
    set: &ProblemSet,
    instances: &[Instance],
    consume: impl Fn(usize, Solution) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let work = |position: usize, problem: &Problem| {
        guarded(|| solve(problem, &instances[position]).map(|solution| consume(position, solution)))
            .flatten()
            .map_err(|error| problem.error(error))
    };
    let outcomes = threads::map(&set.problems, work);
    let (mut done, mut errors) = (Vec::new(), Vec::new());
    for outcome in outcomes {
        outcome.map_or_else(|error| errors.push(error), |value| done.push(value));
    }
    Error::unless_empty(errors).map(|()| done)
}

fn solve(problem: &Problem, instance: &Instance) -> Result<Solution, Diagnostic> {
    // Values that are drawn can change the kind of the entries.
    problem::entries::check(&instance.matrix, &problem.methods, &problem.find, None)?;
    let mut solution = solve_in(problem, instance, problem.style)?;
    if let Precision::Places(_) = problem.style.precision {
        let style = NumberStyle { precision: Precision::Digits(problem.digits), ..problem.style };
        solution.in_digits = Some(Box::new(solve_in(problem, instance, style)?));
    }
    Ok(solution)
}

fn solve_in(problem: &Problem, instance: &Instance, style: NumberStyle) -> Result<Solution, Diagnostic> {
    if instance.matrix.parameters().is_some() {
        return parametric::solve(problem, instance, style);
    }
    let (plan, facts) = prepare(problem, &instance.matrix, style)?;
    let matrix = &instance.matrix;
    let facts = Facts { drawn_start: instance.start.clone(), ..facts };
    let mut warnings = Vec::new();
    for Wanted { request, .. } in &plan {
        let task = Task { facts: &facts, options: &request.options };
        request.entry.plugin.admit(&task)?;
        warnings.extend(request.entry.plugin.doubt(&task).map(|doubt| problem.error(doubt).into_warning()));
    }
    let is_classic = problem.find.roles().any(|role| role <= Role::Classic);
    let has_pairs = matches!(facts.told, Told::Eigenpairs(_));
    let runs_methods = !has_pairs
        && (problem.iterates()
            || problem.find.asks_for_polynomial()
            || is_classic
            || facts.wants(Find::Eigenvalues));
    let mut setup = Recorder::new();
    source::set_up(&facts, &mut setup);
    if has_pairs && problem.find.asks_for_polynomial() {
        source::polynomial_from_pairs(&facts, &mut setup);
    }
    let setup = setup.finish().map_err(Diagnostic::new)?;
    let mut workings = run::methods(problem.methods.iter(), &facts)
        .take(if runs_methods { usize::MAX } else { 0 })
        .collect::<Result<Vec<_>, _>>()?;
    workings.iter_mut().for_each(|working| results::letter_headings(&facts, &plan, &mut working.steps));
    let (answers, mut derived) = results::derive(&plan, &facts, &workings, &|work, other| {
        aside::solve(problem, &NumberField::of(matrix.entries()), style, work, other)
    })?;
    let mut summary = summary::steps(&problem.find, &facts, &workings, &answers);
    summary.extend(summary::of_iterations(problem, &workings, summary.is_empty()));
    for (exact, decimal) in facts.finer_eigenvalues() {
        let steps = derived.iter_mut().flat_map(|section| &mut section.steps).chain(&mut summary);
        steps.for_each(|step| step.replace(exact, &decimal));
    }
    // A single answer stands once, in the summary that follows its working.
    let only_stated = matches!(
        answers.iter().filter(|answer| answer.key.is_some()).collect::<Vec<_>>()[..],
        [Answer { value: Value::Stated(_), .. }]
    );
    let last = match (&mut workings[..], derived.last_mut()) {
        ([only], None) if answers.is_empty() && problem.iterates() => Some(&mut only.steps),
        (_, Some(last))
            if only_stated
                && !facts.has_parts
                && !problem.iterates()
                && !problem.find.asks_for_polynomial() =>
        {
            Some(&mut last.steps)
        }
        _ => None,
    };
    if let Some(steps) = last.filter(|steps| steps.len() > summary.len() + 1) {
        steps.truncate(steps.len() - summary.len());
    }
    Ok(Solution { facts, setup, workings, derived, answers, summary, warnings, in_digits: None })
}

fn prepare(
    problem: &Problem,
    matrix: &Matrix,
    style: NumberStyle,
) -> Result<(Vec<Wanted>, Facts), Diagnostic> {
    let plan = plan::of(problem, matrix);
    let facts = facts::of_problem(problem, matrix, style, plan.iter().map(Wanted::name).collect())?;
    Ok((plan, facts))
}

/// Of each problem, those of the first variant that has any.
pub(crate) fn first_warnings<T>(class: &[Vec<T>], of: impl Fn(&T) -> &[Diagnostic]) -> Vec<Diagnostic> {
    let first = |position: usize| class.iter().map(|sheet| of(&sheet[position])).find(|own| !own.is_empty());
    (0..class.first().map_or(0, Vec::len)).filter_map(first).flatten().take(MOST_SHOWN).cloned().collect()
}
