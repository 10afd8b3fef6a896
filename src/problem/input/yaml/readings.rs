//! The two readings of a document: its shape, and then its text.

use super::explain::past_limit;
use super::{Kind, Node};
use crate::problem::limits;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::ops::Range;

pub(super) struct Budget {
    pub(super) values: usize,
    pub(super) bytes: usize,
}

/// The first reading.
pub(super) struct Shape<'a> {
    pub(super) budget: &'a mut Budget,
    pub(super) depth: usize,
}

impl Shape<'_> {
    fn inner(&mut self) -> Shape<'_> {
        Shape { budget: self.budget, depth: self.depth + 1 }
    }
}

/// Its text and its position are left to the second reading.
fn unplaced(kind: Kind) -> Node {
    Node { span: 0..0, kind }
}

fn scalar(null: bool) -> Node {
    unplaced(Kind::Text { text: "".into(), null })
}

impl<'de> DeserializeSeed<'de> for Shape<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        self.budget.values =
            self.budget.values.checked_sub(1).ok_or_else(|| {
                past_limit("the number of values, with aliases written out,", limits::VALUES)
            })?;
        if self.depth > limits::NESTING {
            return Err(past_limit("the nesting", limits::NESTING));
        }
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($function:ident: $type:ty),*) => {
        $(fn $function<E>(self, _: $type) -> Result<Node, E> {
            Ok(scalar(false))
        })*
    };
}

impl<'de> Visitor<'de> for Shape<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text, a list or keys")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        spend(&mut self.budget.bytes, text).map(|()| scalar(false))
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(scalar(true))
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(self.inner())? {
            items.push(item);
        }
        Ok(unplaced(Kind::List(items)))
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        while let Some(key) = map.next_key_seed(self.inner())? {
            entries.push((key, map.next_value_seed(self.inner())?));
        }
        Ok(unplaced(Kind::Map(entries)))
    }
}

fn spend<E: de::Error>(bytes: &mut usize, text: &str) -> Result<(), E> {
    *bytes = bytes
        .checked_sub(text.len())
        .ok_or_else(|| past_limit("the length of the text, with aliases written out,", limits::TEXT_BYTES))?;
    Ok(())
}

pub(super) struct Reading<'a> {
    source: &'a str,
    /// The end of the last text whose position is known.
    cursor: usize,
    bytes: usize,
}

impl<'a> Reading<'a> {
    pub(super) fn new(source: &'a str) -> Reading<'a> {
        Reading { source, cursor: 0, bytes: limits::TEXT_BYTES }
    }

    fn rest(&self) -> &'a str {
        self.source.get(self.cursor..).unwrap_or_default()
    }

    /// Text with escapes or several lines is not borrowed; it starts after the punctuation that follows the cursor.
    fn span_of(&mut self, text: &str) -> Range<usize> {
        let start = (text.as_ptr() as usize).wrapping_sub(self.source.as_ptr() as usize);
        if start < self.source.len() {
            self.cursor = start + text.len();
            return start..self.cursor;
        }
        let start = self.cursor
            + self
                .rest()
                .char_indices()
                .take(1000)
                .find(|(_, c)| !matches!(c, ' ' | '\n' | ':' | ',' | '-'))
                .map_or(0, |(at, _)| at);
        start..start + 1
    }
}

/// The second reading.
pub(super) struct Fill<'a, 'b> {
    pub(super) node: &'a mut Node,
    pub(super) reading: &'a mut Reading<'b>,
}

impl<'de> DeserializeSeed<'de> for Fill<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.node.kind {
            // An empty document has no text to ask for.
            Kind::Text { null: true, .. } => deserializer.deserialize_str(self).or(Ok(())),
            Kind::Text { .. } => deserializer.deserialize_str(self),
            _ => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Fill<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("what the first reading found")
    }

    fn visit_str<E: de::Error>(self, found: &str) -> Result<(), E> {
        spend(&mut self.reading.bytes, found)?;
        self.node.span = self.reading.span_of(found);
        if let Kind::Text { text, .. } = &mut self.node.kind {
            *text = found.into();
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        self.node.span = self.reading.span_of("");
        if let Kind::List(items) = &mut self.node.kind {
            items.iter_mut().try_for_each(|node| {
                list.next_element_seed(Fill { node, reading: self.reading }).map(drop)
            })?;
            self.node.span = items.first().map_or(self.node.span.clone(), |first| first.span.clone());
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        self.node.span = self.reading.span_of("");
        if let Kind::Map(entries) = &mut self.node.kind {
            for (key, value) in entries.iter_mut() {
                map.next_key_seed(Fill { node: key, reading: self.reading })?;
                map.next_value_seed(Fill { node: value, reading: self.reading })?;
            }
            self.node.span = entries.first().map_or(self.node.span.clone(), |(first, _)| first.span.clone());
        }
        Ok(())
    }
}
