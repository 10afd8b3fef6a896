//! Every result, with every kind of entry and every setting, is solved or clearly refused.

use crate::harness::{brief, record, seeded};
use eigensheet::{Format, Registry, Sheet, Solutions};
use proptest::prelude::*;
use proptest::sample::select;

/// `V` stands for a vector of the right length.
const RESULTS: [&str; 32] = [
    "eigenvalues",
    "eigenvectors",
    "left-eigenvectors",
    "inverse",
    "minimal-polynomial",
    "jordan-form",
    "diagonalization",
    "powers",
    "powers: {initial: V, at: [-1, 3]}",
    "powers: {initial: random}",
    "powers: {initial: V, stochastic: rows}",
    "exponential: {at: [0, 1/2]}",
    "ode",
    "ode: {initial: V}",
    "phase-portrait",
    "phase-portrait: {discrete: true, initial: V}",
    "steady-state",
    "orthogonal-diagonalization",
    "quadratic-form",
    "svd",
    "real-form",
    "dunford",
    "verify: {vectors: [V]}",
    "gershgorin",
    "ode: {initial: V, forcing: V}",
    "function: {of: A^2 - A^-1}",
    "cayley-hamilton",
    "unknowns: {eigenvalue: 2}",
    "unknowns: {eigenvector: V}",
    "matrix",
    "characteristic-polynomial",
    "all",
];

const ENTRIES: [&[&str]; 9] = [
    &["0", "1", "2", "-1", "3"],
    &["0", "1/2", "1/2", "1", "-2/3"],
    &["0", "0.5", "1.25", "-0.1", "1"],
    &["0", "1", "i", "-i", "1+i"],
    &["0", "1", "sqrt(2)", "-sqrt(2)", "2"],
    &["0", "1", "sqrt(2)", "sqrt(3)", "i"],
    &["0", "1", "0.5", "i/2", "sqrt(5)"],
    &["0", "1", "k", "2", "1/k"],
    &["0", "1", "k", "m", "2"],
];

const SETTINGS: [&[&str]; 4] = [
    &["scale: auto", "scale: first", "scale: last", "scale: largest", "scale: unit"],
    &["numbers: auto", "numbers: fractions", "numbers: decimals", "places: 2", "digits: 3", "roots: newton"],
    &[
        "methods: [cofactor]",
        "methods: [faddeev-leverrier]",
        "methods: [fettis]",
        "methods: [krylov]",
        "methods: [danilevsky]",
        "methods: [power]",
    ],
    &[
        "pictures: true",
        "detail: brief",
        "pictures: false",
        "over: real",
        "language: fr",
        "notation: {polynomial: A-λI, vector: v}",
        "statement: Solve it.",
    ],
];

#[derive(Clone, Copy, Debug)]
enum Shape {
    Any,
    Triangular,
    Symmetric,
    /// Its eigenvalues are 0 and its trace.
    EqualRows,
}

fn set(
    entries: &[&str],
    (order, shape, picks): &(usize, Shape, Vec<usize>),
    find: &str,
    settings: &[&str],
) -> String {
    let entry = |i: usize, j: usize| match shape {
        Shape::Triangular if i > j => "0",
        Shape::Symmetric => entries[picks[3 * i.min(j) + i.max(j)]],
        Shape::EqualRows => entries[picks[j]],
        _ => entries[picks[3 * i + j]],
    };
    let rows: Vec<String> = (0..*order)
        .map(|i| format!("[{}]", (0..*order).map(|j| entry(i, j)).collect::<Vec<_>>().join(", ")))
        .collect();
    let letters: Vec<&str> = ["k", "m"].into_iter().filter(|letter| entries.contains(letter)).collect();
    format!(
        "{{matrix: [{}], parameters: [{}], find: [{}], {}}}",
        rows.join(", "),
        letters.join(", "),
        find.replace('V', &format!("[{}]", ["1", "0", "2"][..*order].join(", "))),
        settings.join(", ")
    )
}

/// Whether it is solved. The error is a fault of ours, or a refusal without a remedy.
fn is_solved(set: &str) -> Result<bool, String> {
    let written = Solutions::from_yaml(set, &Registry::standard()).and_then(|solutions| {
        [Format::Text, Format::Json, Format::Moodle]
            .into_iter()
            .try_for_each(|format| solutions.render(format, Sheet::Solutions).map(drop))
    });
    let Err(error) = written.map_err(|error| error.to_string()) else { return Ok(true) };
    let is_ours = ["has a fault", "failed", "panicked"].iter().any(|sign| error.contains(sign));
    if is_ours || !error.contains("help:") { Err(format!("{set}\n{error}")) } else { Ok(false) }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(4) })]
    #[test]
    fn each_is_solved_or_clearly_refused(
        draws in prop::collection::vec(
            (
                (select(&[1, 2, 2, 2, 2, 3][..]), select(&[Shape::Any, Shape::Triangular, Shape::Symmetric, Shape::EqualRows][..]), prop::collection::vec(0..5usize, 9)),
                SETTINGS.map(select),
            ),
            RESULTS.len() * ENTRIES.len(),
        )
    ) {
        let pairs = RESULTS.iter().flat_map(|find| ENTRIES.map(|entries| (find, entries)));
        let sets = pairs.zip(&draws).map(|((find, entries), (matrix, settings))| set(entries, matrix, find, settings));
        let outcomes: Vec<bool> = sets.map(|set| is_solved(&set).unwrap_or_else(|fault| panic!("{fault}"))).collect();
        assert!(2 * outcomes.iter().filter(|is_solved| **is_solved).count() > outcomes.len());
    }
}

#[test]
fn unit_vectors_may_hold_i_and_other_roots() {
    // Ax₀ = (1, 1), and each later step multiplies by 1 + i.
    let powers = record("{matrix: [1 i; 1 i], scale: unit, find: [powers: {initial: [1, 0], at: [2]}]}");
    assert_eq!(brief(&powers["results"]["powers"]["values"]["2"]), "1+I 1+I");
    let found = record("{matrix: [1 sqrt(2); 1 sqrt(2)], scale: unit}");
    let vectors = [0, 1].map(|k| brief(&found["results"]["eigenvalues"][k]["vectors"]));
    assert_eq!(vectors, ["1/2*sqrt(2) 1/2*sqrt(2)", "1/3*sqrt(6) -1/3*sqrt(3)"]);
}

#[test]
fn points_may_have_many_places() {
    crate::harness::contains(
        &crate::harness::rendered(
            "{points: 3.3333333, matrix: [3 1; 1 3]}",
            Format::Markdown,
            Sheet::Questions,
        ),
        &["3.3333333 points"],
    );
}
