//! The output folder. A file is written beside its place and then renamed, so that it is always whole.

use super::draft::Draft;
use super::manifest;
use crate::diagnostic::Diagnostic;
use crate::render::{self, Contents, Sink};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Ends the name of a file that is not yet in its place.
pub(super) const PART: &str = ".eigensheet-part";
/// Starts the name of a marking table that `--force` has moved aside.
pub(super) const KEPT_MARKS: &str = "marking-kept-";

/// Between the tries to replace a file. A virus scanner or a sync program soon lets go of one.
const PAUSES: [Duration; 3] =
    [Duration::from_millis(50), Duration::from_millis(250), Duration::from_millis(700)];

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
    warning: Option<Diagnostic>,
}

/// A file that was staged, and what came of it.
pub(super) struct Written {
    pub(super) path: String,
    pub(super) changed: bool,
    /// What became of marks that were typed into the file of its usual name.
    pub(super) warning: Option<Diagnostic>,
    /// Why the old file is still in its place.
    pub(super) failure: Option<Diagnostic>,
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
        let staged = self.stage(path, &|out| {
            out.put(bytes);
            Ok(())
        })?;
        let mut written = commit(vec![staged]).remove(0);
        written.failure.take().map_or(Ok(written), Err)
    }

    pub(super) fn stage(&self, path: String, contents: Contents) -> Result<Staged<'a>, Diagnostic> {
        let Some(root) = self.root else {
            return contents(&mut Nowhere).map(|()| Staged {
                path,
                part: None,
                displaces_marks: false,
                warning: None,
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
        let warning = is_beside_marks.then(|| {
            let message =
                format!("the marking table has been typed in, so the new one is `{}`", target.display());
            Diagnostic::new(message).help("copy your marks into the new table, or its new rows into yours")
        });
        let mut staged = Staged { path, part: Some((root, part.clone())), displaces_marks, warning };
        let mut draft = Draft::new(&part, old);
        contents(&mut draft)?;
        if !draft.finish().map_err(|error| cannot("write", &target, &error))? {
            staged.part = None;
        }
        Ok(staged)
    }
}

/// Puts in place every file that can be.
pub(super) fn commit(files: Vec<Staged>) -> Vec<Written> {
    commit_with(files, &|from, to| fs::rename(from, to), &std::thread::sleep)
}

type Rename<'a> = &'a dyn Fn(&Path, &Path) -> io::Result<()>;

fn commit_with(mut waiting: Vec<Staged>, rename: Rename, pause: &dyn Fn(Duration)) -> Vec<Written> {
    let (mut written, mut pauses) = (Vec::new(), PAUSES.into_iter());
    while !waiting.is_empty() {
        let next_pause = pauses.next();
        waiting.retain_mut(|file| match file.put_in_place(rename) {
            Err(_) if next_pause.is_some() => true,
            outcome => {
                let (path, warning) = (std::mem::take(&mut file.path), file.warning.take());
                written.push(Written {
                    path,
                    warning,
                    changed: outcome.as_ref().is_ok_and(|changed| *changed),
                    failure: outcome.err(),
                });
                false
            }
        });
        next_pause.filter(|_| !waiting.is_empty()).into_iter().for_each(pause);
    }
    written
}

impl Staged<'_> {
    /// Whether there was anything to move.
    fn put_in_place(&mut self, rename: Rename) -> Result<bool, Diagnostic> {
        let Some((root, part)) = &self.part else { return Ok(false) };
        let target = root.join(&self.path);
        let is_in_use = |error: io::Error| {
            Diagnostic::new(format!("`{}` cannot be replaced, and is still the old file: {error}", target.display()))
                .help("if it is open in another program, such as a spreadsheet or a PDF viewer, close it and build again")
        };
        if self.displaces_marks {
            let kept = free_name_for_marks(&target);
            rename(&target, &kept).map_err(is_in_use)?;
            let message = format!("the marking table had been typed in, and is now `{}`", kept.display());
            (self.displaces_marks, self.warning) = (false, Some(Diagnostic::new(message)));
        }
        rename(part, &target).map_err(is_in_use)?;
        self.part = None;
        Ok(true)
    }
}

fn own_bytes(path: &str, target: &Path, found: &fs::Metadata) -> Option<Vec<u8>> {
    found.is_file().then(|| fs::read(target).ok())?.filter(|bytes| render::is_ours(path, bytes))
}

fn free_name_for_marks(table: &Path) -> PathBuf {
    let mut names = (1..).map(|number| table.with_file_name(format!("{KEPT_MARKS}{number}.csv")));
    names.find(|name| fs::symlink_metadata(name).is_err()).unwrap_or_default()
}

impl Drop for Staged<'_> {
    fn drop(&mut self) {
        if let Some((root, part)) = &self.part {
            let _ = fs::remove_file(part);
            prune(root, part);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    /// Of three files, of which the second is in use for so many pauses: their contents, and the failures.
    fn committed(pauses_in_use: usize) -> (String, Vec<String>) {
        let (folder, pauses) = (tempfile::tempdir().unwrap(), Cell::new(0));
        let output = Output::open(folder.path(), false, true).unwrap();
        let staged = ["a", "b", "c"].map(|name| {
            fs::write(folder.path().join(name), "old ").unwrap();
            output
                .stage(name.to_owned(), &|out| {
                    out.put(b"new ");
                    Ok(())
                })
                .unwrap()
        });
        let rename = |from: &Path, to: &Path| match to.ends_with("b") && pauses.get() < pauses_in_use {
            true => Err(io::ErrorKind::PermissionDenied.into()),
            false => fs::rename(from, to),
        };
        let written = commit_with(staged.into(), &rename, &|_| pauses.set(pauses.get() + 1));
        assert_eq!((written.len(), fs::read_dir(folder.path()).unwrap().count()), (3, 3));
        let contents = ["a", "b", "c"].map(|name| fs::read_to_string(folder.path().join(name)).unwrap());
        (contents.concat(), written.into_iter().filter_map(|file| Some(file.failure?.message)).collect())
    }

    #[test]
    fn a_file_in_use_is_tried_again_and_stops_no_other() {
        assert_eq!(committed(PAUSES.len()), ("new new new ".to_owned(), Vec::new()));
        let (contents, failures) = committed(usize::MAX);
        assert_eq!((&*contents, failures.len()), ("new old new ", 1));
        assert!(failures[0].contains("b` cannot be replaced"), "{failures:?}");
    }
}
