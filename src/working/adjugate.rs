//! Eigenvectors from the columns of the adjugate, by synthetic division.

use super::eigenvectors::Case;
use super::{Side, power};
use crate::algebra::adjugate::{Adjugate, Pick, Source, weighted};
use crate::algebra::{Polynomial, Vector, divide};
use crate::record::{Figure, Formula, Recorder, Step};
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
        let formula = (0..n).fold(Formula::defining(r"u(\lambda)"), |formula, k| {
            let flips = if self.alternating { k } else { 0 };
            let column = Figure::column(coefficients.column(k).iter().map(|c| c.alternated(flips)));
            let formula = formula.sign(k, flips % 2 == 1).matrix(column);
            if k + 1 < n { formula.symbol(power(r"\lambda", n - 1 - k)) } else { formula }
        });
        work.show([formula]);
    }

    /// Shows the first column, and says how the tables are read.
    pub(crate) fn introduce(&self, work: &mut Recorder) {
        work.say(format!("The first {} of each matrix gives", self.line));
        self.show_column(work, 0);
        work.say(
            "Evaluate each component by synthetic division. Write its coefficients in a line and bring the first \
             down; then multiply each sum by $\\lambda$ and add the product to the next coefficient. The last sum is the value.",
        );
    }

    /// One table for each vector of the basis.
    pub(crate) fn show(&self, work: &mut Recorder, case: &Case, picks: &[Pick]) {
        let field = &case.factor().field;
        for (position, pick) in picks.iter().enumerate() {
            self.explain(work, case, pick, position == 0);
            if position > 0 && self.shown.len().pow(2) * (pick.derivative + 1) > MOST_CELLS_IN_A_FURTHER_TABLE
            {
                case.state(
                    work,
                    position,
                    "Its table is as long as the first, and is left out. The last sums make an eigenvector.",
                    None,
                );
                continue;
            }
            let lines: Vec<Vector> = match &pick.source {
                Source::Column(j) => self.adjugate.column(*j).constant_rows(),
                Source::Weights(weights) => {
                    let row = |i: usize| {
                        weighted(field, weights, |j| {
                            self.adjugate.column(j).row(i).cloned().map(Polynomial::constant).collect()
                        })
                    };
                    (0..self.shown.len()).map(row).collect()
                }
            };
            let lines = lines.iter().map(|line| divide(field, case.at, line, pick.derivative + 1)).collect();
            work.push(Step::Division { at: case.at.value.clone(), lines });
            case.state(work, position, "The last sums make an eigenvector.", None);
        }
    }

    fn explain(&self, work: &mut Recorder, case: &Case, pick: &Pick, first: bool) {
        let line = self.line;
        if first && pick.derivative > 0 {
            work.say(format!(
                "Every {line} is zero at this eigenvalue, because its eigenspace has dimension {}. The derivatives \
                 serve instead: drop the last sum and divide again by the same $\\lambda$. Division {} is the first at which some {line} gives a vector that is not zero.",
                case.basis.len(), pick.derivative + 1
            ));
        }
        match &pick.source {
            Source::Column(j) => {
                match (first, j) {
                    (true, 0) if self.shown[0].get() => {}
                    (true, 0) => work.say(format!("Take the first {line}.")),
                    (true, 1) => {
                        work.say(format!("The first {line} gives the zero vector here, so take {line} 2."))
                    }
                    (true, _) => work.say(format!(
                        "The first {j} {line}s give the zero vector here, so take {line} {}.",
                        j + 1
                    )),
                    (false, _) => {
                        work.say(format!("For another independent eigenvector, take {line} {}.", j + 1))
                    }
                }
                self.show_column(work, *j);
            }
            Source::Weights(weights) => {
                work.say(format!(
                    "No single {line} gives another eigenvector, as can happen when the Jordan blocks differ in size. Add up the {line}s with \
                     weights $w$ that make the remainders of division {} cancel, and divide once more.",
                    pick.derivative
                ));
                work.show([Formula::defining("w").matrix(case.column(weights))]);
            }
        }
    }
}
