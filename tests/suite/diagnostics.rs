//! Bad input gets its place, its cause and a remedy.

use crate::harness::{Project, SMALL, contains, lacks, refusal};

#[test]
fn a_message_reads_like_a_compilers() {
    let outcome = Project::of("problems:\n  - id: first\n    matrix:\n      - [1, 2]\n      - [3, 4/0]\n")
        .run("build -q")
        .exits(1);
    let expected = "\
error: problem `first`: row 2, column 2: `4/0` divides by zero
 --> problems/set.yaml:5:13
  |
5 |       - [3, 4/0]
  |             ^^^
  |
  = help: correct the denominator

";
    assert_eq!(outcome.stderr.replace('\\', "/"), expected);
}

#[test]
fn each_kind_of_mistake() {
    for (yaml, parts) in [
        ("titel: x\nmatrix: 1", &["problems:1:1", "unknown key `titel`", "did you mean `title`?"][..]),
        ("matrix: 1\nmethods: [krilov]", &[":2:11", "did you mean `krylov`?"]),
        ("matrix: 1\nmethods: [chen: {from: last-row}]", &[":2:18", "did you mean `form`?"]),
        ("matrix: 1\nmethods: [chen: {form: row}]", &["unknown value `row`", "`last-row`"]),
        ("matrix: 1\nmethods: [horst: {short: true}]", &["`horst` has no options"]),
        ("matrix: 1\nmethods: [krylov: {start: [1, 0]}]", &["has 2 components", "order 1"]),
        ("matrix: 1\nmethods: [krylov: {start: [0]}]", &["zero vector"]),
        ("matrix: 1\nmethods: []", &["`methods` is empty"]),
        ("matrix: 1\nfind: [jordan]", &["did you mean `jordan-form`?"]),
        ("matrix: 1\ndigits: 51", &[":2:9", "from 3 to 50"]),
        ("matrix: 1\nMatrix: 2", &[":2:1", "duplicate key `matrix`"]),
        ("title: Homework #5\nmatrix: 1", &["cut off at `#`"]),
        ("{matrix: 1, hint: Expand, then factor}", &["a comma ends the value"]),
        ("matrix: 1\nmethods:\n  - krylov:\n    start: [1]", &["indent it further"]),
        ("matrix: \"\\begin{matrix} 1 \\end{matrix}\"", &["double quotes"]),
        ("matrix: 1\npoints: -1", &["from 0 to"]),
        ("matrix: 1\nspace: 5", &["with a unit"]),
        ("matrix: [[1, 2], [3]]", &[":1:19", "row 2 has 1 entry, and 2 are expected"]),
        ("matrix: |\n  1 2\n  3 4\n  5 6", &["3 rows and 2 columns"]),
        ("matrix: |\n  1 2\n  3 b", &[":3:5", "row 2, column 2"]),
        ("matrix: [[1, ~], [3, 4]]", &["`~` is not a number"]),
        ("matrix:\n  - - 1\n    -\n  - [3, 4]", &[":3:5", "is empty"]),
        ("matrix:", &["`matrix` is empty"]),
        ("matrix: []", &["no entries"]),
        ("matrix: 1\ngenerate: {order: 2}", &["not both"]),
        ("title: x", &["no problems"]),
        ("# nothing", &["no problems"]),
        ("- 1", &["keys with values are expected"]),
        ("problems: []", &["at least one problem"]),
        ("hint: x\nproblems: [{matrix: 1}]", &["`hint` belongs to one problem"]),
        ("problems:\n  - {id: 2, matrix: 1}\n  - {matrix: 1}", &[":3:6", "the id `2` is used twice"]),
        ("matrix:\n\t- [1]", &[":2:1", "indent with spaces"]),
        ("title: a: b\nmatrix: 1", &[":1:9", "single quotes"]),
        ("title: !x y\nmatrix: 1", &["single quotes"]),
        ("matrix: [[1, 2], [3, 4]]\nexpect: {charpoly: [1, -5, 2]}", &["λ^2 - 5λ + 2", "λ^2 - 5λ - 2"]),
        ("matrix: 2\nexpect: {charpoly: [-1, 2]}", &["change every sign"]),
        ("matrix: 1\nstatement: |\n  First.\n  Then $\\alhpa$.", &[":4:9", r"did you mean `\alpha`?"]),
        ("matrix: 1\nhint: $\\frac{1}$", &[":2:8", "cannot be read"]),
        ("matrix: 1\nhint: $x^2^3$", &["two scripts"]),
        ("matrix: 1\ntitle: $x^$", &["cannot be read"]),
        ("matrix: 1\nstatement: Find $\\frac{1}{2$.", &["outside a formula"]),
        ("matrix: 1\nstatement: Find $ \\lambda + \\muu $.", &[":2:29", r"`\muu`"]),
        ("matrix: 1\nstatement: $$\\begin{alined} a \\end{alined}$$", &["did you mean `aligned`?"]),
        ("matrix: 1\nstatement: $\\begin{array}{c} 1 & 2 \\end{array}$", &["no row has more cells"]),
        ("matrix: 1\nstatement: \"$\\lambda$\"", &[":2:", "double quotes"]),
        ("matrix: 1\nstatement: \"$\\beta$\"", &["double quotes"]),
        ("matrix: 1\nstatement: \"$2 \\times 2$\"", &["double quotes"]),
    ] {
        contains(&refusal(yaml), &[parts, &["= help: "]].concat());
    }
}

#[test]
fn one_run_reports_everything_and_builds_the_rest() {
    let project = Project::new()
        .with(
            "problems/a.yaml",
            "digits: 1\nproblems:\n  - {id: x, matrix: [[a, b], [1, 2]]}\n  - {id: y, matrx: 1}",
        )
        .with("problems/b.yaml", SMALL)
        .with("problems/c.yaml", "[")
        .with("problems/d/_defaults.yaml", "method: horst")
        .with("problems/d/e.yaml", SMALL);
    project.run("build").fails(&[
        "a.yaml:1:9",
        "problem `x`: row 1, column 1",
        "row 1, column 2",
        "problem `y`: unknown key",
        "c.yaml:",
        "_defaults.yaml:1:1",
        "Built 1 set",
        "3 sets failed",
    ]);
    assert!(project.has("output/b/solutions.html") && !project.has("output/a") && !project.has("output/d"));
}

#[test]
fn a_missing_path_or_an_empty_folder_says_so() {
    let project = Project::new().with("empty/notes.txt", "");
    project.run("build").fails(&["cannot find `problems`", "eigensheet init"]);
    project.run("build empty").fails(&["no problem sets were found in `empty`"]);
    assert!(!project.has("output"));
}

#[test]
fn a_file_that_is_not_text_is_refused() {
    let outcome =
        Project::of(b"PK\x03\x04\x00\x00\x00\x00\xff\xfe").run("check").fails(&["set.yaml", "not text"]);
    lacks(&outcome.stderr, &["panicked"]);
}
