//! A matrix as it stands on the page.

use super::Formula;
use crate::algebra::{Matrix, Scalar, Shown};
use smallvec::SmallVec;

/// A column of no more integers than this needs no memory of its own.
const SHORT: usize = 6;

/// A matrix with the marks that are drawn on it. Make one with `Figure::from(&matrix)`.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(crate) columns: usize,
    pub(crate) cells: Cells,
    pub(crate) fence: Fence,
    pub(crate) check_column: Vec<Scalar>,
    pub(crate) pivot: Option<(usize, usize)>,
    pub(crate) row_rules: Vec<usize>,
    pub(crate) column_rules: Vec<usize>,
    /// Never rounded, however numbers are displayed.
    pub(crate) exact: bool,
}

/// Row by row.
#[derive(Clone, Debug)]
pub(crate) enum Cells {
    /// Most matrices, in a sixth of the memory.
    Integers(SmallVec<[i64; SHORT]>),
    Numbers(Vec<Shown>),
    Formulas(Vec<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fence {
    Brackets,
    /// The layout puts it for `Brackets` where a course writes so.
    Round,
    Bars,
}

impl Figure {
    /// Marks the entry in this row and column, counted from zero.
    pub fn pivot(self, row: usize, column: usize) -> Figure {
        Figure { pivot: Some((row, column)), ..self }
    }

    /// Draws a rule before each of these rows and columns, counted from zero.
    pub fn blocks(self, starts: &[usize]) -> Figure {
        let rules: Vec<usize> = starts.iter().copied().filter(|&start| start > 0).collect();
        Figure { row_rules: rules.clone(), column_rules: rules, ..self }
    }

    fn new(columns: usize, cells: Cells) -> Figure {
        Figure {
            columns,
            cells,
            fence: Fence::Brackets,
            check_column: Vec::new(),
            pivot: None,
            row_rules: Vec::new(),
            column_rules: Vec::new(),
            exact: false,
        }
    }

    pub(crate) fn of_numbers(columns: usize, cells: Vec<Shown>) -> Figure {
        Figure::new(columns, Cells::Numbers(cells))
    }

    pub(crate) fn of_formulas(columns: usize, cells: Vec<Formula>) -> Figure {
        Figure::new(columns, Cells::Formulas(cells))
    }

    pub(crate) fn of_rows(rows: &[Vec<Shown>]) -> Figure {
        Figure::of_numbers(rows[0].len(), rows.concat())
    }

    /// As numbers if they all are, which are aligned better.
    pub(crate) fn of_cells(rows: &[Vec<Formula>]) -> Figure {
        let numbers: Option<Vec<Shown>> =
            rows.iter().flatten().map(|cell| cell.as_value().cloned()).collect();
        numbers.map_or_else(
            || Figure::of_formulas(rows[0].len(), rows.concat()),
            |numbers| Figure::of_numbers(rows[0].len(), numbers),
        )
    }

    pub(crate) fn column(cells: impl IntoIterator<Item = impl Into<Shown>>) -> Figure {
        Figure::of_numbers(1, cells.into_iter().map(Into::into).collect())
    }

    /// The same of a vector that is still needed.
    pub(crate) fn vector(cells: &[Shown]) -> Figure {
        Figure::of_integers(1, cells.len(), |k| cells[k].to_i64())
            .unwrap_or_else(|| Figure::of_numbers(1, cells.to_vec()))
    }

    /// Unless one of the `count` cells is no machine integer.
    #[inline]
    pub(crate) fn of_integers(
        columns: usize,
        count: usize,
        mut cell: impl FnMut(usize) -> Option<i64>,
    ) -> Option<Figure> {
        let mut words = SmallVec::from_elem(0, count);
        for (k, word) in words.iter_mut().enumerate() {
            *word = cell(k)?;
        }
        Some(Figure::new(columns, Cells::Integers(words)))
    }

    /// A square matrix of which only the diagonal is known.
    pub(crate) fn diagonal(entries: &[Scalar]) -> Figure {
        let n = entries.len();
        let cell = |k: usize| {
            if k / n == k % n { Formula::empty().number(&entries[k / n]) } else { Formula::empty() }
        };
        Figure::of_formulas(n, (0..n * n).map(cell).collect())
    }

    /// The matrix with a check column of its row sums, which are not counted as operations.
    pub fn with_row_sums(matrix: &Matrix) -> Figure {
        Figure::with_check_column(matrix, matrix.row_sums())
    }

    pub(crate) fn with_check_column(matrix: &Matrix, check_column: Vec<Scalar>) -> Figure {
        Figure { check_column, ..Figure::from(matrix) }
    }

    /// Draws bars in place of brackets.
    pub fn determinant(self) -> Figure {
        Figure { fence: Fence::Bars, ..self }
    }

    pub(crate) fn augmented_at(self, column: usize) -> Figure {
        Figure { column_rules: vec![column], ..self }
    }

    pub(crate) fn unrounded(self) -> Figure {
        Figure { exact: true, ..self }
    }
}

impl From<&Matrix> for Figure {
    fn from(matrix: &Matrix) -> Figure {
        let (entries, rows, mut place) = (matrix.entries(), matrix.rows(), 0);
        let next = |_| {
            let word = entries[place].to_i64();
            // From the end of a row to the start of the next.
            place =
                if place + rows < entries.len() { place + rows } else { place + rows + 1 - entries.len() };
            word
        };
        if let Some(figure) = Figure::of_integers(matrix.columns(), entries.len(), next) {
            return figure;
        }
        let mut cells = Vec::with_capacity(matrix.entries().len());
        (0..matrix.rows()).for_each(|i| cells.extend(matrix.row(i).map(Shown::from)));
        Figure::of_numbers(matrix.columns(), cells)
    }
}
