//! LaTeX's commands for text.

use super::lift::{Lifted, Reader};
use super::spaces::{WIDEST_BLANK, after_glue, blank};
use super::vocabulary::{STYLES, verb};
use super::{Prose, Style, tree};
use crate::markup::math::{Face, Node};
use crate::markup::scan::{self, is_among};
use crate::markup::{Fault, characters};

/// They lay out a page, which is the template's job.
const IGNORED: &str = "noindent indent centering raggedright hfill vfill newpage clearpage pagebreak nopagebreak protect relax xspace \
    leavevmode null strut hfil vfil raggedleft sloppy nobreak allowbreak goodbreak unskip ignorespaces / @";
const IGNORED_WITH_ARGUMENT: &str = "vspace hspace label index";
const PARAGRAPH_ENDS: &str = "par medskip bigskip smallskip medbreak bigbreak smallbreak";
const HEADINGS: &str = "section subsection subsubsection";

fn in_style(style: Option<Style>, prose: Vec<Prose>) -> Vec<Prose> {
    match style {
        Some(style) => tree::styled(style, prose),
        None => prose,
    }
}

fn words(text: &str) -> Vec<Prose> {
    vec![Prose::Text(text.to_owned())]
}

impl Reader {
    /// `<<words>>`, as Russian and French authors type quotation marks. Between letters, `a << b` compares.
    pub(super) fn guillemets<'a>(&mut self, before: &str, text: &'a str) -> Lifted<'a> {
        let text = text.strip_prefix("<<")?;
        let (inside, _) = super::code::paragraph(&text[..text.floor_char_boundary(1000)]).split_once(">>")?;
        let word_before = before.trim_end().rsplit(' ').next().unwrap_or_default().chars().count();
        let is_tight = inside.trim().len() == inside.len();
        if before.ends_with(char::is_alphanumeric) || inside.is_empty() || (!is_tight && word_before == 1) {
            return None;
        }
        let space = if inside.starts_with([' ', '~']) { "\u{a0}" } else { "" };
        let quoted = [
            words(&format!("«{space}")),
            self.inline(inside.trim_matches([' ', '~'])),
            words(&format!("{space}»")),
        ];
        Some((quoted.into_iter().flatten().collect(), &text[inside.len() + 2..]))
    }

    /// `{\bf …}`. Any other braces are text.
    pub(super) fn declared_group<'a>(&mut self, text: &'a str) -> Lifted<'a> {
        let (name, _) = scan::command(text[1..].trim_start())?;
        let is_accent = characters::command(&text[1..]).is_some_and(|(_, rest)| rest.starts_with('}'));
        if !is_accent
            && name != "color"
            && !STYLES.iter().any(|(.., declarations)| is_among(declarations, name))
        {
            return None;
        }
        let (inside, rest) = scan::group(text)?;
        Some((self.inline(inside), rest))
    }

    pub(super) fn command<'a>(&mut self, before: &str, text: &'a str) -> Lifted<'a> {
        let (name, rest) = scan::command(text)?;
        // `\"only\"` is Markdown's way to write plain quotation marks.
        let is_escaped_quote = name == "\""
            && !before.ends_with(char::is_alphabetic)
            && rest.split(' ').take(8).any(|word| word.trim_end_matches(['.', ',']).ends_with("\\\""));
        if let Some((characters, rest)) = characters::command(text).filter(|_| !is_escaped_quote) {
            return Some((words(&characters), rest));
        }
        if let Some((millimetres, rest)) = blank(name, rest) {
            // A rule without width only makes room in a table.
            let blank =
                (millimetres >= 1.0).then(|| Prose::Blank(millimetres.min(WIDEST_BLANK).round() as usize));
            return Some((Vec::from_iter(blank), rest));
        }
        if let Some((style, commands, _)) =
            STYLES.iter().find(|style| is_among(style.1, name) || is_among(style.2, name))
        {
            let (inside, rest) = if is_among(commands, name) {
                scan::group(rest)?
            } else {
                // Without a group of its own, it is taken to last for the paragraph.
                let rest = rest.trim_start_matches(' ');
                rest.split_at(super::code::paragraph(rest).len())
            };
            return Some((in_style(*style, self.inline(inside)), rest));
        }
        let argument = || scan::group(scan::without_option(scan::without_star(rest)));
        Some(match name {
            "\\" if rest.is_empty() || rest.starts_with([' ', '\n', '[', '*']) => {
                (vec![Prose::LineBreak], scan::after_line_end(rest).0)
            }
            "newline" | "linebreak" => (vec![Prose::LineBreak], rest),
            " " => (words(" "), rest),
            "vskip" => (vec![Prose::Paragraph(Vec::new())], after_glue(rest)?),
            "hskip" | "kern" => (words(" "), after_glue(rest)?),
            _ if is_among(IGNORED, name)
                && (name.len() > 1
                    || before.ends_with(char::is_alphabetic) && !rest.starts_with(char::is_alphanumeric)) =>
            {
                (Vec::new(), rest)
            }
            _ if is_among(IGNORED_WITH_ARGUMENT, name) => {
                (words(if name == "hspace" { " " } else { "" }), argument()?.1)
            }
            _ if is_among(PARAGRAPH_ENDS, name) => (vec![Prose::Paragraph(Vec::new())], rest),
            "verb" => verb(rest).map(|(code, rest)| (vec![Prose::Code(code.to_owned())], rest))?,
            _ => {
                let (inside, after) = argument()?;
                return self.with_argument(
                    name,
                    scan::option(rest).map_or("", |(options, _)| options),
                    inside,
                    after,
                );
            }
        })
    }

    fn with_argument<'a>(&mut self, name: &str, options: &str, inside: &str, rest: &'a str) -> Lifted<'a> {
        let unescaped = || {
            ["_", "%", "#", "&", "$", "{", "}"]
                .iter()
                .fold(inside.to_owned(), |text, sign| text.replace(&format!("\\{sign}"), sign))
        };
        let prose = match name {
            _ if is_among(HEADINGS, name) => {
                tree::paragraphs(tree::styled(Style::Strong, self.inline(inside)))
            }
            "caption" => tree::paragraphs(tree::styled(Style::Emphasis, self.inline(inside))),
            "texttt" => vec![Prose::Code(unescaped().replace('\n', " "))],
            "enquote" | "footnote" => {
                let (open, close) = if name == "enquote" { ("“", "”") } else { (" (", ")") };
                [words(open), self.inline(inside), words(close)].into_iter().flatten().collect()
            }
            "ensuremath" => self.formula(inside, inside, false, false),
            "textsuperscript" | "textsubscript" if !inside.contains(['\\', '$', '{']) => {
                let script = Some(vec![Node::Words(inside.replace('\n', " "), Face::Roman)]);
                let (below, above) = if name == "textsubscript" { (script, None) } else { (None, script) };
                vec![Prose::Math(vec![Node::Scripts {
                    base: Box::new(Node::Group(Vec::new())),
                    below,
                    above,
                    limits: None,
                }])]
            }
            "ref" | "eqref" => {
                let number = 1 + self.equations.iter().position(|label| label == inside)?;
                words(&if name == "ref" { number.to_string() } else { format!("({number})") })
            }
            "url" => tree::link(&unescaped(), words(&unescaped())),
            "href" => {
                let (shown, rest) = scan::group(rest)?;
                return Some((tree::link(&unescaped(), self.inline(shown)), rest));
            }
            "includegraphics" => {
                let alt = scan::split(options, &[","])
                    .into_iter()
                    .find_map(|option| option.trim().strip_prefix("alt")?.trim().strip_prefix('='));
                let alt = alt.map(|alt| scan::group(alt).map_or(alt, |(alt, _)| alt));
                tree::image(inside.trim(), alt.map(|alt| self.inline(alt)).unwrap_or_default())
            }
            "color" | "textcolor" => {
                let (shown, rest) = if name == "color" { ("", rest) } else { scan::group(rest)? };
                self.faults.push(Fault::doubt(
                    &format!("\\{name}"),
                    "colours are not printed",
                    r"mark the words with `\textbf{…}`",
                ));
                return Some((self.inline(shown), rest));
            }
            _ => return None,
        };
        Some((prose, rest))
    }
}
