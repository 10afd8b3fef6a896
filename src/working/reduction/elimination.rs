//! A row reduction on the page: the matrices in a line, with the operations on the arrows between them.

use crate::algebra::{
    Eigenvalue, Field, HandReduction, Matrix, Move, NumberStyle, Polynomial, Scalar, Shown, Vector, tally,
};
use crate::language::message;
use crate::record::Detail;
use crate::record::{Figure, Formula, Operator, Recorder, Term};
use crate::working::facts::Facts;

/// Among decimals, integers longer than this are worse than rounded entries.
const LONGEST_INTEGER_BITS: u64 = 14;

/// In integers where the entries are printed exactly, and with pivots of 1 where they are rounded.
pub(crate) fn reduce(field: &Field, rows: Vec<Vector>, style: NumberStyle) -> HandReduction {
    tally::uncounted(|| {
        if field.degree() == 1 || (field.degree() == 2 && (!style.decimals || field.is_gaussian())) {
            let reduction = HandReduction::new(field, rows.clone(), true);
            let before_last =
                reduction.stages.iter().rev().skip(1).flat_map(|(_, rows)| rows.iter().flatten());
            let is_short = |number: &Scalar| number.bits() <= LONGEST_INTEGER_BITS;
            if !style.decimals || before_last.flat_map(Polynomial::lowest_first).all(is_short) {
                return reduction;
            }
        }
        HandReduction::new(field, rows, false)
    })
}

/// A reduction, and how its entries are shown.
pub(crate) struct Elimination<'a> {
    pub(crate) reduction: &'a HandReduction,
    pub(crate) field: &'a Field,
    pub(crate) evaluate: &'a dyn Fn(&Polynomial) -> Shown,
    pub(crate) style: NumberStyle,
}

pub(crate) fn row_name(row: usize) -> Formula {
    Formula::new(format!("⟦R {}⟧", row + 1))
}

/// `R₂ →`
pub(crate) fn row_becomes(row: usize) -> Formula {
    row_name(row).operator(Operator::Becomes)
}

impl Elimination<'_> {
    /// Every matrix, with a rule before the column `augmented_at`.
    fn stages(&self, augmented_at: Option<usize>) -> Formula {
        let figure = |rows: &[Vector]| augmented_at.into_iter().fold(self.figure(rows), Figure::augmented_at);
        self.reduction.stages.iter().fold(
            Formula::empty().matrix(figure(&self.reduction.start)),
            |line, (moves, rows)| {
                line.with(Term::Operations(
                    moves.iter().map(|one| self.named(one)).collect(),
                    Operator::Becomes,
                ))
                .matrix(figure(rows))
            },
        )
    }

    /// Whether an operation names an entry, whose digits would not be exact.
    fn names_entries(&self) -> bool {
        self.reduction.stages.iter().flat_map(|(moves, _)| moves).any(|one| match one {
            Move::Exchange(..) => false,
            Move::Divide { by: number, .. } | Move::Subtract { multiple: number, .. } => {
                self.exact(number).is_none()
            }
        })
    }

    fn exact(&self, element: &Polynomial) -> Option<Shown> {
        Some((self.evaluate)(element))
            .filter(|value| self.reduction.in_integers || self.style.rounded(value).is_none())
    }

    /// Such as `R₂ → R₂ − 3R₁`.
    fn named(&self, one: &Move) -> Formula {
        let entry = |row: &usize, column: &usize| Formula::new(format!("a_{{{}{}}}", row + 1, column + 1));
        match one {
            Move::Exchange(i, j) => Formula::new(format!(r"⟦R {}⟧ \leftrightarrow ⟦R {}⟧", i + 1, j + 1)),
            Move::Divide { row, by, column } => {
                let over =
                    |divisor: Formula| row_becomes(*row).then(row_name(*row)).symbol("/").then(divisor);
                let Some(divisor) = self.exact(by) else { return over(entry(row, column)) };
                let multiplier = (self.evaluate)(&self.field.inverse(by));
                if self.style.decimals
                    && !multiplier.as_rational().is_some_and(|multiplier| multiplier.is_integer())
                {
                    return over(Formula::empty().factor(divisor));
                }
                row_becomes(*row).combination([(multiplier, row_name(*row))])
            }
            Move::Subtract { row, own, multiple, of, column } => {
                let other = match self.exact(multiple) {
                    Some(multiple) => (multiple.negated(), row_name(*of)),
                    None => ((-Scalar::ONE).into(), entry(row, column).then(row_name(*of))),
                };
                let (start, own) = (row_becomes(*row), (own.into(), row_name(*row)));
                // R₂ − (2 + 3i)R₁, and not R₂ + (−2 − 3i)R₁.
                match other.0.is_negated_sum() {
                    true => start.combination([own]).minus().factor(other.0.negated()).then(other.1),
                    false => start.combination([own, other]),
                }
            }
        }
    }

    /// In brief, only the first matrix and the last.
    pub(crate) fn show_in(&self, detail: Detail, work: &mut Recorder, start: Formula) {
        let (Detail::Brief, [_, .., (_, last)]) = (detail, &self.reduction.stages[..]) else {
            return self.show(work, start, None);
        };
        let style = || if self.field.degree() > 2 { Formula::in_decimals() } else { Formula::empty() };
        work.show([style().then(start).matrix(self.figure(&self.reduction.start))]);
        work.join(message!("row-reduces-to"), [style().matrix(self.figure(last))]);
    }

    fn figure(&self, rows: &[Vector]) -> Figure {
        Figure::of_numbers(rows[0].len(), rows.iter().flatten().map(self.evaluate).collect())
    }

    /// Shows `start`, which is empty or ends in `=`, and then every matrix.
    pub(crate) fn show(&self, work: &mut Recorder, start: Formula, augmented_at: Option<usize>) {
        // A fraction among rounded entries would only spoil their alignment.
        let start = if self.field.degree() > 2 { Formula::in_decimals().then(start) } else { start };
        work.show([start.then(self.stages(augmented_at))]);
        if self.names_entries() {
            work.say_once(message!("entries-rounded"));
        }
    }
}

/// Shows the reduction of a rational matrix, and returns what it ends in.
pub(crate) fn of_matrix(
    work: &mut Recorder,
    style: NumberStyle,
    start: Formula,
    matrix: &Matrix,
    augmented_at: Option<usize>,
) -> Matrix {
    let field = &Field::rationals();
    let reduction = &reduce(field, matrix.constant_rows(), style);
    let elimination = Elimination { reduction, field, evaluate: &|entry| entry.coefficient(0).into(), style };
    tally::uncounted(|| elimination.show(work, start, augmented_at));
    Matrix::from_fn(matrix.rows(), matrix.columns(), |i, j| reduction.result.rows[i][j].coefficient(0))
}

/// Shows the reduction of a matrix over Q(λ) that is called `name`, unless its rank is plain to see.
pub(crate) fn for_rank(work: &mut Recorder, facts: &Facts, at: &Eigenvalue, name: String, rows: Vec<Vector>) {
    let (field, style) = (&facts.spectrum.factor_of(at).field, facts.presentation.style);
    // It is in echelon form, but for the order of its rows.
    let leads: Vec<usize> =
        rows.iter().filter_map(|row| row.iter().position(|entry| !entry.is_zero())).collect();
    let is_plain = leads.iter().enumerate().all(|(i, lead)| !leads[..i].contains(lead));
    if is_plain || !facts.is_small() {
        let entries: Vec<Vec<Shown>> = rows.iter().map(|row| at.evaluate_all(row)).collect();
        return work.show([Formula::defining(name).matrix(Figure::of_rows(&entries))]);
    }
    Elimination {
        reduction: &reduce(field, rows, style),
        field,
        evaluate: &|entry| at.evaluate(entry),
        style,
    }
    .show(work, Formula::defining(name), None);
}
