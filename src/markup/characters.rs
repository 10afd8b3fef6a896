//! The LaTeX commands that stand for characters in words: accents, special letters and punctuation.

use super::scan::{self, pairs};
use unicode_normalization::UnicodeNormalization;

const NAMED: &str = "ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı S § P ¶ ldots … dots … textellipsis … \
    textendash – textemdash — textdegree ° textbackslash \\ textasciitilde ~ textasciicircum ^ textunderscore _ \
    textless < textgreater > textbar | textbullet • textquotedblleft “ textquotedblright ” textquoteleft ‘ \
    textquoteright ’ glqq „ grqq “ og «\u{a0} fg \u{a0}» guillemotleft « guillemotright » pounds £ euro € texteuro € \
    copyright © dag † ddag ‡ slash / LaTeX LaTeX TeX TeX quad \u{a0}\u{a0} qquad \u{a0}\u{a0}\u{a0}\u{a0} enspace \u{a0} \
    thinspace \u{a0} , \u{a0} ; \u{a0}";

const ACCENTS: &str = "` \u{300} ' \u{301} ^ \u{302} ~ \u{303} = \u{304} u \u{306} . \u{307} \" \u{308} r \u{30a} \
    H \u{30b} v \u{30c} c \u{327} k \u{328}";

/// The characters of the command at the start of the text, and what follows it.
pub(super) fn command(text: &str) -> Option<(String, &str)> {
    let (name, rest) = scan::command(text)?;
    if let Some((_, characters)) = pairs(NAMED).find(|(known, _)| *known == name) {
        // TeX swallows the space after a command. Only inside a word does the author count on that.
        let is_letter = characters.chars().count() == 1 && characters.starts_with(char::is_alphabetic);
        let rest = rest
            .strip_prefix("{}")
            .or(rest.strip_prefix(' ').filter(|_| is_letter || name == "og"))
            .unwrap_or(rest);
        return Some((characters.to_owned(), rest));
    }
    let (_, accent) = pairs(ACCENTS).find(|(known, _)| *known == name)?;
    // Without braces, these could be Markdown's escapes.
    if !name.starts_with(char::is_alphabetic)
        && (rest.starts_with(' ') || (".=".contains(name) && !rest.starts_with('{')))
    {
        return None;
    }
    let (letter, rest) = scan::argument(rest)?;
    let letter =
        letter.trim().strip_prefix('\\').filter(|dotless| ["i", "j"].contains(dotless)).unwrap_or(letter);
    let composed: String = letter.chars().chain(accent.chars()).nfc().collect();
    (letter.len() == 1 && composed.chars().count() == 1).then_some((composed, rest))
}
