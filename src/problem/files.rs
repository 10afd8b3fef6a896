//! Reads text however it was saved.

use super::limits;
use crate::diagnostic::{Diagnostic, Place, Source};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

pub(crate) fn read(path: &Path) -> Result<Source, Diagnostic> {
    let unreadable = |why: String| {
        Diagnostic::in_file(path, format!("cannot read `{}`: {why}", path.display()))
            .help("check the file's name and permissions")
    };
    // Opening a pipe or a device could wait for ever.
    if !fs::metadata(path).map_err(|error| unreadable(error.to_string()))?.is_file() {
        return Err(unreadable("it is not a file".to_owned()));
    }
    let mut bytes = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| unreadable(error.to_string()))?;
    decode(path, &bytes)
}

/// UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. Every line then ends in `\n`.
pub(crate) fn decode(path: &Path, bytes: &[u8]) -> Result<Source, Diagnostic> {
    if bytes.len() > limits::FILE_BYTES {
        let message = format!("the file is larger than the limit of {} MB", limits::FILE_BYTES / 1_000_000);
        return Err(Diagnostic::in_file(path, message).help("split it into several files"));
    }
    let zeros_at =
        |parity: usize| bytes.iter().skip(parity).step_by(2).take(100).filter(|byte| **byte == 0).count();
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| match (zeros_at(0), zeros_at(1)) {
        (even, odd) if odd > even + 1 => (UTF_16LE, 0),
        (even, odd) if even > odd + 1 => (UTF_16BE, 0),
        _ if std::str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    });
    if encoding == WINDOWS_1252
        && let Some(at) = unlike_windows_1252(bytes)
    {
        let source =
            Source { name: path.display().to_string(), text: String::from_utf8_lossy(bytes).into_owned() };
        let error = Place { source: source.into(), span: at..at + 1 }
            .error("the file is in a mixed or unknown encoding");
        return Err(error.help("save it as UTF-8, and retype any character that is lost"));
    }
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if malformed || text.contains('\0') {
        let help = "save it as UTF-8 text; from a spreadsheet, choose CSV";
        return Err(
            Diagnostic::in_file(path, "the file is not text in UTF-8, UTF-16 or Windows-1252").help(help)
        );
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', "");
    Ok(Source { name: path.display().to_string(), text })
}

/// Where the text stops being UTF-8, if it is mostly UTF-8 or has whole words in another alphabet.
/// Read as Windows-1252, either would be garbled without a word.
fn unlike_windows_1252(bytes: &[u8]) -> Option<usize> {
    let wide: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let stray = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let has_foreign_word = bytes.windows(4).any(|run| run.iter().all(|byte| *byte > 0xa0));
    str::from_utf8(bytes).err().filter(|_| wide >= stray || has_foreign_word).map(|error| error.valid_up_to())
}
