//! The key matches the handout, whoever joins or leaves the class.

use crate::harness::{Project, brief, contains, lacks, tree};
use std::collections::{BTreeMap, HashSet};

const SET: &str =
    "seed: very secret\nvariants: {roster: class.csv}\nfind: []\ngenerate: {order: 2, kind: symmetric}\n";

type Class = BTreeMap<String, String>;

fn enrol(project: &Project, numbers: impl IntoIterator<Item = usize>) {
    project.write(
        "problems/class.csv",
        numbers.into_iter().map(|k| format!("Student {k}\n")).collect::<String>(),
    );
}

fn hand_out(project: &Project) {
    project.run("build -o handout --sheets questions --format md").succeeds().has_no_warning();
}

/// Each student's matrix, in a key that goes to a folder of its own.
fn key(project: &Project) -> Class {
    project.run("build -o key --format json").succeeds();
    let records = tree(&project.path("key")).into_keys().filter(|path| path.ends_with("record.json"));
    let records = records.map(|path| project.json(&format!("key/{path}")));
    records.map(|record| (brief(&record["variant"]), brief(&record["problems"][0]["matrix"]))).collect()
}

fn changed(before: &Class, after: &Class) -> usize {
    before.iter().filter(|(name, matrix)| after.get(*name).is_some_and(|now| now != *matrix)).count()
}

#[test]
fn no_change_of_roster_changes_anyones_matrix() {
    let project = Project::of(SET);
    enrol(&project, 0..100);
    let mut everyone = key(&project);
    assert!(!project.has("problems/set.lock"));
    hand_out(&project);
    lacks(&project.read("problems/set.lock"), &["very secret"]);
    for class in [(100..110).chain(10..100).collect::<Vec<_>>(), (5..130).rev().collect(), (0..60).collect()]
    {
        enrol(&project, class.iter().copied());
        let now = key(&project);
        assert_eq!((changed(&everyone, &now), now.values().collect::<HashSet<_>>().len()), (0, class.len()));
        everyone.extend(now);
    }
    enrol(&project, (0..130).rev());
    std::fs::remove_file(project.path("problems/set.lock")).unwrap();
    assert!(changed(&everyone, &key(&project)) > 0);
}

#[test]
fn newcomers_take_the_matrices_of_those_who_left_when_there_are_no_others() {
    let project = Project::of(SET.replace("kind: symmetric", "max-entry: 3"));
    let mut before = Class::new();
    for first in (0..100).step_by(20) {
        enrol(&project, first..first + 25);
        hand_out(&project);
        let now = key(&project);
        assert_eq!((changed(&before, &now), now.values().collect::<HashSet<_>>().len()), (0, 25));
        before = now;
    }
}

#[test]
fn a_key_that_differs_from_the_handout_says_so() {
    let project = Project::of(SET);
    enrol(&project, 0..3);
    project.run("check --sheets questions").succeeds();
    assert!(!project.has("problems/set.lock"));
    hand_out(&project);
    project.write("problems/set.yaml", SET.replace("very", "more"));
    for _ in 0..2 {
        project.run("build").succeeds().says(&["set.yaml:4:1", "not those on the question sheets"]);
    }
    project.write("problems/set.yaml", format!("title: New\n{SET}"));
    project.run("build").succeeds().has_no_warning();
    enrol(&project, 1..4);
    project.run("build").succeeds().says(&["no question sheet has been built for 1 student", "Student 3"]);
    contains(&project.read("problems/set.lock"), &["- left:\n  - Student 0\n  joined:\n  - Student 3\n"]);
}

#[test]
fn any_name_survives_the_lock_file() {
    let project = Project::of(
        "variants: ['null', '007', 'a: b', '- x #1', \"O'Neil, \\\"Al\\\"\", '王', '*y']\nid: '_a: 1'\ngenerate: {order: 2}",
    );
    hand_out(&project);
    let lock = project.read("problems/set.lock");
    project.run("build").succeeds().has_no_warning();
    assert_eq!(project.read("problems/set.lock"), lock);
}

#[test]
fn a_damaged_or_newer_lock_file_is_an_error_and_is_left_alone() {
    let project = Project::of(SET);
    enrol(&project, 0..3);
    hand_out(&project);
    let lock = project.read("problems/set.lock");
    for (damaged, cause) in [
        (lock.replace("version: 1", "version: 2"), "newer eigensheet"),
        (lock.replace("roster:", "<<<<<<< HEAD\nroster:"), "restore the file"),
        (lock.split("roster:").next().unwrap().to_owned(), "needs `version`, `problems` and `roster`"),
    ] {
        project.write("problems/set.lock", &damaged);
        project.run("build --sheets questions").fails(&["set.lock:", cause]);
        assert_eq!(project.read("problems/set.lock"), damaged);
    }
}
