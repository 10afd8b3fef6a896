//! A course's own letters, signs and rounding.

use crate::harness::{brief, contains, lacks, record, refusal, rendered, working};
use eigensheet::{Format, Sheet};

#[test]
fn places_count_from_the_point() {
    // √20000 = 141.42135…, and ∛(2·10⁻²¹) = 1.26·10⁻⁷.
    contains(&working("{places: 4, matrix: '0 200; 100 0'}"), &["≈ 141.4214"]);
    contains(
        &working("{places: 9, find: eigenvalues, matrix: '0 1 0; 0 0 1; 2e-21 0 0'}"),
        &["≈ 0.000000126"],
    );
    contains(
        &working("{places: 2, numbers: decimals, matrix: '1/3 0; 0 1/8'}"),
        &["≈ 0.33", "≈ 0.13", "≈ 0.04"],
    );
    // ±√2/1000 would both read 0.00.
    contains(&working("{places: 2, matrix: '0 2/1000; 1/1000 0'}"), &["≈ 0.001", "≈ −0.001"]);
}

#[test]
fn the_nearest_of_places_and_digits_holds_and_the_record_keeps_its_digits() {
    let text = working("{places: 2, problems: [{digits: 4, matrix: '0 2; 1 0'}]}");
    contains(&text, &["≈ 1.414 "]);
    lacks(&text, &["≈ 1.41 "]);
    contains(&refusal("{places: 2, digits: 4, matrix: 1}"), &["in place of `digits`"]);
    assert_eq!(
        brief(&record("{places: 2, matrix: '0 2; 1 0'}")["factors"][0]["roots"]),
        "1.414214 -1.414214"
    );
}

#[test]
fn the_sign_is_the_courses_in_every_method_and_the_record_stays_monic() {
    for spelling in ["A-λI", "A - lambda I", "det(A − l*I)"] {
        let yaml = format!(
            "{{notation: {{polynomial: '{spelling}'}}, methods: all, matrix: '1 2 3; 2 1 -4; 1 0 2'}}"
        );
        let text = working(&yaml);
        // Eleven methods and the answer.
        assert_eq!(text.matches("= −λ³ + 4λ² + 2λ − 17").count(), 12, "{text}");
        assert_eq!(brief(&record(&yaml)["charpoly"]), "1 -4 -2 17");
    }
    contains(&refusal("{notation: {polynomial: A-XI}, matrix: 1}"), &["write `A-λI` or `λI-A`"]);
}

#[test]
fn letters_are_inherited_one_by_one_and_a_methods_own_give_way() {
    let text = working(
        "notation: {vector: v, variable: X, basis: S, diagonal: Λ}
problems: [{notation: {matrix: B}, methods: [faddeev-leverrier, krylov], find: diagonalization, matrix: '2 1; 1 2'}]",
    );
    contains(&text, &["det(XI − B) = X² − 4X + 3", "A₂ = BH₁", "λ₁ = 3", "v₁ =", "w₀ =", "S = ", "Λ = "]);
    lacks(&text, &["B₁", "v₀", "x⁽", "P =", "D ="]);
}

#[test]
fn a_usual_letter_gives_way_to_a_chosen_one_and_two_chosen_ones_must_differ() {
    let text = working("{notation: {matrix: P, variable: x}, find: diagonalization, matrix: '2 1; 1 2'}");
    contains(&text, &["det(xI − P)", "S = ", "v⁽¹⁾"]);
    contains(
        &refusal("{notation: {matrix: S, basis: S}, matrix: 1}"),
        &["`matrix` and `basis` have the same letter"],
    );
    contains(&refusal("{notation: {matrix: I}, matrix: 1}"), &["cannot be the letter"]);
}

#[test]
fn a_pasted_name_is_kept_unless_the_text_speaks_of_a() {
    for (rest, letter) in [
        ("", "B"),
        (", statement: A symmetric matrix $B$ is given.", "B"),
        (", statement: Diagonalize $A$.", "A"),
        (", statement: Find the eigenvalues of A.", "A"),
        (", notation: {matrix: M}", "M"),
    ] {
        contains(&working(&format!("{{matrix: 'B = [2 1; 1 2]'{rest}}}")), &[format!("det(λI − {letter})")]);
    }
    contains(&working("matrix: 'ans = [2 1; 1 2]'"), &["det(λI − A)"]);
}

#[test]
fn round_brackets_and_decimal_commas_show_in_every_format() {
    let yaml = "{notation: {brackets: round, decimal: comma}, points: 2.5, matrix: '0.5 0; 1 0.25'}";
    let page = |format| rendered(yaml, format, Sheet::Solutions);
    for format in [Format::Markdown, Format::Tex] {
        contains(&page(format), &[r"\left(\begin{array}", "0{,}125", "2,5 points"]);
        lacks(&page(format), &[r"\left[", "0.125"]);
    }
    contains(&page(Format::Html), &["<mo>(</mo><mtable", "<mn>0,125</mn>", "pmatrix"]);
    contains(&page(Format::Text), &["⎛ 0,5", "0,125"]);
}

#[test]
fn every_letter_comes_from_the_notation() {
    let yaml = r"methods: all
variants: 1
notation: {matrix: G, basis: H, diagonal: W, variable: ξ, vector: '\vec{e}'}
problems:
- {matrix: '2 1 0; 0 2 0; 0 0 2', find: all}
- {matrix: '1 3 2; 4 5 7; 3 8 4', find: [diagonalization, left-eigenvectors, inverse]}
- {matrix: '0 -1 0; 1 0 0; 0 0 0', find: all}";
    for format in [Format::Html, Format::Markdown, Format::Tex, Format::Json, Format::Text] {
        // Such letters as Fettis's A_k are the papers' own, and stay.
        let usual =
            [r"\lambda^", "λ²", "⟦", "x^{(", "y^{(", "- A)", "A -", "A = ", "`A`", "A^", "(A)", "A P", "P D"];
        lacks(&rendered(yaml, format, Sheet::Solutions), &usual);
    }
    contains(&rendered(yaml, Format::Markdown, Sheet::Answers), &[r"\det(\xi I - G) = \xi^3 - 6 \xi^2"]);
}

#[test]
fn constants_are_never_renamed() {
    let page = crate::harness::working("{matrix: [2 1; 0 3], find: [exponential], notation: {vector: e}}");
    contains(&page, &["Find e^(At)"]);
    lacks(&page, &["w^"]);
}

#[test]
fn eigenvalues_that_look_alike_keep_their_digits_in_every_result() {
    // 1 ± √2/1000.
    let set = "{matrix: [1 0.001; 0.002 1], places: 2, find: [diagonalization, powers, ode]}";
    let key = rendered(set, Format::Text, Sheet::Answers);
    assert_eq!(
        [key.contains("[1.001, "), key.contains(" 0.999]"), key.contains("1.001t"), key.contains("1.00t")],
        [true, true, true, false],
        "{key}"
    );
}
