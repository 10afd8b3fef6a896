//! Typst source, which the embedded compiler turns into PDF.
//!
//! Users' text enters only inside string literals, and their math only as single escaped characters,
//! so neither can become code.

mod authored;
mod binding;
mod compile;
mod math;
mod picture;

pub(in crate::render) use binding::Binding;
pub(in crate::render) use compile::{Pdf, pdf};

use super::paged::{self, Paged, Size};
use super::syntax::{Element, Syntax, TableRow, encoded_url};
use super::text::{Text, flat};
use crate::language::Voice;
use crate::markup::math::Node;
use crate::markup::prose::{Labels, Style};
use crate::problem::Image;
use crate::render::layout::{Block, Cell, Drawing, Line, Row};

pub(in crate::render) struct Typst;

fn literal(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => r"\n".to_owned(),
        _ if c.is_control() => " ".to_owned(),
        _ if c.is_ascii() || compile::has_glyph(c) => c.to_string(),
        _ => deunicode::deunicode_char(c).unwrap_or("?").replace(['"', '\\', '\n'], ""),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}

/// A formula, with what a screen reader says for it. That is never drawn, so it may have any character.
fn described(math: &str, words: &str) -> String {
    format!("#math.equation(alt: {}, ${math}$.body);", description(words))
}

fn description(words: &str) -> String {
    let words = words.replace(|c: char| c.is_control() || c.is_whitespace(), " ");
    format!("\"{}\"", words.replace('\\', r"\\").replace('"', r#"\""#))
}

fn bracketed<'a>(contents: impl IntoIterator<Item = &'a String>) -> String {
    contents.into_iter().map(|content| format!("[{content}],")).collect()
}

impl Syntax for Typst {
    fn name(&self) -> &'static str {
        "typst"
    }

    fn text(&self, text: &str) -> String {
        // The template asks whether a text is empty.
        if text.is_empty() { String::new() } else { format!("#{};", literal(text)) }
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        let (math, words) = (authored::row(formula), Text.math(formula, false));
        match display {
            true => self.command("formulas", &described(&format!("display({math})"), &words)),
            false if math.contains("mat(") || math.contains("display(") => {
                format!("#[{}{}];", authored::KEEP_BOUNDS, described(&math, &words))
            }
            false => described(&math, &words),
        }
    }

    fn code(&self, code: &str, block: bool) -> String {
        format!("#raw({}, block: {block});", literal(code))
    }

    fn image(&self, image: &Image, alt: &str, _: &Voice) -> String {
        format!("#box(image({}, alt: {}));", literal(&image.name), literal(alt))
    }

    fn page_counters(&self) -> [&'static str; 2] {
        ["#counter(page).display();", "#counter(page).final().first();"]
    }

    fn blank(&self, millimetres: usize) -> String {
        format!("#box(width: {millimetres}mm, height: 0.8em, baseline: 0.15em, stroke: (bottom: 0.4pt));")
    }

    fn leading(&self, paragraphs: String) -> String {
        if paragraphs.is_empty() { paragraphs } else { self.command("lead", paragraphs.trim_end()) }
    }

    fn page_break(&self) -> &'static str {
        // Typst allows no `pagebreak` inside a block.
        "#colbreak(weak: true)\n"
    }

    fn with_room(&self, question: String, millimetres: usize) -> String {
        format!("#block(sticky: true)[{question}]\n#block(box(height: {millimetres}mm, width: 100%))\n")
    }

    fn line_break(&self) -> &'static str {
        "#linebreak();"
    }

    fn element(&self, element: Element, contents: &str) -> String {
        match element {
            Element::Styled(Style::Underlined) => format!("#underline[{contents}];"),
            Element::Styled(Style::Emphasis) => format!("#emph[{contents}];"),
            Element::Styled(Style::Strong) => format!("#strong[{contents}];"),
            Element::Link(url) => format!("#link({})[{contents}];", literal(&encoded_url(url))),
            Element::Paragraph => format!("{contents}\n\n"),
            Element::Figure(caption) => {
                format!(
                    "#block(breakable: false, width: 100%, align(center)[{contents}\n\n#text(0.9em)[{caption}]])\n\n"
                )
            }
            Element::Quotation => format!("#quote(block: true)[{contents}]\n\n"),
        }
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        match labels {
            Labels::Bullets => format!("#list({})\n\n", bracketed(items)),
            Labels::NumbersFrom(first) => format!("#enum(start: {first}, {})\n\n", bracketed(items)),
            Labels::Given(labels) => {
                let labels: String = labels.iter().map(|label| literal(label) + ",").collect();
                format!("#enum(numbering: number => ({labels}).at(number - 1), {})\n\n", bracketed(items))
            }
        }
    }

    fn table(&self, rows: &[TableRow]) -> String {
        paged::table(self, rows)
    }

    fn cell(&self, lines: &[Line], width: f32) -> (String, f32) {
        paged::cell(self, lines, width)
    }

    fn in_line(&self, line: &Line) -> String {
        paged::in_line(self, line)
    }

    fn block(&self, out: &mut String, block: Block, voice: &Voice) {
        paged::block(self, out, block, voice);
    }
}

impl Paged for Typst {
    fn row(&self, row: &Row) -> String {
        let formulas: Vec<String> =
            row.0.iter().map(|formula| math::parts(formula.iter().flat_map(|chunk| chunk.parts))).collect();
        let words: Vec<String> =
            row.0.iter().map(|formula| flat(formula.iter().flat_map(|chunk| chunk.parts))).collect();
        described(&format!("display({})", formulas.join(" wide ")), &words.join("; "))
    }

    fn entry(&self, cell: &Cell) -> String {
        if cell.is_blank() { String::new() } else { described(&math::cell(cell, false), &flat([&cell.math])) }
    }

    fn command(&self, name: &str, argument: &str) -> String {
        format!("#sheet-{name}[{argument}]\n\n")
    }

    /// Measuring a piece takes Typst twice as long as setting it. A template that does not know the label passes it over.
    fn piece(&self, name: &str, piece: &str, size: Size) -> String {
        match size {
            Size::Small if name == "formulas" => self.command("small", piece),
            Size::Small => self.command(name, &format!("#box[{piece}]<small>")),
            Size::Modest => self.command(name, &format!("#box[{piece}]<modest>")),
            Size::Any => self.command(name, piece),
        }
    }

    fn picture(&self, drawing: &Drawing) -> String {
        format!(
            "#figure(alt: {})[{}]",
            description(&drawing.description),
            picture::picture(drawing, paged::picture_scale(drawing))
        )
    }

    fn unbreakable(&self, contents: &str) -> String {
        format!("#box[{contents}]")
    }

    fn gap(&self) -> &'static str {
        "#h(0.6em, weak: true); "
    }

    fn paragraphs(&self, contents: &[String]) -> String {
        contents.iter().map(|paragraph| format!("#sheet-bounded(par[{paragraph}])\n\n")).collect()
    }

    fn as_wide_as_the_page(&self, paragraphs: &str) -> String {
        // A box that is measured has no page around it, and the narrower paper is A4.
        format!("#box(width: 158mm, align(left)[{paragraphs}])")
    }

    fn stack(&self, rows: &[String]) -> String {
        format!("#sheet-stack({})", bracketed(rows))
    }

    fn division(&self, widths: &[f32], rows: &[Vec<String>]) -> String {
        let columns: String = widths.iter().map(|width| format!("{width:.1}em,")).collect();
        format!("#sheet-division(({columns}), {})", bracketed(rows.iter().flatten()))
    }

    fn grid(&self, header: &TableRow, rows: &[TableRow]) -> String {
        table(&format!("columns: {}", header.cells.len()), header, rows)
    }

    fn sized_grid(
        &self,
        header: &TableRow,
        rows: &[TableRow],
        (widths, heights): (&[f32], &[Option<f32>]),
    ) -> String {
        let length = |ems: &f32| format!("{ems:.2}em,");
        let widths: String = widths.iter().map(length).collect();
        let heights: String =
            heights.iter().map(|ems| ems.as_ref().map_or("auto,".to_owned(), length)).collect();
        table(&format!("columns: ({widths}), rows: (auto, {heights})"), header, rows)
    }
}

/// The sizes go in a rule, which a template that sets its own overrides.
fn table(sizes: &str, header: &TableRow, rows: &[TableRow]) -> String {
    let cells = bracketed([header].into_iter().chain(rows).flat_map(|row| &row.cells));
    format!("#{{set table({sizes}); sheet-table({}, {cells})}}", header.cells.len())
}
