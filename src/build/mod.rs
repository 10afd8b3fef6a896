//! Finds the problem sets, works them in parallel, and writes their files safely.

mod discover;
mod disk;
mod draft;
mod lock_file;
mod manifest;
mod marks;
mod output;
mod plan;
mod publish;
mod published;
mod sheets;
mod stale;
mod turn;

pub(crate) use discover::{defaults_for, is_yaml};
pub(crate) use disk::Disk;
pub(crate) use publish::{Publication, Standing};
use sheets::Sheets;

use crate::diagnostic::{Diagnostic, Error};
use crate::language::Language;
use crate::problem::{Notes, ProblemSet};
use crate::registry::Registry;
use crate::render::site::{Listing, Navigation, Route};
use crate::render::{File, Renderer, Sheet};
use crate::solve::handout::{self, Occasion};
use crate::solve::{Draw, draw_matrices, guarded};
use manifest::Manifest;
use output::{Output, Written};
use rayon::prelude::*;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

pub(crate) struct Build<'a> {
    pub(crate) inputs: &'a [PathBuf],
    pub(crate) output: &'a Path,
    /// Whether to stop short of the output folder, as `check` does.
    pub(crate) dry_run: bool,
    pub(crate) force: bool,
    /// Whether the question sheets replace those that were handed out.
    pub(crate) reissue: bool,
    pub(crate) renderer: Renderer,
    pub(crate) registry: &'a Registry,
}

/// Told how many problems and PDFs there are, and of each one that is done.
pub(crate) trait Progress: Sync {
    /// Another build is working in this folder.
    fn wait(&self, folder: &Path);
    fn start(&self, problems: usize, pdfs: usize);
    fn advance(&self);
}

#[derive(Default)]
pub(crate) struct Report {
    pub(crate) sets: usize,
    pub(crate) failed_sets: usize,
    pub(crate) problems: usize,
    /// The names of all sets' variants.
    pub(crate) students: HashSet<String>,
    pub(crate) files: usize,
    pub(crate) unchanged: usize,
    pub(crate) removed: usize,
    pub(crate) not_replaced: usize,
    pub(crate) has_front_page: bool,
    pub(crate) errors: Vec<Error>,
    pub(crate) notes: Notes,
}

impl Report {
    fn fail(&mut self, error: Error) {
        self.failed_sets += 1;
        self.errors.push(error);
    }

    fn count(&mut self, written: &[Written]) {
        let failures: Vec<_> = written.iter().filter_map(|file| file.failure.clone()).collect();
        self.files += written.len() - failures.len();
        self.not_replaced += failures.len();
        self.errors.extend(Error::unless_empty(failures).err());
        self.unchanged += written.iter().filter(|file| !file.changed && file.failure.is_none()).count();
        written.iter().filter_map(|file| file.warning.clone()).for_each(|warning| self.notes.warn(warning));
    }
}

impl Build<'_> {
    pub(crate) fn run(&self, progress: &dyn Progress) -> Report {
        let mut report = Report::default();
        if let Err(error) = self.attempt(progress, &mut report) {
            report.errors.push(error.into());
        }
        report
    }

    fn attempt(&self, progress: &dyn Progress, report: &mut Report) -> Result<(), Diagnostic> {
        // Every thread would soon wait for the catalogue.
        let (found, _) = rayon::join(
            || discover::inputs(self.inputs, self.output, self.registry, report),
            || Language::default().tag(),
        );
        let (plan, mut failed_sources) = plan::load(self, &found.files, report);
        if plan.is_empty() {
            return Ok(());
        }
        let output = Output::open(self.output, self.dry_run, self.force)?;
        let _turn = output.root.map(|root| turn::take(root, progress, report)).transpose()?;
        let earlier = Manifest::read(&output)?;
        let front = earlier.front_after(&found.roots);

        let is_replaced = |listing: &Listing, failed: &HashSet<String>| {
            !failed.contains(&listing.source) && found.roots.iter().any(|root| root.covers(&listing.source))
        };
        let planned: HashSet<&str> = plan.iter().map(|(_, listing)| listing.folder.as_str()).collect();
        let expected_to_stay = earlier
            .sets
            .iter()
            .filter(|old| !planned.contains(old.folder.as_str()) && !is_replaced(old, &failed_sources));
        let expected = Route::through(plan.iter().map(|(_, listing)| listing).chain(expected_to_stay));

        let pdfs = plan.iter().map(|(set, _)| (set.variants.len() + 1) * self.renderer.pdf_count());
        progress.start(plan.iter().map(|(set, _)| problem_count(set)).sum(), pdfs.sum());
        let is_published = published::holds(self.output);
        let build_set = |(set, mut listing): (ProblemSet, Listing)| {
            let mut notes = Notes::default();
            notes.warnings.extend(is_published.then(|| published::warning(&set, self)).flatten());
            let written = guarded(|| {
                let Draw { sheets, fingerprints } = draw_matrices(&set)?;
                let lock = handout::updated(
                    &set,
                    &fingerprints,
                    Occasion::of(self.renderer.reveals(Sheet::Questions), self.reissue),
                    &mut notes,
                );
                let navigation = Navigation { listing: &listing, front: &front.folder, route: &expected };
                Sheets { set: &set, numbers: &sheets, lock, renderer: &self.renderer, navigation }
                    .write(self, &output, progress, &mut notes)
            });
            let written =
                written.unwrap_or_else(|fault| Err(fault.or_in_file(&set.place.source.name).into()));
            let files = written.map(|(files, problems)| {
                listing.problems = problems;
                files
            });
            (files, problem_count(&set), listing, notes)
        };
        let outcomes: Vec<_> = plan.into_par_iter().with_max_len(1).map(build_set).collect();

        let (mut sets, mut written) = (Vec::new(), Vec::new());
        for (outcome, problems, listing, notes) in outcomes {
            report.notes.absorb(notes);
            match outcome {
                Ok(files) => {
                    (report.sets, report.problems) = (report.sets + 1, report.problems + problems);
                    report.students.extend(listing.variants.iter().map(|(name, _)| name.clone()));
                    written.extend(files);
                    sets.push(listing);
                }
                Err(error) => {
                    report.fail(error);
                    failed_sources.insert(listing.source);
                }
            }
        }
        if sets.is_empty() {
            return Ok(());
        }
        report.count(&written);

        let mut folders: HashSet<String> = sets.iter().map(|listing| listing.folder.clone()).collect();
        let (built, earlier_route) = (folders.clone(), Route::through(&earlier.sets));
        for old in earlier.sets {
            if is_replaced(&old, &failed_sources) {
                folders.insert(old.folder);
            } else if !folders.contains(&old.folder) && output.has(&old.folder) {
                sets.push(old);
            } else if sets.iter().any(|new| new.folder == old.folder && new.source != old.source) {
                let warning = Diagnostic::new(format!(
                    "`{}` held the sheets of `{}`, which have been replaced",
                    old.folder, old.source
                ));
                report.notes.warn(warning.help("to keep both, build the folder above them, or rename one"));
            }
        }
        let manifest = Manifest::new(front, sets);
        let settle_sets = || {
            stale::remove_from_sets(&output, &folders, &written, report);
            if self.renderer.is_for_questions_alone() {
                stale::warn_of_answers(&output, report);
            }
            manifest.write(&output)
        };
        let site_files = || self.renderer.site_files(&manifest.front.folder, &manifest.sets, self.registry);
        let (stored, files) = rayon::join(settle_sets, site_files);
        let written = write_site(&output, stored.and(files)?, report);
        if let Some(written) = written {
            stale::remove_from_site(&output, &written, &manifest, report);
        }
        let route = Route::through(&manifest.sets);
        let [is_as_expected, is_as_before] = [expected, earlier_route].map(|other| other == route);
        let is_current =
            |listing: &&Listing| if built.contains(&listing.folder) { is_as_expected } else { is_as_before };
        manifest
            .sets
            .iter()
            .filter(|listing| !is_current(listing))
            .try_for_each(|listing| relink(&output, &route, listing))
    }
}

/// The pages around the sheets. `None` if one could not be written, so that nothing should be removed.
fn write_site(output: &Output, files: Vec<File>, report: &mut Report) -> Option<Vec<Written>> {
    let results: Vec<_> = files.into_par_iter().map(|file| output.write(file.path, &file.bytes)).collect();
    let (written, errors): (Vec<_>, Vec<_>) = results.into_iter().partition(Result::is_ok);
    let written: Vec<Written> = written.into_iter().flatten().collect();
    report.count(&written);
    report.has_front_page = written.iter().any(|file| file.path == "index.html");
    let errors = Error::unless_empty(errors.into_iter().filter_map(Result::err).collect());
    errors.map_err(|error| report.errors.push(error)).ok().map(|()| written)
}

/// Corrects a set's links to its neighbours.
fn relink(output: &Output, route: &Route, listing: &Listing) -> Result<(), Diagnostic> {
    for path in listing.linked_pages() {
        let page = output
            .read_own(&path)
            .and_then(|page| route.relinked(listing, str::from_utf8(&page).ok()?, &path));
        page.map(|page| output.write(path, page.as_bytes())).transpose()?;
    }
    Ok(())
}

fn problem_count(set: &ProblemSet) -> usize {
    set.problems.len() * set.variants.len().max(1)
}
