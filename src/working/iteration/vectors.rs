//! The run of a method that improves one estimate and one vector, and the report on it.

use super::outlook::Outlook;
use super::{Iterate, Iterations, Stop, cell, component_cells, line, number_cell, rough, show_progress};
use crate::algebra::{Arithmetic, Real, Shown};
use crate::language::{Message, Words, message};
use crate::record::{Formula, Recorder, Step};
use crate::working::facts::Facts;
use crate::working::roots::eigenvalues;

pub(crate) struct Pair<'a> {
    pub(crate) estimate: Real<'a>,
    pub(crate) vector: Vec<Real<'a>>,
}

pub(crate) struct Run<'a> {
    pub(crate) pairs: Vec<Pair<'a>>,
    pub(crate) ending: Option<Message>,
    pub(crate) has_table: bool,
}

impl<'a> Run<'a> {
    /// `step` gives the pair of this number, or why there is none.
    pub(crate) fn new(
        real: &'a Arithmetic,
        stop: &Stop,
        mut step: impl FnMut(usize) -> Result<Pair<'a>, Option<Message>>,
    ) -> Run<'a> {
        let mut pairs = Vec::new();
        let ending = stop.run(real, |k| {
            pairs.push(step(k)?);
            Ok(stop.tolerance.as_ref().and_then(|_| change(&pairs, k - 1)))
        });
        Run { pairs, ending, has_table: true }
    }

    pub(crate) fn report(
        self,
        facts: &Facts,
        work: &mut Recorder,
        stop: &Stop,
        outlook: &Outlook,
    ) -> Iterations {
        let Some(last) = self.pairs.last() else {
            return Iterations { iterates: Vec::new(), answer: Vec::new(), brief: 0, remark: self.ending };
        };
        let errors: Option<Vec<Real>> = outlook.target.map(|at| {
            let [eigenvalue, _] = last.estimate.arithmetic.eigenvalue(at);
            self.pairs.iter().map(|pair| (&pair.estimate - &eigenvalue).abs()).collect()
        });
        let shown: Vec<(Shown, Vec<Shown>)> = self
            .pairs
            .iter()
            .map(|pair| (facts.shown(&pair.estimate), facts.all_shown(&pair.vector)))
            .collect();
        let has_changes = stop.tolerance.is_some() || errors.is_none();
        let row = |(j, (estimate, vector)): (usize, &(Shown, Vec<Shown>))| {
            let mut cells = vec![cell(Formula::empty().count(j + 1))];
            cells.extend(component_cells(facts, vector.clone()));
            cells.push(number_cell(estimate.clone()));
            cells
                .extend(has_changes.then(|| {
                    change(&self.pairs, j).map_or(Vec::new(), |change| number_cell(rough(&change)))
                }));
            cells.extend(errors.iter().map(|errors| number_cell(rough(&errors[j]))));
            cells
        };
        let mut header: Vec<Words> = vec![message!("column-step").into()];
        header.extend(match component_cells(facts, shown[0].1.clone()).len() {
            1 => vec![message!("column-vector").into()],
            n => (1..=n).map(|j| Words::from(message!("column-component", j))).collect(),
        });
        header.push(message!("column-estimate").into());
        header.extend(has_changes.then(|| message!("column-change").into()));
        header.extend(errors.iter().map(|_| message!("column-error").into()));
        if self.has_table {
            work.heading_message(message!("all-steps"));
            work.say_message(match outlook.target {
                Some(at) => message!(
                    "two-sentences",
                    first = message!("table-rounded"),
                    second = message!("error-of-estimate", eigenvalue = eigenvalues::name(at))
                ),
                None => message!("table-rounded"),
            });
            work.push(Step::Table { header, body: shown.iter().enumerate().map(row).collect() });
        }
        outlook.show(facts, work);
        errors
            .iter()
            .filter(|_| self.has_table)
            .for_each(|errors| show_progress(facts, work, errors, outlook.rate.as_ref()));
        let k = self.pairs.len();
        let obstacle = outlook.target.is_none().then(|| message!("does-not-converge"));
        let mut answer = vec![
            line(format!(r"\mu_{{{k}}}")).value(facts.shown(&last.estimate)),
            line(format!("x_{{{k}}}")).matrix(facts.column(&last.vector)),
        ];
        answer.extend(outlook.missed.map(|at| Formula::in_decimals().then(eigenvalues::stated(facts, at))));
        Iterations {
            answer,
            brief: 1,
            remark: outlook
                .remark(self.ending.into_iter().chain(obstacle), errors.as_deref().unwrap_or_default()),
            iterates: shown
                .into_iter()
                .map(|(estimate, vector)| Iterate::Pair { estimate, vector })
                .collect(),
        }
    }
}

/// From the estimate before the one at this place.
fn change<'a>(pairs: &[Pair<'a>], place: usize) -> Option<Real<'a>> {
    Some((&pairs[place].estimate - &pairs[place.checked_sub(1)?].estimate).abs())
}
