//! The answer is to what was asked, on the page, in the record and in the marking table.

use crate::harness::{Project, brief, contains, record, working};
use serde_json::json;

#[test]
fn a_diagonalization_has_its_inverse_and_says_over_which_numbers() {
    let yaml = "{find: diagonalization, methods: cofactor, matrix: '1 3; 4 2'}";
    let expected = json!({"P": [["3", "1"], ["4", "-1"]], "D": [["5", "0"], ["0", "-2"]], "P_inverse": [["1/7", "1/7"], ["4/7", "-3/7"]]});
    assert_eq!(record(yaml)["results"]["diagonalization"], expected);
    contains(&working(yaml), &["A = PDP⁻¹, with P = [3, 1; 4, −1] and D = [5, 0; 0, −2]."]);
    let rotation = record("{find: diagonalization, matrix: '0 -1; 1 0'}");
    assert_eq!(brief(&rotation["results"]["diagonalization"]["P_inverse"]), "1/2 1/2*I; 1/2 -1/2*I");
    assert_eq!(
        record("{find: diagonalization, matrix: '1 1; 0 1'}")["results"].get("diagonalization"),
        Some(&json!(null))
    );
}

#[test]
fn the_record_has_each_eigenvalue_as_an_expression() {
    let values = |matrix: &str| record(&format!("matrix: '{matrix}'"))["results"]["eigenvalues"].clone();
    assert_eq!(
        values("1 1; 1 0")[0],
        json!({"value": "1/2+1/2*sqrt(5)", "multiplicity": 1, "vectors": [["1/2+1/2*sqrt(5)", "1"]]})
    );
    assert_eq!(values("0 1 0; 0 0 1; 2 0 0")[0]["value"], "2^(1/3)");
    // The plastic number, 1.32471795…, times 10⁶ and 10⁻⁹.
    assert_eq!(values("0 1e6 0; 0 0 1e6; 1e6 1e6 0")[0]["value"], "1.324718*10^6");
    assert_eq!(values("0 1e-9 0; 0 0 1e-9; 1e-9 1e-9 0")[0]["value"], "1.324718*10^(-9)");
}

#[test]
fn the_marking_table_leads_with_what_is_asked() {
    let project = Project::of(
        "variants: 1
problems:
- {matrix: '2 1; 0 2', find: [diagonalization]}
- {matrix: '1 2; 2 4', find: [inverse, minimal-polynomial]}
- {matrix: '1 3; 4 2'}",
    );
    project.run("build --sheets answers --format md").succeeds();
    contains(
        &project.read("output/set/marking.csv"),
        &[
            "Variant,Problem 1 answer,Problem 1 matrix,",
            "Problem 2 results,Problem 3 matrix,",
            "v01,not diagonalizable,",
            ",singular | m(λ) = λ(λ − 5),",
        ],
    );
    contains(
        &project.read("output/set/answers.md"),
        &[r"| v01 | $`\text{not diagonalizable}`$, $`\lambda_1 = 2", r"(3 , 4)"],
    );
}
