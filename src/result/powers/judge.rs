//! The marking of Aᵏ: its formula, its values and its limit.

use super::{asks_for_limit, exponents, is_by_rows, sequence};
use crate::judging::{Attempt, Column, Judgement, Number, Review, Variable};
use crate::language::message;
use crate::method::Task;
use crate::result::Recorded;
use crate::result::expected::{Expected, judge_function_or_own, judge_value};
use crate::result::general_solution::GeneralSolution;

/// Beside twice the order, which settles it for a formula with as many terms as ours.
const FURTHER_POINTS: usize = 8;

pub(super) fn columns(task: &Task) -> Vec<Vec<Column>> {
    let [formula, value] = match task.vector("initial") {
        Some(_) if sequence(task).is_some() => ["3*2^k - k", "17"],
        None if sequence(task).is_some() => ["c1 2^k + c2 (-1)^k", ""],
        Some(_) => ["2^k (1, 1) + (1, -1)", "(1, 2)"],
        None => ["[2^k, k*2^(k-1); 0, 2^k]", "[1 2; 3 4]"],
    };
    let values = exponents(task).iter().map(|k| Column::new(format!("powers at {k}"), value));
    let all = [Column::new("powers", formula)]
        .into_iter()
        .chain(values)
        .chain(asks_for_limit(task).then(|| Column::new("limit", value)));
    all.map(|column| vec![column]).collect()
}

pub(super) fn judge(expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
    let (task, entry, is_sequence) = (&expected.task, expected.entry(), sequence(&expected.task).is_some());
    let wanted = |value: &'_ Recorded| value.items().last().filter(|_| is_sequence).unwrap_or(value).clone();
    if let Some(place) = expected.group.checked_sub(1) {
        let value = wanted(
            exponents(task)
                .get(place)
                .map_or(entry.field("limit"), |k| entry.field("values").field(&k.to_string())),
        );
        return judge_value(
            attempt,
            (!matches!(value, Recorded::Null)).then(|| value.numbers()).transpose()?,
        );
    }
    let &Recorded::Count(first) = entry.field("valid_from") else { return Err(Review::ForTeacher) };
    let (letter, n) = (expected.voice.typed_letter("⟦k⟧"), task.order());
    let read = |constants, shape| {
        attempt.reader.function(attempt.text(), Variable::Steps(&letter), constants, shape, &[])
    };
    // Many a right formula fails for A⁰ alone.
    let points =
        Vec::from_iter((first.max(1)..).take(2 * n + FURTHER_POINTS).map(|k| Number::from(k as i64)));
    if let (Some(sequence), None) = (sequence(task), task.vector("initial")) {
        // Each eigenvalue 0 delays the formula by one term, and has no constant.
        let constants =
            Some(n + sequence.from - first).filter(|count| *count > 0).ok_or(Review::ForTeacher)?;
        let (right, typed) = (entry.field("term").with_constants(constants)?, read(constants, [1, 1])?);
        let general = GeneralSolution {
            right: &|values| right.at(values),
            constants,
            start: &points[..constants],
            points: &points,
            objection: message!("marked-fails-recurrence"),
        };
        return general.judge(&letter, &|values| typed.at(values));
    }
    let formula = wanted(entry.field("formula"));
    let (right, typed) = (formula.function()?, read(0, formula.shape())?);
    let (claims, start) = (
        attempt.claims.borrow(),
        task.vector("initial").map(Recorded::vector).map(|start| start.numbers()).transpose()?,
    );
    let own = |k: &Number| {
        let power =
            claims.function_of_matrix(n, |value| value.power(k.size() as i64)).filter(|_| !is_sequence)?;
        Some(start.iter().fold(if is_by_rows(task) { power.transposed() } else { power }, |power, start| {
            power.times(start)
        }))
    };
    judge_function_or_own(&letter, &points, &typed, &right, &own)
}
