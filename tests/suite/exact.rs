//! Checks a record with plain big rationals, sharing no code with the crate.

use crate::harness::items;
use num_rational::BigRational as Q;
use num_traits::{One, Zero};
use serde_json::Value;

pub(crate) type Rows = Vec<Vec<Q>>;

pub(crate) fn whole(value: i64) -> Q {
    Q::from_integer(value.into())
}

pub(crate) fn numbers(list: &Value) -> Vec<Q> {
    items(list).iter().map(|text| text.as_str().unwrap().parse().unwrap()).collect()
}

pub(crate) fn rows(matrix: &Value) -> Rows {
    items(matrix).iter().map(numbers).collect()
}

/// Of two polynomials.
pub(crate) fn product(a: &[Q], b: &[Q]) -> Vec<Q> {
    (0..a.len() + b.len() - 1)
        .map(|k| (0..=k).filter_map(|i| Some(a.get(i)? * b.get(k - i)?)).sum())
        .collect()
}

fn determinant(mut a: Rows) -> Q {
    let Some(row) = a.iter().position(|row| !row[0].is_zero()) else { return whole(a.is_empty().into()) };
    let pivot = a.remove(row);
    let rest = a
        .iter()
        .map(|other| (1..pivot.len()).map(|j| &other[j] - &other[0] * &pivot[j] / &pivot[0]).collect());
    &pivot[0] * whole(if row % 2 == 0 { 1 } else { -1 }) * determinant(rest.collect())
}

/// Lowest power first, with exactly as many coefficients as the monic factor's degree.
fn reduced(mut polynomial: Vec<Q>, factor: &[Q]) -> Vec<Q> {
    while polynomial.len() >= factor.len() {
        let top = polynomial.remove(0);
        polynomial.iter_mut().zip(&factor[1..]).for_each(|(c, f)| *c -= &top * f);
    }
    polynomial.reverse();
    polynomial.resize(factor.len() - 1, Q::zero());
    polynomial
}

fn in_field(vector: &Value, factor: &[Q]) -> Rows {
    rows(vector).into_iter().map(|component| reduced(component, factor)).collect()
}

/// (A − λI)v, or the same with the transpose.
fn shifted(a: &Rows, left: bool, vector: &Value, factor: &[Q]) -> Rows {
    let v = in_field(vector, factor);
    let raised: Rows = rows(vector)
        .into_iter()
        .map(|component| reduced([component, vec![Q::zero()]].concat(), factor))
        .collect();
    let entry = |i: usize, k: usize| {
        (0..a.len()).map(|j| if left { &a[j][i] } else { &a[i][j] } * &v[j][k]).sum::<Q>() - &raised[i][k]
    };
    (0..a.len()).map(|i| (0..factor.len() - 1).map(|k| entry(i, k)).collect()).collect()
}

fn is_zero(vector: &Rows) -> bool {
    vector.iter().flatten().all(Q::is_zero)
}

#[track_caller]
fn assert_eigenvector(a: &Rows, left: bool, vector: &Value, factor: &[Q]) {
    assert!(
        !is_zero(&in_field(vector, factor)) && is_zero(&shifted(a, left, vector, factor)),
        "{vector} for {a:?}"
    );
}

/// The polynomial by its values, the factors by their product, and every vector by multiplying out.
pub(crate) fn assert_right(record: &Value) {
    let (a, polynomial) = (rows(&record["matrix"]), numbers(&record["charpoly"]));
    let n = a.len();
    assert_eq!(polynomial.len(), n + 1);
    for x in (0..=n as i64).map(whole) {
        let shifted = (0..n)
            .map(|i| (0..n).map(|j| if i == j { &x - &a[i][j] } else { -&a[i][j] }).collect())
            .collect();
        assert_eq!(
            polynomial.iter().fold(Q::zero(), |sum, c| sum * &x + c),
            determinant(shifted),
            "{}",
            record["id"]
        );
    }
    for method in items(&record["methods"]) {
        assert_eq!(method["charpoly"], record["charpoly"]);
        for found in items(&method["vectors"]) {
            assert_eigenvector(&a, found["side"] == "left", &found["vector"], &numbers(&found["polynomial"]));
        }
    }
    let mut multiplied = vec![Q::one()];
    for entry in items(&record["factors"]) {
        let factor = numbers(&entry["polynomial"]);
        (0..entry["multiplicity"].as_u64().unwrap()).for_each(|_| multiplied = product(&multiplied, &factor));
        for (key, left) in [("eigenvectors", false), ("left_eigenvectors", true)] {
            items(&entry[key]).iter().for_each(|vector| assert_eigenvector(&a, left, vector, &factor));
        }
        for chain in items(&entry["chains"]).iter().map(items) {
            assert_eigenvector(&a, false, &chain[0], &factor);
            chain.windows(2).for_each(|pair| {
                assert_eq!(shifted(&a, false, &pair[1], &factor), in_field(&pair[0], &factor))
            });
        }
    }
    assert!(record.get("factors").is_none() || multiplied == polynomial);
    if let Some(inverse) = record.get("inverse") {
        assert_eq!(inverse.is_null(), polynomial[n].is_zero());
        let inverse = rows(inverse);
        for (i, j) in (0..inverse.len().pow(2)).map(|k| (k / n, k % n)) {
            assert_eq!((0..n).map(|k| &a[i][k] * &inverse[k][j]).sum::<Q>(), whole((i == j).into()));
        }
    }
}

/// The sizes of a factor's Jordan blocks, largest first.
pub(crate) fn block_sizes(factor: &Value) -> Vec<usize> {
    items(&factor["chains"]).iter().map(|chain| items(chain).len()).collect()
}
