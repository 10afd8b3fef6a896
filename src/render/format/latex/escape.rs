//! Plain text, as pdflatex can print it.

use crate::markup::math::command_for;
use unicode_normalization::UnicodeNormalization;

/// Letters and punctuation that LaTeX's T1 encoding has.
fn is_typesettable(character: char) -> bool {
    matches!(character, '\u{a0}'..='\u{17e}' | 'Ș'..='ț' | '–' | '—' | '‘' | '’' | '‚' | '“' | '”' | '„' | '…' | '€' | '‹' | '›')
        && !"ĦħĸĿŀŉŦŧ".contains(character)
}

/// Stands before each Cyrillic letter until it is known whether the document has a font for it. No text holds it.
pub(in crate::render) const CYRILLIC: char = '\u{4}';

/// The text with each marked letter as itself, or else in its Latin spelling.
pub(in crate::render) fn spelt(text: &str, has_cyrillic: bool) -> String {
    let mut pieces = text.split(CYRILLIC);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |out, piece| match piece.chars().next() {
        Some(letter) if !has_cyrillic => out + &in_latin(letter) + &piece[letter.len_utf8()..],
        _ => out + piece,
    })
}

fn in_latin(character: char) -> String {
    escaped(deunicode::deunicode_char(character).unwrap_or("?"))
}

/// A character outside ASCII: itself, a mathematical symbol, or its nearest Latin spelling.
fn wide_character(character: char) -> String {
    match command_for(character) {
        _ if is_typesettable(character) => character.to_string(),
        _ if matches!(character, 'Ё'..='Ќ' | 'Ў'..='я' | 'ё'..='ќ' | 'ў' | 'џ' | 'Ґ' | 'ґ') => {
            format!("{CYRILLIC}{character}")
        }
        Some(command) => format!(r"\ensuremath{{{command}}}"),
        None => in_latin(character),
    }
}

pub(in crate::render) fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.nfc() {
        match character {
            '\\' => escaped.push_str(r"\textbackslash{}"),
            '~' => escaped.push_str(r"\textasciitilde{}"),
            '^' => escaped.push_str(r"\textasciicircum{}"),
            '`' => escaped.push_str(r"\textasciigrave{}"),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            // A document in LaTeX's first encoding has other signs in their places.
            '<' => escaped.push_str(r"\textless{}"),
            '>' => escaped.push_str(r"\textgreater{}"),
            '|' => escaped.push_str(r"\textbar{}"),
            // Braces stop ligatures, and stop a command before them from taking an optional argument.
            '[' | ']' | '*' => escaped.extend(['{', character, '}']),
            _ if character.is_control() => escaped.push(' '),
            _ if character.is_ascii() => escaped.push(character),
            _ => escaped.push_str(&wide_character(character)),
        }
    }
    escaped
}
