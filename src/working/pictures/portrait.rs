//! The picture of a planar system: its lines of eigenvectors, some trajectories, and one given solution.

use super::flow::{Flow, Position, distance, double, near, size};
use super::plane::{self, Plane};
use crate::algebra::{Rational, Scalar, Shown};
use crate::language::Message;
use crate::record::Purpose;
use crate::record::{Formula, Pen, Picture, Shape};
use crate::working::Setting;
use crate::working::facts::Facts;
use std::cmp::Ordering;
use std::f64::consts::PI;

const PLAIN_RADIUS: f64 = 3.0;
/// As shares of the radius: where trajectories start, and how far from any other.
const RINGS: [f64; 4] = [0.6, 0.9, 0.3, 1.2];
const ELLIPSES: [f64; 4] = [0.23, 0.46, 0.69, 0.92];
const CLEARANCE: f64 = 0.2;
const SPOKES: usize = 16;
const MOST_HOPPING_ORBITS: usize = 2;

/// The line of an eigenvector.
pub(crate) struct Eigenline {
    pub(crate) name: String,
    pub(crate) vector: Vec<Shown>,
    /// Whether its points move out, or in.
    pub(crate) growth: Ordering,
}

pub(crate) struct Portrait<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) is_discrete: bool,
    pub(crate) is_centre: bool,
    pub(crate) lines: Vec<Eigenline>,
    /// With its name.
    pub(crate) start: Option<(&'a [Scalar], &'static str)>,
}

struct Canvas {
    plane: Plane,
    flow: Flow,
    radius: f64,
    is_discrete: bool,
    /// Points on all that has been drawn.
    taken: Vec<Position>,
}

impl Portrait<'_> {
    pub(crate) fn picture(&self, description: Message, caption: Message) -> Picture {
        let components = || self.start.iter().flat_map(|(start, _)| *start).map(|x| x.rational().clone());
        let power = plane::power_of(components());
        let start: Option<Position> = self
            .start
            .map(|(start, _)| [0, 1].map(|i| double(&(&start[i]).into(), &Rational::power_of_ten(-power))));
        let (flow, is_discrete) = (Flow::new(self.facts, self.is_discrete), self.is_discrete);
        let around = |start: Position| {
            (1.2 * flow.reach(start))
                .clamp(if is_discrete { 3.3 } else { 2.2 } * size(start), 9.0 * size(start))
        };
        let radius = start.map(around).filter(|radius| *radius > 0.0).unwrap_or(PLAIN_RADIUS);
        let mut canvas =
            Canvas { plane: Plane::square(power, radius), flow, radius, is_discrete, taken: Vec::new() };
        canvas.plane.draw_axes(false);
        let ends: Vec<Position> = self.lines.iter().map(|line| canvas.eigenline(line)).collect();
        start.into_iter().for_each(|start| canvas.trajectory(start, Pen::Bold));
        if self.is_centre && !canvas.flow.hops() {
            canvas.ellipses();
        } else if start.is_none() || !canvas.flow.hops() {
            if let ([first, second], false) = (&ends[..], is_discrete) {
                canvas.fill_narrow_sectors(*first, *second);
            }
            canvas.fill();
        }
        if let Some((start, (_, name))) = start.zip(self.start) {
            let point = canvas.plane.point(start);
            canvas.plane.shapes.push(Shape::Dot(point));
            canvas.plane.label(point, Formula::new(name), 32.0);
        }
        canvas.plane.name_axes([0, 1].map(|k| match self.facts.posed.source.setting() {
            Setting::System { unknowns, .. } => Formula::new(unknowns[k].clone()),
            _ => Formula::new(format!("x_{}", k + 1)),
        }));
        Picture {
            purpose: Purpose::Answer,
            height: canvas.plane.height(),
            shapes: canvas.plane.shapes,
            description,
            caption,
        }
    }
}

impl Canvas {
    /// Returns one of its ends.
    fn eigenline(&mut self, line: &Eigenline) -> Position {
        let sizes = line.vector.iter().map(near);
        let unit = Rational::power_of_ten(-plane::power_of(sizes));
        let [x, y] = [0, 1].map(|i| double(&line.vector[i], &unit));
        // Towards the top or the right side, where no numbers stand.
        let to_edge = self.radius / if x.abs() > y.abs() { x } else { y };
        let along = |share: f64| [x * to_edge * share, y * to_edge * share];
        let ends = [-1.0, 1.0].map(|share| self.plane.point(along(share)));
        self.plane.shapes.push(Shape::line(ends, Pen::Dashed));
        for side in [-1.0, 1.0].into_iter().filter(|_| line.growth.is_ne()) {
            let behind = self.plane.point(along(if line.growth.is_gt() { 0.0 } else { side }));
            self.plane.draw_arrow(behind, self.plane.point(along(0.6 * side)), Pen::Bold);
        }
        self.plane.label_outside(ends[1], Formula::new(line.name.clone()));
        self.taken.extend((-20..=20).map(|k| along(f64::from(k) / 20.0)));
        along(1.0)
    }

    /// Between two lines that are so close that `fill` finds no room.
    fn fill_narrow_sectors(&mut self, first: Position, second: Position) {
        for side in [1.0, -1.0] {
            let second = second.map(|component| side * component);
            if distance(first, second) < 4.0 * CLEARANCE * self.radius {
                for share in [0.35, -0.35] {
                    self.trajectory([0, 1].map(|i| share * (first[i] + second[i])), Pen::Thin);
                }
            }
        }
    }

    /// Nested closed orbits, but none close to one that is drawn.
    fn ellipses(&mut self) {
        let size = |x: Position| self.flow.reach(x) / self.radius;
        let (unit, given) = (size([1.0, 0.0]), self.taken.first().map(|point| size(*point)));
        for share in
            ELLIPSES.into_iter().filter(|share| given.is_none_or(|given| (given - share).abs() > 0.1))
        {
            self.trajectory([share / unit, 0.0], Pen::Thin);
        }
    }

    /// Starts a trajectory wherever there is still room, and another opposite it.
    fn fill(&mut self) {
        let mut left = if self.flow.hops() { MOST_HOPPING_ORBITS } else { usize::MAX };
        for (ring, spoke) in RINGS.into_iter().flat_map(|ring| (0..SPOKES).map(move |spoke| (ring, spoke))) {
            let (sin, cos) = (PI * (spoke as f64 + 0.5) / SPOKES as f64).sin_cos();
            for length in [ring * self.radius, -ring * self.radius] {
                // The first ring's ellipses are shrunk to fit, so that one whole turn can be seen.
                let shrink = if ring == RINGS[0] || self.flow.hops() {
                    size([cos, sin]) / self.flow.reach([cos, sin])
                } else {
                    1.0
                };
                let seed = [cos, sin].map(|component| component * length * shrink);
                let is_clear =
                    self.taken.iter().all(|other| distance(seed, *other) > CLEARANCE * self.radius);
                if is_clear && left > 0 && size(seed) < 0.93 * self.radius {
                    self.trajectory(seed, Pen::Thin);
                    left -= 1;
                }
            }
        }
    }

    /// A given solution starts at time 0; any other is followed both ways.
    fn trajectory(&mut self, seed: Position, pen: Pen) {
        let ahead = self.flow.path(seed, true, self.radius);
        let behind = if pen == Pen::Bold { vec![seed] } else { self.flow.path(seed, false, self.radius) };
        if self.is_discrete || ahead.len() + behind.len() == 2 {
            let dots = behind.iter().chain(&ahead[1..]).filter(|point| size(**point) <= self.radius);
            let dots: Vec<Shape> = dots.map(|point| Shape::Dot(self.plane.point(*point))).collect();
            self.plane.shapes.extend(dots);
        }
        let [ahead, behind] = [ahead, behind].map(|path| self.clipped(path));
        let arrow = match ahead.len() {
            1 => None,
            _ if self.is_discrete => Some((seed, [0, 1].map(|i| 0.4 * seed[i] + 0.6 * ahead[1][i]))),
            length if pen == Pen::Bold => Some((length / 2).min(10)).map(|k| (ahead[k - 1], ahead[k])),
            _ => Some((seed, ahead[1])),
        };
        let path: Vec<Position> = behind.into_iter().rev().chain(ahead.into_iter().skip(1)).collect();
        if let Some((from, tip)) = arrow {
            self.plane
                .shapes
                .push(Shape::Line(path.iter().map(|point| self.plane.point(*point)).collect(), pen));
            self.plane.draw_arrow(self.plane.point(from), self.plane.point(tip), pen);
        }
        let between = |ends: &[Position]| {
            [0.25, 0.5, 0.75].map(|share| [0, 1].map(|i| ends[0][i] + share * (ends[1][i] - ends[0][i])))
        };
        self.taken.extend(path.windows(2).filter(|_| self.is_discrete).flat_map(between));
        self.taken.extend(path);
    }

    /// Only a path's last point can lie outside. It is drawn back to the frame.
    fn clipped(&self, mut path: Vec<Position>) -> Vec<Position> {
        if let [.., inside, last] = &mut path[..] {
            let share = |i: usize| {
                if last[i].abs() > self.radius {
                    (self.radius.copysign(last[i]) - inside[i]) / (last[i] - inside[i])
                } else {
                    1.0
                }
            };
            let share = share(0).min(share(1));
            *last = [0, 1].map(|i| inside[i] + share * (last[i] - inside[i]));
        }
        path
    }
}
