//! Matrices with clusters, ties, exact zeros and extreme sizes.

use crate::exact::{assert_right, block_sizes};
use crate::harness::{all, brief, contains, from_repository, items, record, records, working};
use serde_json::Value;

pub(crate) fn wilkinson() -> String {
    let entry = |i: i64, j: i64| if i == j { (i - 10).abs() } else { ((i - j).abs() == 1).into() };
    format!(
        "matrix: {:?}",
        (0..21).map(|i| (0..21).map(|j| entry(i, j)).collect::<Vec<_>>()).collect::<Vec<_>>()
    )
}

fn roots(record: &Value) -> String {
    all(&record["factors"], "roots").into_iter().map(brief).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_method_is_right_on_every_hard_matrix() {
    let records = records(&from_repository("tests/fixtures/hard.yaml"));
    records.iter().for_each(assert_right);
    let by_id = |id: &str| records.iter().find(|record| record["id"] == id).unwrap();
    assert_eq!(block_sizes(&by_id("unequal-blocks")["factors"][0]), [3, 2, 1]);
    assert_eq!(block_sizes(&by_id("cubic-blocks")["factors"][0]), [2]);
    // 2·cos 160°, 2·cos 40° and 2·cos 80°.
    assert_eq!(roots(by_id("three-real-roots")), "-1.879385 1.532089 0.3472964");
    // ±10√10405, 1020, 510 ± 100√26, 1000 twice, and 0.
    assert_eq!(roots(by_id("rosser")), "1020.049 -1020.049 1020.000 1019.902 0.09804864 1000.000 0");
    assert_eq!(roots(by_id("nearly-equal")), "1.000000000001 1.000000000000");
    assert!(all(&by_id("skew")["factors"], "re").iter().all(|part| *part == "0"));
    // Equal moduli go by falling real part, then falling imaginary part.
    contains(
        &roots(by_id("rotation-of-seven")),
        &["1.000000 0.6234898,0.7818315 0.6234898,-0.7818315 -0.2225209,0.9749279"],
    );
}

#[test]
fn wilkinsons_two_largest_eigenvalues_get_the_digits_that_part_them() {
    // 10.746194182903393… and 10.746194182903322…
    let record = record(&format!("find: [eigenvalues]\n{}", wilkinson()));
    let largest: Vec<String> =
        items(&record["factors"]).iter().map(|factor| brief(&factor["roots"][0])).collect();
    assert_eq!(largest, ["10.7461941829034", "10.7461941829033"]);
}

#[test]
fn all_names_the_methods_that_it_leaves_out() {
    let yaml = format!("methods: all\nfind: []\nmatrix: {:?}", vec![vec![1; 13]; 13]);
    assert_eq!(brief(&record(&yaml)["skipped_methods"]), "direct-expansion cofactor");
    contains(
        &working(&yaml),
        &["too large for direct-expansion (up to order 12) and cofactor (up to order 8)"],
    );
}

#[test]
fn a_key_is_there_only_when_find_asks_for_it() {
    let keys = |find: &str| {
        let record = record(&format!("{{find: {find}, matrix: '1 2; 2 4'}}"));
        let known =
            ["factors", "eigenvectors", "left_eigenvectors", "chains", "inverse", "minimal_polynomial"];
        known.into_iter().filter(|key| !all(&record, key).is_empty()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(keys("[]"), "");
    assert_eq!(keys("eigenvalues"), "factors");
    assert_eq!(keys("[inverse, left-eigenvectors]"), "factors left_eigenvectors inverse");
    assert_eq!(keys("[minimal-polynomial]"), "minimal_polynomial");
    assert_eq!(keys("[jordan-form]"), "factors chains");
    assert_eq!(keys("all"), "factors eigenvectors left_eigenvectors chains inverse minimal_polynomial");
}
