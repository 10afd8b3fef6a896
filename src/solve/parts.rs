//! Gives each part of a problem its question, its working and its answer.

use super::comparison::{self, Comparison};
use super::earlier::Earlier;
use super::editing::{self, Explained};
use super::solution::{Body, Run, Section, Solution, SolvedPart, SolvedSubject};
use super::worked::{self, Worked};
use super::{question, summary};
use crate::algebra::{NumberStyle, Precision};
use crate::diagnostic::Diagnostic;
use crate::language::{Voice, message};
use crate::problem::{Instance, Part, Problem, entries};
use crate::result::{Sentence, Shared, brief};

/// Without its subproblems. The author's own solution may stand in place of the working.
pub(super) fn solve(
    problem: &Problem,
    instance: Option<&Instance>,
    earlier: &mut Earlier,
    shows_working: bool,
) -> Result<Solution, Diagnostic> {
    let Some((subject, instance)) = problem.subject.as_ref().zip(instance) else {
        let question =
            Vec::from_iter(problem.texts.statement.as_ref().map(|_| question::Paragraph::Statement));
        return Ok(Solution {
            parts: vec![SolvedPart { question, ..SolvedPart::default() }],
            ..Solution::default()
        });
    };
    // Values that are drawn can change the kind of the entries.
    entries::check(&instance.matrix, &subject.methods, &subject.find, None)?;
    let methods = question::methods_unless_named(subject, &problem.voice, &mut earlier.methods);
    let mut explained =
        if shows_working { std::mem::take(&mut earlier.explained) } else { Explained::default() };
    let mut written = (subject.is_of_stem() && shows_working).then(|| earlier.written_like(problem, subject));
    let unshared = <[Shared; 2]>::default();
    let [on_page, in_record] = written.as_ref().map_or(&unshared, |written| &written.shared);
    let work = |style, shared| worked::work(subject, problem, instance, style, shared);
    let mut worked = work(problem.style, on_page)?;
    let comparison = comparison::of(&worked, &problem.voice);
    editing::edit(&mut worked, problem.detail, &mut explained);
    let in_digits = match problem.style.precision {
        Precision::Places(_) => Some(work(
            NumberStyle { precision: Precision::Digits(subject.digits), ..problem.style },
            in_record,
        )?),
        Precision::Digits(_) => None,
    };
    let mut parts = solved_parts(problem, &worked, methods, comparison);
    if let Some(written) = &mut written {
        let recalled = written.abridge(
            parts.iter_mut().map(|part| &mut part.sections),
            &worked,
            &problem.printed_label(),
        );
        parts[0].sections.splice(..0, recalled);
    }
    earlier.explained.extend(explained.into_iter().filter(|_| shows_working));
    parts.iter_mut().filter(|_| !shows_working).for_each(|part| part.sections.clear());
    Ok(Solution {
        parts,
        warnings: worked.doubts.iter().map(|doubt| problem.error(doubt.clone()).into_warning()).collect(),
        subject: Some(SolvedSubject { worked, in_digits: in_digits.map(Box::new) }),
        ..Solution::default()
    })
}

/// The first opens with the working that all share. A last one has what belongs to the methods alone.
fn solved_parts(
    problem: &Problem,
    worked: &Worked,
    mut methods: Option<Sentence>,
    comparison: Option<Comparison>,
) -> Vec<SolvedPart> {
    let voice = &*problem.voice;
    let mut methods_in_part = methods.take_if(|_| !worked.facts.posed.has_parts);
    let solved = |part: &Part| SolvedPart {
        letter: part.letter,
        title: part
            .asked
            .clone()
            .next()
            .filter(|_| worked.facts.posed.has_parts)
            .map(|place| worked.subject.find.asked[place].title(&worked.facts.matrix)),
        question: question::of_part(problem, worked, part, methods_in_part.take()),
        sections: derivations(worked, part, voice),
        answer: summary::of_part(worked, part),
        brief: brief::of_answers(&worked.facts, &worked.answers, |place| {
            !worked.facts.posed.has_parts || part.asked.contains(&place)
        }),
    };
    let mut parts: Vec<SolvedPart> = problem.parts.iter().map(solved).collect();
    parts[0].question.splice(..0, question::opening(problem, worked));
    parts[0].sections.splice(..0, shared_working(worked, voice));
    let runs = worked.workings.iter().filter_map(|working| working.findings.iterations.as_ref());
    parts.push(SolvedPart {
        letter: None,
        title: None,
        question: question::closing(problem, worked, methods),
        sections: Vec::from_iter(comparison.map(|comparison| Section {
            name: "comparison",
            title: voice.worded(&message!("comparison")).to_string(),
            body: Body::Comparison(comparison),
        })),
        answer: summary::of_iterations(worked),
        brief: runs.flat_map(|run| run.answer[..run.brief].iter().cloned()).collect(),
    });
    for (exact, decimal) in worked.facts.finer_eigenvalues() {
        for part in &mut parts {
            part.answer.iter_mut().for_each(|step| step.replace(exact, &decimal));
            part.brief.iter_mut().for_each(|formula| formula.replace(exact, &decimal));
        }
    }
    parts
}

fn shared_working(worked: &Worked, voice: &Voice) -> Vec<Section> {
    let methods = worked.subject.methods.iter().zip(&worked.workings).map(|(request, working)| Section {
        name: request.entry.description.name,
        title: match request.is_first_course() && worked.workings.len() == 1 {
            true => voice.worded(&message!("characteristic-polynomial")).to_string(),
            false => question::method_title(request, voice),
        },
        body: Body::Steps(vec![Run::of(&working.steps)]),
    });
    Section::headed("setup", &worked.setup, voice).into_iter().chain(methods).collect()
}

/// Those that this part is the first to need.
fn derivations(worked: &Worked, part: &Part, voice: &Voice) -> Vec<Section> {
    let own = worked
        .derived
        .iter()
        .filter(|derived| !worked.facts.posed.has_parts || part.asked.contains(&derived.serves));
    own.filter_map(|derived| Section::headed(derived.name, &derived.steps, voice)).collect()
}
