//! Reads numbers and vectors, and notes how they were typed.

use crate::algebra::{Scalar, Shown};
use crate::diagnostic::excerpt;
use crate::expression;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{Kind, Node};

/// How the entries were typed.
#[derive(Clone, Debug, Default)]
pub(in crate::problem) struct Typed {
    pub(in crate::problem) decimals: bool,
    pub(in crate::problem) fractions: bool,
    /// The most significant digits in one entry.
    pub(in crate::problem) digits: usize,
    /// Whether `j` stands for i.
    pub(in crate::problem) has_j: bool,
    /// The capital in `B = …`.
    pub(in crate::problem) name: Option<char>,
}

impl Typed {
    pub(in crate::problem) fn add(&mut self, entry: &expression::TypedNumber) {
        self.decimals |= entry.decimal;
        self.fractions |= entry.fraction;
        self.digits = self.digits.max(entry.digits);
    }

    pub(in crate::problem) fn absorb(&mut self, other: &Typed) {
        self.decimals |= other.decimals;
        self.fractions |= other.fractions;
        self.digits = self.digits.max(other.digits);
    }

    pub(in crate::problem) fn is_in_decimals(&self) -> bool {
        self.decimals && !self.fractions
    }

    /// Takes account of one more number. Text that is none counts for nothing.
    pub(in crate::problem) fn note(&mut self, text: &str) {
        match expression::entry(text) {
            Ok(entry) => self.add(&entry),
            Err(_) => self.fractions |= text.contains('/'),
        }
    }
}

impl Reader<'_> {
    /// A list of numbers, or one number.
    pub(in crate::problem) fn numbers(&mut self, node: &Node, what: &str) -> Option<Vec<Scalar>> {
        let items = if matches!(node.kind, Kind::Map(_)) { std::slice::from_ref(node) } else { node.items() };
        let number = |item: &Node| {
            let text = self.text(item, &format!("each number in {what}"))?;
            expression::entry(text)
                .map(|entry| entry.value.into_scalar())
                .map_or_else(|why| self.report(item, why.about(text).within(what)), Some)
        };
        items.iter().map(number).collect::<Vec<_>>().into_iter().collect()
    }

    /// A vector whose components share at most one square root.
    pub(in crate::problem) fn surds(&mut self, node: &Node) -> Option<Vec<Shown>> {
        let vector: Vec<Shown> =
            node.items().iter().map(|item| self.surd(item, "a component")).collect::<Option<_>>()?;
        if Shown::shared_radicand(&vector).is_none() {
            return self.fail(
                node,
                "this vector has two different square roots",
                "use one at most; i counts as one",
            );
        }
        Some(vector)
    }

    pub(in crate::problem) fn surd(&mut self, node: &Node, what: &str) -> Option<Shown> {
        let typed = self.text(node, what)?;
        expression::surd(typed).or_else(|| {
            let help =
                "write an exact number with at most one square root, such as `1/2`, `2-i` or `(1+sqrt(5))/2`";
            self.fail(node, format!("`{}` cannot be read as {what}", excerpt(typed)), help)
        })
    }
}
