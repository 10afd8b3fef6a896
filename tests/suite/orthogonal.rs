//! Orthogonal diagonalization, quadratic forms and singular values.

use crate::harness::{brief, contains, lacks, record, refusal, seeded, working};
use crate::numerical::{Grid, assert_near, grid, identity, number, typed};
use proptest::prelude::*;
use serde_json::{Value, json};

fn results(a: &Grid, find: &str) -> Value {
    record(&format!("{{matrix: {}, digits: 14, methods: cofactor, find: [{find}]}}", typed(a)))["results"]
        .clone()
}

#[track_caller]
fn assert_orthogonal(q: &Grid) {
    assert_near(&(q.transpose() * q), &identity(q.nrows()));
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn a_form_is_diagonal_on_its_axes(n in 1..5usize, entries in prop::collection::vec(-1..2i8, 16), is_symmetric in any::<bool>()) {
        let a = Grid::from_fn(n, n, |i, j| entries[if is_symmetric { 4 * i.min(j) + i.max(j) } else { 4 * i + j }].into());
        let (found, symmetric) = (results(&a, "quadratic-form, orthogonal-diagonalization"), (&a + a.transpose()) / 2.0);
        let (form, values) = (&found["quadratic-form"], symmetric.symmetric_eigenvalues());
        prop_assert!((number(&form["maximum"], 0.0) - values.max()).abs() + (number(&form["minimum"], 0.0) - values.min()).abs() < 1e-9);
        prop_assert_eq!(&form["signature"][0], values.iter().filter(|value| **value > 1e-9).count());
        assert_orthogonal(&grid(&form["Q"]));
        let result = &found["orthogonal-diagonalization"];
        prop_assert_eq!(result.is_null(), a != symmetric);
        if a == symmetric {
            assert_near(&(grid(&result["Q"]) * grid(&result["D"]) * grid(&result["Q"]).transpose()), &a);
        }
    }

    #[test]
    fn the_singular_value_decomposition_multiplies_out(rows in 1..5usize, columns in 1..5usize, entries in prop::collection::vec(-1..3i8, 16)) {
        let a = Grid::from_fn(rows, columns, |i, j| entries[4 * i + j].into());
        let found = results(&a, "svd");
        let [u, s, v] = ["U", "S", "V"].map(|key| grid(&found["svd"][key]));
        assert_near(&(&u * &s * v.transpose()), &a);
        [u, v].iter().for_each(assert_orthogonal);
        prop_assert!((1..rows.min(columns)).all(|k| s[(k - 1, k - 1)] >= s[(k, k)] && s[(k, k)] >= 0.0));
    }
}

#[test]
fn gram_schmidt_is_shown_once_for_two_parts() {
    let text = working(
        "{matrix: '2 1 1; 1 2 1; 1 1 2', methods: cofactor, find: [orthogonal-diagonalization, quadratic-form]}",
    );
    assert_eq!(text.matches("Gram–Schmidt").count(), 1);
    contains(
        &text,
        &["√(1² + 1² + 2²) = √6", "2x₁² + 2x₂² + 2x₃² + 2x₁x₂", "4y₁² + y₂² + y₃²", "positive definite"],
    );
}

#[test]
fn a_matrix_that_is_not_symmetric_needs_no_eigenvalue_to_fail() {
    let text = working("{matrix: '1 2; 3 4', find: orthogonal-diagonalization}");
    contains(&text, &["is not orthogonally diagonalizable", "(1, 2) and (2, 1) differ"]);
    lacks(&text, &["det("]);
}

#[test]
fn singular_values_are_exact_where_they_are_quadratic() {
    // The shear's are the golden ratio and its reciprocal.
    let shear = record("{matrix: '1 1; 0 1', find: svd}");
    assert_eq!(brief(&shear["results"]["svd"]["S"]), "1/2+1/2*sqrt(5) 0; 0 -1/2+1/2*sqrt(5)");
    lacks(&shear["results"].to_string(), &["."]);
    contains(&working("{matrix: '1 1; 0 1', find: svd}"), &["det(λI − G) = λ² − 3λ + 1"]);
}

#[test]
fn only_the_svd_takes_a_rectangle() {
    let wide = record("{matrix: '3 4', find: svd}");
    assert_eq!((&wide["results"]["svd"]["S"], wide.get("charpoly")), (&json!([["5", "0"]]), None));
    for yaml in ["{matrix: '3 4', find: [svd, eigenvalues]}", "{matrix: [3, 4], find: svd}"] {
        contains(&refusal(yaml), &["must be square"]);
    }
}

#[test]
fn a_number_is_written_in_one_way_throughout_q() {
    // The columns are (1, ∓√2, 1)/2 and (1, 0, −1)/√2.
    let yaml = "{matrix: [2 -1 0; -1 2 -1; 0 -1 2], find: [orthogonal-diagonalization]}";
    let key = crate::harness::sheet(yaml, eigensheet::Sheet::Answers);
    assert_eq!(key.matches("1/√2").count(), 4, "{key}");
}
