//! A LaTeX document for stock pdflatex.

use super::latex::{self, Dialect::Pdflatex};
use super::paged::{self, Paged};
use super::syntax::{Element, Syntax, TableRow, label};
use crate::language::{Message, Voice, message, verbatim};
use crate::markup::math::Node;
use crate::markup::prose::{Labels, Style};
use crate::problem::Image;
use crate::render::layout::{Block, Cell, DivisionTable, Drawing, Line, Row};

/// An author's display of more parts than this is broken into lines, and not shrunk.
const LONGEST_DISPLAY: usize = 150;

pub(in crate::render) struct Tex;

impl Syntax for Tex {
    fn name(&self) -> &'static str {
        "tex"
    }

    fn text(&self, text: &str) -> String {
        latex::escaped(text)
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        let latex = latex::from_tree(formula, Pdflatex);
        match display {
            true if formula.len() > LONGEST_DISPLAY => format!("\n\n$\\displaystyle {latex}$\n\n"),
            true => self.command("formulas", &format!(r"$\displaystyle {latex}$")),
            false => format!(r"\({latex}\)"),
        }
    }

    fn code(&self, code: &str, block: bool) -> String {
        let typed = |line: &str| format!(r"\texttt{{{}}}", self.text(line).replace(' ', r"\ "));
        if !block {
            return typed(code);
        }
        self.element(Element::Quotation, &code.lines().map(typed).collect::<Vec<_>>().join(self.line_break()))
    }

    fn image(&self, image: &Image, alt: &str, voice: &Voice) -> String {
        let stand_in = |why: Message| format!(r"\fbox{{{}}}", self.text(&voice.worded(&why)));
        if image.is_svg() {
            return format!(
                r"\sheetfit{{{}}}",
                stand_in(message!("image-is-svg", description = verbatim(alt)))
            );
        }
        // pdflatex looks for the file from the folder in which it is run.
        format!(
            r"\sheetfit{{\IfFileExists{{{0}}}{{\includegraphics{{{0}}}}}{{{1}}}}}",
            image.name,
            stand_in(message!("image-not-found", description = verbatim(alt)))
        )
    }

    fn page_counters(&self) -> [&'static str; 2] {
        [r"\thepage{}", r"\sheetpages{}"]
    }

    fn blank(&self, millimetres: usize) -> String {
        format!(r"\rule[-0.3ex]{{{millimetres}mm}}{{0.4pt}}")
    }

    fn leading(&self, paragraphs: String) -> String {
        if paragraphs.is_empty() { paragraphs } else { self.command("lead", paragraphs.trim_end()) }
    }

    fn page_break(&self) -> &'static str {
        "\\newpage\n"
    }

    fn with_room(&self, question: String, millimetres: usize) -> String {
        format!("{question}\\nopagebreak\\rule{{0pt}}{{{millimetres}mm}}\\par\n")
    }

    fn line_break(&self) -> &'static str {
        "\\leavevmode\\newline\n"
    }

    fn element(&self, element: Element, contents: &str) -> String {
        match element {
            Element::Styled(Style::Underlined) => format!(r"\underline{{{contents}}}"),
            Element::Styled(Style::Emphasis) => format!(r"\emph{{{contents}}}"),
            Element::Styled(Style::Strong) => format!(r"\textbf{{{contents}}}"),
            Element::Link(url) if self.text(url) == contents => {
                self.code(url, false).replace('/', r"/\allowbreak{}")
            }
            Element::Link(url) => {
                format!("{contents} ({})", self.element(Element::Link(url), &self.text(url)))
            }
            Element::Paragraph => format!("{contents}\n\n"),
            Element::Figure(caption) => {
                format!("{{\\centering\\leavevmode{contents}\\par\\nopagebreak\\small {caption}\\par}}\n\n")
            }
            Element::Quotation => {
                format!("\\begin{{quote}}\\leavevmode\n{}\n\\end{{quote}}\n\n", contents.trim_end())
            }
        }
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        let label = |position: usize| match labels {
            Labels::Bullets => String::new(),
            _ => format!("[{}]", self.text(&label(labels, position))),
        };
        // A label would otherwise be centred with the display.
        let apart = |item: &str| {
            if item.starts_with(r"\sheet") && !item.starts_with(r"\sheetlead") {
                r"\leavevmode\par\nobreak\vspace{-\baselineskip}"
            } else {
                ""
            }
        };
        let items: String = (0..)
            .zip(items)
            .map(|(position, item)| format!("\\item{} {}{}\n", label(position), apart(item), item.trim_end()))
            .collect();
        format!("\\begin{{itemize}}\n{items}\\end{{itemize}}\n\n")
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

impl Paged for Tex {
    fn row(&self, row: &Row) -> String {
        format!(
            r"$\displaystyle {}$",
            latex::row(row, Pdflatex).replace(r" \\ ", " \\\\\n  ").replace(r"em] ", "em]\n  ")
        )
    }

    fn entry(&self, cell: &Cell) -> String {
        let mut math = String::new();
        latex::cell(&mut math, cell, false, Pdflatex);
        math
    }

    fn command(&self, name: &str, argument: &str) -> String {
        format!("\\sheet{name}{{{argument}}}\n\n")
    }

    fn picture(&self, drawing: &Drawing) -> String {
        latex::picture(drawing, paged::picture_scale(drawing))
    }

    fn unbreakable(&self, contents: &str) -> String {
        format!("\\mbox{{{contents}}}")
    }

    fn gap(&self) -> &'static str {
        r"\hspace{0.6em} "
    }

    fn paragraphs(&self, contents: &[String]) -> String {
        format!(
            "{{\\raggedright\\lineskip=0.5em\\lineskiplimit=0.3em\n{}\\par}}\n\n",
            contents.join("\\par\n")
        )
    }

    fn as_wide_as_the_page(&self, paragraphs: &str) -> String {
        format!("\\parbox{{\\dimexpr\\linewidth-16pt}}{{{}}}", paragraphs.trim_end())
    }

    fn stack(&self, rows: &[String]) -> String {
        match rows {
            [row] => row.clone(),
            rows => format!(r"\sheetstack{{{}}}", rows.join("\\sheetnext\n")),
        }
    }

    fn division(&self, widths: &[f32], rows: &[Vec<String>]) -> String {
        let columns: String = widths.iter().map(|width| format!("N{{{width:.1}em}}")).collect();
        let line = |(row, cells): (usize, &Vec<String>)| {
            format!(
                "  {}{} \\\\\n",
                if DivisionTable::is_sum_row(row) { r"\hline " } else { "" },
                cells.join(" & ")
            )
        };
        format!(
            "\\begin{{sheetdivision}}{{{columns}}}\n{}\\end{{sheetdivision}}",
            rows.iter().enumerate().map(line).collect::<String>()
        )
    }

    fn grid(&self, header: &TableRow, rows: &[TableRow]) -> String {
        let line = |row: &TableRow| {
            let cells: Vec<String> = row.cells.iter().map(|cell| format!(r"\sheetcell{{{cell}}}")).collect();
            format!("  {} \\\\ \\hline\n", cells.join(" & "))
        };
        let lines: String = [header].into_iter().chain(rows).map(line).collect();
        format!("\\begin{{tabular}}{{{}}} \\hline\n{lines}\\end{{tabular}}", "c".repeat(header.cells.len()))
    }
}
