//! The question page that tests an answer.

use crate::harness::{Project, contains, from_repository, items, lacks};
use crate::with_other_programs::node;
use serde_json::{Value, json};

#[test]
fn only_the_question_page_has_the_checker_and_it_holds_no_answer() {
    // 917 and −283, with (2, 3) and (1, −1).
    let project = Project::of("{self-check: true, matrix: [197 480; 720 437]}");
    project.run("build --format html --sheets questions,solutions").succeeds().has_no_warning();
    let page = project.read("output/set/questions.html");
    contains(&page, &["data-check", "720"]);
    lacks(&page, &["917", "283", "634", "259511"]);
    contains(&project.read("output/set/solutions.html"), &["917", "283"]);
    lacks(&project.read("output/set/solutions.html"), &["data-check"]);
}

#[test]
fn a_matrix_that_is_the_answer_stays_off_the_page() {
    let project = Project::of(
        "{self-check: true, eigenpairs: [{value: 2, vector: [2, 1]}, {value: -3, vector: [-1, 2]}]}",
    );
    project.run("build --format html --sheets questions").succeeds().says(&["cannot check their answers"]);
    lacks(&project.read("output/set/questions.html"), &["data-check="]);
}

#[test]
#[ignore = "needs Node.js, Chromium and `npm ci` in tests/browser"]
fn right_answers_pass_in_any_form_and_wrong_ones_are_explained() {
    let cases: Value = serde_yaml::from_str(&from_repository("tests/fixtures/typed-answers.yaml")).unwrap();
    let problems: Vec<&Value> = items(&cases).iter().map(|case| &case["problem"]).collect();
    let project = Project::of(json!({"self-check": true, "problems": problems}).to_string());
    project.run("build --format html --sheets questions").succeeds();
    let attempts: Vec<(&Value, &Value)> = items(&cases)
        .iter()
        .flat_map(|case| items(&case["attempts"]).iter().map(|attempt| (&case["problem"]["id"], attempt)))
        .collect();
    let typed: Vec<_> =
        attempts.iter().map(|(id, attempt)| [id, &attempt["field"], &attempt["typed"]]).collect();
    project.write("attempts.json", json!(["output/set/questions.html", typed]).to_string());
    let messages = node(&project, "check.js", "attempts.json").succeeds().stdout;
    assert_eq!(messages.lines().count(), attempts.len());
    let starts = [
        ("No: ", "wrong"),
        ("Right, to", "rounded"),
        ("Right, except", "negated"),
        ("Right: ", "right"),
        ("That cannot be read", "unread"),
    ];
    for (message, (id, attempt)) in messages.lines().zip(attempts) {
        let verdict = starts.iter().find(|(start, _)| message.contains(start)).map(|(_, verdict)| *verdict);
        assert_eq!(verdict, attempt["verdict"].as_str(), "{id}, {attempt}: {message}");
        contains(message, &[attempt["says"].as_str().unwrap_or_default()]);
    }
}
