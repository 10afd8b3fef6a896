//! What was written for release 1, or by it, still works.

#[allow(dead_code, unreachable_pub, reason = "its `main` is for running the example")]
#[path = "../fixtures/release-1/custom_method.rs"]
mod plugin;

use crate::harness::{Project, brief, contains, from_repository, record, records, short_digest, warnings};
use eigensheet::{Format, Registry, Sheet, Solutions};

const EVERYTHING: &str =
    "--format md,html,json,tex --sheets questions,answers,solutions --base-url https://example.org/";

fn course() -> Project {
    Project::new().with_copy_of("tests/fixtures/release-1/course", "")
}

#[test]
fn every_kind_and_every_method_under_max_working_draws_the_same_class() {
    let classes = from_repository("tests/fixtures/release-1/classes.txt");
    for line in classes.lines() {
        let (settings, pinned) = line.split_once(" => ").unwrap();
        let class = records(&format!("{{seed: autumn, id: p, {settings}}}"));
        let matrices: Vec<String> = class.iter().map(|record| brief(&record["matrix"])).collect();
        assert_eq!(short_digest(&matrices.join("|")), pinned, "{settings}");
    }
    assert_eq!(classes.lines().count(), 108);
}

#[test]
fn its_plugin_compiles_and_solves() {
    let mut registry = Registry::standard();
    registry.register(Box::new(plugin::Hessenberg)).unwrap();
    let solutions =
        Solutions::from_yaml("{methods: hessenberg, matrix: '1 3 2; 4 5 7; 3 8 4'}", &registry).unwrap();
    for format in [Format::Html, Format::Markdown, Format::Tex, Format::Text] {
        let page = String::from_utf8(solutions.render(format, Sheet::Solutions).unwrap()).unwrap();
        contains(&page, &["Hessenberg reduction", "is zero below its subdiagonal"]);
    }
    // The trace, the sum of the principal minors and the determinant are 10, −45 and 13.
    assert_eq!(solutions.polynomials().next().unwrap().to_string(), "λ^3 - 10λ^2 - 45λ - 13");
}

#[test]
fn its_templates_find_every_variable() {
    let project = Project::of_examples().with_copy_of("tests/fixtures/release-1/templates", "mine");
    project.run(&format!("build --templates mine {EVERYTHING}")).succeeds();
    for extension in ["html", "md", "tex"] {
        let key = project.read(&format!("output/homework/first-course/answers.{extension}"));
        contains(&key, &["arking table", "Linear Algebra I", "v04", "Problem 1"]);
    }
    contains(&project.read("output/index.html"), &["papers/fettis/solutions.html"]);
}

#[test]
fn its_output_folder_is_built_over_with_the_same_matrices() {
    let project = course();
    let matrices = || {
        ["emmy-noether", "kurt-godel"].map(|name| {
            project.json(&format!("output/week/homework/{name}/record.json"))["problems"][0]["matrix"].take()
        })
    };
    let (before, drawn) = (project.output(), matrices());
    let outcome = project.run(&format!("build {EVERYTHING}")).succeeds();
    assert!(!outcome.stderr.contains("warning") && !outcome.stderr.contains("removed"), "{}", outcome.stderr);
    assert!(before.keys().all(|path| project.has(&format!("output/{path}"))));
    assert_eq!(matrices(), drawn);
}

#[test]
fn its_other_sets_stay_listed_and_its_stale_files_go() {
    let project = course();
    project.run("build problems/example.yaml").succeeds();
    contains(&project.read("output/index.html"), &["week/homework/solutions.html", "Kurt Gödel"]);
    std::fs::remove_dir_all(project.path("problems/week")).unwrap();
    project.run("build").succeeds();
    assert!(!project.has("output/week"));
}

#[test]
fn garbled_text_that_it_built_still_builds() {
    for text in [r"$$word_|\[\[\]\n```\n)", r"\(\)(b) $$\n\n\text{\lambda", r"``\]\[``x^2$*\]$"] {
        let quoted = serde_json::Value::from(text.replace(r"\n", "\n"));
        contains(&warnings(&format!("matrix: 1\nstatement: {quoted}")), &["warning"]);
    }
    let record = record(r"matrix: '\begin{pmat%rix}1&2\\3&4\end{pmatrix}'");
    assert_eq!(brief(&record["matrix"]), "1 2; 3 4");
}
