//! A file being written. The disk is not touched while its bytes still agree with the file it would replace.

use crate::render::Sink;
use std::fs::{self, File};
use std::io::{self, BufWriter, IoSlice, Write};
use std::path::Path;

/// The system takes whole, aligned blocks in half the time of odd pieces.
const BLOCK_BYTES: usize = 1 << 17;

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
        let mut file = BufWriter::with_capacity(BLOCK_BYTES, create().or_else(|_| create())?);
        in_blocks(&mut file, &self.old.take().unwrap_or_default()[..self.matched])?;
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
            && let Err(error) = in_blocks(file, bytes)
        {
            self.file = Some(Err(error));
        }
    }

    /// In one call to the system, without a copy.
    fn put_all(&mut self, mut pieces: &[&[u8]]) {
        // Opened first, since a piece that waited in the buffer would put the rest out of line.
        if self.old.is_none() && self.file.is_none() {
            self.file = Some(self.open());
        }
        while self.file.is_none()
            && let Some(first) = pieces.split_off_first()
        {
            self.put(first);
        }
        if let Some(Ok(file)) = &mut self.file
            && let Err(error) = gathered(file, pieces)
        {
            self.file = Some(Err(error));
        }
    }
}

fn gathered(file: &mut BufWriter<File>, pieces: &[&[u8]]) -> io::Result<()> {
    let mut slices: Vec<IoSlice> =
        pieces.iter().filter(|piece| !piece.is_empty()).map(|piece| IoSlice::new(piece)).collect();
    let mut rest = &mut slices[..];
    while !rest.is_empty() {
        match file.write_vectored(rest) {
            Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
            Ok(count) => IoSlice::advance_slices(&mut rest, count),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

/// Fills the buffer to the brim before it is emptied.
fn in_blocks(file: &mut BufWriter<File>, bytes: &[u8]) -> io::Result<()> {
    let (first, rest) = bytes.split_at(bytes.len().min(BLOCK_BYTES - file.buffer().len()));
    file.write_all(first)?;
    rest.chunks(BLOCK_BYTES).try_for_each(|block| file.write_all(block))
}
