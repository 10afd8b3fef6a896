//! The files that the host hands in, and their text however it was saved.

use super::encoding::{self, Naming};
use super::notes::Notes;
use crate::diagnostic::{Diagnostic, Source};
use crate::problem::limits;
use std::io;
use std::path::{Path, PathBuf};

/// All that the library knows of a file system.
pub(crate) trait Files: Sync {
    /// No more than `most` bytes of the file.
    fn read(&self, path: &Path, most: usize) -> io::Result<Vec<u8>>;

    /// Whether anything has this name, even if it cannot be read.
    fn exists(&self, path: &Path) -> bool;

    /// Of a plain file, without links or `..`.
    fn real_path(&self, path: &Path) -> Option<PathBuf>;
}

/// Where a text lies, which is where the files that it names are looked for.
#[derive(Clone, Copy)]
pub(crate) struct Home<'a> {
    pub(crate) files: &'a dyn Files,
    pub(crate) folder: &'a Path,
    /// The real path of the problem folder, outside which no image may lie.
    pub(crate) root: &'a Path,
}

pub(crate) fn read(files: &dyn Files, path: &Path, notes: &mut Notes) -> Result<Source, Diagnostic> {
    decode(path, &bytes(files, path, limits::FILE_BYTES)?, notes)
}

/// Every line then ends in `\n`.
pub(crate) fn decode(path: &Path, bytes: &[u8], notes: &mut Notes) -> Result<Source, Diagnostic> {
    within_limit(path, bytes, limits::FILE_BYTES)?;
    encoding::decode(path, bytes, Naming::Comment, notes)
}

pub(in crate::problem) fn bytes(files: &dyn Files, path: &Path, limit: usize) -> Result<Vec<u8>, Diagnostic> {
    let bytes = files.read(path, limit + 1).map_err(|why| {
        Diagnostic::in_file(path, format!("cannot read `{}`: {why}", path.display()))
            .help("check the file's name and permissions")
    })?;
    within_limit(path, &bytes, limit).map(|()| bytes)
}

fn within_limit(path: &Path, bytes: &[u8], limit: usize) -> Result<(), Diagnostic> {
    if bytes.len() <= limit {
        return Ok(());
    }
    let message = format!("the file is larger than the limit of {} MB", limit / 1_000_000);
    Err(Diagnostic::in_file(path, message).help("make it smaller, or split it into several files"))
}
