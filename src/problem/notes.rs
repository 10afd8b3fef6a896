//! What reading turns up besides values and errors.

use super::Roster;
use crate::diagnostic::Diagnostic;
use std::path::PathBuf;

#[derive(Debug, Default)]
pub(crate) struct Notes {
    /// Every other file that was named, whether or not it could be read. Some may lie outside the inputs.
    pub(crate) files: Vec<PathBuf>,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) rosters: Vec<Roster>,
}

impl Notes {
    pub(crate) fn warn(&mut self, diagnostic: Diagnostic) {
        self.warnings.push(diagnostic.into_warning());
    }

    pub(crate) fn absorb(&mut self, other: Notes) {
        self.files.extend(other.files);
        self.warnings.extend(other.warnings);
        self.rosters.extend(other.rosters);
    }
}
