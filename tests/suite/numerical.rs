//! The record's expressions in doubles, to hold against plain matrix arithmetic. And matrices of every awkward kind.

use crate::harness::items;
use nalgebra::DMatrix;
use proptest::prelude::*;
use serde_json::Value;

pub(crate) type Grid = DMatrix<f64>;

struct Reader<'a>(&'a str, f64);

impl Reader<'_> {
    fn eat(&mut self, text: &str) -> bool {
        self.0.strip_prefix(text).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut sum = if self.0.starts_with('-') { 0.0 } else { self.product() };
        while self.0.starts_with(['+', '-']) {
            sum += if self.eat("+") || !self.eat("-") { self.product() } else { -self.product() };
        }
        sum
    }

    fn product(&mut self) -> f64 {
        let mut product = self.power();
        while self.0.starts_with(['*', '/']) {
            product *= if self.eat("*") || !self.eat("/") { self.power() } else { 1.0 / self.power() };
        }
        product
    }

    fn power(&mut self) -> f64 {
        let (word, rest) =
            self.0.split_at(self.0.find(|c: char| !c.is_alphanumeric() && c != '.').unwrap_or(self.0.len()));
        self.0 = rest;
        let argument = self.eat("(").then(|| (self.sum(), assert!(self.eat(")"))).0);
        let base = match (word, argument) {
            ("", Some(inner)) => inner,
            ("sqrt", Some(inner)) => inner.sqrt(),
            ("exp", Some(inner)) => inner.exp(),
            ("cos", Some(inner)) => inner.cos(),
            ("sin", Some(inner)) => inner.sin(),
            ("atan", Some(inner)) => inner.atan(),
            ("pi", None) => std::f64::consts::PI,
            ("k" | "t", None) => self.1,
            (number, _) => number.parse().unwrap_or_else(|_| panic!("`{number}` is no real number")),
        };
        if self.eat("^") { base.powf(self.power()) } else { base }
    }
}

/// With k or t put equal to `variable`.
pub(crate) fn number(expression: &Value, variable: f64) -> f64 {
    let mut reader = Reader(expression.as_str().unwrap(), variable);
    let value = reader.sum();
    assert_eq!(reader.0, "", "{expression}");
    value
}

/// Each expression in it, with a number in place of a letter.
pub(crate) fn with_letter(value: &Value, letter: &str, number: f64) -> Value {
    let Some(text) = value.as_str() else {
        return items(value).iter().map(|item| with_letter(item, letter, number)).collect();
    };
    let is_sign = |c: char| !c.is_alphanumeric();
    let replaced = |piece: &str| {
        if piece.trim_end_matches(is_sign) == letter {
            piece.replace(letter, &format!("({number})"))
        } else {
            piece.to_owned()
        }
    };
    text.split_inclusive(is_sign).map(replaced).collect::<String>().into()
}

/// A matrix, or a vector as one column.
pub(crate) fn grid_at(value: &Value, variable: f64) -> Grid {
    let rows = items(value);
    let entry =
        |i: usize, j: usize| number(if rows[i].is_array() { &rows[i][j] } else { &rows[i] }, variable);
    Grid::from_fn(rows.len(), items(&rows[0]).len().max(1), entry)
}

pub(crate) fn grid(value: &Value) -> Grid {
    grid_at(value, f64::NAN)
}

pub(crate) fn identity(order: usize) -> Grid {
    Grid::identity(order, order)
}

pub(crate) fn power(a: &Grid, exponent: usize) -> Grid {
    (0..exponent).fold(identity(a.nrows()), |power, _| power * a)
}

/// By its series.
pub(crate) fn exponential(a: &Grid) -> Grid {
    (1..80).rev().fold(identity(a.nrows()), |sum, k| identity(a.nrows()) + a * sum / f64::from(k))
}

#[track_caller]
pub(crate) fn assert_near(found: &Grid, expected: &Grid) {
    let size = expected.iter().fold(1.0, |size: f64, entry| size.max(entry.abs()));
    assert!(
        (found - expected).iter().all(|error| error.abs() < 1e-8 * size),
        "{found:?}\nis not\n{expected:?}"
    );
}

pub(crate) fn typed<T: std::fmt::Display + nalgebra::Scalar>(a: &DMatrix<T>) -> String {
    let row = |i: usize| a.row(i).iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    format!("[[{}]]", (0..a.nrows()).map(row).collect::<Vec<_>>().join("], ["))
}

/// Singular, defective, with a repeated pair, with a cubic factor, or of order 1; disguised by shears.
pub(crate) fn matrices() -> impl Strategy<Value = Grid> {
    const BLOCKS: [&[f64]; 10] = [
        &[0.0],
        &[1.0],
        &[-2.0],
        &[0.5],
        &[0.0, 1.0, 0.0, 0.0],
        &[2.0, 1.0, 0.0, 2.0],
        &[0.0, -1.0, 1.0, 0.0],
        &[-1.0, -2.0, 1.0, -1.0],
        &[1.0, 1.0, 1.0, 0.0],
        &[0.0, 1.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 0.0],
    ];
    let shears = prop::collection::vec((0..6usize, 0..6usize), 0..5);
    (0..BLOCKS.len(), 0..2 * BLOCKS.len(), any::<[bool; 2]>(), shears).prop_map(
        |(first, second, [is_single, is_linked], shears)| {
            let [first, second] = [BLOCKS[first], BLOCKS.get(second).unwrap_or(&BLOCKS[first])]
                .map(|block| Grid::from_row_slice(block.len().isqrt(), block.len().isqrt(), block));
            let (m, n) =
                (first.nrows(), first.nrows() + if is_single && !is_linked { 0 } else { second.nrows() });
            let mut a = Grid::from_fn(n, n, |i, j| match (i < m, j < m) {
                (true, true) => first[(i, j)],
                (false, false) => second[(i - m, j - m)],
                _ => f64::from(is_linked && j == i + m),
            });
            for (i, j) in shears.into_iter().map(|(i, j)| (i % n, j % n)).filter(|(i, j)| i != j) {
                let shear =
                    |by: f64| {
                        Grid::from_fn(n, n, |row, column| {
                            if (row, column) == (i, j) { by } else { f64::from(row == column) }
                        })
                    };
                a = shear(1.0) * a * shear(-1.0);
            }
            a
        },
    )
}
