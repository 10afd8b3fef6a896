//! Works each wanted result in turn.

use super::plan::Wanted;
use super::run;
use super::worked::{Derivation, Worked, Working};
use crate::diagnostic::Diagnostic;
use crate::method::Task;
use crate::record::Recorder;
use crate::result::{Answer, Known, Shared, SolveAside};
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
        answers.extend(found.into_iter().map(|answer| Answer {
            key: answer.key.filter(|_| wanted.is_recorded).map(numbered),
            asked: wanted.asked,
            ..answer
        }));
        // A heading must not be left alone.
        if steps.len() > 1 {
            derived.push(Derivation { name: wanted.name(), steps: Arc::new(steps), serves: wanted.serves });
        }
    }
    answers.sort_by_key(|answer| answer.value.rank());
    Ok((answers, derived))
}

/// Each eigenvalue that would look like another gets more digits.
pub(super) fn tell_eigenvalues_apart(Worked { facts, derived, .. }: &mut Worked) {
    for (exact, decimal) in facts.finer_eigenvalues() {
        for derivation in derived.iter_mut() {
            Arc::make_mut(&mut derivation.steps).iter_mut().for_each(|step| step.replace(exact, &decimal));
        }
    }
}
