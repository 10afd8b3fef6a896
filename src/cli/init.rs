//! `init`: writes a small course to start from.

use super::{Failure, tell};
use crate::diagnostic::Diagnostic;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

macro_rules! course {
    ($($path:literal),*) => { [$(($path, include_str!(concat!("../../templates/course/", $path)))),*] };
}

const FILES: [(&str, &str); 4] = course!(
    "problems/_defaults.yaml",
    "problems/examples.yaml",
    "problems/homework.yaml",
    "problem-set.schema.json"
);

pub(super) fn run(folder: &Path) -> Result<(), Failure> {
    let is_here = folder == Path::new(".");
    for (name, text) in FILES {
        let path = if is_here { name.into() } else { folder.join(name) };
        let cannot = |error| {
            Diagnostic::new(format!("cannot write `{}`: {error}", path.display()))
                .help("choose a folder that you can write to")
        };
        fs::create_dir_all(path.parent().unwrap_or(folder)).map_err(cannot)?;
        match File::create_new(&path).and_then(|mut file| file.write_all(text.as_bytes())) {
            Ok(()) => tell(&format!("wrote {}", path.display())),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                tell(&format!("kept  {} (it exists already)", path.display()))
            }
            Err(error) => return Err(cannot(error).into()),
        }
    }
    let enter = if is_here { String::new() } else { format!("go into {}, ", folder.display()) };
    tell(&format!("\nNext: {enter}run `eigensheet build`, and open output/index.html."));
    Ok(())
}
