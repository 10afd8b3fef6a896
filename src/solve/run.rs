//! Runs each method, and turns whatever goes wrong in it into an error that names it.

use super::panics;
use super::worked::Working;
use crate::algebra::tally;
use crate::diagnostic::Diagnostic;
use crate::language::{Voice, message};
use crate::markup::{self, Fault};
use crate::method::Task;
use crate::problem::Request;
use crate::record::{Page, Recorder, Step, Term};
use crate::working::Presentation;
use crate::working::{Facts, MethodError};

/// One after another on the page.
pub(super) fn methods<'a>(
    requests: impl Iterator<Item = &'a Request>,
    facts: &Facts,
    page: &mut Page,
) -> Result<Vec<Working>, Diagnostic> {
    requests.enumerate().map(|(position, request)| named(request, facts, position == 0, page)).collect()
}

pub(super) fn alone(request: &Request, facts: &Facts) -> Result<Working, Diagnostic> {
    named(request, facts, true, &mut Page::default())
}

fn named(request: &Request, facts: &Facts, is_first: bool, page: &mut Page) -> Result<Working, Diagnostic> {
    let what = || format!("the method `{}`", request.entry.description.name);
    method(request, &Task { facts, options: &request.options }, is_first, page).map_err(|error| match &error
        .remedy
    {
        Some(remedy) => Diagnostic::new(format!("{} cannot take this problem: {error}", what())).help(remedy),
        None => failure(&what(), &error.to_string()),
    })
}

fn method(request: &Request, task: &Task, is_first: bool, page: &mut Page) -> Result<Working, MethodError> {
    let mut work = Recorder::on(std::mem::take(page));
    if is_first && !request.is_iterative() && has_rounding(task.facts, request) {
        work.explain(message!("rounding"));
    }
    if task.facts.presentation.renames_matrix && !request.entry.built_in {
        work.say_message(message!("method-has-own-letter"));
    }
    tally::take();
    let outcome = panics::caught(|| request.entry.plugin.solve(task, &mut work));
    let findings = outcome.map_err(|message| MethodError::new(format!("it panicked: {message}")))??;
    if findings.iterations.is_some() != request.is_iterative() {
        return Err(MethodError::new(
            "an iterative method must end with `iterate`, and any other with `conclude`",
        ));
    }
    // A method could hand back findings that it kept from another problem.
    if findings.polynomial != task.facts.polynomial {
        return Err(MethodError::new("its findings belong to another matrix"));
    }
    *page = std::mem::take(&mut work.page);
    let mut steps = work.finish().map_err(MethodError::new)?;
    // An outside method writes λ in its own symbols, so its polynomials must match those.
    for (at, step) in steps.iter_mut().enumerate().filter(|_| !request.entry.built_in) {
        if let Step::Formulas(formulas) = step
            && !findings.lent_steps.iter().any(|lent| lent.contains(&at))
        {
            for term in formulas.iter_mut().flat_map(|formula| &mut formula.0) {
                if let Term::Polynomial(_, variable) = term {
                    *variable = r"\lambda";
                }
            }
        }
    }
    if let Some(fault) =
        steps.iter().filter(|_| !request.entry.built_in).flat_map(faults).find(|fault| !fault.is_doubt)
    {
        return Err(MethodError::new(fault.message));
    }
    Ok(Working { steps: steps.into(), findings })
}

/// Row reduction with rational eigenvalues stays in short numbers.
fn has_rounding(facts: &Facts, request: &Request) -> bool {
    let Facts { presentation: Presentation { style, .. }, spectrum, .. } = facts;
    style.decimals
        && (!request.is_first_course()
            || spectrum.eigenvalues.iter().any(|at| style.rounded(&at.value).is_some()))
}

/// In the steps that the public API can record.
fn faults(step: &Step) -> Vec<Fault> {
    let voice = Voice::default();
    match step {
        Step::Heading(title) => markup::prose::title(&voice.words(title)).1,
        Step::Prose(text) | Step::Check(text) => markup::prose::read(&voice.words(text)).1,
        Step::Formulas(formulas) => {
            let terms = formulas.iter().flat_map(|formula| &formula.0);
            terms
                .filter_map(|term| {
                    if let Term::Symbol(latex) = term {
                        markup::math::parse(&voice.symbol(latex), &mut Vec::new()).err()
                    } else {
                        None
                    }
                })
                .collect()
        }
        _ => Vec::new(),
    }
}

pub(super) fn failure(what: &str, why: &str) -> Diagnostic {
    Diagnostic::new(format!("{what} failed: {why}")).help(
        "nothing unverified is printed; choose another method, and report this matrix to the method's author",
    )
}
