//! Takes formulas and LaTeX out of a text, and leaves a placeholder for each.

use super::code::Code;
use super::{Prose, dollars, tree, vocabulary};
use crate::diagnostic::excerpt;
use crate::markup::variable::{self, Values};
use crate::markup::{Fault, math, scan};

/// Around a piece's number. They are punctuation, as `$` is, so that emphasis beside a formula is read as usual.
pub(super) const OPEN: char = '\u{2e3c}';
pub(super) const CLOSE: char = '\u{2e3d}';
pub(super) const DEEPEST_NESTING: usize = 30;

struct Piece {
    typed: String,
    prose: Vec<Prose>,
}

pub(super) struct Reader {
    is_title: bool,
    values: Vec<String>,
    pieces: Vec<Piece>,
    pub(super) faults: Vec<Fault>,
    pub(super) depth: usize,
    /// How many numbered lists are open.
    pub(super) numbered_lists: usize,
    /// The labels of the numbered equations, in order.
    pub(super) equations: Vec<String>,
    /// Commands that stand among words, and mean nothing there, each with the start of what follows.
    strays: Vec<(String, String)>,
    has_loose_dollar: bool,
}

/// What was read from the start of a text, and the rest of it.
pub(super) type Lifted<'a> = Option<(Vec<Prose>, &'a str)>;

impl Reader {
    pub(super) fn new(text: &str, values: Values, is_title: bool) -> Reader {
        Reader {
            is_title,
            values: values.to_vec(),
            pieces: Vec::new(),
            faults: Vec::new(),
            depth: 0,
            numbered_lists: 0,
            equations: vocabulary::equation_labels(text),
            strays: Vec::new(),
            has_loose_dollar: false,
        }
    }

    pub(super) fn blocks(&mut self, text: &str) -> Vec<Prose> {
        self.nested(|reader| {
            let lifted = reader.lift(text);
            reader.markdown(&lifted)
        })
    }

    /// Running text, which stays blocks only if it has several.
    pub(super) fn inline(&mut self, text: &str) -> Vec<Prose> {
        self.nested(|reader| {
            // Between empty pieces, `1.` starts no list and no space is lost.
            let lifted =
                [reader.placeholder("", Vec::new()), reader.lift(text), reader.placeholder("", Vec::new())]
                    .concat();
            if reader.is_title {
                return reader.restored(&lifted);
            }
            let space = |is_there: bool| is_there.then(|| Prose::Text(" ".to_owned()));
            let (before, after) = (space(text.starts_with([' ', '\n'])), space(text.ends_with([' ', '\n'])));
            before.into_iter().chain(tree::item(reader.markdown(&lifted))).chain(after).collect()
        })
    }

    pub(super) fn nested(&mut self, read: impl FnOnce(&mut Reader) -> Vec<Prose>) -> Vec<Prose> {
        if self.depth >= DEEPEST_NESTING {
            self.faults.push(tree::too_deep());
            return Vec::new();
        }
        self.depth += 1;
        let prose = read(self);
        self.depth -= 1;
        prose
    }

    fn lift(&mut self, text: &str) -> String {
        let (code, mut out, mut at) = (Code::of(text), String::with_capacity(text.len()), 0);
        while at < text.len() {
            let (before, rest) = text.split_at(at);
            let kept = if self.is_title { None } else { code.at(text, at).or_else(|| address(before, rest)) };
            let lifted = if kept.is_none() { self.piece(before, rest) } else { None };
            let length = match lifted {
                Some((prose, after)) => {
                    out += &self.placeholder(&rest[..rest.len() - after.len()], prose);
                    rest.len() - after.len()
                }
                None => {
                    let length = kept.unwrap_or_else(|| scan::token(rest).0.len());
                    out.push_str(&rest[..length]);
                    length
                }
            };
            at += length;
        }
        out
    }

    fn piece<'a>(&mut self, before: &str, text: &'a str) -> Lifted<'a> {
        let (token, rest) = scan::token(text);
        match token {
            "$" | r"\[" | r"\(" => {
                let lifted = self.delimited(before, text);
                self.has_loose_dollar |= lifted.is_none() && token == "$";
                lifted
            }
            "{" => self.declared_group(text),
            "<" => self.guillemets(before, text),
            r"\$" | r"\&" | r"\%" | r"\#" | r"\_" | r"\{" | r"\}" if self.is_title => {
                Some((vec![Prose::Text(token[1..].to_owned())], rest))
            }
            r"\begin" if !self.is_title => self.environment(before, text),
            _ if let Some(latex) = variable::value(token, &self.values) => {
                let value = variable::plain_number(latex)
                    .map_or_else(|| Prose::Math(math::checked(latex)), Prose::Text);
                Some((vec![value], rest))
            }
            _ if token.starts_with(OPEN) => Some((vec![Prose::Text(token.to_owned())], rest)),
            _ if token.starts_with('\\') => {
                let lifted = self.command(before, text);
                // A path on Windows is no command.
                let is_in_path = || {
                    before.rsplit(' ').next().is_some_and(|word| word.contains(":\\") || word.ends_with(':'))
                };
                if lifted.is_none()
                    && token[1..].starts_with(|c: char| c.is_ascii_alphabetic())
                    && !is_in_path()
                {
                    self.strays
                        .push((token[1..].to_owned(), rest[..rest.floor_char_boundary(200)].to_owned()));
                }
                lifted
            }
            _ => None,
        }
    }

    fn delimited<'a>(&mut self, before: &str, text: &'a str) -> Lifted<'a> {
        for (open, close, is_display) in [("$$", "$$", true), (r"\[", r"\]", true), (r"\(", r"\)", false)] {
            if let Some(inside) = text.strip_prefix(open) {
                let (latex, rest) = inside.split_once(close)?;
                let typed = &text[..text.len() - rest.len()];
                // Where the delimiters do not pair up, they may not have been meant as such.
                let is_whole =
                    scan::until(&format!("{latex}$"), "$").is_some_and(|(_, rest)| rest.is_empty());
                let is_sure = !self.is_title && (is_whole || scan::commands(latex).any(math::is_basic));
                return Some((self.formula(&unquoted(before, latex), typed, is_display, is_sure), rest));
            }
        }
        let dollars::Formula { latex, rest, is_sure } = dollars::formula(before, &text[1..])?;
        let is_sure = match self.is_title {
            true => is_sure && !rest.starts_with(|c: char| c.is_ascii_digit()),
            false => is_sure || scan::commands(latex).any(math::is_basic),
        };
        Some((self.formula(&unquoted(before, latex), &text[..latex.len() + 2], false, is_sure), rest))
    }

    /// Where it is not sure that a formula was meant, a fault is a doubt, and the text is printed as it was typed.
    pub(super) fn formula(
        &mut self,
        latex: &str,
        typed: &str,
        is_display: bool,
        is_sure: bool,
    ) -> Vec<Prose> {
        vec![match math::parse_with(latex, &self.values, &mut self.faults) {
            Ok(nodes) if is_display => Prose::Display(nodes),
            Ok(nodes) => Prose::Math(nodes),
            Err(fault) => {
                let message = if is_sure {
                    fault.message
                } else {
                    format!("a formula is printed as it was typed: {}", fault.message)
                };
                self.faults.push(Fault { message, is_doubt: !is_sure, ..fault });
                Prose::Text(typed.replace('\n', " "))
            }
        }]
    }

    pub(super) fn placeholder(&mut self, typed: &str, prose: Vec<Prose>) -> String {
        self.pieces.push(Piece { typed: typed.to_owned(), prose });
        format!("{OPEN}{}{CLOSE}", self.pieces.len() - 1)
    }

    /// The text's words and pieces in turn.
    fn split<'a>(&self, text: &'a str) -> Vec<(&'a str, Option<usize>)> {
        let (mut parts, mut start) = (Vec::new(), 0);
        for (at, _) in text.match_indices(OPEN) {
            let inside = &text[at + OPEN.len_utf8()..];
            let (number, after) =
                inside.split_at(inside.find(|c: char| !c.is_ascii_digit()).unwrap_or(inside.len()));
            if let Some(number) =
                number.parse().ok().filter(|number| after.starts_with(CLOSE) && *number < self.pieces.len())
            {
                parts.push((&text[start..at], Some(number)));
                start = text.len() - after.len() + CLOSE.len_utf8();
            }
        }
        parts.push((&text[start..], None));
        parts
    }

    /// The text with its pieces back in their places.
    pub(super) fn restored(&mut self, text: &str) -> Vec<Prose> {
        let mut prose = Vec::new();
        for (words, piece) in self.split(text) {
            tree::push(&mut prose, Prose::Text(words.to_owned()));
            let piece = piece.map(|number| std::mem::take(&mut self.pieces[number].prose));
            piece.into_iter().flatten().for_each(|node| tree::push(&mut prose, node));
        }
        prose
    }

    /// For what turns out to be code or an address.
    pub(super) fn as_typed(&self, text: &str) -> String {
        self.split(text)
            .into_iter()
            .flat_map(|(words, piece)| [words, piece.map_or("", |number| &self.pieces[number].typed)])
            .collect()
    }

    pub(super) fn into_faults(mut self) -> Vec<Fault> {
        self.strays.dedup_by(|a, b| a.0 == b.0);
        for (name, following) in self.strays.iter().take(crate::diagnostic::MOST_SHOWN) {
            let command = excerpt(&format!("\\{name}"));
            self.faults.push(if math::is_known(name) {
                let help =
                    format!("write math as `${command}$`: close the dollar sign, and balance the braces");
                let is_doubt = self.is_title || !self.has_loose_dollar || !math::is_basic(name);
                Fault {
                    is_doubt,
                    ..Fault::new(&command, format!("`{command}` stands outside a formula"), help)
                }
            } else {
                let help =
                    vocabulary::advice(name).unwrap_or_else(|| math::unknown_command(name, following).help);
                Fault::doubt(&command, format!("`{command}` is printed as it was typed"), help)
            });
        }
        self.faults
    }
}

/// The length of a link's address, in which `$` and `\` mean nothing.
fn address(before: &str, text: &str) -> Option<usize> {
    let end = |text: &str, ends: &[char]| text.find(ends).unwrap_or(text.len());
    if text.starts_with("://") && before.ends_with(char::is_alphabetic) {
        return Some(end(text, &[' ', '\n', '>', ')', '}', '\\', '`', '|']));
    }
    let address = text.strip_prefix("](")?;
    let length = end(address, &[')', '\n', ' ']);
    // `[T]($x$)` is no link.
    (!address.starts_with(['$', '\\'])).then_some(2 + length)
}

/// Without the `>` that its later lines start with, if it starts in a quotation.
pub(super) fn unquoted(before: &str, text: &str) -> String {
    if !text.contains('\n') {
        return text.to_owned();
    }
    let line = &before[before.rfind('\n').map_or(0, |end| end + 1)..];
    let depth = line
        .chars()
        .take_while(|c| " >-*.)".contains(*c) || c.is_ascii_digit())
        .filter(|c| *c == '>')
        .count();
    let bare =
        |line| (0..depth).fold(line, |line: &str, _| line.trim_start().strip_prefix('>').unwrap_or(line));
    let mut lines = text.split('\n');
    lines.next().into_iter().chain(lines.map(bare)).collect::<Vec<_>>().join("\n")
}
