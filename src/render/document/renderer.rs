//! What a build is to write, and how.

use super::templates::Templates;
use super::{Document, Sheet};
use crate::diagnostic::Diagnostic;
use crate::render::format::Format;
use crate::render::format::markdown::Host;
use crate::render::format::syntax::Syntax;
use std::sync::Arc;

/// What to write, and how.
#[derive(Clone)]
pub(crate) struct Renderer {
    pub(in crate::render) documents: Vec<Document>,
    pub(in crate::render) with_record: bool,
    /// The formats for course systems.
    pub(in crate::render) quizzes: Vec<Format>,
    pub(crate) templates: Arc<Templates>,
    pub(crate) host: Host,
    /// Whether the user named GitHub, and did not just take its Markdown as the default.
    pub(crate) is_for_github: bool,
    pub(crate) self_contained: bool,
    /// Whether the files are for students, and so must hold nothing that is the teacher's alone.
    pub(crate) is_public: bool,
    /// Whether each problem is also written alone, for a teacher's own notes.
    pub(crate) has_fragments: bool,
    /// Ends in a slash.
    pub(crate) base_url: Option<String>,
}

impl Renderer {
    pub(crate) fn new(formats: &[Format], sheets: &[Sheet]) -> Result<Renderer, Diagnostic> {
        if formats.contains(&Format::Pdf) && !cfg!(feature = "pdf") {
            return Err(Diagnostic::new("this eigensheet was built without PDF output").help(
                "in its source folder, run `cargo install --locked --path . --features pdf`; or use `--format tex` and pdflatex",
            ));
        }
        let document_formats = formats.iter().filter(|format| format.own_file().is_none());
        let mut documents: Vec<Document> = document_formats
            .flat_map(|&format| sheets.iter().map(move |&sheet| Document { sheet, format }))
            .collect();
        documents.sort_unstable();
        documents.dedup();
        let with_record = formats.contains(&Format::Json);
        Ok(Renderer {
            documents,
            with_record,
            quizzes: [Format::Moodle, Format::Qti]
                .into_iter()
                .filter(|quiz| formats.contains(quiz))
                .collect(),
            templates: Templates::embedded().into(),
            is_public: false,
            has_fragments: false,
            host: Host::default(),
            is_for_github: false,
            self_contained: false,
            base_url: None,
        })
    }

    /// The same for these sheets alone. The record and the quizzes go with the solutions.
    pub(crate) fn for_sheets(&self, sheets: &[Sheet], has_quizzes: bool) -> Renderer {
        let has_solutions = sheets.contains(&Sheet::Solutions);
        Renderer {
            documents: self
                .documents
                .iter()
                .copied()
                .filter(|document| sheets.contains(&document.sheet))
                .collect(),
            with_record: self.with_record && has_solutions,
            quizzes: if has_solutions && has_quizzes { self.quizzes.clone() } else { Vec::new() },
            ..self.clone()
        }
    }

    /// Whether it writes this sheet, or what the sheet says.
    pub(crate) fn reveals(&self, sheet: Sheet) -> bool {
        self.documents.iter().any(|document| document.sheet == sheet)
            || (sheet == Sheet::Solutions && (self.with_record || !self.quizzes.is_empty()))
    }

    pub(in crate::render) fn has_format(&self, format: Format) -> bool {
        self.documents.iter().any(|document| document.format == format)
    }

    pub(crate) fn pdf_count(&self) -> usize {
        self.documents.iter().filter(|document| document.format == Format::Pdf).count()
    }

    pub(crate) fn is_for_questions_alone(&self) -> bool {
        !self.with_record
            && self.quizzes.is_empty()
            && self.documents.iter().all(|document| document.sheet == Sheet::Questions)
    }

    pub(in crate::render) fn syntax(&self, format: Format) -> &dyn Syntax {
        format.syntax(&self.host)
    }
}
