//! The first sweeps of Aberth's iteration, in bare doubles. They only give better starting points, and prove nothing.

use super::enclosure::Disc;
use super::quick::Quick;
use crate::algebra::Polynomial;
use nalgebra::Complex;

const MOST_SWEEPS: usize = 12;
/// The square of a relative step after which one more is at the limit of doubles.
const SETTLED: f64 = 1e-12;

/// The coefficients are rational. If anything overflows, the points stay where they were.
pub(super) fn approach(f: &Polynomial, discs: &mut [Quick]) {
    let coefficients: Vec<f64> = f.highest_first().map(|c| c.rational().to_f64()).collect();
    let mut points: Vec<(Complex<f64>, bool)> =
        discs.iter().map(|z| (Complex::new(z.re, z.im), true)).collect();
    let zero = Complex::new(0.0f64, 0.0);
    for _ in 0..MOST_SWEEPS {
        for i in 0..points.len() {
            let (z, true) = points[i] else { continue };
            let (value, slope) = coefficients
                .iter()
                .fold((zero, zero), |(value, slope), c| (value * z + c, slope * z + value));
            let others = points.iter().enumerate().filter(|(j, _)| *j != i);
            let pull: Complex<f64> = others.map(|(_, (w, _))| (z - w).inv()).sum();
            let step: Complex<f64> = value / (slope - value * pull);
            points[i] = (z - step, step.norm_sqr() > SETTLED * z.norm_sqr());
        }
    }
    if points.iter().all(|(z, _)| z.is_finite()) {
        for (disc, (z, _)) in discs.iter_mut().zip(points) {
            *disc = Quick { re: z.re, im: z.im, radius: 0.0 }.centre();
        }
    }
}
