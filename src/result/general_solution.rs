//! The marking of a general solution: each of hers must be one of the key's, and she must have them all.

use super::expected::judge_function;
use crate::judging::{Grid, Judgement, Mistake, Number, Review};
use crate::language::Message;

/// Its value for a value of the variable, and then one of each constant.
pub(super) type Solutions<'a> = &'a dyn Fn(&[Number]) -> Result<Grid, Review>;

pub(super) struct GeneralSolution<'a> {
    /// The key's, which is linear in its constants but for a particular solution.
    pub(super) right: Solutions<'a>,
    pub(super) constants: usize,
    /// Where a solution has as many numbers as there are constants, and is determined by them.
    pub(super) start: &'a [Number],
    pub(super) points: &'a [Number],
    /// For a formula that does not solve the equation.
    pub(super) objection: Message,
}

fn value(solutions: Solutions, point: &Number, constants: &Grid) -> Result<Grid, Review> {
    solutions(&[std::slice::from_ref(point), &constants.entries].concat())
}

impl GeneralSolution<'_> {
    fn initial_values(&self, solutions: Solutions, constants: &Grid) -> Result<Grid, Review> {
        let values = self.start.iter().map(|point| value(solutions, point, constants));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        Ok(Vec::from_iter(values.into_iter().flat_map(|value| value.entries)).into())
    }

    /// The M and b with which the initial values are Mc + b, if they are linear in the constants c.
    fn linear_parts(&self, solutions: Solutions) -> Result<[Grid; 2], Review> {
        let offset = self.initial_values(solutions, &vec![Number::ZERO; self.constants].into())?;
        let column = |unit: &Grid| Ok(self.initial_values(solutions, unit)?.minus(&offset));
        let columns = Grid::identity(self.constants).each_column();
        Ok([Grid::of_columns(&columns.iter().map(column).collect::<Result<Vec<_>, _>>()?), offset])
    }

    pub(super) fn judge(&self, letter: &str, typed: Solutions) -> Result<Judgement, Review> {
        let (n, [fundamental, offset]) = (self.constants, self.linear_parts(self.right)?);
        let to_weights = fundamental.inverse().ok_or(Review::ForTeacher)?;
        let mixed: Grid = Vec::from_iter((2..).take(n).map(Number::from)).into();
        let others = [vec![Number::ZERO; n].into(), mixed.clone()];
        for constants in Grid::identity(n).each_column().iter().chain(&others) {
            let weights = to_weights.times(&self.initial_values(typed, constants)?.minus(&offset));
            let own = |point: &Number| value(typed, point, constants);
            let right = |point: &Number| value(self.right, point, &weights);
            if !judge_function(letter, self.points, &own, &right)?.is_right() {
                return Ok(Judgement::of(false).saying(self.objection.clone()));
            }
        }
        // No rank says whether A cos(t + B) reaches every solution.
        let [own, own_offset] = self.linear_parts(typed)?;
        if !own.times(&mixed).plus(&own_offset).agrees(&self.initial_values(typed, &mixed)?) {
            return Err(Review::ForTeacher);
        }
        Ok(match own.rank() {
            rank if rank < n => Judgement::part(rank, n).with(Mistake::Incomplete),
            _ => Judgement::of(true),
        })
    }
}
