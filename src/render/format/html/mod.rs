//! HTML, with MathML made now so that the page needs no script.

mod authored;
mod mathml;

pub(in crate::render) use super::svg::escape;

use super::svg;
use super::syntax::{Element, Syntax, TableRow, encoded_url, written};
use crate::language::{Phrase, Voice, message};
use crate::markup::math::Node;
use crate::markup::prose::{Labels, Style};
use crate::problem::Image;
use crate::render::layout::{Block, Cell, Digits, DivisionTable, Line, Math};
use smallvec::SmallVec;

/// A formula no wider than this, in ems, fits a phone and need not be cut into pieces.
const NARROW: f32 = 15.0;

/// An inline formula of no more elements than this fits any line.
const MOST_IN_SHORT: usize = 12;

pub(in crate::render) struct Html;

impl Syntax for Html {
    fn name(&self) -> &'static str {
        "html"
    }

    fn text(&self, text: &str) -> String {
        escape(text)
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        let inner = authored::from_tree(formula);
        match (display, inner.matches("</m").count() > MOST_IN_SHORT || inner.contains("<mtext")) {
            (true, _) => format!(r#"<span class="formulas"><math displaystyle="true">{inner}</math></span>"#),
            // Chromium never breaks a formula, so a long one must be able to scroll.
            (false, true) => format!(r#"<span class="long"><math>{inner}</math></span>"#),
            (false, false) => format!("<math>{inner}</math>"),
        }
    }

    fn code(&self, code: &str, block: bool) -> String {
        let code = format!("<code>{}</code>", escape(code));
        if block { format!("<pre>{code}</pre>\n") } else { code }
    }

    fn image(&self, image: &Image, alt: &str, _: &Voice) -> String {
        // On white, since a drawing's lines are black whatever the page's colour.
        format!(r#"<img src="{}" alt="{}" style="max-width:100%;background:#fff">"#, image.name, escape(alt))
    }

    fn blank(&self, millimetres: usize) -> String {
        format!(
            r#"<span style="display:inline-block;width:{millimetres}mm;max-width:100%;border-bottom:1px solid"></span>"#
        )
    }

    fn page_break(&self) -> &'static str {
        "<div class=\"new-page\"></div>\n"
    }

    fn with_room(&self, question: String, millimetres: usize) -> String {
        format!("{question}<div class=\"space\" style=\"height: {millimetres}mm\"></div>\n")
    }

    fn line_break(&self) -> &'static str {
        "<br>"
    }

    fn element(&self, element: Element, contents: &str) -> String {
        match element {
            Element::Styled(Style::Underlined) => format!("<u>{contents}</u>"),
            Element::Styled(Style::Emphasis) => format!("<em>{contents}</em>"),
            Element::Styled(Style::Strong) => format!("<strong>{contents}</strong>"),
            Element::Link(url) => format!(r#"<a href="{}">{contents}</a>"#, escape(&encoded_url(url))),
            Element::Paragraph => format!("<p>{contents}</p>\n"),
            Element::Figure(_) => format!("<p style=\"text-align:center\">{contents}</p>\n"),
            Element::Quotation => format!("<blockquote>{contents}</blockquote>\n"),
        }
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        let item = |(position, item): (usize, &String)| match labels {
            Labels::Given(labels) => {
                format!(r#"<li style="list-style-type:'{} '">{item}</li>"#, labels[position])
            }
            _ => format!("<li>{item}</li>"),
        };
        let items: String = items.iter().enumerate().map(item).collect();
        match labels {
            Labels::Bullets => format!("<ul>{items}</ul>\n"),
            Labels::NumbersFrom(first) => format!("<ol start=\"{first}\">{items}</ol>\n"),
            // Where a page's own styles are stripped, as course systems do, the letters stay.
            Labels::Given(labels)
                if labels.iter().all(|label| label.contains(|c: char| c.is_ascii_digit())) =>
            {
                format!("<ol>{items}</ol>\n")
            }
            Labels::Given(_) => format!("<ol type=\"a\">{items}</ol>\n"),
        }
    }

    fn table(&self, rows: &[TableRow]) -> String {
        let header = rows.iter().take(1).flat_map(|row| &row.cells).map(String::as_str);
        let body = rows.iter().skip(1).map(|row| &row.cells[..]);
        written(|out| push_table(out, header, body, |out, cell| out.push_str(cell)))
    }

    fn cell(&self, lines: &[Line], _: f32) -> (String, f32) {
        (written(|out| lines.iter().for_each(|line| formula(out, line))), 1.0)
    }

    fn in_line(&self, line: &Line) -> String {
        written(|out| formula(out, line))
    }

    fn block(&self, out: &mut String, block: Block, voice: &Voice) {
        push_block(out, &block, voice);
    }
}

fn push_block(out: &mut String, block: &Block, voice: &Voice) {
    let this: &dyn Syntax = &Html;
    match block {
        Block::Heading(title) => out.extend(["<h4>", one_line(title), "</h4>\n"]),
        Block::Case(line) => {
            out.push_str(r#"<p class="case">"#);
            this.push_framed(out, voice, message!("for-eigenvalue"), "eigenvalue", |out| formula(out, line));
            out.push_str("</p>\n");
        }
        Block::Prose { markdown, .. } => this.push_prose(out, markdown),
        Block::Check { markdown: statement, .. } => {
            out.push_str(r#"<div class="check">"#);
            this.push_prose(out, statement);
            out.push_str("</div>\n");
        }
        Block::Formulas { lines, boxed } => {
            out.push_str(if *boxed {
                r#"<div class="formulas answer">"#
            } else {
                r#"<div class="formulas">"#
            });
            lines.iter().for_each(|line| formula(out, line));
            out.push_str("</div>\n");
        }
        Block::Running { paragraphs, boxed, .. } => {
            out.push_str(if *boxed {
                r#"<div class="formulas running answer">"#
            } else {
                r#"<div class="formulas running">"#
            });
            paragraphs
                .iter()
                .for_each(|pieces| out.extend(["<p>", &this.running(pieces, "\u{2002} "), "</p>"]));
            out.push_str("</div>\n");
        }
        Block::Division(table) => division(out, table, voice),
        Block::Picture(drawing) if drawing.is_small() => {
            out.push_str(r#"<figure class="plane small">"#);
            svg::inline(out, drawing);
            out.push_str("</figure>\n");
        }
        Block::Picture(drawing) => {
            out.push_str(r#"<figure class="plane">"#);
            svg::inline(out, drawing);
            out.push_str("<figcaption>");
            out.push_str(one_line(&drawing.caption));
            out.push_str("</figcaption></figure>\n");
        }
        Block::Table { header, body } => {
            push_table(out, header.iter().map(one_line), body.iter().copied(), |out, lines| {
                lines.iter().for_each(|line| formula(out, line))
            })
        }
    }
}

fn push_table<'a, Contents: 'a>(
    out: &mut String,
    header: impl Iterator<Item = &'a str>,
    body: impl Iterator<Item = &'a [Contents]>,
    push_contents: impl Fn(&mut String, &Contents),
) {
    out.push_str(r#"<div class="wide"><table class="results"><thead><tr>"#);
    for title in header {
        out.extend(if title.is_empty() {
            ["<td>", "", "</td>"]
        } else {
            [r#"<th scope="col">"#, title, "</th>"]
        });
    }
    out.push_str("</tr></thead><tbody>");
    for row in body {
        out.push_str("<tr>");
        for contents in row {
            out.push_str("<td>");
            push_contents(out, contents);
            out.push_str("</td>");
        }
        out.push_str("</tr>");
    }
    out.push_str("</tbody></table></div>\n");
}

fn one_line(title: &Phrase) -> &str {
    title.converted("html title", |title| <dyn Syntax>::title(&Html, title))
}

/// Chromium breaks lines only between `math` elements, and keeps a `span` together if it can.
fn formula(out: &mut String, line: &Line) {
    out.push_str("<span>");
    let mut widths = SmallVec::<[f32; 16]>::new();
    if line.chunks.len() > 1 {
        line.chunks.iter().for_each(|chunk| widths.push(chunk.width()));
    }
    let is_narrow = |widths: &[f32]| widths.len() <= 1 || widths.iter().sum::<f32>() <= NARROW;
    if is_narrow(&widths) {
        mathml::chunks(out, line.chunks);
    } else {
        let mut later = &widths[..];
        for side in line.sides() {
            if is_narrow(later.split_off(..side.len()).unwrap_or_default()) {
                mathml::chunks(out, side);
            } else {
                out.push_str("<span>");
                side.chunks(1).for_each(|chunk| mathml::chunks(out, chunk));
                out.push_str("</span>");
            }
        }
    }
    out.push_str("</span>");
}

/// Without the end tags that HTML lets a table do without.
fn division(out: &mut String, table: &DivisionTable, voice: &Voice) {
    out.push_str(r#"<div class="wide"><table class="division"><caption>"#);
    let divisor = |out: &mut String| mathml::chunks(out, table.divisor.chunks);
    if table.rounded {
        <dyn Syntax>::push_framed(
            &Html,
            out,
            voice,
            message!("division-caption-rounded"),
            "divisor",
            divisor,
        );
    } else {
        divisor(out);
    }
    out.push_str("</caption>");

    for (position, rows) in table.components().enumerate() {
        out.push_str("<tbody>");
        for (row, cells) in rows.enumerate() {
            if DivisionTable::is_sum_row(row) {
                out.push_str(r#"<tr class="sum">"#)
            } else {
                out.push_str("<tr>")
            }
            if row == 0 && !table.labels.is_empty() {
                out.push_str(r#"<th scope="rowgroup" rowspan=""#);
                count(out, table.rows_each);
                out.push_str(r#""><i>u</i><sub>"#);
                count(out, position + 1);
                out.push_str("</sub>");
            }
            cells.iter().for_each(|cell| division_cell(out, cell));
        }
    }
    out.push_str("</table></div>\n");
}

fn count(out: &mut String, count: usize) {
    Digits::whole(count as i64).push_to(out, "", "");
}

fn division_cell(out: &mut String, cell: &Cell) {
    out.push_str("<td>");
    match &cell.math {
        Math::Digits(digits) => mathml::digits(out, digits, cell.padding),
        _ if cell.is_blank() => {}
        math => mathml::alone(out, math),
    }
}
