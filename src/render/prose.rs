//! Writes a text's tree in any format.

use super::syntax::{Element, Syntax, TableRow, push_cached};
use super::text::Text;
use crate::markup::prose::{self, Prose};
use crate::problem::Images;

impl dyn Syntax + '_ {
    pub(super) fn push_prose(&self, out: &mut String, markdown: &str) {
        push_cached(out, self.name(), markdown, || self.prose(markdown));
    }

    /// A check, as a paragraph.
    pub(super) fn push_check(&self, out: &mut String, statement: &str) {
        self.push_prose(out, &["**Check:** ", statement].concat());
    }

    /// One line of plain text with `$math$`.
    pub(super) fn title(&self, title: &str) -> String {
        if prose::is_plain_title(title) {
            self.text(title)
        } else {
            self.tree(&prose::title(title).0, &Images::new())
        }
    }

    pub(super) fn prose(&self, markdown: &str) -> String {
        self.illustrated(markdown, &Images::new())
    }

    pub(super) fn illustrated(&self, markdown: &str, images: &Images) -> String {
        self.tree(&prose::read(markdown).0, images)
    }

    fn tree(&self, prose: &[Prose], images: &Images) -> String {
        let mut out = String::new();
        prose.iter().for_each(|node| self.append(&mut out, &self.node(node, images)));
        out
    }

    fn node(&self, node: &Prose, images: &Images) -> String {
        match node {
            Prose::Text(text) => self.text(text),
            Prose::Code(code) => self.code(code, false),
            Prose::CodeBlock(code) => self.code(code, true),
            Prose::Math(formula) => self.math(formula, false),
            Prose::Display(formula) => self.math(formula, true),
            Prose::LineBreak => self.line_break().to_owned(),
            Prose::Styled(style, inner) => self.element(Element::Styled(*style), &self.tree(inner, images)),
            Prose::Image { source, alt } if let Some(image) = images.get(source) => {
                self.image(image, Some(&described(alt)).filter(|alt| !alt.is_empty()).unwrap_or(source))
            }
            Prose::Paragraph(inner)
                if let [Prose::Image { source, alt }] = &inner[..]
                    && images.contains_key(source) =>
            {
                self.element(Element::Figure(&self.tree(alt, images)), &self.tree(inner, images))
            }
            Prose::Link(url, words) | Prose::Image { source: url, alt: words } => {
                let words = self.tree(words, images);
                self.element(
                    Element::Link(url),
                    &if words.trim().is_empty() { self.text(url) } else { words },
                )
            }
            Prose::Paragraph(inner) => self.element(Element::Paragraph, &self.tree(inner, images)),
            Prose::Quotation(inner) => self.element(Element::Quotation, &self.tree(inner, images)),
            Prose::List(labels, items) => {
                self.list(labels, &items.iter().map(|item| self.tree(item, images)).collect::<Vec<_>>())
            }
            Prose::Table(rows) => {
                let row = |cells: &Vec<Vec<Prose>>| TableRow {
                    cells: cells.iter().map(|cell| self.tree(cell, images)).collect(),
                    height: 1.0,
                };
                self.table(&rows.iter().map(row).collect::<Vec<_>>())
            }
        }
    }
}

fn described(alt: &[Prose]) -> String {
    <dyn Syntax>::tree(&Text, alt, &Images::new()).replace('\u{a0}', " ")
}
