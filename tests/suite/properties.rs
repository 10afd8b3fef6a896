//! Every method and form, on matrices made to reach their exceptional cases.

use crate::exact::{assert_right, block_sizes, numbers, product, whole};
use crate::harness::{items, record, seeded};
use proptest::prelude::*;
use serde_json::Value;

const METHODS: &str = "[all, fettis, fettis: {short: true}, chen, chen: {form: first-row}, chen: {form: first-column}, chen: {form: last-row}]";
const OWN_ROUTES: [(&str, &[&str]); 7] = [
    ("fettis", &["right", "left"]),
    ("faddeev-leverrier", &["right", "left"]),
    ("chen", &["right", "left"]),
    ("adjugate-derivatives", &["right", "left"]),
    ("cofactor", &["right", "left"]),
    ("danilevsky", &["right"]),
    ("krylov", &["right"]),
];

/// Monic and irreducible, highest power first.
const FACTORS: [&[i64]; 6] = [&[1, 0], &[1, -2], &[1, 1], &[1, 0, 1], &[1, -1, -1], &[1, 0, 0, -2]];

fn solved(a: &[Vec<i64>], methods: &str) -> Value {
    let record = record(&format!("{{methods: {methods}, find: all, matrix: {a:?}}}"));
    assert_right(&record);
    for method in items(&record["methods"]) {
        let sides =
            OWN_ROUTES.iter().find(|(name, _)| method["method"] == *name).map_or(&[][..], |(_, sides)| sides);
        for (factor, side) in
            items(&record["factors"]).iter().flat_map(|factor| sides.iter().map(move |side| (factor, side)))
        {
            let own = items(&method["vectors"])
                .iter()
                .filter(|found| found["polynomial"] == factor["polynomial"] && found["side"] == *side);
            assert_eq!(own.count(), block_sizes(factor).len(), "{} on {a:?}", method["method"]);
        }
    }
    record
}

fn power(factor: &[i64], exponent: usize) -> Vec<num_rational::BigRational> {
    let factor: Vec<_> = factor.iter().map(|&c| whole(c)).collect();
    (0..exponent).fold(vec![whole(1)], |power, _| product(&power, &factor))
}

/// The companion matrix of fᵏ has one Jordan block of size k for each root of f.
fn block_diagonal(blocks: &[(usize, usize)]) -> Vec<Vec<i64>> {
    let polynomials: Vec<_> = blocks.iter().map(|&(factor, size)| power(FACTORS[factor], size)).collect();
    let n = polynomials.iter().map(|polynomial| polynomial.len() - 1).sum();
    let (mut a, mut start) = (vec![vec![0; n]; n], 0);
    for polynomial in polynomials {
        for (k, coefficient) in polynomial[1..].iter().enumerate() {
            a[start][start + k] = -i64::try_from(coefficient.to_integer()).unwrap();
            if k > 0 {
                a[start + k][start + k - 1] = 1;
            }
        }
        start += polynomial.len() - 1;
    }
    a
}

fn blocks() -> impl Strategy<Value = Vec<(usize, usize)>> {
    // The first factor twice, so that one eigenvalue has several blocks.
    (0..FACTORS.len(), prop::collection::vec((0..FACTORS.len(), 1usize..4), 1..5)).prop_map(
        |(repeated, drawn)| {
            let mut order = 0;
            let blocks = drawn
                .into_iter()
                .enumerate()
                .map(|(k, (factor, size))| (if k < 2 { repeated } else { factor }, size));
            let fits = |&(factor, size): &(usize, usize)| {
                let grown = order + size * (FACTORS[factor].len() - 1);
                order = if grown <= 7 { grown } else { order };
                grown <= 7
            };
            Some(blocks.filter(fits).collect::<Vec<_>>())
                .filter(|blocks| !blocks.is_empty())
                .unwrap_or(vec![(repeated, 1)])
        },
    )
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn sparse_matrices(n in 1usize..=7, entries in prop::collection::vec(prop_oneof![5 => Just(0i64), 2 => -3i64..4], 49)) {
        let a: Vec<Vec<i64>> = (0..n).map(|i| entries[7 * i..][..n].to_vec()).collect();
        prop_assert_eq!(items(&solved(&a, METHODS)["methods"]).len(), 15);
    }

    #[test]
    fn a_disguised_jordan_form_is_recovered(blocks in blocks(), moves in prop::collection::vec((0usize..7, 0usize..7, -1i64..2), 0..12), own_chains: bool) {
        let mut a = block_diagonal(&blocks);
        let n = a.len();
        for (i, j, sign) in moves.into_iter().map(|(i, j, sign)| (i % n, j % n, sign)).filter(|(i, j, _)| i != j) {
            (0..n).for_each(|k| a[i][k] += sign * a[j][k]);
            a.iter_mut().for_each(|row| row[j] -= sign * row[i]);
        }
        // With `leverrier` alone, every result but the inverse is derived.
        let record = solved(&a, if own_chains { METHODS } else { "leverrier" });
        let multiplied = |factors: Vec<(usize, usize)>| factors.into_iter().fold(vec![whole(1)], |p, (factor, k)| product(&p, &power(FACTORS[factor], k)));
        prop_assert_eq!(numbers(&record["charpoly"]), multiplied(blocks.clone()));
        let sizes = |factor: usize| {
            let mut sizes: Vec<usize> = blocks.iter().filter(|block| block.0 == factor).map(|block| block.1).collect();
            sizes.sort_by(|a, b| b.cmp(a));
            sizes
        };
        let indices = (0..FACTORS.len()).filter_map(|factor| Some((factor, *sizes(factor).first()?)));
        prop_assert_eq!(numbers(&record["minimal_polynomial"]), multiplied(indices.collect()));
        prop_assert_eq!(record["diagonalizable"] == true, blocks.iter().all(|block| block.1 == 1));
        for entry in items(&record["factors"]) {
            let factor = (0..FACTORS.len()).find(|&factor| power(FACTORS[factor], 1) == numbers(&entry["polynomial"])).unwrap();
            prop_assert_eq!(block_sizes(entry), sizes(factor));
        }
    }
}
