//! The marking of a solution of x′ = Ax + f(t): the one from x(0), or else the general one.

use crate::judging::{Attempt, Grid, Judgement, Mistake, Number, Review, Variable};
use crate::language::message;
use crate::result::Recorded;
use crate::result::expected::{Expected, judge_function, judge_function_or_own, test_times};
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
    let fundamental = |t: &Number| basis.at(std::slice::from_ref(t)).map(|rows| rows.transposed());
    let offset = |t: &Number| {
        particular.as_ref().map_or(Ok(vec![Number::ZERO; n].into()), |own| own.at(std::slice::from_ref(t)))
    };
    let to_weights = fundamental(&Number::ZERO)?.inverse().ok_or(Review::ForTeacher)?;
    // Her solution for each constant alone, for none, and for all of them.
    let (mut starts, mut found) = (Vec::new(), Judgement::of(true));
    for choice in 0..n + 2 {
        let constant = |j: usize| Number::from(if choice > n { j as i64 + 2 } else { (j == choice).into() });
        let own = |t: &Number| typed.at(&Vec::from_iter([t.clone()].into_iter().chain((0..n).map(constant))));
        starts.push(own(&Number::ZERO)?);
        let weights = to_weights.times(&starts[choice].minus(&offset(&Number::ZERO)?));
        if !judge_function(&letter, &test_times(), &own, &|t| {
            Ok(fundamental(t)?.times(&weights).plus(&offset(t)?))
        })?
        .is_right()
        {
            found = Judgement::of(false).saying(message!("marked-no-solution"));
        }
    }
    let rank =
        Grid::of_columns(&Vec::from_iter(starts[..n].iter().map(|start| start.minus(&starts[n])))).rank();
    Ok(if found.is_right() && rank < n { Judgement::part(rank, n).with(Mistake::Incomplete) } else { found })
}
