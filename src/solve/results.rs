//! Works each wanted result in turn.

use super::plan::Wanted;
use super::{Section, Working, run};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, Words, message};
use crate::method::Task;
use crate::record::{Recorder, Step};
use crate::result::{Answer, Known, Shared, SolveAside};
use crate::working::Facts;

/// The answers, by kind, and the working for those that no method had.
pub(super) fn derive(
    plan: &[Wanted],
    facts: &Facts,
    workings: &[Working],
    solve_aside: &SolveAside,
) -> Result<(Vec<Answer>, Vec<Section>), Diagnostic> {
    let failure = |why: String| run::failure("the derivation of the results", &why);
    let findings: Vec<_> = workings.iter().map(|working| &working.findings).collect();
    let (mut answers, mut sections, shared) = (Vec::<Answer>::new(), Vec::new(), Shared::default());
    let tasks: &Vec<_> = &plan
        .iter()
        .map(|wanted| (wanted.name(), Task { facts, options: &wanted.request.options }))
        .collect();
    for (position, wanted) in plan.iter().enumerate() {
        let (task, mut work) = (&tasks[position].1, Recorder::new());
        let known =
            Known { facts, findings: &findings, answers: &answers, tasks, shared: &shared, solve_aside };
        let found = wanted
            .request
            .entry
            .plugin
            .work(task, &known, &mut work)
            .map_err(|error| failure(error.to_string()))?;
        // The same result with other options needs another key.
        let earlier = plan[..position].iter().filter(|earlier| earlier.name() == wanted.name()).count();
        let numbered = |key| if earlier == 0 { key } else { format!("{key}-{}", earlier + 1).into() };
        answers.extend(found.into_iter().map(|answer| Answer {
            key: answer.key.filter(|_| wanted.is_recorded).map(numbered),
            asked: wanted.asked,
            ..answer
        }));
        let mut steps = work.finish().map_err(failure)?;
        letter_headings(facts, std::slice::from_ref(wanted), &mut steps);
        sections.extend((!steps.is_empty()).then(|| Section { name: wanted.name(), steps }));
    }
    answers.sort_by_key(|answer| answer.value.rank());
    Ok((answers, sections))
}

/// Such as "(b) Eigenvectors".
pub(super) fn lettered(place: usize, title: impl Into<Words>) -> Message {
    message!("lettered", letter = char::from(b'a' + place as u8).to_string(), title = title.into())
}

/// Gives each result's heading the letter of its part.
pub(super) fn letter_headings(facts: &Facts, plan: &[Wanted], steps: &mut [Step]) {
    for step in steps.iter_mut().filter(|_| facts.has_letters) {
        if let Step::Heading(Words::Message(title)) = step
            && let Some(place) =
                plan.iter().find(|wanted| wanted.name() == title.id).and_then(|wanted| wanted.asked)
        {
            *title = lettered(place, title.clone());
        }
    }
}
