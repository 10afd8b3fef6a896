//! LaTeX as one line of Unicode.

use crate::markup::{Class, Node, latex_tree};
use crate::render::syntax::push_cached;

const SUPERSCRIPTS: (&str, &str) = ("0123456789+-−()ijklmnpT*∗′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁱʲᵏˡᵐⁿᵖᵀ**′");
const SUBSCRIPTS: (&str, &str) = ("0123456789+-−()aeijklmnprsxAK", "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎ₐₑᵢⱼₖₗₘₙₚᵣₛₓᴀᴋ");

pub(super) fn from_latex(latex: &str) -> String {
    let mut out = String::new();
    push_cached(&mut out, "text math", latex, || row(&latex_tree(latex)).trim_end().to_owned());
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

fn row(nodes: &[Node]) -> String {
    let mut out = String::new();
    for node in nodes {
        let text = write(node);
        let after_operand = !out.is_empty() && !out.ends_with([' ', '(']);
        match node {
            Node::Symbol(_, Class::Operator) if after_operand => out.extend([" ", &text, " "]),
            Node::Symbol(_, Class::Punctuation) if text == "," => out.push_str(", "),
            Node::Symbol(_, Class::Function) => {
                out.extend([if after_operand { " " } else { "" }, &text, " "])
            }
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
    match node {
        Node::Symbol(text, _) => text.clone(),
        Node::Space(ems) => if *ems > 0.0 { " " } else { "" }.to_owned(),
        Node::Row(nodes) | Node::Styled(_, nodes) => row(nodes),
        Node::Fenced(open, nodes, close) => {
            open.iter().copied().chain(row(nodes).chars()).chain(*close).collect()
        }
        Node::Fraction { top, bottom, bar: true } => {
            format!("({}/{})", bracketed_if_compound(write(top)), bracketed_if_compound(write(bottom)))
        }
        Node::Fraction { top, bottom, bar: false } => format!("{}; {}", write(top), write(bottom)),
        Node::Root { radicand, index } => {
            format!(
                "{}√{}",
                index.as_ref().map_or(String::new(), |index| superscript(&write(index))),
                bracketed_if_compound(write(radicand))
            )
        }
        Node::Negated(inner) => write(inner) + "\u{338}",
        Node::Scripts { base, below, above, .. } => match node.accent() {
            Some(accent) => format!("{}{accent}", write(base)),
            None => {
                let below =
                    below.as_ref().map_or(String::new(), |below| script(&write(below), SUBSCRIPTS, '_'));
                write(base)
                    + &below
                    + &above.as_ref().map_or(String::new(), |above| superscript(&write(above)))
            }
        },
        Node::Table(table) => {
            let line = |cells: &Vec<Node>| {
                cells.iter().map(write).collect::<Vec<_>>().join(if table.equations { " " } else { ", " })
            };
            table.rows.iter().map(line).collect::<Vec<_>>().join("; ")
        }
    }
}
