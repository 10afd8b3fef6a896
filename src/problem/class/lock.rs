//! The file beside a set that remembers what was handed out.
//!
//! A matrix depends on the roster only through who drew earlier. So the file holds the order in which
//! the students joined and a fingerprint of each one's questions, but no matrices.

use crate::diagnostic::{Diagnostic, Error};
use crate::problem::input::files::{self, Files};
use crate::problem::input::notes::Notes;
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::{self, Kind, Node};
use crate::problem::limits;
use crate::registry::Registry;
use serde::{Serialize, Serializer};
use std::collections::{BTreeMap, HashSet};
use std::path::Path;

const VERSION: i64 = 2;
const MARK: &str = "# Written by eigensheet";
const PREAMBLE: &str = " when the question sheets were built. Keep it with the set.
# Students draw their matrices in this order, so a change of roster changes no one's.
# Delete it to start afresh with a new class.
";
/// Stands for the fingerprint of a student who has not had the problem.
const NONE: &str = "-";

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) struct Lock {
    /// The students' sheets, in the order of their arrival.
    pub(crate) problems: Handouts,
    /// The one sheet of the set while it had no variants.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) without_variants: Handouts,
    pub(crate) roster: Vec<Round>,
}

/// By each problem's id.
pub(crate) type Handouts = BTreeMap<String, Handout>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Handout {
    Each(Vec<Option<Fingerprint>>),
    /// Version 1 has one digest, of the first roster's matrices.
    FirstRoster(String),
}

/// Digests of one problem on one sheet.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fingerprint {
    /// The matrix, and all else that is drawn.
    pub(crate) numbers: String,
    /// What is asked about them, and under which label.
    pub(crate) question: String,
}

/// A change of roster that brought new students.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Round {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) left: Vec<String>,
    /// New students, and any who came back.
    pub(crate) joined: Vec<String>,
}

impl Lock {
    /// `None` if there is no such file. An empty file gives an empty lock.
    pub(in crate::problem) fn read(
        files: &dyn Files,
        path: &Path,
        registry: &Registry,
        notes: &mut Notes,
    ) -> Result<Option<Lock>, Error> {
        if !files.exists(path) {
            return Ok(None);
        }
        notes.files.push(path.to_owned());
        let damaged = |error: Error| {
            let help = "restore the file from a backup or from version control; without it, matrices that were handed out may change";
            Error(error.0.into_iter().map(|diagnostic| diagnostic.help(help)).collect())
        };
        let parsed = files::read(files, path, notes).and_then(yaml::parse);
        let (source, documents) = parsed.map_err(|error| damaged(error.into()))?;
        let mut reader = Reader::new(source, None, registry);
        let lock = documents.first().map_or(Some(Lock::default()), |document| reader.lock(document));
        reader.take_errors().map_err(damaged).map(|()| lock)
    }

    /// Other programs have files that end in `.lock` too.
    pub(crate) fn is_foreign(files: &dyn Files, path: &Path) -> bool {
        files::bytes(files, path, limits::FILE_BYTES).is_ok_and(|bytes| {
            !bytes.trim_ascii().is_empty() && memchr::memmem::find(&bytes, MARK.as_bytes()).is_none()
        })
    }

    /// Those of the set as it is now, and those from when it had variants if it has none, or the reverse.
    pub(crate) fn handouts(&mut self, has_variants: bool) -> [&mut Handouts; 2] {
        let (with, without) = (&mut self.problems, &mut self.without_variants);
        if has_variants { [with, without] } else { [without, with] }
    }

    pub(crate) fn text(&self) -> Result<String, Diagnostic> {
        let yaml = serde_yaml::to_string(self).map_err(|error| Diagnostic::new(error.to_string()))?;
        Ok(format!("{MARK}{PREAMBLE}version: {VERSION}\n{yaml}"))
    }

    /// Everyone who has ever been in the class, in the order of their first arrival.
    pub(crate) fn arrivals(&self) -> impl Iterator<Item = &str> {
        let mut seen = HashSet::new();
        self.roster
            .iter()
            .flat_map(|round| &round.joined)
            .map(String::as_str)
            .filter(move |name| seen.insert(*name))
    }

    /// The same, with a round more if any of these students is new.
    pub(crate) fn with_class(&self, class: &[&str]) -> Lock {
        let (mut lock, known): (_, HashSet<&str>) = (self.clone(), self.arrivals().collect());
        if class.iter().all(|name| known.contains(name)) {
            return lock;
        }
        let mut present = HashSet::new();
        self.roster.iter().for_each(|round| round.apply_to(&mut present));
        let (staying, owned): (HashSet<&str>, _) = (class.iter().copied().collect(), str::to_owned);
        lock.roster.push(Round {
            left: self
                .arrivals()
                .filter(|name| present.contains(name) && !staying.contains(name))
                .map(owned)
                .collect(),
            joined: class.iter().copied().filter(|name| !present.contains(name)).map(owned).collect(),
        });
        lock
    }
}

impl Round {
    pub(crate) fn apply_to<'a>(&'a self, present: &mut HashSet<&'a str>) {
        for name in &self.left {
            present.remove(name.as_str());
        }
        present.extend(self.joined.iter().map(String::as_str));
    }
}

impl Serialize for Handout {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let word = |sheet: &Option<Fingerprint>| match sheet {
            Some(Fingerprint { numbers, question }) => format!("{numbers}-{question}"),
            None => NONE.to_owned(),
        };
        match self {
            Handout::Each(sheets) => {
                sheets.iter().map(word).collect::<Vec<_>>().join(" ").serialize(serializer)
            }
            Handout::FirstRoster(digest) => digest.serialize(serializer),
        }
    }
}

impl Reader<'_> {
    fn lock(&mut self, node: &Node) -> Option<Lock> {
        // A newer version may have keys that are unknown here.
        if let Some(version) = node.value_of("version")
            && self.whole_number(version, "`version`", 1..=i64::MAX)? > VERSION
        {
            return self.fail(version, "the lock file was written by a newer eigensheet", "");
        }
        let fields = self.fields(node, &["version", "problems", "without-variants", "roster"])?;
        let (Some(_), Some(problems), Some(roster)) =
            (fields.get("version"), fields.get("problems"), fields.get("roster"))
        else {
            return self.fail(node, "the lock file needs `version`, `problems` and `roster`", "");
        };
        Some(Lock {
            problems: self.handouts(problems)?,
            without_variants: fields
                .get("without-variants")
                .map_or(Some(Handouts::new()), |node| self.handouts(node))?,
            roster: roster.items().iter().filter_map(|round| self.round(round)).collect(),
        })
    }

    fn handouts(&mut self, node: &Node) -> Option<Handouts> {
        let Kind::Map(problems) = &node.kind else {
            return self.fail(node, "each problem's id is expected here", "");
        };
        problems.iter().map(|(id, sheets)| Some((self.name(id, "an id")?, self.handout(sheets)?))).collect()
    }

    fn handout(&mut self, node: &Node) -> Option<Handout> {
        let text = self.text(node, "a fingerprint")?;
        if !text.contains('-') {
            return Some(Handout::FirstRoster(text.to_owned()));
        }
        let sheet = |word: &str| match word.split_once('-') {
            _ if word == NONE => Some(None),
            Some((numbers, question)) => {
                Some(Some(Fingerprint { numbers: numbers.into(), question: question.into() }))
            }
            None => self.fail(node, "a fingerprint is cut short", ""),
        };
        text.split_whitespace().map(sheet).collect::<Option<_>>().map(Handout::Each)
    }

    fn round(&mut self, node: &Node) -> Option<Round> {
        let fields = self.fields(node, &["left", "joined"])?;
        let mut names = |key: &str| {
            let items = fields.get(key).map_or(&[][..], Node::items);
            items.iter().filter_map(|name| self.name(name, "a name")).collect()
        };
        Some(Round { left: names("left"), joined: names("joined") })
    }
}
