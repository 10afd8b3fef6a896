//! The Gershgorin discs, and a picture of them with the eigenvalues.

use super::flow::{double, near};
use super::plane::{self, Plane};
use crate::algebra::{Accuracy, Arithmetic, Matrix, Precision, Rational, Real, Scalar, Shown};
use crate::language::{Snippet, message};
use crate::record::Purpose;
use crate::record::{Formula, Picture, Point, Shape, symbol};
use crate::working::facts::Facts;

/// Points nearer than this share a label.
const TOUCHING: f32 = 16.0;
const ACCURACY: Accuracy =
    Accuracy { first_bits: 256, most_bits: u64::MAX / 4, equal_bits: 2048, exact_bits: u64::MAX };

#[derive(PartialEq)]
pub(crate) struct Disc {
    pub(crate) centre: Scalar,
    /// Of the other entries in its row. They add up to its radius.
    pub(crate) moduli: Vec<Shown>,
}

fn modulus(entry: &Scalar) -> Shown {
    if let Some(value) = entry.as_rational() {
        return value.abs().into();
    }
    match entry.is_real() {
        true => entry.alternated(Shown::from(entry).sign().is_lt().into()).into(),
        false => Shown::root_of(&(entry * entry.conjugate())),
    }
}

fn moduli(a: &Matrix, i: usize) -> impl Iterator<Item = Shown> {
    a.row(i).enumerate().filter(move |(j, _)| *j != i).map(|(_, entry)| modulus(entry))
}

pub(crate) fn of_rows(a: &Matrix) -> Vec<Disc> {
    (0..a.rows()).map(|i| Disc { centre: a[(i, i)].clone(), moduli: moduli(a, i).collect() }).collect()
}

impl Disc {
    fn size<'a>(&self, real: &'a Arithmetic) -> Real<'a> {
        self.moduli.iter().fold(real.integer(0), |sum, modulus| &sum + &modulus.to_general().reals(real)[0])
    }

    /// Exact unless it has two roots that cannot be added.
    pub(crate) fn radius(&self, precision: Precision) -> Shown {
        let exact = self.moduli.iter().try_fold(Shown::ZERO, |sum, modulus| sum.plus(modulus));
        exact
            .or_else(|| ACCURACY.certified(|real| Shown::Real(self.size(real).rounded(precision))))
            .expect("its bits have no limit")
    }

    pub(crate) fn meets(&self, other: &Disc) -> bool {
        let gap = modulus(&(&self.centre - &other.centre)).to_general();
        ACCURACY.certified(|real| gap.reals(real)[0].compare(&(&self.size(real) + &other.size(real))).is_le())
            == Some(true)
    }
}

pub(crate) fn picture(facts: &Facts, numbers_discs: bool) -> Picture {
    let parts = facts.matrix.entries().iter().flat_map(Scalar::parts);
    let power = match facts.matrix.is_rational() {
        true => plane::power_of([facts.matrix.largest_entry()].into_iter()),
        false => plane::power_of(parts.map(|part| near(&part.into()))),
    };
    let unit = Rational::power_of_ten(-power);
    let size = Rational::power_of_ten(power).to_f64();
    let scaled = |value: &Shown| match value.to_i64() {
        Some(word) if power >= 0 => word as f64 / size,
        _ => double(value, &unit),
    };
    let placed = |i: usize| {
        let radius = moduli(&facts.matrix, i).map(|modulus| scaled(&modulus)).sum();
        (facts.matrix[(i, i)].parts().map(|part| scaled(&part.into())), radius)
    };
    let discs: Vec<([f64; 2], f64)> = (0..facts.matrix.rows()).map(placed).collect();
    let (left, right, top) =
        discs.iter().fold((0.0, 0.0, 0.0), |(left, right, top): (f64, f64, f64), ([x, y], radius)| {
            (left.min(x - radius), right.max(x + radius), top.max(y.abs() + radius))
        });
    let margin = 0.08 * (right - left).max(1.0);
    let mut plane = Plane::new(power, [left - margin, right + margin], top + margin, [Picture::WIDTH, 620.0]);
    for &(centre, radius) in &discs {
        plane.shapes.push(Shape::Disc(plane.point(centre), plane.length(radius).max(5.0)));
    }
    plane.draw_axes(true);
    let eigenvalues = &facts.spectrum.eigenvalues;
    let mut clusters: Vec<(Point, Vec<usize>)> = Vec::new();
    for at in eigenvalues {
        let (real, imaginary) = at.root.decimals(Precision::Digits(4));
        let point = plane.point([real.in_units_of(power), imaginary.in_units_of(power)]);
        plane.shapes.push(Shape::Dot(point));
        match clusters
            .iter_mut()
            .find(|(first, _)| (0..2).all(|axis| (first[axis] - point[axis]).abs() < TOUCHING))
        {
            Some((_, numbers)) => numbers.push(at.number),
            None => clusters.push((point, vec![at.number])),
        }
    }
    for (point, numbers) in clusters {
        let name = |number: &usize| symbol!["⟦λ ", number, "⟧"];
        let text = match numbers.len() {
            ..=3 => Snippet::joined(numbers.iter().map(name), ", "),
            _ => symbol![name(&numbers[0]), r", \ldots"],
        };
        plane.label(point, Formula::with_room(1).snippet(text), 23.0 * numbers.len().min(3) as f32);
    }
    for (number, &(centre, _)) in (1..).zip(&discs).filter(|_| numbers_discs && facts.is_small()) {
        plane.label(plane.point(centre), Formula::empty().group(Formula::empty().count(number)), 22.0);
    }
    let real = eigenvalues.iter().filter(|at| at.root.is_real()).count();
    Picture {
        purpose: Purpose::Illustration,
        height: plane.height(),
        shapes: plane.shapes,
        description: if eigenvalues.is_empty() {
            message!("plane-of-discs", discs = discs.len())
        } else {
            message!(
                "plane-description",
                discs = discs.len(),
                count = eigenvalues.len(),
                real,
                others = eigenvalues.len() - real
            )
        },
        caption: message!("plane-caption"),
    }
}
