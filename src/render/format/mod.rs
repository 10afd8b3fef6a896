//! One module for each format, and what they share. None knows any method or result.

pub(super) mod course;
pub(super) mod html;
pub(super) mod latex;
pub(super) mod markdown;
mod paged;
mod pdflatex;
mod prose;
pub(super) mod svg;
pub(super) mod syntax;
mod table_sizes;
pub(super) mod text;
#[cfg(feature = "pdf")]
pub(super) mod typst;

use markdown::Host;
use syntax::Syntax;

pub(super) const RECORD_NAME: &str = "record.json";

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
    /// Every variant as a Moodle XML question, whatever the sheet.
    Moodle,
    /// The same as a QTI 1.2 package, for Canvas.
    Qti,
}

impl Format {
    /// Those that `build` writes, by their names, which for a sheet are its extensions.
    pub(crate) const FILES: [(&'static str, Format); 7] = [
        ("md", Format::Markdown),
        ("html", Format::Html),
        ("json", Format::Json),
        ("tex", Format::Tex),
        ("pdf", Format::Pdf),
        ("moodle", Format::Moodle),
        ("qti", Format::Qti),
    ];

    /// The name of a file that holds the answers, and is the same for every sheet.
    pub(crate) fn own_file(self) -> Option<&'static str> {
        match self {
            Format::Json => Some(RECORD_NAME),
            Format::Moodle => Some("moodle.xml"),
            Format::Qti => Some("qti.zip"),
            _ => None,
        }
    }

    pub(super) fn syntax(self, host: &Host) -> &dyn Syntax {
        match self {
            Format::Html => &html::Html,
            Format::Markdown => host,
            Format::Tex => &pdflatex::Tex,
            #[cfg(feature = "pdf")]
            Format::Pdf => &typst::Typst,
            _ => &text::Text,
        }
    }

    pub(super) fn extension(self) -> &'static str {
        Format::FILES.iter().find(|(_, format)| *format == self).map_or("txt", |(extension, _)| extension)
    }
}

#[cfg(fuzzing)]
pub(crate) fn write_everywhere(title: &str, prose: &str) {
    for syntax in
        [&html::Html as &dyn Syntax, &course::Course, &Host::Github, &Host::Hugo, &pdflatex::Tex, &text::Text]
    {
        std::hint::black_box((syntax.title(title), syntax.prose(prose)));
    }
}
