//! What must be written otherwise for pandoc to make a Word equation of it, and for LibreOffice to show that.

use crate::markup::math::Node;

/// In place of an empty cell or side, at which LibreOffice loses its way.
pub(super) const FILLER: &str = r"\text{ }";

/// Older pandocs have no `\hspace`, and LibreOffice keeps a space only if it is text.
pub(super) fn no_break_spaces(ems: f32) -> String {
    match (ems * 4.0).round() as usize {
        0 => String::new(),
        quarters => format!(r"\text{{{}}}", "\u{a0}".repeat(quarters)),
    }
}

/// A sign that LibreOffice would take for an operator: a lone bar for "or", and a star for a product.
pub(super) fn as_text(node: &Node) -> Option<&'static str> {
    match node {
        Node::Symbol(symbol) | Node::Big(_, symbol)
            if ["|", r"\vert", r"\lvert", r"\rvert"].contains(&symbol.latex) =>
        {
            Some(r"\text{∣}")
        }
        Node::Symbol(symbol) if ["*", r"\ast"].contains(&symbol.latex) => Some(r"\text{*}"),
        _ => None,
    }
}
