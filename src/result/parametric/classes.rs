//! A result that sorts the values of the parameter into classes, by the signs of some expressions in it.

use super::Discussion;
use super::cases::ParameterAxis;
use crate::algebra::Scalar;
use crate::algebra::family::{Point, Verdict};
use crate::language::{Message, Words, message};
use crate::record::{Formula, Recorder, Step};
use crate::result::Recorded;
use crate::working::Facts;

/// What holds at one value.
pub(in crate::result) struct Class {
    /// For its row of the table.
    pub(in crate::result) cells: Vec<Formula>,
    /// In plain words, and as the end of a sentence.
    pub(in crate::result) name: Message,
    pub(in crate::result) sentence: Message,
    pub(in crate::result) fields: Vec<(&'static str, Recorded)>,
    /// Whether another calculation agrees.
    pub(in crate::result) is_confirmed: bool,
}

type Classify = dyn Fn(&Point, Verdict) -> Class;

pub(in crate::result) struct Classification {
    pub(in crate::result) name: &'static str,
    /// All that stands before the table.
    pub(in crate::result) work: Recorder,
    /// The class can change only where one of these is 0, or where the Jordan form changes.
    pub(in crate::result) boundaries: Vec<Scalar>,
    /// Above the `cells`, and above the name.
    pub(in crate::result) headings: Vec<Words>,
    pub(in crate::result) classify: Box<Classify>,
}

impl Classification {
    pub(super) fn conclude(mut self, facts: &Facts, line: &ParameterAxis, discussion: &mut Discussion) {
        let classes: Vec<Option<Class>> = line
            .places()
            .map(|place| Some((self.classify)(line.point(place), line.verdict(place)?)))
            .collect();
        let name = |place: usize| {
            classes[place].as_ref().map_or(message!("not-defined"), |class| class.name.clone())
        };
        let is_boundary = |place: usize| {
            place % 2 == 1
                && self
                    .boundaries
                    .iter()
                    .any(|own| !own.is_zero() && line.point(place).is_root_of(&own.as_fraction()[0]))
        };
        let (places, is_alike) =
            (Vec::from_iter(line.places()), |a: &usize, b: &usize| name(*a).key() == name(*b).key());
        let row = |run: &[usize]| {
            let place = run.iter().copied().find(|place| place % 2 == 0).unwrap_or(run[0]);
            let cells = classes[place]
                .as_ref()
                .map_or(vec![Formula::empty(); self.headings.len() - 1], |class| class.cells.clone());
            [line.condition(facts, run)]
                .into_iter()
                .chain(cells)
                .chain([Formula::empty().words(name(place))])
                .map(|cell| vec![cell])
                .collect()
        };
        let body =
            places.chunk_by(|a, b| is_alike(a, b) && !is_boundary(*a) && !is_boundary(*b)).map(row).collect();
        let header = [message!("column-values").into()].into_iter().chain(self.headings).collect();
        self.work.push(Step::Table { header, body });
        self.work.check_silently(
            message!("check-cases"),
            classes.iter().flatten().all(|class| class.is_confirmed),
        );
        discussion.sections.push((self.name, self.work));

        let runs: Vec<&[usize]> = places.chunk_by(is_alike).collect();
        for (position, first) in runs.iter().enumerate() {
            let is_same = |run: &&&[usize]| is_alike(&run[0], &first[0]);
            let (None, Some(class)) = (runs[..position].iter().find(is_same), &classes[first[0]]) else {
                continue;
            };
            let conditions: Vec<Formula> =
                runs.iter().filter(is_same).map(|run| line.condition(facts, run)).collect();
            let lead = |k: usize| if k == 0 { message!("if-parameter") } else { message!("or") };
            let opening = conditions
                .iter()
                .enumerate()
                .flat_map(|(k, own)| [lead(k).into(), Step::formulas([own.clone()])]);
            let opening =
                if runs.len() == 1 { vec![message!("for-all-values").into()] } else { opening.collect() };
            discussion.verdicts.push([opening, vec![class.sentence.clone().into()]].concat());
            discussion
                .brief
                .extend(conditions.into_iter().map(|own| own.symbol(r"\colon \;").words(class.name.clone())));
        }
        for (place, class) in classes.into_iter().enumerate() {
            discussion.by_place[place].extend(
                class.into_iter().flat_map(|class| class.fields).map(|(key, value)| (key.into(), value)),
            );
        }
    }
}
