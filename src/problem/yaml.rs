//! YAML as a tree of text with positions. Only this module knows serde_yaml.
//!
//! serde_yaml gives a scalar's text only to a caller that already knows it is a scalar; asked for
//! "anything", it rounds numbers to doubles. So each document is read twice: for its shape, then for its
//! text. The text is mostly borrowed from the source, and its address is its position.

use super::limits;
use crate::diagnostic::{Diagnostic, Place, Source};
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) span: Range<usize>,
    pub(super) kind: Kind,
}

#[derive(Clone, Debug)]
pub(super) enum Kind {
    /// `null` marks text that YAML reads as no value, such as nothing at all.
    Text {
        text: String,
        null: bool,
    },
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Default for Kind {
    fn default() -> Kind {
        Kind::Text { text: String::new(), null: false }
    }
}

impl Node {
    pub(super) fn as_text(&self) -> Option<&str> {
        if let Kind::Text { text, .. } = &self.kind { Some(text) } else { None }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Text { null: true, .. })
    }

    /// The items of a list; anything else is a list of one.
    pub(super) fn items(&self) -> &[Node] {
        if let Kind::List(items) = &self.kind { items } else { std::slice::from_ref(self) }
    }

    /// The items of a list, or of one typed without its brackets.
    pub(super) fn comma_separated(&self) -> Vec<Node> {
        let item = |part: &str| Node {
            span: self.span.clone(),
            kind: Kind::Text { text: part.trim().to_owned(), null: false },
        };
        self.as_text().map_or_else(|| self.items().to_vec(), |text| text.split(',').map(item).collect())
    }
}

/// The documents that are not empty.
pub(super) fn parse(source: Source) -> Result<(Arc<Source>, Vec<Node>), Diagnostic> {
    let source = Arc::new(Source { text: with_pasted_indentation_allowed(&source.text), ..source });
    let mut budget = Budget { values: limits::VALUES, bytes: limits::TEXT_BYTES };
    let mut documents = Vec::new();
    for document in serde_yaml::Deserializer::from_str(&source.text) {
        if documents.len() == limits::DOCUMENTS {
            let message = format!("the file has more than the limit of {} documents", limits::DOCUMENTS);
            return Err(Place { source: Arc::clone(&source), span: 0..0 }
                .error(message)
                .help("split it into several files"));
        }
        documents.push(
            Shape { budget: &mut budget, depth: 0 }
                .deserialize(document)
                .map_err(|error| explain(&source, &error))?,
        );
    }
    let mut reading = Reading { source: &source.text, cursor: 0, bytes: limits::TEXT_BYTES };
    for (node, document) in documents.iter_mut().zip(serde_yaml::Deserializer::from_str(&source.text)) {
        Fill { node, reading: &mut reading }
            .deserialize(document)
            .map_err(|error| explain(&source, &error))?;
    }
    documents.retain(|document| !document.is_null());
    Ok((source, documents))
}

/// Two things that pasting does and YAML forbids: indenting with no-break spaces, and a block of
/// right-aligned numbers whose first line is indented further than a later one.
fn with_pasted_indentation_allowed(text: &str) -> String {
    let indent = |line: &str| line.chars().take_while(|c| matches!(c, ' ' | '\u{a0}')).count();
    let lines: Vec<&str> = text.split('\n').collect();
    let mut result = String::with_capacity(text.len() + 1);
    for (number, line) in lines.iter().enumerate() {
        result.extend(std::iter::repeat_n(' ', indent(line)));
        result.push_str(line.trim_start_matches([' ', '\u{a0}']));
        let key = line.trim_start_matches([' ', '\u{a0}', '-']);
        if key.trim_end().eq_ignore_ascii_case("matrix: |") {
            let column = line.chars().count() - key.chars().count();
            let block = lines[number + 1..].iter().filter(|line| !line.trim().is_empty()).take(200);
            let indents: Vec<usize> =
                block.map(|line| indent(line)).take_while(|&depth| depth > column).collect();
            if indents.iter().any(|&depth| depth < indents[0]) {
                result.truncate(result.trim_end().len());
                result.push('1');
            }
        }
        result.push('\n');
    }
    result
}

fn explain(source: &Arc<Source>, error: &serde_yaml::Error) -> Diagnostic {
    let text = &source.text;
    let at = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    let line =
        text[text[..at].rfind('\n').map_or(0, |newline| newline + 1)..].lines().next().unwrap_or_default();
    let full = error.to_string();
    let cause = full.split(" at line ").next().unwrap_or_default();
    // serde_yaml puts the path of keys in front of our own messages.
    let cause = cause.split_once(OURS).map_or(cause, |(_, ours)| ours);
    let (cause, help) = match cause {
        _ if cause.contains("limit") => (cause, "split the file, or nest and repeat less"),
        _ if line.trim_start_matches(' ').starts_with('\t') => {
            ("a tab is used for indentation", "indent with spaces")
        }
        _ if cause.contains("escape") || cause.contains("hexadecimal") => {
            (cause, "a backslash means something else inside double quotes; use single quotes or none")
        }
        _ if cause.contains("mapping values") => {
            (cause, "put text that contains `: ` in single quotes, and check the indentation")
        }
        _ if cause.contains("enum") => {
            ("a value starts with `!`, which YAML reads as a tag", "put it in single quotes")
        }
        _ if cause.contains("anchor") => (cause, "put text that starts with `*` or `&` in single quotes"),
        _ => (
            cause,
            "check the indentation, brackets and quotes; put a pasted matrix or text on the lines below `key: |`",
        ),
    };
    Place { source: Arc::clone(source), span: at..at + 1 }
        .error(format!("cannot read the YAML: {cause}"))
        .help(help)
}

const OURS: char = '\u{1}';

fn past_limit<E: de::Error>(what: &str, limit: usize) -> E {
    E::custom(format!("{OURS}{what} is past the limit of {limit}"))
}

struct Budget {
    values: usize,
    bytes: usize,
}

/// The first reading.
struct Shape<'a> {
    budget: &'a mut Budget,
    depth: usize,
}

impl Shape<'_> {
    fn inner(&mut self) -> Shape<'_> {
        Shape { budget: self.budget, depth: self.depth + 1 }
    }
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
        Ok(Node { span: 0..0, kind: deserializer.deserialize_any(self)? })
    }
}

macro_rules! scalars {
    ($($function:ident: $type:ty),*) => {
        $(fn $function<E>(self, _: $type) -> Result<Kind, E> {
            Ok(Kind::default())
        })*
    };
}

impl<'de> Visitor<'de> for Shape<'_> {
    type Value = Kind;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text, a list or keys")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Kind, E> {
        spend(&mut self.budget.bytes, text).map(|()| Kind::default())
    }

    fn visit_unit<E>(self) -> Result<Kind, E> {
        Ok(Kind::Text { text: String::new(), null: true })
    }

    fn visit_none<E: de::Error>(self) -> Result<Kind, E> {
        self.visit_unit()
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Kind, A::Error> {
        std::iter::from_fn(|| list.next_element_seed(self.inner()).transpose())
            .collect::<Result<_, _>>()
            .map(Kind::List)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Kind, A::Error> {
        let mut entries = Vec::new();
        while let Some(key) = map.next_key_seed(self.inner())? {
            entries.push((key, map.next_value_seed(self.inner())?));
        }
        Ok(Kind::Map(entries))
    }
}

fn spend<E: de::Error>(bytes: &mut usize, text: &str) -> Result<(), E> {
    *bytes = bytes
        .checked_sub(text.len())
        .ok_or_else(|| past_limit("the length of the text, with aliases written out,", limits::TEXT_BYTES))?;
    Ok(())
}

struct Reading<'a> {
    source: &'a str,
    /// The end of the last text whose position is known.
    cursor: usize,
    bytes: usize,
}

impl Reading<'_> {
    /// Text with escapes or several lines is not borrowed; it starts after the punctuation that follows the cursor.
    fn span_of(&mut self, text: &str) -> Range<usize> {
        let start = (text.as_ptr() as usize).wrapping_sub(self.source.as_ptr() as usize);
        if start < self.source.len() {
            self.cursor = start + text.len();
            return start..self.cursor;
        }
        let rest = self.source.get(self.cursor..).unwrap_or_default();
        let start = self.cursor
            + rest.char_indices().take(1000).find(|(_, c)| !" \n:,-".contains(*c)).map_or(0, |(at, _)| at);
        start..start + 1
    }
}

/// The second reading.
struct Fill<'a, 'b> {
    node: &'a mut Node,
    reading: &'a mut Reading<'b>,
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
            found.clone_into(text);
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
