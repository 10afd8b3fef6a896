//! One letter of a course's notation.

use crate::markup::math::command_for;
use compact_str::{CompactString, format_compact};

/// Without π, and the capitals that look Latin.
const GREEK: &str = "αβγδεϵζηθϑικλμνξρϱστυφϕχψωΓΔΘΛΞΠΣΦΨΩ";
const STYLES: [&str; 5] = [r"\vec", r"\mathbf", r"\boldsymbol", r"\underline", r"\mathcal"];

#[derive(Clone, Debug, Hash, PartialEq)]
pub(crate) struct Letter {
    pub(super) latex: CompactString,
    /// Without its arrow or boldness.
    pub(crate) bare: CompactString,
}

impl Letter {
    pub(super) fn plain(latex: &str) -> Letter {
        Letter { latex: latex.into(), bare: latex.into() }
    }

    /// Such as `B`, `Λ`, `Lambda`, `\Lambda` or `\vec{v}`. I and i are not to be had.
    pub(crate) fn read(typed: &str) -> Option<Letter> {
        let typed = typed.trim().trim_matches('$');
        if let Some((style, inner)) =
            STYLES.iter().find_map(|style| Some((style, typed.strip_prefix(style)?)))
        {
            let bare = Letter::bare(inner.trim_matches([' ', '{', '}']))?;
            return Some(Letter { latex: format_compact!("{{{style}{{{bare}}}}}"), bare: bare.into() });
        }
        Letter::bare(typed).map(|latex| Letter::plain(&latex))
    }

    /// The same for the identity matrix, which may be I.
    pub(crate) fn of_identity(typed: &str) -> Option<Letter> {
        if typed.trim().trim_matches('$') == "I" { Some(Letter::plain("I")) } else { Letter::read(typed) }
    }

    /// The character of such a command.
    pub(crate) fn greek(latex: &str) -> Option<char> {
        GREEK.chars().find(|letter| command_for(*letter).is_some_and(|command| command == latex))
    }

    fn bare(typed: &str) -> Option<String> {
        if matches!(typed.as_bytes(), [letter] if letter.is_ascii_alphabetic() && !b"Ii".contains(letter)) {
            return Some(typed.to_owned());
        }
        GREEK.chars().find_map(|letter| {
            command_for(letter).filter(|command| {
                typed.chars().eq([letter]) || command[1..] == *typed.trim_start_matches('\\')
            })
        })
    }
}
