//! ZIP archives: of what is downloaded, and of a course that is opened again.

use super::Files;
use super::course::ROOT;
use crate::diagnostic::Diagnostic;
use std::io::{self, Cursor, Read, Write};
use zip::write::SimpleFileOptions;

const MOST_UNPACKED_BYTES: u64 = 100_000_000;

pub(super) fn packed(files: &Files) -> Result<Vec<u8>, Diagnostic> {
    let write = || {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (path, bytes) in files {
            let method = if path.ends_with(".pdf") {
                zip::CompressionMethod::Stored
            } else {
                zip::CompressionMethod::Deflated
            };
            archive.start_file(path.as_str(), SimpleFileOptions::default().compression_method(method))?;
            archive.write_all(bytes)?;
        }
        io::Result::Ok(archive.finish()?.into_inner())
    };
    write().map_err(|why| Diagnostic::new(format!("the archive cannot be made: {why}")))
}

/// What lies in its folder `problems`, however deep that is; or else all of it.
pub(super) fn course_in(bytes: &[u8]) -> Result<Files, Diagnostic> {
    let read = || {
        let (mut archive, mut left, mut files) =
            (zip::ZipArchive::new(Cursor::new(bytes))?, MOST_UNPACKED_BYTES, Vec::new());
        for position in 0..archive.len() {
            let (file, mut contents) = (archive.by_index(position)?, Vec::new());
            let Some(path) = file.enclosed_name().filter(|_| file.is_file()) else { continue };
            left -= file.take(left).read_to_end(&mut contents)? as u64;
            if left == 0 {
                return Err(io::Error::other(format!(
                    "it unpacks to over {} MB",
                    MOST_UNPACKED_BYTES / 1_000_000
                )));
            }
            files.push((format!("/{}", path.display()), contents));
        }
        Ok(files)
    };
    let mut files = read().map_err(|why| {
        Diagnostic::new(format!("the archive cannot be read: {why}")).help("choose a ZIP file of a course")
    })?;
    files.retain(|(path, _)| !path.contains("/.") && !path.contains("/__MACOSX/"));
    let folder = Some(format!("/{ROOT}/"))
        .filter(|folder| files.iter().any(|(path, _)| path.contains(folder)))
        .unwrap_or("/".to_owned());
    Ok(files
        .into_iter()
        .filter_map(|(path, bytes)| Some((format!("{ROOT}/{}", path.split_once(&folder)?.1), bytes)))
        .collect())
}
