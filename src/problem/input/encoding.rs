//! Finds out how a file's characters are encoded, and says so where that is a guess.

use super::notes::Notes;
use crate::diagnostic::{Diagnostic, Place, Source, excerpt};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::path::Path;

/// The accented letters of French, German and Dutch, Spanish, Catalan and Italian, Portuguese, and the Nordic languages.
const WESTERN_ALPHABETS: [&str; 7] =
    ["àâæçéèêëîïôœùûüÿ", "äöüßéëï", "áéíóúñü", "àçéèíìïóòúùü", "áâãàçéêíóôõúü", "æøåé", "åäöé"];

/// Windows' names that the web's list of encodings lacks.
const CODE_PAGES: [(&str, &str); 4] =
    [("cp932", "shift_jis"), ("cp936", "gbk"), ("cp949", "euc-kr"), ("cp950", "big5")];

/// How the user can name the encoding.
#[derive(Clone, Copy)]
pub(in crate::problem) enum Naming {
    /// By `# encoding: …` in the file's first two lines.
    Comment,
    /// By a roster's `encoding`, which has this value.
    Key(Option<&'static Encoding>),
}

impl Naming {
    fn named(self, bytes: &[u8]) -> Option<&'static Encoding> {
        let in_comment = |line: &[u8]| by_name(str::from_utf8(line.strip_prefix(b"# encoding:")?).ok()?);
        match self {
            Naming::Key(encoding) => encoding,
            Naming::Comment => bytes
                .split(|byte| b"\r\n".contains(byte))
                .filter(|line| !line.is_empty())
                .take(2)
                .find_map(in_comment),
        }
    }

    fn advice(self, encoding: &'static Encoding) -> String {
        match self {
            Naming::Comment => format!("start it with the line `# encoding: {}`", encoding.name()),
            Naming::Key(_) => format!("write `encoding: {}` beside `roster`", encoding.name()),
        }
    }
}

pub(in crate::problem) fn by_name(name: &str) -> Option<&'static Encoding> {
    let name = name.trim().to_lowercase();
    let label = CODE_PAGES.iter().find(|(page, _)| *page == name).map_or(name.as_str(), |(_, label)| label);
    Encoding::for_label_no_replacement(label.replace("latin-", "latin").as_bytes())
}

pub(in crate::problem) fn decode(
    path: &Path,
    bytes: &[u8],
    naming: Naming,
    notes: &mut Notes,
) -> Result<Source, Diagnostic> {
    let source = |text: &str| Source {
        name: path.display().to_string(),
        text: text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', ""),
    };
    let (unicode, named) = (unicode(bytes), naming.named(bytes));
    if let (Some(found), Naming::Key(Some(named))) = (unicode, naming)
        && found != named
        && !bytes.is_ascii()
    {
        let message = format!("the file is in {}, so it is not read as {}", found.name(), named.name());
        notes.warn(Diagnostic::in_file(path, message).help("remove `encoding`"));
    }
    let known = unicode.or(named);
    let encoding = known.unwrap_or_else(|| guess(bytes));
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if text.contains('\0') || (malformed && known.is_some()) {
        return Err(Diagnostic::in_file(path, format!("the file is not text in {}", encoding.name()))
            .help("save it as UTF-8 text; from a spreadsheet, choose CSV"));
    }
    if known.is_none() {
        if malformed || is_mostly_utf8(bytes) {
            let source = source(&String::from_utf8_lossy(bytes));
            let at = source.text.find('\u{fffd}').unwrap_or(0);
            let error = Place { source: source.into(), span: at..at + 1 }
                .error("the file is in a mixed or unknown encoding");
            let help = format!(
                "save it as UTF-8, and retype any character that is lost; or {}",
                naming.advice(encoding)
            );
            return Err(error.help(help));
        }
        notes.warn(doubt(source(&text), bytes, encoding, naming));
    }
    Ok(source(&text))
}

/// UTF-8 and UTF-16 show themselves, with or without a byte-order mark.
fn unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros_at =
        |parity: usize| bytes.iter().skip(parity).step_by(2).take(100).filter(|byte| **byte == 0).count();
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| match (zeros_at(0), zeros_at(1)) {
        (even, odd) if odd > even + 1 => Some(UTF_16LE),
        (even, odd) if even > odd + 1 => Some(UTF_16BE),
        _ => str::from_utf8(bytes).is_ok().then_some(UTF_8),
    })
}

/// Chinese and Japanese code pages hold some valid UTF-8 by chance, but not in most of their characters.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    wide >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

/// A few names are little for the detector to go on, and a name that is read anew gets new matrices.
/// So Windows-1252 stands wherever it makes sense.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let western = WINDOWS_1252.decode_without_bom_handling(bytes).0;
    if western.split(is_between_words).all(is_western) { WINDOWS_1252 } else { detected(bytes) }
}

fn detected(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

fn is_between_words(character: char) -> bool {
    (character.is_ascii() && !character.is_ascii_alphabetic())
        || "\u{a0}–—‘’“”„«»…´·€°§×÷±".contains(character)
}

fn is_western(word: &str) -> bool {
    let letters: Vec<char> = word.to_lowercase().chars().collect();
    let in_alphabet = |alphabet: &&str| letters.iter().all(|c| c.is_ascii() || alphabet.contains(*c));
    // A symbol on its own, such as × or ½, says nothing; nor does one at the end of a word, such as º.
    letters.len() == 1
        || word.strip_suffix(['º', 'ª', '²']).is_some_and(str::is_ascii)
        || (WESTERN_ALPHABETS.iter().any(in_alphabet)
            && !word.starts_with('Œ')
            && !letters.windows(3).any(|run| run.iter().all(|c| !c.is_ascii())))
}

/// It points at the first word that another likely encoding would read differently.
fn doubt(source: Source, bytes: &[u8], guessed: &'static Encoding, naming: Naming) -> Diagnostic {
    let other = if guessed == WINDOWS_1252 { detected(bytes) } else { WINDOWS_1252 };
    let other_text = other.decode_without_bom_handling(bytes).0;
    let is_gap = |c: char| c.is_ascii_whitespace() || ",;\"".contains(c);
    let words = |text| str::split(text, is_gap).filter(|word: &&str| !word.is_ascii());
    let difference = words(&source.text).zip(words(&other_text)).find(|(word, other)| word != other);
    let word = difference.map(|(word, _)| word).or(words(&source.text).next()).unwrap_or_default();
    let alternative = difference.map_or(String::new(), |(_, word)| {
        format!("; in {} this would be `{}`", other.name(), excerpt(word))
    });
    let help =
        format!("check the accents; then save it as UTF-8, or {}{alternative}", naming.advice(guessed));
    let at = source.text.find(word).unwrap_or(0);
    Place { span: at..at + word.len(), source: source.into() }
        .error(format!("the file does not say how it is encoded, and is guessed to be in {}", guessed.name()))
        .help(help)
}
