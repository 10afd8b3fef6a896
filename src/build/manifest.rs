//! `.eigensheet.json`: which sets the output folder holds, and from which files they came.

use super::discover::Root;
use super::output::Output;
use crate::diagnostic::Diagnostic;
use crate::render::signature;
use crate::render::site::{Folder, Listing};
use serde::{Deserialize, Serialize};
use std::path::{Component, Path};

pub(super) const NAME: &str = ".eigensheet.json";
const VERSION: u64 = 1;

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Manifest {
    version: u64,
    generator: String,
    pub(super) front: Front,
    pub(super) sets: Vec<Listing>,
}

/// The site's title and introduction, and the input that gave them.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Front {
    source: String,
    pub(super) folder: Folder,
}

#[derive(Deserialize)]
struct Version {
    version: u64,
}

impl Manifest {
    pub(super) fn new(front: Front, mut sets: Vec<Listing>) -> Manifest {
        sets.sort_by_cached_key(|listing| Listing::sort_key(&listing.folder));
        Manifest { version: VERSION, generator: signature::text(None), front, sets }
    }

    /// One that is missing or damaged counts as empty: the files' own marks still tell which are ours.
    pub(super) fn read(output: &Output) -> Result<Manifest, Diagnostic> {
        let bytes = output.read_own(NAME).unwrap_or_default();
        if serde_json::from_slice::<Version>(&bytes).is_ok_and(|found| found.version > VERSION) {
            return Err(Diagnostic::new("the output folder was written by a newer eigensheet")
                .help("upgrade, or build into another folder with `-o`"));
        }
        let mut manifest: Manifest = serde_json::from_slice(&bytes).unwrap_or_default();
        let stays_inside = |path: &String| {
            !path.is_empty() && Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
        };
        manifest.sets.retain(|listing| {
            stays_inside(&listing.folder) && listing.linked_pages().iter().all(stays_inside)
        });
        Ok(manifest)
    }

    /// Building part of a site does not rename the whole.
    pub(super) fn front_after(&self, roots: &[Root]) -> Front {
        let others_stay =
            self.sets.iter().any(|listing| !roots.iter().any(|root| root.covers(&listing.source)));
        let keeps_its_title = others_stay && !roots.iter().any(|root| root.covers(&self.front.source));
        match roots.iter().find(|root| root.front != Folder::default()).or(roots.first()) {
            Some(root) if !keeps_its_title => {
                Front { source: root.source.clone(), folder: root.front.clone() }
            }
            _ => self.front.clone(),
        }
    }

    pub(super) fn write(&self, output: &Output) -> Result<(), Diagnostic> {
        let bytes = serde_json::to_vec(self)
            .map_err(|error| Diagnostic::new(format!("cannot write `{NAME}`: {error}")))?;
        output.write(NAME.to_owned(), &bytes).map(drop)
    }
}
