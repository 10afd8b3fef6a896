//! The marking of a solution of x′ = Ax + f(t): the one from x(0), or else the general one.

use crate::judging::{Attempt, Judgement, Number, Review, Variable};
use crate::language::message;
use crate::result::Recorded;
use crate::result::expected::{Expected, judge_function_or_own, test_times};
use crate::result::general_solution::GeneralSolution;
use crate::working::Setting;

pub(super) fn judge(expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
    let (entry, n, letter) = (expected.entry(), expected.task.order(), expected.voice.typed_letter("⟦t⟧"));
    let unknowns = match expected.task.facts.posed.source.setting() {
        Setting::System { unknowns, .. } => {
            unknowns.iter().map(|unknown| expected.voice.typed_letter(unknown)).collect()
        }
        _ => Vec::new(),
    };
    let read = |constants| {
        attempt.reader.function(attempt.text(), Variable::Time(&letter), constants, [n, 1], &unknowns)
    };
    let is_forced = !matches!(entry.field("particular"), Recorded::Null);
    if let Ok(start) = entry.field("initial").numbers() {
        let claims = attempt.claims.borrow();
        let own = |t: &Number| {
            Some(
                claims.function_of_matrix(n, |value| (value * t).exp()).filter(|_| !is_forced)?.times(&start),
            )
        };
        return judge_function_or_own(
            &letter,
            &test_times(),
            &read(0)?,
            &entry.field("solution").function()?,
            &own,
        );
    }

    let (typed, basis) = (read(n)?, entry.field("basis").function()?);
    let particular = is_forced.then(|| entry.field("particular").function()).transpose()?;
    let right = |values: &[Number]| {
        let (time, constants) = values.split_at(1);
        let free = basis.at(time)?.transposed().times(&constants.to_vec().into());
        particular.iter().try_fold(free, |free, particular| Ok(free.plus(&particular.at(time)?)))
    };
    let general = GeneralSolution {
        right: &right,
        constants: n,
        start: &[Number::ZERO],
        points: &test_times(),
        objection: message!("marked-no-solution"),
    };
    general.judge(&letter, &|values| typed.at(values))
}
