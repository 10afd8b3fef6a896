//! A matrix of numbers that may be in doubt. A vector is one column, and a number is one entry.

use super::number::Number;
use std::ops::Index;

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub(crate) columns: usize,
    /// Row by row.
    pub(crate) entries: Vec<Number>,
}

impl From<Vec<Number>> for Grid {
    fn from(entries: Vec<Number>) -> Grid {
        Grid { columns: 1, entries }
    }
}

impl From<Number> for Grid {
    fn from(number: Number) -> Grid {
        vec![number].into()
    }
}

impl Index<(usize, usize)> for Grid {
    type Output = Number;

    fn index(&self, (i, j): (usize, usize)) -> &Number {
        &self.entries[i * self.columns + j]
    }
}

impl Grid {
    pub(crate) fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> Number) -> Grid {
        Grid { columns, entries: (0..rows * columns).map(|k| entry(k / columns, k % columns)).collect() }
    }

    pub(crate) fn diagonal_of(entries: &[Number]) -> Grid {
        Grid::from_fn(
            entries.len(),
            entries.len(),
            |i, j| if i == j { entries[i].clone() } else { Number::ZERO },
        )
    }

    pub(crate) fn identity(order: usize) -> Grid {
        Grid::diagonal_of(&vec![Number::ONE; order])
    }

    /// There is one at least.
    pub(crate) fn of_columns(columns: &[Grid]) -> Grid {
        Grid::from_fn(columns[0].rows(), columns.len(), |i, j| columns[j].entries[i].clone())
    }

    pub(crate) fn rows(&self) -> usize {
        self.entries.len() / self.columns
    }

    pub(super) fn as_number(&self) -> Option<&Number> {
        if let [only] = &self.entries[..] { Some(only) } else { None }
    }

    pub(crate) fn each_column(&self) -> Vec<Grid> {
        (0..self.columns).map(|j| Grid::from_fn(self.rows(), 1, |i, _| self[(i, j)].clone())).collect()
    }

    pub(crate) fn diagonal(&self) -> Vec<Number> {
        (0..self.columns.min(self.rows())).map(|i| self[(i, i)].clone()).collect()
    }

    pub(crate) fn is_diagonal(&self) -> bool {
        self.agrees(&Grid::diagonal_of(&self.diagonal()))
    }

    pub(crate) fn map(&self, change: impl Fn(&Number) -> Number) -> Grid {
        Grid { columns: self.columns, entries: self.entries.iter().map(change).collect() }
    }

    pub(crate) fn transposed(&self) -> Grid {
        Grid::from_fn(self.columns, self.rows(), |i, j| self[(j, i)].clone())
    }

    pub(crate) fn scaled(&self, factor: &Number) -> Grid {
        self.map(|entry| entry * factor)
    }

    /// For one of the same shape.
    pub(crate) fn plus(&self, other: &Grid) -> Grid {
        Grid::from_fn(self.rows(), self.columns, |i, j| &self[(i, j)] + &other[(i, j)])
    }

    pub(crate) fn minus(&self, other: &Grid) -> Grid {
        self.plus(&other.map(|entry| -entry))
    }

    /// A − λI
    pub(crate) fn shifted(&self, lambda: &Number) -> Grid {
        Grid::from_fn(self.rows(), self.columns, |i, j| {
            if i == j { &self[(i, j)] - lambda } else { self[(i, j)].clone() }
        })
    }

    pub(crate) fn times(&self, other: &Grid) -> Grid {
        let entry =
            |i, j| (0..self.columns).fold(Number::ZERO, |sum, k| &sum + &(&self[(i, k)] * &other[(k, j)]));
        Grid::from_fn(self.rows(), other.columns, entry)
    }

    pub(crate) fn has_shape_of(&self, other: &Grid) -> bool {
        (self.columns, self.entries.len()) == (other.columns, other.entries.len())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.entries.iter().all(Number::is_zero)
    }

    pub(crate) fn agrees(&self, other: &Grid) -> bool {
        self.has_shape_of(other) && self.entries.iter().zip(&other.entries).all(|(a, b)| a.agrees(b))
    }

    /// The place of its largest entry.
    pub(super) fn largest(&self) -> usize {
        (0..self.entries.len())
            .rev()
            .max_by(|i, j| self.entries[*i].size().total_cmp(&self.entries[*j].size()))
            .unwrap_or(0)
    }

    /// Whether its doubt is so large that nearly anything would agree with it.
    pub(crate) fn is_vague(&self) -> bool {
        let size = self.entries[self.largest()].size();
        self.entries.iter().any(|entry| entry.doubt > 0.0 && 20.0 * entry.doubt > size)
    }

    /// The factor by which this is a multiple of the other.
    pub(crate) fn ratio_to(&self, other: &Grid) -> Option<Number> {
        let place = other.largest();
        self.entries.get(place)?.over(&other.entries[place]).filter(|ratio| self.agrees(&other.scaled(ratio)))
    }

    /// The rows of its reduced echelon form that are not zero in the first `width` columns.
    fn reduced(&self, width: usize) -> Vec<Vec<Number>> {
        let (mut rows, mut rank): (Vec<Vec<Number>>, _) =
            (self.entries.chunks(self.columns).map(<[_]>::to_vec).collect(), 0);
        for j in 0..width {
            let candidates = (rank..rows.len()).filter_map(|i| Some((i, rows[i][j].reciprocal()?)));
            let Some((best, scale)) = candidates.min_by(|a, b| a.1.size().total_cmp(&b.1.size())) else {
                continue;
            };
            let pivot: Vec<Number> = rows.remove(best).iter().map(|entry| entry * &scale).collect();
            for row in &mut rows {
                let factor = row[j].clone();
                row.iter_mut().zip(&pivot).for_each(|(entry, own)| *entry = &*entry - &(&factor * own));
            }
            rows.insert(rank, pivot);
            rank += 1;
        }
        rows.truncate(rank);
        rows
    }

    pub(crate) fn rank(&self) -> usize {
        self.reduced(self.columns).len()
    }

    pub(crate) fn inverse(&self) -> Option<Grid> {
        let n = Some(self.columns).filter(|n| *n == self.rows())?;
        let beside =
            Grid::from_fn(
                n,
                2 * n,
                |i, j| if j < n { self[(i, j)].clone() } else { i64::from(j == n + i).into() },
            );
        let rows = Some(beside.reduced(n)).filter(|rows| rows.len() == n)?;
        Some(Grid::from_fn(n, n, |i, j| rows[i][n + j].clone()))
    }

    pub(crate) fn shown(&self) -> String {
        laid_out(self.columns, &Vec::from_iter(self.entries.iter().map(Number::shown)))
    }
}

/// As `3`, `(1, 2)` or `[1, 2; 3, 4]`.
pub(super) fn laid_out(columns: usize, cells: &[String]) -> String {
    match (columns, cells) {
        (_, [only]) => only.clone(),
        (1, _) => format!("({})", cells.join(", ")),
        _ => format!("[{}]", Vec::from_iter(cells.chunks(columns).map(|row| row.join(", "))).join("; ")),
    }
}
