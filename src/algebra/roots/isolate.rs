//! Puts each root of a square-free polynomial in a disc of its own.
//!
//! Aberth's iteration finds the roots; nothing rests on its success. For degree d, the disc about
//! any z with radius d·|f(z)/f′(z)| holds a root, so d such discs that do not meet hold one each.
//! One that is centred on the real axis holds a real root, or it would hold its conjugate too.

use super::approach::approach;
use super::ball::Ball;
use super::enclosure::{Disc, Enclosure};
use super::quick::Quick;
use crate::algebra::{PastLimit, Polynomial, Rational};
use std::f64::consts::TAU;

const MOST_BITS: u64 = 1 << 17;

#[derive(Debug)]
pub(super) enum Isolated {
    Quick(Quick),
    Ball(Ball),
}

impl Isolated {
    pub(super) fn ball(&self) -> Ball {
        match self {
            Isolated::Quick(disc) => Ball::from_quick(disc),
            Isolated::Ball(disc) => disc.clone(),
        }
    }
}

/// A polynomial with integer coefficients, and its derivative.
#[derive(Debug)]
pub(super) struct Equation {
    pub(super) f: Polynomial,
    slope: Polynomial,
}

impl Equation {
    pub(super) fn new(polynomial: &Polynomial) -> Equation {
        let f = polynomial.primitive();
        Equation { slope: f.derivative(), f }
    }

    /// A disc for each root, and whether the root is real.
    pub(super) fn isolate(&self) -> Result<Vec<(Isolated, bool)>, PastLimit> {
        let circles = self.circles();
        let extreme = circles.iter().map(|log_radius| log_radius.abs() as u64).max().unwrap_or(0);
        let mut bits = (128 + 2 * extreme).next_power_of_two();
        let doubles_suffice = extreme * self.f.degree() as u64 + self.f.leading().rational().bits().0 < 450;
        let mut points = Vec::new();
        if doubles_suffice {
            let mut quick = starting_points(&Quick::UNKNOWN, &circles);
            approach(&self.f, &mut quick);
            self.aberth(&mut quick, 100);
            if let Some(discs) = self.certified(&quick) {
                return Ok(discs.into_iter().map(|(disc, real)| (Isolated::Quick(disc), real)).collect());
            }
            if quick.iter().all(|z| z.radius.is_finite()) {
                points = quick.iter().map(Ball::from_quick).collect();
                bits = points.iter().map(|z| z.bits).fold(bits, u64::max);
            }
        }
        if points.is_empty() {
            points = starting_points(&Ball::zero(bits), &circles);
        }
        while bits <= MOST_BITS {
            // Points that a lower precision could not tell apart would otherwise move as one.
            let nudge = |(k, z): (u32, &Ball)| {
                let (z, (sin, cos)) = (z.refined_to(bits), f64::from(k).sin_cos());
                z.plus(&z.point(cos, sin, z.radius.bits() as i64 + 8 - bits as i64)).centre()
            };
            points = (1..).zip(&points).map(nudge).collect();
            self.aberth(&mut points, bits);
            if let Some(discs) = self.certified(&points) {
                return Ok(discs.into_iter().map(|(disc, real)| (Isolated::Ball(disc), real)).collect());
            }
            bits *= 2;
        }
        Err(PastLimit("its roots are too close together to be told apart"))
    }

    /// log₂ of the likely modulus of each root, from the upper hull of the coefficients' sizes.
    fn circles(&self) -> Vec<f64> {
        let c = self.f.lowest_first();
        let size = |k: usize| {
            c[k].rational()
                .to_i64()
                .map_or(c[k].rational().bits().0 as f64, |word| (word as f64).abs().log2())
        };
        let mut circles = Vec::new();
        while circles.len() < self.f.degree() {
            let from = circles.len();
            let slope = |to: usize| (size(to) - size(from)) / (to - from) as f64;
            let to = (from + 1..c.len()).max_by(|&a, &b| slope(a).total_cmp(&slope(b))).unwrap_or(from + 1);
            circles.resize(to, -slope(to));
        }
        circles
    }

    fn aberth<D: Disc>(&self, points: &mut [D], sweeps: u64) {
        let one = points[0].rational(&Rational::ONE);
        let mut moving = vec![true; points.len()];
        for _ in 0..sweeps {
            for i in 0..points.len() {
                if !moving[i] {
                    continue;
                }
                let z = &points[i];
                let Some(newton) = self.newton_step(z).filter(Disc::excludes_zero) else {
                    moving[i] = false;
                    continue;
                };
                let newton = newton.centre();
                let others = points.iter().enumerate().filter(|(j, _)| *j != i);
                let damping = others
                    .filter_map(|(_, w)| newton.over(&z.minus(w)))
                    .fold(one.clone(), |d, pull| d.minus(&pull));
                points[i] = z.minus(&newton.over(&damping.centre()).unwrap_or(newton)).centre();
            }
            if !moving.contains(&true) {
                break;
            }
        }
    }

    fn newton_step<D: Disc>(&self, z: &D) -> Option<D> {
        z.substituted_into(&self.f).over(&z.substituted_into(&self.slope))
    }

    fn disc_about<D: Disc>(&self, z: &D) -> Option<D> {
        Some(z.widened(&self.newton_step(z)?, self.f.degree() as u32))
    }

    /// The discs must stay apart when magnified 4d times: then Newton's iteration converges from each centre.
    fn certified<D: Disc>(&self, points: &[D]) -> Option<Vec<(D, bool)>> {
        let mut discs = Vec::new();
        for z in points {
            let disc = self.disc_about(z)?;
            match disc.is_above_axis() {
                None => discs.push((self.disc_about(&z.real_centre())?, true)),
                Some(true) => discs.extend([(disc.conjugate(), false), (disc, false)]),
                Some(false) => {}
            }
        }
        let wide: Vec<D> = discs.iter().map(|(disc, _)| disc.magnified(4 * points.len() as u32)).collect();
        let apart = (0..wide.len()).all(|i| (0..i).all(|j| wide[i].minus(&wide[j]).excludes_zero()));
        (apart && discs.len() == points.len()).then_some(discs)
    }

    /// A smaller disc about the root that `isolating` holds, by Newton's iteration from `start`.
    pub(super) fn refine(&self, isolating: &Ball, start: &Ball, bits: u64) -> Ball {
        let isolating = isolating.refined_to(bits);
        let mut z = start.refined_to(bits).centre();
        for _ in 0..bits.ilog2() + 8 {
            match self.newton_step(&z).filter(Disc::excludes_zero) {
                Some(step) => z = z.minus(&step).centre(),
                None => break,
            }
        }
        self.disc_about(&z).filter(|disc| disc.lies_within(&isolating.magnified(3))).unwrap_or(isolating)
    }
}

fn starting_points<D: Disc>(precision: &D, circles: &[f64]) -> Vec<D> {
    let point = |(k, log_radius): (usize, &f64)| {
        let sharing = circles.iter().filter(|other| *other == log_radius).count();
        // The offset keeps the points off the real axis and out of mirror symmetry.
        let (sin, cos) = (TAU * k as f64 / sharing as f64 + 0.7 + 2.4 * *log_radius).sin_cos();
        let length = log_radius.fract().exp2();
        precision.point(length * cos, length * sin, log_radius.trunc() as i64)
    };
    circles.iter().enumerate().map(point).collect()
}
