//! Row reduction as a person does it: a pivot of ±1 if there is one, no common factor left in a row,
//! a whole column cleared in one step, and no fraction before the last.

use super::{Field, General, Polynomial, Reduction, Scalar, Vector};

/// `column` is where the number stands in the matrix before the step.
#[derive(Clone, Debug)]
pub(crate) enum Move {
    Exchange(usize, usize),
    Divide {
        row: usize,
        by: Polynomial,
        column: usize,
    },
    /// The row becomes `own` times itself, less `multiple` times row `of`.
    Subtract {
        row: usize,
        own: Scalar,
        multiple: Polynomial,
        of: usize,
        column: usize,
    },
}

/// Moves that are made at once, and the matrix after them.
pub(crate) type Stage = (Vec<Move>, Vec<Vector>);

#[derive(Clone)]
pub(crate) struct HandReduction {
    pub(crate) start: Vec<Vector>,
    pub(crate) stages: Vec<Stage>,
    pub(crate) result: Reduction,
    /// Whether it stays in integers. If not, each pivot is made 1 first, as with a calculator.
    pub(crate) in_integers: bool,
}

impl HandReduction {
    /// `in_integers` needs a field of degree 2 at most.
    pub(crate) fn new(field: &Field, start: Vec<Vector>, in_integers: bool) -> HandReduction {
        let mut hand = Hand { field, parts: Parts::of(field), rows: start.clone(), stages: Vec::new() };
        let mut pivots = Vec::new();
        for column in 0..start[0].len() {
            let row = pivots.len();
            if hand.rows[row..].iter().any(|row| !row[column].is_zero()) {
                hand.clear(row, column, in_integers);
                pivots.push(column);
            }
        }
        hand.apply(pivots.iter().enumerate().filter_map(|(row, &column)| hand.to_one(row, column)).collect());
        HandReduction {
            start,
            stages: hand.stages,
            result: Reduction { rows: hand.rows, pivots },
            in_integers,
        }
    }

    /// Whether a step is valid only where some expression in a parameter is not 0.
    pub(crate) fn excludes_values(&self) -> bool {
        self.stages.iter().flat_map(|(moves, _)| moves).any(|one| match one {
            Move::Exchange(..) => false,
            Move::Divide { by, .. } => has_parameter(by),
            Move::Subtract { own, .. } => own.parameters().is_some(),
        })
    }

    /// Without a last stage that would only turn integers, or polynomials in a parameter, into fractions.
    pub(crate) fn short_of_fractions(&self, field: &Field) -> HandReduction {
        let mut short = self.clone();
        let has_fraction = |rows: &[Vector]| {
            rows.iter().flatten().map(|entry| entry.coefficient(0)).any(|entry| {
                entry.as_rational().map_or_else(
                    || entry.parameters().is_some() && entry.as_fraction()[1].degree() > 0,
                    |entry| !entry.is_integer(),
                )
            })
        };
        short.stages.pop_if(|(moves, rows)| {
            self.in_integers
                && field.degree() == 1
                && moves.iter().all(|one| matches!(one, Move::Divide { .. }))
                && has_fraction(rows)
        });
        short
    }
}

fn has_parameter(element: &Polynomial) -> bool {
    element.lowest_first().iter().any(|coefficient| coefficient.parameters().is_some())
}

/// Splits an element into the a and b of a + b√d, as it is printed.
struct Parts {
    centre: Scalar,
    half_gap: Scalar,
}

impl Parts {
    fn of(field: &Field) -> Parts {
        if field.degree() != 2 {
            return Parts { centre: Scalar::ZERO, half_gap: Scalar::ONE };
        }
        let root = General::root_of([0, 1].map(|power| field.modulus().coefficient(power)));
        Parts { centre: root.base, half_gap: root.coefficient }
    }

    fn content<'a>(&self, elements: impl IntoIterator<Item = &'a Polynomial>) -> Scalar {
        let parts =
            |element: &Polynomial| [element.at(&self.centre), element.coefficient(1) * &self.half_gap];
        Scalar::content(&elements.into_iter().flat_map(parts).collect::<Vec<_>>())
    }
}

struct Hand<'a> {
    field: &'a Field,
    parts: Parts,
    rows: Vec<Vector>,
    stages: Vec<Stage>,
}

impl Hand<'_> {
    fn clear(&mut self, row: usize, column: usize, in_integers: bool) {
        let occupied = |hand: &Hand| {
            (0..hand.rows.len()).filter(|&i| !hand.rows[i][column].is_zero()).collect::<Vec<_>>()
        };
        let is_clear = occupied(self).len() == 1;
        // Among surds or parameters, a pivot of ±1 is worth more than being rid of a common factor.
        let is_ready = (self.field.degree() == 2 || self.has_parameter())
            && occupied(self).iter().any(|&i| i >= row && self.awkwardness(i, column, true).0 == 0);
        if in_integers && !is_clear && !is_ready {
            self.apply(occupied(self).into_iter().filter_map(|i| self.without_common_factor(i)).collect());
        }
        let candidates = occupied(self).into_iter().filter(|&i| i >= row);
        let chosen = candidates.min_by_key(|&i| self.awkwardness(i, column, in_integers)).unwrap_or(row);
        self.apply((chosen != row).then_some(Move::Exchange(row, chosen)).into_iter().collect());
        if is_clear {
            return;
        }
        let preparation = if in_integers { self.rationalized(row, column) } else { self.to_one(row, column) };
        self.apply(preparation.into_iter().collect());
        let pivot = &self.rows[row][column];
        let subtract = |other: usize| {
            let entry = &self.rows[other][column];
            let common = if in_integers { self.parts.content([pivot, entry]) } else { Scalar::ONE };
            let common = common.alternated(pivot.leading().looks_negative().into());
            let (own, multiple) = (pivot.leading() / &common, entry.scaled(&common.reciprocal()));
            Move::Subtract { row: other, own, multiple, of: row, column }
        };
        self.apply(occupied(self).into_iter().filter(|&other| other != row).map(subtract).collect());
    }

    fn has_parameter(&self) -> bool {
        self.rows.iter().flatten().any(has_parameter)
    }

    /// Least is best: ±1, then a number that divides its column, then a small one, then one that is not rational.
    fn awkwardness(&self, row: usize, column: usize, in_integers: bool) -> (u8, u64) {
        let Some(pivot) = self.rows[row][column].as_constant() else { return (4, 0) };
        if !pivot.is_rational() {
            return (3, (pivot.degree() + pivot.terms().len()) as u64);
        }
        let size = pivot.rational().abs();
        match () {
            () if size.is_one() => (0, 0),
            () if !in_integers => (2, 0),
            () if self.parts.content(self.rows.iter().map(|row| &row[column])).as_rational()
                == Some(&size) =>
            {
                (1, 0)
            }
            () => (2, size.to_i64().map_or(u64::MAX, i64::unsigned_abs)),
        }
    }

    fn without_common_factor(&self, row: usize) -> Option<Move> {
        let content = Some(self.parts.content(&self.rows[row])).filter(|content| !content.is_one())?;
        let column = self.rows[row].iter().position(|entry| !entry.is_zero())?;
        let is_negative = self.rows[row][column].as_constant().is_some_and(|lead| lead.looks_negative());
        Some(Move::Divide { row, by: Polynomial::constant(content.alternated(is_negative.into())), column })
    }

    /// A pivot with a parameter is multiplied by, and not divided by.
    fn rationalized(&self, row: usize, column: usize) -> Option<Move> {
        let pivot = Some(&self.rows[row][column]).filter(|pivot| {
            pivot.degree() > 0 || (!pivot.is_rational() && pivot.leading().parameters().is_none())
        })?;
        let content = self.parts.content(&self.field.scale(&self.rows[row], &self.field.inverse(pivot)));
        Some(Move::Divide { row, by: pivot.scaled(&content), column })
    }

    fn to_one(&self, row: usize, column: usize) -> Option<Move> {
        let by = self.rows[row][column].clone();
        (by != Polynomial::one()).then_some(Move::Divide { row, by, column })
    }

    fn apply(&mut self, moves: Vec<Move>) {
        for one in &moves {
            match one {
                Move::Exchange(i, j) => self.rows.swap(*i, *j),
                Move::Divide { row, by, .. } => {
                    self.rows[*row] = self.field.scale(&self.rows[*row], &self.field.inverse(by))
                }
                Move::Subtract { row, own, multiple, of, .. } => {
                    let mut changed: Vector = self.rows[*row].iter().map(|entry| entry.scaled(own)).collect();
                    self.field.add_multiple(&mut changed, &-multiple, &self.rows[*of]);
                    self.rows[*row] = changed;
                }
            }
        }
        self.stages.extend((!moves.is_empty()).then(|| (moves, self.rows.clone())));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::{polynomial, seeded};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn it_ends_where_gauss_jordan_does_and_has_no_fraction_before(
            entries in prop::collection::vec(prop::collection::vec(-3i64..4, 0..3), 12),
            modulus in prop::sample::select(vec![&[1, 0][..], &[1, 0, 1], &[1, 0, -2]]),
        ) {
            let field = Field::new(polynomial(modulus));
            let entries: Vector = entries.iter().map(|entry| field.reduce(polynomial(entry))).collect();
            let rows: Vec<Vector> = entries.chunks(4).map(<[_]>::to_vec).collect();
            let expected = Reduction::new(&field, rows.clone(), |_| ()).rows;
            prop_assert_eq!(&HandReduction::new(&field, rows.clone(), false).result.rows, &expected);
            let by_hand = HandReduction::new(&field, rows, true);
            prop_assert_eq!(&by_hand.result.rows, &expected);
            let before_last = by_hand.stages.iter().rev().skip(1).flat_map(|(_, rows)| rows.iter().flatten());
            prop_assert!(before_last.flat_map(Polynomial::lowest_first).all(|c| c.rational().is_integer()));
        }
    }
}
