//! Writes a site that is safe to upload whole: only what is released, and nothing of the teacher's.
//!
//! The site depends on the sets and the time alone, so nothing about it is stored.

use super::manifest::Manifest;
use super::output::{self, Output, Written};
use super::sheets::Sheets;
use super::{Build, Progress, Report, discover, plan, problem_count, published, turn, write_site};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{Lock, Notes, Numbers, ProblemSet, Release, Time};
use crate::render::site::{Folder, Listing, Navigation, Route};
use crate::render::{self, Renderer, Sheet};
use crate::solve::handout::{self, Occasion};
use crate::solve::{Draw, draw_matrices, guarded};
use jiff::Timestamp;
use jiff::tz::TimeZone;
use rayon::prelude::*;
use std::fs;
use std::path::Path;

pub(crate) struct Publication<'a> {
    pub(crate) build: &'a Build<'a>,
    pub(crate) at: Time,
    pub(crate) links: &'a Path,
}

/// What is out of one set, and what is not.
pub(crate) struct Standing {
    pub(crate) folder: String,
    /// The moment of the publication, which a local time makes another in each zone.
    pub(crate) at: Timestamp,
    pub(crate) zone: TimeZone,
    pub(crate) release: Release,
    /// The students who have a link of their own.
    pub(crate) links: usize,
    pub(crate) has_failed: bool,
}

/// A set of which something is out.
struct Released {
    set: ProblemSet,
    listing: Listing,
    renderer: Renderer,
    numbers: Vec<Vec<Numbers>>,
    lock: Option<Lock>,
    /// Each named student, and her folder.
    links: Vec<(String, String)>,
}

impl Publication<'_> {
    pub(crate) fn run(&self, progress: &dyn Progress) -> (Report, Vec<Standing>) {
        let (mut report, mut standings) = (Report::default(), Vec::new());
        if let Err(error) = self.attempt(progress, &mut report, &mut standings) {
            report.errors.push(error.into());
        }
        (report, standings)
    }

    fn attempt(
        &self,
        progress: &dyn Progress,
        report: &mut Report,
        standings: &mut Vec<Standing>,
    ) -> Result<(), Diagnostic> {
        let (build, root) = (self.build, self.build.output);
        self.admit_places()?;
        let found = discover::inputs(build.inputs, root, build.registry, report);
        // A mistyped path must not empty the site.
        if found.roots.len() < build.inputs.len() {
            return Ok(());
        }
        let (plan, _) = plan::load(build, &found.files, report);
        self.admit_inputs(report.notes.files.iter().chain(found.files.iter().map(|file| &file.path)))?;
        let output = Output::open(root, false, build.force)?;
        let _turn = turn::take(root, progress, report)?;
        published::admit(root)?;
        published::mark(&output)?;

        let mut released = Vec::new();
        for (set, listing) in plan {
            let zone = set.release.zone();
            let (folder, at, release) = (listing.folder.clone(), self.at.in_zone(&zone), set.release.clone());
            let outcome = self.prepare(set, listing, at, &mut report.notes);
            let links = outcome.iter().flatten().map(|one| one.links.len()).sum();
            standings.push(Standing { folder, at, zone, release, links, has_failed: outcome.is_err() });
            released.extend(outcome.map_err(|error| report.fail(error)).unwrap_or_default());
        }
        let front = Manifest::default().front_after(&found.roots).folder;
        let pdfs = released.iter().map(|one| one.numbers.len() * one.renderer.pdf_count());
        progress.start(released.iter().map(|one| problem_count(&one.set)).sum(), pdfs.sum());
        let mut written = Vec::new();
        // The others link to a set that fails, and so are written again without it.
        while let Err(failed) =
            self.write_sets(&mut released, &front, &output, progress, report).map(|files| written = files)
        {
            released.retain(|one| !failed.contains(&one.listing.folder));
            standings
                .iter_mut()
                .for_each(|standing| standing.has_failed |= failed.contains(&standing.folder));
        }
        report.count(&written);
        (report.sets, report.problems) =
            (released.len(), released.iter().map(|one| problem_count(&one.set)).sum());

        let links = released.iter().flat_map(|one| {
            one.links.iter().map(|(name, code)| {
                [one.listing.folder.clone(), name.clone(), format!("{}/{code}", one.listing.folder)]
            })
        });
        let links: Vec<[String; 3]> = links.collect();
        let mut listings: Vec<Listing> = released.into_iter().map(|one| one.listing).collect();
        listings.sort_by_cached_key(|listing| Listing::sort_key(&listing.folder));
        let site = build
            .renderer
            .site_files(&front, &listings, build.registry)
            .map_err(|error| report.errors.push(error.into()));
        written.extend(site.ok().and_then(|files| write_site(&output, files, report)).into_iter().flatten());
        written.retain(|file| file.failure.is_none());
        published::withdraw_others(&output, root, &written, report);
        self.write_links(&links)
    }

    fn admit_places(&self) -> Result<(), Diagnostic> {
        let (links, site) = (self.links.display(), self.build.output.display());
        if published::is_inside(self.links, self.build.output) {
            let message = format!("`{links}` names the students, so it cannot lie inside `{site}`");
            return Err(Diagnostic::new(message)
                .help("choose another place with `--links`, or another folder with `-o`"));
        }
        if fs::read(self.links).is_ok_and(|bytes| !render::is_table_of_links(&bytes)) && !self.build.force {
            let message = format!("`{links}` is not as eigensheet wrote it, so it is left alone");
            return Err(Diagnostic::new(message)
                .help("move it away, choose another name with `--links`, or overwrite it with `--force`"));
        }
        Ok(())
    }

    fn admit_inputs(&self, mut files: impl Iterator<Item = impl AsRef<Path>>) -> Result<(), Diagnostic> {
        let Some(file) = files.find(|file| published::is_inside(file.as_ref(), self.build.output)) else {
            return Ok(());
        };
        let message = format!(
            "`{}` lies inside `{}`, and would be uploaded with it",
            file.as_ref().display(),
            self.build.output.display()
        );
        Err(Diagnostic::new(message).help("publish into a folder of its own with `-o`"))
    }

    /// `None` if nothing of the set is out.
    fn prepare(
        &self,
        mut set: ProblemSet,
        listing: Listing,
        at: Timestamp,
        notes: &mut Notes,
    ) -> Result<Option<Released>, Error> {
        let out = Sheet::NAMED.into_iter().filter(|(name, _)| set.release.is_out(name, at));
        let (sheets, is_named): (Vec<Sheet>, _) =
            (out.map(|(_, sheet)| sheet).collect(), set.has_named_students());
        if sheets.is_empty() {
            return Ok(None);
        }
        if is_named && set.has_guessable_seed() {
            let refusal = set.place.error(
                "the students' links are made from the `seed`, and this set has none that is hard to guess",
            );
            let help = "give `seed` three or four unrelated words; that changes the matrices, so sheets that \
                are already handed out must go on through `build`";
            return Err(refusal.help(help).into());
        }
        // A quiz holds the whole class's questions.
        let renderer = self.build.renderer.for_sheets(&sheets, !is_named);
        let Draw { sheets: numbers, fingerprints } =
            guarded(|| draw_matrices(&set)).map_err(|fault| fault.or_in_file(&set.place.source.name))??;
        let occasion = Occasion::of(sheets.contains(&Sheet::Questions), self.build.reissue);
        let (lock, links) = (handout::updated(&set, &fingerprints, occasion, notes), set.make_public());
        Ok(Some(Released {
            listing: listing.in_public(&renderer, &set),
            set,
            renderer,
            numbers,
            lock,
            links,
        }))
    }

    /// The files of them all, or else the folders of those that failed.
    fn write_sets(
        &self,
        released: &mut [Released],
        front: &Folder,
        output: &Output,
        progress: &dyn Progress,
        report: &mut Report,
    ) -> Result<Vec<Written>, Vec<String>> {
        let route = &Route::through(released.iter().map(|one| &one.listing));
        let write = |Released { set, listing, renderer, numbers, lock, links }: &mut Released| {
            let (mut notes, navigation) = (Notes::default(), Navigation { listing, front, route });
            let sheets = Sheets { set, numbers, lock: lock.clone(), renderer, navigation };
            let written = guarded(|| sheets.write(self.build, output, progress, &mut notes))
                .unwrap_or_else(|fault| Err(fault.or_in_file(&set.place.source.name).into()));
            let files = written.map(|(files, problems)| {
                listing.problems = if links.is_empty() { problems } else { Vec::new() };
                files
            });
            (files, listing.folder.clone(), notes)
        };
        let (mut written, mut failed) = (Vec::new(), Vec::new());
        for (files, folder, notes) in released.par_iter_mut().with_max_len(1).map(write).collect::<Vec<_>>() {
            report.notes.absorb(notes);
            match files {
                Ok(files) => written.extend(files),
                Err(error) => {
                    report.fail(error);
                    failed.push(folder);
                }
            }
        }
        if failed.is_empty() { Ok(written) } else { Err(failed) }
    }

    fn write_links(&self, links: &[[String; 3]]) -> Result<(), Diagnostic> {
        if links.is_empty() && !self.links.exists() {
            return Ok(());
        }
        let folder = self.links.parent().map_or(Ok(()), fs::create_dir_all);
        let table = render::table_of_links(links)?;
        folder
            .and_then(|()| fs::write(self.links, table))
            .map_err(|error| output::cannot("write", self.links, &error))
    }
}
