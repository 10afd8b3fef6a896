//! Finds the problem files under the inputs, each with the defaults that reach it.

use super::{Disk, Report, lock_file};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::Error;
use crate::problem::Notes;
use crate::problem::{self, Defaults, Home};
use crate::registry::Registry;
use crate::render::site::Folder;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::fs;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;
use walkdir::{DirEntry, WalkDir};

/// Marks a source that lies outside the working folder.
const ELSEWHERE: &str = "../";

#[derive(Default)]
pub(super) struct Discovered {
    pub(super) roots: Vec<Root>,
    pub(super) files: Vec<SetFile>,
}

/// One input.
pub(super) struct Root {
    /// Its path from the working folder, or else its name alone: no stored byte may depend on where the project lies.
    pub(super) source: String,
    pub(super) front: Folder,
    /// Whether all of it could be read. If not, a set that was not found may still exist.
    complete: bool,
}

impl Root {
    pub(super) fn covers(&self, source: &str) -> bool {
        let below = |rest: &str| {
            if self.source.is_empty() {
                !rest.starts_with(ELSEWHERE)
            } else {
                rest.is_empty() || rest.starts_with('/')
            }
        };
        self.complete && source.strip_prefix(&self.source).is_some_and(below)
    }
}

pub(super) struct SetFile {
    pub(super) path: PathBuf,
    pub(super) source: String,
    /// The real path of the folder that was given, or that holds the file that was.
    pub(super) root: PathBuf,
    /// The output folders above the set's own, with a slash after each, and their titles.
    pub(super) above: String,
    pub(super) trail: Vec<Folder>,
    /// `None` if a defaults file has an error, which has been reported.
    pub(super) defaults: Option<Arc<Defaults>>,
}

struct Search<'a> {
    registry: &'a Registry,
    report: &'a mut Report,
    working_folder: PathBuf,
    defaults: HashMap<PathBuf, Option<Arc<Defaults>>>,
    /// The real paths of the folders from which a set may have been moved.
    folders: BTreeSet<PathBuf>,
    found: Discovered,
}

pub(super) fn inputs(
    inputs: &[PathBuf],
    output: &Path,
    registry: &Registry,
    report: &mut Report,
) -> Discovered {
    let mut search = Search::new(registry, report);
    let output = fs::canonicalize(output).ok();
    for input in inputs {
        if let Err(error) = search.root(input, output.as_deref()) {
            search.report.errors.push(error.into());
        }
    }
    let shown = |path: &Path| path.strip_prefix(&search.working_folder).unwrap_or(path).to_owned();
    for folder in &search.folders {
        lock_file::warn_of_orphans(folder, shown, &mut search.report.notes);
    }
    // One file reached through two inputs is one set.
    let mut seen = HashSet::new();
    search
        .found
        .files
        .retain(|file| inputs.len() == 1 || seen.insert(std::path::absolute(&file.path).unwrap_or_default()));
    search.found
}

fn with_slashes(path: &Path) -> String {
    path.components()
        .filter(|part| *part != Component::CurDir)
        .map(|part| part.as_os_str().to_string_lossy())
        .collect::<Vec<_>>()
        .join("/")
}

pub(crate) fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
    })
}

/// Those that reach a set in this folder, or beside this file.
pub(crate) fn defaults_for(
    path: &Path,
    registry: &Registry,
    notes: &mut Notes,
) -> Result<Arc<Defaults>, Error> {
    let real = fs::canonicalize(path).map_err(|error| {
        Diagnostic::new(format!("cannot find `{}`: {error}", path.display()))
            .help("give the folder that holds `_defaults.yaml`")
    })?;
    let (mut report, folder) = (Report::default(), real.parent().filter(|_| real.is_file()).unwrap_or(&real));
    let defaults = Search::new(registry, &mut report).defaults_of(folder, folder);
    if report.notes.files.is_empty() {
        let refusal =
            Diagnostic::new(format!("there is no `_defaults.yaml` in or above `{}`", path.display()));
        return Err(refusal.help("give the folder that holds it, such as `problems`").into());
    }
    notes.absorb(report.notes);
    defaults.ok_or_else(|| Error(report.errors.into_iter().flat_map(|error| error.0).collect()))
}

impl<'a> Search<'a> {
    fn new(registry: &'a Registry, report: &'a mut Report) -> Search<'a> {
        let working_folder = fs::canonicalize(".").unwrap_or_default();
        Search {
            registry,
            report,
            working_folder,
            defaults: HashMap::new(),
            folders: BTreeSet::new(),
            found: Discovered::default(),
        }
    }

    fn root(&mut self, input: &Path, output: Option<&Path>) -> Result<(), Diagnostic> {
        let unreadable = |error: std::io::Error| {
            let help = "give the path of a problem file or a folder of them; `eigensheet init` writes a small course to start from";
            Diagnostic::new(format!("cannot find `{}`: {error}", input.display())).help(help)
        };
        let is_folder = fs::metadata(input).map_err(unreadable)?.is_dir();
        let folder = if is_folder {
            input
        } else {
            input.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
        };
        let real_folder = fs::canonicalize(folder).map_err(unreadable)?;
        let above = real_folder.ancestors().take_while(|above| above.starts_with(&self.working_folder));
        self.folders.extend(above.chain([&*real_folder]).map(Path::to_owned));
        let folder_source = match real_folder.strip_prefix(&self.working_folder) {
            Ok(inside) => with_slashes(inside),
            Err(_) => format!("{ELSEWHERE}{}", real_folder.file_name().unwrap_or_default().to_string_lossy()),
        };
        let source = |relative: &Path| {
            format!("{folder_source}/{}", with_slashes(relative)).trim_matches('/').to_owned()
        };

        let (errors_before, name) =
            (self.report.errors.len(), Path::new(input.file_name().unwrap_or_default()));
        let files = if is_folder { self.walk(input, &real_folder, output) } else { vec![name.to_owned()] };
        let complete = self.report.errors.len() == errors_before;
        if files.is_empty() {
            let help = "a set is a file that ends in .yaml or .yml, and whose name and folders do not start with `_` or `.`";
            return Err(
                Diagnostic::new(format!("no problem sets were found in `{}`", input.display())).help(help)
            );
        }
        for relative in files {
            let mut parents: Vec<&Path> = relative.ancestors().skip(1).collect();
            parents.reverse();
            let defaults: Vec<_> = parents
                .iter()
                .map(|parent| self.defaults_of(&real_folder.join(parent), &real_folder))
                .collect();
            self.found.files.push(SetFile {
                path: if is_folder { input.join(&relative) } else { input.to_owned() },
                source: source(&relative),
                root: real_folder.clone(),
                above: parents[1..]
                    .iter()
                    .map(|parent| {
                        problem::portable_name(&parent.file_name().unwrap_or_default().to_string_lossy())
                            + "/"
                    })
                    .collect(),
                trail: defaults[1..].iter().map(described).collect(),
                defaults: defaults.last().cloned().flatten(),
            });
        }
        let front = described(&self.defaults_of(&real_folder, &real_folder));
        self.found.roots.push(Root {
            source: source(if is_folder { Path::new("") } else { name }),
            front,
            complete,
        });
        Ok(())
    }

    /// The problem files, relative to `root`.
    fn walk(&mut self, root: &Path, real_root: &Path, output: Option<&Path>) -> Vec<PathBuf> {
        let relative = |path: &Path| path.strip_prefix(root).unwrap_or(path).to_owned();
        let is_hidden =
            |path: &Path| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['_', '.']));
        let wanted = |entry: &DirEntry| {
            entry.depth() == 0
                || !(is_hidden(entry.path()) || output == Some(&real_root.join(relative(entry.path()))))
        };
        let mut files = Vec::new();
        for entry in
            WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter().filter_entry(wanted)
        {
            let error = match entry {
                Ok(entry) => {
                    if entry.file_type().is_dir() {
                        self.folders.insert(real_root.join(relative(entry.path())));
                    } else if is_yaml(entry.path()) {
                        files.push(relative(entry.path()));
                    }
                    continue;
                }
                Err(error) => error,
            };
            let path = error.path().unwrap_or(root);
            let cause =
                error.io_error().map_or("it leads back to a folder above it".to_owned(), ToString::to_string);
            let diagnostic =
                Diagnostic::new(format!("skipped `{}`: {cause}", path.display())).help("repair or remove it");
            match path.is_symlink() {
                // An editor's lock file is a dangling link.
                true if is_hidden(path) => {}
                true if !is_yaml(path) => self.report.notes.warn(diagnostic),
                _ => self.report.errors.push(diagnostic.into()),
            }
        }
        files
    }

    fn defaults_of(&mut self, folder: &Path, root: &Path) -> Option<Arc<Defaults>> {
        if let Some(known) = self.defaults.get(folder) {
            return known.clone();
        }
        let inherited = folder.parent().map_or(Some(Arc::default()), |parent| self.defaults_of(parent, root));
        let defaults = inherited.and_then(|inherited| {
            let names = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.file_name());
            let files: Vec<PathBuf> = names
                .filter(|name| Defaults::is_file_name(&name.to_string_lossy()))
                .map(|name| folder.join(name))
                .collect();
            let shown = |path: &Path| path.strip_prefix(&self.working_folder).unwrap_or(path).to_owned();
            self.report.notes.files.extend(files.iter().cloned());
            let result = match &files[..] {
                [] => Ok(inherited.handed_down()),
                [path] => problem::read(&Disk, &shown(path), &mut self.report.notes)
                    .map_err(Into::into)
                    .and_then(|source| {
                        inherited.overridden_by(
                            source,
                            shown(path).parent().map(|shown| Home {
                                files: &Disk,
                                folder: shown,
                                root: if folder.starts_with(root) { root } else { folder },
                            }),
                            self.registry,
                            &mut self.report.notes,
                        )
                    }),
                _ => Err(Diagnostic::in_file(&shown(folder), "this folder has two defaults files")
                    .help("keep `_defaults.yaml` alone")
                    .into()),
            };
            result.map_err(|error| self.report.errors.push(error)).ok().map(Arc::new)
        });
        self.defaults.insert(folder.to_owned(), defaults.clone());
        defaults
    }
}

fn described(defaults: &Option<Arc<Defaults>>) -> Folder {
    defaults.as_ref().map_or_else(Folder::default, |defaults| Folder {
        title: defaults.title.clone(),
        language: defaults.language(),
        intro: defaults.intro.clone(),
        images: defaults.images.clone(),
    })
}
