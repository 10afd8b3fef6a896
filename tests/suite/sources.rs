//! Matrices that are told by their eigenpairs, or as a recurrence.

use crate::harness::{
    brief, contains, items, lacks, record, records, refusal, rendered, seeded, warnings, working,
};
use crate::numerical::number;
use eigensheet::{Format, Sheet};
use proptest::prelude::*;

const PAIRS: &str = "eigenpairs: [{value: 17, vector: [4, 2]}, {value: -3, vector: [-1, 2]}]";

#[test]
fn the_pairs_are_used_as_given_and_the_question_hides_the_matrix() {
    assert_eq!(brief(&record(PAIRS)["results"]["matrix"]), "13 8; 8 1");
    for format in [Format::Html, Format::Markdown, Format::Text] {
        let page = rendered(PAIRS, format, Sheet::Questions);
        lacks(
            page.rsplit("<article").next().unwrap().split("</article").next().unwrap(),
            &["13", "data-copy"],
        );
    }
    let powers = format!("{{{PAIRS}, find: [eigenvectors, powers: {{initial: [3, 4], at: [2]}}]}}");
    assert_eq!(brief(&record(&powers)["results"]["eigenvalues"][0]["vectors"]), "4 2");
    assert_eq!(brief(&record(&powers)["results"]["powers"]["values"]["2"]), "1147 596");
    lacks(&working(&powers), &["det", "Faddeev", "13"]);
    contains(
        &working(&format!("{{{PAIRS}, find: [all, svd, quadratic-form]}}")),
        &["The matrix", "A = PDP⁻¹"],
    );
    contains(&warnings(&format!("{{{PAIRS}, methods: chen}}")), &["no method is run"]);
}

#[test]
fn irrational_pairs_give_a_rational_matrix() {
    for (pairs, matrix) in [
        ("{value: 1+2i, vector: [1, -i]}", "1 -2; 2 1"),
        ("{value: i, vector: [i, 1]}, {value: -i, vector: [1, i]}", "0 -1; 1 0"),
        ("{value: √2, vector: [√2, 1]}, {value: -√2, vector: [-√2, 1]}", "0 2; 1 0"),
        ("{value: 3, vector: [1/√2, 1/√2]}, {value: 1, vector: [1, -1]}", "2 1; 1 2"),
    ] {
        assert_eq!(brief(&record(&format!("eigenpairs: [{pairs}]"))["matrix"]), matrix);
    }
}

#[test]
fn pairs_that_make_no_matrix_are_refused() {
    for (pairs, why) in [
        ("{value: 1, vector: [1, 0]}", "needs 2 eigenpairs, and here are 1"),
        ("{value: √2, vector: [√2, 1]}", "needs 2 eigenpairs"),
        ("{value: 1, vector: [1, 1]}, {value: 2, vector: [2, 2]}", "must be independent"),
        ("{value: 1, vector: [1, 1]}, {value: 1, vector: [2, 2]}", "depends on the others"),
        ("{value: i, vector: [1, i]}, {value: -i, vector: [1, 2i]}", "conjugate vectors"),
        ("{value: 1, vector: [1, 0]}, {value: 2, vector: [1]}", "has 1 component"),
        ("{value: 1, vector: [0]}", "is zero"),
        ("{value: 1}", "needs `value` and `vector`"),
        ("", "a list of pairs"),
    ] {
        contains(&refusal(&format!("eigenpairs: [{pairs}]")), &[why]);
    }
    contains(&refusal("{matrix: 1, find: matrix}"), &["which the question shows"]);
}

#[test]
fn a_recurrence_ends_in_its_term() {
    let yaml = "{recurrence: {coefficients: [5, -6], initial: [0, 1]}, find: [powers: {at: [5]}]}";
    contains(&working(yaml), &["aₖ₊₂ = 5aₖ₊₁ − 6aₖ", "a₀ = 0", "aₖ = 3ᵏ − 2ᵏ", "a₅ = 211"]);
    contains(&refusal("recurrence: {coefficients: [1, 1], initial: [1]}"), &["differ in length"]);
    let class = records("{variants: 5, recurrence: {coefficients: [1, 2], initial: random}}");
    assert!(class.iter().any(|other| other["results"] != class[0]["results"]));
}

proptest! {
    #![proptest_config(seeded(40))]
    #[test]
    fn the_term_follows_the_recurrence(pairs in prop::collection::vec((-2..=2, -3..=3), 1..4)) {
        let (coefficients, mut terms): (Vec<i64>, Vec<i64>) = pairs.into_iter().map(|(c, a): (i32, i32)| (i64::from(c), i64::from(a))).unzip();
        let found = record(&format!("{{digits: 15, recurrence: {{coefficients: {coefficients:?}, initial: {terms:?}}}}}"));
        (0..6).for_each(|_| terms.push(coefficients.iter().zip(terms.iter().rev()).map(|(c, a)| c * a).sum()));
        for (k, term) in terms.iter().enumerate().skip(items(&found["matrix"]).len()) {
            prop_assert!((number(&found["results"]["powers"]["term"], k as f64) - *term as f64).abs() < 1e-6);
        }
    }
}
