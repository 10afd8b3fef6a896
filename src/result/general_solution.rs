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

/// The M and b of Mc + b, from its values for each constant alone and then for none.
fn linear_parts(values: &[Grid]) -> [Grid; 2] {
    let (columns, offset) = (&values[..values.len() - 1], &values[values.len() - 1]);
    [Grid::of_columns(&Vec::from_iter(columns.iter().map(|column| column.minus(offset)))), offset.clone()]
}

impl GeneralSolution<'_> {
    fn initial_values(&self, solutions: Solutions, constants: &Grid) -> Result<Grid, Review> {
        let values = self.start.iter().map(|point| value(solutions, point, constants));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        Ok(Vec::from_iter(values.into_iter().flat_map(|value| value.entries)).into())
    }

    pub(super) fn judge(&self, letter: &str, typed: Solutions) -> Result<Judgement, Review> {
        let n = self.constants;
        // Each constant alone, then none, and then all of them.
        let mut choices = Grid::identity(n).each_column();
        choices
            .extend([vec![Number::ZERO; n], Vec::from_iter((2..).take(n).map(Number::from))].map(Grid::from));
        let of_key = choices[..=n].iter().map(|constants| self.initial_values(self.right, constants));
        let [fundamental, offset] = linear_parts(&of_key.collect::<Result<Vec<_>, _>>()?);
        let to_weights = fundamental.inverse().ok_or(Review::ForTeacher)?;
        let mut starts = Vec::new();
        for constants in &choices {
            let start = self.initial_values(typed, constants)?;
            let weights = to_weights.times(&start.minus(&offset));
            let own = |point: &Number| value(typed, point, constants);
            let right = |point: &Number| value(self.right, point, &weights);
            if !judge_function(letter, self.points, &own, &right)?.is_right() {
                return Ok(Judgement::of(false).saying(self.objection.clone()));
            }
            starts.push(start);
        }
        // No rank says whether A cos(t + B) reaches every solution.
        let [own, own_offset] = linear_parts(&starts[..=n]);
        if !own.times(&choices[n + 1]).plus(&own_offset).agrees(&starts[n + 1]) {
            return Err(Review::ForTeacher);
        }
        Ok(match own.rank() {
            rank if rank < n => Judgement::part(rank, n).with(Mistake::Incomplete),
            _ => Judgement::of(true),
        })
    }
}
