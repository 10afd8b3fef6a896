//! Each limit is refused by name, and what lies just inside it is accepted.

use crate::harness::{Project, contains, record, refusal};

fn square(order: usize, entry: &str) -> String {
    format!("matrix: |\n{}", format!("  {}\n", vec![entry; order].join(" ")).repeat(order))
}

#[test]
fn orders() {
    contains(&refusal(&square(65, "1")), &["order 65", "limit is 64"]);
    contains(
        &refusal(&format!("methods: cofactor\n{}", square(9, "1"))),
        &["`cofactor` is limited to order 8"],
    );
    contains(&refusal(&format!("methods: direct-expansion\n{}", square(13, "1"))), &["limited to order 12"]);
    assert_eq!(
        record(&format!("methods: all\nfind: []\n{}", square(24, "0")))["skipped_methods"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
}

#[test]
fn digits_and_exponents() {
    contains(&refusal(&square(1, &"7".repeat(1001))), &["limit of 1000 digits"]);
    contains(&refusal("matrix: [[1e1001]]"), &["exponent past the limit"]);
    contains(&refusal("matrix: [[1e-99999999999999999999]]"), &["exponent past the limit"]);
    assert_eq!(record(&square(1, &"7".repeat(1000)))["matrix"][0][0], "7".repeat(1000));
}

#[test]
fn the_size_of_the_working() {
    contains(&refusal(&square(60, "1e200")), &["the working of `faddeev-leverrier`", "the limit is"]);
    contains(
        &refusal(&format!("methods: danilevsky\n{}", square(30, "123456789012"))),
        &["the working of `danilevsky`"],
    );
    let fractions: Vec<String> = (0..40)
        .map(|i| (0..40).map(|j| format!("1/{}", 1_000_000_007 + 40 * i + j)).collect::<Vec<_>>().join(" "))
        .collect();
    contains(&refusal(&format!("matrix: {fractions:?}")), &["the working of"]);
}

#[test]
fn file_size_nesting_and_aliases() {
    Project::of(format!("# {}\nmatrix: 1", "x".repeat(2_000_000))).run("check").fails(&["limit of 2 MB"]);
    contains(
        &refusal(&format!("matrix: {}1{}", "[".repeat(100), "]".repeat(100))),
        &["nesting is past the limit"],
    );
    for opening in ["[", "{a: ", "[']', ", "[ # ]\n ", "- "] {
        contains(&refusal(&format!("matrix:\n {}", opening.repeat(200_000))), &["nesting is past the limit"]);
    }
    let intervals = "- matrix: 1\n  hint: Look in [0, 1).\n".repeat(300);
    assert_eq!(crate::harness::records(&format!("find: []\nproblems:\n{intervals}")).len(), 300);
    contains(
        &refusal(&format!("matrix: '{}1{}'", "[".repeat(5000), "]".repeat(5000))),
        &["nested past the limit"],
    );
    contains(
        &refusal(&format!("matrix: 1\nhint: ${}x{}$", "{".repeat(90), "}".repeat(90))),
        &["nested more than"],
    );
    contains(&refusal(&format!("matrix: 1\nhint: '{} x'", ">".repeat(900))), &["nested at most"]);
    let laughs: String =
        (1..12).map(|k| format!("_{k}: &a{k} [{}]\n", vec![format!("*a{}", k - 1); 9].join(", "))).collect();
    contains(&refusal(&format!("_0: &a0 [1]\n{laughs}matrix: *a11")), &["limit"]);
    contains(
        &refusal(&format!("_0: &a {}\nmatrix: [{}]", "x".repeat(100_000), vec!["*a"; 200].join(", "))),
        &["limit"],
    );
    contains(&refusal("matrix: &a [*a]"), &["limit"]);
}

#[test]
fn variants() {
    contains(&refusal("variants: 1001\nmatrix: 1"), &["from 1 to 1000"]);
    contains(
        &refusal(&format!("variants: 1000\nproblems: [{}]", vec!["{matrix: 1}"; 21].join(", "))),
        &["problems times variants"],
    );
}
