//! Eigenvectors from the columns of the adjugate, by synthetic division.

use super::eigenvectors::Case;
use crate::algebra::adjugate::{Adjugate, Pick, Source, weighted};
use crate::algebra::{Polynomial, divide, divide_numbers};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::facts::Side;
use crate::working::symbols::power;
use std::cell::Cell;

/// An eigenspace of dimension n would otherwise take n⁴ cells.
const MOST_CELLS_IN_A_FURTHER_TABLE: usize = 2000;

pub(crate) struct Tables<'a> {
    pub(crate) adjugate: Adjugate<'a>,
    /// For each column, whether it has been written out.
    shown: Vec<Cell<bool>>,
    /// "column" or "row".
    line: &'static str,
    /// Whether the source writes the terms with alternating signs.
    alternating: bool,
}

impl<'a> Tables<'a> {
    pub(crate) fn new(adjugate: Adjugate<'a>, side: Side, alternating: bool) -> Tables<'a> {
        let line = if side == Side::Left { "row" } else { "column" };
        Tables { shown: vec![Cell::new(false); adjugate.order()], adjugate, line, alternating }
    }

    /// Column j as a polynomial in λ whose coefficients are columns.
    pub(crate) fn show_column(&self, work: &mut Recorder, j: usize) {
        if self.shown[j].replace(true) {
            return;
        }
        let coefficients = self.adjugate.column(j);
        let n = coefficients.columns();
        let formula = (0..n).fold(Formula::with_room(3 * n).symbol("u(⟦var⟧)").equals(), |formula, k| {
            let flips = if self.alternating { k } else { 0 };
            let entries = coefficients.column(k);
            let word = |i: usize| entries[i].to_i64()?.checked_mul(if flips % 2 == 1 { -1 } else { 1 });
            let column = Figure::of_integers(1, entries.len(), word)
                .unwrap_or_else(|| Figure::column(entries.iter().map(|c| c.alternated(flips))));
            let formula = formula.sign(k, flips % 2 == 1).matrix(column);
            if k + 1 < n { formula.snippet(power("⟦var⟧", n - 1 - k)) } else { formula }
        });
        work.show([formula]);
    }

    /// Shows the first column, and says how the tables are read.
    pub(crate) fn introduce(&self, work: &mut Recorder) {
        work.say_message(message!("first-lines", line = self.line));
        self.show_column(work, 0);
        work.explain(message!("how-to-divide"));
    }

    /// One table for each vector of the basis.
    pub(crate) fn show(&self, work: &mut Recorder, case: &Case, picks: &[Pick]) {
        let field = &case.factor().field;
        for (position, pick) in picks.iter().enumerate() {
            self.explain(work, case, pick, position == 0);
            if position > 0 && self.shown.len().pow(2) * (pick.derivative + 1) > MOST_CELLS_IN_A_FURTHER_TABLE
            {
                case.state(work, position, message!("table-left-out"), None);
                continue;
            }
            let passes = pick.derivative + 1;
            let line = |i: usize| match &pick.source {
                Source::Column(j) => divide_numbers(field, case.at, self.adjugate.column(*j).row(i), passes),
                Source::Weights(weights) => {
                    let row = |j| self.adjugate.column(j).row(i).cloned().map(Polynomial::constant).collect();
                    divide(field, case.at, &weighted(field, weights, row), passes)
                }
            };
            let lines = (0..self.shown.len()).map(line).collect();
            work.push(Step::division(case.at.value.clone(), lines));
            case.state(work, position, message!("last-sums"), None);
        }
        if case.factor().multiplicity > 1 && picks.len() == 1 {
            work.say_message(message!("adjugate-gives-rank", rank = self.shown.len() - 1));
        }
    }

    fn explain(&self, work: &mut Recorder, case: &Case, pick: &Pick, first: bool) {
        let line = self.line;
        if first && pick.derivative > 0 {
            work.say_message(message!("lines-vanish", line, division = pick.derivative + 1));
        }
        match &pick.source {
            Source::Column(j) => {
                match (first, j) {
                    (true, 0) if self.shown[0].get() && !self.shown[1..].iter().any(Cell::get) => {}
                    (true, 0) => work.say_message(message!("take-first-line", line)),
                    (true, 1) => work.say_message(message!("take-second-line", line)),
                    (true, _) => {
                        work.say_message(message!("take-later-line", count = *j, line, number = j + 1))
                    }
                    (false, _) => work.say_message(message!("take-another-line", line, number = j + 1)),
                }
                self.show_column(work, *j);
            }
            Source::Weights(weights) => {
                work.say_message(message!("weigh-lines", line, division = pick.derivative));
                work.show([Formula::defining("w").matrix(case.column(weights))]);
            }
        }
    }
}
