//! A formula's tree as MathML Core. What that cannot draw, such as rules and boxes, is CSS.

use super::escape;
use crate::markup::math::{Accent, Alignment, Class, Face, Font, Kind, Node, Size, Symbol, Table};
use unicode_normalization::UnicodeNormalization;

const THIN_SPACE: &str = r#"<mspace width="0.17em"/>"#;

/// The contents of a `math` or `mrow` element.
pub(super) fn from_tree(nodes: &[Node]) -> String {
    row(nodes, false)
}

/// `continues` says that an operand stands before it, as in the second cell of an aligned equation.
fn row(nodes: &[Node], continues: bool) -> String {
    let mut out = String::new();
    for (position, node) in nodes.iter().enumerate() {
        let is_spacing = |node: &&Node| matches!(node, Node::Space(_));
        let before = nodes[..position].iter().rev().find(|node| !is_spacing(node));
        let follows_operand = before.map_or(continues, Node::ends_operand);
        let next = nodes.get(position + 1);
        let is_function = matches!(without_scripts(node), Node::Function { .. });
        let has_argument = next.is_some_and(|next| {
            matches!(next.class(), Class::Ordinary | Class::Operator) && !matches!(next, Node::Fenced(..))
        });
        out.push_str(if is_function && follows_operand { THIN_SPACE } else { "" });
        out += &match node {
            Node::Symbol(symbol) if symbol.class == Class::Binary && !follows_operand => {
                operator(symbol.character, r#" form="prefix" lspace="0" rspace="0""#)
            }
            // TeX sets a binary operator with nothing after it as a plain symbol.
            Node::Symbol(symbol) if symbol.class == Class::Binary && next.is_some() && position == 0 => {
                operator(symbol.character, r#" form="infix""#)
            }
            Node::Middle(symbol) => operator(
                symbol.character,
                r#" stretchy="true" symmetric="true" lspace="0.1em" rspace="0.1em""#,
            ),
            node => element(node),
        };
        out.push_str(if is_function && has_argument { THIN_SPACE } else { "" });
    }
    out
}

fn without_scripts(node: &Node) -> &Node {
    if let Node::Scripts { base, .. } = node { base } else { node }
}

/// Exactly one element.
fn group(nodes: &[Node]) -> String {
    match nodes {
        [only] if only.class() != Class::Binary => element(only),
        _ => format!("<mrow>{}</mrow>", row(nodes, false)),
    }
}

/// In a row of its own, an operator would keep its spaces.
fn styled(style: &str, nodes: &[Node]) -> String {
    format!(r#"<mrow style="{style}">{}</mrow>"#, row(nodes, false))
}

fn operator(character: char, attributes: &str) -> String {
    format!("<mo{attributes}>{}</mo>", escape(character.encode_utf8(&mut [0; 4])))
}

fn symbol(symbol: Symbol) -> String {
    let character = symbol.character;
    match symbol.class {
        _ if character == '√' => r#"<msqrt><mspace height="0.65em"/></msqrt>"#.to_owned(),
        Class::Ordinary if character.is_alphabetic() && character.is_lowercase() => {
            format!("<mi>{character}</mi>")
        }
        Class::Ordinary if character.is_alphabetic() => {
            format!(r#"<mi mathvariant="normal">{character}</mi>"#)
        }
        Class::Open | Class::Close if "()[]{}".contains(character) => {
            operator(character, r#" stretchy="false""#)
        }
        Class::Ordinary | Class::Open | Class::Close => {
            operator(character, r#" stretchy="false" lspace="0" rspace="0""#)
        }
        Class::Relation if matches!(character, '←'..='⇿' | '⟵'..='⟿' | '∣' | '∥') => {
            operator(character, r#" stretchy="false""#)
        }
        Class::Relation if character == ':' => operator(':', r#" lspace="0.28em" rspace="0.28em""#),
        _ => operator(character, ""),
    }
}

fn element(node: &Node) -> String {
    match node {
        Node::Symbol(mark) | Node::Middle(mark) => symbol(*mark),
        Node::Bold(mark) => match bold_greek(mark.character) {
            Some(letter) => format!("<mi>{letter}</mi>"),
            None => format!(r#"<mrow style="font-weight:bold">{}</mrow>"#, symbol(*mark)),
        },
        Node::Letters(letter, Font::Roman) if letter.len() == 1 => {
            format!(r#"<mi mathvariant="normal">{letter}</mi>"#)
        }
        Node::Letters(letters, font) => format!("<mi>{}</mi>", in_font(letters, *font)),
        Node::Number(digits, font) => format!("<mn>{}</mn>", in_font(digits, *font)),
        Node::Words(words, face) => {
            let style = match face {
                Face::Roman => "",
                Face::Bold => r#" style="font-family:'Sheet Text',serif;font-weight:bold""#,
                Face::Italic => r#" style="font-family:'Sheet Text',serif;font-style:italic""#,
            };
            format!("<mtext{style}>{}</mtext>", escape(words).replace(' ', "\u{a0}"))
        }
        Node::Function { name, .. } if name.chars().count() == 1 => {
            format!(r#"<mi mathvariant="normal">{}</mi>"#, escape(name))
        }
        Node::Function { name, .. } => format!("<mi>{}</mi>", escape(&spelt(name))),
        Node::Space(ems) if *ems < 0.0 => format!(r#"<mspace style="margin-left:{ems:.2}em"/>"#),
        Node::Space(ems) => format!(r#"<mspace width="{ems:.2}em"/>"#),
        // Braces make an operator an ordinary symbol, as in `0{,}5`.
        Node::Group(inner) => match &inner[..] {
            [Node::Symbol(mark)] => symbol(Symbol {
                class: if mark.class == Class::Operator { mark.class } else { Class::Ordinary },
                ..*mark
            }),
            inner => group(inner),
        },
        Node::Sized(size, inner) => {
            let (is_display, level) = (*size == Size::Display, u8::from(*size == Size::Script));
            format!(
                r#"<mstyle displaystyle="{is_display}" scriptlevel="{level}">{}</mstyle>"#,
                row(inner, false)
            )
        }
        Node::Classed(class, inner) => {
            let margin = [(Class::Operator, 0.17), (Class::Binary, 0.22)]
                .into_iter()
                .find(|(known, _)| known == class);
            let tight = |node: &Node| match node {
                Node::Symbol(mark) => symbol(Symbol { class: Class::Ordinary, ..*mark }),
                node => element(node),
            };
            let inner = if inner.iter().all(|node| matches!(node, Node::Symbol(_))) {
                inner.iter().map(tight).collect()
            } else {
                row(inner, false)
            };
            format!(r#"<mrow style="margin-inline:{}em">{inner}</mrow>"#, margin.map_or(0.28, |(_, ems)| ems))
        }
        Node::Fenced(open, inner, close) => {
            let fence = |fence: &Option<Symbol>| {
                fence.map_or(String::new(), |fence| {
                    operator(fence.character, r#" stretchy="true" symmetric="true" lspace="0" rspace="0""#)
                })
            };
            format!("<mrow>{}{}{}</mrow>", fence(open), row(inner, false), fence(close))
        }
        Node::Big(size, mark) => {
            let height = [1.2, 1.8, 2.4, 3.0][*size];
            operator(
                mark.character,
                &format!(
                    r#" stretchy="true" symmetric="true" minsize="{height}em" maxsize="{height}em" lspace="0" rspace="0""#
                ),
            )
        }
        Node::Fraction(top, bottom) => format!("<mfrac>{}{}</mfrac>", group(top), group(bottom)),
        Node::Binomial(top, bottom) => format!(
            r#"<mrow><mo>(</mo><mfrac linethickness="0">{}{}</mfrac><mo>)</mo></mrow>"#,
            group(top),
            group(bottom)
        ),
        Node::Root { radicand, index: None } => format!("<msqrt>{}</msqrt>", row(radicand, false)),
        Node::Root { radicand, index: Some(index) } => {
            format!("<mroot>{}{}</mroot>", group(radicand), group(index))
        }
        Node::Scripts { base, below, above, limits } => {
            scripts(base, below.as_deref(), above.as_deref(), *limits)
        }
        Node::Accented(accent, inner) => accented(accent, inner),
        Node::Stacked { base, mark, is_above: true } => {
            format!("<mover>{}{}</mover>", stacked_base(base), group(mark))
        }
        Node::Stacked { base, mark, is_above: false } => {
            format!("<munder>{}{}</munder>", stacked_base(base), group(mark))
        }
        Node::Arrow { points_right, below, above } => {
            let arrow = operator(if *points_right { '→' } else { '←' }, r#" stretchy="true""#);
            format!(
                "<munderover>{arrow}{}{}</munderover>",
                styled("padding-inline:0.6em", below),
                styled("padding-inline:0.6em", above)
            )
        }
        Node::Negated(inner) => match &**inner {
            Node::Symbol(mark)
                if let Ok(character) =
                    [mark.character, '\u{338}'].into_iter().nfc().collect::<String>().parse() =>
            {
                symbol(Symbol { character, ..*mark })
            }
            inner => format!(
                r#"<mrow><mpadded width="0" lspace="0.35em"><mtext>/</mtext></mpadded>{}</mrow>"#,
                element(inner)
            ),
        },
        Node::Boxed(inner) => styled("border:1px solid;padding:0.25em", inner),
        Node::Phantom(inner) => format!("<mphantom>{}</mphantom>", row(inner, false)),
        Node::Table(table) => matrix(table),
    }
}

fn spelt(function: &str) -> String {
    function.replace("liminf", "lim inf").replace("limsup", "lim sup").replace(' ', "\u{2009}")
}

/// An operator keeps its spaces under a mark.
fn stacked_base(base: &[Node]) -> String {
    match base {
        [Node::Symbol(mark)] if mark.class == Class::Operator => {
            operator(mark.character, r#" movablelimits="false""#)
        }
        [only] => element(only),
        _ => group(base),
    }
}

fn scripts(base: &Node, below: Option<&[Node]>, above: Option<&[Node]>, limits: Option<bool>) -> String {
    // The font's prime is raised and small already.
    if let Some(count) = above.and_then(Node::primes) {
        let primed =
            format!(r#"<mrow>{}<mo lspace="0" rspace="0">{}</mo></mrow>"#, element(base), "′".repeat(count));
        return below.map_or(primed.clone(), |below| format!("<msub>{primed}{}</msub>", group(below)));
    }
    let is_stacked = limits.unwrap_or(base.has_limits());
    let movable = format!(r#" movablelimits="{}""#, limits.is_none());
    let written = match base {
        Node::Function { name, .. } if is_stacked => {
            format!(r#"<mo{movable} lspace="0" rspace="0">{}</mo>"#, escape(&spelt(name)))
        }
        Node::Symbol(mark) if is_stacked => operator(mark.character, &movable),
        base => element(base),
    };
    let names = if is_stacked { ["munder", "mover", "munderover"] } else { ["msub", "msup", "msubsup"] };
    let name = names[usize::from(above.is_some()) + usize::from(above.is_some() && below.is_some())];
    // TeX leaves no space around operators in a script.
    let script = |script: &[Node]| group(script).replace("<mo>", r#"<mo lspace="0" rspace="0">"#);
    format!(
        "<{name}>{written}{}</{name}>",
        [below, above].into_iter().flatten().map(script).collect::<String>()
    )
}

fn accented(accent: &Accent, inner: &[Node]) -> String {
    let (mark, attributes) = match (accent.mark, accent.is_wide) {
        // Chromium stretches neither a line nor a tilde, and misplaces a combining mark that it does not stretch.
        ('\u{305}', _) => return styled("border-top:0.05em solid;padding-top:0.12em", inner),
        ('\u{332}', _) => return styled("border-bottom:0.05em solid;padding-bottom:0.12em", inner),
        ('⏟', _) => return format!(r#"<munder>{}<mo stretchy="true">⏟</mo></munder>"#, group(inner)),
        ('\u{303}', true) => {
            ('~', format!(r#" style="padding-bottom:0.1em;transform:scaleX({})""#, inner.len().clamp(1, 3)))
        }
        ('\u{20d7}', false) => ('→', r#" stretchy="false" style="font-size:0.6em""#.to_owned()),
        ('\u{20d7}', true) => ('→', r#" stretchy="true""#.to_owned()),
        ('\u{20d6}', _) => ('←', r#" stretchy="true""#.to_owned()),
        (mark, true) => (mark, r#" stretchy="true""#.to_owned()),
        (mark, false) => {
            let spacing = "\u{300}`\u{301}´\u{302}ˆ\u{303}˜\u{304}¯\u{306}˘\u{307}˙\u{308}¨\u{30a}˚\u{30c}ˇ";
            let spacing = spacing.chars().skip_while(|known| *known != mark).nth(1).unwrap_or(mark);
            (spacing, r#" stretchy="false" style="padding-bottom:0.12em""#.to_owned())
        }
    };
    format!(r#"<mover accent="true">{}{}</mover>"#, group(inner), operator(mark, &attributes))
}

fn matrix(table: &Table) -> String {
    let mut out = String::from(match table.kind {
        Kind::Array => "<mtable>",
        Kind::Small => r#"<mtable scriptlevel="1">"#,
        Kind::Aligned => r#"<mtable class="menv-alignlike" displaystyle="true">"#,
        Kind::Gathered => r#"<mtable displaystyle="true">"#,
    });
    for (i, cells) in table.rows.iter().enumerate() {
        out.push_str("<mtr>");
        for (j, cell) in cells.iter().enumerate() {
            let is_aligned = table.kind == Kind::Aligned;
            let styles = [
                (table.columns[j] == Alignment::Left, "text-align:left;"),
                (table.columns[j] == Alignment::Right, "text-align:-moz-right;text-align:-webkit-right;"),
                (table.column_rules.contains(&j), "border-left:1px solid;"),
                (j + 1 == cells.len() && table.column_rules.contains(&(j + 1)), "border-right:1px solid;"),
                (table.row_rules.contains(&i), "border-top:1px solid;"),
                (i + 1 == table.rows.len() && table.row_rules.contains(&(i + 1)), "border-bottom:1px solid;"),
                (is_aligned && j > 0 && j % 2 == 0, "padding-left:2em;"),
            ];
            let style: String =
                styles.iter().filter(|(applies, _)| *applies).map(|(_, style)| *style).collect();
            let style = if style.is_empty() { style } else { format!(r#" style="{style}""#) };
            let continues = is_aligned && j % 2 == 1;
            // An operator gets its spaces only beside something.
            out += &format!(
                "<mtd{style}>{}{}</mtd>",
                if continues { "<mi></mi>" } else { "" },
                row(cell, continues)
            );
        }
        out.push_str("</mtr>");
    }
    out + "</mtable>"
}

/// Unicode's mathematical alphabets, which have gaps where a letter was encoded earlier.
fn in_font(text: &str, font: Font) -> String {
    let (capitals, digits, gaps): (u32, Option<u32>, &str) = match font {
        Font::Usual | Font::Roman => return text.to_owned(),
        Font::Italic => (0x1d434, None, "hℎ"),
        Font::Bold => (0x1d400, Some(0x1d7ce), ""),
        Font::BoldItalic => (0x1d468, Some(0x1d7ce), ""),
        Font::Sans => (0x1d5a0, Some(0x1d7e2), ""),
        Font::Mono => (0x1d670, Some(0x1d7f6), ""),
        Font::Blackboard => (0x1d538, None, "CℂHℍNℕPℙQℚRℝZℤ"),
        Font::Calligraphic => (0x1d49c, None, "BℬEℰFℱHℋIℐLℒMℳRℛ"),
        Font::Fraktur => (0x1d504, None, "CℭHℌIℑRℜZℨ"),
    };
    let styled = |character: char| {
        let from = |first: char, start: u32| char::from_u32(start + character as u32 - first as u32);
        let usual = match character {
            'A'..='Z' => from('A', capitals),
            'a'..='z' => from('a', capitals + 26),
            '0'..='9' => digits.and_then(|zero| from('0', zero)),
            _ => None,
        };
        gaps.chars().skip_while(|known| *known != character).nth(1).or(usual).unwrap_or(character)
    };
    text.chars().map(styled).collect()
}

/// Capitals upright and small letters slanted, as in TeX.
fn bold_greek(letter: char) -> Option<char> {
    let variant = "ϵϑϰϕϱϖ".chars().position(|variant| variant == letter);
    char::from_u32(match letter {
        'Α'..='Ω' => 0x1d6a8 + letter as u32 - 'Α' as u32,
        'α'..='ω' => 0x1d736 + letter as u32 - 'α' as u32,
        _ => 0x1d750 + variant? as u32,
    })
}
