//! The key matches the handout, whoever joins or leaves the class.

use crate::harness::{Project, brief, contains, lacks, short_digest, tree};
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
        "seed: s\nvariants: ['null', '007', 'a: b', '- x #1', \"O'Neil, \\\"Al\\\"\", '王', '*y']\nid: '_a: 1'\ngenerate: {order: 2}",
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
        (lock.replace("version: 2", "version: 3\nnew: 1"), "newer eigensheet"),
        (lock.replace("roster:", "<<<<<<< HEAD\nroster:"), "restore the file"),
        (lock.split("roster:").next().unwrap().to_owned(), "needs `version`, `problems` and `roster`"),
    ] {
        project.write("problems/set.lock", &damaged);
        project.run("build --sheets questions").fails(&["set.lock:", cause]);
        assert_eq!(project.read("problems/set.lock"), damaged);
    }
}

const QUESTIONS: &str = "build -o handout --sheets questions --format md";

/// Builds the questions of `before`, and then puts `after` in its place.
fn edited(before: &str, after: &str) -> Project {
    let project = Project::of(before);
    hand_out(&project);
    project.write("problems/set.yaml", after);
    project
}

#[test]
fn every_build_warns_of_a_change_until_the_sheets_are_reissued() {
    let set = "{seed: a, variants: [Ann, Bob], id: p, generate: {order: 2}}";
    let project = edited(set, &set.replace("2}", "2, max-entry: 4}").replace("Bob", "Bob, Cy"));
    for command in [QUESTIONS, QUESTIONS, "build --sheets answers", "check"] {
        project.run(command).succeeds().says(&["problem `p`: its numbers", "for 2 students", "--reissue"]);
    }
    // The late student has the new sheet.
    project.write("problems/set.yaml", set.replace("Bob", "Bob, Cy"));
    project.run("build").succeeds().says(&["for 1 student"]);
    project.run("build --reissue").exits(2).says(&["--sheets questions"]);
    project.run(&format!("{QUESTIONS} --reissue")).succeeds().has_no_warning();
    project.run("build").succeeds().has_no_warning();
}

#[test]
fn the_lock_covers_all_that_the_key_depends_on() {
    let set = "seed: a\nvariants: [Ann, Bob]\nproblems:\n\
        - {id: p, matrix: [1 2; 2 1], find: [ode: {initial: random}]}\n\
        - {id: q, matrix: [3 1; 0 2], find: [powers: {initial: [1, 4], at: [5]}], given: {eigenvalues: [3]}}\n\
        - {id: r, matrix: [3 1; 1 2], methods: [power: {steps: 3}]}\n";
    let asks = "its label or what it asks";
    for (from, to, warning) in [
        ("seed: a", "seed: b", "problem `p`: its numbers"),
        ("[3 1; 0 2]", "[3 1; 0 1]", "problem `q`: its numbers"),
        ("[1, 4]", "[1, 5]", asks),
        ("[5]", "[6]", asks),
        ("[3]}", "[2]}", asks),
        ("steps: 3", "steps: 4", asks),
        ("ode:", "powers:", asks),
        ("problems:", "problems:\n- {id: new, matrix: [[1]]}", "problem `new`: it is not on"),
        ("problems:", "problems:\n- {id: new, matrix: [[1]]}", "problem `r`: its label"),
        ("- {id: r", "# ", "problem `r` is no longer in the set"),
        ("variants: [Ann, Bob]", "", "the set has no variants, but had some"),
    ] {
        edited(set, &set.replace(from, to)).run("build --format json").succeeds().says(&[warning]);
    }
    let reworded = set.replace("id: q", "id: q, title: New, hint: Try., points: 2, methods: [krylov]");
    edited(set, &reworded).run("build --format json").succeeds().has_no_warning();
}

#[test]
fn a_set_without_variants_is_locked_if_it_draws() {
    let set = "{seed: a, generate: {order: 2}}";
    let project = edited(set, &set.replace("seed: a", "seed: b"));
    project.run("build").succeeds().says(&["its numbers are not those on the question sheet that was built"]);
    edited(set, &set.replace("seed", "variants: 2, seed")).run("build").says(&["but had none"]);
    assert!(!edited("matrix: [[1]]", "").has("problems/set.lock"));
    let foreign = Project::of(set).with("problems/set.lock", "[[package]]\n");
    hand_out(&foreign);
    assert_eq!(foreign.read("problems/set.lock"), "[[package]]\n");
}

#[test]
fn fingerprints_never_change() {
    let project = edited("{seed: a, variants: [Ann], matrix: [1 1/2; 2 1], find: [powers: {at: [3]}]}", "");
    let digests = ["1 1/2 ;2 1 |", "1|powers,at=3 ||"].map(|text| short_digest(text)[..6].to_owned());
    contains(&project.read("problems/set.lock"), &[digests.join("-")]);
}

#[test]
fn a_lock_file_that_is_empty_or_has_lost_its_set_is_named() {
    let project = edited(
        "{seed: a, variants: 2, generate: {order: 2}}",
        "{seed: a, variants: 2, generate: {order: 2}}",
    );
    let rename = |from: &str, to: &str| std::fs::rename(project.path(from), project.path(to)).unwrap();
    project.write("problems/week/other.lock", "another program's");
    rename("problems/set.yaml", "problems/week/hw5.yaml");
    for command in ["build", "build problems/week/hw5.yaml"] {
        let outcome =
            project.run(command).succeeds().says(&["problems/set.lock` records the sheets", "seed: set"]);
        lacks(&outcome.stderr, &["other.lock"]);
    }
    rename("problems/set.lock", "problems/week/hw5.lock");
    project.run("build").succeeds().has_no_warning();
    project.write("problems/week/hw5.lock", "");
    for command in [QUESTIONS, "build"] {
        project.run(command).succeeds().says(&["hw5.lock` is empty"]);
    }
    project.run(&format!("{QUESTIONS} --reissue")).succeeds().has_no_warning();
}

#[test]
fn a_seed_that_anyone_knows_is_warned_of() {
    for (seed, warning) in
        [("seed: Change me,", "the seed is still `Change me`"), ("", "the set has no `seed`")]
    {
        let project = Project::of(format!("{{{seed} variants: 3, generate: {{order: 2}}}}"));
        project.run("build").succeeds().has_no_warning();
        project.run(QUESTIONS).succeeds().says(&[warning]);
    }
}
