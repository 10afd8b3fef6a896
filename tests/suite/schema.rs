//! The schema and the reader take the same sets, but for the reader's tolerance of other spellings,
//! and for what only the mathematics can tell.

use crate::harness::from_repository;
use eigensheet::{Registry, Solutions};
use serde_json::Value;
use std::sync::LazyLock;

pub(crate) fn schema() -> Value {
    serde_json::from_str(&from_repository("templates/course/problem-set.schema.json")).unwrap()
}

pub(crate) fn fits_schema(yaml: &str) -> bool {
    static VALIDATOR: LazyLock<jsonschema::Validator> =
        LazyLock::new(|| jsonschema::validator_for(&schema()).unwrap());
    // Through text, since YAML's keys may be numbers and JSON's may not.
    let value: serde_yaml::Value = serde_yaml::from_str(yaml).unwrap();
    VALIDATOR.is_valid(&serde_json::from_str(&serde_json::to_string(&value).unwrap()).unwrap())
}

/// Each key with a value that is right, and then some that are wrong. Every matrix is (2).
const KEYS: &str = "
matrix: 2 | [] | {} | {files: a}
generate: {jordan: {2: 1}} | {} | {order: 0} | {order: 65} | {kind: symmetric} | {order: 2, kind: random, blocks: [[2]]} | 3
eigenpairs: [{value: 2, vector: [1]}] | [] | [{value: 2}] | {value: 2}
recurrence: {coefficients: [2], initial: [1]} | {initial: [2]} | {coefficients: [], initial: []} | {coefficients: [2], from: -1}
system: [x' = 2x] | [] | {x: 2}
form: 2x^2 | [x] | {x: 2}
map: {domain: P0, rule: p -> 2p} | {domain: P2} | {rule: [x]}
statement: a | [a] | {a: b}
parts: [{statement: a}] | [] | a | [a] | [{parts: [{statement: a}]}]
find: [eigenvalues] | [eigen] | [{powers: {at: [1001]}}] | [{ode: {start: [1]}}]
methods: [cofactor] | [] | [gauss] | [{power: {steps: 0}}] | [{chen: {form: middle}}]
given: {eigenvalues: [2]} | {} | {eigenvalues: []} | [2]
expect: {charpoly: [1, -2]} | {poly: [1]} | [1, -2]
detail: brief | short | [brief]
parameters: [k] | {k: 1}
values: {t: 1} | [t] | {t: []} | {t: {from: 1}}
choices: [true, b] | [a] | a | [[a], b]
correct: true | {a: b} | []
show-matrix: false | 0 | [a]
over: real | rational | [real]
digits: 3 | 2 | 51 | 3.5
places: 50 | 0 | 51
id: a | [a]
points: 2 | -1 | 100000000
hint: a | [a]
answer: a | [a]
solution: a | {a: b}
rubric: a | [a]
remark: a | [a]
new-page: true | 1
title: a | [a]
space: 2cm | 2 | 2km
tags: [a] | [[a]] | {a: b}
numbers: decimals | floats
scale: unit | 1
roots: newton | halley
pictures: false | 2
language: de | xx | {}
notation: {brackets: round} | round | {brackets: curly} | {letter: B}
macros: {R: a} | [a] | {R: [a]}
cover: a | [a]
intro: a | [a]
fields: [a] | {a: b} | [[a]]
score-table: true | 3
paper: letter | a5
duplex: true | 2
variants: 1 | 0 | 1001 | [] | {column: 1}
seed: a | [a]
release: {questions: 2027-01-10 18:00, solutions: never} | now | {key: now} | {solutions: soon} | {answers: 10.1.2027}
timezone: UTC | [UTC]
";
/// So many, the first ones, have rules among them.
const ENTANGLED: usize = 20;

/// `…` stands for the keys that are tried.
const PLACES: [&str; 7] = [
    "{…}",
    "{problems: [{matrix: 2}], …}",
    "{problems: [{…}]}",
    "{parts: [{…}]}",
    "{statement: a, parts: [{…}]}",
    "{matrix: 2, parts: [{…}]}",
    "{problems: [{statement: a, …}]}",
];

fn keys() -> Vec<(&'static str, Vec<&'static str>)> {
    let lines = KEYS.trim().lines().filter_map(|line| line.split_once(": "));
    lines.map(|(key, values)| (key, values.split(" | ").collect())).collect()
}

#[track_caller]
fn assert_agreement(sets: impl Iterator<Item = String>) {
    let (registry, mut counts, mut disagreements) = (Registry::standard(), [0; 2], Vec::new());
    for yaml in sets {
        let is_read = Solutions::from_yaml(&yaml, &registry).is_ok();
        counts[usize::from(is_read)] += 1;
        disagreements.extend((is_read != fits_schema(&yaml)).then(|| format!("read: {is_read}, {yaml}")));
    }
    assert!(disagreements.is_empty(), "{} of {counts:?}:\n{}", disagreements.len(), disagreements.join("\n"));
    assert!(counts.iter().all(|count| *count >= 30), "{counts:?}");
}

#[test]
fn on_each_value() {
    let of_key = |(key, values): (&'static str, Vec<&'static str>)| {
        let others =
            if ["matrix", "generate", "eigenpairs", "recurrence", "system", "form", "map"].contains(&key) {
                ""
            } else {
                "matrix: 2, "
            };
        let statement = if key == "statement" { "" } else { "statement: a, " };
        values.into_iter().map(move |value| format!("{{{others}{statement}{key}: {value}}}"))
    };
    assert_agreement(keys().into_iter().flat_map(of_key));
}

#[test]
fn on_which_keys_go_together() {
    let entries: Vec<String> = keys().iter().map(|(key, values)| format!("{key}: {}", values[0])).collect();
    let pairs = (0..ENTANGLED)
        .flat_map(|i| (0..i).map(move |j| (i, j)))
        .map(|(i, j)| format!("{}, {}", entries[i], entries[j]));
    let tried: Vec<String> = entries.iter().cloned().chain(pairs).collect();
    let sets = PLACES.iter().flat_map(|place| tried.iter().map(|keys| place.replace('…', keys)));
    assert_agreement(sets.filter(|yaml| serde_yaml::from_str::<serde_yaml::Value>(yaml).is_ok()));
}
