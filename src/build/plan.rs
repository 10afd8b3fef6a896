//! Loads every set before any is written, so that two which would share a folder can be refused.

use super::discover::SetFile;
use super::{Build, Disk, Report};
use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{self, Home, Notes, Origin, ProblemSet};
use crate::render::site::Listing;
use crate::solve::guarded;
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use unicode_normalization::UnicodeNormalization;

type Planned = (ProblemSet, Listing);

/// The sets to build, and the sources that have an error.
pub(super) fn load(build: &Build, files: &[SetFile], report: &mut Report) -> (Vec<Planned>, HashSet<String>) {
    let load = |file: &SetFile| {
        let failed = |fault: Diagnostic| {
            (vec![Err(fault.or_in_file(&file.path.to_string_lossy()).into())], Notes::default())
        };
        guarded(|| load_file(build, file)).unwrap_or_else(failed)
    };
    let loaded: Vec<_> = files.par_iter().map(load).collect();
    let (mut plan, mut failed_sources) = (Vec::new(), HashSet::new());
    let mut fail = |source: &str, error: Option<Error>, report: &mut Report| {
        failed_sources.insert(source.to_owned());
        report.failed_sets += 1;
        report.errors.extend(error);
    };
    for (file, (sets, notes)) in files.iter().zip(loaded) {
        report.notes.absorb(notes);
        if sets.is_empty() {
            fail(&file.source, None, report);
        }
        for set in sets {
            set.map_or_else(|error| fail(&file.source, Some(error), report), |planned| plan.push(planned));
        }
    }
    let mut clashes = clashes(&plan).into_iter();
    plan.retain(|(_, listing)| {
        clashes.next().flatten().map(|clash| fail(&listing.source, Some(clash.into()), report)).is_none()
    });
    (plan, failed_sources)
}

/// No sets if the file's defaults are broken.
fn load_file(build: &Build, file: &SetFile) -> (Vec<Result<Planned, Error>>, Notes) {
    let mut notes = Notes::default();
    let Some(defaults) = &file.defaults else { return (Vec::new(), notes) };
    let name: String = file.path.file_stem().unwrap_or_default().to_string_lossy().nfc().collect();
    let home = file.path.parent().map(|folder| Home { files: &Disk, folder, root: &file.root });
    let origin = Origin { name: &name, home, defaults };
    let source = if name.starts_with(['.', '_']) || name.contains(char::is_control) {
        let help = "rename it; a name that starts with `_` or `.` is kept for other files";
        Err(Diagnostic::in_file(&file.path, "a file with this name is not a problem set").help(help))
    } else {
        problem::read(&Disk, &file.path, &mut notes)
    };
    let sets = source
        .map_err(Error::from)
        .and_then(|source| problem::load(source, &origin, build.registry, &mut notes));
    let planned = |(position, set): (usize, Result<ProblemSet, Error>)| {
        let (set, folder) = (
            set?,
            format!("{}{}", file.above, problem::portable_name(&problem::document_name(&name, position))),
        );
        let listing = Listing::new(&build.renderer, &set, folder, file.source.clone(), file.trail.clone());
        Ok((set, listing))
    };
    (sets.unwrap_or_else(|error| vec![Err(error)]).into_iter().enumerate().map(planned).collect(), notes)
}

/// For each set, the error if it shares a folder with another. Letter case is no difference on Windows and macOS.
fn clashes(plan: &[Planned]) -> Vec<Option<Diagnostic>> {
    let (mut owners, mut clashes): (HashMap<String, usize>, _) = (HashMap::new(), vec![None; plan.len()]);
    for (position, (set, listing)) in plan.iter().enumerate() {
        let variants = set.variants.iter().map(|variant| format!("{}/{}", listing.folder, variant.folder));
        for folder in variants.chain([listing.folder.clone()]) {
            let first = *owners.entry(folder.to_lowercase().nfc().collect()).or_insert(position);
            for (own, other) in
                [(position, first), (first, position)].into_iter().filter(|_| first != position)
            {
                let message = format!(
                    "this set and one in `{}` would both be written to `{folder}`",
                    plan[other].0.place.source.name
                );
                clashes[own] = Some(
                    plan[own]
                        .0
                        .place
                        .error(message)
                        .help("rename one of the files; letter case does not tell them apart"),
                );
            }
        }
    }
    clashes
}
