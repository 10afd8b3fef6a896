//! The working is what a teacher would write.

use crate::harness::{all, brief, contains, items, lacks, record, rendered, working};
use eigensheet::{Format, Sheet};

/// The matrices of each row reduction.
fn reductions(yaml: &str) -> Vec<Vec<String>> {
    let record = record(yaml);
    let lines = all(&record, "formulas").into_iter().flat_map(items);
    let reductions = lines.filter(|line| !all(line, "operations").is_empty());
    reductions.map(|line| all(line, "rows").into_iter().map(brief).collect()).collect()
}

#[test]
fn a_reduction_stays_in_integers_until_its_last_step() {
    let reductions = reductions("{methods: cofactor, matrix: '-5 -2 -2; 0 0 -1; 6 2 3'}");
    assert!(!reductions.is_empty());
    for matrices in reductions {
        assert!(matrices.len() <= 7, "{matrices:?}");
        lacks(&matrices[..matrices.len() - 1].join(" "), &["/"]);
    }
}

#[test]
fn a_column_is_cleared_in_one_step_from_a_pivot_of_one() {
    assert_eq!(
        reductions("{find: inverse, methods: horst, matrix: '2 1 0; 1 0 0; 3 0 1'}")[0],
        [
            "2 1 0 1 0 0; 1 0 0 0 1 0; 3 0 1 0 0 1",
            "1 0 0 0 1 0; 2 1 0 1 0 0; 3 0 1 0 0 1",
            "1 0 0 0 1 0; 0 1 0 1 -2 0; 0 0 1 0 -3 1"
        ]
    );
}

#[test]
fn a_multiplier_is_exact_or_is_named() {
    let text = working("{methods: cofactor, matrix: '0.4 0.3 0; 0.6 0.7 0; 0 0 2'}");
    contains(&text, &["R₁ → R₁/(−0.3)", "R₂ → R₂/0.3"]);
    lacks(&text, &["666"]);
    contains(
        &working("{methods: cofactor, matrix: '1 3 2; 4 5 7; 3 8 4'}"),
        &["R₂ → R₂ − a₂₁R₁", "is the entry in row"],
    );
}

#[test]
fn operations_stand_on_the_arrow_before_their_matrix() {
    let page =
        |format| rendered("{methods: cofactor, matrix: '1 2 3; 2 4 6; 1 1 1'}", format, Sheet::Solutions);
    contains(&page(Format::Tex), &[r"\xrightarrow{\substack{R_{2} \to"]);
    contains(&page(Format::Html), &[r#"<mover class="moves">"#]);
    assert!(page(Format::Text).lines().all(|line| !line.ends_with('→')));
}

#[test]
fn an_eigenvector_is_checked_with_its_numbers_once() {
    let yaml = "{methods: [cofactor, krylov], matrix: '1 3; 4 2'}";
    let markdown = rendered(yaml, Format::Markdown, Sheet::Solutions)
        .replace(r"\left[\begin{array}", "")
        .replace(r" \end{array}\right]", "");
    let check = r"= {r} 15 \\ 20 = 5 x^{(1)}";
    assert_eq!(markdown.matches(check).count(), 1, "{markdown}");
    contains(
        &working("{methods: cofactor, matrix: '2 1 1; 1 2 1; 1 1 2'}"),
        &["E(λ₂) = span {x⁽²˒¹⁾, x⁽²˒²⁾}"],
    );
}

#[test]
fn decimals_get_a_residual_and_the_trace() {
    // λ ≈ 1.62 and x ≈ (1, 0.618): 1.618 − 1.62 = −0.002, and 1 − 1.62·0.618 = −0.00116.
    let text = working("{methods: cofactor, digits: 3, numbers: decimals, matrix: '1 1; 1 0'}");
    contains(&text, &["−0.0020", "−0.0012", "1.62 − 0.618 ≈ 1.00", "tr A = 1 + 0 = 1"]);
}

fn by_cofactors(matrix: &str) -> String {
    let text = working(&format!("{{methods: cofactor, find: eigenvalues, matrix: '{matrix}'}}"));
    text.split("══ Answer").next().unwrap().to_owned()
}

#[test]
fn a_factor_that_the_determinant_gives_is_kept() {
    for (matrix, kept) in [
        ("3 -1 3; 0 4 0; 0 0 -6", "(λ − 3)(λ − 4)(λ + 6)"),
        ("7 0 0; 1 2 1; 3 1 2", "(λ − 7)(λ² − 4λ + 3)"),
        ("1 2 3; 0 5 0; 3 7 1", "(λ − 5)(λ² − 2λ − 8)"),
        ("2 1 1; 1 2 1; 1 1 2", "(λ − 1)(λ² − 5λ + 4)"),
        ("1 2 9 9; 2 1 9 9; 0 0 0 1; 0 0 1 0", "(λ² − 2λ − 3)(λ² − 1)"),
    ] {
        contains(&by_cofactors(matrix), &[format!("= {kept} ")]);
        lacks(&by_cofactors(matrix), &["λ³", "ynthetic", "√"]);
    }
    contains(&by_cofactors("3 -1 3; 0 4 0; 0 0 -6"), &["its diagonal entries"]);
    let text = working("{methods: cofactor, notation: {polynomial: A-λI}, matrix: '3 1 1; 0 4 1; 0 0 3'}");
    contains(&text, &["│ 3 − λ 1 1 │", "= (3 − λ)²(4 − λ) "]);
}

#[test]
fn roots_are_found_the_short_way() {
    contains(&by_cofactors("1 -1; 2 4"), &["λ² − 5λ + 6 = (λ − 3)(λ − 2)"]);
    contains(&by_cofactors("1 2 3; 4 5 6; 7 8 9"), &["λ³ − 15λ² − 18λ = λ(λ² − 15λ − 18)"]);
    // (λ − 2)(λ − 3)(λ + 5)
    let cubic = by_cofactors("0 1 0; 0 0 1; -30 19 0");
    contains(&cubic, &["±1, ±2, ±3, ±5, ±6, ±10, ±15, ±30.", "gives the root 2.", "1 2 −15 0"]);
    lacks(&by_cofactors("1/2 1; 1 1/2"), &["√1"]);
}

#[test]
fn biquadratics_and_binomials_have_exact_roots() {
    let companion = |last_row: &str| by_cofactors(&format!("0 1 0 0; 0 0 1 0; 0 0 0 1; {last_row}"));
    contains(&companion("-1 0 10 0"), &["λ₁ = √3 + √2 ≈ 3.146264", "λ₄ = −(√3 − √2) ≈ −0.3178372"]);
    contains(&companion("1 0 -1 0"), &["λ₁ = i√((1 + √5)/2) ≈ 1.272020i"]);
    contains(&companion("-1 0 0 0"), &["λ₃ = −√2/2 + i√2/2 ≈"]);
    contains(&companion("-1 -1 -1 -1"), &["λ₂ = cos(2π/5) − i sin(2π/5) ≈ 0.3090170 − 0.9510565i"]);
    contains(&by_cofactors("0 1 0; 0 0 1; 2 0 0"), &["λ₁ = ³√2 ≈ 1.259921"]);
}

#[test]
fn newtons_steps_lead_from_a_bracket_to_each_root() {
    // λ³ − 2λ − 5, Newton's own example: 2.0945515, and −1.0472757 ± 1.1359399i.
    let text = working("{roots: newton, find: eigenvalues, matrix: '0 1 0; 0 0 1; 5 2 0'}");
    contains(
        &text,
        &[
            "f(2) = −1 f(3) = 16",
            "With λ = 2.5",
            "t₁ = 2.5 − 5.625/16.75 ≈ 2.164179",
            "≈ 2.094551 The value repeats",
        ],
    );
    contains(&text, &["λ² + 2.094551λ + 2.387146 ≈ 0", "≈ −1.047276 ± 1.135940i"]);
    // λ⁴ + λ + 1 has two pairs, of which the larger is 0.7271361 ± 0.9340993i.
    let text = working("{roots: newton, find: eigenvalues, matrix: '0 1 0 0; 0 0 1 0; 0 0 0 1; -1 -1 0 0'}");
    contains(&text, &["With λ = 0.7 + 0.9i", "≈ 0.7271361 + 0.9340993i The value repeats"]);
    lacks(&working("{find: eigenvalues, matrix: '0 1 0; 0 0 1; 5 2 0'}"), &["Newton"]);
}

#[test]
fn newton_reaches_every_root_of_the_hard_matrices() {
    let text =
        working(&format!("roots: newton\n{}", crate::harness::from_repository("tests/fixtures/hard.yaml")));
    contains(&text, &["The value repeats"]);
    lacks(&text, &["need more digits"]);
}

/// Malek's matrices.
const THREE: &str = "matrix: '1 2 3; 2 1 -4; 1 0 2', find: []";
const FOUR: &str = "matrix: '1 1 3 4; 2 0 2 1; 1 0 1 2; 0 0 -1 -1'";

#[test]
fn no_determinant_comes_from_nowhere() {
    let text = working(&format!("{{methods: direct-expansion, {THREE}}}"));
    contains(&text, &["= 1·1 − 2·2 = −3", "(2·(−4) − 3·1) + 2(1·1 − 2·2) = −11 − 6 = −17"]);
    let text = working(&format!("{{methods: undetermined-coefficients, find: [], {FOUR}}}"));
    contains(&text, &["clear the column of the marked entry", "⟨−1⟩", "reduce the left half"]);
}

#[test]
fn krylovs_system_is_solved_on_the_page() {
    // λ³ − 4λ² − 2λ + 17, lowest power first.
    let stages = reductions(&format!("{{methods: krylov, {THREE}}}")).remove(0);
    assert_eq!(
        [&stages[0], &stages[stages.len() - 1]],
        ["1 1 8 -17; 0 2 0 -4; 0 1 3 -14", "1 0 0 17; 0 1 0 -2; 0 0 1 -4"]
    );
}

#[test]
fn a_coefficient_is_found_before_it_is_used() {
    let text = working(&format!("{{methods: faddeev-leverrier, {THREE}}}"));
    assert!(text.find("q₁ = −tr A₁ = −(1 + 1 + 2) = −4").unwrap() < text.find("B₁ =").unwrap());
}

#[test]
fn a_product_of_three_matrices_shows_the_one_between() {
    // A·V₃, which Malek's text calls B.
    let record = record(&format!("{{methods: danilevsky, {FOUR}}}"));
    let matrices: Vec<String> = all(&record, "rows").into_iter().map(brief).collect();
    assert!(matrices.contains(&"1 1 -3 1; 2 0 -2 -1; 1 0 -1 1; 0 0 1 0".to_owned()));
}

#[test]
fn no_step_is_left_to_trust() {
    for (yaml, shown) in [
        ("{matrix: '2 1; 0 2'}", "has rank 1, and this repeated eigenvalue has only one"),
        ("{matrix: '4 -1 6; 2 1 6; 2 -1 8', methods: cofactor}", "λ² − 9λ + 14 = (λ − 2)(λ − 7)"),
        ("{matrix: '1 2 -1; 1 0 1; 4 -4 5', methods: chen}", "One equation of each block remains"),
        ("{matrix: '3 1 -1; 0 2 0; 1 1 1', find: jordan-form}", "v₃ ="),
        ("{matrix: '2 1 0 0; 0 2 0 0; 0 0 2 0; 0 0 0 1', find: dunford}", "K = A − 2I"),
        (
            "{matrix: '1 2 3 4; 2 1 2 3; 3 2 1 2; 4 3 2 1', find: eigenvalues}",
            "a = −8, b = −10, c = 4, d = 2",
        ),
        ("{matrix: '4 1 1; 1 3 2; 1 2 5', methods: [jacobi: {steps: 3}]}", "V₃ = V₂G₃"),
        ("{matrix: '0.5 1; 0.5 0', find: steady-state}", "so its class is aperiodic"),
        (
            "{matrix: '1 0 0; 2 1 -2; 3 2 1', methods: cofactor, given: {eigenvalues: [1+2i]}}",
            "(1 + 2i) + (1 − 2i) = 2",
        ),
    ] {
        contains(&working(yaml), &[shown]);
    }
    lacks(&working("{matrix: '1 2 3 4; 0 2 1 1; 0 0 0 -1; 0 0 1 2', methods: danilevsky}"), &["candidates"]);
    assert_eq!(working("{matrix: '2 1; 1 2', find: phase-portrait}").matches("Type:").count(), 1);
}
