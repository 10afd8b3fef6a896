//! The tables that marking writes, and the questions for a form.

use super::headings::Headings;
use super::matching::Student;
use super::script::{Summary, figure};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, message};
use crate::problem::ProblemSet;
use crate::render::spreadsheet::{self, as_text, without_formula};
use crate::render::{plain_title, signature};

const STUDENT: &str = "Student";

fn said(set: &ProblemSet, message: Message) -> String {
    plain_title(&set.voice.worded(&message))
}

pub(super) fn responses(set: &ProblemSet, headings: &Headings) -> Result<Vec<u8>, Diagnostic> {
    let header = [STUDENT.to_owned()]
        .into_iter()
        .chain(headings.0.iter().map(|heading| without_formula(&heading.text)));
    let rows = set
        .variants
        .iter()
        .map(|variant| [vec![as_text(&variant.name)], vec![String::new(); headings.0.len()]].concat());
    spreadsheet::table([header.collect()].into_iter().chain(rows))
}

pub(super) fn form(set: &ProblemSet, headings: &Headings) -> String {
    let has_numbered_variants = !set.variants.is_empty() && !set.has_named_students();
    let question = |title: &str, help: String| format!("## {title}\n\n{help}\n\n");
    let mut form = format!(
        "# {}\n\n{}\n\n",
        plain_title(&set.title),
        said(set, message!("form-how-to-type", word = message!("quiz-none")))
    );
    form += &question(STUDENT, said(set, message!("form-name")));
    form.extend(has_numbered_variants.then(|| {
        question(
            &said(set, message!("marking-variant")),
            format!("{} `v01`", said(set, message!("form-example"))),
        )
    }));
    for heading in &headings.0 {
        let help = match heading.example {
            "" => said(set, message!("form-any-text")),
            example => format!("{} `{example}`", said(set, message!("form-example"))),
        };
        form += &question(&heading.text, help);
    }
    form + &signature::comment("form.md", None)
}

pub(super) fn marks(
    set: &ProblemSet,
    class: &[Student],
    summaries: &[Option<Summary>],
) -> Result<Vec<u8>, Diagnostic> {
    let mut identities: Vec<&str> = Vec::new();
    for (heading, _) in class.iter().flat_map(|student| &student.variant.identities) {
        identities.extend(Some(&**heading).filter(|heading| !identities.contains(heading)));
    }
    let problems = set.problems.iter().map(|problem| &*problem.id);
    let header =
        [STUDENT].into_iter().chain(identities.iter().copied()).chain(problems).chain(["Total", "To review"]);
    let row = |(student, summary): (&Student, &Option<Summary>)| {
        let identity = |heading: &&str| {
            student
                .variant
                .identities
                .iter()
                .find(|(own, _)| own == heading)
                .map_or(String::new(), |(_, id)| without_formula(id))
        };
        let marks = summary.as_ref().map_or(vec![None; set.problems.len()], |summary| {
            summary.marks.iter().map(|mark| mark.map(|[earned, _]| earned)).collect()
        });
        let total = marks.iter().flatten().copied().reduce(|sum, own| sum + own);
        let about_rows = match student.submissions {
            0 => Some(message!("review-missing")),
            1 => None,
            count => Some(message!("review-several", count)),
        };
        let to_review = about_rows
            .map(|message| said(set, message))
            .into_iter()
            .chain(summary.iter().flat_map(|own| own.to_review.clone()));
        let figures = marks.into_iter().chain([total]).map(|mark| mark.map_or(String::new(), figure));
        [as_text(&student.variant.name)]
            .into_iter()
            .chain(identities.iter().map(identity))
            .chain(figures)
            .chain([without_formula(&Vec::from_iter(to_review).join(", "))])
            .collect()
    };
    spreadsheet::table(
        [header.map(without_formula).collect()].into_iter().chain(class.iter().zip(summaries).map(row)),
    )
}
