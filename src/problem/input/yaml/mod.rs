//! YAML as a tree of text with positions. Only this module reads it, with serde_yaml.
//!
//! serde_yaml gives a scalar's text only to a caller that already knows it is a scalar; asked for
//! "anything", it rounds numbers to doubles. So a file is read twice: for its shape, and then for its text.
//! That is mostly borrowed from the source, and its address is its position.

mod bounds;
mod explain;
mod pasted;
mod readings;

use crate::diagnostic::{Diagnostic, Place, Source};
use crate::problem::limits;
use compact_str::CompactString;
use explain::explain;
use pasted::with_pasted_indentation_allowed;
use readings::{Budget, Fill, Reading, Shape};
use serde::de::DeserializeSeed;
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(in crate::problem) struct Node {
    pub(in crate::problem) span: Range<usize>,
    pub(in crate::problem) kind: Kind,
}

#[derive(Clone, Debug)]
pub(in crate::problem) enum Kind {
    /// `null` marks text that YAML reads as no value, such as nothing at all.
    Text {
        text: CompactString,
        null: bool,
    },
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    /// Without checking the other keys.
    pub(in crate::problem) fn value_of(&self, name: &str) -> Option<&Node> {
        let Kind::Map(entries) = &self.kind else { return None };
        let is_named = |key: &Node| key.as_text().is_some_and(|key| key.trim().eq_ignore_ascii_case(name));
        entries.iter().find(|(key, _)| is_named(key)).map(|(_, value)| value)
    }

    pub(in crate::problem) fn as_text(&self) -> Option<&str> {
        if let Kind::Text { text, .. } = &self.kind { Some(text) } else { None }
    }

    pub(in crate::problem) fn is_null(&self) -> bool {
        matches!(self.kind, Kind::Text { null: true, .. })
    }

    pub(in crate::problem) fn shift(&mut self, by: usize) {
        self.span = self.span.start + by..self.span.end + by;
        match &mut self.kind {
            Kind::Text { .. } => {}
            Kind::List(items) => items.iter_mut().for_each(|item| item.shift(by)),
            Kind::Map(entries) => {
                entries.iter_mut().flat_map(|(key, value)| [key, value]).for_each(|node| node.shift(by))
            }
        }
    }

    /// About as many bytes as it takes to write it out.
    pub(in crate::problem) fn size(&self) -> usize {
        1 + match &self.kind {
            Kind::Text { text, .. } => text.len(),
            Kind::List(items) => items.iter().map(Node::size).sum(),
            Kind::Map(entries) => entries.iter().map(|(key, value)| key.size() + value.size()).sum(),
        }
    }

    /// The same however it is laid out, and in whatever order its keys stand. Seeds depend on it.
    pub(in crate::problem) fn spelling(&self) -> String {
        match &self.kind {
            Kind::Text { text, .. } => text.split_whitespace().collect::<Vec<_>>().join(" "),
            Kind::List(items) => {
                format!("[{}]", items.iter().map(Node::spelling).collect::<Vec<_>>().join(","))
            }
            Kind::Map(entries) => {
                let entry = |(key, value): &(Node, Node)| format!("{}:{}", key.spelling(), value.spelling());
                let mut entries: Vec<String> = entries.iter().map(entry).collect();
                entries.sort();
                format!("{{{}}}", entries.join(","))
            }
        }
    }

    /// The items of a list; anything else is a list of one.
    pub(in crate::problem) fn items(&self) -> &[Node] {
        if let Kind::List(items) = &self.kind { items } else { std::slice::from_ref(self) }
    }

    /// The items of a list, or of one typed without its brackets.
    pub(in crate::problem) fn comma_separated(&self) -> Vec<Node> {
        let item = |part: &str| Node {
            span: self.span.clone(),
            kind: Kind::Text { text: part.trim().into(), null: false },
        };
        self.as_text().map_or_else(|| self.items().to_vec(), |text| text.split(',').map(item).collect())
    }
}

/// The documents that are not empty.
pub(in crate::problem) fn parse(source: Source) -> Result<(Arc<Source>, Vec<Node>), Diagnostic> {
    let source = Arc::new(Source { text: with_pasted_indentation_allowed(&source.text), ..source });
    if let Some((at, what, limit)) = bounds::first_excess(&source.text) {
        let error = Place { source, span: at..at + 1 }.error(format!("{what} is past the limit of {limit}"));
        return Err(error.help("split the file, or nest less"));
    }
    let mut documents = shapes(&source)?;
    fill(&source, &mut documents)?;
    documents.retain(|document| !document.is_null());
    Ok((source, documents))
}

fn fill(source: &Arc<Source>, documents: &mut [Node]) -> Result<(), Diagnostic> {
    let mut reading = Reading::new(&source.text);
    for (node, reader) in documents.iter_mut().zip(serde_yaml::Deserializer::from_str(&source.text)) {
        Fill { node, reading: &mut reading }.deserialize(reader).map_err(|error| explain(source, &error))?;
    }
    Ok(())
}

fn shapes(source: &Arc<Source>) -> Result<Vec<Node>, Diagnostic> {
    let mut budget = Budget { values: limits::VALUES, bytes: limits::TEXT_BYTES };
    let mut documents = Vec::new();
    for reader in serde_yaml::Deserializer::from_str(&source.text) {
        if documents.len() == limits::DOCUMENTS {
            let message = format!("the file has more than the limit of {} documents", limits::DOCUMENTS);
            return Err(Place { source: Arc::clone(source), span: 0..0 }
                .error(message)
                .help("split it into several files"));
        }
        documents.push(
            Shape { budget: &mut budget, depth: 0 }
                .deserialize(reader)
                .map_err(|error| explain(source, &error))?,
        );
    }
    Ok(documents)
}
