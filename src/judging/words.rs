//! Answers in words, in the catalogues' languages.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const NOTHING: &str = "none no dne impossible singular defective keine kein keins nein ninguno ninguna aucun aucune non нет немає ні ∅";
const NEGATIONS: &str = "no not non none doesn cannot isn kein keine nicht pas aucun aucune не нет немає";
/// What "not" may stand before, as in "not diagonalizable". "I do not know" has none of them.
const DENIED: &str = "diagonali exist invert inver real reel possible mogl limit symmetri eigen диагонализ діагоналіз существ існує обрат оберн";

const REAL: &str = "real reel веществ деиствит діисн";

/// In lower case and without accents.
pub(crate) fn of(text: &str) -> Vec<String> {
    let plain: String =
        text.nfkd().filter(|sign| !is_combining_mark(*sign)).flat_map(char::to_lowercase).collect();
    plain
        .split(|sign: char| !sign.is_alphanumeric() && sign != '∅')
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Whether one of the words is in the list.
pub(crate) fn has_any(words: &[String], list: &str) -> bool {
    list.split(' ').any(|own| words.iter().any(|word| word == own))
}

/// Whether one of them starts as one in the list does.
pub(crate) fn has_stem(words: &[String], stems: &str) -> bool {
    stems.split(' ').any(|stem| words.iter().any(|word| word.starts_with(stem)))
}

pub(crate) fn has_negation(words: &[String]) -> bool {
    has_any(words, NEGATIONS)
}

pub(super) fn names_reals(text: &str) -> bool {
    let words = of(text);
    has_any(&words, "r") || has_stem(&words, REAL)
}

/// Whether it says that there is no such thing.
pub(super) fn says_none(text: &str) -> bool {
    let words = of(text);
    (words.len() == 1 && has_any(&words, NOTHING))
        || (has_negation(&words) && has_stem(&words, DENIED) && !text.contains(['[', '(']))
}
