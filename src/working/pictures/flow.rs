//! The paths of a planar system, in doubles. They are only drawn.

use crate::algebra::{Precision, Rational, Shown};
use crate::working::facts::Facts;
use std::f64::consts::TAU;

pub(super) type Position = [f64; 2];

/// A longer spiral is only a blot.
const MOST_TURNS: f64 = 3.0;
const MOST_TRIALS: usize = 2000;
const MOST_JUMPS: usize = 12;

pub(super) struct Flow {
    a: [Position; 2],
    /// The real parts of the eigenvalues, and the imaginary part of the first.
    rates: [f64; 2],
    frequency: f64,
    is_discrete: bool,
}

/// Of a real number, times `unit`.
pub(super) fn double(value: &Shown, unit: &Rational) -> f64 {
    (near(value) * unit).to_f64()
}

/// Its real part, as finely as a picture needs it.
pub(super) fn near(value: &Shown) -> Rational {
    value.as_rational().cloned().unwrap_or_else(|| value.rounded(Precision::Digits(15)).to_surd().rational)
}

impl Flow {
    pub(super) fn new(facts: &Facts, is_discrete: bool) -> Flow {
        // The unit of time changes no path of a differential equation.
        let largest = facts
            .matrix
            .entries()
            .iter()
            .map(|entry| near(&entry.into()).abs())
            .fold(Rational::ZERO, Rational::max);
        let unit = if is_discrete || largest.is_zero() { Rational::ONE } else { largest.reciprocal() };
        let all = &facts.spectrum.eigenvalues;
        let part = |k: usize, which: usize| double(&all[k % all.len()].value.parts()[which], &unit);
        Flow {
            a: [0, 1].map(|i| [0, 1].map(|j| double(&(&facts.matrix[(i, j)]).into(), &unit))),
            rates: [part(0, 0), part(1, 0)],
            frequency: part(0, 1),
            is_discrete,
        }
    }

    /// Whether its points hop from side to side, so that few orbits can be told apart.
    pub(super) fn hops(&self) -> bool {
        self.is_discrete && self.rates.iter().any(|rate| *rate < 2.0 * self.frequency)
    }

    /// The size of the ellipse on which the point would go round if it did not spiral; else its own.
    pub(super) fn reach(&self, x: Position) -> f64 {
        let image = times(self.a, x);
        let amplitudes = [0, 1].map(|i| x[i].hypot((image[i] - self.rates[0] * x[i]) / self.frequency));
        if amplitudes.iter().all(|amplitude| amplitude.is_finite()) { size(amplitudes) } else { size(x) }
    }

    /// From `start` in one direction of time, until it rests or leaves the square of this radius.
    pub(super) fn path(&self, start: Position, is_forward: bool, radius: f64) -> Vec<Position> {
        let mut path = vec![start];
        if self.is_discrete {
            self.jump(&mut path, is_forward, radius);
        } else {
            self.glide(&mut path, is_forward, radius);
        }
        path
    }

    fn jump(&self, path: &mut Vec<Position>, is_forward: bool, radius: f64) {
        let [[a, b], [c, d]] = self.a;
        let step = if is_forward {
            self.a
        } else {
            [[d, -b], [-c, a]].map(|row| row.map(|entry| entry / (a * d - b * c)))
        };
        while let [.., last] = path[..]
            && path.len() <= MOST_JUMPS
            && size(last) <= radius
            && let next = times(step, last)
            && next.iter().all(|component| component.is_finite())
            && distance(next, last) > radius / 60.0
        {
            path.push(next);
        }
    }

    /// Each point comes from the closed form, with the time chosen to keep the points evenly apart.
    fn glide(&self, path: &mut Vec<Position>, is_forward: bool, radius: f64) {
        let turns = if self.rates[0] == 0.0 { 1.0 } else { MOST_TURNS };
        let (end, longest) = (turns * TAU / self.frequency, 0.12 / self.frequency);
        let (mut time, mut step, stride) = (0.0, 0.01, radius / 30.0);
        for _ in 0..MOST_TRIALS {
            let (last, then) = (path[path.len() - 1], f64::min(time + step, end));
            if time >= end || size(last) > radius || step > 1e12 {
                return;
            }
            let next = self.at(if is_forward { then } else { -then }, path[0]);
            match distance(next, last) {
                moved if moved.is_nan() || moved > stride => step /= 2.0,
                moved if moved < stride / 3.0 && step * 1.3 < longest && then < end => step *= 1.3,
                moved => {
                    time = then;
                    path.extend((moved > stride / 50.0).then_some(next));
                }
            }
        }
    }

    /// e^{At}x = c·x + s·(A − μI)x, where μ is the mean of the eigenvalues.
    fn at(&self, t: f64, x: Position) -> Position {
        let ([p, q], w) = (self.rates, self.frequency);
        let [first, second] = [p, q].map(|rate| (rate * t).exp());
        let (c, s) = match () {
            () if w > 0.0 => (first * (w * t).cos(), first * (w * t).sin() / w),
            () if ((p - q) * t).abs() < 1e-6 => (first, t * first),
            () => ((first + second) / 2.0, (first - second) / (p - q)),
        };
        let image = times(self.a, x);
        [0, 1].map(|i| c * x[i] + s * (image[i] - (p + q) / 2.0 * x[i]))
    }
}

fn times(matrix: [Position; 2], [x, y]: Position) -> Position {
    matrix.map(|[a, b]| a * x + b * y)
}

pub(super) fn size([x, y]: Position) -> f64 {
    x.abs().max(y.abs())
}

pub(super) fn distance(a: Position, b: Position) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}
