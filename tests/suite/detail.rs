//! Solutions as a teacher writes them: `detail`, the short ways, and answers in sentences.

use crate::harness::{Project, contains, lacks, record, refusal, rendered, sheet, working};
use eigensheet::{Format, Sheet};

const COURSE: &str = "methods: cofactor\nnotation: {polynomial: A-λI, vector: v}\n";

fn brief(problem: &str) -> String {
    working(&format!("{COURSE}detail: brief\n{problem}"))
}

fn key(problem: &str) -> String {
    sheet(&format!("{COURSE}{problem}"), Sheet::Answers)
}

fn question(set: &str) -> String {
    sheet(set, Sheet::Questions)
}

#[test]
fn brief_runs_the_mathematics_into_lines() {
    let page = brief("matrix: [4 1; -2 1]\nfind: diagonalization");
    contains(
        &page,
        &[
            "= (4 − λ)(1 − λ) + 2 = λ² − 5λ + 6 = (λ − 3)(λ − 2).",
            "λ₁ = 3: A − 3I = [1, 1; −2, −2], so x₁ + x₂ = 0 and v₁ = [1; −1].",
            "A = PDP⁻¹, with P = [1, 1; −1, −2] and D = [3, 0; 0, 2].",
        ],
    );
    lacks(&page, &["Check", "══", "P⁻¹ ="]);
    assert_eq!(page.matches('╭').count(), 1);
    contains(&refusal("{detail: short, matrix: 1}"), &["`full`", "`brief`"]);
    let solved = Project::new().run("solve [[2,1],[1,2]] -m cofactor --detail brief").succeeds();
    contains(&solved.stdout, &["λ₁ = 3: A − 3I"]);
}

#[test]
fn brief_keeps_every_result_and_the_papers_tables() {
    let set = |detail: &str| {
        format!("{{detail: {detail}, methods: all, find: all, matrix: [4 1 -1; 2 5 -2; 1 1 2]}}")
    };
    let [full, brief] = ["full", "brief"].map(set);
    assert_eq!(record(&full)["results"], record(&brief)["results"]);
    let tables = |set: &str| {
        rendered(set, Format::Html, Sheet::Solutions).matches(r#"<table class="division">"#).count()
    };
    assert!(tables(&full) > 10 && tables(&full) == tables(&brief));
}

#[test]
fn a_kind_of_step_is_explained_once() {
    let page = working("{methods: [fettis, faddeev-leverrier], matrix: [1 2 -1; 1 0 1; 4 -4 5]}");
    assert_eq!(page.matches("Evaluate each component").count(), 1);
    assert_eq!(page.matches('╭').count(), 1);
}

#[test]
fn only_the_eigenspace_that_decides_is_worked() {
    let page = brief("matrix: [2 4 3; -4 -6 -3; 3 3 1]\nfind: diagonalization");
    contains(&page, &["A + 2I", "A is not diagonalizable: λ₁ = −2 has algebraic multiplicity 2"]);
    lacks(&page, &["A − I"]);
}

#[test]
fn a_parameter_ends_in_if_and_only_if() {
    let of = |matrix: &str, find: &str| format!("matrix: [{matrix}]\nparameters: a\nfind: {find}");
    let page = brief(&of("1 a 0; 0 2 0; 0 1 a", "diagonalization"));
    contains(&page, &["A − I = ⎢ 0 1 0 ⎥", "has rank 1", "if and only if a ≠ 2."]);
    lacks(&page, &["v₁", "P ="]);
    for (matrix, find, answer) in [
        ("3 a; 0 3", "diagonalization", "diagonalizable if and only if a = 0."),
        ("1 a; a 1", "diagonalization", "diagonalizable for every a."),
        ("a 1; 0 a", "diagonalization", "not diagonalizable for any a."),
        ("0 1; a^2-1 0", "diagonalization", "real numbers if and only if a < −1 or a > 1."),
        ("0 1; 1-a^2 0", "eigenvalues", "real if and only if −1 ≤ a ≤ 1."),
        ("a 1; 1 a", "inverse", "invertible if and only if a ≠ −1 and a ≠ 1."),
    ] {
        contains(&key(&of(matrix, find)), &[answer]);
    }
}

#[test]
fn one_eigenvalue_needs_no_jordan_form() {
    // N = A − 2I = (1 1; −1 −1), and N = A − I = (2 −4; 1 −2).
    let powers = brief("matrix: [3 1; -1 1]\nfind: powers");
    contains(&powers, &["N² = 0", "(k + 2)2ᵏ⁻¹"]);
    let exponential = brief("matrix: [3 -4; 1 -1]\nfind: exponential");
    contains(&exponential, &["(I + tN)", "[1 + 2t, −4t; t, 1 − 2t]"]);
    let system = brief("matrix: [1 -1; 1 3]\nfind: ode");
    contains(&system, &["One solution is"]);
    lacks(&(powers + &exponential + &system), &["Jordan", "ker", "P⁻¹"]);
}

#[test]
fn formulas_are_simplified() {
    contains(&key("recurrence: {coefficients: [4, -4], initial: [1, 4]}"), &["aₖ = (k + 1)2ᵏ"]);
    let chain = "matrix: [0.9 0.2; 0.1 0.8]\nfind: [powers: {initial: [1, 0]}]\n";
    contains(&key(chain), &["[2/3; 1/3]"]);
    contains(&key(&format!("{chain}places: 3")), &["[0.667; 0.333]"]);
    contains(&key("matrix: [2 1; 1 2]\nfind: orthogonal-diagonalization"), &["[1/√2, 1/√2; 1/√2, −1/√2]"]);
    lacks(&brief("matrix: [0 1; 1 0]\nfind: powers"), &["= −[", "= −(1/2)["]);
}

#[test]
fn a_question_asks_for_what_was_wanted() {
    let powers =
        |matrix: &str, options: &str| format!("{{matrix: [{matrix}], find: [powers: {{{options}}}]}}");
    for (matrix, options, is_asked) in [
        ("1/2 0; 0 1", "", false),
        ("1/2 0; 0 1", "limit: true", true),
        ("0.9 0.2; 0.1 0.8", "", true),
        ("0.9 0.2; 0.1 0.8", "limit: false", false),
    ] {
        let set = powers(matrix, options);
        assert_eq!(
            [question(&set), sheet(&set, Sheet::Answers)].map(|page| page.contains("limit")),
            [is_asked; 2]
        );
        assert!(record(&set)["results"]["powers"]["limit"].is_array());
    }
    for methods in ["", "methods: cofactor, "] {
        lacks(
            &question(&format!("{{{methods}matrix: [2 1; 1 2], find: diagonalization}}")),
            &["Use ", "polynomial"],
        );
    }
    contains(
        &question("{methods: krylov, matrix: [2 1; 1 2], find: eigenvalues}"),
        &["polynomial", "Use Krylov’s method."],
    );
    contains(
        &question("{methods: qr, places: 4, matrix: [2 1; 1 3]}"),
        &["Estimate the eigenvalues", "4 decimal places"],
    );
}

#[test]
fn the_key_has_a_small_portrait_with_named_axes() {
    let page = rendered("{matrix: [2 -5; 1 -2], find: phase-portrait}", Format::Html, Sheet::Answers);
    contains(&page, &[r#"<figure class="plane small">"#, ">1</tspan>", ">2</tspan>"]);
}

#[test]
fn each_language_has_its_conventions() {
    let page = |settings: &str| {
        rendered(
            &format!(
                "{{{settings}, methods: cofactor, matrix: [0 -1; 1 0], find: [eigenvectors, exponential]}}"
            ),
            Format::Markdown,
            Sheet::Solutions,
        )
    };
    contains(&page("language: ru"), &[r"\det(\lambda E - A)", "(а)", "(б)", r"\left(\begin{array}"]);
    contains(
        &page("language: uk, notation: {identity: I, brackets: square}"),
        &[r"\lambda I - A", r"\left[\begin{array}"],
    );
    contains(&page("language: ru, notation: {matrix: E}"), &[r"\det(\lambda I - E)"]);
    contains(&page("notation: {identity: E}"), &[r"\det(\lambda E - A)"]);
    contains(&page("language: es"), &["{sen}"]);
    lacks(&page("language: es"), &[r"\sin"]);
    contains(&refusal("{notation: {identity: E, diagonal: E}, matrix: 1}"), &["have the same letter"]);
}

#[test]
fn a_parameter_is_divided_by_only_where_it_must_be() {
    let page =
        |matrix: &str| working(&format!("{COURSE}parameters: [a]\nfind: eigenvectors\nmatrix: [{matrix}]"));
    let (always, by_cases) = (page("1 a; 0 2"), page("a 1; 0 2"));
    contains(
        &always,
        &["x₁ − ax₂ = 0", "No value of a needs to be treated separately.", "their eigenvectors are"],
    );
    lacks(&(always + &by_cases), &["1/a", "1/(a − 2)", "assumed"]);
    contains(&by_cases, &["For a ≠ 2", "For a = 2"]);
    contains(&page("1 a 0; 0 2 0; 0 1 a"), &["assumed that its pivots are not 0"]);
}

#[test]
fn what_can_be_seen_is_not_reduced() {
    contains(&brief("matrix: [0 1 2; 0 3 1; 0 2 2]"), &["has only zeros in column 1"]);
    let minimal = brief("matrix: [2 1 0 0; 0 2 0 0; 0 0 3 1; 0 0 0 3]\nfind: minimal-polynomial");
    contains(&minimal, &["has rank 3", "Hence m(λ) = (λ − 3)²(λ − 2)²"]);
    lacks(&minimal, &["f(A)", "R₁"]);
    let krylov = working("{methods: krylov, find: [], matrix: [2 1 0; 1 3 1; 0 1 2]}");
    contains(&krylov, &["one by one"]);
    lacks(&krylov, &["R₁"]);
}

#[test]
fn each_line_of_a_division_is_labelled_on_paper() {
    for format in [Format::Tex, Format::Markdown] {
        contains(&rendered("matrix: [2 1; 1 2]", format, Sheet::Solutions), &["{:} & 1 & -2", "{:} & 0 & 1"]);
    }
}
