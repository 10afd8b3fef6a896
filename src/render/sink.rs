//! Where the bytes go.

use crate::diagnostic::Diagnostic;
use std::io;

/// A file's path below the output folder, with forward slashes, and its bytes.
pub(crate) struct File {
    pub(crate) path: String,
    pub(crate) bytes: Vec<u8>,
}

/// Takes a file's bytes as they are made, so that a long document is never in memory twice.
pub(crate) trait Sink {
    fn put(&mut self, bytes: &[u8]);
}

impl Sink for Vec<u8> {
    fn put(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }
}

impl io::Write for dyn Sink + '_ {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.put(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes one file's bytes.
pub(crate) type Contents<'a> = &'a dyn Fn(&mut dyn Sink) -> Result<(), Diagnostic>;
