//! A method's symbol, in the course's letters, and the rough width of any LaTeX.

use crate::language::Phrase;

pub(in crate::render) struct Symbol {
    pub(in crate::render) latex: Phrase,
    pub(super) width: f32,
}

impl Symbol {
    pub(super) fn new(latex: &str) -> Symbol {
        Symbol { latex: Phrase::new(latex), width: latex_width(latex) }
    }
}

/// In ems.
pub(super) fn latex_width(latex: &str) -> f32 {
    let (mut width, mut in_command, mut in_script) = (0.0, false, false);
    for byte in latex.bytes() {
        in_command &= byte.is_ascii_alphabetic();
        width += match byte {
            _ if in_command => 0.0,
            b'{' | b'}' | b' ' | b'_' | b'^' => 0.0,
            _ if in_script => 0.45,
            b'=' | b'+' | b'-' => 1.3,
            b'(' | b')' => 0.4,
            _ => 0.7,
        };
        in_command |= byte == b'\\';
        in_script = matches!(byte, b'_' | b'^') || (in_script && !matches!(byte, b'}' | b' '));
    }
    width
}
