//! HTML for a course system, whose MathJax sets the LaTeX. It needs no stylesheet.
//!
//! Moodle looks for its own marks between braces, and MathJax for delimiters in any text. Neither may find them in a user's.

use super::html::{Html, escape};
use super::latex::{self, Dialect};
use super::markdown::picture_file;
use super::syntax::WIDEST_STRETCH;
use super::syntax::{Element, Syntax, TableRow};
use crate::language::{Voice, message};
use crate::markup::math::Node;
use crate::markup::prose::Labels;
use crate::problem::Image;
use crate::render::layout::{Block, Line};

pub(in crate::render) struct Course;

impl Course {
    pub(in crate::render) fn inline(line: &Line) -> String {
        delimited(&latex::parts(line.parts(), Dialect::Markdown), false)
    }
}

fn delimited(latex: &str, display: bool) -> String {
    let (mut out, latex) = (String::new(), escape(latex).replace('\n', " ").replace("@@", "&#64;&#64;"));
    let mut is_escaped = false;
    for (at, character) in latex.char_indices() {
        let could_be_a_gap =
            || latex[at + 1..].trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([':', '#']);
        match character {
            // An unmatched brace makes Moodle show the tags after it.
            '{' if is_escaped || could_be_a_gap() => out.push_str("&#123;"),
            '}' if is_escaped => out.push_str("&#125;"),
            other => out.push(other),
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    if display { format!(r"\[{out}\]") } else { format!(r"\({out}\)") }
}

fn scrolling(contents: &str) -> String {
    format!("<div style=\"overflow-x:auto\">{contents}</div>\n")
}

impl Syntax for Course {
    fn name(&self) -> &'static str {
        "course"
    }

    fn text(&self, text: &str) -> String {
        let safe = |character: char| match character {
            '{' | '}' | '@' => format!("&#{};", u32::from(character)),
            // MathJax finds no delimiter that spans two elements.
            '\\' | '$' => format!("<span>{character}</span>"),
            other => other.to_string(),
        };
        escape(text).chars().map(safe).collect()
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        delimited(&latex::from_tree(formula, Dialect::Markdown), display)
    }

    fn code(&self, code: &str, block: bool) -> String {
        let code = format!("<code>{}</code>", self.text(code));
        if block { format!("<pre>{code}</pre>\n") } else { code }
    }

    fn image(&self, image: &Image, alt: &str, _: &Voice) -> String {
        let alt = self.text(alt).replace("<span>", "").replace("</span>", "");
        format!(r#"<img src="{}" alt="{alt}" style="max-width:100%">"#, image.name)
    }

    fn blank(&self, millimetres: usize) -> String {
        Html.blank(millimetres)
    }

    fn line_break(&self) -> &'static str {
        Html.line_break()
    }

    fn element(&self, element: Element, contents: &str) -> String {
        Html.element(element, contents)
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        Html.list(labels, items)
    }

    fn table(&self, rows: &[TableRow]) -> String {
        let row = |(position, row): (usize, &TableRow)| {
            let tag = if position == 0 { "th" } else { "td" };
            let cells: String = row.cells.iter().map(|cell| format!("<{tag}>{cell}</{tag}>")).collect();
            format!("<tr>{cells}</tr>")
        };
        let rows: String = rows.iter().enumerate().map(row).collect();
        scrolling(&format!(
            r#"<table border="1" cellpadding="6" style="border-collapse:collapse;text-align:center">{rows}</table>"#
        ))
    }

    fn cell(&self, lines: &[Line], _: f32) -> (String, f32) {
        (lines.iter().map(Course::inline).collect::<Vec<_>>().join("; "), 1.0)
    }

    fn in_line(&self, line: &Line) -> String {
        let stretch = |chunks| Course::inline(&Line { chunks });
        line.stretches(WIDEST_STRETCH).map(stretch).collect::<Vec<_>>().join(" ")
    }

    fn block(&self, out: &mut String, block: Block, voice: &Voice) {
        let this: &dyn Syntax = self;
        let paragraph = |contents: &str| self.element(Element::Paragraph, contents);
        match &block {
            Block::Heading(title) => out.extend(["<h5>", &this.title(title), "</h5>\n"]),
            Block::Case(line) => {
                let (words, eigenvalue) = (message!("for-eigenvalue"), Course::inline(line));
                out.push_str(&paragraph(&this.framed_in_bold(voice, words, "eigenvalue", &eigenvalue)));
            }
            Block::Prose { markdown, .. } | Block::Check { markdown, .. } => this.push_prose(out, markdown),
            Block::Formulas { lines, boxed } => {
                out.push_str(&scrolling(&delimited(&latex::display(lines, *boxed, Dialect::Markdown), true)))
            }
            Block::Running { paragraphs, boxed, .. } => {
                let text: String =
                    paragraphs.iter().map(|pieces| paragraph(&this.running(pieces, "\u{2002} "))).collect();
                let frame = if *boxed { ";border:1px solid;padding:0 0.6em" } else { "" };
                out.push_str(&format!("<div style=\"overflow-x:auto{frame}\">{text}</div>\n"));
            }
            Block::Division(table) => {
                for (position, array) in latex::division(table, Dialect::Markdown).iter().enumerate() {
                    out.push_str(&paragraph(&this.division_lead(
                        voice,
                        table,
                        position,
                        &Course::inline(&table.divisor),
                    )));
                    out.push_str(&scrolling(&delimited(array, true)));
                }
            }
            Block::Picture(drawing) => {
                out.push_str(&paragraph(&self.image(&picture_file(drawing), &drawing.description, voice)));
                this.push_prose(out, &drawing.caption);
            }
            Block::Table { header, body } => out.push_str(&this.formula_table(header, body)),
        }
    }
}
