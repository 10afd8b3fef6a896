//! Works each wanted result in turn.

use super::plan::Wanted;
use super::run;
use super::worked::{Derivation, Worked, Working};
use crate::diagnostic::Diagnostic;
use crate::method::Task;
use crate::record::Recorder;
use crate::result::{Answer, Known, Shared, SolveAside, Value};
use crate::working::Facts;
use std::sync::Arc;

/// The answers, and the working for those that no method had. `letters` has one for each of the plan, or none at all.
pub(super) fn derive(
    plan: &[Wanted],
    letters: &[Option<char>],
    facts: &Facts,
    workings: &[Working],
    shared: &Shared,
    solve_aside: &SolveAside,
) -> Result<(Vec<Answer>, Vec<Derivation>), Diagnostic> {
    let failure = |why: String| run::failure("the derivation of the results", &why);
    let findings: Vec<_> = workings.iter().map(|working| &working.findings).collect();
    let (mut answers, mut derived) = (Vec::<Answer>::new(), Vec::new());
    let tasks: &Vec<_> = &plan
        .iter()
        .map(|wanted| (wanted.name(), Task { facts, options: &wanted.request.options }))
        .collect();
    for (position, wanted) in plan.iter().enumerate() {
        let (task, mut work) = (&tasks[position].1, Recorder::new());
        work.page
            .letters
            .extend(letters.get(position).copied().flatten().map(|letter| (wanted.name(), letter)));
        let known = Known { facts, findings: &findings, answers: &answers, tasks, shared, solve_aside };
        let found = wanted
            .request
            .entry
            .plugin
            .work(task, &known, &mut work)
            .map_err(|error| failure(error.to_string()))?;
        // The same result with other options needs another key.
        let earlier = plan[..position].iter().filter(|earlier| earlier.name() == wanted.name()).count();
        let numbered = |key| if earlier == 0 { key } else { format!("{key}-{}", earlier + 1).into() };
        let steps = work.finish().map_err(failure)?;
        let stated = found.iter().filter(|answer| answer.concludes).map(|answer| &answer.value);
        let conclusion = stated
            .flat_map(|value| {
                if let Value::Stated(stated) = value { stated.conclusion().collect() } else { Vec::new() }
            })
            .collect();
        answers.extend(found.into_iter().map(|answer| Answer {
            key: answer.key.filter(|_| wanted.is_recorded).map(numbered),
            asked: wanted.asked,
            ..answer
        }));
        if !steps.is_empty() {
            derived.push(Derivation {
                name: wanted.name(),
                steps: Arc::new(steps),
                conclusion,
                serves: wanted.serves,
            });
        }
    }
    answers.sort_by_key(|answer| answer.value.rank());
    Ok((answers, derived))
}

/// Ends each working in its answer, unless that is the problem's only one, which follows anyway.
pub(super) fn conclude(Worked { subject, facts, workings, derived, answers, .. }: &mut Worked) {
    let is_one_iteration = workings.len() == 1 && derived.is_empty() && answers.is_empty();
    for Working { steps, findings } in
        workings.iter_mut().filter(|working| !is_one_iteration || working.steps.len() <= 1)
    {
        Arc::make_mut(steps).extend(findings.iterations.iter().flat_map(|run| run.conclusion()));
    }
    let is_one_result = answers.iter().filter(|answer| answer.key.is_some()).count() == 1
        && !(facts.posed.has_parts || facts.posed.asks_for_polynomial || subject.iterates());
    let count = derived.len();
    for (number, Derivation { steps, conclusion, .. }) in (1..).zip(derived.iter_mut()) {
        // A heading must not be left alone.
        if !(is_one_result && number == count && steps.len() > 1) {
            Arc::make_mut(steps).append(conclusion);
        }
    }
    for (exact, decimal) in facts.finer_eigenvalues() {
        for derivation in derived.iter_mut() {
            Arc::make_mut(&mut derivation.steps).iter_mut().for_each(|step| step.replace(exact, &decimal));
        }
    }
}
