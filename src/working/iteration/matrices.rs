//! The run of a method that takes A through similar matrices towards a triangular one, and the report on it.

use super::outlook::Outlook;
use super::{
    Grid, IN_FULL, Iterate, Iterations, Stop, cell, component_cells, grid, line, number_cell, rough,
    show_progress,
};
use crate::algebra::{Arithmetic, Real, Shown};
use crate::language::{Message, Words, message};
use crate::record::{Formula, Recorder, Step};
use crate::working::facts::Facts;

pub(crate) struct Run<'a> {
    /// A, and then one for each step.
    matrices: Vec<Grid<'a>>,
    errors: Vec<Real<'a>>,
    ending: Option<Message>,
    has_table: bool,
}

/// The mean of the eigenvalues of the block of order 2 that starts at `i`, and the square of their distance from it.
pub(crate) fn block<'a>(a: &Grid<'a>, i: usize) -> [Real<'a>; 2] {
    let two = a[i][i].arithmetic.integer(2);
    let half_gap = &(&a[i][i] - &a[i + 1][i + 1]) / &two;
    [&(&a[i][i] + &a[i + 1][i + 1]) / &two, &(&half_gap * &half_gap) + &(&a[i][i + 1] * &a[i + 1][i])]
}

/// Where the blocks start that stand for complex pairs: those with the largest entries below the diagonal, as
/// many as A has pairs.
pub(crate) fn complex_blocks(facts: &Facts, a: &Grid) -> Vec<usize> {
    let pairs = facts.spectrum.eigenvalues.iter().filter(|at| at.is_below_axis());
    let pairs: usize = pairs.map(|at| facts.spectrum.factor_of(at).multiplicity).sum();
    let mut candidates: Vec<usize> =
        (0..a.len() - 1).filter(|&i| pairs > 0 && block(a, i)[1].is_negative()).collect();
    let mut chosen = Vec::new();
    while let Some(best) =
        Real::largest(candidates.iter().map(|&i| &a[i + 1][i])).filter(|_| chosen.len() < pairs)
    {
        let start = candidates[best];
        chosen.push(start);
        candidates.retain(|i| i.abs_diff(start) > 1);
    }
    chosen
}

/// The largest modulus of an entry that should vanish.
pub(crate) fn error<'a>(facts: &Facts, a: &Grid<'a>) -> Real<'a> {
    let blocks = complex_blocks(facts, a);
    let places = (0..a.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    let below: Vec<&Real> =
        places.filter(|&(i, j)| i != j + 1 || !blocks.contains(&j)).map(|(i, j)| &a[i][j]).collect();
    Real::largest(below.iter().copied()).map_or(a[0][0].arithmetic.integer(0), |place| below[place].abs())
}

impl<'a> Run<'a> {
    /// `step` makes the matrix of this number from the one before, or says why there is none. It writes the first steps in full.
    pub(crate) fn new(
        facts: &Facts,
        real: &'a Arithmetic,
        work: &mut Recorder,
        stop: &Stop,
        mut step: impl FnMut(&mut Recorder, usize, &Grid<'a>) -> Result<Grid<'a>, Option<Message>>,
    ) -> Run<'a> {
        let (mut matrices, mut errors) = (vec![grid(real, &facts.matrix)], Vec::new());
        let ending = stop.run(real, |k| {
            if errors.last().cloned().unwrap_or_else(|| error(facts, &matrices[0])).is_zero() {
                return Err(Some(message!("nothing-left", count = k - 1)));
            }
            matrices.push(step(work, k, &matrices[k - 1])?);
            errors.push(error(facts, &matrices[k]));
            Ok(errors.last().cloned())
        });
        Run { has_table: errors.len() > 1 && !stop.spares_table(facts), matrices, errors, ending }
    }

    pub(crate) fn last(&self) -> &Grid<'a> {
        &self.matrices[self.matrices.len() - 1]
    }

    pub(crate) fn report(self, facts: &Facts, work: &mut Recorder, outlook: &Outlook) -> Iterations {
        let (last, n) = (self.last(), facts.matrix.rows());
        let trace = (1..n).fold(last[0][0].clone(), |sum, i| &sum + &last[i][i]);
        let shown: Vec<Vec<Vec<Shown>>> =
            self.matrices[1..].iter().map(|a| a.iter().map(|row| facts.all_shown(row)).collect()).collect();
        if !self.has_table && !shown.is_empty() {
            work.say_message(message!(
                "estimates-on-diagonal",
                matrix = name(shown.len()),
                blocks = complex_blocks(facts, last).len()
            ));
        } else if self.has_table {
            let row = |(j, (a, error)): (usize, (&Vec<Vec<Shown>>, &Real))| {
                let diagonal = component_cells(facts, (0..n).map(|i| a[i][i].clone()).collect());
                [vec![cell(Formula::empty().count(j + 1))], diagonal, vec![number_cell(rough(error))]]
                    .concat()
            };
            let body: Vec<_> = shown.iter().zip(&self.errors).enumerate().map(row).collect();
            let diagonal: Vec<Words> = match body[0].len() - 2 {
                1 => vec![message!("column-diagonal").into()],
                _ => (1..=n).map(|i| format!("$a_{{{i}{i}}}$").into()).collect(),
            };
            work.heading_message(message!("all-steps"));
            work.say_message(message!(
                "two-sentences",
                first = message!("table-rounded"),
                second = if complex_blocks(facts, last).is_empty() {
                    message!("diagonal-estimates")
                } else {
                    message!("error-of-matrix")
                }
            ));
            work.push(Step::Table {
                header: [
                    vec![message!("column-step").into()],
                    diagonal,
                    vec![message!("column-error").into()],
                ]
                .concat(),
                body,
            });
        }
        work.check_silently(
            message!("check-same-trace"),
            trace.overlaps(&trace.arithmetic.scalar(&facts.matrix.trace())),
        );
        outlook.show(facts, work);
        if self.has_table {
            show_progress(facts, work, &self.errors, outlook.rate.as_ref());
        }
        let answer: Vec<Formula> = (1..)
            .zip(estimates(facts, last))
            .map(|(i, value): (usize, _)| line(format!(r"\mu_{{{i}}}")).value(value))
            .collect();
        Iterations {
            brief: answer.len(),
            answer,
            remark: outlook.remark(self.ending, &self.errors),
            iterates: shown.into_iter().map(Iterate::Matrix).collect(),
        }
    }
}

/// A later step's matrix, after whatever chose it.
pub(crate) fn show_later(
    facts: &Facts,
    work: &mut Recorder,
    k: usize,
    before: impl IntoIterator<Item = Formula>,
    a: &Grid,
) {
    work.show(before.into_iter().chain([line(name(k)).matrix(facts.figure(a))]));
}

/// Opens a step that is worked in full, or the first of the others.
pub(crate) fn open(work: &mut Recorder, k: usize, stop: &Stop) {
    match k {
        _ if k <= IN_FULL || stop.is_by_hand() => work.heading_message(message!("step", k)),
        _ if k == IN_FULL + 1 => work.heading_message(message!("later-steps")),
        _ => {}
    }
}

pub(crate) fn name(k: usize) -> String {
    if k == 0 { "⟦A⟧".to_owned() } else { format!("⟦A⟧_{{{k}}}") }
}

/// The diagonal, with the eigenvalues of each complex block in place of its two entries.
fn estimates(facts: &Facts, a: &Grid) -> Vec<Shown> {
    let mut estimates: Vec<Shown> = (0..a.len()).map(|i| facts.shown(&a[i][i])).collect();
    for i in complex_blocks(facts, a) {
        let [mean, square] = block(a, i);
        let [real, imaginary] =
            [mean, square.abs().sqrt()].map(|part| part.rounded(facts.presentation.style.precision));
        estimates[i] = Shown::complex(real, imaginary);
        estimates[i + 1] = estimates[i].conjugate();
    }
    estimates
}
