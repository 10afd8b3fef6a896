//! A cover, lines to fill in, a score table, and new pages.

use crate::harness::{Outcome, Project, contains, lacks, rendered};
use eigensheet::{Format, Sheet};

const EXAM: &str = r#"
title: Midterm
cover: No calculators.
fields: [Name, 'Signed?']
score-table: true
variants: ['Ann "</style>', Bob]
seed: s
problems:
- {id: 3b, statement: First., answer: a, points: 2.5}
- statement: Second.
  new-page: true
  parts: [{statement: Third., answer: a, points: 3, space: 3cm}, {statement: Fourth., answer: a, points: 4, new-page: true}]
"#;

#[test]
fn the_questions_alone_have_the_cover_the_lines_and_the_table() {
    let page = rendered(EXAM, Format::Markdown, Sheet::Questions);
    contains(
        &page,
        &["Name: \\_", "Signed? \\_", "| Problem | 3b | 2 | Total |", "| Points | 2.5 | 7 | 9.5 |"],
    );
    let first = page.split("Bob").next().unwrap().split("break-before: page").collect::<Vec<_>>();
    for (own, words) in first.iter().zip(["No calculators.", "First.", "Third.", "Fourth."]) {
        contains(own, &[words]);
    }
    for sheet in [Sheet::Answers, Sheet::Solutions] {
        lacks(&rendered(EXAM, Format::Tex, sheet), &["calculators", "Signed", "Total", "\\newpage\n\\s"]);
    }
    lacks(&rendered("fields: []\nmatrix: 1", Format::Html, Sheet::Questions), &["Name:"]);
}

#[test]
fn an_older_template_is_told_what_it_leaves_out() {
    let project = Project::of(EXAM).with_copy_of("tests/fixtures/release-1.1/templates", "own");
    let outcome = project.run("build --sheets questions --format html --templates own").succeeds();
    outcome.says(
        &["`cover`", "`fields`", "`score-table`", "`new-page`"]
            .map(|key| format!("`sheet.html` does not print {key}"))
            .each_ref()
            .map(String::as_str),
    );
    contains(&project.read("output/set/questions.html"), &["Third.", "Fourth."]);
    project.run("build --sheets questions --format html,md,tex").succeeds().has_no_warning();
}

/// The text of each page.
fn pages(project: &Project, pdf: &str) -> Vec<String> {
    let text = Outcome::of(project.program("pdftotext").args([pdf, "-"])).succeeds().stdout;
    text.split_terminator('\u{c}').map(str::to_owned).collect()
}

#[track_caller]
fn is_paged_as_asked(pages: &[String]) {
    assert_eq!(pages.len(), 8, "{pages:?}");
    for (student, own) in ["Ann", "Bob"].into_iter().zip(pages.chunks(4)) {
        for (page, words) in own.iter().zip(["No calculators.", "First.", "Third.", "Fourth."]) {
            contains(page, &[student, words]);
        }
    }
}

#[test]
#[ignore = "needs Chromium and pdflatex"]
fn on_paper_each_page_starts_where_it_should_and_has_the_name() {
    let project = Project::of(EXAM);
    project.run("build --sheets questions --format html,tex").succeeds();
    let print = [
        "--headless",
        "--no-sandbox",
        "--no-pdf-header-footer",
        "--print-to-pdf=printed.pdf",
        "output/set/questions.html",
    ];
    Outcome::of(project.program("chromium").args(print)).succeeds();
    is_paged_as_asked(&pages(&project, "printed.pdf"));
    Outcome::of(project.program("pdflatex").args(["-interaction=batchmode", "output/set/questions.tex"]))
        .succeeds();
    is_paged_as_asked(&pages(&project, "questions.pdf"));
}

#[cfg(feature = "pdf")]
#[test]
#[ignore = "needs pdftotext"]
fn so_it_does_in_the_pdf() {
    let project = Project::of(EXAM);
    project.run("build --sheets questions --format pdf").succeeds();
    is_paged_as_asked(&pages(&project, "output/set/questions.pdf"));
}
