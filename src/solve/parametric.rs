//! Solves a problem whose matrix has parameters: its methods find the polynomial alone, and the rest is discussed.

use super::worked::{Derivation, Worked};
use super::{aside, facts, plan, results, run, summary};
use crate::algebra::{NumberField, NumberStyle, Polynomial};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::problem::{Instance, Subject};
use crate::record::{Formula, Page, Recorder};
use crate::result::parametric::{self, Ordinary};
use crate::result::{Answer, Role, Shared, Value};
use crate::working::Facts;
use crate::working::Find;
use crate::working::roots::{eigenvalues, solving};
use std::sync::Arc;

pub(super) fn work(subject: &Arc<Subject>, instance: &Instance, facts: Facts) -> Result<Worked, Diagnostic> {
    let style = facts.presentation.style;
    let workings = run::methods(subject.methods.iter(), &facts, &mut Page::default())?;
    let asked = subject.find.in_usual_order();
    if let Some([twice, _]) = asked.windows(2).find(|pair| Arc::ptr_eq(&pair[0].entry, &pair[1].entry)) {
        let refusal = Diagnostic::new(format!(
            "with a parameter, `{}` can be asked only once",
            twice.entry.description.name
        ));
        return Err(refusal.help("give each its own part"));
    }
    let goals: Vec<_> =
        asked.into_iter().map(|request| (&*request.entry.plugin, &request.options[..])).collect();
    let (discussion, stated) = parametric::discuss(
        &facts,
        &goals,
        workings.iter().map(|working| working.findings.pieces).max().unwrap_or(1),
        &|matrix, pieces| {
            ordinary(
                subject,
                &Instance { matrix: matrix.clone(), cancelled: None, ..instance.clone() },
                pieces,
                style,
            )
        },
    )?;
    let derivation = |(name, work): (_, Recorder)| {
        let steps = work.finish().map_err(|why| run::failure("the discussion by cases", &why))?;
        Ok(Derivation { name, steps: steps.into(), serves: 0 })
    };
    let derived: Vec<Derivation> =
        discussion.sections.into_iter().map(derivation).collect::<Result<_, Diagnostic>>()?;
    Ok(Worked {
        workings,
        derived: derived.into_iter().filter(|derived| !derived.steps.is_empty()).collect(),
        answers: vec![Answer { asked: Some(0), ..Value::Stated(stated).under("parametric") }],
        discussion: Some(discussion.summary),
        ..Worked::of_facts(subject, facts)
    })
}

/// Its polynomial needs no method, for the value is put into the one that they found.
fn ordinary(
    subject: &Subject,
    instance: &Instance,
    pieces: &[Polynomial],
    style: NumberStyle,
) -> Result<Ordinary, Diagnostic> {
    let matrix = &instance.matrix;
    let (plan, mut work) = (plan::of(subject, matrix), Recorder::new());
    let mut facts = facts::of_subject(subject, instance, style, &plan)?;
    facts.posed.is_special_case = true;
    work.say_message(message!("put-into-polynomial"));
    work.check_silently(message!("check-factors"), Polynomial::product(pieces) == facts.polynomial);
    let line = Formula::defining(eigenvalues::DETERMINANT);
    work.show([match pieces {
        [_] => line.polynomial(&facts.determinant()),
        _ => line.sign(0, facts.is_negated()).product(Polynomial::counted(pieces)),
    }]);
    if facts.wants(Find::Eigenvalues) {
        if matrix.is_triangular() {
            work.say_message(message!("eigenvalues-on-diagonal"));
        } else {
            solving::factorization(&facts, &mut work, pieces);
        }
        solving::list(&facts, &mut work);
    }
    let field = NumberField::of(matrix.entries());
    let solve_aside = |work: &mut Recorder, other: &_| aside::solve(subject, &field, style, work, other);
    let (answers, sections) = results::derive(&plan, &[], &facts, &[], &Shared::default(), &solve_aside)?;
    let steps = work
        .finish()
        .map_err(Diagnostic::new)?
        .into_iter()
        .chain(sections.into_iter().flat_map(|section| Arc::unwrap_or_clone(section.steps)))
        .collect();
    Ok(Ordinary {
        summary: summary::of_answers(
            &facts,
            &[],
            answers.iter().filter(|answer| answer.asked.is_some()).collect(),
            [false, subject.find.roles().any(|role| role == Role::Spectral)],
        ),
        entries: answers
            .into_iter()
            .filter_map(|answer| match (answer.key, answer.value) {
                (Some(key), Value::Stated(stated)) => Some((key, stated.entry)),
                _ => None,
            })
            .collect(),
        facts,
        steps,
    })
}
