//! The embedded Typst compiler, in a world with one source, its images, our fonts and no clock.

use crate::diagnostic::{Diagnostic, excerpt};
use crate::problem::Image;
use crate::threads;
use std::sync::{Arc, LazyLock};
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::model::Document;
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

const FONT_FILES: [&[u8]; 9] = [
    include_bytes!("../../../../templates/fonts/lmroman10-regular.otf"),
    include_bytes!("../../../../templates/fonts/lmroman10-bold.otf"),
    include_bytes!("../../../../templates/fonts/lmroman10-italic.otf"),
    include_bytes!("../../../../templates/fonts/lmmono10-regular.otf"),
    include_bytes!("../../../../templates/fonts/latinmodern-math.otf"),
    include_bytes!("../../../../templates/fonts/cyrillic-regular.ttf"),
    include_bytes!("../../../../templates/fonts/cyrillic-bold.ttf"),
    include_bytes!("../../../../templates/fonts/cyrillic-italic.ttf"),
    include_bytes!("../../../../templates/fonts/LibertinusSerif-Regular.otf"),
];

static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FONT_FILES.iter().filter_map(|file| Font::new(Bytes::new(*file), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> =
    LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));
static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub(super) fn has_glyph(character: char) -> bool {
    FONTS.iter().any(|font| font.info().coverage.contains(character.into()))
}

struct Sealed(Source, Vec<Image>);

impl World for Sealed {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.0.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.0.id() { Ok(self.0.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let image = self.1.iter().find(|image| id.vpath().get_without_slash() == image.name);
        image.map(|image| Bytes::new(Arc::clone(&image.bytes))).ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

pub(in crate::render) struct Pdf {
    pub(in crate::render) bytes: Vec<u8>,
    pub(in crate::render) title: String,
}

pub(in crate::render) fn pdf(source: String, images: Vec<Image>, creator: String) -> Result<Pdf, Diagnostic> {
    threads::apart(move || typeset(source, images, creator)).map_err(|why| failure(&why))?
}

fn typeset(source: String, images: Vec<Image>, creator: String) -> Result<Pdf, Diagnostic> {
    let world = Sealed(Source::detached(source), images);
    let document = typst::compile::<PagedDocument>(&world).output;
    // Typst remembers every layout, which a class of sheets would turn into gigabytes.
    typst::comemo::evict(4);
    let options = PdfOptions { creator: Smart::Custom(Some(creator)), ..Default::default() };
    let pdf = document.and_then(|document| {
        let title = document.info().title.as_deref().unwrap_or_default().to_owned();
        Ok(Pdf { bytes: typst_pdf::pdf(&document, &options)?, title })
    });
    pdf.map_err(|errors| failure(&errors.first().map_or_else(String::new, |error| describe(&world, error))))
}

pub(super) fn failure(cause: &str) -> Diagnostic {
    Diagnostic::new(format!("the PDF cannot be made: {cause}"))
        .help("check `sheet.typ` if it is your own; else use `--format tex`")
}

fn describe(world: &Sealed, error: &SourceDiagnostic) -> String {
    let near = world.range(error.span).and_then(|range| world.0.text().get(range.start..));
    format!("{}, at `{}`", error.message, excerpt(near.unwrap_or_default()))
}
