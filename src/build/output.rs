//! The output folder. A file is written beside its place and then renamed, so that it is always whole.

use super::draft::Draft;
use super::manifest;
use crate::diagnostic::Diagnostic;
use crate::render::{self, Contents, Sink};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

/// Ends the name of a file that is not yet in its place.
pub(super) const PART: &str = ".eigensheet-part";
/// Starts the name of a marking table that `--force` has moved aside.
pub(super) const KEPT_MARKS: &str = "marking-kept-";

pub(super) struct Output<'a> {
    /// `None` in a dry run.
    pub(super) root: Option<&'a Path>,
    force: bool,
}

/// A file that is ready to be put in place. If it is dropped instead, it leaves nothing.
pub(super) struct Staged<'a> {
    path: String,
    /// The output folder, and the file's temporary name; `None` if there is nothing to move.
    part: Option<(&'a Path, PathBuf)>,
    /// Whether the file in its place holds marks, which not even `--force` may destroy.
    displaces_marks: bool,
    /// Whether it has another name, because the marking table has been typed in.
    is_beside_marks: bool,
}

pub(super) struct Written {
    pub(super) path: String,
    pub(super) changed: bool,
    /// What became of marks that were typed into the file of its usual name.
    pub(super) warning: Option<Diagnostic>,
}

struct Nowhere;

impl Sink for Nowhere {
    fn put(&mut self, _: &[u8]) {}
}

pub(super) fn cannot(action: &str, path: &Path, error: &io::Error) -> Diagnostic {
    let help = "check the folder's permissions and the free space, then build again; every earlier file is still whole";
    Diagnostic::new(format!("cannot {action} `{}`: {error}", path.display())).help(help)
}

/// Removes the folders above a file, up to the output folder, as far as they are empty.
pub(super) fn prune(root: &Path, file: &Path) {
    let _ = file.ancestors().skip(1).take_while(|folder| *folder != root).try_for_each(fs::remove_dir);
}

impl<'a> Output<'a> {
    pub(super) fn open(root: &'a Path, dry_run: bool, force: bool) -> Result<Output<'a>, Diagnostic> {
        if dry_run {
            return Ok(Output { root: None, force });
        }
        fs::create_dir_all(root).map_err(|error| cannot("create", root, &error))?;
        Ok(Output { root: Some(root), force })
    }

    pub(super) fn has(&self, path: &str) -> bool {
        self.root.is_some_and(|root| root.join(path).exists())
    }

    /// The bytes of a file that eigensheet wrote.
    pub(super) fn read_own(&self, path: &str) -> Option<Vec<u8>> {
        let target = self.root?.join(path);
        own_bytes(path, &target, &fs::symlink_metadata(&target).ok()?)
    }

    /// Stages the bytes and puts them in place.
    pub(super) fn write(&self, path: String, bytes: &[u8]) -> Result<Written, Diagnostic> {
        self.stage(path, &|out| {
            out.put(bytes);
            Ok(())
        })?
        .commit()
    }

    pub(super) fn stage(&self, path: String, contents: Contents) -> Result<Staged<'a>, Diagnostic> {
        let Some(root) = self.root else {
            return contents(&mut Nowhere).map(|()| Staged {
                path,
                part: None,
                displaces_marks: false,
                is_beside_marks: false,
            });
        };
        let is_typed_in = |path: &str| root.join(path).is_file() && self.read_own(path).is_none();
        let is_beside_marks = render::is_marking_table(&path) && !self.force && is_typed_in(&path);
        let path = match is_beside_marks {
            true => {
                render::spare_marking_tables(&path).find(|spare| !is_typed_in(spare)).unwrap_or(path.clone())
            }
            false => path,
        };
        let target = root.join(&path);
        let existing = fs::symlink_metadata(&target);
        let old = existing.as_ref().ok().and_then(|found| own_bytes(&path, &target, found));
        match existing {
            Ok(existing) if existing.is_dir() => {
                return Err(Diagnostic::new(format!("a folder stands where `{}` belongs", target.display()))
                    .help("move it away"));
            }
            // The manifest's name is eigensheet's own, whatever the file holds.
            Ok(_) if old.is_none() && !self.force && path != manifest::NAME => {
                let message =
                    format!("`{}` was not written by eigensheet, so it is left alone", target.display());
                return Err(Diagnostic::new(message).help("move it away, or overwrite it with `--force`"));
            }
            _ => {}
        }
        let displaces_marks = old.is_none() && render::is_marking_table(&path) && target.exists();
        let part = target
            .with_file_name(format!(".{}{PART}", target.file_name().unwrap_or_default().to_string_lossy()));
        let mut staged = Staged { path, part: Some((root, part.clone())), displaces_marks, is_beside_marks };
        let mut draft = Draft::new(&part, old);
        contents(&mut draft)?;
        if !draft.finish().map_err(|error| cannot("write", &target, &error))? {
            staged.part = None;
        }
        Ok(staged)
    }
}

impl Staged<'_> {
    pub(super) fn commit(mut self) -> Result<Written, Diagnostic> {
        let mut warning = self.is_beside_marks.then(|| {
            let message =
                format!("the marking table has been typed in, so the new one is `{}`, beside it", self.path);
            Diagnostic::new(message).help("copy your marks into the new table, or its new rows into yours")
        });
        if let Some((root, part)) = &self.part {
            let target = root.join(&self.path);
            if self.displaces_marks {
                let kept = move_aside(&target)?;
                let message = format!("the marking table had been typed in, and is now `{}`", kept.display());
                warning = Some(Diagnostic::new(message));
            }
            fs::rename(part, &target).map_err(|error| cannot("write", &target, &error))?;
        }
        Ok(Written { changed: self.part.take().is_some(), path: std::mem::take(&mut self.path), warning })
    }
}

fn own_bytes(path: &str, target: &Path, found: &fs::Metadata) -> Option<Vec<u8>> {
    found.is_file().then(|| fs::read(target).ok())?.filter(|bytes| render::is_ours(path, bytes))
}

fn move_aside(table: &Path) -> Result<PathBuf, Diagnostic> {
    let free = (1..)
        .map(|number| table.with_file_name(format!("{KEPT_MARKS}{number}.csv")))
        .find(|name| fs::symlink_metadata(name).is_err())
        .unwrap_or_default();
    fs::rename(table, &free).map_err(|error| cannot("rename", table, &error))?;
    Ok(free)
}

impl Drop for Staged<'_> {
    fn drop(&mut self) {
        if let Some((root, part)) = &self.part {
            let _ = fs::remove_file(part);
            prune(root, part);
        }
    }
}
