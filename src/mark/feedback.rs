//! A student's page: each answer as it was typed and read, the verdict, and the mistake.

use super::script::{Answer, Script, figure};
use crate::diagnostic::Diagnostic;
use crate::judging::{Judgement, Review};
use crate::language::{Message, Voice, message};
use crate::problem::{Problem, ProblemSet, Variant};
use crate::render::{plain_title, signature};
use serde_json::{Value, json};
use std::sync::LazyLock;
use tera::{Context, Tera};

/// Tera escapes every value of a template with this ending, so a student's text stays text.
const NAME: &str = "feedback.html";
const LONGEST_QUOTED: usize = 500;

static ENGINE: LazyLock<Result<Tera, String>> = LazyLock::new(|| {
    let mut tera = Tera::new();
    tera.add_raw_templates([(NAME, include_str!("../../templates/marking/feedback.html"))])
        .map_err(|error| error.to_string())?;
    Ok(tera)
});

fn said(voice: &Voice, message: &Message) -> String {
    plain_title(&voice.worded(message))
}

fn score<'a>(voice: &Voice, answers: impl Iterator<Item = &'a Answer> + Clone) -> String {
    let earned = answers
        .clone()
        .filter_map(Answer::earned)
        .reduce(|sum, own| sum + own)
        .map_or("?".to_owned(), figure);
    voice.decimal(&format!("{earned} / {}", figure(answers.map(|answer| answer.points).sum())))
}

fn answer(voice: &Voice, answer: &Answer) -> Value {
    let quoted = |typed: &str| {
        typed
            .chars()
            .take(LONGEST_QUOTED)
            .chain(typed.chars().nth(LONGEST_QUOTED).map(|_| '…'))
            .collect::<String>()
    };
    let (class, verdict, notes) = match &answer.response.outcome {
        Ok(Some(judgement @ Judgement { mistakes, remarks, share, .. })) => {
            let notes = mistakes.iter().map(|mistake| mistake.words().0).chain(remarks.iter().cloned());
            (
                if judgement.is_right() {
                    "right"
                } else if *share > 0.0 {
                    "partly"
                } else {
                    "wrong"
                },
                judgement.verdict(),
                notes.collect(),
            )
        }
        Ok(None) => ("wrong", message!("marked-blank"), Vec::new()),
        Err(Review::ForTeacher) => ("pending", message!("marked-by-teacher"), Vec::new()),
        Err(why) => (
            "pending",
            message!("marked-pending", reason = answer.reason_for_review().unwrap_or(why.reason())),
            Vec::new(),
        ),
    };
    json!({
        "cells": Value::from_iter(answer.cells.iter().map(|(heading, typed)| json!({"heading": heading, "typed": quoted(typed.as_deref().unwrap_or_default())}))),
        "as_read": answer.response.as_read,
        "class": class,
        "verdict": said(voice, &verdict),
        "score": score(voice, [answer].into_iter()),
        "notes": Value::from_iter(notes.iter().map(|note| said(voice, note))),
    })
}

pub(super) fn page(
    set: &ProblemSet,
    student: &Variant,
    Script(problems): &Script,
) -> Result<Vec<u8>, Diagnostic> {
    let voice = &*set.voice;
    let problem = |(problem, answers): (&Problem, &Vec<Answer>)| {
        json!({
            "heading": said(&problem.voice, &message!("problem", label = crate::language::verbatim(&problem.label))),
            "score": score(voice, answers.iter()),
            "answers": Value::from_iter(answers.iter().map(|own| answer(&problem.voice, own))),
        })
    };
    let is_pending = problems.iter().flatten().any(|answer| answer.earned().is_none());
    let variables = json!({
        "language": voice.language.tag().to_string(),
        "title": plain_title(&set.title),
        "student": student.name,
        "total": said(voice, &if is_pending { message!("marked-so-far") } else { message!("total") }),
        "score": score(voice, problems.iter().flatten()),
        "read_as": said(voice, &message!("marked-read-as")),
        "problems": Value::from_iter(set.problems.iter().zip(problems).map(problem)),
    });
    let mut page = Vec::new();
    let failed = |why: String| Diagnostic::new(format!("a student's page cannot be made: {why}"));
    let context = Context::from_serialize(&variables).map_err(|error| failed(error.to_string()))?;
    ENGINE
        .as_ref()
        .map_err(|why| failed(why.clone()))?
        .render_to(NAME, &context, &mut page)
        .map_err(|error| failed(error.to_string()))?;
    page.extend(signature::comment(NAME, Some(student)).bytes());
    Ok(page)
}
