//! Rows, atoms and scripts: the grammar that every formula shares.

use super::{Class, Font, Node, Symbol, advice, symbols};
use crate::diagnostic::excerpt;
use crate::markup::variable::{self, Values};
use crate::markup::{Fault, scan};

const LONGEST_FORMULA: usize = 5000;
const DEEPEST_NESTING: usize = 30;

pub(super) struct Parser<'a> {
    pub(super) rest: &'a str,
    /// The whole formula, for messages.
    formula: &'a str,
    pub(super) values: Values<'a>,
    pub(super) font: Font,
    depth: usize,
    pub(super) doubts: &'a mut Vec<Fault>,
    /// An equation's number, until the end of its line is reached.
    pub(super) tags: &'a mut Vec<Node>,
}

pub(super) type Parsed<T> = Result<T, Fault>;

impl<'a> Parser<'a> {
    pub(super) fn formula(latex: &str, values: Values, doubts: &mut Vec<Fault>) -> Parsed<Vec<Node>> {
        let latex = &without_comments(latex);
        let mut parser = Parser {
            rest: latex,
            formula: latex,
            values,
            font: Font::Usual,
            depth: 0,
            doubts,
            tags: &mut Vec::new(),
        };
        if latex.len() > LONGEST_FORMULA {
            let message = format!("a formula is longer than the limit of {LONGEST_FORMULA} characters");
            return Err(Fault::new(excerpt(latex.trim()).trim_end_matches('…'), message, "split it"));
        }
        // MathJax lets a formula have several lines without an environment.
        let has_lines = latex.contains(r"\\") && scan::split(latex, &[r"\\"]).len() > 1;
        let mut nodes = if has_lines { parser.equations(latex) } else { parser.within(latex) }?;
        nodes.append(parser.tags);
        Ok(nodes)
    }

    pub(super) fn unreadable(&self, cause: &str) -> Fault {
        let start = excerpt(self.formula.trim());
        Fault::new(
            start.trim_end_matches('…'),
            format!("the LaTeX `{start}` cannot be read: {cause}"),
            r"check that every `{`, `\left` and `\begin` is closed, every command has its arguments, and no row has more cells than columns",
        )
    }

    /// All of another text, as a part of this formula.
    pub(super) fn within(&mut self, text: &str) -> Parsed<Vec<Node>> {
        let mut inner = Parser {
            rest: text,
            formula: self.formula,
            values: self.values,
            font: self.font,
            depth: self.depth,
            doubts: self.doubts,
            tags: self.tags,
        };
        let nodes = inner.row()?;
        match inner.peek() {
            "" => Ok(nodes),
            stray => Err(inner.unreadable(&format!("`{stray}` closes nothing"))),
        }
    }

    pub(super) fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        scan::token(self.rest).0
    }

    pub(super) fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    fn is_at_end(&mut self) -> bool {
        matches!(self.peek(), "" | "}" | r"\right" | r"\end")
    }

    /// Up to the end of the group.
    pub(super) fn row(&mut self) -> Parsed<Vec<Node>> {
        let (font, mut nodes) = (self.font, Vec::new());
        while !self.is_at_end() {
            if let infix @ (r"\over" | r"\choose") = self.peek() {
                self.next();
                let (top, bottom) = (std::mem::take(&mut nodes), self.nested(Parser::row)?);
                nodes.push(if infix == r"\over" {
                    Node::Fraction(top, bottom)
                } else {
                    Node::Binomial(top, bottom)
                });
                continue;
            }
            let mut atom = match self.value_after(nodes.last_mut()) {
                Some(value) => value,
                None if self.is_at_script() => Vec::new(),
                None => self.atom(true)?,
            };
            if self.is_at_script() {
                let base =
                    atom.pop_if(|base| !matches!(base, Node::Space(_))).unwrap_or(Node::Group(Vec::new()));
                atom.push(self.scripts(base)?);
            }
            atom.into_iter().for_each(|node| append(&mut nodes, node));
        }
        self.font = font;
        Ok(nodes)
    }

    pub(super) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == DEEPEST_NESTING {
            return Err(self.unreadable(&format!("it is nested more than {DEEPEST_NESTING} deep")));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// A group, or one character, or one command with its own arguments.
    pub(super) fn argument(&mut self) -> Parsed<Vec<Node>> {
        if self.is_at_end() || matches!(self.peek(), "^" | "_") {
            return Err(self.unreadable("an argument is missing"));
        }
        if self.peek() == "{" {
            self.next();
            return self.nested(Parser::rest_of_group);
        }
        let font = self.font;
        let argument = self.atom(false);
        self.font = font;
        argument
    }

    fn rest_of_group(&mut self) -> Parsed<Vec<Node>> {
        let nodes = self.row()?;
        if self.next() == "}" { Ok(nodes) } else { Err(self.unreadable("a `{` is not closed")) }
    }

    /// A command may stand for no node, or for several. In a row, a number is one atom; as an argument, a digit is.
    fn atom(&mut self, in_row: bool) -> Parsed<Vec<Node>> {
        self.peek();
        let start = self.rest;
        let token = self.next();
        let first = token.chars().next().unwrap_or_default();
        Ok(vec![match first {
            '{' => Node::Group(self.nested(Parser::rest_of_group)?),
            _ if let Some(value) = self.value(token) => return Ok(value),
            '~' => Node::Space(5.0 / 18.0),
            'a'..='z' | 'A'..='Z' => letter(first, self.font),
            '0'..='9' => {
                let digits;
                (digits, self.rest) = start.split_at(if in_row { number_length(start) } else { 1 });
                let has_digits = !matches!(self.font, Font::Calligraphic | Font::Fraktur);
                let font = if self.font == Font::Blackboard { Font::Bold } else { self.font };
                Node::Number(digits.to_owned(), if has_digits { font } else { Font::Usual })
            }
            _ => match (symbols::named(token), symbols::blackboard_letter(first), symbols::script(first)) {
                (Some(symbol), ..) => self.symbol(symbol),
                (_, Some(name), _) => letter(name, Font::Blackboard),
                (.., Some((latex, _))) => return self.within(latex),
                _ if first == '\\' => return self.nested(|parser| parser.command(token)),
                _ => return Err(advice::character(first)),
            },
        }])
    }

    fn symbol(&mut self, symbol: Symbol) -> Node {
        let is_before_operator = |next| {
            symbols::named(next).is_some_and(|next| matches!(next.class, Class::Binary | Class::Relation))
        };
        // amsmath raises the dots between operators.
        let raised =
            (symbol.latex == r"\dots" && is_before_operator(self.peek())).then(|| symbols::named(r"\cdots"));
        let symbol = raised.flatten().unwrap_or(symbol);
        let is_bold = match self.font {
            Font::Bold => symbol.character.is_alphabetic(),
            font => font == Font::BoldItalic && symbol.class != Class::Operator,
        };
        if is_bold { Node::Bold(symbol) } else { Node::Symbol(symbol) }
    }

    fn small_character(&mut self) -> Option<(&'static str, bool)> {
        symbols::script(self.peek().chars().next()?)
    }

    fn is_at_script(&mut self) -> bool {
        matches!(self.peek(), "^" | "_" | r"\limits" | r"\nolimits") || self.small_character().is_some()
    }

    fn scripts(&mut self, base: Node) -> Parsed<Node> {
        let (mut scripts, mut was_typed_with_sign, mut limits): ([Option<Vec<Node>>; 2], _, _) =
            ([None, None], [false; 2], None);
        while self.is_at_script() {
            let small = self.small_character();
            let (script, is_above) = match (self.next(), small) {
                (_, Some((latex, is_raised))) => (self.within(latex)?, is_raised),
                ("^", _) if self.peek() == "^" => {
                    return Err(Fault::new("^^", "`^^` is not a superscript", "remove one `^`"));
                }
                (sign @ ("^" | "_"), _) => (self.argument()?, sign == "^"),
                (command, _) => {
                    limits = Some(command == r"\limits").filter(|_| base.class() == Class::Operator);
                    continue;
                }
            };
            let side = usize::from(is_above);
            if small.is_none() && std::mem::replace(&mut was_typed_with_sign[side], true) {
                return Err(self
                    .unreadable("one thing has two scripts on the same side; put the first pair in braces"));
            }
            // A prime or a small digit joins the script on its side, as in `x'^2` and `A^T'`.
            let joined = scripts[side].get_or_insert_default();
            script.into_iter().for_each(|node| append(joined, node));
        }
        Ok(match scripts {
            [None, None] => base,
            [below, above] => Node::Scripts { base: Box::new(base), below, above, limits },
        })
    }
}

/// Letters of one font make a word.
fn append(nodes: &mut Vec<Node>, node: Node) {
    match (nodes.last_mut(), node) {
        (Some(Node::Letters(word, font)), Node::Letters(more, same))
            if *font == same && same != Font::Usual =>
        {
            word.push_str(&more)
        }
        (_, node) => nodes.push(node),
    }
}

/// TeX's blackboard and calligraphic fonts have only capitals.
fn letter(letter: char, font: Font) -> Node {
    let font = match font {
        Font::Blackboard if letter.is_lowercase() => Font::Bold,
        Font::Calligraphic if letter.is_lowercase() => Font::Usual,
        font => font,
    };
    Node::Letters(letter.into(), font)
}

fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len());
    let whole = digits(text);
    text[whole..]
        .strip_prefix('.')
        .map(digits)
        .filter(|places| *places > 0)
        .map_or(whole, |places| whole + 1 + places)
}

/// A `%` on the last line, or straight after a digit, was not meant as a comment, and stays to be reported.
fn without_comments(latex: &str) -> String {
    let line = |line: &str| {
        let comment = line
            .match_indices('%')
            .map(|(at, _)| &line[..at])
            .find(|before| !before.ends_with('\\') || before.ends_with(r"\\"));
        let comment = comment.filter(|before| {
            line.ends_with('\n') && !before.ends_with(|c: char| c.is_ascii_digit() || variable::is_mark(c))
        });
        comment.unwrap_or(line).replace(['\n', '\t'], " ")
    };
    latex.split_inclusive('\n').map(line).collect()
}
