//! A file being written. The disk is not touched while its bytes still agree with the file it would replace.

use crate::render::Sink;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

const BUFFER_BYTES: usize = 1 << 17;

pub(super) struct Draft<'a> {
    path: &'a Path,
    old: Option<Vec<u8>>,
    /// How many of the old bytes have been matched.
    matched: usize,
    /// Opened at the first difference. The first error is kept until the end.
    file: Option<io::Result<BufWriter<File>>>,
}

impl<'a> Draft<'a> {
    pub(super) fn new(path: &'a Path, old: Option<Vec<u8>>) -> Draft<'a> {
        Draft { path, old, matched: 0, file: None }
    }

    fn open(&mut self) -> io::Result<BufWriter<File>> {
        let create =
            || self.path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| File::create(self.path));
        // A second try, since a set that fails may prune the folder just as this one makes it.
        let mut file = BufWriter::with_capacity(BUFFER_BYTES, create().or_else(|_| create())?);
        file.write_all(&self.old.take().unwrap_or_default()[..self.matched])?;
        Ok(file)
    }

    /// Whether the bytes differed, and so were written.
    pub(super) fn finish(mut self) -> io::Result<bool> {
        if self.old.as_ref().is_some_and(|old| old.len() == self.matched) && self.file.is_none() {
            return Ok(false);
        }
        self.file.take().unwrap_or_else(|| self.open())?.flush().map(|()| true)
    }
}

impl Sink for Draft<'_> {
    fn put(&mut self, bytes: &[u8]) {
        if self.file.is_none() {
            if self.old.as_ref().is_some_and(|old| old[self.matched..].starts_with(bytes)) {
                self.matched += bytes.len();
                return;
            }
            self.file = Some(self.open());
        }
        if let Some(Ok(file)) = &mut self.file
            && let Err(error) = file.write_all(bytes)
        {
            self.file = Some(Err(error));
        }
    }
}
