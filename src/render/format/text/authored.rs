//! LaTeX as one line of Unicode.

use crate::markup::math::{Class, Kind, Node, checked};
use crate::render::format::syntax::push_cached;

const SUPERSCRIPTS: (&str, &str) = ("0123456789+-−()ijklmnpT*∗′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁱʲᵏˡᵐⁿᵖᵀ**′");
const SUBSCRIPTS: (&str, &str) = ("0123456789+-−()aeijklmnprsxAK", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎ₐₑᵢⱼₖₗₘₙₚᵣₛₓᴀᴋ");

pub(super) fn from_latex(latex: &str) -> String {
    let mut out = String::new();
    push_cached(&mut out, "text math", latex, || row(&checked(latex)).trim_end().to_owned());
    out
}

pub(super) fn bracketed_if_compound(text: String) -> String {
    if text.contains([' ', '/', '−', '×']) { format!("({text})") } else { text }
}

pub(super) fn superscript(text: &str) -> String {
    script(text, SUPERSCRIPTS, '^')
}

/// In Unicode's own small characters where it has them all.
fn script(text: &str, (plain, small): (&str, &str), mark: char) -> String {
    let shrink = |c: char| {
        if c == ',' {
            Some(if mark == '^' { '˒' } else { c })
        } else {
            small.chars().nth(plain.chars().position(|known| known == c)?)
        }
    };
    text.chars()
        .filter(|c| *c != ' ')
        .map(shrink)
        .collect::<Option<String>>()
        .unwrap_or_else(|| format!("{mark}({text})"))
}

pub(super) fn row(nodes: &[Node]) -> String {
    let mut out = String::new();
    for node in nodes {
        let text = write(node);
        let after_operand = !out.is_empty() && !out.ends_with([' ', '(']);
        match node {
            _ if matches!(node.class(), Class::Binary | Class::Relation) && after_operand => {
                out.extend([" ", &text, " "])
            }
            Node::Symbol(_) if text == "," => out.push_str(", "),
            Node::Function { .. } => out.extend([if after_operand { " " } else { "" }, &text, " "]),
            _ if text.starts_with('(')
                && out.ends_with(' ')
                && out.trim_end().ends_with(char::is_alphabetic) =>
            {
                out.pop();
                out.push_str(&text);
            }
            _ => out.push_str(&text),
        }
    }
    out
}

fn write(node: &Node) -> String {
    let scripts = |base: String, below: Option<&[Node]>, above: Option<&[Node]>| {
        let below = below.map_or(String::new(), |below| script(&row(below), SUBSCRIPTS, '_'));
        base + &below + &above.map_or(String::new(), |above| superscript(&row(above)))
    };
    match node {
        Node::Symbol(symbol) | Node::Bold(symbol) | Node::Middle(symbol) | Node::Big(_, symbol) => {
            symbol.character.into()
        }
        Node::Letters(text, _)
        | Node::Number(text, _)
        | Node::Words(text, _)
        | Node::Function { name: text, .. } => text.clone(),
        Node::Space(ems) => if *ems > 0.0 { " " } else { "" }.to_owned(),
        Node::Phantom(_) => " ".to_owned(),
        Node::Group(inner) | Node::Sized(_, inner) | Node::Classed(_, inner) | Node::Boxed(inner) => {
            row(inner)
        }
        Node::Fenced(open, inner, close) => {
            let [open, close] = [open, close].map(|fence| fence.map(|fence| fence.character));
            open.into_iter().chain(row(inner).chars()).chain(close).collect()
        }
        Node::Fraction(top, bottom) => {
            format!("({}/{})", bracketed_if_compound(row(top)), bracketed_if_compound(row(bottom)))
        }
        Node::Binomial(top, bottom) => format!("({}; {})", row(top), row(bottom)),
        Node::Root { radicand, index } => {
            scripts(String::new(), None, index.as_deref()) + "√" + &bracketed_if_compound(row(radicand))
        }
        Node::Negated(inner) => write(inner) + "\u{338}",
        Node::Scripts { base, below, above, .. } => scripts(write(base), below.as_deref(), above.as_deref()),
        Node::Accented(accent, inner) => format!("{}{}", bracketed_if_compound(row(inner)), accent.mark),
        Node::Stacked { base, mark, is_above: true } => scripts(row(base), None, Some(mark)),
        Node::Stacked { base, mark, is_above: false } => scripts(row(base), Some(mark), None),
        Node::Arrow { points_right, below, above } => {
            let arrow = if *points_right { "→" } else { "←" };
            scripts(arrow.to_owned(), Some(&below[..]).filter(|below| !below.is_empty()), Some(above))
        }
        Node::Table(table) => {
            let gap = if table.kind == Kind::Aligned { " " } else { ", " };
            let line =
                |cells: &Vec<Vec<Node>>| cells.iter().map(|cell| row(cell)).collect::<Vec<_>>().join(gap);
            table.rows.iter().map(line).collect::<Vec<_>>().join("; ")
        }
    }
}
