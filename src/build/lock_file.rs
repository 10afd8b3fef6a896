//! Stores a lock file, and notices one that has lost its set.

use super::Disk;
use super::discover::is_yaml;
use crate::diagnostic::Diagnostic;
use crate::problem::{Lock, Notes};
use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use unicode_normalization::UnicodeNormalization;

/// A set in a folder that cannot be written to still builds.
pub(super) fn store(lock: &Lock, path: &Path, notes: &mut Notes) {
    let part = path.with_file_name(format!(
        ".{}.{}",
        path.file_name().unwrap_or_default().to_string_lossy(),
        std::process::id()
    ));
    let write = |text: String| -> io::Result<()> {
        let mut file = fs::File::create(&part)?;
        file.write_all(text.as_bytes())?;
        // Unlike the output, it cannot be built again after a power cut.
        file.sync_all()?;
        fs::rename(&part, path)
    };
    if let Err(cause) = lock
        .text()
        .map_err(|error| error.message)
        .and_then(|text| write(text).map_err(|error| error.to_string()))
    {
        let _ = fs::remove_file(&part);
        let warning = Diagnostic::new(format!("cannot write `{}`: {cause}", path.display()));
        notes.warn(warning.help(
            "without it, a change of roster can change other students' matrices; make the folder writable",
        ));
    }
}

/// A set that is renamed or moved leaves its lock file behind, and would draw other matrices in silence.
pub(super) fn warn_of_orphans(folder: &Path, shown: impl Fn(&Path) -> PathBuf, notes: &mut Notes) {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().nfc().collect::<String>();
    // A set that is put aside as `_hw.yaml` keeps its lock file.
    let sets: HashSet<String> = paths
        .iter()
        .filter(|path| is_yaml(path))
        .map(|path| stem(path).trim_start_matches('_').to_owned())
        .collect();
    for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "lock")) {
        let name = stem(path);
        let file_of_later_document = name
            .rsplit_once('-')
            .filter(|(_, number)| number.parse::<usize>().is_ok_and(|number| number > 1));
        let has_set =
            sets.contains(&name) || file_of_later_document.is_some_and(|(file, _)| sets.contains(file));
        if !has_set && !name.starts_with(['.', '_']) && !Lock::is_foreign(&Disk, path) {
            let message = format!(
                "`{}` records the sheets of a set that is no longer beside it",
                shown(path).display()
            );
            notes.warn(Diagnostic::new(message).help(format!(
                "if you renamed or moved the set, do the same to this file, and give the set `seed: {name}` \
                 unless it has a seed; otherwise delete this file"
            )));
        }
    }
}
