//! What was written for release 1.1, or by it, still works.

use crate::harness::{Project, brief, contains, from_repository, records, rendered, short_digest};
use eigensheet::{Format, Sheet};
use serde_json::Value;

const EVERYTHING: &str = "--format md,html,json,tex,moodle,qti --sheets questions,answers,solutions";

fn fixture(name: &str) -> String {
    from_repository(&format!("tests/fixtures/release-1.1/{name}"))
}

/// The matrix, and the vector that was drawn for it.
fn drawn(record: &Value) -> String {
    let start = ["ode", "powers"].into_iter().find_map(|result| record["results"][result].get("initial"));
    brief(&record["matrix"]) + &start.map_or(String::new(), |start| format!(" from {}", brief(start)))
}

#[test]
fn its_kinds_values_and_starts_draw_the_same_class() {
    let classes = fixture("classes.txt");
    for line in classes.lines() {
        let (settings, pinned) = line.split_once(" => ").unwrap();
        let class: Vec<String> =
            records(&format!("{{seed: autumn, id: p, {settings}}}")).iter().map(drawn).collect();
        assert_eq!(short_digest(&class.join("|")), pinned, "{settings}");
    }
    assert_eq!(classes.lines().count(), 42);
}

#[test]
fn its_lock_file_gives_the_same_sheets_and_no_alarm() {
    let project = Project::new().with_copy_of("tests/fixtures/release-1.1/course", "");
    for sheets in ["answers", "questions,answers", "answers"] {
        project.run(&format!("build --format md,json --sheets {sheets}")).succeeds().has_no_warning();
        let sheet = |student: &str| {
            let record = project.json(&format!("output/homework/{student}/record.json"));
            [0, 1, 2, 3].map(|position| drawn(&record["problems"][position])).join(" | ")
        };
        assert_eq!(sheet("ada-hazel"), "-2 -1; -1 -2 | 3 1; 0 2 | 1 2; 2 1 from 2 -3 | 5 1-2*I; 1+2*I 9");
        assert_eq!(sheet("ida-larch"), "2 1; 1 2 | 8 1; 0 2 | 1 2; 2 1 from -2 -1 | 4 -1+2*I; -1-2*I 0");
    }
}

#[test]
fn its_lock_file_still_tells_a_change_and_its_undoing() {
    let project = Project::new().with_copy_of("tests/fixtures/release-1.1/course", "");
    let (set, lock) = (project.read("problems/homework.yaml"), project.read("problems/homework.lock"));
    project.run("build").succeeds().has_no_warning();
    assert_eq!(project.read("problems/homework.lock"), lock);
    project.write("problems/homework.yaml", set.replace("seed: ", "seed: another "));
    for sheets in ["questions", "answers"] {
        project.run(&format!("build --sheets {sheets}")).succeeds().says(&["its numbers are not those"]);
    }
    project.write("problems/homework.yaml", set);
    let outcome = project.run("build").succeeds();
    assert!(outcome.stderr.matches("its numbers are not those").count() <= 1, "{}", outcome.stderr);
}

#[test]
fn its_templates_find_every_variable() {
    let project = Project::of_examples().with_copy_of("tests/fixtures/release-1.1/templates", "mine");
    project.run(&format!("build --templates mine {EVERYTHING}")).succeeds();
    for extension in ["html", "md", "tex"] {
        let key = project.read(&format!("output/homework/first-course/answers.{extension}"));
        contains(&key, &["arking table", "Linear Algebra I", "v04", "Problem 1"]);
    }
}

#[test]
fn a_copy_of_its_catalogue_words_every_result() {
    let project = Project::of(fixture("results.yaml"))
        .with("problems/mine.ftl", fixture("de.ftl"))
        .with("problems/_defaults.yaml", "{language: {file: mine.ftl}, seed: autumn, self-check: true}");
    let outcome = project.run(&format!("build {EVERYTHING}")).succeeds();
    assert!(!outcome.stderr.contains("mine.ftl"), "{}", outcome.stderr);
    let page = project.read("output/set/ann/solutions.md");
    contains(&page, &["Aufgabe 10", "Eigenwerte", "Eigenvektoren"]);
    assert!(!page.contains("{$"), "an argument is missing");
}

#[test]
fn its_record_keeps_every_key() {
    let record = rendered(&fixture("results.yaml"), Format::Json, Sheet::Solutions);
    let record: Value = serde_json::from_str(&record).unwrap();
    let keys = fixture("record-keys.txt");
    for line in keys.lines() {
        let (place, pinned) = line.rsplit_once(' ').unwrap();
        let kind = record.pointer(place).map(|value| match value {
            Value::Null => "null",
            Value::Bool(_) => "boolean",
            Value::Number(_) => "number",
            Value::String(_) => "string",
            Value::Array(_) => "array",
            Value::Object(_) => "object",
        });
        assert_eq!(kind, Some(pinned), "{place}");
    }
    assert_eq!(keys.lines().count(), 285);
}
