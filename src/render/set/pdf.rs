//! A set's PDFs. Each student's sheet is typeset once, and the class's document is bound from those.

use super::{EachSheet, Job, Rendered, SetRenderer, VariantSheet};
use crate::diagnostic::Diagnostic;
use crate::problem::Problem;
use crate::render::document::{Sheet, signature};
use crate::render::format::typst::{self, Binding, Pdf};
use crate::render::sink::Sink;
use crate::threads;

/// Students for each thread, between two pauses for binding.
const BATCH: usize = 8;
/// Typst holds a whole document in memory, so a longer marking table is set in parts.
const MOST_MARKING_CELLS: usize = 500;

impl SetRenderer<'_> {
    pub(super) fn pdf(
        &self,
        job: Job,
        class: &[Vec<Rendered>],
        out: &mut dyn Sink,
        each: EachSheet,
    ) -> Result<(), Diagnostic> {
        if self.set.variants.is_empty() || job.variant.is_some() {
            out.put(&self.typeset(job, class, 0..0)?.bytes);
            return Ok(());
        }
        let (mut binding, mut title) = (Binding::new(out, self.set.duplex), String::new());
        let has_marking = self.has_marking() && self.renderer.documents[job.position].sheet == Sheet::Answers;
        let (students, at_once) = (
            if has_marking { class.len() } else { 1 },
            (MOST_MARKING_CELLS / self.set.problems.iter().flat_map(Problem::leaves).count()).max(1),
        );
        for first in (0..students).step_by(at_once) {
            let front =
                self.typeset(Job { parts: &[], ..job }, class, first..students.min(first + at_once))?;
            title = front.title;
            if has_marking {
                binding.add(front.bytes, None)?;
            }
        }
        for batch in job.parts.chunks(BATCH * threads::count()) {
            let sheet = |parts: &[VariantSheet]| {
                let job = Job { position: job.position, variant: parts[0].0, parts };
                let sheet = self.typeset(job, class, 0..0)?.bytes;
                each(job, &sheet).map(|()| sheet)
            };
            let sheets = threads::map(batch, |_, part| sheet(std::slice::from_ref(part)));
            for ((variant, _), sheet) in batch.iter().zip(sheets) {
                binding.add(sheet?, variant.map(|variant| variant.name.as_str()))?;
            }
        }
        binding.finish(&title, &signature::text(None));
        Ok(())
    }

    fn typeset(
        &self,
        job: Job,
        class: &[Vec<Rendered>],
        marked: std::ops::Range<usize>,
    ) -> Result<Pdf, Diagnostic> {
        let source = self.renderer.templates.render("sheet.typ", self.variables(job, class, marked))?;
        typst::pdf(source, self.set.images.values().cloned().collect(), signature::text(job.variant))
    }
}
