//! Puts rendered problems together into a set's files.

mod alphabet;
mod exam;
mod fragments;
mod images;
mod labels;
mod marking;
#[cfg(feature = "pdf")]
mod pdf;
mod rendered;
pub(crate) mod spreadsheet;
mod variables;
mod warnings;

pub(crate) use fragments::{FRAGMENTS, is_fragment};
pub(crate) use marking::{is_marking_table, spare_marking_tables};

use super::document::problem::Numbered;
use super::document::renderer::Renderer;
use super::document::{Document, Sheet, json, signature, wording};
use super::format::{Format, RECORD_NAME, markdown};
use super::quiz::Quiz;
use super::sink::{Contents, Sink};
use super::site::Navigation;
use crate::diagnostic::Diagnostic;
use crate::problem::{Image, ProblemSet, Variant};
use crate::render::site::ListedProblem;
use crate::solve::Solution;
use crate::threads;
use alphabet::Spelling;
use images::{Illustrated, Named, Reach};
use labels::Labels;
use rendered::Rendered;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

/// Whether a build could write a file of this name into a set's or a variant's folder.
pub(crate) fn is_set_file(name: &str) -> bool {
    is_marking_table(name)
        || Format::FILES.iter().any(|(_, format)| format.own_file() == Some(name))
        || Image::could_be_named(name)
        || Document::all().any(|document| document.file_name() == name)
}

pub(crate) struct SetRenderer<'a> {
    renderer: &'a Renderer,
    set: &'a ProblemSet,
    /// `None` for a document that stands alone.
    navigation: Option<&'a Navigation<'a>>,
    anchors: Vec<String>,
    has_cyrillic: bool,
    /// For each of the renderer's documents.
    labels: Vec<Labels<'a>>,
    /// The highest of the Markdown pages written so far.
    github_cost: AtomicUsize,
    /// Of moodle.xml, once it is written.
    moodle_length: OnceLock<usize>,
    named_images: Named,
}

/// One variant's problems; for a set without variants, its only ones.
type VariantSheet<'a> = (Option<&'a Variant>, &'a [Rendered]);

/// One document to make.
#[derive(Clone, Copy)]
struct Job<'a> {
    /// Among the renderer's documents.
    position: usize,
    /// `None` for the document of the whole set.
    variant: Option<&'a Variant>,
    parts: &'a [VariantSheet<'a>],
}

/// Is given each student's PDF while the class's is being bound.
type EachSheet<'a> = &'a (dyn Fn(Job, &[u8]) -> Result<(), Diagnostic> + Sync);

impl<'a> SetRenderer<'a> {
    pub(crate) fn new(
        renderer: &'a Renderer,
        set: &'a ProblemSet,
        navigation: Option<&'a Navigation<'a>>,
    ) -> SetRenderer<'a> {
        let has_cyrillic = alphabet::prints_cyrillic(set, &renderer.templates);
        SetRenderer {
            has_cyrillic,
            renderer,
            set,
            navigation,
            anchors: wording::anchors(set),
            github_cost: AtomicUsize::new(0),
            moodle_length: OnceLock::new(),
            named_images: Named::default(),
            labels: renderer
                .documents
                .iter()
                .map(|document| Labels::new(renderer.syntax(document.format), &set.variants, has_cyrillic))
                .collect(),
        }
    }

    fn quiz<'c>(&'c self, class: &'c [Vec<Rendered>]) -> Quiz<'c> {
        let source =
            self.navigation.map_or(&*self.set.place.source.name, |navigation| &navigation.listing.source);
        let variants =
            |position: usize| class.iter().filter_map(|sheet| sheet[position].question.as_deref()).collect();
        Quiz::new(self.set, source, variants)
    }

    fn write_quiz(
        &self,
        class: &[Vec<Rendered>],
        format: Format,
        out: &mut dyn Sink,
    ) -> Result<(), Diagnostic> {
        if format == Format::Qti {
            return self.quiz(class).write_qti(out);
        }
        let _ = self.moodle_length.set(self.quiz(class).write_moodle(out));
        Ok(())
    }

    fn has_marking(&self) -> bool {
        !self.set.variants.is_empty()
            && !self.renderer.is_public
            && self.renderer.documents.iter().any(|document| document.sheet == Sheet::Answers)
    }

    pub(crate) fn problem(&self, position: usize, solution: &Solution) -> Rendered {
        let numbered = Numbered {
            problem: &self.set.problems[position],
            anchor: &self.anchors[position],
            self_check: self.set.self_check,
        };
        self.renderer.problem(numbered, solution, self.has_marking())
    }

    /// What the site's own pages say of it. They lead to the first variant's.
    pub(crate) fn listed(&self, position: usize, solution: &Solution) -> ListedProblem {
        let prefix =
            self.set.variants.first().map_or(String::new(), |variant| format!("{}--", variant.folder));
        ListedProblem::new(
            self.renderer,
            &self.set.problems[position],
            solution,
            prefix + &self.anchors[position],
        )
    }

    /// Makes every file of the set, in parallel, and hands each to `take` with its path below the set's folder.
    /// `class` holds the problems of each variant.
    pub(crate) fn files<T: Send>(
        &self,
        class: &[Vec<Rendered>],
        take: impl Fn(&str, Contents) -> Result<T, Diagnostic> + Sync,
    ) -> Result<Vec<T>, Diagnostic> {
        let parts = self.parts(class);
        let path = |variant: Option<&Variant>, name: &str| {
            variant.map_or(name.to_owned(), |variant| format!("{}/{name}", variant.folder))
        };
        let documents = 0..self.renderer.documents.len();
        let is_listed = !self.set.variants.iter().any(Variant::is_unlisted);
        let is_pdf = |job: &Job| self.renderer.documents[job.position].format == Format::Pdf;
        // The documents of the whole class go first, because they take longest. Its PDFs make the students' own.
        let (bound, whole): (Vec<_>, Vec<_>) = documents
            .clone()
            .filter(|_| is_listed)
            .map(|position| Job { position, variant: None, parts: &parts })
            .partition(is_pdf);
        let own = parts.chunks(1).filter(|part| part[0].0.is_some()).flat_map(|part| {
            documents.clone().map(move |position| Job { position, variant: part[0].0, parts: part })
        });
        let jobs: Vec<_> = whole.into_iter().chain(own.filter(|job| !is_pdf(job) || !is_listed)).collect();
        let path_of = |job: Job| path(job.variant, &self.renderer.documents[job.position].file_name());
        let sheets = Mutex::new(Vec::new());
        let take_bytes = |path: &str, bytes: &[u8]| {
            take(path, &|out| {
                out.put(bytes);
                Ok(())
            })
        };
        let each_sheet = |job: Job, bytes: &[u8]| {
            let taken = take_bytes(&path_of(job), bytes)?;
            sheets.lock().unwrap_or_else(PoisonError::into_inner).push(taken);
            Ok(())
        };
        let document = |&job: &Job| take(&path_of(job), &|out| self.document(job, class, out, &each_sheet));
        let record = |part: &VariantSheet| {
            take(&path(part.0, RECORD_NAME), &|out| {
                self.record(part, out);
                Ok(())
            })
        };
        let records = if self.renderer.with_record { &parts[..] } else { &[] };
        let (mut results, records) = threads::join(
            || threads::map(&jobs, |_, job| document(job)),
            || threads::map(records, |_, part| record(part)),
        );
        results.extend(records.into_iter().chain(threads::map(&bound, |_, job| document(job))));
        let quiz =
            |_, format: &Format| Some(take(format.own_file()?, &|out| self.write_quiz(class, *format, out)));
        results.extend(threads::map(&self.renderer.quizzes, quiz).into_iter().flatten());
        for part in parts.iter().filter(|_| self.renderer.has_fragments) {
            results.extend(self.fragments(*part, &|name, contents| take(&path(part.0, name), contents)));
        }
        let marking = self.has_marking().then(|| {
            take(marking::CSV_NAME, &|out| marking::csv(self.set, class).map(|bytes| out.put(&bytes)))
        });
        let images = self.set.images.values().filter(|image| self.named_images.has(image));
        let images = images.chain(class.iter().flatten().flat_map(|problem| &problem.pictures));
        let images: BTreeMap<_, _> = images.map(|image| (&image.name, &image.bytes)).collect();
        results.extend(images.into_iter().map(|(name, bytes)| take_bytes(name, bytes)));
        let sheets = sheets.into_inner().unwrap_or_else(PoisonError::into_inner);
        results.into_iter().chain(sheets.into_iter().map(Ok)).chain(marking).collect()
    }

    /// The one document or record that the renderer was made for, with every variant in it.
    pub(crate) fn whole(&self, class: &[Vec<Rendered>]) -> Result<Vec<u8>, Diagnostic> {
        let (parts, mut bytes) = (self.parts(class), Vec::new());
        if self.renderer.with_record {
            parts.iter().for_each(|part| self.record(part, &mut bytes));
        } else if let [format] = self.renderer.quizzes[..] {
            self.write_quiz(class, format, &mut bytes)?;
        } else if self.renderer.has_fragments {
            class
                .iter()
                .flatten()
                .try_for_each(|problem| self.fragment(0, None, problem, &self.named_images, &mut bytes))?;
        } else {
            self.document(Job { position: 0, variant: None, parts: &parts }, class, &mut bytes, &|_, _| {
                Ok(())
            })?;
        }
        Ok(bytes)
    }

    fn parts<'c>(&'c self, class: &'c [Vec<Rendered>]) -> Vec<VariantSheet<'c>> {
        class
            .iter()
            .enumerate()
            .map(|(position, problems)| (self.set.variants.get(position), &problems[..]))
            .collect()
    }

    fn record(&self, (variant, problems): &VariantSheet, out: &mut dyn Sink) {
        json::record(
            self.set,
            *variant,
            problems.iter().filter_map(|problem| problem.record.as_deref()).collect(),
            out,
        );
    }

    fn document(
        &self,
        job: Job,
        class: &[Vec<Rendered>],
        out: &mut dyn Sink,
        #[cfg_attr(not(feature = "pdf"), expect(unused_variables))] each_sheet: EachSheet,
    ) -> Result<(), Diagnostic> {
        let Renderer { documents, templates, .. } = self.renderer;
        let format = documents[job.position].format;
        let template = format!("sheet.{}", format.extension());
        let comment = signature::comment(&template, job.variant);
        let variables = || self.variables(job, class, 0..self.set.variants.len());
        #[cfg(feature = "pdf")]
        if format == Format::Pdf {
            return self.pdf(job, class, out, each_sheet);
        }
        let stands_alone = self.navigation.is_none();
        let held = if stands_alone && format == Format::Markdown { class } else { &[] };
        let pictures = held.iter().flatten().flat_map(|problem| &problem.pictures);
        let reach = self.reach(format, job.variant);
        let out = &mut Illustrated::new(out, &self.set.images, pictures, reach, &self.named_images);
        match format {
            Format::Markdown => {
                let mut page = markdown::tidied(&templates.render(&template, variables())?);
                if let (Reach::Above(folders), false) = (reach, stands_alone) {
                    page = page.replace(markdown::BESIDE_THE_SET, &"../".repeat(folders));
                }
                if self.renderer.is_for_github {
                    self.github_cost.fetch_max(markdown::github_cost(&page), Ordering::Relaxed);
                }
                out.put((page + &comment).as_bytes())
            }
            Format::Text => {
                out.put(format!("{}\n", templates.render(&template, variables())?.trim()).as_bytes())
            }
            Format::Tex => {
                templates.write(
                    &template,
                    variables(),
                    &mut Spelling { out, has_cyrillic: self.has_cyrillic },
                )?;
                out.put(comment.as_bytes());
            }
            _ => {
                templates.write(&template, variables(), out)?;
                out.put(comment.as_bytes());
            }
        }
        Ok(())
    }

    fn reach(&self, format: Format, variant: Option<&Variant>) -> Reach {
        // Hugo serves each page as a folder of its own.
        let is_a_folder = format == Format::Markdown && self.renderer.host == markdown::Host::Hugo;
        match format {
            Format::Html if self.renderer.self_contained => Reach::Inside,
            _ => Reach::Above(usize::from(variant.is_some()) + usize::from(is_a_folder)),
        }
    }
}
