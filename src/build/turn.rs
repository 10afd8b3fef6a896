//! Builds into one folder take turns, by locking a file in it. The system releases the lock however a build ends.

use super::output::cannot;
use super::{Progress, Report};
use crate::diagnostic::Diagnostic;
use std::fs::{File, TryLockError};
use std::path::Path;

/// It is never removed: a build that waits for the old file would run beside one that has made a new one.
const NAME: &str = ".eigensheet.lock";

/// The turn lasts until the file is dropped.
pub(super) fn take(root: &Path, progress: &dyn Progress, report: &mut Report) -> Result<File, Diagnostic> {
    let path = root.join(NAME);
    if path.symlink_metadata().is_ok_and(|existing| !existing.is_file()) {
        return Err(Diagnostic::new(format!("cannot lock `{}`: it is not a plain file", path.display()))
            .help("remove it"));
    }
    let file = File::options().write(true).create(true).truncate(false).open(&path);
    let file = file.map_err(|error| cannot("lock", &path, &error))?;
    let locked = match file.try_lock() {
        Ok(()) => Ok(()),
        Err(TryLockError::Error(error)) => Err(error),
        Err(TryLockError::WouldBlock) => {
            progress.wait(root);
            file.lock()
        }
    };
    // Some network drives have no locks, and must still be usable.
    if let Err(error) = locked {
        let warning = Diagnostic::new(format!("cannot lock `{}`: {error}", path.display()));
        report.notes.warn(warning.help("do not run two builds into this folder at once"));
    }
    Ok(file)
}
