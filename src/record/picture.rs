//! A drawing as values, which each format only has to trace.

use super::Formula;
use crate::language::Message;
use smallvec::SmallVec;

/// From the top left corner. A label's line is about `LINE` high.
pub(crate) type Point = [f32; 2];

#[derive(Clone, Debug)]
pub(crate) struct Picture {
    pub(crate) height: f32,
    pub(crate) shapes: Vec<Shape>,
    /// Plain text, for those who cannot see it.
    pub(crate) description: Message,
    pub(crate) caption: Message,
    pub(crate) purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    Illustration,
    /// The student is asked to draw it.
    Answer,
    /// The same in a key, where it is small and has no caption.
    Key,
}

impl Picture {
    pub(crate) const WIDTH: f32 = 1000.0;
    pub(crate) const LINE: f32 = 32.0;
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Line(SmallVec<[Point; 2]>, Pen),
    /// Shaded, with an outline.
    Disc(Point, f32),
    Dot(Point),
    /// The point is the middle of the label's height.
    Label(Point, Anchor, Formula),
}

impl Shape {
    pub(crate) const DOT_RADIUS: f32 = 7.0;

    #[inline]
    pub(crate) fn line<const N: usize>(points: [Point; N], pen: Pen) -> Shape {
        Shape::Line(SmallVec::from_slice(&points), pen)
    }
}

/// They differ in width and dashes, so that no colour is needed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pen {
    Axis,
    Thin,
    Bold,
    Dashed,
}

impl Pen {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Pen::Axis => "axis",
            Pen::Thin => "thin",
            Pen::Bold => "bold",
            Pen::Dashed => "dashed",
        }
    }

    /// In whole and half units.
    pub(crate) fn width(self) -> f32 {
        match self {
            Pen::Axis => 1.5,
            Pen::Thin => 2.5,
            Pen::Bold => 6.0,
            Pen::Dashed => 4.0,
        }
    }

    /// The lengths of a dash and of a gap.
    pub(crate) fn dashes(self) -> Option<[f32; 2]> {
        (self == Pen::Dashed).then_some([16.0, 10.0])
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Middle,
    End,
}
