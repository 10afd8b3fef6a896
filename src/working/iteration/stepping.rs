//! One step of a vector iteration: the product or the system, and then the scaling and the estimate.

use super::matrices;
use super::vectors::{Pair, Run};
use super::{
    Grid, IN_FULL, Iterations, Stop, certified, grid, less_on_diagonal, line, outlook, times, too_long,
};
use crate::algebra::{Accuracy, Arithmetic, Matrix, Rational, Real, Scalar};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};
use crate::working::error::MethodError;
use crate::working::facts::Facts;
use crate::working::reduction::elimination;

/// Of a number in the last step.
const MOST_BITS: u64 = 40_000;

/// The power method, or with a shift inverse iteration.
pub(crate) struct Powers<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) start: &'a [Scalar],
    pub(crate) shift: Option<&'a Scalar>,
    pub(crate) is_rayleigh: bool,
}

impl Powers<'_> {
    /// Every step is exact, in integers. Only lengths and errors need intervals.
    pub(crate) fn run(&self, work: &mut Recorder, stop: &Stop) -> Result<Iterations, MethodError> {
        let (facts, n) = (self.facts, self.start.len());
        let step = match self.shift.map(|shift| facts.matrix.shifted(&-shift).solve(&Matrix::identity(n))) {
            None => facts.matrix.clone(),
            Some(Some(inverse)) => inverse,
            Some(None) => {
                work.say_message(message!("shift-is-eigenvalue"));
                return Ok(Iterations {
                    iterates: Vec::new(),
                    answer: Vec::new(),
                    brief: 0,
                    remark: Some(message!("shift-is-eigenvalue")),
                });
            }
        };
        let unit =
            if step.is_zero() { Scalar::ONE } else { Rational::content_of(step.entries()).into_scalar() };
        let integers = step.scaled(&unit.reciprocal());
        let growth = integers.largest_entry().bits().0 + u64::from(n.ilog2());
        if growth * stop.steps as u64 > MOST_BITS {
            return Err(too_long());
        }
        let outlook = outlook::of_powers(facts, self.start, self.shift, self.is_rayleigh)?;
        let accuracy = Accuracy { exact_bits: u64::MAX, ..stop.accuracy(facts, n, 4 * growth) };
        certified(accuracy, work, |real, work| {
            let (a, mut state) = (grid(real, &facts.matrix), Matrix::from_columns(&[self.start.to_vec()]));
            let reals =
                |column: &Matrix| column.entries().iter().map(|entry| real.scalar(entry)).collect::<Vec<_>>();
            // x is the state over the divisor.
            let (mut x, mut divisor, mut flips) = (reals(&state), real.integer(1), false);
            let is_by_hand = stop.is_by_hand() && !self.is_rayleigh;
            let run = Run::new(real, stop, |k| {
                state = &integers * &state;
                let (z, to_y) = (reals(&state), &real.scalar(&unit) / &divisor);
                let y: Vec<Real> = z
                    .iter()
                    .filter(|_| k <= IN_FULL || is_by_hand)
                    .map(|component| component * &to_y)
                    .collect();
                if k <= IN_FULL {
                    work.heading_message(message!("step", k));
                    match self.shift {
                        Some(shift) => show_system(
                            facts,
                            work,
                            k,
                            if shift.is_zero() { "" } else { "s" },
                            &less_on_diagonal(&a, &real.scalar(shift)),
                            [&x, &y],
                        ),
                        None => work.show([line(format!("y_{{{k}}} = ⟦A⟧ x_{{{}}}", k - 1))
                            .matrix(&facts.matrix)
                            .matrix(facts.column(&x))
                            .equals()
                            .matrix(facts.column(&y))]),
                    }
                }
                if state.is_zero() {
                    return Err(Some(message!("iterate-is-zero", k, vector = format!("x_{{{}}}", k - 1))));
                }
                let pair = if self.is_rayleigh {
                    divisor = Real::dot(&z, &z).sqrt();
                    by_length(facts, work, k, &a, &z, &y)
                } else {
                    let place = Real::largest(&z).unwrap_or(0);
                    (divisor, flips) = (z[place].clone(), x[place].is_negative());
                    if is_by_hand && k > IN_FULL {
                        matrices::open(work, k, stop);
                        let product = if self.shift.is_none() {
                            format!(" = ⟦A⟧ x_{{{}}}", k - 1)
                        } else {
                            String::new()
                        };
                        work.show([line(format!("y_{{{k}}}{product}")).matrix(facts.column(&y))]);
                    }
                    self.by_largest(
                        (k <= IN_FULL || is_by_hand).then_some(work),
                        k,
                        &z,
                        place,
                        &divisor * &to_y,
                    )
                };
                x.clone_from(&pair.vector);
                Ok(pair)
            });
            let run = Run { has_table: self.is_rayleigh || !stop.spares_table(facts), ..run };
            let mut iterations = run.report(facts, work, stop, &outlook);
            if flips && outlook.target.is_some() {
                iterations.remark = iterations
                    .remark
                    .into_iter()
                    .chain([message!("largest-flips")])
                    .reduce(|first, second| message!("two-sentences", first, second));
            }
            iterations.answer.extend(
                self.shift.filter(|shift| !shift.is_zero()).map(|shift| line("s").value(shift).unrounded()),
            );
            iterations
        })
    }

    /// `largest` is y's component at `place`, and `z` a multiple of y.
    fn by_largest<'a>(
        &self,
        work: Option<&mut Recorder>,
        k: usize,
        z: &[Real<'a>],
        place: usize,
        largest: Real<'a>,
    ) -> Pair<'a> {
        let (facts, real) = (self.facts, largest.arithmetic);
        let vector: Vec<Real> = z.iter().map(|component| component / &z[place]).collect();
        let estimate =
            self.shift.map_or(largest.clone(), |shift| &real.scalar(shift) + &(&real.integer(1) / &largest));
        // Without a shift, the largest component is the estimate itself.
        let m = if self.shift.is_some() { format!("m_{{{k}}}") } else { format!(r"\mu_{{{k}}}") };
        let inverted = self.shift.map(|shift| {
            line(format!(r"\mu_{{{k}}} = {}\frac{{1}}{{{m}}}", if shift.is_zero() { "" } else { "s + " }))
                .value(facts.shown(&estimate))
        });
        if let Some(work) = work {
            let scaled =
                line(format!(r"x_{{{k}}} = \frac{{y_{{{k}}}}}{{{m}}}")).matrix(facts.column(&vector));
            work.join(
                message!("so"),
                [line(m.clone()).value(facts.shown(&largest)), scaled].into_iter().chain(inverted),
            );
        }
        Pair { estimate, vector }
    }
}

pub(crate) fn quotient<'a>(a: &Grid<'a>, x: &[Real<'a>]) -> Real<'a> {
    &Real::dot(x, &times(a, x)) / &Real::dot(x, x)
}

/// The unit vector along `z`, and its Rayleigh quotient. `y` is the multiple of it that the first steps show.
pub(crate) fn by_length<'a>(
    facts: &Facts,
    work: &mut Recorder,
    k: usize,
    a: &Grid<'a>,
    z: &[Real<'a>],
    y: &[Real<'a>],
) -> Pair<'a> {
    let length = Real::dot(z, z).sqrt();
    let (vector, estimate): (Vec<Real>, _) =
        (z.iter().map(|component| component / &length).collect(), quotient(a, z));
    if k <= IN_FULL {
        let image: Vec<Real> = times(a, z).iter().map(|component| component / &length).collect();
        work.show([
            line(format!(r"\|y_{{{k}}}\|")).value(facts.shown(&Real::dot(y, y).sqrt())),
            line(format!(r"x_{{{k}}} = \frac{{y_{{{k}}}}}{{\|y_{{{k}}}\|}}")).matrix(facts.column(&vector)),
            line(format!("⟦A⟧ x_{{{k}}}")).matrix(facts.column(&image)),
            line(format!(r"\mu_{{{k}}} = x_{{{k}}}^{{T}} ⟦A⟧ x_{{{k}}}")).value(facts.shown(&estimate)),
        ]);
    }
    Pair { estimate, vector }
}

/// (A − shift·I)y = x. The first is reduced in full, from its exact entries.
pub(crate) fn show_system(
    facts: &Facts,
    work: &mut Recorder,
    k: usize,
    shift: &str,
    matrix: &Grid,
    [x, y]: [&[Real]; 2],
) {
    let left = if shift.is_empty() { "⟦A⟧".to_owned() } else { format!("(⟦A⟧ - {shift} I)") };
    work.say_message(message!("solve-system", system = format!("{left} y_{{{k}}} = x_{{{}}}", k - 1)));
    let n = x.len();
    let rows = matrix.iter().zip(x).flat_map(|(row, right)| row.iter().chain([right]));
    let exact: Option<Vec<&Rational>> = rows.clone().map(Real::as_exact).collect();
    match exact.filter(|_| k == 1 && facts.is_small()) {
        Some(entries) => {
            let system = Matrix::from_fn(n, n + 1, |i, j| entries[i * (n + 1) + j].clone().into_scalar());
            let reduced =
                elimination::of_matrix(work, facts.presentation.style, Formula::empty(), &system, Some(n));
            work.check_silently(
                message!("check-system"),
                y.iter()
                    .zip(reduced.column(n))
                    .all(|(found, shown)| found.overlaps(&found.arithmetic.scalar(shown))),
            );
        }
        None => work.show([Formula::in_decimals().matrix(
            Figure::of_numbers(n + 1, rows.map(|entry| facts.shown(entry)).collect()).augmented_at(n),
        )]),
    }
    work.show_beside(line(format!("y_{{{k}}}")).matrix(facts.column(y)));
}

/// By elimination with the largest pivot of each column. There is none if the matrix is singular.
pub(crate) fn solve<'a>(
    real: &'a Arithmetic,
    matrix: &Grid<'a>,
    right: &[Real<'a>],
) -> Option<Vec<Real<'a>>> {
    let n = right.len();
    let mut rows: Grid =
        matrix.iter().zip(right).map(|(row, right)| row.iter().chain([right]).cloned().collect()).collect();
    for j in 0..n {
        let place = j + Real::largest(rows[j..].iter().map(|row| &row[j]))?;
        rows.swap(j, place);
        let pivot = Some(rows[j].clone()).filter(|pivot| !pivot[j].is_zero())?;
        for row in &mut rows[j + 1..] {
            let multiple = &row[j] / &pivot[j];
            (j + 1..=n).for_each(|k| row[k] = &row[k] - &(&multiple * &pivot[k]));
        }
    }
    let mut y = vec![real.integer(0); n];
    for (i, row) in rows.iter().enumerate().rev() {
        y[i] = &(&row[n] - &Real::dot(row, &y)) / &row[i];
    }
    Some(y)
}
