//! Words inside a formula: the argument of `\text` and its kin.

use super::parser::{Parsed, Parser};
use super::vocabulary::face;
use super::{Face, Font, Node, advice};
use crate::markup::scan;
use crate::markup::{Fault, characters};

impl Parser<'_> {
    pub(super) fn words(&mut self, text: &str, mut current: Face) -> Parsed<Vec<Node>> {
        let text = text.replace("``", "“").replace("''", "”");
        let (mut nodes, mut rest) = (Vec::new(), text.as_str());
        while !rest.is_empty() {
            let (token, mut after) = scan::token(rest);
            let name = token.strip_prefix('\\').unwrap_or_default();
            let inner = face(name)
                .zip(scan::group(after))
                .or(scan::group(rest).filter(|_| token == "{").map(|group| (current, group)));
            if let Some((face, (words, following))) = inner {
                nodes.extend(self.nested(|parser| parser.words(words, face))?);
                after = following;
            } else if let Some((characters, following)) = characters::command(rest) {
                push(&mut nodes, &characters, current);
                after = following;
            } else {
                match token {
                    "$" | r"\(" => {
                        let formula;
                        (formula, after) = scan::until(after, if token == "$" { "$" } else { r"\)" })
                            .ok_or_else(|| advice::character('$'))?;
                        let font = std::mem::replace(&mut self.font, Font::Usual);
                        nodes.push(Node::Group(self.nested(|parser| parser.within(formula))?));
                        self.font = font;
                    }
                    r"\bf" | r"\it" | r"\em" | r"\rm" => {
                        current = [("bf", Face::Bold), ("rm", Face::Roman)]
                            .into_iter()
                            .find(|(known, _)| *known == name)
                            .map_or(Face::Italic, |(_, face)| face);
                        after = after.trim_start();
                    }
                    r"\%" | r"\#" | r"\$" | r"\&" | r"\_" | r"\{" | r"\}" | r"\ " => {
                        push(&mut nodes, name, current)
                    }
                    _ if let Some(value) = self.value(token) => nodes.push(Node::Group(value)),
                    "~" => push(&mut nodes, " ", current),
                    "%" | "#" | "&" | "_" => {
                        return Err(advice::character(token.chars().next().unwrap_or_default()));
                    }
                    _ if token.starts_with(['\\', '^']) => {
                        let help = "put the mathematics between dollar signs, or close the brace before it";
                        return Err(Fault::new(
                            token,
                            format!("`{token}` cannot stand among the words of a formula"),
                            help,
                        ));
                    }
                    _ => push(&mut nodes, &token.replace('`', "‘"), current),
                }
            }
            rest = after;
        }
        Ok(nodes)
    }

    /// The argument of `\operatorname`.
    pub(super) fn name(&mut self, text: &str) -> Parsed<String> {
        let word = |node| match node {
            Node::Words(words, _) => Ok(words),
            _ => Err(Fault::new(
                text,
                r"only plain words can stand inside `\operatorname`",
                "close the brace before the mathematics",
            )),
        };
        self.words(text, Face::Roman)?.into_iter().map(word).collect()
    }
}

fn push(nodes: &mut Vec<Node>, text: &str, face: Face) {
    let text = text.replace(char::is_whitespace, " ");
    match nodes.last_mut() {
        Some(Node::Words(words, same)) if *same == face => {
            words.push_str(if words.ends_with(' ') { text.trim_start() } else { &text })
        }
        _ => nodes.push(Node::Words(text, face)),
    }
}
