//! What a language needs on paper. Cyrillic needs a LaTeX package that many installations lack,
//! so only a set in such a language asks for it; any other spells those letters in Latin ones.

use crate::language::message;
use crate::problem::{Problem, ProblemSet};
use crate::render::document::templates::Templates;
use crate::render::format::latex::{CYRILLIC, spelt};
use crate::render::sink::Sink;

/// An older template of the user's own has no such encoding.
pub(super) fn prints_cyrillic(set: &ProblemSet, templates: &Templates) -> bool {
    let mut voices = set
        .problems
        .iter()
        .flat_map(Problem::with_subproblems)
        .map(|problem| &problem.voice)
        .chain([&set.voice]);
    voices.any(|voice| {
        !voice.language.is_english()
            && voice.worded(&message!("solutions")).contains(|c| matches!(c, 'Ѐ'..='ӿ'))
    }) && templates.source("sheet.tex").contains("T2A")
}

pub(super) struct Spelling<'a> {
    pub(super) out: &'a mut dyn Sink,
    pub(super) has_cyrillic: bool,
}

impl Sink for Spelling<'_> {
    /// A template writes each variable whole, so no letter is parted from its mark.
    fn put(&mut self, bytes: &[u8]) {
        match memchr::memchr(CYRILLIC as u8, bytes) {
            Some(_) => self.out.put(spelt(&String::from_utf8_lossy(bytes), self.has_cyrillic).as_bytes()),
            None => self.out.put(bytes),
        }
    }
}
