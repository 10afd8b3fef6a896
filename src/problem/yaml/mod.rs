//! YAML as a tree of text with positions. Only this module knows serde_yaml.
//!
//! serde_yaml gives a scalar's text only to a caller that already knows it is a scalar; asked for
//! "anything", it rounds numbers to doubles. Other text is mostly borrowed from the source, and its address is its
//! position, so a number is the next word there. Where that fails, the file is read again, with its shape known.

mod bounds;
mod explain;
mod matrices;
mod pasted;
mod readings;

use super::limits;
use crate::diagnostic::{Diagnostic, Place, Source};
use compact_str::CompactString;
use explain::explain;
use matrices::Lifted;
use pasted::with_pasted_indentation_allowed;
use readings::{Budget, Fill, Reading, Shape};
use serde::de::DeserializeSeed;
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
        text: CompactString,
        null: bool,
    },
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    /// Without checking the other keys.
    pub(super) fn value_of(&self, name: &str) -> Option<&Node> {
        let Kind::Map(entries) = &self.kind else { return None };
        let is_named = |key: &Node| key.as_text().is_some_and(|key| key.trim().eq_ignore_ascii_case(name));
        entries.iter().find(|(key, _)| is_named(key)).map(|(_, value)| value)
    }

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
            kind: Kind::Text { text: part.trim().into(), null: false },
        };
        self.as_text().map_or_else(|| self.items().to_vec(), |text| text.split(',').map(item).collect())
    }
}

/// The documents that are not empty.
pub(super) fn parse(source: Source) -> Result<(Arc<Source>, Vec<Node>), Diagnostic> {
    let source = Arc::new(Source { text: with_pasted_indentation_allowed(&source.text), ..source });
    if let Some((at, what, limit)) = bounds::first_excess(&source.text) {
        let error = Place { source, span: at..at + 1 }.error(format!("{what} is past the limit of {limit}"));
        return Err(error.help("split the file, or nest less"));
    }
    let mut documents = with_matrices_lifted(&source).map_or_else(|| read(&source), Ok)?;
    documents.retain(|document| !document.is_null());
    Ok((source, documents))
}

fn with_matrices_lifted(source: &Source) -> Option<Vec<Node>> {
    let (lifted, text) = Lifted::out_of(&source.text)?;
    let mut documents = read(&Arc::new(Source { name: source.name.clone(), text })).ok()?;
    lifted.put_back(&mut documents).then_some(documents)
}

fn read(source: &Arc<Source>) -> Result<Vec<Node>, Diagnostic> {
    let mut reading = Some(Reading::new(&source.text));
    let mut documents = shapes(source, &mut reading)?;
    if reading.is_none() {
        fill(source, &mut documents)?;
    }
    Ok(documents)
}

fn fill(source: &Arc<Source>, documents: &mut [Node]) -> Result<(), Diagnostic> {
    let mut reading = Reading::new(&source.text);
    for (node, reader) in documents.iter_mut().zip(serde_yaml::Deserializer::from_str(&source.text)) {
        Fill { node, reading: &mut reading }.deserialize(reader).map_err(|error| explain(source, &error))?;
    }
    Ok(())
}

fn shapes<'a>(source: &'a Arc<Source>, reading: &mut Option<Reading<'a>>) -> Result<Vec<Node>, Diagnostic> {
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
            Shape { budget: &mut budget, reading, depth: 0 }
                .deserialize(reader)
                .map_err(|error| explain(source, &error))?,
        );
    }
    Ok(documents)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    /// Whether one reading was enough. If so, it must have found what two do.
    fn is_read_at_once(text: &str) -> bool {
        let source = Arc::new(Source { name: "set.yaml".into(), text: text.to_owned() });
        let mut reading = Some(Reading::new(&source.text));
        let Ok(once) = shapes(&source, &mut reading) else { return false };
        let mut twice = shapes(&source, &mut None).unwrap();
        if reading.is_some() {
            fill(&source, &mut twice).unwrap();
            assert_eq!(format!("{once:?}"), format!("{twice:?}"), "{text}");
        }
        reading.is_some()
    }

    #[test]
    fn a_plain_file_is_read_once() {
        assert!(is_read_at_once(
            "# 7\ntitle: 'Week 5' # 5\nfold: true\nmatrix:\n  - [0.10, +3]\n  - [1e-3, -2.]\nx: {}\n"
        ));
        for text in ["[&n 1.0, *n, 1.00]", "[&s a, 1.0, *s, 1.00]", "[0x10, 16]", "a:\nb: 1", r#"["\n", 1]"#]
        {
            assert!(!is_read_at_once(text), "{text}");
        }
    }

    /// Whether its matrices were lifted. If so, that must have changed nothing.
    fn is_read_lifted(text: &str) -> bool {
        let source = Arc::new(Source { name: "set.yaml".into(), text: text.to_owned() });
        let Some(lifted) = with_matrices_lifted(&source) else { return false };
        assert_eq!(format!("{lifted:?}"), format!("{:?}", read(&source).unwrap()), "{text}");
        true
    }

    #[test]
    fn matrices_are_lifted_only_where_yaml_would_find_them() {
        assert!(is_read_lifted("- matrix: [[1, -2/3], [ 0.50,4]] # λ\n  hint: |\n    a\n- [[[7]], [[x]]]\n"));
        for text in
            ["a: '[[1, 2]]'", "a: 1 # [[1]]", "a: b [[1]]", "a: |\n  [[1]]", "[&m [[1]], *m]", "[[1]] 2"]
        {
            assert!(!is_read_lifted(text), "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded(3000))]
        #[test]
        fn lifting_matrices_changes_nothing(
            pieces in prop::collection::vec(prop::sample::select(&[
                "[[1]]", "[[1, -2.50],[3/4, 007]]", "[[1.]]", "[[x]]", "[[1, 2], []]", "[[1 ]]", "[[1], 2]", "[[[1]]]", "&m [[1, 2]]",
                "*m", "!!seq [[2]]", "'[[1]]'", "a [[1]]", "{[[1]]: [[2]]}", "\"\\n\"", "1.0", "|\n  [[1]]", "λ # [[1]]\n ", "~", "",
            ][..]), 1..5),
            frame in prop::sample::select(&[("[", ", ", "]"), ("- ", "\n- ", "\n"), ("", "\n---\n", ""), ("a: ", "\nb: ", "")][..]),
        ) {
            is_read_lifted(&[frame.0, &pieces.join(frame.1), frame.2].concat());
        }

        #[test]
        fn one_reading_finds_what_two_do(
            pieces in prop::collection::vec(prop::sample::select(&[
                "1", "1.0", "1.00", "-1", "01", "a", "'1'", "\"a\"", "''", "true", "&x 1", "&y a", "&z []", "*x", "*y", "*z", "!!str 1",
                "[]", "[1, 1.0]", "{a: 1}", "{1: 1.0}", "1 # 1.0\n ", "# \u{2028} 1.0 # \n ", "- 1", "|\n  1", "1 1", "? 1", "~",
            ][..]), 1..6),
            frame in prop::sample::select(&[("[", ", ", "]"), ("- ", "\n- ", "\n"), ("", "\n---\n", ""), ("a: ", "\nb: ", "")][..]),
        ) {
            is_read_at_once(&[frame.0, &pieces.join(frame.1), frame.2].concat());
        }
    }
}
