//! Problems that the teacher writes and solves herself.

use crate::harness::sheet;
use crate::harness::{Project, contains, lacks, record, refusal, warnings, working};
use crate::images::png;
use eigensheet::Sheet;

const PROOF: &str =
    "statement: Show it.\nanswer: ANSWER\nsolution: SOLUTION\nrubric: RUBRIC\nremark: REMARK\n";

#[test]
fn each_text_is_on_its_own_sheets() {
    assert_eq!(sheet(PROOF, Sheet::Questions), "Show it.");
    assert_eq!(sheet(PROOF, Sheet::Answers), "Show it. ANSWER Marking scheme. RUBRIC");
    assert_eq!(working(PROOF), "Show it. ══ Solution ══ SOLUTION ══ Answer ══ ANSWER Remark. REMARK");
    contains(&sheet("statement: Why?\nsolution: Because.", Sheet::Answers), &["See the solution sheet."]);
}

#[test]
fn her_solution_replaces_the_working_and_the_computed_answer_stays() {
    let page = working("matrix: [2 1; 1 2]\nsolution: The rows add up to 3.\nremark: It is symmetric.");
    contains(&page, &["The rows add up to 3. ══ Answer ══", "λ² − 4λ + 3", "Remark. It is symmetric."]);
    lacks(&page, &["══ The Faddeev"]);
    contains(&working("matrix: [2 1; 1 2]\nremark: Note."), &["══ The Faddeev", "Remark. Note."]);
}

#[test]
fn true_or_false_is_asked_once_and_answered() {
    let claim = "statement: Every matrix is invertible.\ncorrect: false\nanswer: Take 0.";
    assert_eq!(sheet(claim, Sheet::Questions), "True or false? Every matrix is invertible.");
    contains(&sheet(claim, Sheet::Answers), &["False. Take 0."]);
    assert_eq!(
        sheet("statement: 'True or false: 1 = 1.'\ncorrect: yes", Sheet::Questions),
        "True or false: 1 = 1."
    );
    contains(
        &working("language: de\nstatement: Es gilt.\ncorrect: true"),
        &["Wahr oder falsch? Es gilt.", "Wahr."],
    );
}

#[test]
fn choices_are_numbered_and_named_by_number_or_words() {
    let with = |correct: &str| {
        format!("statement: Which?\nchoices: [singular, symmetric, nilpotent]\ncorrect: {correct}")
    };
    assert_eq!(sheet(&with("[3, 1]"), Sheet::Questions), "Which? (1) singular (2) symmetric (3) nilpotent");
    assert!(working(&with("[3, 1]")).ends_with("══ Answer ══ (1) singular (3) nilpotent"));
    assert!(working(&with("symmetric")).ends_with("══ Answer ══ (2) symmetric"));
    contains(&refusal(&with("4")), &["`4` is not among the 3 choices", ":3:10"]);
    contains(&refusal(&with("[]")), &["names no choice"]);
    contains(&refusal("statement: Which?\ncorrect: 2"), &["`true` or `false`"]);
    contains(&refusal("statement: Which?\nchoices: [one]"), &["2 to 26"]);
    let numbers = "statement: The trace?\nchoices: [2, 3, 5]\ncorrect: ";
    contains(&warnings(&format!("{numbers}2")), &["choice number 2, `3`"]);
    assert!(working(&format!("{numbers}$2$")).ends_with("══ Answer ══ (1) 2"));
}

#[test]
fn a_forgotten_matrix_is_still_an_error() {
    for key in ["find: [inverse]", "methods: cofactor", "given: {eigenvalues: [1]}"] {
        contains(
            &refusal(&format!("problems:\n- statement: Solve.\n  {key}")),
            &["it has no matrix", ":2:3"],
        );
    }
    contains(&refusal("problems:\n- answer: 3"), &["it has no matrix", "add `statement:`"]);
    contains(&working("find: [inverse]\nproblems:\n- {statement: Why?, answer: So.}"), &["So."]);
}

#[test]
fn only_a_key_warns_of_a_problem_without_solution() {
    let project = Project::of("problems:\n- {id: open, statement: Think.}");
    project.run("build --sheets questions").succeeds().has_no_warning();
    project
        .run("build --sheets answers")
        .succeeds()
        .says(&["problem `open`: it has no solution", "set.yaml:2"]);
}

#[test]
fn the_record_has_no_matrix_and_none_of_her_words() {
    assert_eq!(record(PROOF).to_string(), r#"{"id":"1","results":{},"methods":[],"derived_steps":[]}"#);
}

#[test]
fn no_byte_of_the_questions_depends_on_the_key() {
    let questions = |key: &str, correct: &str| {
        let set = format!(
            "variants: 2\nseed: s\nself-check: true\nproblems:\n- {{statement: Why?, {key}}}\n- {{matrix: 1, {key}}}\n\
             - {{statement: Which?, choices: [a, b], correct: {correct}}}"
        );
        let project = Project::of(set).with("problems/plot.png", png());
        project.run("build --sheets questions --format md,html,tex").succeeds();
        (project.output(), project.read("problems/set.lock"))
    };
    let key = "answer: '![a](plot.png)', solution: s, rubric: r, remark: m";
    assert!(questions(key, "[1, 2]") == questions("", "2"));
}

#[test]
fn the_lock_file_has_her_question() {
    let set =
        |problem: &str| format!("variants: 2\nseed: s\nproblems:\n- {problem}\n- generate: {{order: 2}}");
    let project = Project::of(set("{statement: Which?, choices: [a, b], correct: 1}"));
    project.run("build --sheets questions").succeeds();
    project.write("problems/set.yaml", set("{statement: Which?, choices: [a, b], correct: 2, remark: Oh.}"));
    project.run("build --sheets answers").succeeds().has_no_warning();
    for changed in ["Which?, choices: [b, a]", "Which not?, choices: [a, b]"] {
        project.write("problems/set.yaml", set(&format!("{{statement: {changed}, correct: 1}}")));
        let outcome = project
            .run("build --sheets answers")
            .succeeds()
            .says(&["problem `1`: its label or what it asks"]);
        lacks(&outcome.stderr, &["problem `2`"]);
    }
}
