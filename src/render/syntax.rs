//! What a document format must supply, and the walk that writes any prose in it.

use super::layout::{Block, Line};
use crate::markup::{self, Piece};
use crate::problem::NumberStyle;
use crate::record::Step;
use pulldown_cmark::{Event, Tag, TagEnd};
use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};

/// Something that has contents, which are already written in the format.
pub(super) enum Element<'a> {
    Emphasis,
    Strong,
    Link(&'a str),
    Paragraph,
    Quotation,
}

/// A table's row, already written, and its height in lines of text.
pub(super) struct TableRow {
    pub(super) cells: Vec<String>,
    pub(super) height: f32,
}

pub(super) trait Syntax: Sync {
    /// Tells the formats apart in the cache of converted prose.
    fn name(&self) -> &'static str;
    /// Plain text, which must stay plain text.
    fn text(&self, text: &str) -> String;
    fn math(&self, latex: &str, display: bool) -> String;
    fn code(&self, code: &str, block: bool) -> String;
    fn line_break(&self) -> &'static str;
    fn element(&self, element: Element, contents: &str) -> String;
    fn list(&self, first_number: Option<u64>, items: &[String]) -> String;
    /// The first row is the header.
    fn table(&self, rows: &[TableRow]) -> String;
    /// Formulas that fill a table's cell of about this many ems, and their height.
    fn cell(&self, lines: &[Line], width: f32) -> (String, f32);
    fn block(&self, out: &mut String, block: &Block);
}

const MOST_CACHED: usize = 4000;

type Cache = HashMap<Box<str>, Box<str>, foldhash::fast::RandomState>;

/// Methods say the same things in every problem, so each text is converted once on each thread.
pub(super) fn push_cached(
    out: &mut String,
    conversion: &'static str,
    source: &str,
    convert: impl FnOnce() -> String,
) {
    thread_local! {
        static CACHES: RefCell<BTreeMap<&'static str, Cache>> = RefCell::default();
    }
    if CACHES
        .with_borrow(|caches| caches.get(conversion)?.get(source).map(|converted| out.push_str(converted)))
        .is_none()
    {
        let converted = convert();
        out.push_str(&converted);
        CACHES.with_borrow_mut(|caches| {
            let cache = caches.entry(conversion).or_default();
            if cache.len() == MOST_CACHED {
                cache.clear();
            }
            cache.insert(source.into(), converted.into());
        });
    }
}

/// The width that a table's formulas may take in one cell.
const CELL_WIDTH: f32 = 18.0;

impl dyn Syntax + '_ {
    pub(super) fn steps(&self, steps: &[Step], style: NumberStyle) -> String {
        // Enough for most workings, which then are not copied as they grow.
        let mut out = String::with_capacity(1500 * steps.len().min(200));
        steps
            .iter()
            .enumerate()
            .for_each(|(k, step)| self.block(&mut out, &Block::new(step, steps.get(k + 1), style)));
        out
    }

    pub(super) fn push_prose(&self, out: &mut String, markdown: &str) {
        push_cached(out, self.name(), markdown, || self.prose(markdown));
    }

    /// A check, as a paragraph.
    pub(super) fn push_check(&self, out: &mut String, statement: &str) {
        self.push_prose(out, &["**Check:** ", statement].concat());
    }

    pub(super) fn formula_table(&self, header: &[impl AsRef<str>], body: &[Vec<Vec<Line>>]) -> String {
        let row = |cells: &Vec<Vec<Line>>| {
            let (cells, heights): (_, Vec<f32>) =
                cells.iter().map(|lines| self.cell(lines, CELL_WIDTH)).unzip();
            TableRow { cells, height: heights.into_iter().fold(1.0, f32::max) }
        };
        let header =
            TableRow { cells: header.iter().map(|title| self.title(title.as_ref())).collect(), height: 1.0 };
        self.table(&[header].into_iter().chain(body.iter().map(row)).collect::<Vec<_>>())
    }

    /// One line of plain text with `$math$`.
    pub(super) fn title(&self, title: &str) -> String {
        let piece = |piece| match piece {
            Piece::Words(words) => self.text(words),
            Piece::Math(latex) => self.math(latex, false),
        };
        markup::title_pieces(title).into_iter().map(piece).collect()
    }

    pub(super) fn prose(&self, markdown: &str) -> String {
        let mut open = vec![Open::new(None)];
        for event in markup::prose_events(markdown) {
            // A display cannot stand inside emphasis, a link or a table.
            let in_running_text = open.iter().all(|open| {
                matches!(
                    open.tag,
                    None | Some(Tag::Paragraph | Tag::Item | Tag::List(_) | Tag::BlockQuote(_))
                )
            });
            let in_code = matches!(open[open.len() - 1].tag, Some(Tag::CodeBlock(_)));
            let written = match event {
                Event::Start(tag) => {
                    open.push(Open::new(Some(tag)));
                    continue;
                }
                Event::End(end) => {
                    let closed = open.split_off(open.len() - 1).remove(0);
                    self.close(closed, end, &mut open);
                    continue;
                }
                Event::Text(text) if in_code => text.into_string(),
                Event::Text(text) => self.text(&text.replace(['\n', '\t'], " ")),
                Event::Code(code) => self.code(&code, false),
                Event::InlineMath(latex) => self.math(latex.replace('\n', " ").trim_start(), false),
                Event::DisplayMath(latex) => {
                    self.math(latex.replace('\n', " ").trim_start(), in_running_text)
                }
                Event::HardBreak if in_running_text => self.line_break().to_owned(),
                Event::SoftBreak | Event::HardBreak => " ".to_owned(),
                Event::Rule => self.element(Element::Paragraph, &self.text("* * *")),
                _ => String::new(),
            };
            let innermost = open.len() - 1;
            open[innermost].contents.push_str(&written);
        }
        open.remove(0).contents
    }

    fn close(&self, closed: Open, end: TagEnd, open: &mut [Open]) {
        let Some(parent) = open.last_mut() else { return };
        let Open { tag, contents, parts, rows } = closed;
        let written = match (tag, end) {
            (_, TagEnd::Item | TagEnd::TableCell) => return parent.parts.push(contents),
            (_, TagEnd::TableHead | TagEnd::TableRow) => {
                return parent.rows.push(TableRow { cells: parts, height: 1.0 });
            }
            (_, TagEnd::Table) => self.table(&rows),
            (Some(Tag::List(first)), _) => self.list(first, &parts),
            (Some(Tag::Link { dest_url, .. }), _) => {
                let words = if contents.trim().is_empty() { self.text(&dest_url) } else { contents };
                self.element(Element::Link(&dest_url), &words)
            }
            (_, TagEnd::Emphasis) => self.element(Element::Emphasis, &contents),
            (_, TagEnd::Strong) => self.element(Element::Strong, &contents),
            // An author's heading must not disturb the outline of the sheet.
            (_, TagEnd::Heading(_)) => {
                self.element(Element::Paragraph, &self.element(Element::Strong, &contents))
            }
            (_, TagEnd::BlockQuote(_)) => self.element(Element::Quotation, &contents),
            (_, TagEnd::CodeBlock) => self.code(contents.trim_end(), true),
            _ => self.element(Element::Paragraph, contents.trim_end_matches(' ')),
        };
        parent.contents.push_str(&written);
    }
}

/// An element whose end has not been reached.
struct Open {
    tag: Option<Tag<'static>>,
    contents: String,
    /// A list's items, or a row's cells.
    parts: Vec<String>,
    rows: Vec<TableRow>,
}

impl Open {
    fn new(tag: Option<Tag<'static>>) -> Open {
        Open { tag, contents: String::new(), parts: Vec::new(), rows: Vec::new() }
    }
}

/// A list as plain text and Markdown write it.
pub(super) fn indented_list(first_number: Option<u64>, items: &[String]) -> String {
    let item = |(position, contents): (u64, &String)| {
        let marker = first_number.map_or("- ".to_owned(), |first| format!("{}. ", first + position));
        let indent = format!("\n{}", " ".repeat(marker.len()));
        format!("{marker}{}\n", contents.trim().replace('\n', &indent))
    };
    format!("\n{}\n", (0..).zip(items).map(item).collect::<String>())
}

/// Everything but letters, digits and a URL's own punctuation, percent-encoded.
pub(super) fn encoded_url(url: &str) -> String {
    const UNSAFE: &percent_encoding::AsciiSet = &percent_encoding::CONTROLS
        .add(b' ')
        .add(b'"')
        .add(b'\'')
        .add(b'<')
        .add(b'>')
        .add(b'(')
        .add(b')')
        .add(b'{')
        .add(b'}')
        .add(b'\\')
        .add(b'`')
        .add(b'|')
        .add(b'$');
    percent_encoding::utf8_percent_encode(url, UNSAFE).to_string()
}
