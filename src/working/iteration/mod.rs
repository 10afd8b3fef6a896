//! What the iterative methods share: when to stop, certified digits, and the report on a run.

pub(crate) mod matrices;
pub(crate) mod outlook;
mod plot;
pub(crate) mod stepping;
pub(crate) mod vectors;

use super::error::MethodError;
use super::facts::Facts;
use crate::algebra::{Accuracy, Arithmetic, Matrix, Precision, Rational, Real, Scalar, Shown};
use crate::language::{Message, message};
use crate::record::{Figure, Formula, Recorder, Step, Term};

pub(crate) const MOST_STEPS: usize = 200;
/// The steps that are worked in full.
pub(crate) const IN_FULL: usize = 2;
/// A run of no more steps than this is done by hand, so that its later steps show what they are made from too.
const BY_HAND: usize = 6;
/// So few steps can be compared without a table.
const ALL_IN_VIEW: usize = 4;
/// Of errors and rates, whose size is all that matters.
const ROUGH: Precision = Precision::Digits(3);
/// Where the digits multiply at each step, an error below 10 to this power of the entries ends the run.
const SETTLED: i32 = -60;
/// Products of machine words, roughly, in one run.
const MOST_WORK: f64 = 2e9;
/// The characters that a table has for the components of a vector side by side.
const ROOM_FOR_COMPONENTS: usize = 44;

/// Row by row.
pub(crate) type Grid<'a> = Vec<Vec<Real<'a>>>;

pub(crate) struct Stop {
    pub(crate) steps: usize,
    pub(crate) tolerance: Option<Scalar>,
}

/// A finished run.
#[derive(Debug)]
pub(crate) struct Iterations {
    pub(crate) iterates: Vec<Iterate>,
    /// For the box. The first `brief` go into the marking table.
    pub(crate) answer: Vec<Formula>,
    pub(crate) brief: usize,
    /// What became of it.
    pub(crate) remark: Option<Message>,
}

impl Iterations {
    /// As a paragraph of the box.
    pub(crate) fn conclusion(&self) -> Vec<Step> {
        let lead = message!("answer-estimates", count = self.iterates.len());
        let estimates = (!self.answer.is_empty()).then(|| Step::listing(lead, self.answer.clone()));
        estimates.into_iter().flatten().chain(self.remark.clone().map(Step::from)).collect()
    }
}

#[derive(Debug)]
pub(crate) enum Iterate {
    Pair { estimate: Shown, vector: Vec<Shown> },
    Matrix(Vec<Vec<Shown>>),
}

impl Stop {
    /// Whether a table would only repeat the steps that a built-in method writes out.
    pub(crate) fn spares_table(&self, facts: &Facts) -> bool {
        self.tolerance.is_none() && (self.steps <= ALL_IN_VIEW || (facts.is_brief() && self.is_by_hand()))
    }

    pub(crate) fn is_by_hand(&self) -> bool {
        self.steps <= BY_HAND
    }

    /// Takes steps until `error` is within the tolerance or a step has a reason to be the last. Returns why it ended.
    /// `step` is given the number of the step, and gives what is to be held against the tolerance.
    fn run<'a>(
        &self,
        real: &'a Arithmetic,
        mut step: impl FnMut(usize) -> Result<Option<Real<'a>>, Option<Message>>,
    ) -> Option<Message> {
        for k in (1..=self.steps).take_while(|_| !real.is_unsure()) {
            match (step(k), &self.tolerance) {
                (Err(why), _) => return why,
                (Ok(Some(error)), Some(tolerance)) if error.compare(&real.scalar(tolerance)).is_lt() => {
                    return Some(message!("tolerance-met", k));
                }
                _ => {}
            }
        }
        self.tolerance.as_ref().map(|_| message!("tolerance-not-met", count = self.steps))
    }

    /// For a run with about this many operations in each step, whose numbers gain `growth` bits in each.
    pub(crate) fn accuracy(&self, facts: &Facts, operations: usize, growth: u64) -> Accuracy {
        let entries = facts.matrix.entries().iter().map(|entry| entry.rational().bits());
        let entry_bits = entries.map(|(top, bottom)| top + bottom).max().unwrap_or(0);
        let first_bits = 128 + 4 * facts.presentation.style.precision.count() as u64 + 8 * self.steps as u64;
        let words = (MOST_WORK / (operations * self.steps) as f64).powf(0.6).min(2000.0) as u64;
        Accuracy {
            first_bits,
            most_bits: first_bits.max(64 * words),
            equal_bits: 1024 + 8 * entry_bits + growth * self.steps as u64,
            exact_bits: 256,
        }
    }
}

/// Runs `run` with ever more bits, and keeps the first working in which every digit is certain.
pub(crate) fn certified(
    accuracy: Accuracy,
    work: &mut Recorder,
    run: impl Fn(&Arithmetic, &mut Recorder) -> Iterations,
) -> Result<Iterations, MethodError> {
    let attempt = |real: &Arithmetic| {
        let mut work = Recorder::new();
        (run(real, &mut work), work)
    };
    let (iterations, working) = accuracy.certified(attempt).ok_or_else(too_long)?;
    work.append(working);
    Ok(iterations)
}

pub(crate) fn too_long() -> MethodError {
    MethodError::refusal(
        "its numbers grow past the limit before the last step",
        "ask for fewer `steps`, or use a smaller matrix or shorter entries",
    )
}

impl Facts {
    /// Whole if it is a short decimal, and else rounded.
    pub(crate) fn shown(&self, value: &Real) -> Shown {
        match value.as_exact().filter(|exact| self.presentation.style.in_full(exact).is_some()) {
            Some(exact) => exact.into(),
            None => Shown::Real(value.rounded(self.presentation.style.precision)),
        }
    }

    pub(crate) fn all_shown(&self, values: &[Real]) -> Vec<Shown> {
        values.iter().map(|value| self.shown(value)).collect()
    }

    pub(crate) fn column(&self, vector: &[Real]) -> Figure {
        Figure::column(self.all_shown(vector))
    }

    pub(crate) fn figure(&self, grid: &[Vec<Real>]) -> Figure {
        Figure::of_numbers(grid[0].len(), grid.iter().flat_map(|row| self.all_shown(row)).collect())
    }

    /// Whether an error is so far below the entries that no further step could be seen.
    pub(crate) fn is_settled(&self, error: &Real) -> bool {
        error
            .compare(&error.arithmetic.exact(self.matrix.largest_entry() * Rational::power_of_ten(SETTLED)))
            .is_le()
    }
}

/// `name =`, with all that follows in decimals.
pub(crate) fn line(name: impl Into<String>) -> Formula {
    Formula::in_decimals().symbol(name.into()).equals()
}

pub(crate) fn grid<'a>(real: &'a Arithmetic, matrix: &Matrix) -> Grid<'a> {
    (0..matrix.rows()).map(|i| matrix.row(i).map(|entry| real.scalar(entry)).collect()).collect()
}

pub(crate) fn times<'a>(a: &[Vec<Real<'a>>], vector: &[Real<'a>]) -> Vec<Real<'a>> {
    a.iter().map(|row| Real::dot(row, vector)).collect()
}

pub(crate) fn less_on_diagonal<'a>(a: &[Vec<Real<'a>>], shift: &Real<'a>) -> Grid<'a> {
    let mut shifted = a.to_vec();
    shifted.iter_mut().enumerate().for_each(|(i, row)| row[i] = &row[i] - shift);
    shifted
}

fn rough(value: &Real) -> Shown {
    let is_short = |exact: &&Rational| {
        (*exact * Rational::power_of_ten(3)).to_i64().is_some_and(|thousandths| thousandths.abs() <= 1000)
    };
    value.as_exact().filter(is_short).map_or_else(|| Shown::Real(value.rounded(ROUGH)), Shown::from)
}

/// The table's lead says that its values are rounded.
fn cell(content: Formula) -> Vec<Formula> {
    vec![Formula::in_decimals().with(Term::Tabulated).then(content)]
}

fn number_cell(value: Shown) -> Vec<Formula> {
    cell(Formula::empty().value(value))
}

/// One column for each component if there is room, and else one for them all.
fn component_cells(facts: &Facts, components: Vec<Shown>) -> Vec<Vec<Formula>> {
    if components.len() * (facts.presentation.style.precision.count() + 4) <= ROOM_FOR_COMPONENTS {
        components.into_iter().map(number_cell).collect()
    } else {
        vec![cell(Formula::empty().matrix(Figure::column(components)))]
    }
}

/// The rate that theory gives, with its formula.
pub(crate) struct Rate {
    pub(crate) formula: String,
    pub(crate) value: Shown,
}

/// The last error over the one before, beside the predicted rate; and a plot of them all.
fn show_progress(facts: &Facts, work: &mut Recorder, errors: &[Real], predicted: Option<&Rate>) {
    if facts.is_brief() {
        return;
    }
    if let [.., before, last] = errors
        && !before.is_zero()
    {
        let k = errors.len();
        let observed = line(format!(r"\frac{{e_{{{k}}}}}{{e_{{{}}}}}", k - 1)).value(rough(&(last / before)));
        if let Some(rate) = predicted {
            work.join(message!("rate-predicted"), [line(rate.formula.clone()).value(rate.value.clone())]);
        }
        work.join(message!("rate-observed"), [observed]);
    }
    let errors: Vec<Shown> = errors.iter().map(rough).collect();
    if let Some(picture) = plot::picture(&errors, predicted.map(|rate| &rate.value))
        .filter(|_| facts.presentation.has_pictures && errors.len() > BY_HAND)
    {
        work.push(Step::Picture(Box::new(picture)));
    }
}
