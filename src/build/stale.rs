//! Removes what earlier builds wrote and this one did not. A file goes only if it has both a name that
//! eigensheet uses in that folder and the generator mark for that folder.

use super::Report;
use super::manifest::Manifest;
use super::output::{self, Output, PART, Written};
use crate::diagnostic::Diagnostic;
use crate::problem::Image;
use crate::render::FRAGMENTS;
use crate::render::{self, signature, site};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::fs;
use walkdir::WalkDir;

/// The names of the plain files and of the folders in a folder of the output. Links are neither.
fn entries(output: &Output, folder: &str) -> (Vec<String>, Vec<String>) {
    let (mut files, mut folders) = (Vec::new(), Vec::new());
    for entry in
        output.root.and_then(|root| fs::read_dir(root.join(folder)).ok()).into_iter().flatten().flatten()
    {
        match (entry.file_type(), entry.file_name().into_string()) {
            (Ok(kind), Ok(name)) if kind.is_file() => files.push(name),
            (Ok(kind), Ok(name)) if kind.is_dir() => folders.push(name),
            _ => {}
        }
    }
    (files, folders)
}

pub(super) fn remove(output: &Output, path: &str, report: &mut Report) {
    let Some(root) = output.root else { return };
    let target = root.join(path);
    match fs::remove_file(&target) {
        Ok(()) => report.removed += usize::from(!path.ends_with(PART)),
        Err(error) => report.errors.push(output::cannot("remove", &target, &error).into()),
    }
    output::prune(root, &target);
}

/// The files of this build, by their paths in lower case.
pub(super) struct Current<'a> {
    output: &'a Output<'a>,
    paths: HashMap<String, &'a str>,
}

impl<'a> Current<'a> {
    pub(super) fn new(output: &'a Output, written: &'a [Written]) -> Current<'a> {
        Current {
            output,
            paths: written.iter().map(|file| (file.path.to_lowercase(), file.path.as_str())).collect(),
        }
    }

    /// Where the system ignores letter case, the old `HW/` is the very folder that `hw/` was just written to.
    pub(super) fn contains(&self, path: &str) -> bool {
        let real = |path: &str| fs::canonicalize(self.output.root?.join(path)).ok();
        self.paths.get(&path.to_lowercase()).is_some_and(|own| *own == path || real(own) == real(path))
    }
}

pub(super) fn remove_from_sets(
    output: &Output,
    folders: &HashSet<String>,
    written: &[Written],
    report: &mut Report,
) {
    let current = Current::new(output, written);
    let mut sweep = |folder: &str, files: Vec<String>, variant: Option<&str>| {
        for name in files {
            let path = format!("{folder}/{name}");
            let is_stale = || {
                !current.contains(&path)
                    && output.read_own(&path).is_some_and(|bytes| {
                        if Image::could_be_named(&name) {
                            variant.is_none() || render::is_fragment(&path)
                        } else {
                            signature::is_ours_for(&bytes, variant)
                        }
                    })
            };
            if name.ends_with(PART)
                || ((render::is_set_file(&name) || render::is_fragment(&path)) && is_stale())
            {
                remove(output, &path, report);
            }
        }
    };
    let listed: Vec<_> = folders.par_iter().map(|folder| (folder, entries(output, folder))).collect();
    for (folder, (files, variants)) in listed {
        sweep(folder, files, None);
        for variant in variants {
            let folder = format!("{folder}/{variant}");
            let (files, below) = entries(output, &folder);
            if variant == FRAGMENTS {
                sweep(
                    &folder,
                    files
                        .iter()
                        .filter(|name| render::is_fragment(&format!("{folder}/{name}")))
                        .cloned()
                        .collect(),
                    None,
                );
            }
            sweep(&folder, files, Some(&variant));
            if below.iter().any(|name| name == FRAGMENTS) {
                let folder = format!("{folder}/{FRAGMENTS}");
                sweep(&folder, entries(output, &folder).0, Some(&variant));
            }
        }
    }
}

pub(super) fn remove_from_site(
    output: &Output,
    written: &[Written],
    manifest: &Manifest,
    report: &mut Report,
) {
    let is_shown = |path: &str| {
        site::shown_images(&manifest.front.folder, &manifest.sets).any(|image| image.name == path)
    };
    let current = Current::new(output, written);
    for folder in site::FOLDERS {
        for name in entries(output, folder).0 {
            let path = if folder.is_empty() { name } else { format!("{folder}/{name}") };
            if path.ends_with(PART)
                || (site::is_site_file(&path)
                    && !current.contains(&path)
                    && !is_shown(&path)
                    && output.read_own(&path).is_some())
            {
                remove(output, &path, report);
            }
        }
    }
}

/// What may not be removed can still give the game away: another source's solutions, or a PDF compiled by hand.
pub(super) fn warn_of_answers(output: &Output, report: &mut Report) {
    let files = output.root.into_iter().flat_map(|root| WalkDir::new(root).sort_by_file_name()).flatten();
    let mut answers = files.filter(|file| {
        file.file_name().to_str().is_some_and(|name| {
            name.starts_with(output::KEPT_MARKS)
                || ["-solutions.", "-answers."]
                    .iter()
                    .any(|sheet| name.contains(sheet) && render::is_fragment(&format!("{FRAGMENTS}/{name}")))
                || (render::is_set_file(name)
                    && !name.starts_with("questions")
                    && !Image::could_be_named(name))
        })
    });
    if let Some(first) = answers.next() {
        let others = match answers.count() {
            0 => String::new(),
            count => format!(" and {count} more"),
        };
        let warning = Diagnostic::new(format!(
            "the output folder still holds answers that are not this build's to remove: `{}`{others}",
            first.path().display()
        ));
        report
            .notes
            .warn(warning.help("delete them before you hand the folder out, or build into an empty one"));
    }
}
