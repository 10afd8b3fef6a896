//! A folder that `publish` made, which holds nothing that is the teacher's alone.

use super::output::{KEPT_MARKS, Output, PART, Written};
use super::{Build, Report, manifest, stale};
use crate::diagnostic::Diagnostic;
use crate::problem::{Image, ProblemSet};
use crate::render::{self, Sheet, signature, site};
use jiff::Timestamp;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

const MARKER: &str = ".eigensheet-published";

/// The real path that a file would have, whether or not it exists.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_default();
    let existing = path
        .ancestors()
        .find_map(|above| Some(fs::canonicalize(above).ok()?.join(path.strip_prefix(above).ok()?)));
    existing.unwrap_or(path)
}

pub(super) fn is_inside(path: &Path, site: &Path) -> bool {
    resolved(path).starts_with(resolved(site))
}

/// Whether this path lies in such a folder.
pub(super) fn holds(path: &Path) -> bool {
    resolved(path).ancestors().any(|folder| folder.join(MARKER).is_file())
}

pub(super) fn mark(output: &Output) -> Result<(), Diagnostic> {
    output.write(MARKER.to_owned(), format!("{}\n", signature::text(None)).as_bytes()).map(drop)
}

/// For a build into such a folder.
pub(super) fn warning(set: &ProblemSet, build: &Build) -> Option<Diagnostic> {
    let is_withheld = |(name, sheet): &(&str, Sheet)| {
        build.renderer.reveals(*sheet) && !set.release.is_out(name, Timestamp::now())
    };
    let mut private: Vec<&str> = Sheet::NAMED.into_iter().filter(is_withheld).map(|(name, _)| name).collect();
    let mut problems = set.problems.iter().flat_map(|problem| problem.with_subproblems());
    let has_rubrics =
        build.renderer.reveals(Sheet::Answers) && problems.any(|problem| problem.texts.rubric.is_some());
    private.extend(
        has_rubrics
            .then_some("rubrics")
            .into_iter()
            .chain(set.has_named_students().then_some("students' names")),
    );
    let message = format!(
        "`{}` was made by `publish`, and this build writes into it what is withheld: the set's {}",
        build.output.display(),
        private.join(" and ")
    );
    let help = "do not upload that folder; delete it, publish again, and build into another with `-o`";
    (!private.is_empty())
        .then(|| Diagnostic::new(message).help(help).or_in_file(&set.place.source.name).into_warning())
}

/// The paths of the files below the root, but for those of version control.
fn files(root: &Path) -> impl Iterator<Item = String> {
    let entries =
        WalkDir::new(root).sort_by_file_name().into_iter().filter_entry(|entry| entry.file_name() != ".git");
    let files = entries.flatten().filter(|entry| !entry.file_type().is_dir());
    files.filter_map(move |file| {
        let parts = file.path().strip_prefix(root).ok()?.iter().map(|part| part.to_str());
        Some(parts.collect::<Option<Vec<_>>>()?.join("/"))
    })
}

fn name_of(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// Refuses a folder with a build's output, or with a sheet that `publish` could not withdraw.
pub(super) fn admit(root: &Path) -> Result<(), Diagnostic> {
    let is_marked = root.join(MARKER).is_file();
    let is_private = |path: &String| {
        let name = name_of(path);
        let is_sheet = render::is_set_file(name) && !Image::could_be_named(name);
        let is_ours =
            || is_marked && fs::read(root.join(path)).is_ok_and(|bytes| render::is_ours(path, &bytes));
        name == manifest::NAME
            || name.starts_with(KEPT_MARKS)
            || render::is_marking_table(name)
            || (is_sheet && !is_ours())
    };
    let Some(path) = files(root).find(is_private) else { return Ok(()) };
    let message = format!("`{}` holds `{path}`, which comes from a build and may be private", root.display());
    Err(Diagnostic::new(message)
        .help("publish into another folder with `-o`, or move the build's files out of this one"))
}

/// Removes every file of ours that has not just been written.
pub(super) fn withdraw_others(output: &Output, root: &Path, written: &[Written], report: &mut Report) {
    let current = stale::Current::new(output, written);
    for path in files(root).collect::<Vec<_>>() {
        let is_known =
            render::is_set_file(name_of(&path)) || render::is_fragment(&path) || site::is_site_file(&path);
        if path.ends_with(PART) || (is_known && !current.contains(&path) && output.read_own(&path).is_some())
        {
            stale::remove(output, &path, report);
        }
    }
}
