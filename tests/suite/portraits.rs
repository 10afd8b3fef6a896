//! Phase portraits.

use crate::harness::{brief, contains, lacks, record, refusal, rendered, seeded, working};
use crate::numerical::{Grid, exponential, power, typed};
use eigensheet::{Format, Sheet};
use proptest::prelude::*;

fn classified(matrix: &str, is_discrete: bool) -> String {
    let found = &record(&format!(
        "{{matrix: {matrix}, find: [phase-portrait: {{discrete: {is_discrete}}}]}}"
    ))["results"]["phase-portrait"];
    format!("{} {}", brief(&found["type"]), brief(&found["stability"]))
}

fn picture(yaml: &str) -> String {
    rendered(yaml, Format::Html, Sheet::Solutions)
        .split_once("<svg")
        .unwrap()
        .1
        .split("</svg>")
        .next()
        .unwrap()
        .to_owned()
}

#[test]
fn each_type_is_told_by_its_eigenvalues() {
    for (matrix, continuous, discrete) in [
        ("'1 1; 1 0'", "saddle unstable", "saddle unstable"),
        ("'-1/2 0; 0 -1/3'", "node asymptotically-stable", "node asymptotically-stable"),
        ("'1/2 0; 0 1/2'", "star unstable", "star asymptotically-stable"),
        ("'-2 1; 0 -2'", "degenerate-node asymptotically-stable", "degenerate-node unstable"),
        ("'0 -2; 2 0'", "centre stable", "spiral unstable"),
        ("'0.6 -0.8; 0.8 0.6'", "spiral unstable", "centre stable"),
        ("'0 1; 0 0'", "borderline unstable", "degenerate-node asymptotically-stable"),
        ("'-1 0; 0 0'", "borderline stable", "borderline stable"),
        ("'-1 1; 0 -1'", "degenerate-node asymptotically-stable", "borderline unstable"),
        ("'0 0; 0 0'", "borderline stable", "star asymptotically-stable"),
    ] {
        assert_eq!([classified(matrix, false), classified(matrix, true)], [continuous, discrete], "{matrix}");
    }
    contains(
        &working("{matrix: '-1 2; -2 -1', find: phase-portrait}"),
        &["spiral sink", "is clockwise", "Re λ₁ = −1 < 0"],
    );
    contains(&refusal("{matrix: 1, find: phase-portrait}"), &["needs order 2"]);
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn stability_is_what_the_solutions_do(entries in prop::array::uniform4(-3..=3), is_discrete: bool) {
        let a = Grid::from_fn(2, 2, |i, j| f64::from(entries[2 * i + j]) / 2.0);
        let far = power(&if is_discrete { a.clone() } else { exponential(&a) }, 400).iter().map(|x| x.abs()).sum::<f64>();
        let expected = if far < 1e-6 { " asymptotically-stable" } else if far < 50.0 { " stable" } else { " unstable" };
        prop_assert!(classified(&typed(&a), is_discrete).ends_with(expected));
    }
}

#[test]
fn the_picture_stays_in_its_frame_at_any_scale() {
    for matrix in
        ["1 2; 3 -4", "-1e9 1; 0 -1e-9", "1e400 1e400; -1e400 0", "1e-400 0; 0 0", "0 0; 0 0", "0 1; -1e6 0"]
    {
        for options in ["", "discrete: true", "initial: [1e500, 3]", "discrete: true, initial: [0, 0]"] {
            let svg = picture(&format!("{{matrix: '{matrix}', find: [phase-portrait: {{{options}}}]}}"));
            let paths = svg.split(" d=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
            let numbers = paths
                .flat_map(|path| path.split(['M', ' ']).skip(1))
                .map(|number| number.parse::<i32>().unwrap());
            assert!(
                numbers.clone().all(|number| (20..900).contains(&number)) && numbers.count() < 9000,
                "{matrix}, {options}"
            );
        }
    }
}

#[test]
fn the_solution_of_the_initial_value_problem_is_drawn() {
    let drawn = |find: &str| picture(&format!("{{matrix: '1 -2; 2 1', find: [{find}]}}"));
    contains(&drawn("phase-portrait, ode: {initial: [1, 0]}"), &["class=\"bold\"", ">x(0)<"]);
    lacks(&drawn("phase-portrait, powers: {initial: [1, 0]}"), &["class=\"bold\"", "class=\"dashed\""]);
}
