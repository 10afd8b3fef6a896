//! What a result's judge holds a typed answer against.

use super::{Answer, Recorded, Value};
use crate::judging::spectral::Spectral;
use crate::judging::{Attempt, Function, Grid, Judgement, Mistake, Number, Review};
use crate::language::{Voice, message, verbatim};
use crate::method::Task;
use crate::record::expression;
use std::cell::OnceCell;

/// A closed form is compared at so many points at least, unless its decimals are too rough there.
const FEWEST_POINTS: usize = 3;

pub(crate) struct Expected<'a> {
    pub(crate) task: Task<'a>,
    pub(crate) voice: &'a Voice,
    /// The result's own.
    pub(crate) answers: Vec<&'a Answer>,
    /// The place of what is judged among the result's `columns`.
    pub(crate) group: usize,
    pub(crate) spectral: &'a OnceCell<Result<Spectral<'a>, Review>>,
}

impl<'a> Expected<'a> {
    pub(super) fn spectral(&self) -> Result<&Spectral<'a>, Review> {
        self.spectral.get_or_init(|| Spectral::of(self.task.facts)).as_ref().map_err(|why| *why)
    }

    /// `Null` if the result has none.
    pub(super) fn entry(&self) -> &'a Recorded {
        let stated = |answer: &&'a Answer| {
            if let Value::Stated(stated) = &answer.value { Some(&stated.entry) } else { None }
        };
        self.answers.iter().find_map(stated).unwrap_or(&Recorded::Null)
    }
}

impl Recorded {
    /// Its rows and columns. A vector is one column.
    pub(super) fn shape(&self) -> [usize; 2] {
        [self.items().len(), self.items().first().map_or(1, |row| row.items().len())]
    }

    pub(super) fn function(&self) -> Result<Function<'static>, Review> {
        self.with_constants(0)
    }

    pub(super) fn with_constants(&self, count: usize) -> Result<Function<'static>, Review> {
        let text = |entry: &Recorded| {
            if let Recorded::Expression(formula) = entry {
                Ok(expression::of(formula))
            } else {
                Err(Review::ForTeacher)
            }
        };
        Function::of_key(
            &self.items().iter().flat_map(Recorded::items).map(text).collect::<Result<Vec<_>, _>>()?,
            count,
            self.shape(),
        )
    }

    pub(super) fn numbers(&self) -> Result<Grid, Review> {
        self.function()?.at(&[Number::ZERO])
    }
}

/// Of a number, a vector or a matrix that is unique, or else is `None`.
pub(super) fn judge_value(attempt: &Attempt, right: Option<Grid>) -> Result<Judgement, Review> {
    let right = match (attempt.on_existence(right.is_some())?, right) {
        (None, Some(right)) => right,
        (verdict, _) => return verdict.ok_or(Review::Unread),
    };
    let typed = attempt.reader.grid(attempt.text(), [right.rows(), right.columns])?;
    let wrong = typed.entries.iter().zip(&right.entries).filter(|(own, right)| !own.agrees(right)).count();
    Ok(match wrong {
        0 => Judgement::of(true),
        _ if typed.transposed().agrees(&right) => Judgement::of(false).with(Mistake::Transposed),
        _ if right.entries.len() == 1 => Judgement::of(false),
        _ if !typed.is_zero() && !typed.is_vague() && typed.ratio_to(&right).is_some() => {
            Judgement::of(false).with(Mistake::WrongScale)
        }
        count => Judgement::of(false).saying(message!("marked-wrong-entries", count)),
    })
}

/// Two sums of exponentials that agree at more points than they have terms are the same.
pub(super) fn judge_function(
    letter: &str,
    points: &[Number],
    typed: &dyn Fn(&Number) -> Result<Grid, Review>,
    right: &dyn Fn(&Number) -> Result<Grid, Review>,
) -> Result<Judgement, Review> {
    let mut sharp = 0;
    for point in points {
        let (typed, right) = (typed(point)?, right(point)?);
        if !typed.agrees(&right) {
            let [point, typed, right] =
                [format!("{letter} = {}", point.shown()), typed.shown(), right.shown()]
                    .map(|text| verbatim(&text));
            return Ok(Judgement::of(false).saying(message!("marked-other-value", point, typed, right)));
        }
        sharp += usize::from(!typed.is_vague() && !right.is_vague());
    }
    if sharp < FEWEST_POINTS.min(points.len()) { Err(Review::Ambiguous) } else { Ok(Judgement::of(true)) }
}

/// The same, with credit for a formula that is right for her own eigenpairs.
pub(super) fn judge_function_or_own(
    letter: &str,
    points: &[Number],
    typed: &Function,
    right: &Function,
    own: &dyn Fn(&Number) -> Option<Grid>,
) -> Result<Judgement, Review> {
    let typed = |point: &Number| typed.at(std::slice::from_ref(point));
    let found = judge_function(letter, points, &typed, &|point| right.at(std::slice::from_ref(point)))?;
    let follows_on = || {
        judge_function(letter, points, &typed, &|point| own(point).ok_or(Review::Unread))
            .is_ok_and(|own| own.is_right())
    };
    Ok(if !found.is_right() && follows_on() { Judgement::following_on() } else { found })
}

/// Times that are not evenly spaced, so that no wave can vanish at all of them.
pub(super) fn test_times() -> [Number; 7] {
    [(0, 1), (1, 1), (1, 11), (2, 7), (-5, 13), (9, 17), (16, 19)]
        .map(|(above, below)| crate::algebra::Rational::fraction(above, below).into())
}
