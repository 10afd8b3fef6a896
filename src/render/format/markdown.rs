//! Markdown, with the math delimiters and front matter of the host that will show it.

use super::latex::{self, Dialect};
use super::svg;
use super::syntax::WIDEST_STRETCH;
use super::syntax::{Element, Syntax, TableRow, encoded_url, indented_list};
use crate::language::{Voice, message};
use crate::markup::math::Node;
use crate::markup::prose::{Labels, Style};
use crate::problem::{Image, Problem};
use crate::render::layout::{Arena, Block, DivisionTable, Drawing, Line, Setting};
use crate::solve::Solution;
use unicode_normalization::char::is_combining_mark;

/// GitHub is reported to stop drawing a page's formulas once they and their opening braces number more than this.
pub(in crate::render) const GITHUB_BUDGET: usize = 2000;

/// Stands before a picture's name until the way to the set's folder is known. No text holds it.
pub(in crate::render) const BESIDE_THE_SET: &str = "\u{3}";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Host {
    #[default]
    Github,
    Pandoc,
    Jekyll,
    Hugo,
    Mdbook,
}

impl Host {
    pub(crate) const NAMED: [(&'static str, Host); 5] = [
        ("github", Host::Github),
        ("pandoc", Host::Pandoc),
        ("jekyll", Host::Jekyll),
        ("hugo", Host::Hugo),
        ("mdbook", Host::Mdbook),
    ];

    /// Empty for the hosts that would show it.
    pub(in crate::render) fn front_matter(self, plain_title: &str) -> String {
        // Pandoc reads the title as Markdown, and themes print it without escaping.
        let title = if self == Host::Pandoc {
            self.text(plain_title)
        } else {
            plain_title.replace('<', "‹").replace('>', "›").replace('"', "”")
        };
        let title = serde_json::Value::from(title);
        match self {
            Host::Github | Host::Mdbook => String::new(),
            Host::Pandoc => format!("---\ntitle: {title}\n---\n"),
            Host::Jekyll | Host::Hugo => format!("---\ntitle: {title}\nmath: true\n---\n"),
        }
    }

    pub(in crate::render) fn index_name(self) -> &'static str {
        if self == Host::Hugo { "_index.md" } else { "index.md" }
    }

    /// Where the host will serve the page made from `path`, which ends in `.md`.
    pub(in crate::render) fn served_at(self, path: &str) -> String {
        let stem = path.trim_end_matches(".md");
        match self {
            Host::Github | Host::Pandoc | Host::Mdbook => path.to_owned(),
            Host::Jekyll => format!("{stem}.html"),
            Host::Hugo => hugo_path(stem) + "/",
        }
    }

    fn dialect(self) -> Dialect {
        match self {
            Host::Github => Dialect::Github,
            Host::Pandoc => Dialect::Pandoc,
            Host::Jekyll | Host::Hugo | Host::Mdbook => Dialect::Markdown,
        }
    }

    fn inline(self, line: &Line) -> String {
        self.delimited(&latex::parts(line.parts(), self.dialect()), false)
    }

    fn delimited(self, latex: &str, display: bool) -> String {
        let mut latex = if latex.trim().is_empty() { "{}" } else { latex.trim() }.to_owned();
        // Liquid, includes and shortcodes start at two braces.
        while self != Host::Github && latex.contains("{{") {
            latex = latex.replace("{{", "{ {");
        }
        match (self, display) {
            (Host::Github, false) => format!("$`{latex}`$"),
            (Host::Github, true) => format!("\n\n```math\n{latex}\n```\n\n"),
            (Host::Pandoc, false) => format!("${latex}$"),
            (Host::Jekyll, false) => format!("$${latex}$$"),
            (Host::Pandoc | Host::Jekyll, true) => format!("\n\n$$\n{latex}\n$$\n\n"),
            (Host::Mdbook, false) => as_plain_words(&format!(r"\({latex}\)")),
            (Host::Mdbook, true) => format!("\n\n{}\n\n", as_plain_words(&format!(r"\[{latex}\]"))),
            (Host::Hugo, false) => format!(r"\({latex}\)"),
            // On one line, so that no row can be taken for a list or a heading.
            (Host::Hugo, true) => format!("\n\n\\[\n{}\n\\]\n\n", latex.replace('\n', " ")),
        }
    }

    fn division(self, out: &mut String, table: &DivisionTable, voice: &Voice) {
        for (position, array) in latex::division(table, self.dialect()).iter().enumerate() {
            out.push_str(&<dyn Syntax>::division_lead(
                &self,
                voice,
                table,
                position,
                &self.inline(&table.divisor),
            ));
            out.push('\n');
            out.push_str(&self.delimited(array, true));
        }
    }
}

/// mdBook reads a formula as Markdown, and leaves it to MathJax in the browser.
fn as_plain_words(latex: &str) -> String {
    let escaped = |character: char| match character {
        '\n' => " ".to_owned(),
        '|' => "&#124;".to_owned(),
        _ if r"\*_[]<>&`~'#$-".contains(character) => format!("\\{character}"),
        _ => character.to_string(),
    };
    latex.chars().map(escaped).collect()
}

/// Bars are left only in code, where they can be escaped, and as an array's rules, which can be dashed.
fn without_bars(cell: &str) -> String {
    let piece = |(position, piece): (usize, &str)| {
        let (columns, rest) = piece.split_at(piece.find('}').filter(|_| position > 0).unwrap_or(0));
        columns.replace('|', ":") + &rest.replace('|', r"\|")
    };
    cell.split("{array}{").enumerate().map(piece).collect::<Vec<_>>().join("{array}{")
}

/// Hugo keeps letters, decimal digits and a few signs, in lower case, and turns each space into a hyphen.
fn hugo_path(path: &str) -> String {
    let kept = |(at, character): (usize, char)| match character {
        ' ' => Some('-'),
        '%' => {
            path.get(at + 1..at + 3).filter(|code| code.chars().all(|c| c.is_ascii_hexdigit())).map(|_| '%')
        }
        '/' | '.' | '_' | '-' | '+' | '~' | '@' | '#' => Some(character),
        '²' | '³' | '¹' | '¼'..='¾' | '⁰' | '⁴'..='⁹' | '₀'..='₉' | '\u{2150}'..='\u{2182}' | '①'..='⓿' => {
            None
        }
        _ if character.is_alphanumeric() || is_combining_mark(character) => character.to_lowercase().next(),
        _ => None,
    };
    path.char_indices().filter_map(kept).collect()
}

impl Syntax for Host {
    fn name(&self) -> &'static str {
        Host::NAMED[*self as usize].0
    }

    /// Entities wherever a backslash would mean something to one of the hosts.
    fn text(&self, text: &str) -> String {
        let mut escaped = String::with_capacity(text.len());
        for character in text.chars() {
            match character {
                '&' => escaped.push_str("&amp;"),
                '<' => escaped.push_str("&lt;"),
                '>' => escaped.push_str("&gt;"),
                '*' | '_' | '`' | '#' | '$' => escaped.extend(['\\', character]),
                '\\' | '[' | ']' | '{' | '}' | '|' | '~' | '^' | '@' => {
                    escaped.push_str(&format!("&#{};", u32::from(character)))
                }
                other => escaped.push(other),
            }
        }
        escaped
    }

    fn math(&self, formula: &[Node], display: bool) -> String {
        self.delimited(&latex::from_tree(formula, self.dialect()), display)
    }

    /// An entity keeps a letter or a digit from undoing the `$` or `*` beside it.
    fn append(&self, out: &mut String, next: &str) {
        let entity = |character: char| format!("&#{};", u32::from(character));
        let is_at_punctuation =
            |inner: Option<char>| inner.is_some_and(|c| !c.is_alphanumeric() && !c.is_whitespace());
        let (last, first) = (out.chars().next_back().unwrap_or(' '), next.chars().next().unwrap_or(' '));
        let closes_at_punctuation =
            last == '*' && is_at_punctuation(out.trim_end_matches('*').chars().next_back());
        if (last == '$' && first.is_ascii_digit()) || (closes_at_punctuation && first.is_alphanumeric()) {
            return out.extend([&entity(first), &next[first.len_utf8()..]]);
        }
        if first == '*'
            && last.is_alphanumeric()
            && is_at_punctuation(next.trim_start_matches('*').chars().next())
        {
            out.pop();
            out.push_str(&entity(last));
        }
        // `!` before a link would make it an image, which the reader's browser would fetch.
        if (last, first) == ('!', '[') {
            out.pop();
            out.push_str(&entity(last));
        }
        // A word joiner, or the two marks would be read as one.
        out.push_str(if last == first && "$*".contains(first) { "&#8288;" } else { "" });
        out.push_str(next);
    }

    fn code(&self, code: &str, block: bool) -> String {
        // Nothing can hide a template tag inside code, so such code is written as words.
        if matches!(self, Host::Jekyll | Host::Hugo | Host::Mdbook)
            && (code.contains("{{") || code.contains("{%"))
        {
            let words = self.text(code).replace('\n', self.line_break());
            return if block { self.element(Element::Paragraph, &words) } else { words };
        }
        let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run.max(if block { 2 } else { 0 }) + 1);
        let pad = if longest_run > 0 { " " } else { "" };
        if block {
            format!("\n\n{fence}\n{code}\n{fence}\n\n")
        } else {
            format!("{fence}{pad}{code}{pad}{fence}")
        }
    }

    fn image(&self, image: &Image, alt: &str, _: &Voice) -> String {
        format!("![{}]({})", self.text(alt), image.name)
    }

    fn page_break(&self) -> &'static str {
        "\n\n<div style=\"break-before: page\"></div>\n\n"
    }

    fn with_room(&self, question: String, millimetres: usize) -> String {
        format!("{question}\n\n<div style=\"height: {millimetres}mm\"></div>\n\n")
    }

    fn line_break(&self) -> &'static str {
        "  \n"
    }

    fn element(&self, element: Element, contents: &str) -> String {
        match element {
            Element::Styled(Style::Emphasis | Style::Underlined) => format!("*{contents}*"),
            Element::Styled(Style::Strong) => format!("**{contents}**"),
            Element::Link(url) => format!("[{contents}]({})", encoded_url(url)),
            Element::Quotation => format!("\n> {}\n\n", contents.trim().replace('\n', "\n> ")),
            Element::Paragraph | Element::Figure(_) => {
                // Words that would start a list, a definition or a heading's underline.
                let after_digits = contents.trim_start_matches(|c: char| c.is_ascii_digit());
                let marks: &[&str] =
                    if after_digits.len() < contents.len() { &[". ", ") "] } else { &["-", "+", "=", ":"] };
                let guard = if marks.iter().any(|mark| after_digits.starts_with(mark)) { "\\" } else { "" };
                format!("{}{guard}{after_digits}\n\n", &contents[..contents.len() - after_digits.len()])
            }
        }
    }

    fn list(&self, labels: &Labels, items: &[String]) -> String {
        let Labels::Given(labels) = labels else { return indented_list(labels, items) };
        // Only pandoc has lettered lists.
        let part = |(label, item): (&String, &String)| match label.trim() {
            "" => format!("\n\n{}\n\n", item.trim()),
            label => format!("\n\n**{}** {}\n\n", self.text(label), item.trim_start_matches(' ').trim_end()),
        };
        labels.iter().zip(items).map(part).collect()
    }

    fn table(&self, rows: &[TableRow]) -> String {
        let mut lines: Vec<String> = rows
            .iter()
            .map(|row| {
                format!(
                    "| {} |",
                    row.cells.iter().map(|cell| without_bars(cell)).collect::<Vec<_>>().join(" | ")
                )
            })
            .collect();
        lines.insert(1, format!("|{}", " :-: |".repeat(rows[0].cells.len())));
        format!("\n{}\n\n", lines.join("\n"))
    }

    fn cell(&self, lines: &[Line], _: f32) -> (String, f32) {
        let formulas: Vec<String> = lines.iter().map(|line| self.inline(line)).collect();
        (formulas.join(if formulas.iter().any(|formula| formula.contains("{,}")) { "; " } else { ", " }), 1.0)
    }

    fn in_line(&self, line: &Line) -> String {
        let stretch = |chunks| {
            let latex = latex::parts(Line { chunks }.parts(), self.dialect());
            // Kramdown takes a line with a bar for a table.
            self.delimited(&latex, matches!(self, Host::Jekyll) && latex.contains('|'))
        };
        line.stretches(WIDEST_STRETCH).map(stretch).collect::<Vec<_>>().join(" ")
    }

    fn block(&self, out: &mut String, block: Block, voice: &Voice) {
        let this: &dyn Syntax = self;
        match &block {
            Block::Heading(title) => out.extend(["#### ", &this.title(title), "\n\n"]),
            Block::Case(line) => {
                let (words, eigenvalue) = (message!("for-eigenvalue"), self.inline(line));
                out.extend([&this.framed_in_bold(voice, words, "eigenvalue", &eigenvalue), "\n\n"])
            }
            Block::Prose { markdown, .. } | Block::Check { markdown, .. } => this.push_prose(out, markdown),
            Block::Formulas { lines, boxed } => {
                out.push_str(&self.delimited(&latex::display(lines, *boxed, self.dialect()), true))
            }
            Block::Running { paragraphs, boxed, .. } => {
                let paragraph =
                    |pieces: &Vec<_>| self.element(Element::Paragraph, &this.running(pieces, "\u{2002} "));
                let text: String = paragraphs.iter().map(paragraph).collect();
                out.push_str(&if *boxed { self.element(Element::Quotation, &text) } else { text });
            }
            Block::Division(table) => self.division(out, table, voice),
            Block::Picture(drawing) => {
                let name = picture_file(drawing).name;
                out.extend([
                    "\n\n![",
                    &self.text(&drawing.description),
                    "](",
                    BESIDE_THE_SET,
                    &name,
                    ")\n\n",
                ]);
                this.push_prose(out, &drawing.caption);
            }
            Block::Table { header, body } => out.push_str(&this.formula_table(header, body)),
        }
    }
}

/// Of the problem and its parts.
pub(in crate::render) fn picture_files(problem: &Problem, solution: &Solution) -> Vec<Image> {
    let file = |picture| picture_file(&Drawing::new(picture, Setting::of(problem, &Arena::new())));
    let parts = problem.subproblems.iter().zip(&solution.subproblems);
    solution.pictures().map(file).chain(parts.flat_map(|(part, own)| picture_files(part, own))).collect()
}

pub(super) fn picture_file(drawing: &Drawing) -> Image {
    Image::of_svg(svg::file(drawing))
}

/// One blank line after each block, however many the parts brought. Code keeps its own.
pub(in crate::render) fn tidied(document: &str) -> String {
    let (mut out, mut fence) = (String::with_capacity(document.len()), None);
    for line in document.lines().chain([""]) {
        let ticks = line.len() - line.trim_start_matches('`').len();
        fence = match fence {
            None if ticks >= 3 && !line[ticks..].contains('`') => Some(ticks),
            Some(open) if ticks >= open => None,
            unchanged => unchanged,
        };
        if !line.trim().is_empty() || fence.is_some() {
            out.extend([line, "\n"]);
        } else if !out.is_empty() && !out.ends_with("\n\n") {
            out.push('\n');
        }
    }
    out
}

/// Our text has braces only as entities, so any that are left belong to formulas, or to code.
pub(in crate::render) fn github_cost(page: &str) -> usize {
    ["$`", "```math", "{"].iter().map(|sign| page.matches(sign).count()).sum()
}
