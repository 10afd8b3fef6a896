//! How values are written.

use crate::harness::{contains, from_repository, lacks, record, rendered, working};
use eigensheet::{Format, Sheet};

fn answers(settings: &str) -> String {
    rendered(&format!("{{{settings}}}"), Format::Markdown, Sheet::Answers)
        .replace(r"\left[\begin{array}{r} ", "[")
        .replace(r" \end{array}\right]", "]")
        .replace(r" \\[0.4em] ", "; ")
        .replace(r" \\ ", "; ")
}

#[test]
fn no_clumsy_term_is_ever_written() {
    for paper in [
        "tests/fixtures/hard.yaml",
        "problems/papers/malek.yaml",
        "problems/papers/chen.yaml",
        "problems/homework/first-course.yaml",
    ] {
        let markdown = rendered(&from_repository(paper), Format::Markdown, Sheet::Solutions);
        lacks(
            &markdown,
            &[
                "+ -",
                "- -",
                "--",
                r"\cdot -",
                r" 1 \lambda",
                r" 0 \lambda",
                r"\lambda^1",
                r"\lambda^0",
                "-0 ",
                "}{1}",
                " 1 i ",
            ],
        );
    }
}

#[test]
fn surds_are_simplified_and_vectors_take_the_smallest_integers() {
    contains(
        &answers("matrix: '1 1; 1 0'"),
        &[r"\frac{1 + \sqrt5}{2} \approx 1.618034", r"[\frac{1 + \sqrt5}{2}; 1]"],
    );
    contains(&answers("matrix: '1 4; 2 1'"), &[r"1 + 2 \sqrt2 \approx 3.828427", r"[\sqrt2; 1]"]);
    contains(
        &answers("matrix: '0 -1; 1 -1'"),
        &[r"\frac{-1 + i \sqrt3}{2}", r"\approx -0.5000000 + 0.8660254 i"],
    );
    contains(&answers("matrix: '1 -2; 2 1'"), &[r"= 1 + 2 i ,`", "[1; -i]"]);
}

#[test]
fn each_scale() {
    // The eigenvector for 5 is (3, 4).
    let matrix = "matrix: '1 3; 4 2'";
    contains(&answers(matrix), &["[3; 4]"]);
    contains(&answers(&format!("scale: first, {matrix}")), &[r"[1; \frac43]"]);
    contains(&answers("scale: last, matrix: '1 3 0; 4 2 0; 0 0 1'"), &[r"[\frac34; 1; 0]", "[-1; 1; 0]"]);
    contains(&answers(&format!("scale: largest, {matrix}")), &[r"[\frac34; 1]"]);
    contains(
        &answers(&format!("scale: unit, {matrix}")),
        &[r"[\frac35; \frac45]", r"[\frac{\sqrt2}{2}; -\frac{\sqrt2}{2}]"],
    );
    // (1, −i)/√2, whose zero parts must be recognised as zero.
    contains(&answers("scale: unit, digits: 4, matrix: '0 -1; 1 0'"), &[r"\approx [0.7071; -0.7071 i]"]);
}

#[test]
fn decimals_follow_the_typing_and_rounding_is_marked() {
    contains(&answers("matrix: '0.5 0; 0 0.25'"), &[r"= \lambda^2 - 0.75 \lambda + 0.125", "= 0.5 ,`"]);
    contains(&answers("numbers: fractions, matrix: '0.5 0; 0 0.25'"), &[r"\frac34 \lambda + \frac18"]);
    contains(
        &answers("numbers: decimals, digits: 3, matrix: [[2/3]]"),
        &[r"A = [\frac23]", r"\approx \lambda - 0.667", r"= \frac23 \approx 0.667"],
    );
    contains(&answers("matrix: [[1.5e-20]]"), &[r"= 1.5 \times 10^{-20}"]);
    let [fractions, decimals] = ["fractions", "decimals"]
        .map(|numbers| record(&format!("{{numbers: {numbers}, find: all, matrix: '0.1 2; 3 4'}}")));
    assert_eq!(fractions["factors"], decimals["factors"]);
}

#[test]
fn six_decimal_entries_stay_readable_under_danilevsky() {
    let matrix = "-5.509882 1.870086 0.422908 0.008814; 0.287865 -11.811654 5.71190 0.058717; \
                  0.049099 4.308033 -12.970687 0.229326; 0.006235 0.269851 1.397369 -17.596207";
    let text = working(&format!("{{methods: danilevsky, matrix: '{matrix}'}}"));
    assert!(text.split(|c: char| !c.is_ascii_digit()).all(|digits| digits.len() <= 11), "{text}");
    contains(&text, &["−11.811654", "λ₁ ≈ −17.86326"]);
}

#[test]
fn cofactor_names_each_step_of_a_first_course() {
    let yaml = "{methods: cofactor, matrix: '2 0 0; 1 3 1; 4 1 3'}";
    contains(
        &working(yaml),
        &["block triangular", "λ² − 6λ + 8 = (λ − 4)(λ − 2)", "R₂ → R₂ − R₁", "Taking x₃ = 1 gives"],
    );
}

#[test]
fn edge_cases_are_worded_truly() {
    contains(
        &answers("find: [diagonalization], matrix: '0 -1; 1 0'"),
        &["diagonalizable over the complex numbers"],
    );
    contains(&working("{methods: cofactor, matrix: -3}"), &["det [ λ + 3 ]"]);
    contains(
        &working("{find: jordan-form, matrix: '2 1 0 0; 0 2 0 0; 0 0 2 1; 0 0 0 2'}"),
        &["independent of those already chosen"],
    );
    lacks(
        &working("{methods: cofactor, matrix: '0 0; 0 0'}"),
        &["factor as", "factorization", "quadratic formula"],
    );
}

#[test]
fn several_methods_share_their_roots_and_are_compared() {
    let text = working("{methods: [leverrier, horst], find: [eigenvalues], matrix: '2 3; 5 7'}");
    assert_eq!(text.matches("── Eigenvalues ──").count(), 1);
    // A²: 4 additions and 8 products. The traces: 2 additions. Newton: 1 addition, 1 product and 1 division.
    contains(&text, &["Leverrier’s method 7 10 83 yes"]);
}

#[test]
fn entries_with_two_terms_stand_further_apart() {
    let page = |format| rendered("{methods: cofactor, matrix: '1 -2; 4 5'}", format, Sheet::Solutions);
    contains(&page(Format::Text), &["⎡ 1  −2 ⎤", "−2 − 2i        −2"]);
    contains(&page(Format::Tex), &[r"1 & -2", r"-2 - 2 i & \quad -2"]);
    contains(&page(Format::Html), &["matrix spaced"]);
}
