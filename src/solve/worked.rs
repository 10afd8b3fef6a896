//! Runs a subject's methods, and derives what they leave.

use super::plan::Wanted;
use super::{aside, facts, parametric, plan, results, run};
use crate::algebra::{NumberField, NumberStyle};
use crate::diagnostic::Diagnostic;
use crate::method::Task;
use crate::problem::{Instance, Problem, Subject};
use crate::record::{Page, Recorder, Step};
use crate::result::{Answer, Shared};
use crate::working::{Facts, Find, Findings};
use std::sync::Arc;

pub(super) type Steps = Arc<Vec<Step>>;

#[derive(Debug)]
pub(super) struct Worked {
    pub(super) subject: Arc<Subject>,
    pub(super) facts: Facts,
    /// From what the question shows to the matrix. It starts with a heading, or is empty.
    pub(super) setup: Steps,
    /// One for each method, if they are run.
    pub(super) workings: Vec<Working>,
    /// For the results that no method has its own route to.
    pub(super) derived: Vec<Derivation>,
    pub(super) answers: Vec<Answer>,
    /// With parameters, the discussion by cases has one answer for all that is asked.
    pub(super) discussion: Option<Vec<Step>>,
    pub(super) doubts: Vec<Diagnostic>,
}

#[derive(Debug)]
pub(super) struct Working {
    pub(super) steps: Steps,
    pub(super) findings: Findings,
}

/// The working of one result. It starts with a heading.
#[derive(Debug)]
pub(super) struct Derivation {
    pub(super) name: &'static str,
    pub(super) steps: Steps,
    /// The place of the first result that is asked for and needs it.
    pub(super) serves: usize,
}

impl Worked {
    pub(super) fn of_facts(subject: &Arc<Subject>, facts: Facts) -> Worked {
        Worked {
            subject: Arc::clone(subject),
            facts,
            setup: Arc::default(),
            workings: Vec::new(),
            derived: Vec::new(),
            answers: Vec::new(),
            discussion: None,
            doubts: Vec::new(),
        }
    }
}

pub(super) fn work(
    subject: &Arc<Subject>,
    Problem { parts, voice, .. }: &Problem,
    instance: &Instance,
    style: NumberStyle,
    shared: &Shared,
) -> Result<Worked, Diagnostic> {
    if subject.asks_nothing() {
        return Ok(Worked::of_facts(subject, facts::of_subject(subject, instance, style, &[])?));
    }
    // What needs no method needs no discussion by cases either.
    let is_by_cases = instance.matrix.parameters().is_some() && !subject.methods.is_empty();
    let plan = plan::of(subject, &instance.matrix);
    let facts = facts::of_subject(subject, instance, style, if is_by_cases { &[] } else { &plan })?;
    if let Some(alone) = subject
        .find
        .asked
        .iter()
        .find(|request| request.entry.plugin.stands_alone())
        .filter(|_| subject.find.asked.len() > 1 || !subject.methods.is_empty())
    {
        let refusal = Diagnostic::new(format!(
            "`{}` cannot be asked together with another result or method",
            alone.entry.description.name
        ));
        return Err(refusal.help("ask the rest in a part with a matrix of its own"));
    }
    let mut doubts = Vec::new();
    for Wanted { request, .. } in &plan {
        let task = Task { facts: &facts, options: &request.options };
        request.entry.plugin.admit(&task)?;
        doubts.extend(request.entry.plugin.doubt(&task));
    }
    let mut setup = Recorder::new();
    facts.posed.source.set_up(&facts, &mut setup);
    let setup = Arc::new(setup.finish().map_err(Diagnostic::new)?);

    if is_by_cases {
        return Ok(Worked { setup, doubts, ..parametric::work(subject, instance, facts)? });
    }
    let letter = |wanted: &Wanted| {
        parts
            .iter()
            .find(|part| wanted.asked.is_some_and(|place| part.asked.contains(&place)))?
            .letter
            .and_then(|letter| voice.part_letter(letter).chars().next())
    };
    let letters: Vec<Option<char>> = plan.iter().map(letter).collect();
    let mut page = Page::default();
    page.letters
        .extend(plan.iter().zip(&letters).filter_map(|(wanted, letter)| Some((wanted.name(), (*letter)?))));
    let methods = subject.methods.iter().filter(|_| runs_methods(subject, &facts));
    let workings = run::methods(methods, &facts, &mut page)?;
    let field = NumberField::of(instance.matrix.entries());
    let solve_aside = |work: &mut Recorder, other: &_| aside::solve(subject, &field, style, work, other);
    // A method's own chains need not be those that an earlier part has shown.
    let unshared = Shared::default();
    let shared =
        if workings.iter().all(|working| working.findings.chains.is_empty()) { shared } else { &unshared };
    let (answers, derived) = results::derive(&plan, &letters, &facts, &workings, shared, &solve_aside)?;
    let mut worked = Worked { setup, workings, derived, answers, doubts, ..Worked::of_facts(subject, facts) };
    results::tell_eigenvalues_apart(&mut worked);
    Ok(worked)
}

/// On the matrix itself. They may be there only for another, such as AᵀA.
fn runs_methods(subject: &Subject, facts: &Facts) -> bool {
    let needs_polynomial = facts.posed.asks_for_polynomial
        || facts.wants(Find::Eigenvalues)
        || subject.find.asked.iter().any(|request| request.entry.plugin.needs_polynomial());
    subject.source.eigenspaces().is_none() && (needs_polynomial || subject.iterates())
}
