//! LaTeX's environments in a text: displays, lists and tables.

use super::lift::{Lifted, Reader, unquoted};
use super::{Labels, Prose, parts, tree};
use crate::diagnostic::excerpt;
use crate::markup::scan::{self, is_among};
use crate::markup::{Fault, math};

/// They only lay out what they hold. The first ones take a width or a count.
const FRAMES_WITH_ARGUMENT: &str = "minipage multicols";
const FRAMES: &str = "center flushleft flushright figure table";
/// The problem's heading already says as much.
const PROBLEMS: &str = "problem exercise question exo exercice aufgabe";
const STATEMENTS: &str = "theorem lemma proposition corollary definition remark note example";
const LISTS: &str = "enumerate itemize description parts subparts tasks compactenum compactitem enumerate*";
/// Of the lists inside one another that name no labels.
const USUAL_LABELS: [&str; 3] = ["1.", "(a)", "i."];

/// In LaTeX, indentation means nothing.
fn unindented(text: &str) -> String {
    text.lines().map(str::trim_start).collect::<Vec<_>>().join("\n")
}

impl Reader {
    /// `text` starts with `\begin`.
    pub(super) fn environment<'a>(&mut self, before: &str, text: &'a str) -> Lifted<'a> {
        let found = scan::group(&text[r"\begin".len()..])
            .and_then(|(name, rest)| Some((name, scan::environment(rest, name)?)));
        let Some((name, (body, rest))) = found else {
            self.faults.push(Fault::new(
                r"\begin",
                r"this `\begin` has no `\end` of the same name",
                r"add the `\end{…}`",
            ));
            return Some((vec![Prose::Text(text.replace('\n', " "))], ""));
        };
        let typed = &text[..text.len() - rest.len()];
        if math::is_environment(name) {
            let numbered =
                (1..).zip(&self.equations).fold(unquoted(before, typed), |latex, (number, label)| {
                    latex.replace(&format!(r"\label{{{label}}}"), &format!(r"\tag{{{number}}}"))
                });
            return Some((self.formula(&numbered, typed, true, true), rest));
        }
        let body = unquoted(before, body);
        if name == "verbatim" {
            return Some((vec![Prose::CodeBlock(body.trim_matches('\n').to_owned())], rest));
        }
        let (option, body) = scan::option(&body).unwrap_or(("", &body));
        let after_argument = || unindented(scan::group(body).map_or(body, |(_, rest)| rest));
        let prose = match name {
            "math" => self.formula(body, typed, false, true),
            "quote" | "quotation" => vec![Prose::Quotation(self.blocks(&unindented(body)))],
            "tabular" => self.tabular(&after_argument()),
            _ if is_among(LISTS, name) => self.list(name, option, body),
            _ if is_among(FRAMES, name) => self.blocks(&unindented(body)),
            _ if is_among(FRAMES_WITH_ARGUMENT, name) => self.blocks(&after_argument()),
            _ if is_among(PROBLEMS, name) || is_among(STATEMENTS, name) => {
                let kind = if is_among(PROBLEMS, name) {
                    String::new()
                } else {
                    format!("{}{}", name[..1].to_uppercase(), &name[1..])
                };
                let heading =
                    [kind, if option.is_empty() { String::new() } else { format!(" ({option})") }].concat();
                let heading =
                    if heading.is_empty() { heading } else { format!(r"\textbf{{{}.}} ", heading.trim()) };
                self.blocks(&(heading + unindented(body).trim_start()))
            }
            _ => {
                self.faults.push(Fault::new(
                    name,
                    format!("the environment `{}` is not available", excerpt(name)),
                    advice(name),
                ));
                vec![Prose::Text(typed.replace('\n', " "))]
            }
        };
        Some((prose, rest))
    }

    fn list(&mut self, name: &str, option: &str, body: &str) -> Vec<Prose> {
        let body = if name == "tasks" {
            body.strip_prefix('(').and_then(|rest| rest.split_once(')')).map_or(body, |(_, rest)| rest)
        } else {
            body
        };
        let texts = scan::split(body, &[r"\item", r"\part", r"\subpart", r"\task"]);
        let is_numbered = !matches!(name, "itemize" | "compactitem" | "description");
        let setting = |key: &str| {
            let value = scan::split(option, &[","])
                .into_iter()
                .find_map(|entry| entry.trim().strip_prefix(key)?.trim().strip_prefix('='));
            value.map(str::trim)
        };
        let usual = USUAL_LABELS
            [(self.numbered_lists + usize::from(matches!(name, "parts" | "subparts" | "tasks"))).min(2)];
        let is_pattern = !option.contains('=') && parts::from_pattern(option, 1).is_some();
        let pattern = setting("label").or(is_pattern.then_some(option)).unwrap_or(usual);
        let mut number = setting("start").and_then(|start| start.parse().ok()).unwrap_or(1u16).into();
        let mut prose = self.blocks(&unindented(texts[0].replace(r"\itemsep", "").trim()));
        let (mut labels, mut items) = (Vec::new(), Vec::new());
        let is_lettered = parts::from_pattern(pattern, 1).is_some_and(|first| !first.contains('1'));
        let level = self.numbered_lists;
        if is_numbered {
            self.numbered_lists = level.max(usize::from(is_lettered)) + 1;
        }
        for text in &texts[1..] {
            let (own, text) = scan::option(text).map_or((None, *text), |(own, text)| (Some(own), text));
            let counted =
                || parts::from_pattern(pattern, number).filter(|_| is_numbered).unwrap_or("•".to_owned());
            // A part's option is its points; any other is the item's own label.
            let (label, lead) = match own {
                None => (counted(), String::new()),
                Some(points) if name.ends_with("parts") => (counted(), format!("({points} pt) ")),
                Some(label) if parts::is_plain_label(label) => (label.to_owned(), String::new()),
                Some(term) => (String::new(), format!(r"\textbf{{{term}}} ")),
            };
            number += usize::from(own.is_none() || name.ends_with("parts"));
            labels.push(label);
            items.push(tree::item(self.blocks(&(lead + unindented(text).trim()))));
        }
        self.numbered_lists = level;
        let labels = match () {
            () if labels.iter().all(|label| label == "•") => Labels::Bullets,
            () if labels.iter().zip(1..).all(|(label, number)| *label == format!("{number}.")) => {
                Labels::NumbersFrom(1)
            }
            () => Labels::Given(labels),
        };
        prose.extend((!items.is_empty()).then_some(Prose::List(labels, items)));
        prose
    }

    fn tabular(&mut self, body: &str) -> Vec<Prose> {
        let body = [r"\hline", r"\toprule", r"\midrule", r"\bottomrule"]
            .iter()
            .fold(body.to_owned(), |body, rule| body.replace(rule, ""));
        let lines = scan::split(&body, &[r"\\"])
            .into_iter()
            .map(|line| scan::after_line_end(line).0)
            .filter(|line| !line.trim().is_empty());
        let mut cell = |text: &str| tree::trimmed(tree::flattened(self.inline(text.trim()), true));
        let mut rows: Vec<Vec<_>> =
            lines.map(|line| scan::split(line, &["&"]).into_iter().map(&mut cell).collect()).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        rows.iter_mut().for_each(|row| row.resize_with(width, Vec::new));
        (!rows.is_empty()).then_some(Prose::Table(rows)).into_iter().collect()
    }
}

fn advice(environment: &str) -> &'static str {
    match environment {
        "solution" | "answer" | "proof" | "sol" | "comment" => {
            "remove it with what it holds: this text is printed on the question sheet"
        }
        "hint" => "move its words to the problem's `hint`",
        "tikzpicture" | "picture" | "pspicture" => {
            "save the drawing as a PNG or SVG file, and write `![what it shows](drawing.png)`"
        }
        "document" => "paste only the words of the problem",
        _ => {
            r"remove its `\begin` and `\end`; lists, `tabular`, `quote`, `center` and amsmath's displays are available"
        }
    }
}
