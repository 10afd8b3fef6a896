//! Builds the tree from pulldown-cmark's events. Raw HTML becomes text.

use super::lift::{DEEPEST_NESTING, OPEN, Reader};
use super::{Labels, Prose, Style, tree};
use crate::diagnostic::excerpt;
use crate::markup::Fault;
use pulldown_cmark::{CodeBlockKind, Event, LinkType, Options, Parser, Tag};

/// An element whose end has not been reached.
#[derive(Default)]
struct Open<'a> {
    tag: Option<Tag<'a>>,
    /// Not yet among `contents`, since Markdown hands a placeholder over in pieces.
    text: String,
    contents: Vec<Prose>,
    /// A list's items, or a row's cells.
    parts: Vec<Vec<Prose>>,
    rows: Vec<Vec<Vec<Prose>>>,
}

impl Reader {
    pub(super) fn markdown(&mut self, text: &str) -> Vec<Prose> {
        let text = self.with_parts_lifted(text);
        let (mut current, mut outer) = (Open::default(), Vec::new());
        for (event, range) in Parser::new_ext(&text, Options::ENABLE_TABLES).into_offset_iter() {
            match event {
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                    current.text.push_str(&text)
                }
                Event::SoftBreak => current.text.push(' '),
                Event::HardBreak => self.add(&mut current, vec![Prose::LineBreak]),
                Event::Code(code) => self.add(&mut current, vec![Prose::Code(self.as_typed(&code))]),
                Event::Rule => {
                    self.add(&mut current, vec![Prose::Paragraph(vec![Prose::Text("* * *".to_owned())])])
                }
                Event::Start(_) if self.depth + outer.len() > DEEPEST_NESTING => {
                    self.faults.push(tree::too_deep());
                    return Vec::new();
                }
                Event::Start(tag) => {
                    outer.push(std::mem::replace(&mut current, Open { tag: Some(tag), ..Open::default() }))
                }
                Event::End(_) => {
                    let closed = std::mem::replace(&mut current, outer.pop().unwrap_or_default());
                    self.close(closed, &text[range], &mut current);
                }
                _ => {}
            }
        }
        current.contents
    }

    fn add(&mut self, open: &mut Open, prose: Vec<Prose>) {
        let text = std::mem::take(&mut open.text).replace(['\n', '\t'], " ");
        for node in self.restored(&typeset(&text)).into_iter().chain(prose) {
            tree::push(&mut open.contents, node);
        }
    }

    fn close(&mut self, mut closed: Open, typed: &str, parent: &mut Open) {
        if let Some(Tag::CodeBlock(kind)) = &closed.tag {
            let prose = if *kind == CodeBlockKind::Indented && closed.text.contains(OPEN) {
                let lines: Vec<&str> = closed.text.lines().map(str::trim_start).collect();
                self.nested(|reader| reader.markdown(&lines.join("\n")))
            } else {
                vec![Prose::CodeBlock(self.as_typed(closed.text.trim_end()))]
            };
            return self.add(parent, prose);
        }
        self.add(&mut closed, Vec::new());
        let Open { tag, contents, parts, rows, .. } = closed;
        let prose = match tag {
            Some(Tag::Item) => return parent.parts.push(contents),
            Some(Tag::TableCell) => return parent.parts.push(tree::flattened(contents, true)),
            Some(Tag::TableHead | Tag::TableRow) => {
                self.check_row(typed, parts.len());
                return parent.rows.push(parts);
            }
            Some(Tag::Table(_)) => vec![Prose::Table(rows)],
            Some(Tag::List(first)) => {
                vec![Prose::List(first.map_or(Labels::Bullets, Labels::NumbersFrom), parts)]
            }
            Some(Tag::Link { link_type: LinkType::Email, dest_url, .. }) => {
                tree::link(&format!("mailto:{dest_url}"), contents)
            }
            Some(Tag::Link { dest_url, .. }) => tree::link(&self.as_typed(&dest_url), contents),
            Some(Tag::Image { dest_url, .. }) => tree::image(&self.as_typed(&dest_url), contents),
            Some(Tag::Emphasis) => tree::styled(Style::Emphasis, contents),
            Some(Tag::Strong) => tree::styled(Style::Strong, contents),
            // An author's heading must not disturb the outline of the sheet.
            Some(Tag::Heading { .. }) => tree::paragraphs(tree::styled(Style::Strong, contents)),
            Some(Tag::BlockQuote(_)) => vec![Prose::Quotation(contents)],
            _ => tree::paragraphs(contents),
        };
        self.add(parent, prose);
    }

    /// Markdown drops the cells that the header has no room for.
    fn check_row(&mut self, row: &str, columns: usize) {
        let row = row.replace(r"\|", "");
        let mut cells = row.trim().strip_prefix('|').unwrap_or(&row).split('|').skip(columns);
        if let Some(lost) = cells.find(|cell| !cell.trim().is_empty()) {
            let lost = self.as_typed(lost.trim());
            let message = format!(
                "a table's row has more cells than its header, and `{}` is not printed",
                excerpt(&lost)
            );
            self.faults.push(Fault::doubt(
                &lost,
                message,
                r"add a column, or write a bar inside a cell as `\|`",
            ));
        }
    }
}

/// TeX's dashes and ties, where they stand between words and in no address.
fn typeset(text: &str) -> String {
    let word = |word: &str| {
        if word.contains(['/', '@']) {
            return word.to_owned();
        }
        let is_wordlike = |c: char| c.is_alphanumeric() || c == OPEN || c == super::lift::CLOSE;
        let mut word = if word == "--" {
            "–".to_owned()
        } else if word == "---" {
            "—".to_owned()
        } else {
            word.to_owned()
        };
        for (typed, character) in [("---", "—"), ("--", "–"), ("~", "\u{a0}")] {
            let found: Vec<usize> = word.match_indices(typed).map(|(at, _)| at).collect();
            for at in found.into_iter().rev() {
                let (before, after) = (&word[..at], &word[at + typed.len()..]);
                // `5~10` is a range in some countries.
                let is_range =
                    typed == "~" && before.ends_with(char::is_numeric) && after.starts_with(char::is_numeric);
                if before.ends_with(|c| is_wordlike(c) || ".,)".contains(c))
                    && after.starts_with(|c| is_wordlike(c) || c == '(')
                    && !is_range
                {
                    word.replace_range(at..at + typed.len(), character);
                }
            }
        }
        word
    };
    if text.contains("--") || text.contains('~') {
        text.split(' ').map(word).collect::<Vec<_>>().join(" ")
    } else {
        text.to_owned()
    }
}
