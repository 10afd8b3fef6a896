//! Writes a text's tree in any format.

use super::syntax::{Element, Syntax, TableRow, push_cached};
use super::text::Text;
use crate::language::{Message, Phrase, Voice};
use crate::markup::prose::{self, Prose, Style};
use crate::problem::Images;

/// Stands for an argument that is written apart. No text holds it.
const HOLE: &str = "\0";

/// With the voice in which to say that one cannot be shown.
type Illustrations<'a> = Option<(&'a Images, &'a Voice)>;

impl dyn Syntax + '_ {
    pub(in crate::render) fn push_prose(&self, out: &mut String, markdown: &Phrase) {
        out.push_str(markdown.converted(self.name(), |markdown| self.prose(markdown)));
    }

    /// Without the paragraph around them.
    pub(super) fn words_in_line<'p>(&self, markdown: &'p Phrase) -> &'p str {
        let convert = |markdown: &str| {
            self.tree(&prose::trimmed(prose::flattened(prose::read(markdown).0, true)), None)
        };
        markdown.converted_in_line(self.name(), convert)
    }

    /// A message of one line.
    pub(in crate::render) fn say(&self, voice: &Voice, message: &Message) -> String {
        self.title(&voice.worded(message))
    }

    /// A message of one line, with `inner`, which is already written, for the argument `name`.
    pub(in crate::render) fn framed(
        &self,
        voice: &Voice,
        message: Message,
        name: &'static str,
        inner: &str,
    ) -> String {
        let mut out = String::new();
        self.push_framed(&mut out, voice, message, name, |out| out.push_str(inner));
        out
    }

    /// The same, with an argument that is yet to be written.
    pub(super) fn push_framed(
        &self,
        out: &mut String,
        voice: &Voice,
        message: Message,
        name: &'static str,
        push_inner: impl Fn(&mut String),
    ) {
        let said = voice.worded(&message.with(name, HOLE));
        // It has a hole, so it is never converted as prose.
        let mut frame = said.converted(self.name(), |said| self.frame(None, said));
        while let Some(hole) = frame.bytes().position(|byte| HOLE.as_bytes() == [byte]) {
            out.push_str(&frame[..hole]);
            push_inner(out);
            frame = &frame[hole + HOLE.len()..];
        }
        out.push_str(frame);
    }

    /// The same, with the words on either side of the argument in bold.
    pub(super) fn framed_in_bold(
        &self,
        voice: &Voice,
        message: Message,
        name: &'static str,
        inner: &str,
    ) -> String {
        let (said, mut frame) = (voice.worded(&message.with(name, HOLE)), String::new());
        push_cached(&mut frame, self.name(), &said, || self.frame(Some(Style::Strong), &said));
        frame.replace(HOLE, inner)
    }

    fn frame(&self, style: Option<Style>, said: &str) -> String {
        let side = |words: &str| match (words.trim(), style) {
            ("", _) => words.to_owned(),
            (trimmed, None) => words.replacen(trimmed, &self.title(trimmed), 1),
            (trimmed, Some(style)) => {
                words.replacen(trimmed, &self.element(Element::Styled(style), &self.title(trimmed)), 1)
            }
        };
        said.split(HOLE).map(side).collect::<Vec<_>>().join(HOLE)
    }

    /// One line of plain text with `$math$`.
    pub(in crate::render) fn title(&self, title: &str) -> String {
        if prose::is_plain_title(title) { self.text(title) } else { self.tree(&prose::title(title).0, None) }
    }

    pub(in crate::render) fn prose(&self, markdown: &str) -> String {
        self.tree(&prose::read(markdown).0, None)
    }

    pub(in crate::render) fn illustrated(&self, markdown: &str, images: &Images, voice: &Voice) -> String {
        self.written(&prose::read(markdown).0, images, voice)
    }

    pub(in crate::render) fn written(&self, prose: &[Prose], images: &Images, voice: &Voice) -> String {
        self.tree(prose, Some((images, voice)))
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
            Prose::Blank(millimetres) => self.blank(*millimetres),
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
