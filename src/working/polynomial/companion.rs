//! The working for eigenvectors of a block companion form.

use crate::algebra::companion::{BlockVector, Recurrence};
use crate::algebra::{Polynomial, Shown, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::reduction::elimination;
use crate::working::roots::eigenvalues::MONIC;
use crate::working::vectors::eigenvectors::Case;

impl Recurrence {
    /// The vector `name` in terms of λ.
    pub(crate) fn introduce(&self, work: &mut Recorder, name: &'static str) {
        let symbolic = |columns: &[Vector]| {
            let cells = Polynomial::transposed(columns).concat();
            Figure::of_formulas(
                columns.len(),
                cells.iter().map(|cell| Formula::empty().polynomial(cell)).collect(),
            )
        };
        if self.trials.len() == 1 {
            work.explain(message!("companion-one-block"));
            return work.show([Formula::defining(name).matrix(symbolic(&self.trials))]);
        }
        work.say_message(message!("companion-blocks"));
        let factor = |j: usize| Formula::new(format!("t_{{{}}}", j + 1));
        let sum = |row: &Vector| {
            let terms =
                row.iter().enumerate().filter(|(_, weight)| !weight.is_zero()).map(
                    |(j, weight)| match weight.as_constant() {
                        Some(number) => (number.into(), factor(j)),
                        None => (Shown::ONE, Formula::empty().polynomial_factor(weight, 1).then(factor(j))),
                    },
                );
            Formula::empty().combination(terms)
        };
        let components = Polynomial::transposed(&self.trials).iter().map(sum).collect();
        work.show([Formula::defining(name).matrix(Figure::of_formulas(1, components))]);
        work.say_message(message!("companion-left-over"));
        work.show(Polynomial::transposed(&self.residuals).iter().map(|row| sum(row).equals().count(0)));
        work.show([Formula::defining("M").matrix(symbolic(&self.residuals))]);
    }

    /// With several blocks: M at this eigenvalue, and the scale factors of solution `j`.
    pub(crate) fn show_scale_factors(
        &self,
        work: &mut Recorder,
        case: &Case,
        solutions: &[BlockVector],
        j: usize,
    ) {
        if self.trials.len() == 1 {
            return;
        }
        let scale_factors = Formula::defining("t").matrix(case.column(&solutions[j].scale_factors));
        if j > 0 {
            work.say_message(message!("another-scale-factors"));
            return work.show([scale_factors]);
        }
        work.say_message(message!("solve-scale-factors"));
        elimination::for_rank(work, case.facts, case.at, "M".to_owned(), self.conditions(case.factor()));
        work.show([scale_factors]);
    }

    /// Each solution at this eigenvalue, carried back to A by the matrix called `back`.
    pub(crate) fn show(
        &self,
        work: &mut Recorder,
        case: &Case,
        solutions: &[BlockVector],
        back: &'static str,
    ) {
        for (j, solution) in solutions.iter().enumerate() {
            self.show_scale_factors(work, case, solutions, j);
            let start = Formula::new(back).matrix(case.column(&solution.vector)).equals();
            case.state(work, j, message!("carry-back"), Some(start));
        }
    }
}

/// The product of the blocks' polynomials, which is shown if there are several.
pub(crate) fn multiply_blocks(work: &mut Recorder, blocks: &[Polynomial]) -> Polynomial {
    if blocks.len() > 1 {
        work.show([Formula::defining(MONIC).product(blocks.iter().map(|block| (block, 1)))]);
    }
    Polynomial::product(blocks)
}
