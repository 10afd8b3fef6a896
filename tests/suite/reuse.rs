//! A problem from another file, and the matrix of an earlier problem.

use crate::harness::sheet;
use crate::harness::{Project, brief, contains, lacks, records, refusal};
use crate::images::png;
use eigensheet::Sheet;

const BANK: &str = r"
find: [inverse]
macros: {R: '\mathbb{R}'}
problems:
- {id: inverse, matrix: {file: two.txt}, points: 1, statement: 'Over $\R$. ![](plot.png)'}
- {id: again, matrix: {of: inverse}}
- {id: 7b, statement: Why?, answer: So.}
- {id: faulty, matrix: [1 x; 2 3]}
";

fn with_bank(problems: &str) -> Project {
    Project::of(format!("problems:\n{}", problems.replace("USE", "use: {file: _bank/a.yaml, id:")))
        .with("problems/_bank/a.yaml", BANK)
        .with("problems/_bank/two.txt", "2")
        .with("problems/_bank/plot.png", png())
}

#[test]
fn a_used_problem_brings_its_settings_and_files_and_keys_beside_it_win() {
    let project = with_bank(
        "- {USE inverse}, points: 6}\n- {USE again}}\n- {USE inverse}, id: other, matrix: '4'}\n- {USE 7b}}\n\
         - {statement: '![](plot.png)', answer: a}\n- parts: [{USE 7b}}, {USE inverse}}]",
    );
    project.write("problems/plot.png", [png(), vec![0]].concat());
    project.run("build --format md,json").succeeds().has_no_warning();
    let problems = &project.json("output/set/record.json")["problems"];
    let of = |k: usize| [brief(&problems[k]["id"]), brief(&problems[k]["inverse"])].join(" ");
    assert_eq!([0, 1, 2, 3].map(of), ["inverse 1/2", "again 1/2", "other 1/4", "4 null"]);
    assert_eq!(brief(&problems[5]["parts"][1]["inverse"]), "1/2");
    let page = project.read("output/set/solutions.md");
    contains(&page, &["Problem 1 (6 points)", "Problem 3 (1 point)", r"\mathbb"]);
    let images: Vec<&str> = page.split("](image-").skip(1).map(|rest| &rest[..16]).collect();
    assert!(images[0] == images[1] && images[1] != images[2] && images[3] == images[0], "{images:?}");
}

#[test]
fn a_fault_is_shown_in_the_file_that_has_it() {
    for (problems, expected) in [
        ("- {USE faulty}}", &["_bank/a.yaml:8:27", "row 1, column 2"][..]),
        ("- {USE invers}}", &["set.yaml:2", "did you mean `inverse`?"]),
        ("- {id: inverse, matrix: '1'}\n- {USE again}}", &["a.yaml:6", "`use` that problem too"]),
        ("- {USE inverse}}\n- {USE inverse}}", &["set.yaml:3", "used twice"]),
        ("- use: {file: _bank/a.yaml}", &["which problem"]),
        ("- use: {file: none.yaml, id: a}", &["set.yaml:2", "cannot read"]),
        ("- use: a", &["names no file"]),
    ] {
        with_bank(problems).run("build").fails(expected);
    }
}

#[test]
fn a_circle_of_uses_and_a_long_chain_are_errors() {
    let link = |from: usize, to: usize| format!("- {{id: p{from}, use: {{file: ./_b.yaml, id: p{to}}}}}\n");
    let build = |links: String| {
        let project = Project::of("use: {file: _b.yaml, id: p0}");
        project.with("problems/_b.yaml", format!("problems:\n{links}- {{id: p99, matrix: '1'}}")).run("build")
    };
    build(link(0, 1) + &link(1, 0)).fails(&["in a circle: `p0` → `p1` → `p0`"]);
    let chain = |length: usize| (0..length).map(|k| link(k, k + 1)).collect::<String>() + &link(length, 99);
    build(chain(6)).succeeds();
    build(chain(7)).fails(&["limit of 8"]);
    Project::of("use: {file: set.yaml}").run("build").fails(&["in a circle"]);
}

#[test]
fn each_student_keeps_her_matrix_from_the_earlier_problem() {
    let set = "variants: 4\nseed: s\nproblems:\n- {id: a, generate: {order: 3}}\n- {matrix: {of: a}, find: powers}\n\
               - parts: [{matrix: {of: 2}, find: inverse}]";
    let all = records(set);
    for own in all.chunks(3) {
        assert!(own[0]["matrix"] == own[1]["matrix"] && own[0]["matrix"] == own[2]["parts"][0]["matrix"]);
    }
    assert_ne!(all[0]["matrix"], all[3]["matrix"]);
    contains(&sheet(set, Sheet::Questions), &["Let A be the matrix of Problem 1."]);
}

#[test]
fn a_matrix_that_the_student_must_find_stays_hidden() {
    for first in [
        "matrix: '77', show-matrix: false, statement: Guess.",
        "eigenpairs: [{value: 78, vector: [1, 1]}, {value: 76, vector: [1, -1]}]",
    ] {
        let set = format!("problems:\n- {{id: a, {first}}}\n- matrix: {{of: a}}");
        lacks(&sheet(&set, Sheet::Questions), &["77"]);
        contains(
            &sheet(&set.replace("- matrix: {of", "- show-matrix: true\n  matrix: {of"), Sheet::Questions),
            &["77"],
        );
    }
}

#[test]
fn the_earlier_problem_must_have_a_matrix_that_fits() {
    for (problems, expected) in [
        ("{matrix: {of: b}}, {id: b, matrix: '1'}", "no earlier problem has the id `b`"),
        ("{id: b, statement: a}, {matrix: {of: b}}", "has no matrix of its own"),
        ("{id: b, matrix: [[1, 2]], find: svd}, {matrix: {of: b}}", "must be square"),
    ] {
        contains(&refusal(&format!("problems: [{problems}]")), &[expected]);
    }
}
