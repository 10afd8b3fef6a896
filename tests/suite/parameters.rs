//! Matrices with parameters.

use crate::harness::{brief, contains, items, record, refusal, rendered, seeded, working};
use crate::numerical::number;
use eigensheet::{Format, Sheet};
use proptest::prelude::*;
use serde_json::Value;

fn discussed(matrix: &str, find: &str) -> Value {
    record(&format!("{{matrix: '{matrix}', parameters: k, methods: all, find: [{find}]}}"))["results"]["parametric"].clone()
}

/// Each special value, with whether the matrix is diagonalizable there.
fn cases(matrix: &str) -> String {
    let found = discussed(matrix, "diagonalization");
    let special = items(&found["special"])
        .iter()
        .map(|case| format!("{} {}", brief(&case["at"]), case["diagonalizable"]));
    special.chain([format!("else {}", found["generic"]["diagonalizable"])]).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_cases_are_those_of_the_exams() {
    assert_eq!(cases("4 k-1 k-3; 0 4 1; 0 0 2"), "1 true, else false");
    assert_eq!(cases("3 k; -2 7"), "-21/2 true, 2 false, else true");
    assert_eq!(cases("k 1; 1/k k"), "0 null, 1 true, else true");
    // The discriminant is 4(k² − 2), and the determinant 2 − k².
    assert_eq!(cases("0 1; k^2-2 0"), "-sqrt(2) false, sqrt(2) false, else true");
    // λ³ − 3λ + k³ has a double root where k³ = ±2.
    assert_eq!(cases("0 1 0; 0 0 1; -k^3 3 0"), "-1.259921 false, 0 true, 1.259921 false, else true");
    let key =
        rendered("{matrix: '3 k; -2 7', parameters: k, find: diagonalization}", Format::Text, Sheet::Answers);
    contains(
        &key.split_whitespace().collect::<Vec<_>>().join(" "),
        &["over the real numbers if and only if k < 2.", "over the complex numbers if and only if k ≠ 2."],
    );
}

#[test]
fn a_rank_that_drops_in_a_power_changes_the_jordan_form() {
    let matrix = "0 1 0; 0 0 k; 0 0 0";
    assert_eq!(brief(&discussed(matrix, "minimal-polynomial")["minimal_polynomial"]), "1 0 0 0");
    contains(
        &working(&format!("{{matrix: '{matrix}', parameters: k, find: [jordan-form, minimal-polynomial]}}")),
        &["For k = 0", "m(λ) = λ²"],
    );
}

#[test]
fn several_parameters_give_the_polynomial_and_plain_eigenvalues() {
    let found = |matrix: &str| {
        record(&format!("{{matrix: '{matrix}', parameters: [a, b, c, d]}}"))["results"]["parametric"].clone()
    };
    let values = |matrix: &str| {
        brief(&items(&found(matrix)["eigenvalues"]).iter().map(|entry| entry["value"].clone()).collect())
    };
    assert_eq!(brief(&found("a b; c d")["charpoly"]), "1 -a-d a*d-b*c");
    assert_eq!(
        [values("a b; b a"), values("a -b; b a"), values("a b c; 0 d 1; 0 0 a")],
        ["a+b a-b", "a+b*sqrt(-1) a-b*sqrt(-1)", "a d"]
    );
    contains(&working("{matrix: 'a b; b a', parameters: [a, b]}"), &["Let a and b be real numbers"]);
    for (rest, why) in [
        ("matrix: 'a b; 1 2', find: eigenvectors", "cannot be found for this matrix with several parameters"),
        ("matrix: 'a 1/b; 1 2'", "one of several parameters"),
        ("matrix: 'a i; 1 2'", "in a matrix with a parameter"),
        ("matrix: 'a 1; 1 2', methods: krylov", "choose from `fettis`, `faddeev-leverrier`"),
        ("matrix: 'a 1; 1 2', find: svd", "`svd` does not take a parameter"),
        ("matrix: 'a^13'", "degree 12"),
        ("generate: {order: 2}", "`generate` cannot hold parameters"),
    ] {
        contains(&refusal(&format!("{{parameters: [a, b], {rest}}}")), &[why]);
    }
}

proptest! {
    #![proptest_config(seeded(30))]
    #[test]
    fn the_discussion_agrees_with_the_ordinary_solver(
        n in 2..=3usize,
        entries in prop::collection::vec(prop::sample::select(vec!["0", "0", "0", "1", "1", "2", "-1", "k", "k-1", "-k"]), 9),
    ) {
        let entry = |i: usize, j: usize| if (i, j) == (0, n - 1) { "k" } else { entries[3 * i + j] };
        let matrix = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect::<Vec<_>>().join(" ")).collect::<Vec<_>>().join("; ");
        let found = discussed(&matrix, "eigenvectors, inverse");
        for k in -2..=3 {
            let ordinary = record(&format!("{{matrix: '{matrix}', values: {{k: {k}}}, find: [diagonalization, inverse]}}"));
            let (k, at) = (f64::from(k), |value: &Value| number(value, f64::NAN));
            let special = items(&found["special"]).iter().find(|case| at(&case["at"]) == k);
            let holds = |range: &&Value| range["to"].is_null() || k < at(&range["to"]);
            let (case, range) = (special.unwrap_or(&found["generic"]), special.or(items(&found["intervals"]).iter().find(holds)).unwrap());
            let is_real = !ordinary["results"]["eigenvalues"].to_string().contains('I');
            prop_assert_eq!((&case["diagonalizable"], case["invertible"] == false, range["real_eigenvalues"] == true), (&ordinary["diagonalizable"], ordinary["inverse"].is_null(), is_real));
            prop_assert!(items(&found["charpoly"]).iter().zip(items(&ordinary["charpoly"])).all(|(general, own)| number(general, k) == at(own)));
            for general in items(&found["eigenvalues"]).iter().filter(|_| is_real && special.is_none()) {
                let (value, a) = (number(&general["value"], k), crate::numerical::grid(&ordinary["matrix"]));
                for vector in items(&general["vectors"]).iter().map(|vector| crate::numerical::grid_at(vector, k)) {
                    prop_assert!(vector.norm() > 1e-6 && (&a * &vector - &vector * value).norm() < 1e-9);
                }
            }
        }
    }
}

#[test]
fn an_entry_is_undefined_where_a_cancelled_denominator_is_zero() {
    let set = "{matrix: [[(s^2-1)/(s-1), 1], [0, 2]], parameters: [s], find: [diagonalization]}";
    let special = &record(set)["results"]["parametric"]["special"];
    assert_eq!(special[1].to_string(), r#"{"at":"1","defined":false}"#);
    contains(&crate::harness::working(set), &["(s² − 1)/(s − 1)"]);
}

#[test]
fn a_scale_that_a_parameter_rules_out_is_warned_of() {
    contains(
        &crate::harness::warnings("{matrix: [1 k; 0 4], parameters: [k], scale: last}"),
        &["`scale` is passed over"],
    );
}

#[test]
fn greek_letters_are_taken_in_each_spelling() {
    for (declared, typed) in
        [("epsilon", "epsilon"), ("epsilon", "ε"), ("ε", r"\epsilon"), ("phi", "φ"), ("vartheta", "theta")]
    {
        let found = record(&format!("{{matrix: [[1, 1/{typed}], [{typed}, 1]], parameters: [{declared}]}}"));
        let mut values: Vec<String> =
            crate::harness::all(&found["results"]["parametric"]["eigenvalues"], "value")
                .into_iter()
                .map(brief)
                .collect();
        values.sort();
        assert_eq!(values, ["0", "2"], "{declared}");
    }
}
