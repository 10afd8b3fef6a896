//! The matrices and files that are timed. They are the same in every run.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde_json::{Value, json};

pub(crate) type Matrix = Vec<Vec<i64>>;

fn between(rng: &mut ChaCha20Rng, low: i64, high: i64) -> i64 {
    low + i64::from(rng.next_u32()) % (high - low + 1)
}

fn square(order: usize, mut entry: impl FnMut(usize, usize) -> i64) -> Matrix {
    (0..order).map(|i| (0..order).map(|j| entry(i, j)).collect()).collect()
}

pub(crate) fn random(order: usize) -> Matrix {
    let mut rng = ChaCha20Rng::seed_from_u64(order as u64);
    square(order, |_, _| between(&mut rng, -9, 9))
}

/// Of order 3 to 6: in turn, random entries, and a triangular matrix disguised by similarities.
pub(crate) fn mixed(count: usize) -> Vec<Matrix> {
    let rng = &mut ChaCha20Rng::seed_from_u64(1);
    let draw = |position: usize| {
        let n = between(rng, 3, 6) as usize;
        if position.is_multiple_of(2) {
            return square(n, |_, _| between(rng, -9, 9));
        }
        let mut a = square(n, |i, j| if i <= j { between(rng, -4, 4) } else { 0 });
        for _ in 0..2 * n {
            let to = between(rng, 0, n as i64 - 1) as usize;
            let (from, sign) =
                ((to + between(rng, 1, n as i64 - 1) as usize) % n, 2 * between(rng, 0, 1) - 1);
            (0..n).for_each(|k| a[to][k] += sign * a[from][k]);
            a.iter_mut().for_each(|row| row[from] -= sign * row[to]);
        }
        a
    };
    (0..count).map(draw).collect()
}

pub(crate) fn set(matrices: &[Matrix]) -> String {
    let problems: Vec<_> = matrices.iter().map(|matrix| json!({"matrix": matrix})).collect();
    json!({"methods": ["fettis"], "problems": problems}).to_string()
}

pub(crate) fn class(students: usize) -> String {
    let problems = [
        "order: 2, max-entry: 30",
        "order: 3",
        "order: 3, kind: repeated",
        "order: 3, kind: complex",
        "order: 4, kind: defective",
    ];
    format!(
        "variants: {students}\nmethods: cofactor\nproblems: [{}]",
        problems.map(|recipe| format!("{{generate: {{{recipe}}}}}")).join(", ")
    )
}

/// Five problems, each with two answers to type.
pub(crate) fn named_class(students: &[String]) -> String {
    let problems = vec![json!({"generate": {"order": 3}}); 5];
    json!({"seed": "7f3k9q2m8x", "variants": students, "methods": ["cofactor"], "problems": problems})
        .to_string()
}

/// The answers of each student's record, with one more eigenvalue in every third row.
pub(crate) fn responses<'a>(records: impl Iterator<Item = (&'a str, Value)>) -> String {
    let mut table = "Student".to_owned();
    table.extend((1..=5).map(|id| format!(",{id}: eigenvalues,{id}: eigenvectors")));
    for (row, (name, record)) in records.enumerate() {
        table += &format!("\n{name}");
        for problem in record["problems"].as_array().unwrap() {
            let found = problem["results"]["eigenvalues"].as_array().unwrap();
            let listed = |pointer| {
                Vec::from_iter(
                    found.iter().map(|own| own.pointer(pointer).unwrap().to_string().replace('"', "")),
                )
                .join(", ")
            };
            let extra = if row.is_multiple_of(3) { ", 99" } else { "" };
            table += &format!(",\"{}{extra}\",\"{}\"", listed("/value"), listed("/vectors/0"));
        }
    }
    table
}

pub(crate) fn for_pari(matrices: &[Matrix]) -> String {
    let line = |matrix: &Matrix| {
        let rows: Vec<String> =
            matrix.iter().map(|row| row.iter().map(i64::to_string).collect::<Vec<_>>().join(",")).collect();
        format!("A=[{}];p=charpoly(A);print(p);print(factor(p));print(mateigen(A,1));\n", rows.join(";"))
    };
    matrices.iter().map(line).collect::<String>() + "quit\n"
}
