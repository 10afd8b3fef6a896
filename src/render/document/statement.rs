//! A problem's question, as Markdown.

use crate::language::verbatim;
use crate::problem::Problem;
use crate::record::{Formula, Step};
use crate::render::format::latex::{self, Dialect};
use crate::render::layout::{Arena, Line, Setting};
use crate::solve::{Paragraph, Sentence, Solution};

/// What the subject shows follows it.
pub(in crate::render) fn of(problem: &Problem, solution: &Solution) -> String {
    let (mut out, mut is_in_list) = (String::new(), false);
    for part in &solution.parts {
        for paragraph in &part.question {
            if !out.is_empty() {
                out += if is_in_list && part.letter.is_some() { "\n" } else { "\n\n" };
            }
            out.extend(part.letter.map(|letter| format!("({letter}) ")));
            out += &written(problem, paragraph);
            is_in_list = part.letter.is_some();
        }
    }
    out
}

/// What stands below the statement. The key has no statement, and so always needs it.
pub(in crate::render) fn given(solution: &Solution, follows_statement: bool) -> Vec<Step> {
    let subject = solution.subject.iter().filter(|subject| !(follows_statement && subject.is_in_statement()));
    subject.map(|subject| Step::Formulas(subject.shown().into())).collect()
}

fn written(problem: &Problem, paragraph: &Paragraph) -> String {
    match paragraph {
        Paragraph::Authored(markdown) => markdown.clone(),
        Paragraph::Sentences(sentences) => {
            sentences.iter().map(|sentence| worded(problem, sentence)).collect::<Vec<_>>().join(" ")
        }
    }
}

fn worded(problem: &Problem, Sentence { message, formulas }: &Sentence) -> String {
    let voice = &problem.voice;
    let inline = |formula: &Formula| {
        let exact = formula.clone().unrounded();
        let latex =
            latex::parts(Line::new(&exact, Setting::of(problem, &Arena::new())).parts(), Dialect::Markdown);
        verbatim(&format!("${latex}$"))
    };
    let filled = formulas.iter().fold(message.clone(), |message, (name, formulas)| {
        message.with(name, verbatim(&voice.list(formulas.iter().map(inline).collect())))
    });
    voice.worded(&filled).to_string()
}
