//! A picture with its labels and words written.

use super::{Line, Setting};
use crate::language::Phrase;
use crate::record::Purpose;
use crate::record::{Anchor, Picture, Point, Shape};

pub(in crate::render) struct Drawing<'a> {
    pub(in crate::render) picture: &'a Picture,
    /// They go on top of the other shapes.
    pub(in crate::render) labels: Vec<(Point, Anchor, Line<'a>)>,
    pub(in crate::render) description: Phrase,
    pub(in crate::render) caption: Phrase,
}

impl<'a> Drawing<'a> {
    pub(in crate::render) fn is_small(&self) -> bool {
        self.picture.purpose == Purpose::Key
    }

    pub(in crate::render) fn new(picture: &'a Picture, setting: Setting<'a>) -> Drawing<'a> {
        let label = |shape: &'a Shape| match shape {
            Shape::Label(point, anchor, text) => Some((*point, *anchor, Line::label(text, setting))),
            _ => None,
        };
        let mut labels = Vec::with_capacity(picture.shapes.len());
        labels.extend(picture.shapes.iter().filter_map(label));
        Drawing {
            picture,
            labels,
            description: setting.voice.worded(&picture.description),
            caption: setting.voice.worded(&picture.caption),
        }
    }
}
