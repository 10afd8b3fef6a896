//! The sources' own numbers, with their misprints corrected as docs/sources.md lists.

use crate::harness::{
    Project, all, brief, contains, from_repository, items, records, repository, tree, working,
};
use serde_json::Value;

const KINCAID: &str = "-2 -2 0 3 -1; -2 0 -3 5 0; 0 -3 -5 1 1; 3 5 1 -3 -1; -1 0 1 -1 -1";
const MALEK_SQUARE: &str = "1 8 4 0; 9 -1 -1 9; 13 -12 5 8; 15 -12 -6 7";
const MALEK_B3: &str = "43 -22 -1 17; 8 4 16 -11; -5 41 -10 -4; -33 27 21 -9";

fn yaml(paper: &str) -> String {
    from_repository(&format!("problems/papers/{paper}.yaml"))
}

fn example(paper: &str, id: &str) -> Value {
    records(&yaml(paper)).into_iter().find(|record| record["id"] == id).unwrap()
}

/// The method records these matrices in this order, perhaps with others between them.
#[track_caller]
fn assert_records(example: &Value, method: usize, expected: &[&str]) {
    let recorded: Vec<String> =
        all(&example["methods"][method]["steps"], "rows").into_iter().map(brief).collect();
    let mut rest = recorded.iter();
    for matrix in expected {
        assert!(rest.any(|found| found == matrix), "[{matrix}] is not in its place in {recorded:#?}");
    }
}

#[test]
fn fettis_matrices_and_check_columns() {
    let example = example("fettis", "fettis");
    assert_records(
        &example,
        0,
        &[
            KINCAID,
            "18 19 8 -24 0; 19 38 20 -24 -6; 8 20 36 -24 -7; -24 -24 -24 45 2; 0 -6 -7 2 4",
            "4 3 -8 -9 11; 3 -38 13 -31 6; -8 13 19 13 -4; -9 -31 13 -12 9; 11 6 -4 9 7",
            "-52 -29 33 35 -14; -29 -200 24 -81 35; 33 24 -125 25 18; 35 -81 25 -142 25; -14 35 18 25 -31",
            "72 49 -33 -65 24; 49 200 6 31 -35; -33 6 175 -35 -28; -65 31 -35 172 -15; 24 -35 -28 -15 41",
            "-243 0 0 0 0; 0 -243 0 0 0; 0 0 -243 0 0; 0 0 0 -243 0; 0 0 0 0 -243",
            "0 0 0 0 0; 0 0 0 0 0; 0 0 0 0 0; 0 0 0 0 0; 0 0 0 0 0",
            "-2; -2; 0; 3; -1",
            "4; 3; -8; -9; 11",
            "72; 49; -33; -65; 24",
            "21; -70; 23; 61; -156",
            "-243; 0; 0; 0; 0",
        ],
    );
    let sums: Vec<String> = all(&example, "check_column").into_iter().take(5).map(brief).collect();
    assert_eq!(
        sums,
        ["-2 0 -6 5 -2", "21 47 33 -25 -7", "1 -47 33 -30 29", "-27 -251 -25 -138 33", "47 251 85 88 -13"]
    );
    assert_eq!(brief(&example["factors"][0]["roots"]), "-9.886488 -4.757723 4.223670 -1.433006 0.8535464");
}

#[test]
fn fettis_table_for_the_first_root() {
    let example = example("fettis", "fettis");
    let lines = items(all(&example, "lines")[0]);
    assert_eq!(brief(&lines[0]["coefficients"]), "-2 -4 72 -21 -243");
    assert_eq!(brief(&lines[0]["passes"][0]["products"]), "19.77298 -155.9393 829.8651 -7996.835");
    assert_eq!(brief(&lines[0]["passes"][0]["sums"]), "-2 15.77298 -83.93933 808.8651 -8239.835");
    let ends: Vec<String> = lines.iter().map(|line| brief(&line["passes"][0]["sums"][4])).collect();
    assert_eq!(ends, ["-8239.835", "-12110.92", "-10728.77", "14213.69", "1879.553"]);
    let vectors: Vec<String> = all(&example, "values").into_iter().map(brief).collect();
    assert_eq!(vectors[1], "1; 1.469801; 1.302061; -1.724997; -0.2281057");
    contains(&vectors[3], &["; -1.679292; "]);
}

#[test]
fn fettis_short_form_finds_only_diagonals() {
    let example = example("fettis", "fettis-short");
    let diagonals: Vec<String> = all(&example, "cells")
        .into_iter()
        .map(|cells| brief(&all(cells, "number").into_iter().cloned().collect()))
        .collect();
    assert_eq!(
        diagonals,
        [
            "-461 39 -956 -576 -78",
            "21 -39 -144 -84 -142",
            "3523 8117 7192 9366 540",
            "437 243 728 534 340",
            "-243 -243 -243 -243 -243"
        ]
    );
    assert_eq!(all(&example, "check_column").len(), 5, "A₀, A₀², A₁, A₀A₁ and A₂ alone are found in full");
    assert_records(&example, 0, &["21; -70; 23; 61; -156", "-243; 0; 0; 0; 0"]);
    contains(&brief(all(&example, "values")[5]), &["; 1; ", "; -0.195376"]);
}

#[test]
fn fettis_recovers_from_each_failure_of_any_column() {
    contains(
        &working(&yaml("fettis")),
        &["which is zero at the eigenvalue 0", "Every column is zero at this eigenvalue"],
    );
    assert_records(&example("fettis", "zero-eigenvalue"), 0, &["1; 2", "2; -1"]);
    let plane = example("fettis", "zero-adjugate");
    assert_eq!(all(&plane, "passes").iter().map(|passes| items(passes).len()).max(), Some(2));
    contains(
        &working("{methods: fettis, matrix: '1 1; 0 2'}"),
        &["The first column gives the zero vector here, so take column 2."],
    );
}

#[test]
fn horst_uses_his_own_signs() {
    // The cₚ are Fettis's bₚ, and S₂ is the trace of his A₀².
    contains(
        &working(&yaml("horst")),
        &[
            "column by column",
            "= 141",
            "c₁ = S₁ = −11",
            "c₂ = −(1/2)(S₂ − c₁S₁)",
            "= −10 c₃",
            "= 220 c₄",
            "= −97 c₅",
            "= −243 Horst",
        ],
    );
    contains(&working("{methods: horst, matrix: '1 2; 3 4'}"), &["not symmetric", "S₂ = 7 + 22 = 29"]);
}

#[test]
fn malek_direct_expansion_leverrier_and_souriau() {
    assert_records(
        &example("malek", "malek-direct"),
        0,
        &["1 2; 2 1", "1 3; 1 2", "1 -4; 0 2", "1 2 3; 2 1 -4; 1 0 2"],
    );
    let example = example("malek", "malek-leverrier");
    let cube = "17 6 13 19; 42 -28 8 23; 43 -9 -16 22; 19 -11 -3 -17";
    assert_records(
        &example,
        0,
        &[
            MALEK_SQUARE,
            cube,
            "125 -48 16 104; 122 -23 -22 46; 90 -40 41 -12; -66 120 0 -107",
            cube,
            MALEK_SQUARE,
            MALEK_B3,
        ],
    );
    assert_records(
        &example,
        1,
        &[
            "-3 2 1 -1; 1 -4 2 1; 2 1 -5 3; 4 -5 0 0",
            "-3 0 0 4; 5 -1 -9 5; 5 -16 9 -4; -1 8 -6 -9",
            "-1 0 0 4; 5 1 -9 5; 5 -16 11 -4; -1 8 -6 -7",
            "15 -22 -1 17; 8 -24 16 -11; -5 41 -38 -4; -33 27 21 -37",
            MALEK_B3,
            "87 0 0 0; 0 87 0 0; 0 0 87 0; 0 0 0 87",
            "0 0 0 0; 0 0 0 0; 0 0 0 0; 0 0 0 0",
        ],
    );
    assert_eq!(brief(&example["inverse"][0]), "43/87 -22/87 -1/87 17/87");
    contains(
        &working(&yaml("malek")),
        &["= −3 − 1 + 2 = −2", "2³ − 1 = 3 + 3 + 1 = 7", "−(1/4)(36 + (−4)·(−44) + 2·12 + 28·4) = −87"],
    );
}

#[test]
fn malek_undetermined_coefficients() {
    // The source writes R with −1/12 in front; this is the same matrix with 1/6.
    let r = "3 -3 1; -15 12 -3; 18 -9 2";
    assert_records(
        &example("malek", "malek-undetermined"),
        0,
        &["1 1 1; 8 4 2; 27 9 3", r, "-25; -96; -213", "0; -23; -2"],
    );
    assert_records(&example("malek", "malek-leverrier"), 2, &[r, "26; 32; -6", "-4; 2; 28"]);
}

#[test]
fn malek_danilevsky_with_its_permutation() {
    assert_records(
        &example("malek", "malek-danilevsky"),
        0,
        &[
            "1 0 0 0; 0 1 0 0; 0 0 -1 -1; 0 0 0 1",
            "1 1 -3 1; 2 0 -2 -1; -1 0 0 -1; 0 0 1 0",
            "0 1 0 0; 1 0 0 0; 0 0 1 0; 0 0 0 1",
            "0 2 -2 -1; 1 1 -3 1; 0 -1 0 -1; 0 0 1 0",
            "1 0 0 0; 0 -1 0 -1; 0 0 1 0; 0 0 0 1",
            "0 -2 -2 -3; -1 1 2 0; 0 1 0 0; 0 0 1 0",
            "-1 1 2 0; 0 1 0 0; 0 0 1 0; 0 0 0 1",
            "1 4 2 3; 1 0 0 0; 0 1 0 0; 0 0 1 0",
        ],
    );
}

#[test]
fn malek_krylov_retries_and_finishes() {
    assert_records(
        &example("malek", "malek-leverrier"),
        3,
        &["1 1 1 17; 0 1 9 42; 0 2 13 43; 0 4 15 19", "-87; 28; 2; -4"],
    );
    let failed = "1 1 1 1; 0 1 0 1; 0 1 0 1; 0 1 0 1";
    assert_records(
        &example("malek-krylov", "malek-krylov-retry"),
        0,
        &[failed, "0 2 11 11; 1 0 8 0; 0 -3 5 -21; 0 0 -1 18", "9; -2; -10; 2"],
    );
    assert_eq!(brief(&example("malek-krylov", "malek-krylov-derogatory")["minimal_polynomial"]), "1 -3 -7 0");
    contains(&working("{methods: krylov, matrix: '1 0; 0 2'}"), &["Every unit vector fails"]);
    assert!(!working("{methods: [krylov: {start: [1, 1]}], matrix: '1 0; 0 2'}").contains("fail"));
}

#[test]
fn chen_by_columns() {
    assert_records(
        &example("chen", "chen-1"),
        0,
        &[
            "1 -1/4 0; 0 1/4 0; 0 -3/4 1",
            "1 1 0; 0 4 0; 0 3 1",
            "0 31/4 1/4; 1 45/4 7/4; 0 53/4 -5/4",
            "1 0 -31/53; 0 1 -45/53; 0 0 4/53",
            "1 0 31/4; 0 1 45/4; 0 0 53/4",
            "0 0 13; 1 0 45; 0 1 10",
        ],
    );
    assert_records(
        &example("chen", "chen-2"),
        0,
        &[
            "1 0 0 1; -1 0 3 1; 0 -1 2 0; 0 -1 0 0",
            "1 1 0 0; 0 -1 0 0; 0 0 1 0; 0 0 0 1",
            "0 0 3 2; 1 1 -3 -1; 0 1 2 0; 0 1 0 0",
            "0 0 5 2; 1 0 -6 -1; 0 1 3 0; 0 0 -2 0",
            "0 0 0 -4; 1 0 0 7; 0 1 0 -6; 0 0 1 3",
        ],
    );
    let split = example("chen", "chen-3");
    assert_records(
        &split,
        0,
        &[
            "1 1/3 0 0; 0 -1/3 0 0; 0 8/3 1 0; 0 5 0 1",
            "0 -1/3 -2/3 1/3; 1 -8/3 5/3 -4/3; 0 16/3 -31/3 20/3; 0 8 -14 9",
            "1 0 1/16 0; 0 1 1/2 0; 0 0 3/16 0; 0 0 -3/2 1",
            "0 0 -1 3/4; 1 0 -3 2; 0 1 -3 5/4; 0 0 0 -1",
        ],
    );
    assert_eq!(brief(all(&split, "row_rules")[0]), "3");
    assert_records(&example("chen", "chen-chapter-4"), 0, &["0 -15/2 -5; 1 11/2 2; 0 0 2"]);
    contains(&working(&yaml("chen")), &["0 −7.5 −5", "λ³ − 7.5λ² + 18.5λ − 15"]);
}

#[test]
fn chen_by_rows_and_in_the_other_forms() {
    assert_records(
        &example("chen-forms", "chen-4-worked"),
        0,
        &[
            "1 0 0; 2 2 4; 0 0 1",
            "1 0 0; -1 1/2 -2; 0 0 1",
            "3 -1/2 0; 10 1 4; 0 1 0",
            "10 1 4; 0 1 0; 0 0 1",
            "1/10 -1/10 -2/5; 0 1 0; 0 0 1",
            "4 -4 -12; 1 0 0; 0 1 0",
        ],
    );
    assert_records(&example("chen-forms", "chen-4-printed"), 0, &["10 -12 -12; 1 0 0; 0 1 0"]);
    for (method, form) in
        ["10 45 13; 1 0 0; 0 1 0", "10 1 0; 45 0 1; 13 0 0", "0 1 0; 0 0 1; 13 45 10"].into_iter().enumerate()
    {
        assert_records(&example("chen-forms", "chen-1-forms"), method, &[form]);
    }
}

#[test]
fn chen_solves_for_the_scale_factors() {
    let example = example("chen", "chen-counterexample");
    assert_records(&example, 0, &["0 2 -2/3; 1 5 5/3; 0 0 7"]);
    assert_eq!(brief(&example["factors"][0]["polynomial"]), "1 -7");
    assert_eq!(brief(&example["factors"][0]["left_eigenvectors"][0]), "0; 0; 1");
}

#[test]
fn helmberg_wagner_and_veltkamp_count_the_blocks() {
    let paper = yaml("helmberg-wagner-veltkamp");
    contains(
        &working(&paper),
        &["m₀ = 0", "m₁ = 1", "m₂ = 2", "m₃ = 4", "The index is s = 3", "Theorem 3 does not apply"],
    );
    assert_eq!(crate::exact::block_sizes(&records(&paper)[0]["factors"][0]), [3, 1]);
    contains(
        &working("{methods: adjugate-derivatives, matrix: '2 1 1; 1 2 1; 1 1 2'}"),
        &["All blocks have this size, so Theorem 3 applies"],
    );
}

#[test]
fn the_committed_markdown_is_current() {
    let project = Project::of_examples();
    project.run("build --format md").succeeds();
    let committed = tree(&repository("output/papers"));
    let built = tree(&project.path("output/papers"));
    assert_eq!(built.len(), 7);
    for (path, bytes) in built {
        assert!(
            committed.get(&path) == Some(&bytes),
            "output/papers/{path} is out of date: run `cargo run --release -- build` and read the change"
        );
    }
}
