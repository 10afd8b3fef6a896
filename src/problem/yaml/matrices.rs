//! Matrices of plain numbers on one line, such as `[[1, 2], [3, 4]]`. They hold most of a file's values, and serde_yaml
//! takes thousands of instructions over each. So it is shown `[[x]]`, and the numbers are put back afterwards.
//!
//! YAML still decides what is a matrix: unless it finds each `x` alone in two lists, the file is read as it stands.

use super::{Kind, Node};
use crate::problem::limits;

pub(super) struct Lifted {
    matrices: Vec<Matrix>,
}

struct Matrix {
    /// Where its `x` stands, and where the last digit stood.
    mark: usize,
    last_digit: usize,
    /// Until it is put back.
    node: Option<Node>,
}

impl Lifted {
    /// With the text that is left. `None` if there is no such matrix.
    pub(super) fn out_of(text: &str) -> Option<(Lifted, String)> {
        let (mut matrices, mut rest, mut done) = (Vec::new(), String::new(), 0);
        for start in memchr::memmem::find_iter(text.as_bytes(), "[[") {
            let mut scanner = Scanner { text, at: start, last_digit: 0 };
            let Some(node) = scanner.list(|scanner| scanner.list(Scanner::number)) else { continue };
            rest.extend([&text[done..start + 2], "x"]);
            matrices.push(Matrix { mark: rest.len() - 1, last_digit: scanner.last_digit, node: Some(node) });
            done = scanner.last_digit + 1;
        }
        (!matrices.is_empty()).then(|| (Lifted { matrices }, rest + &text[done..]))
    }

    /// Whether each matrix had its one place, and no limit is passed.
    pub(super) fn put_back(mut self, documents: &mut [Node]) -> bool {
        let values: Option<usize> = documents.iter_mut().map(|document| self.fill(document)).sum();
        values.is_some_and(|values| values <= limits::VALUES)
            && self.matrices.iter().all(|matrix| matrix.node.is_none())
    }

    /// The number of values in the node.
    fn fill(&mut self, node: &mut Node) -> Option<usize> {
        if let Kind::List(rows) = &node.kind
            && let [Node { kind: Kind::List(row), .. }] = &rows[..]
            && let [only] = &row[..]
            && only.as_text() == Some("x")
            && let Ok(found) = self.matrices.binary_search_by_key(&only.span.start, |matrix| matrix.mark)
        {
            *node = self.matrices[found].node.take()?;
            return Some(1 + node.items().iter().map(|row| 1 + row.items().len()).sum::<usize>());
        }
        let earlier =
            self.matrices[..self.matrices.partition_point(|matrix| matrix.mark <= node.span.start)].last();
        let shift = earlier.map_or(0, |matrix| matrix.last_digit - matrix.mark);
        node.span = node.span.start + shift..node.span.end + shift;
        let inner: Option<usize> = match &mut node.kind {
            Kind::Text { .. } => Some(0),
            Kind::List(items) => items.iter_mut().map(|item| self.fill(item)).sum(),
            Kind::Map(entries) => {
                entries.iter_mut().flat_map(|(key, value)| [key, value]).map(|item| self.fill(item)).sum()
            }
        };
        // A list stands where its first value does.
        let first = match &node.kind {
            Kind::Text { .. } => None,
            Kind::List(items) => items.first(),
            Kind::Map(entries) => entries.first().map(|(key, _)| key),
        };
        node.span = first.unwrap_or(node).span.clone();
        Some(1 + inner?)
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    last_digit: usize,
}

impl Scanner<'_> {
    fn take(&mut self, byte: u8) -> bool {
        let is_next = self.text.as_bytes().get(self.at) == Some(&byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn list(&mut self, item: impl Fn(&mut Self) -> Option<Node>) -> Option<Node> {
        self.take(b'[').then_some(())?;
        let mut items = Vec::with_capacity(6);
        loop {
            while self.take(b' ') {}
            items.push(item(self)?);
            if self.take(b']') {
                return Some(Node { span: items[0].span.clone(), kind: Kind::List(items) });
            }
            self.take(b',').then_some(())?;
        }
    }

    fn number(&mut self) -> Option<Node> {
        let start = self.at;
        self.take(b'-');
        let rest = &self.text.as_bytes()[self.at..];
        rest.first().filter(|first| first.is_ascii_digit())?;
        self.at += rest.iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'/')).count();
        self.last_digit = self.at - 1;
        Some(Node {
            span: start..self.at,
            kind: Kind::Text { text: self.text[start..self.at].into(), null: false },
        })
    }
}
