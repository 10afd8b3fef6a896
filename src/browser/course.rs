//! A course's files in memory, read as `build` reads the folder `problems`.

use crate::diagnostic::{Diagnostic, Error};
use crate::problem::{self, Defaults, Files, Home, Notes, Origin, ProblemSet};
use crate::registry::Registry;
use std::io;
use std::path::{Component, Path, PathBuf};

pub(super) const ROOT: &str = "problems";

pub(super) struct Course<'a>(pub(super) &'a super::Files);

/// Without `.` and `..`, unless it leaves the course.
fn resolved(path: &Path) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => parts.push(name.to_str()?),
            Component::ParentDir => parts.truncate(parts.len().checked_sub(1)?),
            Component::CurDir => {}
            _ => return None,
        }
    }
    Some(parts.join("/"))
}

impl Files for Course<'_> {
    fn read(&self, path: &Path, most: usize) -> io::Result<Vec<u8>> {
        let missing = || io::Error::new(io::ErrorKind::NotFound, "it is not among this course's files");
        resolved(path)
            .and_then(|path| self.0.get(&path))
            .map(|bytes| bytes[..most.min(bytes.len())].to_vec())
            .ok_or_else(missing)
    }

    fn exists(&self, path: &Path) -> bool {
        self.real_path(path).is_some()
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        resolved(path).filter(|path| self.0.contains_key(path)).map(PathBuf::from)
    }
}

impl Course<'_> {
    pub(super) fn bytes(&self, path: &str) -> &[u8] {
        self.0.get(path).map_or(&[], Vec::as_slice)
    }

    /// One at least, for each document of the file.
    pub(super) fn sets(
        &self,
        path: &str,
        registry: &Registry,
        notes: &mut Notes,
    ) -> Result<Vec<Result<ProblemSet, Error>>, Error> {
        let (path, mut defaults) = (Path::new(path), Defaults::default());
        let home = |folder| Some(Home { files: self, folder, root: Path::new(ROOT) });
        for folder in Vec::from_iter(path.ancestors().skip(1)).into_iter().rev() {
            let is_defaults = |own: &&Path| {
                own.parent() == Some(folder)
                    && own.file_name().is_some_and(|name| Defaults::is_file_name(&name.to_string_lossy()))
            };
            defaults = match self.0.keys().map(Path::new).find(is_defaults) {
                Some(file) => defaults.overridden_by(
                    problem::read(self, file, notes)?,
                    home(folder),
                    registry,
                    notes,
                )?,
                None => defaults.handed_down(),
            };
        }
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let origin = Origin { name: &name, home: path.parent().and_then(home), defaults: &defaults };
        let sets = problem::load(problem::read(self, path, notes)?, &origin, registry, notes)?;
        if sets.is_empty() {
            Err(Diagnostic::in_file(path, "the file holds no problem").into())
        } else {
            Ok(sets)
        }
    }
}
