//! A set's PDFs. Each student's sheet is typeset once: a class typeset as one document needs gigabytes.

use super::{Job, Part, SetRenderer};
use crate::diagnostic::Diagnostic;
use crate::problem::Variant;
use crate::render::problem::Rendered;
use crate::render::typst::{Leaves, Pages};
use crate::render::{Sheet, mark};
use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The students' pages, by document and folder, until the class's document takes them.
#[derive(Default)]
pub(super) struct Shelf(Mutex<HashMap<(usize, String), Leaves>>);

impl Shelf {
    fn open(&self) -> MutexGuard<'_, HashMap<(usize, String), Leaves>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl SetRenderer<'_> {
    pub(super) fn pdf(
        &self,
        Job { position, variant, parts }: Job,
        class: &[Vec<Rendered>],
    ) -> Result<Vec<u8>, Diagnostic> {
        let typeset = |variant: Option<&Variant>, parts: &[Part]| {
            let variables = self.variables(Job { position, variant, parts }, class);
            Pages::of(self.renderer.templates.render("sheet.typ", variables)?)
        };
        let key = |variant: &Variant| (position, variant.folder.clone());
        if variant.is_some() || self.set.variants.is_empty() {
            let pages = typeset(variant, parts)?;
            if let Some(variant) = variant {
                let leaves = pages.leaves();
                self.shelf.open().insert(key(variant), leaves);
            }
            return pages.to_pdf(mark::text(variant));
        }
        let front = typeset(None, &[])?;
        let marking = (self.renderer.documents[position].sheet == Sheet::Answers).then(|| front.leaves());
        let sheet = |part: &Part| {
            let kept = part.0.and_then(|variant| self.shelf.open().remove(&key(variant)));
            kept.map_or_else(|| typeset(part.0, &[*part]).map(|pages| pages.leaves()), Ok)
        };
        let sheets: Vec<Leaves> = parts.iter().map(sheet).collect::<Result<_, _>>()?;
        front.binding(marking.into_iter().chain(sheets)).to_pdf(mark::text(None))
    }
}
