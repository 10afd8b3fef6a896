//! What reading turns up besides values and errors.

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

/// How a roster was read.
#[derive(Debug, PartialEq)]
pub(crate) struct Roster {
    pub(crate) file: String,
    /// Each column of the name, by its number and any heading.
    pub(crate) columns: Vec<String>,
    /// Each row that is not blank, by its line.
    pub(crate) rows: Vec<(usize, Reading)>,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Reading {
    Header,
    Student(String),
    Skipped { text: String, why: &'static str },
}
