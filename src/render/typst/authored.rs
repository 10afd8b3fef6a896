//! LaTeX as Typst mathematics.

use super::literal;
use crate::markup::{Class, Node, Table, latex_tree};
use pulldown_latex::event::{ColumnAlignment, Font};

pub(super) fn from_latex(latex: &str) -> String {
    row(&latex_tree(latex))
}

fn row(nodes: &[Node]) -> String {
    if nodes.is_empty() { r#""""#.to_owned() } else { nodes.iter().map(write).collect::<Vec<_>>().join(" ") }
}

fn character(character: char) -> String {
    if character.is_ascii_alphanumeric() {
        character.to_string()
    } else {
        format!("\\u{{{:x}}}", u32::from(character))
    }
}

fn write(node: &Node) -> String {
    match node {
        Node::Symbol(words, Class::Words) => literal(words),
        Node::Symbol(name, Class::Function) => format!("op({})", literal(name)),
        Node::Symbol(digits, Class::Number) if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            digits.clone()
        }
        // With spaces around it, a bar would be spaced as a relation.
        Node::Symbol(bar, Class::Ordinary) if ["|", "‖", "∥", "∣"].contains(&bar.as_str()) => {
            format!("class(\"normal\", {})", bar.chars().map(character).collect::<String>())
        }
        Node::Symbol(text, _) => text.chars().map(character).collect::<Vec<_>>().join(" "),
        Node::Space(ems) => format!("#h({ems:.3}em) "),
        Node::Row(nodes) => row(nodes),
        Node::Styled(font, nodes) => {
            styles(*font).iter().fold(row(nodes), |inner, style| format!("{style}({inner})"))
        }
        Node::Fenced(open, nodes, close) => {
            let side = |fence: &Option<char>| fence.map_or(String::new(), character);
            format!("lr({} {} {})", side(open), row(nodes), side(close))
        }
        Node::Fraction { top, bottom, bar: true } => format!("frac({}, {})", write(top), write(bottom)),
        Node::Fraction { top, bottom, bar: false } => {
            format!("vec(delim: #none, {}, {})", write(top), write(bottom))
        }
        Node::Root { radicand, index: None } => format!("sqrt({})", write(radicand)),
        Node::Root { radicand, index: Some(index) } => format!("root({}, {})", write(index), write(radicand)),
        Node::Negated(inner) => format!("cancel({})", write(inner)),
        Node::Scripts { base, below, above, stacked } => {
            scripts(node, write(base), below.as_deref(), above.as_deref(), *stacked)
        }
        Node::Table(table) => matrix(table),
    }
}

fn styles(font: Font) -> &'static [&'static str] {
    match font {
        Font::Bold => &["upright", "bold"],
        Font::BoldSymbol | Font::BoldItalic => &["bold"],
        Font::Fraktur => &["frak"],
        Font::Script => &["cal"],
        Font::Monospace => &["mono"],
        Font::SansSerif => &["upright", "sans"],
        Font::DoubleStruck => &["bb"],
        Font::UpRight => &["upright"],
        _ => &["italic"],
    }
}

fn scripts(node: &Node, base: String, below: Option<&Node>, above: Option<&Node>, stacked: bool) -> String {
    match node.accent() {
        Some('\u{304}') => return format!("overline({base})"),
        Some('\u{332}') => return format!("underline({base})"),
        Some('⏞') => return format!("overbrace({base})"),
        Some('⏟') => return format!("underbrace({base})"),
        Some(accent) => return format!("accent({base}, {})", character(accent)),
        None => {}
    }
    let base = if stacked { format!("limits({base})") } else { base };
    let script = |place: &str, script: Option<&Node>| {
        script.map_or(String::new(), |script| format!(", {place}: {}", write(script)))
    };
    format!("attach({base}{}{})", script("b", below), script("t", above))
}

fn matrix(table: &Table) -> String {
    let columns = table.rows.iter().map(Vec::len).max().unwrap_or(0);
    let line = |cells: &Vec<Node>| {
        let cells =
            cells.iter().map(write).chain(std::iter::repeat(row(&[]))).take(columns).collect::<Vec<_>>();
        cells.join(if table.equations { " & " } else { " , " })
    };
    let inside = |rules: &[usize], count: usize| {
        rules.iter().filter(|at| (1..count).contains(at)).map(|at| format!("{at},")).collect::<String>()
    };
    let alignment = match table.alignment {
        Some(ColumnAlignment::Left) => "left",
        Some(ColumnAlignment::Right) => "right",
        _ => "center",
    };
    format!(
        "mat(delim: #none, align: #{alignment}, augment: #(hline: ({}), vline: ({})), {})",
        inside(&table.row_rules, table.rows.len()),
        inside(&table.column_rules, columns),
        table.rows.iter().map(line).collect::<Vec<_>>().join(" ; "),
    )
}
