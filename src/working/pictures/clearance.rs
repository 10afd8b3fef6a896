//! Which of the places for a label are clear of a shape. No test branches, so all places are tried at once.

use crate::record::{Point, Shape};
use std::array::from_fn;

pub(super) const PLACES: usize = 8;

/// One label's box in each place.
pub(super) struct Boxes {
    /// Every x, and every y.
    pub(super) middles: [[f32; PLACES]; 2],
    /// Half the width, and half the height.
    pub(super) half: [f32; 2],
}

impl Boxes {
    pub(super) fn middle(&self, place: usize) -> Point {
        [self.middles[0][place], self.middles[1][place]]
    }

    /// 1 for each place of whose middle this holds.
    #[inline(always)]
    pub(super) fn each(&self, holds: impl Fn(Point) -> bool) -> [u32; PLACES] {
        let mut hits = [0; PLACES];
        for (place, hit) in hits.iter_mut().enumerate() {
            *hit = holds(self.middle(place)).into();
        }
        hits
    }

    /// The same of how far a point lies outside the box, along each axis.
    #[inline(always)]
    fn each_from(&self, [x, y]: Point, holds: impl Fn(f32, f32) -> bool) -> [u32; PLACES] {
        self.each(|middle| holds((x - middle[0]).abs() - self.half[0], (y - middle[1]).abs() - self.half[1]))
    }

    /// Where it would overlap another label.
    pub(super) fn covering(&self, middle: Point, half_width: f32) -> [u32; PLACES] {
        self.each_from(middle, |x, y| (x < half_width) & (y < self.half[1]))
    }

    /// Where a line, an outline or a dot runs through it.
    #[inline(always)]
    pub(super) fn met_by(&self, shape: &Shape) -> [u32; PLACES] {
        let positive = |gap: f32| if gap > 0.0 { gap } else { 0.0 };
        let squared = |x: f32, y: f32| positive(x) * positive(x) + positive(y) * positive(y);
        let [width, height] = self.half.map(|half| 2.0 * half);
        match *shape {
            Shape::Line(ref points, _) => points.windows(2).fold([0; PLACES], |earlier, ends| {
                let hits = self.crossed_by(ends[0], ends[1]);
                from_fn(|place| earlier[place] | hits[place])
            }),
            Shape::Disc(centre, radius) => self.each_from(centre, |x, y| {
                (squared(x, y) <= radius * radius) & (radius * radius <= squared(x + width, y + height))
            }),
            Shape::Dot(centre) => {
                self.each_from(centre, |x, y| squared(x, y) < Shape::DOT_RADIUS * Shape::DOT_RADIUS)
            }
            Shape::Label(..) => [0; PLACES],
        }
    }

    #[inline(always)]
    fn crossed_by(&self, from: Point, to: Point) -> [u32; PLACES] {
        let ([dx, dy], half) = ([to[0] - from[0], to[1] - from[1]], self.half);
        let (least, greatest): (Point, Point) =
            (from_fn(|axis| from[axis].min(to[axis])), from_fn(|axis| from[axis].max(to[axis])));
        self.each(|middle| {
            let overlaps = |axis: usize| {
                (least[axis] <= middle[axis] + half[axis]) & (greatest[axis] >= middle[axis] - half[axis])
            };
            let across = dx * (middle[1] - from[1]) - dy * (middle[0] - from[0]);
            overlaps(0) & overlaps(1) & (across.abs() <= dx.abs() * half[1] + dy.abs() * half[0])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Pen;

    #[test]
    fn a_box_meets_only_what_runs_through_it() {
        // Boxes of 4 by 2, about (0, 0), (10, 0), … (70, 0).
        let boxes = Boxes { middles: [from_fn(|k| 10.0 * k as f32), [0.0; PLACES]], half: [2.0, 1.0] };
        let met = |shape: Shape| boxes.met_by(&shape);
        assert_eq!(met(Shape::Disc([30.0, 0.0], 19.0)), [0, 1, 0, 0, 0, 1, 0, 0]);
        assert_eq!(met(Shape::Dot([15.0, 6.0])), [0, 1, 1, 0, 0, 0, 0, 0]);
        assert_eq!(met(Shape::Dot([15.0, 8.0])), [0; PLACES]);
        let there_and_back = [[0.0, -20.0], [40.0, 20.0], [50.0, 0.5], [61.0, 0.5]];
        assert_eq!(met(Shape::line(there_and_back, Pen::Thin)), [0, 0, 1, 0, 0, 1, 1, 0]);
        assert_eq!(boxes.covering([25.0, 1.5], 4.0), [0, 0, 1, 1, 0, 0, 0, 0]);
    }
}
