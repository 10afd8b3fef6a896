//! Writes a text's tree in any format.

use super::syntax::{Element, Syntax, TableRow, push_cached};
use super::text::Text;
use crate::language::{Message, Voice};
use crate::markup::prose::{self, Prose};
use crate::problem::Images;

/// With the voice in which to say that one cannot be shown.
type Illustrations<'a> = Option<(&'a Images, &'a Voice)>;

impl dyn Syntax + '_ {
    pub(in crate::render) fn push_prose(&self, out: &mut String, markdown: &str) {
        push_cached(out, self.name(), markdown, || self.prose(markdown));
    }

    /// A message of one line.
    pub(in crate::render) fn say(&self, voice: &Voice, message: &Message) -> String {
        self.title(&voice.say(message))
    }

    /// A message of one line, with `inner`, which is already written, for the argument `name`.
    pub(in crate::render) fn framed(
        &self,
        voice: &Voice,
        message: Message,
        name: &'static str,
        inner: &str,
    ) -> String {
        frame(voice, message, name, inner, |words| self.title(words))
    }

    /// One line of plain text with `$math$`.
    pub(in crate::render) fn title(&self, title: &str) -> String {
        if prose::is_plain_title(title) { self.text(title) } else { self.tree(&prose::title(title).0, None) }
    }

    pub(in crate::render) fn prose(&self, markdown: &str) -> String {
        self.tree(&prose::read(markdown).0, None)
    }

    pub(in crate::render) fn illustrated(&self, markdown: &str, images: &Images, voice: &Voice) -> String {
        self.tree(&prose::read(markdown).0, Some((images, voice)))
    }

    fn tree(&self, prose: &[Prose], images: Illustrations) -> String {
        let mut out = String::new();
        prose.iter().for_each(|node| self.append(&mut out, &self.node(node, images)));
        out
    }

    fn node(&self, node: &Prose, images: Illustrations) -> String {
        match node {
            Prose::Text(text) => self.text(text),
            Prose::Code(code) => self.code(code, false),
            Prose::CodeBlock(code) => self.code(code, true),
            Prose::Math(formula) => self.math(formula, false),
            Prose::Display(formula) => self.math(formula, true),
            Prose::LineBreak => self.line_break().to_owned(),
            Prose::Styled(style, inner) => self.element(Element::Styled(*style), &self.tree(inner, images)),
            Prose::Image { source, alt }
                if let Some((images, voice)) = images
                    && let Some(image) = images.get(source) =>
            {
                self.image(
                    image,
                    Some(&described(alt)).filter(|alt| !alt.is_empty()).unwrap_or(source),
                    voice,
                )
            }
            Prose::Paragraph(inner)
                if let [Prose::Image { source, alt }] = &inner[..]
                    && images.is_some_and(|(images, _)| images.contains_key(source)) =>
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
    <dyn Syntax>::tree(&Text, alt, None).replace('\u{a0}', " ")
}

/// `write` is given the words on either side of the argument, without the spaces around them.
pub(in crate::render) fn frame(
    voice: &Voice,
    message: Message,
    name: &'static str,
    inner: &str,
    write: impl Fn(&str) -> String,
) -> String {
    let side = |words: &String| match words.trim() {
        "" => words.clone(),
        trimmed => words.replacen(trimmed, &write(trimmed), 1),
    };
    voice.around(message, name).iter().map(side).collect::<Vec<_>>().join(inner)
}
