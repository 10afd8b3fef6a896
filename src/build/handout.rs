//! Keeps a set's lock file up to date, and warns when a key will not match what was handed out.

use crate::diagnostic::{Diagnostic, counted, excerpt};
use crate::problem::{Lock, Notes, ProblemSet};
use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// The lock that should be stored after this build, if it differs from the one that is.
pub(super) fn updated(set: &ProblemSet, drawn: Lock, hands_out: bool, notes: &mut Notes) -> Option<Lock> {
    let lock = match &set.lock {
        _ if set.variants.is_empty() => return None,
        _ if hands_out => drawn,
        None => return None,
        Some(stored) => {
            warn_of_differences(set, stored, &drawn, notes);
            Lock { problems: stored.problems.clone(), ..drawn }
        }
    };
    Some(lock).filter(|lock| set.lock.as_ref() != Some(lock))
}

fn warn_of_differences(set: &ProblemSet, stored: &Lock, drawn: &Lock, notes: &mut Notes) {
    let changed = set
        .problems
        .iter()
        .find(|problem| stored.problems.get(&problem.id) != drawn.problems.get(&problem.id));
    if let Some(problem) = changed {
        let warning = Diagnostic::new("its matrices are not those on the question sheets that were built")
            .help("undo the change to the seed or the problem, or hand out new sheets with `--sheets questions`");
        notes.warn(problem.error(warning));
    }
    let newcomers: Vec<&str> = drawn.arrivals().skip(stored.arrivals().count()).collect();
    if let Some(first) = newcomers.first() {
        let message = format!(
            "no question sheet has been built for {}, starting with `{}`",
            counted(newcomers.len(), "student"),
            excerpt(first)
        );
        let help = "build them with `--sheets questions`; a name that is spelt anew counts as a new student";
        notes.warn(Diagnostic::new(message).or_in_file(&set.place.source.name).help(help));
    }
}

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
