//! Solves one set, and writes its files. Nothing is put in place until all of them are ready.

use super::output::{self, Output, Written};
use super::{Build, Progress, lock_file};
use crate::diagnostic::Error;
use crate::problem::{Lock, Notes, Numbers, ProblemSet};
use crate::render::site::{ListedProblem, Navigation};
use crate::render::{Renderer, SetRenderer};
use crate::solve::solve_each;
use rayon::prelude::*;

/// A set whose numbers have been drawn.
pub(super) struct Sheets<'a> {
    pub(super) set: &'a ProblemSet,
    /// One list for each variant.
    pub(super) numbers: &'a [Vec<Numbers>],
    /// What its lock file is to hold once they are written, if that changes.
    pub(super) lock: Option<Lock>,
    pub(super) renderer: &'a Renderer,
    pub(super) navigation: Navigation<'a>,
}

impl Sheets<'_> {
    /// Returns the files, and what the site is to say of the problems.
    pub(super) fn write(
        self,
        build: &Build,
        output: &Output,
        progress: &dyn Progress,
        notes: &mut Notes,
    ) -> Result<(Vec<Written>, Vec<ListedProblem>), Error> {
        let (set, folder) = (self.set, &self.navigation.listing.folder);
        let renderer = SetRenderer::new(self.renderer, set, Some(&self.navigation));
        let variant = |(number, numbers): (usize, &Vec<_>)| {
            let solved = solve_each(set, numbers, |position, solution| {
                let rendered = renderer.problem(position, &solution);
                progress.advance();
                (rendered, (number == 0).then(|| renderer.listed(position, &solution)))
            });
            Ok(solved?.into_iter().unzip())
        };
        let class: Vec<Result<(Vec<_>, Vec<_>), Error>> =
            self.numbers.par_iter().enumerate().with_max_len(1).map(variant).collect();
        let (class, listed): (Vec<_>, Vec<_>) = class.into_iter().collect::<Result<_, _>>()?;
        let staged = renderer.files(&class, |path, contents| {
            let staged = output.stage(format!("{folder}/{path}"), contents);
            if path.ends_with(".pdf") {
                progress.advance();
            }
            staged
        });
        renderer.warnings(&class).for_each(|warning| notes.warn(warning));
        let staged = staged.map_err(|error| error.or_in_file(&set.place.source.name))?;
        if let Some((lock, path)) = self.lock.zip(set.lock_path.as_ref()).filter(|_| !build.dry_run) {
            lock_file::store(&lock, path, notes);
        }
        Ok((output::commit(staged), listed.into_iter().flatten().flatten().collect()))
    }
}
