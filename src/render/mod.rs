//! Pure functions from solved problems to bytes, one module for each format. None knows any method.

mod comparison;
mod html;
mod images;
mod json;
mod labels;
mod latex;
mod layout;
pub(crate) mod mark;
mod markdown;
mod marking;
mod paged;
mod problem;
mod prose;
mod sheet;
pub(crate) mod site;
mod syntax;
mod templates;
mod tex;
mod text;
#[cfg(feature = "pdf")]
mod typst;
mod wording;
mod words;

pub(crate) use markdown::Host;
pub(crate) use sheet::{SetRenderer, is_set_file};
pub(crate) use templates::Templates;
pub(crate) use text::plain_prose;

use crate::diagnostic::Diagnostic;
use crate::language::{Message, message};
use crate::problem::Image;
use std::io;
use syntax::Syntax;

/// A kind of output file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Format {
    /// A web page with MathML.
    Html,
    /// Markdown with LaTeX math.
    Markdown,
    /// A document for pdflatex.
    Tex,
    /// Needs the cargo feature `pdf`.
    Pdf,
    /// The record of every result and step, whatever the sheet.
    Json,
    /// Aligned Unicode for a terminal.
    Text,
}

impl Format {
    /// Those that `build` writes, by their extensions.
    pub(crate) const FILES: [(&'static str, Format); 5] = [
        ("md", Format::Markdown),
        ("html", Format::Html),
        ("json", Format::Json),
        ("tex", Format::Tex),
        ("pdf", Format::Pdf),
    ];

    fn extension(self) -> &'static str {
        Format::FILES.iter().find(|(_, format)| *format == self).map_or("txt", |(extension, _)| extension)
    }
}

/// How much of each problem a document shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Sheet {
    /// The whole working.
    Solutions,
    /// Statements and matrices, to hand out.
    Questions,
    /// Final results only.
    Answers,
}

impl Sheet {
    pub(crate) const NAMED: [(&'static str, Sheet); 3] =
        [("solutions", Sheet::Solutions), ("questions", Sheet::Questions), ("answers", Sheet::Answers)];

    fn name(self) -> &'static str {
        Sheet::NAMED[self as usize].0
    }

    fn title(self) -> Message {
        match self {
            Sheet::Solutions => message!("solutions"),
            Sheet::Questions => message!("questions"),
            Sheet::Answers => message!("answers"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Document {
    sheet: Sheet,
    format: Format,
}

impl Document {
    fn all() -> impl Iterator<Item = Document> {
        let formats = Format::FILES.into_iter().filter(|(_, format)| *format != Format::Json);
        formats.flat_map(|(_, format)| Sheet::NAMED.map(|(_, sheet)| Document { sheet, format }))
    }

    fn file_name(self) -> String {
        format!("{}.{}", self.sheet.name(), self.format.extension())
    }
}

/// What to write, and how.
pub(crate) struct Renderer {
    documents: Vec<Document>,
    with_record: bool,
    pub(crate) templates: Templates,
    pub(crate) host: Host,
    /// Whether the user named GitHub, and did not just take its Markdown as the default.
    pub(crate) is_for_github: bool,
    pub(crate) self_contained: bool,
    /// Ends in a slash.
    pub(crate) base_url: Option<String>,
}

/// A file's path below the output folder, with forward slashes, and its bytes.
pub(crate) struct File {
    pub(crate) path: String,
    pub(crate) bytes: Vec<u8>,
}

/// Takes a file's bytes as they are made, so that a long document is never in memory twice.
pub(crate) trait Sink {
    fn put(&mut self, bytes: &[u8]);
}

impl Sink for Vec<u8> {
    fn put(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }
}

impl io::Write for dyn Sink + '_ {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.put(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes one file's bytes.
pub(crate) type Contents<'a> = &'a dyn Fn(&mut dyn Sink) -> Result<(), Diagnostic>;

impl Renderer {
    pub(crate) fn new(formats: &[Format], sheets: &[Sheet]) -> Result<Renderer, Diagnostic> {
        if formats.contains(&Format::Pdf) && !cfg!(feature = "pdf") {
            return Err(Diagnostic::new("this eigensheet was built without PDF output").help(
                "in its source folder, run `cargo install --locked --path . --features pdf`; or use `--format tex` and pdflatex",
            ));
        }
        let document_formats = formats.iter().filter(|format| **format != Format::Json);
        let mut documents: Vec<Document> = document_formats
            .flat_map(|&format| sheets.iter().map(move |&sheet| Document { sheet, format }))
            .collect();
        documents.sort_unstable();
        documents.dedup();
        let with_record = formats.contains(&Format::Json);
        Ok(Renderer {
            documents,
            with_record,
            templates: Templates::embedded(),
            host: Host::default(),
            is_for_github: false,
            self_contained: false,
            base_url: None,
        })
    }

    pub(crate) fn pdf_count(&self) -> usize {
        self.documents.iter().filter(|document| document.format == Format::Pdf).count()
    }

    pub(crate) fn has_questions(&self) -> bool {
        self.documents.iter().any(|document| document.sheet == Sheet::Questions)
    }

    pub(crate) fn is_for_questions_alone(&self) -> bool {
        !self.with_record && self.documents.iter().all(|document| document.sheet == Sheet::Questions)
    }

    fn syntax(&self, format: Format) -> &dyn Syntax {
        match format {
            Format::Html => &html::Html,
            Format::Markdown => &self.host,
            Format::Tex => &tex::Tex,
            #[cfg(feature = "pdf")]
            Format::Pdf => &typst::Typst,
            _ => &text::Text,
        }
    }
}

/// Whether the file of this name is where people type marks.
pub(crate) fn is_marking_table(path: &str) -> bool {
    path.rsplit('/').next() == Some(marking::CSV_NAME)
}

/// Whether a build wrote these bytes to this path, and so may replace or remove them.
pub(crate) fn is_ours(path: &str, bytes: &[u8]) -> bool {
    if is_marking_table(path) {
        return mark::has_unbroken_seal(bytes);
    }
    let name = path.rsplit('/').next().unwrap_or(path);
    if Image::could_be_named(name) {
        return Image::is_untouched(name, bytes);
    }
    mark::is_marked(bytes) || site::is_bundled(bytes)
}

#[cfg(fuzzing)]
pub(crate) fn write_everywhere(title: &str, prose: &str) {
    for syntax in [&html::Html as &dyn Syntax, &Host::Github, &Host::Hugo, &tex::Tex, &text::Text] {
        std::hint::black_box((syntax.title(title), syntax.prose(prose)));
    }
}
