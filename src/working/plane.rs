//! A piece of a plane in a picture: its scale, its axes, and labels that keep clear of what is drawn.
//!
//! Coordinates count units of a power of ten, so that entries of any size fit in doubles.

use crate::algebra::{Decimal, Precision, Rational, Shown};
use crate::record::{Anchor, Formula, Pen, Picture, Point, Shape, Term};
use smallvec::SmallVec;
use std::ops::{Range, RangeInclusive};

/// Beyond these, numbers are written with a power of ten, and need more room.
const PLAIN_POWERS: RangeInclusive<i32> = -2..=3;
const TICK: f32 = 10.0;
const TOP: f32 = 15.0;
const SIDE: f32 = 660.0;
const ARROW: f32 = 16.0;

pub(super) struct Plane {
    power: i32,
    /// The corners of the frame.
    low: Point,
    high: Point,
    origin: [f64; 2],
    zoom: f64,
    pub(super) shapes: Vec<Shape>,
    /// The positions among `shapes` of the ticks and their numbers, which lie left of the frame and below it.
    scales: Range<usize>,
    /// The middle and the half-width of each label so far.
    labels: Vec<(Point, f32)>,
}

/// The power of ten in whose units the values are best counted.
pub(super) fn power_of(values: impl Iterator<Item = Rational>) -> i32 {
    Decimal::rounded(
        &values.map(|value| value.abs()).fold(Rational::ZERO, Rational::max),
        Precision::Digits(1),
    )
    .exponent
}

impl Plane {
    /// It shows x from `left` to `right` and y from `-top` to `top` at least, on one scale.
    pub(super) fn new(power: i32, [left, right]: [f64; 2], top: f64, [widest, tallest]: [f32; 2]) -> Plane {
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
    pub(super) fn square(power: i32, radius: f64) -> Plane {
        let mut plane = Plane::new(power, [-radius, radius], radius, [SIDE; 2]);
        plane.low[1] += Picture::LINE;
        plane.high[1] += Picture::LINE;
        plane.origin[1] += f64::from(Picture::LINE);
        plane
    }

    pub(super) fn height(&self) -> f32 {
        self.high[1] + 2.0 * Picture::LINE
    }

    pub(super) fn length(&self, length: f64) -> f32 {
        (length * self.zoom) as f32
    }

    pub(super) fn point(&self, [x, y]: [f64; 2]) -> Point {
        [(self.origin[0] + x * self.zoom) as f32, (self.origin[1] - y * self.zoom) as f32]
    }

    pub(super) fn contains(&self, point: Point) -> bool {
        (0..2).all(|axis| (self.low[axis]..=self.high[axis]).contains(&point[axis]))
    }

    /// An open arrowhead at a point, which points away from `behind`.
    pub(super) fn draw_arrow(&mut self, behind: Point, [x, y]: Point, pen: Pen) {
        let (dx, dy) = (x - behind[0], y - behind[1]);
        let scale = (ARROW + pen.width()) / dx.hypot(dy);
        let barb = |side: f32| [x - scale * (dx + side * dy), y - scale * (dy - side * dx)];
        self.shapes.extend(scale.is_finite().then(|| Shape::Line(vec![barb(0.4), [x, y], barb(-0.4)], pen)));
    }

    /// Names a line that leaves the frame at this point of its top or its right side.
    pub(super) fn label_outside(&mut self, [x, y]: Point, text: Formula) {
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
    pub(super) fn draw_axes(&mut self, is_complex: bool) {
        let ([left, top], [right, bottom], [x, y]) = (self.low, self.high, self.point([0.0; 2]));
        let frame = vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]];
        self.shapes.extend(
            [frame, vec![[left, y], [right, y]], vec![[x, top], [x, bottom]]]
                .map(|line| Shape::Line(line, Pen::Axis)),
        );
        let room = if PLAIN_POWERS.contains(&self.power) { 110.0 } else { 190.0 };
        let tenths = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000]
            .into_iter()
            .find(|&step| self.length(step as f64 / 10.0) >= room)
            .unwrap_or(5000);
        let first = self.shapes.len();
        for tenths in (-9..10).map(|k| k * tenths) {
            let [x, y] = self.point([tenths as f64 / 10.0; 2]);
            if (left..=right).contains(&x) {
                self.shapes.push(Shape::Line(vec![[x, bottom], [x, bottom + TICK]], Pen::Axis));
                self.shapes.push(Shape::Label(
                    [x, bottom + TICK + 0.7 * Picture::LINE],
                    Anchor::Middle,
                    self.number(tenths, false),
                ));
            }
            if (top..=bottom).contains(&y) {
                self.shapes.push(Shape::Line(vec![[left - TICK, y], [left, y]], Pen::Axis));
                self.shapes.push(Shape::Label(
                    [left - 1.6 * TICK, y],
                    Anchor::End,
                    self.number(tenths, is_complex),
                ));
            }
        }
        self.scales = first..self.shapes.len();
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
            (Some(short), true) => Shown::Complex(Decimal::ZERO, short),
        })
    }

    /// Puts a label at the nearest free place about a point, with a line to it if that is far.
    pub(super) fn label(&mut self, point: Point, text: Formula, half_width: f32) {
        let directions = [
            (0.7, -0.7),
            (-0.7, -0.7),
            (0.0, -1.0),
            (0.7, 0.7),
            (-0.7, 0.7),
            (0.0, 1.0),
            (1.0, 0.0),
            (-1.0, 0.0),
        ];
        let half_height = 0.55 * Picture::LINE;
        let towards = |gap: f32, &(dx, dy): &(f32, f32)| {
            let beside = |direction: f32, half: f32| {
                if direction == 0.0 { 0.0 } else { direction * gap + direction.signum() * half }
            };
            (
                gap,
                [point[0] + beside(dx, half_width), point[1] + beside(dy, half_height)],
                [point[0] + dx * gap, point[1] + dy * gap],
            )
        };
        let mut fewest = (usize::MAX, (0.0, point, point));
        'search: for gap in [12.0, 40.0, 70.0, 105.0] {
            let reach = [half_width, half_height].map(|half| gap + 2.0 * half + 1.0);
            let mut near = SmallVec::<[&Shape; 16]>::new();
            let reaches_scales = point[0] - reach[0] <= self.low[0] || point[1] + reach[1] >= self.high[1];
            let left_out = if reaches_scales { 0..0 } else { self.scales.clone() };
            for shapes in [&self.shapes[..left_out.start], &self.shapes[left_out.end..]] {
                shapes.iter().filter(|shape| meets(shape, point, reach)).for_each(|shape| near.push(shape));
            }
            for place in directions.iter().map(|direction| towards(gap, direction)) {
                let collisions = self.collisions(&near, place.1, [half_width, half_height], fewest.0);
                if collisions < fewest.0 {
                    fewest = (collisions, place);
                }
                if collisions == 0 {
                    break 'search;
                }
            }
        }
        let (gap, middle, edge) = fewest.1;
        self.shapes.extend((gap > 12.0).then(|| Shape::Line(vec![point, edge], Pen::Axis)));
        self.shapes.push(Shape::Label(middle, Anchor::Middle, text));
        self.labels.push((middle, half_width));
    }

    /// It counts no further than to `enough`.
    fn collisions(&self, near: &[&Shape], middle: Point, half: [f32; 2], enough: usize) -> usize {
        let covers = |(other, half_width): &&(Point, f32)| {
            let [x, y] = outside(other, middle, half);
            x < *half_width && y < half[1]
        };
        // Two labels in one place can be read even less than a label on a line.
        let worst = 5 * (self.labels.iter().filter(covers).count() + usize::from(!self.contains(middle)));
        worst
            + near
                .iter()
                .filter(|shape| meets(shape, middle, half))
                .take(enough.saturating_sub(worst))
                .count()
    }
}

/// How far a point lies outside a box, along each axis.
fn outside(point: &Point, middle: Point, half: [f32; 2]) -> Point {
    [(point[0] - middle[0]).abs() - half[0], (point[1] - middle[1]).abs() - half[1]]
}

/// Whether a line, an outline or a dot runs through a box.
#[inline]
fn meets(shape: &Shape, middle: Point, half: [f32; 2]) -> bool {
    let crosses = |ends: &[Point]| {
        let ([dx, dy], [x, y]) = (
            [ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]],
            [middle[0] - ends[0][0], middle[1] - ends[0][1]],
        );
        let overlaps = |axis: usize| {
            let (low, high) = (middle[axis] - half[axis], middle[axis] + half[axis]);
            ((ends[0][axis] <= high) | (ends[1][axis] <= high))
                & ((ends[0][axis] >= low) | (ends[1][axis] >= low))
        };
        overlaps(1) & overlaps(0) && (dx * y - dy * x).abs() <= dx.abs() * half[1] + dy.abs() * half[0]
    };
    let squared =
        |point: Point| point.iter().map(|&gap| if gap > 0.0 { gap * gap } else { 0.0 }).sum::<f32>();
    match shape {
        Shape::Line(points, _) => points.windows(2).any(crosses),
        Shape::Disc(centre, radius) => {
            let [x, y] = outside(centre, middle, half);
            (squared([x, y])..=squared([x + 2.0 * half[0], y + 2.0 * half[1]])).contains(&(radius * radius))
        }
        Shape::Dot(centre) => squared(outside(centre, middle, half)) < Shape::DOT_RADIUS * Shape::DOT_RADIUS,
        Shape::Label(..) => false,
    }
}
