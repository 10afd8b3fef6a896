//! A formula's tree as Typst mathematics.

use super::literal;
use crate::markup::math::{Accent, Alignment, Class, Face, Font, Kind, Node, Size, Symbol, Table};

/// Inline mathematics has no height of its own without this.
pub(super) const KEEP_BOUNDS: &str =
    r#"#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds");"#;
const NOTHING: &str = r#""""#;

pub(super) fn row(nodes: &[Node]) -> String {
    if nodes.is_empty() { NOTHING.to_owned() } else { nodes.iter().map(write).collect::<Vec<_>>().join(" ") }
}

fn character(character: char) -> String {
    if character.is_ascii_alphanumeric() {
        character.to_string()
    } else {
        format!("\\u{{{:x}}}", u32::from(character))
    }
}

fn classed(class: Class, inner: &str) -> String {
    let name = ["normal", "large", "binary", "relation", "opening", "closing", "punctuation"][class as usize];
    format!("class(\"{name}\", {inner})")
}

fn symbol(symbol: Symbol) -> String {
    let mark = character(symbol.character);
    // Typst would space these by rules of its own.
    if "|‖/\\.:!?@%#$&_†‡∗…⋯⋮⋱⊤⊥△□■∣∥".contains(symbol.character) {
        classed(symbol.class, &mark)
    } else {
        mark
    }
}

fn write(node: &Node) -> String {
    match node {
        Node::Symbol(mark) => symbol(*mark),
        Node::Bold(mark) => format!("bold({})", symbol(*mark)),
        Node::Middle(mark) => format!("mid({})", character(mark.character)),
        Node::Number(digits, font) => in_font(digits.clone(), *font),
        Node::Letters(letters, font) => {
            in_font(letters.chars().map(String::from).collect::<Vec<_>>().join(" "), *font)
        }
        // A bare string would get spaces around it.
        Node::Words(words, face) => {
            let words = literal(&words.replace(' ', "\u{a0}"));
            let styled = match face {
                Face::Roman => format!("upright({words})"),
                Face::Bold => format!("upright(bold({words}))"),
                Face::Italic => format!("italic({words})"),
            };
            format!("{NOTHING}{styled}{NOTHING}")
        }
        Node::Function { name, has_limits, .. } => format!(
            "op({}, limits: #{has_limits})",
            literal(&name.replace("liminf", "lim inf").replace("limsup", "lim sup"))
        ),
        Node::Space(ems) => format!("#h({ems:.3}em) "),
        Node::Group(inner) => match &inner[..] {
            [Node::Symbol(mark)] if mark.class != Class::Operator => {
                classed(Class::Ordinary, &character(mark.character))
            }
            inner => row(inner),
        },
        Node::Sized(size, inner) => {
            format!("{}({})", ["display", "inline", "script"][*size as usize], row(inner))
        }
        Node::Classed(Class::Operator, inner) => format!("op({}, limits: #true)", row(inner)),
        Node::Classed(class, inner) => classed(*class, &row(inner)),
        Node::Fenced(open, inner, close) => {
            let side = |fence: &Option<Symbol>, class| {
                fence.map_or(String::new(), |fence| classed(class, &character(fence.character)))
            };
            format!("lr({} {} {})", side(open, Class::Open), row(inner), side(close, Class::Close))
        }
        Node::Big(size, mark) => classed(
            mark.class,
            &format!("stretch({}, size: #{}em)", character(mark.character), [1.2, 1.8, 2.4, 3.0][*size]),
        ),
        Node::Fraction(top, bottom) => format!("frac({}, {})", row(top), row(bottom)),
        Node::Binomial(top, bottom) => format!("binom({}, {})", row(top), row(bottom)),
        Node::Root { radicand, index: None } => format!("sqrt({})", row(radicand)),
        Node::Root { radicand, index: Some(index) } => format!("root({}, {})", row(index), row(radicand)),
        Node::Scripts { base, below, above, limits } => {
            let is_brace = matches!(&**base, Node::Accented(accent, _) if accent.is_brace());
            let base = match limits.or(is_brace.then_some(true)) {
                Some(true) => format!("limits({})", write(base)),
                None if base.class() == Class::Operator || base.is_letter() => write(base),
                _ => format!("scripts({})", write(base)),
            };
            attached(&base, below.as_deref(), above.as_deref())
        }
        Node::Accented(accent, inner) => accented(accent, &row(inner)),
        Node::Stacked { base, mark, is_above } => {
            let mark = Some(&mark[..]);
            attached(
                &format!("limits({})", row(base)),
                mark.filter(|_| !is_above),
                mark.filter(|_| *is_above),
            )
        }
        Node::Arrow { points_right, below, above } => {
            let arrow = format!(
                "limits(stretch({}, size: #(100% + 1em)))",
                character(if *points_right { '→' } else { '←' })
            );
            attached(&arrow, Some(&below[..]).filter(|below| !below.is_empty()), Some(above))
        }
        Node::Negated(inner) => classed(inner.class(), &format!("cancel({}, angle: #25deg)", write(inner))),
        Node::Boxed(inner) => framed("0.4pt", &format!("display({})", row(inner))),
        Node::Phantom(inner) => format!("#hide(${}$) ", row(inner)),
        Node::Table(table) => matrix(table),
    }
}

fn in_font(text: String, font: Font) -> String {
    let styles: &[&str] = match font {
        Font::Usual => &[],
        Font::Roman => &["upright"],
        Font::Italic => &["italic"],
        Font::Bold => &["upright", "bold"],
        Font::BoldItalic => &["bold"],
        Font::Sans => &["upright", "sans"],
        Font::Mono => &["mono"],
        Font::Blackboard => &["bb"],
        Font::Calligraphic => &["cal"],
        Font::Fraktur => &["frak"],
    };
    styles.iter().fold(text, |inner, style| format!("{style}({inner})"))
}

fn attached(base: &str, below: Option<&[Node]>, above: Option<&[Node]>) -> String {
    let script =
        |place: &str, script: Option<&[Node]>| match script.map(|script| (script, Node::primes(script))) {
            Some((_, Some(count))) => format!(", {place}: primes(#{count})"),
            Some((script, None)) => format!(", {place}: {}", row(script)),
            None => String::new(),
        };
    format!("attach({base}{}{})", script("b", below), script("t", above))
}

fn accented(accent: &Accent, inner: &str) -> String {
    match accent.mark {
        '\u{305}' => format!("overline({inner})"),
        '\u{332}' => format!("underline({inner})"),
        '⏞' => format!("overbrace({inner})"),
        '⏟' => format!("underbrace({inner})"),
        mark => format!("accent({inner}, {})", character(mark)),
    }
}

/// A matrix has one alignment, but an alignment point before or after a cell overrides it.
fn matrix(table: &Table) -> String {
    let size = match table.kind {
        Kind::Array => None,
        Kind::Small => Some(Size::Script),
        Kind::Aligned | Kind::Gathered => Some(Size::Display),
    };
    let sized = |cell: String| match size {
        Some(Size::Script) => format!("script({cell})"),
        Some(_) => format!("display({cell})"),
        None => cell,
    };
    let aligned = |(cell, alignment): (&Vec<Node>, &Alignment)| match alignment {
        Alignment::Left => format!("& {}", sized(row(cell))),
        Alignment::Centre => sized(row(cell)),
        Alignment::Right => format!("{} &", sized(row(cell))),
    };
    let pair = |cells: &[Vec<Node>]| {
        let right = cells.get(1).map_or(String::new(), |cell| format!("{NOTHING} {}", row(cell)));
        format!("{} & {}", sized(row(&cells[0])), sized(format!("{NOTHING} {right}")))
    };
    let line = |cells: &Vec<Vec<Node>>| match table.kind {
        Kind::Aligned => cells.chunks(2).map(pair).collect::<Vec<_>>().join(" , "),
        _ => cells.iter().zip(&table.columns).map(aligned).collect::<Vec<_>>().join(" , "),
    };
    let (rows, columns) = (table.rows.len(), table.columns.len());
    let inner = |rules: &[usize], count: usize| {
        rules.iter().filter(|at| (1..count).contains(at)).map(|at| format!("{at},")).collect::<String>()
    };
    let matrix = format!(
        "mat(delim: #none, augment: #(hline: ({}), vline: ({})), {})",
        inner(&table.row_rules, rows),
        inner(&table.column_rules, columns),
        table.rows.iter().map(line).collect::<Vec<_>>().join(" ; "),
    );
    let sides = [
        ("top", table.row_rules.contains(&0)),
        ("bottom", table.row_rules.contains(&rows)),
        ("left", table.column_rules.contains(&0)),
        ("right", table.column_rules.contains(&columns)),
    ];
    let strokes: String =
        sides.iter().filter(|(_, is_ruled)| *is_ruled).map(|(side, _)| format!("{side}: 0.5pt,")).collect();
    if strokes.is_empty() { matrix } else { framed(&format!("({strokes})"), &format!("display({matrix})")) }
}

fn framed(stroke: &str, math: &str) -> String {
    format!("#box(stroke: {stroke}, inset: 0.3em)[{KEEP_BOUNDS}${math}$] ")
}
