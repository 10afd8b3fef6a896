//! Methods from outside the crate.

#[allow(dead_code, unreachable_pub, reason = "its `main` is for running the example")]
#[path = "../../examples/custom_method.rs"]
mod example;

use crate::exact::assert_right;
use crate::harness::{Outcome, Project, all, contains, from_repository, items};
use eigensheet::*;

type Solve = fn(&Task, &mut Recorder) -> Result<Findings, MethodError>;

struct Plugin(&'static str, Solve);

impl Method for Plugin {
    fn describe(&self) -> Description {
        Description::new(self.0, "A plugin", "For tests.")
            .flag("loud", "")
            .choice("mood", &["calm"], "")
            .vector("start", "")
    }

    fn solve(&self, task: &Task, work: &mut Recorder) -> Result<Findings, MethodError> {
        self.1(task, work)
    }
}

fn polynomial(coefficients: &[i64]) -> Polynomial {
    Polynomial::from_highest(coefficients.iter().map(|&c| Scalar::from(c)))
}

/// On a matrix with the polynomial λ² − 2 and the eigenvector (λ, 1).
fn run(solve: Solve) -> Result<Solutions, Error> {
    let mut registry = Registry::standard();
    registry.register(Box::new(Plugin("mine", solve)))?;
    Solutions::from_yaml(
        "{methods: [mine: {loud: true, mood: calm, start: [1, 2]}], matrix: '0 2; 1 0'}",
        &registry,
    )
}

fn with_vector(
    task: &Task,
    work: &mut Recorder,
    basis: Vec<Vec<Polynomial>>,
) -> Result<Findings, MethodError> {
    let mut findings = task.conclude(work, polynomial(&[1, 0, -2]))?;
    task.eigenvectors(work, &mut findings, Side::Right, |_| basis.clone())?;
    Ok(findings)
}

#[test]
fn a_plugin_gets_its_options_and_can_hand_in_eigenvectors() {
    let solutions = run(|task, work| {
        assert!(
            task.flag("loud")
                && task.choice("mood") == Some("calm")
                && task.vector("start") == Some(&[1.into(), 2.into()])
        );
        assert!(task.wants(Find::Eigenvectors) && task.factors()[0].polynomial().degree() == 2);
        with_vector(task, work, vec![vec![polynomial(&[1, 0]), polynomial(&[1])]])
    });
    let record: serde_json::Value =
        serde_json::from_slice(&solutions.unwrap().render(Format::Json, Sheet::Solutions).unwrap()).unwrap();
    assert_eq!(all(&record, "vector"), [&serde_json::json!([["1", "0"], ["1"]])]);
}

#[test]
fn whatever_a_plugin_gets_wrong_is_refused_by_its_name() {
    let cases: [(Solve, &str); 8] = [
        (
            |task, work| task.conclude(work, polynomial(&[1, 0, 2])),
            "found the characteristic polynomial λ^2 + 2",
        ),
        (
            |task, work| with_vector(task, work, vec![vec![polynomial(&[1]), polynomial(&[1, 0])]]),
            "is not an eigenvector",
        ),
        (|task, work| with_vector(task, work, vec![vec![polynomial(&[]); 2]]), "is zero"),
        (|task, work| with_vector(task, work, Vec::new()), "is missing"),
        (
            |task, work| {
                work.check("all is well.", false);
                task.conclude(work, polynomial(&[1, 0, -2]))
            },
            "this check failed: all is well.",
        ),
        (
            |task, work| {
                work.show([Formula::new(r"\input{x}")]);
                task.conclude(work, polynomial(&[1, 0, -2]))
            },
            "unknown LaTeX command",
        ),
        (|_, _| Err(MethodError::new("not today")), "not today"),
        (|_, _| panic!("out of chalk"), "it panicked: out of chalk"),
    ];
    for (solve, cause) in cases {
        contains(&run(solve).unwrap_err().to_string(), &["the method `mine` failed", cause, "problems:1:"]);
    }
}

#[test]
fn a_name_can_be_registered_only_once() {
    let mut registry = Registry::standard();
    let mut register = |name| {
        registry
            .register(Box::new(Plugin(name, |_, _| Err(MethodError::new("")))))
            .map_err(|error| error.to_string())
    };
    assert_eq!(register("mine"), Ok(()));
    for taken in ["mine", "krylov", "souriau", "all"] {
        contains(&register(taken).unwrap_err(), &["already registered"]);
    }
    contains(&register("../Mine").unwrap_err(), &["lower-case letters"]);
}

#[test]
fn hessenberg_is_right_on_the_hard_matrices_and_their_zero_pivots() {
    let mut registry = Registry::standard();
    registry.register(Box::new(example::Hessenberg)).unwrap();
    let yaml = from_repository("tests/fixtures/hard.yaml").replace("methods: all", "methods: hessenberg");
    let solutions = Solutions::from_yaml(&yaml, &registry).unwrap();
    let record: serde_json::Value =
        serde_json::from_slice(&solutions.render(Format::Json, Sheet::Solutions).unwrap()).unwrap();
    items(&record["problems"]).iter().for_each(assert_right);
    contains(&record.to_string(), &["The pivot is zero", "zero below the diagonal already"]);
}

#[test]
fn the_example_is_a_whole_command_line() {
    // `cargo test` builds the examples beside the command.
    let example = std::path::Path::new(env!("CARGO_BIN_EXE_eigensheet"))
        .with_file_name("examples")
        .join("custom_method");
    let project = Project::of("methods: all\nmatrix: '1 3 2; 4 5 7; 3 8 4'");
    contains(&Outcome::of(project.program(&example).arg("methods")).succeeds().stdout, &["hessenberg"]);
    Outcome::of(project.program(&example).args(["build", "--format", "md,html,tex,json"])).succeeds();
    for file in [
        "set/solutions.md",
        "set/solutions.html",
        "set/solutions.tex",
        "set/record.json",
        "browse/method-hessenberg.html",
    ] {
        contains(&project.read(&format!("output/{file}")).to_lowercase(), &["hessenberg"]);
    }
}
