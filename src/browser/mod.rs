//! The host for a course that is held in memory, as the page in web/ has it. It is no part of the promised API.

mod archive;
mod course;

use crate::diagnostic::{Diagnostic, Error};
use crate::language::Voice;
use crate::mark;
use crate::problem::{Notes, ProblemSet};
use crate::registry::Registry;
use crate::render::{Contents, Format, Renderer, SetRenderer, Sheet, plain_title};
use crate::solve::handout::{self, Occasion};
use crate::solve::{Draw, draw_matrices, solve_each};
use course::Course;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

/// By their paths, with slashes.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Is told how much is done, and of how much.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

#[derive(Deserialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
enum Request {
    Describe,
    /// One student's sheet. `document` counts the sets of a file.
    Preview {
        set: String,
        document: usize,
        sheet: String,
        student: usize,
    },
    Download {
        set: String,
        document: usize,
        sheet: String,
        format: String,
        reissue: bool,
    },
    /// Without responses, the blank table and the form's questions.
    Mark {
        set: String,
        document: usize,
        responses: Option<String>,
    },
    Pack,
    Unpack {
        archive: String,
    },
}

#[derive(Default)]
struct Reply {
    values: serde_json::Map<String, Value>,
    files: Files,
    notes: Notes,
}

/// The reply has `notes`, each an error or a warning, and what was asked for unless there is an error.
pub fn answer(request: Value, files: &Files, progress: Progress) -> (Value, Files) {
    let mut reply = Reply::default();
    let request = Request::deserialize(request).map_err(|why| Diagnostic::new(why.to_string()).into());
    let errors = request
        .and_then(|request| reply.fill(request, &Course(files), progress))
        .err()
        .map_or(Vec::new(), |error| error.0);
    let notes = errors.iter().chain(&reply.notes.warnings).take(100).map(Diagnostic::as_json);
    reply.values.insert("notes".to_owned(), notes.collect());
    (reply.values.into(), reply.files)
}

fn named<T: Copy>(name: &str, known: &[(&str, T)]) -> Result<T, Diagnostic> {
    known
        .iter()
        .find(|(own, _)| *own == name)
        .map(|(_, value)| *value)
        .ok_or_else(|| Diagnostic::new(format!("unknown value `{name}`")))
}

fn name_of<T: PartialEq>(value: T, known: &[(&'static str, T)]) -> &'static str {
    known.iter().find(|(_, own)| *own == value).map_or("", |(name, _)| name)
}

impl Reply {
    fn fill(&mut self, request: Request, course: &Course, progress: Progress) -> Result<(), Error> {
        let registry = Registry::standard();
        let mut load = |path: &str, document: usize| {
            let mut sets = course.sets(path, &registry, &mut self.notes)?;
            self.values.insert("documents".to_owned(), sets.len().into());
            sets.swap_remove(document.min(sets.len() - 1))
        };
        match request {
            Request::Describe => {
                let methods = registry.methods.iter().map(|entry| {
                    json!([
                        entry.description.name,
                        plain_title(&Voice::default().words(&entry.description.title))
                    ])
                });
                self.values.insert("methods".to_owned(), methods.collect());
            }
            Request::Preview { set, document, sheet, student } => {
                let set = load(&set, document)?;
                self.preview(set, named(&sheet, &Sheet::NAMED)?, student)?;
            }
            Request::Download { set, document, sheet, format, reissue } => {
                let set = load(&set, document)?;
                self.download(
                    &set,
                    (named(&format, &Format::FILES)?, named(&sheet, &Sheet::NAMED)?),
                    reissue,
                    progress,
                )?;
            }
            Request::Mark { set, document, responses } => {
                let set = load(&set, document)?;
                let marked = match &responses {
                    Some(name) => mark::mark(&set, Path::new(name), course.bytes(name), &mut self.notes)?,
                    None => mark::Marked { files: mark::blank_forms(&set)?, closing_lines: Vec::new() },
                };
                self.values.insert("lines".to_owned(), marked.closing_lines.into());
                let name = format!("{}-{}.zip", set.name, if responses.is_some() { "marks" } else { "form" });
                self.files.insert(
                    name,
                    archive::packed(&marked.files.into_iter().map(|file| (file.path, file.bytes)).collect())?,
                );
            }
            Request::Pack => drop(self.files.insert("course.zip".to_owned(), archive::packed(course.0)?)),
            Request::Unpack { archive } => self.files = archive::course_in(course.bytes(&archive))?,
        }
        Ok(())
    }

    fn preview(&mut self, mut set: ProblemSet, sheet: Sheet, student: usize) -> Result<(), Error> {
        let Draw { sheets, fingerprints } = draw_matrices(&set)?;
        handout::differences(&set, &fingerprints)
            .into_iter()
            .for_each(|difference| self.notes.warn(difference));
        self.values
            .insert("students".to_owned(), set.variants.iter().map(|variant| &*variant.name).collect());
        let student = student.min(sheets.len() - 1);
        set.variants = Vec::from_iter(set.variants.get(student).cloned());
        let mut renderer = Renderer::new(&[Format::Html], &[sheet])?;
        // One student's sheet has no table of the class.
        renderer.is_public = true;
        let writer = SetRenderer::new(&renderer, &set, None);
        let class =
            [solve_each(&set, &sheets[student], |position, solution| writer.problem(position, &solution))?];
        self.files.insert("sheet.html".to_owned(), writer.whole(&class)?);
        writer.warnings(&class).for_each(|warning| self.notes.warn(warning));
        Ok(())
    }

    /// One file, or else an archive of all that a build writes into the set's folder; and the lock file, if it changes.
    fn download(
        &mut self,
        set: &ProblemSet,
        (format, sheet): (Format, Sheet),
        reissue: bool,
        progress: Progress,
    ) -> Result<(), Error> {
        let (renderer, Draw { sheets, fingerprints }) =
            (Renderer::new(&[format], &[sheet])?, draw_matrices(set)?);
        let lock = handout::updated(
            set,
            &fingerprints,
            Occasion::of(renderer.reveals(Sheet::Questions), reissue),
            &mut self.notes,
        );
        let (writer, done) = (SetRenderer::new(&renderer, set, None), AtomicUsize::new(0));
        let advance = || {
            progress(done.fetch_add(1, Ordering::Relaxed) + 1, sheets.len() * (1 + renderer.pdf_count()) + 1)
        };
        let solved = |numbers: &Vec<_>| {
            solve_each(set, numbers, |position, solution| writer.problem(position, &solution))
                .inspect(|_| advance())
        };
        let class = sheets.iter().map(solved).collect::<Result<Vec<_>, _>>()?;
        let collected = |path: &str, contents: Contents| {
            let mut bytes = Vec::new();
            contents(&mut bytes)?;
            path.ends_with(".pdf").then(advance);
            Ok((path.to_owned(), bytes))
        };
        let stem = name_of(sheet, &Sheet::NAMED);
        // Each page of its own would bring all the fonts.
        let mut files: Files = match format {
            Format::Html => [(format!("{stem}.html"), writer.whole(&class)?)].into(),
            _ => writer.files(&class, collected)?.into_iter().collect(),
        };
        writer.warnings(&class).for_each(|warning| self.notes.warn(warning));
        if files.len() > 1 {
            // Records hold the answers, so they never bear the name of a sheet.
            let name = match format.own_file() {
                Some(own) => own.replace('.', "-"),
                None => format!("{stem}-{}", name_of(format, &Format::FILES)),
            };
            files = [(format!("{name}.zip"), archive::packed(&files)?)].into();
        }
        self.files.extend(
            files
                .into_iter()
                .map(|(name, bytes)| (format!("{}-{}", set.name, name.replace('/', "-")), bytes)),
        );
        if let Some((lock, path)) = lock.zip(set.lock_path.as_ref()) {
            self.files.insert(path.display().to_string(), lock.text()?.into_bytes());
        }
        Ok(())
    }
}
