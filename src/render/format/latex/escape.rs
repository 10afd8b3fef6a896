//! Plain text, as pdflatex can print it.

use crate::markup::math::command_for;
use unicode_normalization::UnicodeNormalization;

/// Letters and punctuation that LaTeX's T1 encoding has.
fn is_typesettable(character: char) -> bool {
    matches!(character, '\u{a0}'..='\u{17e}' | 'Ș'..='ț' | '–' | '—' | '‘' | '’' | '‚' | '“' | '”' | '„' | '…' | '€' | '‹' | '›')
        && !"ĦħĸĿŀŉŦŧ".contains(character)
}

/// A character outside ASCII: itself, a mathematical symbol, or its nearest Latin spelling.
fn wide_character(character: char) -> String {
    match command_for(character) {
        _ if is_typesettable(character) => character.to_string(),
        Some(command) => format!(r"\ensuremath{{{command}}}"),
        None => escaped(deunicode::deunicode_char(character).unwrap_or("?")),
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
            // Braces stop ligatures, and stop a command before them from taking an optional argument.
            '[' | ']' | '<' | '>' | '*' => escaped.extend(['{', character, '}']),
            _ if character.is_control() => escaped.push(' '),
            _ if character.is_ascii() => escaped.push(character),
            _ => escaped.push_str(&wide_character(character)),
        }
    }
    escaped
}
