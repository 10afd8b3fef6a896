//! Steady states.

use crate::harness::{brief, contains, record, refusal, rendered, seeded, warnings, working};
use crate::numerical::{Grid, assert_near, grid, power, typed};
use eigensheet::{Format, Sheet};
use proptest::prelude::*;

fn steady(matrix: &str) -> (String, bool) {
    let result = &record(&format!("{{matrix: '{matrix}', find: steady-state}}"))["results"]["steady-state"];
    (format!("{}: {}", brief(&result["stochastic"]), brief(&result["vectors"])), result["converges"] == true)
}

#[test]
fn each_kind_of_chain() {
    assert_eq!(steady("0.9 0.2; 0.1 0.8"), ("columns: 2/3 1/3".to_owned(), true));
    assert_eq!(steady("0.9 0.1; 0.2 0.8"), ("rows: 2/3 1/3".to_owned(), true));
    assert_eq!(steady("0 1; 1 0"), ("columns: 1/2 1/2".to_owned(), false));
    assert_eq!(steady("1"), ("columns: 1".to_owned(), true));
    // A fair gambler with 1 of 3 coins is ruined two times in three.
    let ruin = "1 0 0 0; 1/2 0 1/2 0; 0 1/2 0 1/2; 0 0 0 1";
    assert_eq!(steady(ruin), ("rows: 1 0 0 0; 0 0 0 1".to_owned(), true));
    contains(
        &working(&format!("{{matrix: '{ruin}', find: steady-state}}")),
        &["States 1, 4 are absorbing", "2, 3 are transient", " 2 2/3 1/3 "],
    );
}

#[test]
fn a_matrix_that_is_not_stochastic_is_an_error_with_its_sum() {
    let refused = |matrix: &str, option: &str| {
        refusal(&format!("{{matrix: '{matrix}', find: [steady-state: {{{option}}}]}}"))
    };
    contains(
        &refused("0.333 0.5 1; 0.333 0.5 0; 0.333 0 0", ""),
        &["column 1 adds up to 0.999", "write `1/3` for `0.333`"],
    );
    contains(&refused("0.9 0.1; 0.2 0.8", "stochastic: columns"), &["adds up to 1.1", "the other way"]);
    contains(&refused("2 0; -1 1", ""), &["row 2, column 1 is negative"]);
}

proptest! {
    #![proptest_config(seeded(80))]
    #[test]
    fn the_steady_states_span_the_averaged_limit(n in 1..6usize, halves in prop::collection::vec(0..6usize, 10), is_split in any::<[bool; 5]>()) {
        let targets = |j: usize| [halves[j] % n, halves[j + 5 * usize::from(is_split[j])] % n];
        let a = Grid::from_fn(n, n, |i, j| targets(j).iter().filter(|target| **target == i).count() as f64 / 2.0);
        let yaml = format!("{{matrix: {}, find: [eigenvectors, steady-state]}}", typed(&a));
        let (result, far) = (&record(&yaml)["results"]["steady-state"], power(&a, 4000));
        let states = grid(&result["vectors"]).transpose();
        assert_near(&(&a * &states), &states);
        // Every period divides 60, and the trace of a projection is its rank.
        let average = (0..60).map(|k| power(&a, k) * &far).sum::<Grid>() / 60.0;
        prop_assert!((average.trace() - states.ncols() as f64).abs() < 1e-6);
        prop_assert_eq!(result["converges"] == true, (&a * &far - &far).norm() < 1e-6);
    }
}

#[test]
fn a_steady_state_among_decimals_is_exact_too() {
    let key = crate::harness::rendered(
        "{matrix: '0.9 0.2; 0.1 0.8', find: steady-state}",
        eigensheet::Format::Markdown,
        eigensheet::Sheet::Answers,
    );
    contains(&key, &[r"\frac23"]);
    crate::harness::lacks(&key, &["0.6666667"]);
}

#[test]
fn a_chain_by_rows_is_multiplied_by_rows() {
    let chain = |find: &str| format!("{{matrix: [3/4 1/4; 1/2 1/2], find: [{find}]}}");
    let powers = "powers: {initial: [1, 0], at: [1, 2]}";
    for find in [
        format!("steady-state, {powers}"),
        format!("{powers}, steady-state"),
        powers.replace("]}", "], stochastic: rows}"),
    ] {
        let found = &record(&chain(&find))["results"]["powers"];
        assert_eq!(
            [&found["values"]["1"], &found["values"]["2"], &found["limit"]].map(brief),
            ["3/4 1/4", "11/16 5/16", "2/3 1/3"]
        );
        assert_eq!(warnings(&chain(&find)), "");
    }
    contains(&warnings(&chain(powers)), &["multiplies it by a column", "`stochastic: rows`"]);
    let by_columns = chain(&powers.replace("]}", "], stochastic: columns}"));
    assert_eq!(
        (warnings(&by_columns), brief(&record(&by_columns)["results"]["powers"]["limit"])),
        (String::new(), "2/3 2/3".to_owned())
    );
    contains(&warnings(&chain("steady-state, powers: {initial: random}")), &["not probabilities"]);
    let drawn = record(&chain("powers: {initial: random, stochastic: rows}"));
    assert_eq!(brief(&drawn["results"]["powers"]["limit"]), "2/3 1/3");
    contains(&refusal("{matrix: [1 2; 3 4], find: [powers: {stochastic: rows}]}"), &["not stochastic"]);
}

#[test]
fn the_key_says_that_a_negative_power_does_not_exist() {
    let key = rendered("{matrix: [2 4; 1 2], find: [powers: {at: [-1, 2]}]}", Format::Text, Sheet::Answers);
    contains(&key, &["is singular, so it has no"]);
}
