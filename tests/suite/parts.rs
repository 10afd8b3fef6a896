//! The parts that an author lists: computed from the problem's matrix, from their own, or written by her.

use crate::harness::sheet;
use crate::harness::{
    Project, all, brief, contains, items, lacks, record, records, refusal, rendered, warnings, working,
};
use eigensheet::{Format, Sheet};

/// Its eigenpairs are 5 with (1, 1), and 2 with (1, −2).
const STEM: &str = "methods: cofactor\nmatrix: [4 1; 2 3]\n";

fn with_parts(parts: &str) -> String {
    format!("{STEM}parts: [{parts}]")
}

#[test]
fn each_part_has_its_letter_points_and_answer() {
    let set = with_parts(
        "{find: eigenvalues, points: 2}, {statement: Why?, answer: So., points: 0.5, rubric: All.}",
    );
    contains(
        &sheet(&set, Sheet::Questions),
        &["Consider the matrix A =", "(a) (2 points) Find the eigenvalues of A.", "(b) (0.5 points) Why?"],
    );
    contains(&rendered(&set, Format::Markdown, Sheet::Questions), &["Problem 1 (2.5 points)"]);
    contains(
        &sheet(&set, Sheet::Answers),
        &["(a) (2 points)", "λ₁ = 5", "(b) (0.5 points) So. Marking scheme. All."],
    );
    contains(&working(&set), &["══ Part (a) ══", "══ Part (b) ══ So."]);
    let parts = &record(&set)["parts"];
    assert_eq!(all(parts, "label"), ["a", "b"]);
    assert_eq!(brief(&parts[0]["matrix"]), "4 1; 2 3");
    assert_eq!(all(&parts[0]["results"], "value"), ["5", "2"]);
    assert!(parts[1].get("matrix").is_none() && parts[1].get("charpoly").is_none());
}

#[test]
fn a_later_part_recalls_what_an_earlier_one_found() {
    for method in ["cofactor", "faddeev-leverrier", "fettis", "krylov"] {
        let page = working(&with_parts(
            "{find: characteristic-polynomial}, {find: eigenvalues}, {find: diagonalization}, {find: powers}",
        ).replace("cofactor", method));
        contains(
            &page,
            &[
                "Part (b) ══ From part (a) we have det(λI − A) = λ² − 7λ + 10",
                "Part (c) ══ From part (b) we have λ₁ = 5",
            ],
        );
        contains(&page, &["Part (d) ══ From part (c) we have", "Take P and D from above."]);
        for once in ["── Eigenvalues", "For λ₁", "To invert"] {
            assert_eq!(page.matches(once).count(), 1, "{method}: {once} in {page}");
        }
    }
}

#[test]
fn working_is_not_recalled_unless_it_is_on_the_page() {
    let other_method = working(&with_parts("{find: eigenvalues}, {find: eigenvectors, methods: fettis}"));
    let her_own = working(&with_parts("{find: eigenvalues, solution: By sight.}, {find: eigenvectors}"));
    lacks(&(other_method + &her_own), &["From part"]);
    contains(&her_own, &["Part (b) ══ det(λI − A) = │"]);
}

#[test]
fn a_part_with_its_own_matrix_inherits_the_question() {
    let set = "statement: Invert each.\nfind: inverse\nparts: [{matrix: '2'}, {matrix: '4'}, {matrix: '3', find: eigenvalues}]";
    lacks(&sheet(set, Sheet::Questions), &["Find the inverse"]);
    contains(&sheet(set, Sheet::Questions), &["Invert each. (a) A = ", "(c) Find the eigenvalues"]);
    let problem = record(set);
    assert!(problem.get("matrix").is_none());
    assert_eq!(
        items(&problem["parts"]).iter().map(|part| brief(&part["inverse"])).collect::<Vec<_>>(),
        ["1/2", "1/4", "null"]
    );
}

#[test]
fn what_is_given_is_told_once_and_used_throughout() {
    let set = with_parts("{find: eigenvalues, given: {eigenvalues: [5]}}, {find: eigenvectors}");
    assert_eq!(sheet(&set, Sheet::Questions).matches("You may use").count(), 1);
    contains(&working(&set), &["From part (a)"]);
}

#[test]
fn parts_share_a_markov_chain_and_a_start() {
    let chain =
        "matrix: [0.9 0.1; 0.5 0.5]\nparts: [{find: steady-state}, {find: {powers: {initial: [1, 0]}}}]";
    contains(&sheet(chain, Sheet::Questions), &["(b) Row i of A"]);
    let start = |find: &str| format!("{{find: {{{find}: {{initial: random}}}}}}");
    let questions = sheet(&with_parts(&[start("powers"), start("ode")].join(",")), Sheet::Questions);
    let vectors: Vec<&str> =
        questions.split(" = (").skip(1).filter_map(|rest| rest.split(')').next()).collect();
    assert!(vectors.len() == 2 && vectors[0] == vectors[1], "{questions}");
}

#[test]
fn adding_a_part_changes_no_draw() {
    let drawn = |parts: &str| {
        let set = format!("variants: 6\nseed: s\ngenerate: {{order: 3, max-working: 30}}\nparts: [{parts}]");
        let of_problem = |problem: &serde_json::Value| {
            [brief(&problem["matrix"]), brief(&items(&problem["parts"]).last().unwrap()["matrix"])]
        };
        records(&set).iter().map(of_problem).collect::<Vec<_>>()
    };
    let before = drawn("{generate: {order: 2, kind: defective}}");
    assert_eq!(
        before,
        drawn(
            "{find: jordan-form, methods: krylov}, {generate: {order: 2}}, {generate: {kind: defective, order: 2}}"
        )
    );
    let without_parts = records("variants: 6\nseed: s\ngenerate: {order: 3, max-working: 30}");
    assert!(without_parts.iter().zip(&before).all(|(whole, [stem, _])| brief(&whole["matrix"]) == *stem));
}

#[test]
fn faults_name_their_part() {
    for (set, expected) in [
        (with_parts("{find: eigenvalues}, {points: 1}"), "part (b): it asks nothing"),
        (with_parts("{parts: [{statement: a}]}"), "part (a): a part cannot have parts"),
        (with_parts(""), "1 to 26 parts"),
        (with_parts("{find: steady-state}"), "problem `1`, part (a): "),
        (
            format!("points: 5\n{}", with_parts("{statement: a, points: 2}, {statement: b, points: 2}")),
            "parts add up to 4",
        ),
        ("statement: a\nparts: [{find: inverse}]".to_owned(), "part (a): it has no matrix"),
        ("find: inverse\nparts: [{statement: a}]".to_owned(), "it has no matrix, and `find` needs one"),
        (
            "matrix: [1 2 3; 4 5 6]\nparts: [{find: svd}, {find: inverse}]".to_owned(),
            "part (b): the matrix must be square",
        ),
    ] {
        contains(&refusal(&set), &[expected]);
    }
    contains(
        &warnings(&format!("find: inverse\n{}", with_parts("{find: eigenvalues}"))),
        &["no part uses this `find`"],
    );
}

#[test]
fn the_lock_file_knows_the_letters() {
    let set = |parts: &str| format!("variants: 2\nseed: s\ngenerate: {{order: 2}}\nparts: [{parts}]");
    let project = Project::of(set("{find: eigenvalues}, {find: inverse}"));
    project.run("build --sheets questions").succeeds();
    project.write("problems/set.yaml", set("{find: eigenvalues, remark: Easy.}, {find: inverse}"));
    project.run("build --sheets answers").succeeds().has_no_warning();
    project.write("problems/set.yaml", set("{find: inverse}, {find: eigenvalues}"));
    project.run("build --sheets answers").succeeds().says(&["what it asks is not as on"]);
}

#[test]
fn only_the_handout_leaves_room_and_each_matrix_has_a_check() {
    let set = "self-check: true\nspace: 9cm\nproblems:\n- parts: [{matrix: '1', space: 2cm}, {matrix: '2'}]";
    let questions = rendered(set, Format::Html, Sheet::Questions);
    contains(&questions, &["height: 20mm", "<summary>(a) ", "<summary>(b) "]);
    lacks(&questions, &["90mm"]);
    lacks(&rendered(set, Format::Html, Sheet::Solutions), &["20mm"]);
}

#[test]
fn the_marking_table_has_the_letters_and_columns_for_marks() {
    let parts = with_parts(
        r"{find: eigenvalues}, {statement: a, answer: '=\var{det}'}, {statement: b, choices: [c, d], correct: 2}, {statement: e, solution: f}",
    );
    let project = Project::of(format!("variants: [Ann]\n{parts}"));
    project.run("build --sheets answers --format md").succeeds();
    contains(
        &project.read("output/set/answers.md"),
        &["| Problem 1(a) | Problem 1(b) |", "| =10 | (2) | see the key |"],
    );
    let table = project.read("output/set/marking.csv");
    let (header, row) = table.split_once('\n').unwrap();
    contains(
        header,
        &[
            "Problem 1(a) results,Problem 1(b) answer,Problem 1(c) answer,Problem 1(d) answer,Problem 1(a) marks,",
            "1(d) marks,Total,",
        ],
    );
    assert!(row.ends_with(",'=10,'(2),,,,,,,\n"), "{row}");
}
