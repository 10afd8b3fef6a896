//! How a method hands in approximations in place of a polynomial.

use super::{Description, OptionValue, Task};
use crate::algebra::{Accuracy, Arithmetic, Matrix, Scalar};
use crate::language::{Message, message};
use crate::record::{Figure, Recorder};
use crate::working::iteration::outlook::{self, Outlook};
use crate::working::iteration::stepping::Powers;
use crate::working::iteration::vectors::{self, Pair};
use crate::working::iteration::{self, Iterations, MOST_STEPS, Stop, matrices};
use crate::working::{Findings, MethodError};

/// Of one number that a plugin hands in.
const MOST_BITS: u64 = 40_000;

/// What one step of an iterative method gives, exactly. It is rounded when it is shown.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Approximation {
    /// An estimate of one eigenvalue, and a vector for it.
    Eigenpair(Scalar, Vec<Scalar>),
    /// A matrix similar to A, whose entries below the diagonal should vanish.
    Similar(Matrix),
}

impl Task<'_> {
    /// Runs an [iterative](Description::iterative) method. `step` is called with 1, 2, … until the problem's
    /// `steps` or `tolerance` is reached, or it gives `None`, and may write working of its own. Its approximations
    /// must all be of one kind. They are tabulated, held against the true eigenvalues, and plotted.
    pub fn iterate(
        &self,
        work: &mut Recorder,
        mut step: impl FnMut(&mut Recorder, usize) -> Option<Approximation>,
    ) -> Result<Findings, MethodError> {
        let (facts, stop) = (self.facts, self.stop());
        if !facts.matrix.is_rational() {
            return Err(MethodError::refusal(
                "an iteration needs rational entries",
                "round them to decimals",
            ));
        }
        let accuracy = Accuracy { exact_bits: u64::MAX, ..stop.accuracy(facts, self.order(), 64) };
        let mut taken: Vec<Approximation> = Vec::new();
        // The plugin runs once. Its report may have to be made again with more bits.
        while taken.len() < stop.steps && !self.is_within_tolerance(accuracy, &stop, &taken) {
            let Some(next) = step(work, taken.len() + 1) else { break };
            self.admit(&next, taken.first())?;
            taken.push(next);
        }
        self.iterated(work, |work| {
            iteration::certified(accuracy, work, |real, work| match taken.first() {
                Some(Approximation::Similar(_)) => {
                    let step = |work: &mut Recorder, k: usize, _: &_| {
                        let Some(Approximation::Similar(matrix)) = taken.get(k - 1) else { return Err(None) };
                        let next = iteration::grid(real, matrix);
                        matrices::show_later(facts, work, k, [], &next);
                        Ok(next)
                    };
                    matrices::Run::new(facts, real, work, &stop, step).report(
                        facts,
                        work,
                        &Outlook::default(),
                    )
                }
                _ => {
                    let run = vectors::Run::new(real, &stop, |k| {
                        taken.get(k - 1).and_then(|one| pair(real, one)).ok_or(None)
                    });
                    let outlook = outlook::by_estimate(facts, run.pairs.last().map(|pair| &pair.estimate));
                    run.report(facts, work, &stop, &outlook)
                }
            })
        })
    }

    fn is_within_tolerance(&self, accuracy: Accuracy, stop: &Stop, taken: &[Approximation]) -> bool {
        let error = match taken {
            [.., Approximation::Eigenpair(before, _), Approximation::Eigenpair(last, _)] => {
                Some((last - before).rational().abs())
            }
            [.., Approximation::Similar(last)] => accuracy
                .certified(|real| {
                    matrices::error(self.facts, &iteration::grid(real, last)).as_exact().cloned()
                })
                .flatten(),
            _ => None,
        };
        error
            .zip(stop.tolerance.as_ref())
            .is_some_and(|(error, tolerance)| error.compare(tolerance.rational()).is_lt())
    }

    fn admit(&self, next: &Approximation, first: Option<&Approximation>) -> Result<(), MethodError> {
        let n = self.order();
        let numbers: Vec<&Scalar> = match next {
            Approximation::Eigenpair(estimate, vector) => vector.iter().chain([estimate]).collect(),
            Approximation::Similar(matrix) => matrix.entries().iter().collect(),
        };
        let fault = match next {
            _ if numbers.iter().any(|number| number.rational().height().bits().0 > MOST_BITS) => {
                return Err(iteration::too_long());
            }
            _ if first.is_some_and(|first| std::mem::discriminant(first) != std::mem::discriminant(next)) => {
                "is of another kind than the first"
            }
            Approximation::Eigenpair(_, vector)
                if vector.len() != n || vector.iter().all(Scalar::is_zero) =>
            {
                "has a vector that is zero or of the wrong length"
            }
            Approximation::Similar(matrix)
                if !matrix.is_square() || matrix.berkowitz() != self.facts.polynomial =>
            {
                "has other eigenvalues than A"
            }
            _ => return Ok(()),
        };
        Err(MethodError::new(format!("an approximation {fault}")))
    }

    pub(super) fn stop(&self) -> Stop {
        let steps =
            if let Some(OptionValue::Count(steps)) = self.option("steps") { *steps } else { MOST_STEPS };
        Stop { steps, tolerance: self.number("tolerance").cloned() }
    }

    pub(super) fn iterated(
        &self,
        work: &mut Recorder,
        run: impl FnOnce(&mut Recorder) -> Result<Iterations, MethodError>,
    ) -> Result<Findings, MethodError> {
        let start = work.step_count();
        let iterations = Some(run(work)?);
        let lent_steps = Vec::from_iter(Some(start..work.step_count()));
        Ok(Findings { iterations, lent_steps, ..self.verified(work, self.facts.polynomial.clone())? })
    }

    pub(super) fn start(&self) -> &[Scalar] {
        self.vector("start").expect("it has a default")
    }

    /// The power method, or with a shift inverse iteration. `rule` says how y is found.
    pub(super) fn powers(
        &self,
        work: &mut Recorder,
        rule: Message,
        shift: Option<&Scalar>,
    ) -> Result<Findings, MethodError> {
        let is_rayleigh = self.choice("estimate") == Some("rayleigh");
        let second = match (is_rayleigh, shift) {
            (true, _) => message!("scale-by-length-and-estimate"),
            (false, None) => message!("scale-by-estimate"),
            (false, Some(_)) => message!("scale-and-invert"),
        };
        work.say_message(message!("two-sentences", first = rule, second));
        work.explain(message!("iteration-exact"));
        let start = iteration::line("x_0").matrix(Figure::column(self.start()).unrounded());
        work.show(
            [start].into_iter().chain(shift.map(|shift| iteration::line("s").value(shift).unrounded())),
        );
        self.iterated(work, |work| {
            Powers { facts: self.facts, start: self.start(), shift, is_rayleigh }.run(work, &self.stop())
        })
    }
}

fn pair<'a>(real: &'a Arithmetic, approximation: &Approximation) -> Option<Pair<'a>> {
    let Approximation::Eigenpair(estimate, vector) = approximation else { return None };
    Some(Pair {
        estimate: real.scalar(estimate),
        vector: vector.iter().map(|component| real.scalar(component)).collect(),
    })
}

impl Description {
    pub(super) fn with_start(self) -> Description {
        self.vector("start", "The first vector. The default is all ones.")
            .by_default(|order| OptionValue::Vector(vec![Scalar::ONE; order]))
    }

    pub(super) fn with_estimate(self) -> Description {
        self.choice(
            "estimate",
            &["largest", "rayleigh"],
            "Scale by the largest component, or to length 1 with the Rayleigh quotient.",
        )
        .by_default(|_| OptionValue::Choice("largest"))
    }
}
