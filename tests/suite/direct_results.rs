//! Results that need no eigenvalue, and how several results become parts.

use crate::harness::{brief, contains, items, lacks, record, refusal, rendered, working};
use eigensheet::{Format, Sheet};
use serde_json::json;

#[test]
fn vectors_are_tested_without_a_polynomial() {
    let yaml = "{matrix: '0 -1; 1 0', find: [verify: {vectors: [[1, -i], [1, 1], [0, 0]]}]}";
    let values: Vec<_> =
        items(&record(yaml)["results"]["verify"]).iter().map(|entry| entry["eigenvalue"].clone()).collect();
    assert_eq!(values, [json!("I"), json!(null), json!(null)]);
    contains(
        &working(yaml),
        &["Decide which of u₁ = (1, −i)ᵀ", "u₁ is an eigenvector", "u₃ is the zero vector"],
    );
    lacks(&working(yaml), &["det", "Method"]);
    contains(&refusal("{matrix: 1, find: verify}"), &["has no vectors"]);
    contains(&refusal("{matrix: 1, find: [verify: {vectors: [[1, 2]]}]}"), &["2 components", "order 1"]);
}

#[test]
fn discs_that_stand_apart_hold_their_own_eigenvalues() {
    let yaml = "{matrix: '10 1 0; 0.5 2 -1; 0 1 3', find: gershgorin}";
    let discs = &record(yaml)["results"]["gershgorin"];
    let radii = |line: &str| brief(&items(&discs[line]).iter().map(|disc| disc["radius"].clone()).collect());
    assert_eq!([radii("rows"), radii("columns")], ["1 3/2 1", "1/2 2 1"]);
    contains(
        &working(yaml),
        &["disc 1 meets no other", "9 ≤ λ ≤ 11", "discs 2, 3 form a region", "is invertible"],
    );
}

#[test]
fn several_results_are_lettered_in_the_order_asked() {
    let yaml = "{matrix: '2 1; 1 2', methods: cofactor, find: [gershgorin, eigenvectors, inverse]}";
    contains(
        &rendered(yaml, Format::Text, Sheet::Questions),
        &["(a) Draw the", "(b) Find the eigenvectors", "(c) Find the inverse"],
    );
    contains(&working(yaml), &["(a) Gershgorin discs", "(b) Eigenvectors", "(c) Inverse"]);
    contains(
        &rendered(yaml, Format::Markdown, Sheet::Answers),
        &["(a) Every eigenvalue", "(b) The eigenvalues", "(c) $`A^{-1}"],
    );
    lacks(&rendered(yaml, Format::Text, Sheet::Answers), &["det"]);
    lacks(&working("{matrix: '2 1; 1 2', find: all}"), &["(a)", "Gershgorin", "Testing"]);
}
