//! Reads text however it was saved.

use super::encoding::{self, Naming};
use super::notes::Notes;
use crate::diagnostic::{Diagnostic, Source};
use crate::problem::limits;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

pub(crate) fn read(path: &Path, notes: &mut Notes) -> Result<Source, Diagnostic> {
    decode(path, &bytes(path, limits::FILE_BYTES)?, notes)
}

/// Every line then ends in `\n`.
pub(crate) fn decode(path: &Path, bytes: &[u8], notes: &mut Notes) -> Result<Source, Diagnostic> {
    within_limit(path, bytes, limits::FILE_BYTES)?;
    encoding::decode(path, bytes, Naming::Comment, notes)
}

pub(in crate::problem) fn bytes(path: &Path, limit: usize) -> Result<Vec<u8>, Diagnostic> {
    let unreadable = |why: String| {
        Diagnostic::in_file(path, format!("cannot read `{}`: {why}", path.display()))
            .help("check the file's name and permissions")
    };
    // Opening a pipe or a device could wait for ever.
    let metadata = fs::metadata(path).map_err(|error| unreadable(error.to_string()))?;
    if !metadata.is_file() {
        return Err(unreadable("it is not a file".to_owned()));
    }
    let mut bytes = Vec::with_capacity(metadata.len().min(limit as u64) as usize + 1);
    let read = File::open(path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| unreadable(error.to_string()))?;
    within_limit(path, &bytes, limit).map(|()| bytes)
}

fn within_limit(path: &Path, bytes: &[u8], limit: usize) -> Result<(), Diagnostic> {
    if bytes.len() <= limit {
        return Ok(());
    }
    let message = format!("the file is larger than the limit of {} MB", limit / 1_000_000);
    Err(Diagnostic::in_file(path, message).help("make it smaller, or split it into several files"))
}
