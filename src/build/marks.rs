//! Reads one set and its responses, and writes what marking makes. A table that has been typed in is left alone.

use super::output::{Output, cannot};
use super::{Build, Disk, Report, discover, plan};
use crate::diagnostic::{Diagnostic, Error};
use crate::mark::{self, FEEDBACK, Marked};
use crate::problem::{Files, digest, limits};
use crate::render::File;
use std::collections::HashSet;
use std::fs;
use std::path::Path;

/// The digest of each table as it was written. The tables themselves go to other programs, and can hold no seal.
const WRITTEN: &str = ".eigensheet-tables";

impl Build<'_> {
    /// Returns the closing lines.
    pub(crate) fn mark(&self, responses: Option<&Path>, report: &mut Report) -> Result<Vec<String>, Error> {
        let found = discover::inputs(self.inputs, self.output, self.registry, report);
        let (sets, _) = plan::load(self, &found.files, report);
        Error::unless_empty(report.errors.drain(..).flat_map(|error| error.0).collect())?;
        let [(set, _)] = &sets[..] else {
            let refusal = Diagnostic::in_file(
                &self.inputs[0],
                format!("there are {} sets here, and `mark` takes one", sets.len()),
            );
            return Err(refusal.help("give the file of one set").into());
        };
        let Marked { files, mut closing_lines } = match responses {
            Some(path) => {
                let unreadable = |why| {
                    Diagnostic::new(format!("cannot read `{}`: {why}", path.display()))
                        .help("give a CSV or .xlsx file")
                };
                mark::mark(
                    set,
                    path,
                    &Disk.read(path, limits::RESPONSE_BYTES + 1).map_err(unreadable)?,
                    &mut report.notes,
                )?
            }
            None => Marked { files: mark::blank_forms(set)?, closing_lines: Vec::new() },
        };
        let (output, mut named) = (Output::open(self.output, false, false)?, Vec::new());
        for File { path, bytes } in &files {
            let written = if path.ends_with(".csv") {
                write_table(self.output, path, bytes, report)?
            } else {
                output.write(path.clone(), bytes)?.path
            };
            named.extend(
                (!path.starts_with(FEEDBACK)).then(|| self.output.join(written).display().to_string()),
            );
        }
        if responses.is_some() {
            remove_other_pages(&output, self.output, &files);
            named.push(self.output.join(FEEDBACK).display().to_string());
        }
        closing_lines.push(format!("See {}", named.join(" and ")));
        Ok(closing_lines)
    }
}

/// Returns the name that it got.
fn write_table(folder: &Path, name: &str, bytes: &[u8], report: &mut Report) -> Result<String, Diagnostic> {
    let known = fs::read_to_string(folder.join(WRITTEN)).unwrap_or_default();
    let is_free = |name: &String| match fs::read(folder.join(name)) {
        Ok(old) => old == bytes || known.contains(&digest(&old)),
        Err(_) => !Disk.exists(&folder.join(name)),
    };
    let stem = name.trim_end_matches(".csv");
    let spares =
        [format!("{stem}-new.csv")].into_iter().chain((2..).map(|number| format!("{stem}-new-{number}.csv")));
    let free = [name.to_owned()].into_iter().chain(spares).find(is_free).unwrap_or_default();
    let (path, part) = (folder.join(&free), folder.join(format!(".{free}{}", super::output::PART)));
    let noted = if known.contains(&digest(bytes)) { known } else { format!("{known}{}\n", digest(bytes)) };
    let written = fs::write(folder.join(WRITTEN), noted)
        .and_then(|()| fs::write(&part, bytes))
        .and_then(|()| fs::rename(&part, &path));
    written.map_err(|error| cannot("write", &path, &error))?;
    if free != name {
        let message = format!(
            "`{}` has been typed in, so the new table is `{}`",
            folder.join(name).display(),
            path.display()
        );
        report.notes.warn(
            Diagnostic::new(message)
                .help("copy your own entries into the new table, or its new rows into yours"),
        );
    }
    Ok(free)
}

/// Those that an earlier marking wrote for students who now have none.
fn remove_other_pages(output: &Output, folder: &Path, files: &[File]) {
    let current: HashSet<&str> = files.iter().map(|file| &*file.path).collect();
    for entry in fs::read_dir(folder.join(FEEDBACK)).into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        let path = format!("{FEEDBACK}/{name}");
        let is_hers =
            |bytes: Vec<u8>| crate::render::signature::is_ours_for(&bytes, name.strip_suffix(".html"));
        if !current.contains(&*path) && output.read_own(&path).is_some_and(is_hers) {
            let _ = fs::remove_file(entry.path());
        }
    }
}
