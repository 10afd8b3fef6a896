//! A picture as SVG, for a page or as a file. Its attributes draw it in one colour; a page's style adds more.

use super::text::{flat, push_flat};
use crate::record::{Anchor, Picture, Shape};
use crate::render::format::syntax::written;
use crate::render::layout::{Chunk, Digits, Drawing, Math};

const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁻˒", "0123456789()−,"];

/// For text and for quoted attributes, in any kind of XML.
pub(in crate::render) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    push_escaped(&mut escaped, text);
    escaped
}

fn is_special(character: char) -> bool {
    matches!(character, '&' | '<' | '>' | '"' | '\'')
}

fn push_escaped(out: &mut String, mut text: &str) {
    while let Some(at) = text.bytes().position(|byte| is_special(byte.into())) {
        out.push_str(&text[..at]);
        out.push_str(match text.as_bytes()[at] {
            b'&' => "&amp;",
            b'<' => "&lt;",
            b'>' => "&gt;",
            b'"' => "&quot;",
            _ => "&#39;",
        });
        text = &text[at + 1..];
    }
    out.push_str(text);
}

/// Each text, and after it a length, rounded. A macro, since a text of fixed length is copied several times faster.
macro_rules! push_lengths {
    ($out:expr, $($text:expr => $length:expr),+ $(,)?) => {{
        $($out.push_str($text);
        push_rounded($out, $length);)+
    }};
}

fn push_rounded(out: &mut String, length: f32) {
    Digits::whole((f64::from(length) + 0.5f64.copysign(length.into())) as i64).push_to(out, "-", "");
}

pub(super) fn inline(out: &mut String, drawing: &Drawing) {
    out.push_str("<svg");
    contents(out, drawing, "");
}

/// On white, since it cannot know the colour of the page.
pub(in crate::render) fn file(drawing: &Drawing) -> String {
    // Pandoc would guess a missing height, and turn discs into ellipses.
    let height = 520.0 * drawing.picture.height / Picture::WIDTH;
    let start = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="520" height="{height:.0}" font-family="serif""#
    );
    start
        + &written(|out| contents(out, drawing, r##"<rect width="100%" height="100%" fill="#fff"/>"##))
        + "\n"
}

fn contents(out: &mut String, drawing: &Drawing, background: &str) {
    push_lengths!(out, r#" viewBox="0 0 "# => Picture::WIDTH, " " => drawing.picture.height);
    out.push_str(r#"" role="img" aria-label=""#);
    out.push_str(drawing.description.converted("xml", escape));
    out.extend([r#"">"#, background, r#"<g fill="none" stroke="currentColor" stroke-linejoin="round">"#]);
    let same_pen = |a: &Shape, b: &Shape| matches!((a, b), (Shape::Line(_, a), Shape::Line(_, b)) if a == b);
    let all = &drawing.picture.shapes;
    let mut shapes = Vec::with_capacity(all.len());
    shapes.extend(all.iter().filter(|shape| !matches!(shape, Shape::Label(..) | Shape::Dot(_))));
    shapes.extend(all.iter().filter(|shape| matches!(shape, Shape::Dot(_))));
    for run in shapes.chunk_by(|a, b| same_pen(a, b)) {
        match *run[0] {
            Shape::Disc([x, y], radius) => {
                push_lengths!(out, r##"<circle class="disc" fill="#0001" cx=""## => x, r#"" cy=""# => y, r#"" r=""# => radius)
            }
            Shape::Dot([x, y]) => {
                push_lengths!(out, r#"<circle class="root" fill="currentColor" stroke="none" cx=""# => x, r#"" cy=""# => y, r#"" r=""# => Shape::DOT_RADIUS)
            }
            Shape::Line(_, pen) => {
                out.extend([r#"<path class=""#, pen.name()]);
                push_lengths!(out, r#"" stroke-width=""# => pen.width().trunc());
                out.push_str(if pen.width().fract() > 0.0 { ".5" } else { "" });
                if let Some([dash, gap]) = pen.dashes() {
                    push_lengths!(out, r#"" stroke-dasharray=""# => dash, " " => gap);
                }
                out.push_str(r#"" d=""#);
                for shape in run {
                    let Shape::Line(points, _) = shape else { continue };
                    for (k, [x, y]) in points.iter().enumerate() {
                        out.push(if k == 0 { 'M' } else { ' ' });
                        push_lengths!(out, "" => *x, " " => *y);
                    }
                }
            }
            Shape::Label(..) => continue,
        }
        out.push_str(r#""/>"#);
    }
    out.push_str(r#"</g><g font-size="28" text-anchor="middle" fill="currentColor">"#);
    let mut flattened = String::with_capacity(24);
    for ([x, y], anchor, line) in &drawing.labels {
        let text = match line.chunks {
            [Chunk { parts: [Math::Symbol(symbol)] }] => {
                symbol.latex.converted("svg", |_| with_scripts(flat(line.parts())))
            }
            _ => {
                flattened.clear();
                push_flat(&mut flattened, line.parts());
                flattened = with_scripts(flattened);
                &flattened
            }
        };
        let is_name = text.starts_with(|c: char| !matches!(c, 'i' | '−') && c.is_alphabetic());
        out.push_str(if is_name { r#"<text class="label""# } else { "<text" });
        push_lengths!(out, r#" x=""# => *x, r#"" y=""# => y + 0.27 * Picture::LINE);
        out.push_str(if *anchor == Anchor::End { r#"" text-anchor="end">"# } else { r#"">"# });
        out.push_str(text);
        out.push_str("</text>");
    }
    out.push_str("</g></svg>");
}

/// Few fonts have Unicode's small digits.
fn with_scripts(text: String) -> String {
    if text.chars().all(|character| matches!(character, '0'..='9' | '.' | ',' | '−' | 'i')) {
        return text;
    }
    let mut written = String::new();
    let out = &mut written;
    let placed = |character: char| match character {
        '₀'..='₉' => (7, char::from(b'0' + (character as u32 - '₀' as u32) as u8)),
        '\0'..='~' | '−' | 'λ' => (0, character),
        _ => SUPERSCRIPTS[0]
            .chars()
            .zip(SUPERSCRIPTS[1].chars())
            .find(|(small, _)| *small == character)
            .map_or((0, character), |(_, plain)| (-11, plain)),
    };
    let (mut level, mut is_open) = (0, false);
    for (height, character) in text.chars().map(placed) {
        if height != level {
            out.push_str(if is_open { "</tspan>" } else { "" });
            push_lengths!(out, r#"<tspan dy=""# => (height - level) as f32);
            out.push_str(if height == 0 { r#"" style="font-size:1em">"# } else { r#"" font-size="21">"# });
            (level, is_open) = (height, true);
        }
        if is_special(character) {
            push_escaped(out, character.encode_utf8(&mut [0; 4]))
        } else {
            out.push(character)
        }
    }
    written + if is_open { "</tspan>" } else { "" }
}
