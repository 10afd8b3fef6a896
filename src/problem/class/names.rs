//! Names that are safe as folders and anchors.

use crate::problem::digest::digest;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const LONGEST_SLUG: usize = 60;

/// Lower-case letters and digits joined by hyphens, without accents: safe as a folder name or an anchor on any system.
pub(crate) fn slug(name: &str) -> String {
    let plain: String = match name.is_ascii() {
        true => name.to_ascii_lowercase(),
        false => name.nfkd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase).nfc().collect(),
    };
    let words: Vec<&str> =
        plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let slug: String = words.join("-").chars().take(LONGEST_SLUG).collect();
    portable_name(&slug)
}

/// A folder name that Windows can make: a hyphen follows the name of a device, and a final point or space.
pub(crate) fn portable_name(name: &str) -> String {
    let (stem, rest) = name.split_at(name.find('.').unwrap_or(name.len()));
    let lower = stem.trim_end().to_lowercase();
    let is_port = ["com", "lpt"]
        .iter()
        .filter_map(|port| lower.strip_prefix(port))
        .any(|number| matches!(number.parse(), Ok('0'..='9' | '¹' | '²' | '³')));
    let is_device = is_port || ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&lower.as_str());
    let hyphen = |is_needed: bool| if is_needed { "-" } else { "" };
    [stem, hyphen(is_device), rest, hyphen(name.ends_with(['.', ' ']))].concat()
}

/// The start of the name's digest: four digits, or as many as tell it from the others.
pub(crate) fn distinguishing_digits(name: &str, others: &[&str]) -> String {
    let (own, others) = (digest(name), others.iter().filter(|other| **other != name).map(digest));
    let shared = |other: String| own.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
    own.chars().take(others.map(shared).fold(3, usize::max) + 1).collect()
}
