//! What a document format must supply, and the walk that writes any working in it.

use crate::language::{Voice, message};
use crate::markup::math::Node;
use crate::markup::prose::{Labels, Style};
use crate::problem::{Image, Problem};
use crate::record::Step;
use crate::render::layout::{Block, DivisionTable, Line, Manner, Piece, each_block};
use foldhash::fast::RandomState;
use std::cell::RefCell;
use std::collections::HashMap;

/// Something that has contents, which are already written in the format.
pub(in crate::render) enum Element<'a> {
    Styled(Style),
    Link(&'a str),
    Paragraph,
    /// A paragraph that is one image, with its description for paper, which has no alt text.
    Figure(&'a str),
    Quotation,
}

/// A table's row, already written, and its height in lines of text.
pub(in crate::render) struct TableRow {
    pub(in crate::render) cells: Vec<String>,
    pub(in crate::render) height: f32,
}

pub(in crate::render) trait Syntax: Sync {
    /// Tells the formats apart in the cache of converted prose.
    fn name(&self) -> &'static str;
    /// Plain text, which must stay plain text.
    fn text(&self, text: &str) -> String;
    fn math(&self, formula: &[Node], display: bool) -> String;
    fn code(&self, code: &str, block: bool) -> String;
    /// `alt` is plain text.
    fn image(&self, image: &Image, alt: &str, voice: &Voice) -> String;
    fn line_break(&self) -> &'static str;
    /// A line to write on.
    fn blank(&self, millimetres: usize) -> String {
        self.text(&"_".repeat(millimetres.div_ceil(2)))
    }
    /// Paragraphs, already written, that stay on the page of what follows them.
    fn leading(&self, paragraphs: String) -> String {
        paragraphs
    }
    /// It may stand inside the body of a problem.
    fn page_break(&self) -> &'static str {
        ""
    }
    /// A question, which is already written, with room for working below it on the same page.
    fn with_room(&self, question: String, _millimetres: usize) -> String {
        question
    }
    fn element(&self, element: Element, contents: &str) -> String;
    fn list(&self, labels: &Labels, items: &[String]) -> String;
    /// The first row is the header.
    fn table(&self, rows: &[TableRow]) -> String;
    /// Formulas that fill a table's cell of about this many ems, and their height.
    fn cell(&self, lines: &[Line], width: f32) -> (String, f32);
    /// A formula within a paragraph, at full size. The line may break inside it.
    fn in_line(&self, line: &Line) -> String;
    fn block(&self, out: &mut String, block: Block, voice: &Voice);
    /// The template's own commands for the page's number and the count of pages, if the format has pages.
    fn page_counters(&self) -> [&'static str; 2] {
        [""; 2]
    }
    /// Joins two pieces of running text, which must not change each other's meaning.
    fn append(&self, out: &mut String, next: &str) {
        out.push_str(next);
    }
}

const MOST_CACHED: usize = 4000;

type Cache = HashMap<Box<str>, Box<str>, RandomState>;

/// For a text that is no `Phrase`, and yet comes again: it is converted once on each thread.
pub(in crate::render) fn push_cached(
    out: &mut String,
    conversion: &'static str,
    source: &str,
    convert: impl FnOnce() -> String,
) {
    thread_local! {
        static CACHES: RefCell<HashMap<&'static str, Cache, RandomState>> = RefCell::default();
    }
    if CACHES
        .with_borrow(|caches| caches.get(conversion)?.get(source).map(|known| out.push_str(known)))
        .is_some()
    {
        return;
    }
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

/// What `write` writes.
pub(super) fn written(write: impl FnOnce(&mut String)) -> String {
    let mut out = String::new();
    write(&mut out);
    out
}

/// In ems. A paragraph may break inside a side of an equation that is wider.
pub(super) const WIDEST_STRETCH: f32 = 20.0;

/// The width that a table's formulas may take in one cell.
pub(super) const CELL_WIDTH: f32 = 18.0;

impl dyn Syntax + '_ {
    pub(in crate::render) fn steps(&self, runs: &[&[Step]], problem: &Problem, manner: Manner) -> String {
        let (mut out, steps) = (String::new(), runs.iter().copied().flatten().collect::<Vec<_>>());
        each_block(&steps, (problem.style, manner), &problem.voice, &mut |block, voice| {
            self.block(&mut out, block, voice)
        });
        out
    }

    /// The contents of one paragraph. `gap` stands between two formulas.
    pub(super) fn running(&self, pieces: &[Piece], gap: &str) -> String {
        let mut out = String::new();
        for (place, piece) in pieces.iter().enumerate() {
            let follows_formula = place > 0 && matches!(pieces[place - 1], Piece::Formula(_));
            out += match piece {
                Piece::Formula(_) if follows_formula => gap,
                Piece::Words(words) if follows_formula && words.starts_with('$') => gap,
                _ if place > 0 => " ",
                _ => "",
            };
            match piece {
                Piece::Words(words) => out += self.words_in_line(words),
                Piece::Formula(line) => out += &self.in_line(line),
            }
        }
        out
    }

    /// What stands above one band of the table's columns.
    pub(super) fn division_lead(
        &self,
        voice: &Voice,
        table: &DivisionTable,
        band: usize,
        divisor: &str,
    ) -> String {
        match band {
            0 => self.framed(voice, table.lead(), "divisor", divisor),
            _ => self.say(voice, &message!("division-continues")),
        }
    }

    pub(in crate::render) fn formula_table(&self, header: &[impl AsRef<str>], body: &[&[&[Line]]]) -> String {
        self.table(&self.formula_rows(header, body))
    }

    pub(super) fn formula_rows(&self, header: &[impl AsRef<str>], body: &[&[&[Line]]]) -> Vec<TableRow> {
        let row = |cells: &&[&[Line]]| {
            let (cells, heights): (_, Vec<f32>) =
                cells.iter().map(|lines| self.cell(lines, CELL_WIDTH)).unzip();
            TableRow { cells, height: heights.into_iter().fold(1.0, f32::max) }
        };
        let header =
            TableRow { cells: header.iter().map(|title| self.title(title.as_ref())).collect(), height: 1.0 };
        [header].into_iter().chain(body.iter().map(row)).collect()
    }
}

/// What stands before an item of a list.
pub(in crate::render) fn label(labels: &Labels, position: usize) -> String {
    match labels {
        Labels::Bullets => "-".to_owned(),
        Labels::NumbersFrom(first) => format!("{}.", first + position as u64),
        Labels::Given(labels) => labels[position].clone(),
    }
}

/// A list as plain text and Markdown write it.
pub(in crate::render) fn indented_list(labels: &Labels, items: &[String]) -> String {
    let item = |(position, contents): (usize, &String)| {
        let marker = label(labels, position) + " ";
        let indent = format!("\n{}", " ".repeat(marker.chars().count()));
        format!("{marker}{}\n", contents.trim_start_matches('\n').trim_end().replace('\n', &indent))
    };
    format!("\n{}\n", items.iter().enumerate().map(item).collect::<String>())
}

/// Everything but letters, digits and a URL's own punctuation, percent-encoded.
pub(in crate::render) fn encoded_url(url: &str) -> String {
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
