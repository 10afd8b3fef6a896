//! The parts of a document: its problems, its fixed words, its templates and its record.

pub(super) mod address;
pub(super) mod fixed_words;
pub(super) mod json;
pub(super) mod key;
pub(super) mod marking_cell;
pub(super) mod problem;
pub(super) mod renderer;
pub(super) mod self_check;
pub(crate) mod signature;
pub(super) mod statement;
pub(super) mod templates;
pub(super) mod wording;
pub(super) mod working;
pub(super) mod writer;

use super::format::Format;
use crate::language::{Message, message};

/// How much of each problem a document shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Sheet {
    /// The whole working.
    Solutions,
    /// Statements and matrices, to hand out.
    Questions,
    /// Final results only.
    Answers,
}

impl Sheet {
    pub(crate) const NAMED: [(&'static str, Sheet); 3] =
        [("solutions", Sheet::Solutions), ("questions", Sheet::Questions), ("answers", Sheet::Answers)];

    pub(crate) fn name(self) -> &'static str {
        Sheet::NAMED[self as usize].0
    }

    pub(super) fn title(self) -> Message {
        match self {
            Sheet::Solutions => message!("solutions"),
            Sheet::Questions => message!("questions"),
            Sheet::Answers => message!("answers"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Document {
    pub(super) sheet: Sheet,
    pub(super) format: Format,
}

impl Document {
    pub(super) fn all() -> impl Iterator<Item = Document> {
        let formats = Format::FILES.into_iter().filter(|(_, format)| format.own_file().is_none());
        formats.flat_map(|(_, format)| Sheet::NAMED.map(|(_, sheet)| Document { sheet, format }))
    }

    pub(super) fn file_name(self) -> String {
        format!("{}.{}", self.sheet.name(), self.format.extension())
    }
}
