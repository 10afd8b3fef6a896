//! The Gershgorin discs by rows and by columns, and what they tell.

use super::{Answer, Goal, Known, Question, QuizForm, Recorded, Role, StatedAnswer};
use crate::algebra::{Precision, Scalar, Shown};
use crate::language::{Message, message};
use crate::method::{Description, Task};
use crate::record::Purpose;
use crate::record::{Formula, Operator, Picture, Recorder, Step};
use crate::working::MethodError;
use crate::working::pictures::discs::{self, Disc};

pub(super) struct Gershgorin;

impl Goal for Gershgorin {
    fn describe(&self) -> Description {
        Description::named("gershgorin").alias("gerschgorin")
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-gershgorin").into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.note(message!("quiz-radii"));
        for (k, disc) in (1..).zip(entry.field("rows").items()) {
            form.numbers(&format!("r_{{{k}}}"), disc.field("radius"));
        }
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (a, transpose) = (task.matrix(), task.matrix().transpose());
        let (rows, columns) = (discs::of_rows(a), discs::of_rows(&transpose));
        let precision = task.facts.presentation.style.precision;
        work.heading_message(message!("gershgorin"));
        work.explain(message!("gershgorin-rule"));
        let row = |i: usize| {
            let cells = [
                Formula::empty().count(i + 1),
                Formula::empty().value(&rows[i].centre),
                radius(&rows[i], precision),
                radius(&columns[i], precision),
            ];
            cells.map(|cell| vec![cell]).into()
        };
        let header = [
            message!("column-disc"),
            message!("column-centre"),
            message!("column-row-radius"),
            message!("column-column-radius"),
        ];
        work.push(Step::Table {
            header: header.map(Into::into).into(),
            body: (0..rows.len()).map(row).collect(),
        });
        let is_mirrored =
            |i: usize| (i + 1..rows.len()).all(|j| rows[i].moduli[j - 1] == columns[j].moduli[i]);
        work.check_silently(message!("gershgorin-check"), (0..rows.len()).all(is_mirrored));
        work.push(Step::Picture(Box::new(Picture {
            caption: message!("gershgorin-caption"),
            purpose: Purpose::Answer,
            ..discs::picture(task.facts, true)
        })));
        work.explain(message!("gershgorin-counts"));
        let found = conclude(work, "row", &rows, a.is_real(), precision);
        if rows
            .iter()
            .zip(&columns)
            .all(|(row, column)| row.radius(Precision::Digits(50)) == column.radius(Precision::Digits(50)))
        {
            work.say_message(message!("gershgorin-same"));
        } else {
            conclude(work, "column", &columns, a.is_real(), precision);
        }
        if a.is_real() && a.is_symmetric() {
            work.say_message(message!("gershgorin-symmetric"));
        }
        let formulas: Vec<Formula> = rows.iter().map(|disc| inequality(disc, precision)).collect();
        let entry = |discs: Vec<Disc>| {
            let disc = |disc: Disc| {
                Recorded::fields([
                    ("centre", Shown::from(&disc.centre).into()),
                    ("radius", disc.radius(precision).into()),
                ])
            };
            Recorded::List(discs.into_iter().map(disc).collect())
        };
        Ok(StatedAnswer {
            brief: (Some(message!("brief-discs")), formulas.clone()),
            statement: Step::listing(message!("answer-discs"), formulas)
                .into_iter()
                .chain(found.into_iter().map(Step::from))
                .collect(),
            entry: Recorded::fields([("rows", entry(rows)), ("columns", entry(columns))]),
        }
        .alone("gershgorin"))
    }
}

fn radius(disc: &Disc, precision: Precision) -> Formula {
    let sum =
        (2..=6).contains(&disc.moduli.len()).then(|| Formula::empty().addends(disc.moduli.clone()).equals());
    sum.unwrap_or(Formula::empty()).value(disc.radius(precision))
}

fn inequality(disc: &Disc, precision: Precision) -> Formula {
    let (centre, radius) = (Shown::from(&disc.centre), disc.radius(precision));
    if radius.is_zero() {
        return Formula::defining("⟦λ⟧").value(centre).unrounded();
    }
    let distance =
        Formula::new(r"\lvert ⟦λ⟧").addends((!centre.is_zero()).then(|| centre.negated())).symbol(r"\rvert");
    distance.operator(Operator::AtMost).value(radius).unrounded()
}

/// The discs that overlap, directly or through others, from left to right.
fn regions(discs: &[Disc]) -> Vec<Vec<usize>> {
    let mut regions: Vec<Vec<usize>> = Vec::new();
    for (i, disc) in discs.iter().enumerate() {
        let (met, apart): (Vec<_>, _) =
            regions.into_iter().partition(|region| region.iter().any(|&j| disc.meets(&discs[j])));
        let mut joined = [met.concat(), vec![i]].concat();
        joined.sort_unstable();
        regions = [apart, vec![joined]].concat();
    }
    regions.sort_by(|a, b| Shown::from(&discs[a[0]].centre - &discs[b[0]].centre).sign());
    regions
}

/// The least and the greatest real part in a region, if they are exact.
fn bounds(discs: &[Disc], region: &[usize], precision: Precision) -> Option<[Shown; 2]> {
    let end = |sign: i64| {
        let ends = region.iter().map(|&i| {
            let radius =
                Some(discs[i].radius(precision)).filter(|radius| !matches!(radius, Shown::Real(_)))?;
            Shown::from(&discs[i].centre.parts()[0]).plus(&radius.times(&Scalar::from(sign).into())?)
        });
        let outer = |best: Option<Shown>, next: Option<Shown>| {
            let (best, next) = (best?, next?);
            Some(if next.minus(&best)?.sign() as i64 == sign { next } else { best })
        };
        ends.reduce(outer)?
    };
    Some([end(-1)?, end(1)?])
}

/// Returns what the answer repeats.
fn conclude(
    work: &mut Recorder,
    line: &'static str,
    discs: &[Disc],
    is_real: bool,
    precision: Precision,
) -> Vec<Message> {
    let (regions, mut found) = (regions(discs), Vec::new());
    for region in &regions {
        let (numbers, count) =
            (region.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(", "), region.len());
        let holds = message!("gershgorin-holds", numbers = numbers.clone(), count);
        found.extend((regions.len() > 1).then(|| holds.clone()));
        let Some([left, right]) = bounds(discs, region, precision).filter(|_| is_real) else {
            work.say_message(message!(
                "two-sentences",
                first = message!("gershgorin-by", line),
                second = holds
            ));
            continue;
        };
        work.say_message(match count {
            1 => message!("gershgorin-alone", line, number = numbers),
            _ if regions.len() == 1 => message!("gershgorin-connected", line),
            _ => message!("gershgorin-group", line, numbers, count),
        });
        let part = if count == 1 { "⟦λ⟧" } else { r"\operatorname{Re} ⟦λ⟧" };
        let range = match left == right {
            true => Formula::defining("⟦λ⟧"),
            false => Formula::empty()
                .value(left)
                .operator(Operator::AtMost)
                .symbol(part)
                .operator(Operator::AtMost),
        };
        work.show([range.value(right).unrounded()]);
    }
    let origin = Disc { centre: Scalar::ZERO, moduli: Vec::new() };
    if !discs.iter().any(|disc| disc.meets(&origin)) {
        work.say_once(message!("gershgorin-invertible"));
        found.push(message!("gershgorin-invertible"));
    }
    found
}
