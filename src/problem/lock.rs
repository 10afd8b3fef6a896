//! The file beside a set that keeps each student's matrices when the roster changes.
//!
//! A matrix depends on the roster only through who drew earlier. So the file holds the order in which
//! the students joined, and no matrices: it stays small, and stays true when a problem is edited.

use super::reader::Reader;
use super::yaml::{self, Kind, Node};
use super::{Notes, files};
use crate::diagnostic::{Diagnostic, Error};
use crate::registry::Registry;
use serde::Serialize;
use std::collections::{BTreeMap, HashSet};
use std::path::Path;

const VERSION: i64 = 1;
const PREAMBLE: &str = "\
# Written by eigensheet when the question sheets were built. Keep it with the set.
# Students draw their matrices in this order, so a change of roster changes no one's.
# Delete it to start afresh with a new class.
";

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Lock {
    /// By each problem's id, a digest of its matrices as they were handed out.
    pub(crate) problems: BTreeMap<String, String>,
    pub(crate) roster: Vec<Round>,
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
    /// `None` if there is no such file.
    pub(super) fn read(path: &Path, registry: &Registry, notes: &mut Notes) -> Result<Option<Lock>, Error> {
        if path.symlink_metadata().is_err() {
            return Ok(None);
        }
        notes.files.push(path.to_owned());
        let damaged = |error: Error| {
            let help = "restore the file from a backup or from version control; without it, matrices that were handed out may change";
            Error(error.0.into_iter().map(|diagnostic| diagnostic.help(help)).collect())
        };
        let parsed = files::read(path, notes).and_then(yaml::parse);
        let (source, documents) = parsed.map_err(|error| damaged(error.into()))?;
        let mut reader = Reader::new(source, None, registry);
        let lock = documents.first().and_then(|document| reader.lock(document));
        reader.take_errors().map_err(damaged).map(|()| lock)
    }

    pub(crate) fn text(&self) -> Result<String, Diagnostic> {
        let yaml = serde_yaml::to_string(self).map_err(|error| Diagnostic::new(error.to_string()))?;
        Ok(format!("{PREAMBLE}version: {VERSION}\n{yaml}"))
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

impl Reader<'_> {
    fn lock(&mut self, node: &Node) -> Option<Lock> {
        let fields = self.fields(node, &["version", "problems", "roster"])?;
        let (Some(version), Some(Kind::Map(problems)), Some(roster)) = (
            fields.get("version"),
            fields.get("problems").map(|problems| &problems.kind),
            fields.get("roster"),
        ) else {
            return self.fail(node, "the lock file needs `version`, `problems` and `roster`", "");
        };
        if self.whole_number(version, "`version`", 1..=i64::MAX)? > VERSION {
            return self.fail(version, "the lock file was written by a newer eigensheet", "");
        }
        let digest =
            |(id, digest): &(Node, Node)| Some((self.name(id, "an id")?, self.name(digest, "a digest")?));
        Some(Lock {
            problems: problems.iter().filter_map(digest).collect(),
            roster: roster.items().iter().filter_map(|round| self.round(round)).collect(),
        })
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
