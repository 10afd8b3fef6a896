//! A piece of a plane in a picture: its scale, its axes, and labels that keep clear of what is drawn.
//!
//! Coordinates count units of a power of ten, so that entries of any size fit in doubles.

use super::clearance::{Boxes, PLACES};
use crate::algebra::{Decimal, Precision, Rational, Shown};
use crate::record::{Anchor, Formula, Pen, Picture, Point, Shape, Term};
use std::array::from_fn;
use std::ops::{Range, RangeInclusive};

/// Beyond these, numbers are written with a power of ten, and need more room.
const PLAIN_POWERS: RangeInclusive<i32> = -2..=3;
const TICK: f32 = 10.0;
const TOP: f32 = 15.0;
const SIDE: f32 = 660.0;
const ARROW: f32 = 16.0;
/// Where a label may stand about its point, the best first.
const DIRECTIONS: [Point; PLACES] =
    [[0.7, -0.7], [-0.7, -0.7], [0.0, -1.0], [0.7, 0.7], [-0.7, 0.7], [0.0, 1.0], [1.0, 0.0], [-1.0, 0.0]];

pub(in crate::working) struct Plane {
    power: i32,
    /// The corners of the frame.
    low: Point,
    high: Point,
    origin: [f64; 2],
    zoom: f64,
    pub(in crate::working) shapes: Vec<Shape>,
    /// The positions among `shapes` of the ticks and their numbers, which lie left of the frame and below it.
    scales: Range<usize>,
    /// The middle and the half-width of each label so far.
    labels: Vec<(Point, f32)>,
}

/// The power of ten in whose units the values are best counted.
pub(in crate::working) fn power_of(values: impl Iterator<Item = Rational>) -> i32 {
    Decimal::rounded(
        &values.map(|value| value.abs()).fold(Rational::ZERO, Rational::max),
        Precision::Digits(1),
    )
    .exponent
}

impl Plane {
    /// It shows x from `left` to `right` and y from `-top` to `top` at least, on one scale.
    pub(in crate::working) fn new(
        power: i32,
        [left, right]: [f64; 2],
        top: f64,
        [widest, tallest]: [f32; 2],
    ) -> Plane {
        let margin = if PLAIN_POWERS.contains(&power) { 120.0 } else { 190.0 };
        let width = widest.min(Picture::WIDTH - margin - 40.0);
        let zoom = (f64::from(width) / (right - left)).min(f64::from(tallest) / 2.0 / top);
        let height = (2.0 * top * zoom).max(200.0) as f32;
        let start = margin.max((Picture::WIDTH - width) / 2.0);
        let origin =
            [f64::from(start + width / 2.0) - zoom * (left + right) / 2.0, f64::from(TOP + height / 2.0)];
        Plane {
            power,
            low: [start, TOP],
            high: [start + width, TOP + height],
            origin,
            zoom,
            shapes: Vec::with_capacity(64),
            scales: 0..0,
            labels: Vec::with_capacity(8),
        }
    }

    /// From −radius to radius each way, with room above for a label.
    pub(in crate::working) fn square(power: i32, radius: f64) -> Plane {
        let mut plane = Plane::new(power, [-radius, radius], radius, [SIDE; 2]);
        plane.low[1] += Picture::LINE;
        plane.high[1] += Picture::LINE;
        plane.origin[1] += f64::from(Picture::LINE);
        plane
    }

    pub(in crate::working) fn height(&self) -> f32 {
        self.high[1] + 2.0 * Picture::LINE
    }

    pub(in crate::working) fn length(&self, length: f64) -> f32 {
        (length * self.zoom) as f32
    }

    pub(in crate::working) fn point(&self, [x, y]: [f64; 2]) -> Point {
        [(self.origin[0] + x * self.zoom) as f32, (self.origin[1] - y * self.zoom) as f32]
    }

    pub(in crate::working) fn contains(&self, [x, y]: Point) -> bool {
        (self.low[0] <= x) & (x <= self.high[0]) & (self.low[1] <= y) & (y <= self.high[1])
    }

    /// An open arrowhead at a point, which points away from `behind`.
    pub(in crate::working) fn draw_arrow(&mut self, behind: Point, [x, y]: Point, pen: Pen) {
        let (dx, dy) = (x - behind[0], y - behind[1]);
        let scale = (ARROW + pen.width()) / dx.hypot(dy);
        let barb = |side: f32| [x - scale * (dx + side * dy), y - scale * (dy - side * dx)];
        self.shapes.extend(scale.is_finite().then(|| Shape::line([barb(0.4), [x, y], barb(-0.4)], pen)));
    }

    /// Names a line that leaves the frame at this point of its top or its right side.
    pub(in crate::working) fn label_outside(&mut self, [x, y]: Point, text: Formula) {
        let (axis, mut middle) =
            if y <= self.low[1] + 1.0 { (0, [x, y - 0.75 * Picture::LINE]) } else { (1, [x + 40.0, y]) };
        let room = [70.0, 1.2 * Picture::LINE];
        if let Some((other, _)) = self
            .labels
            .iter()
            .find(|(other, _)| (0..2).all(|axis| (other[axis] - middle[axis]).abs() < room[axis]))
        {
            middle[axis] = other[axis] + room[axis].copysign(middle[axis] - other[axis]);
        }
        self.shapes.push(Shape::Label(middle, Anchor::Middle, text));
        self.labels.push((middle, room[0] / 2.0));
    }

    /// The axes and a frame. The numbers stand outside it, where nothing can run through them.
    pub(in crate::working) fn draw_axes(&mut self, is_complex: bool) {
        let ([left, top], [right, bottom], [x, y]) = (self.low, self.high, self.point([0.0; 2]));
        self.shapes.extend([
            Shape::line([[left, top], [right, top], [right, bottom], [left, bottom], [left, top]], Pen::Axis),
            Shape::line([[left, y], [right, y]], Pen::Axis),
            Shape::line([[x, top], [x, bottom]], Pen::Axis),
        ]);
        let room = if PLAIN_POWERS.contains(&self.power) { 110.0 } else { 190.0 };
        let tenths = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000]
            .into_iter()
            .find(|&step| self.length(step as f64 / 10.0) >= room)
            .unwrap_or(5000);
        let first = self.shapes.len();
        for tenths in (-9..10).map(|k| k * tenths) {
            let [x, y] = self.point([tenths as f64 / 10.0; 2]);
            if (left..=right).contains(&x) {
                self.shapes.push(Shape::line([[x, bottom], [x, bottom + TICK]], Pen::Axis));
                self.shapes.push(Shape::Label(
                    [x, bottom + TICK + 0.7 * Picture::LINE],
                    Anchor::Middle,
                    self.number(tenths, false),
                ));
            }
            if (top..=bottom).contains(&y) {
                self.shapes.push(Shape::line([[left - TICK, y], [left, y]], Pen::Axis));
                self.shapes.push(Shape::Label(
                    [left - 1.6 * TICK, y],
                    Anchor::End,
                    self.number(tenths, is_complex),
                ));
            }
        }
        self.scales = first..self.shapes.len();
    }

    /// At the right end of the horizontal axis, and at the top of the vertical one.
    pub(in crate::working) fn name_axes(&mut self, [across, up]: [Formula; 2]) {
        let [x, y] = self.point([0.0; 2]);
        self.label_outside([self.high[0], y], across);
        self.label_outside([x, self.low[1]], up);
    }

    fn number(&self, tenths: i64, is_imaginary: bool) -> Formula {
        let value = match self.power {
            1.. => Rational::from(tenths) * Rational::power_of_ten(self.power - 1),
            _ => Rational::from(tenths) / Rational::power_of_ten(1 - self.power),
        };
        let has_power = !PLAIN_POWERS.contains(&self.power) && tenths != 0;
        let short = has_power.then(|| Decimal::exact(&value, Precision::Digits(4))).flatten();
        Formula::with_room(2).with(Term::Decimals).value(match (short, is_imaginary) {
            (None, false) => value.into(),
            (None, true) => Shown::surd(Rational::ZERO, value, &Rational::from(-1)),
            (Some(short), false) => Shown::Real(short),
            (Some(short), true) => Shown::complex(Decimal::ZERO, short),
        })
    }

    /// Puts a label at the nearest free place about a point, with a line to it if that is far.
    pub(in crate::working) fn label(&mut self, point: Point, text: Formula, half_width: f32) {
        let half = [half_width, 0.55 * Picture::LINE];
        let (mut fewest, mut best) = (u32::MAX, (0.0, point, point));
        for gap in [12.0, 40.0, 70.0, 105.0] {
            let beside = |axis: usize, direction: f32| {
                if direction == 0.0 { 0.0 } else { direction * gap + direction.signum() * half[axis] }
            };
            let middles = from_fn(|axis| from_fn(|k| point[axis] + beside(axis, DIRECTIONS[k][axis])));
            let boxes = Boxes { middles, half };
            for (k, collisions) in self.collisions(&boxes).into_iter().enumerate() {
                if collisions < fewest {
                    let edge = from_fn(|axis| point[axis] + DIRECTIONS[k][axis] * gap);
                    (fewest, best) = (collisions, (gap, boxes.middle(k), edge));
                }
            }
            if fewest == 0 {
                break;
            }
        }
        let (gap, middle, edge) = best;
        self.shapes.extend((gap > 12.0).then(|| Shape::line([point, edge], Pen::Axis)));
        self.shapes.push(Shape::Label(middle, Anchor::Middle, text));
        self.labels.push((middle, half_width));
    }

    fn collisions(&self, boxes: &Boxes) -> [u32; PLACES] {
        let mut counts = [0; PLACES];
        let mut add = |weight: u32, hits: [u32; PLACES]| counts = from_fn(|k| counts[k] + weight * hits[k]);
        // Two labels in one place can be read even less than a label on a line.
        add(5, boxes.each(|middle| !self.contains(middle)));
        self.labels.iter().for_each(|&(middle, half_width)| add(5, boxes.covering(middle, half_width)));
        let reaches_scales = boxes.each(|[x, y]| {
            (x - boxes.half[0] <= self.low[0] + 1.0) | (y + boxes.half[1] >= self.high[1] - 1.0)
        });
        let left_out = if reaches_scales == [0; PLACES] { self.scales.clone() } else { 0..0 };
        for shapes in [&self.shapes[..left_out.start], &self.shapes[left_out.end..]] {
            shapes.iter().for_each(|shape| add(1, boxes.met_by(shape)));
        }
        counts
    }
}
