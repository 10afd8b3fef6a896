//! The commands that are more than one symbol.

use super::parser::{Parsed, Parser};
use super::vocabulary::{
    ABBREVIATIONS, ACCENTS, FONTS, FUNCTIONS, FUNCTIONS_WITH_LIMITS, IGNORED, IGNORED_WITH_ARGUMENT, SPACES,
    USUAL_FUNCTIONS, WIDEST_SPACE, big, face,
};
use super::{Class, Face, Node, Size, advice, symbols};
use crate::markup::scan::{self, is_among, pairs};
use crate::markup::{Fault, substitution};

impl Parser<'_> {
    /// `token` is the command with its backslash.
    pub(super) fn command(&mut self, token: &str) -> Parsed<Vec<Node>> {
        let name = &token[1..];
        if let Some((_, body)) = pairs(ABBREVIATIONS).find(|(known, _)| *known == name) {
            let written;
            (written, self.rest) = substitution::substituted(
                token,
                body,
                if body.contains('#') { scan::without_star(self.rest) } else { self.rest },
            )?;
            return self.within(&written);
        }
        if let Some(&(font, commands, _)) =
            FONTS.iter().find(|font| is_among(font.1, name) || is_among(font.2, name))
        {
            let outer = std::mem::replace(&mut self.font, font);
            if !is_among(commands, name) {
                return Ok(Vec::new());
            }
            let styled = if matches!(self.peek(), "^" | "_") { Ok(Vec::new()) } else { self.argument() };
            self.font = outer;
            return styled;
        }
        if let Some(face) = face(name) {
            let text = self.raw_argument(token)?;
            return self.words(text, face);
        }
        if is_among(IGNORED_WITH_ARGUMENT, name) {
            self.raw_argument(token)?;
        }
        if is_among(IGNORED, name) || is_among(IGNORED_WITH_ARGUMENT, name) {
            return Ok(Vec::new());
        }
        let has_limits = is_among(FUNCTIONS_WITH_LIMITS, name);
        let is_command = has_limits || is_among(FUNCTIONS, name);
        Ok(vec![if is_command || is_among(USUAL_FUNCTIONS, name) {
            Node::Function { name: name.to_owned(), is_command, has_limits }
        } else if let Some((_, eighteenths)) = SPACES.iter().find(|(known, _)| *known == name) {
            Node::Space(eighteenths / 18.0)
        } else if let Some(accent) = ACCENTS.iter().find(|accent| accent.command == name) {
            Node::Accented(accent, self.argument()?)
        } else if let Some((size, class)) = big(name) {
            self.delimiter(token)?
                .map_or(Node::Group(Vec::new()), |symbol| Node::Big(size, super::Symbol { class, ..symbol }))
        } else {
            return self.structure(token);
        }])
    }

    fn structure(&mut self, token: &str) -> Parsed<Vec<Node>> {
        let name = &token[1..];
        let in_size = |node| match name.as_bytes()[0] {
            b'd' | b'c' => Node::Sized(Size::Display, vec![node]),
            b't' => Node::Sized(Size::Text, vec![node]),
            _ => node,
        };
        Ok(vec![match name {
            "frac" | "dfrac" | "tfrac" | "cfrac" => {
                in_size(Node::Fraction(self.argument()?, self.argument()?))
            }
            "binom" | "dbinom" | "tbinom" => in_size(Node::Binomial(self.argument()?, self.argument()?)),
            "sqrt" => Node::Root { index: self.option()?, radicand: self.argument()? },
            "overset" | "stackrel" | "underset" => {
                let stacked = Node::Stacked {
                    mark: self.argument()?,
                    base: self.argument()?,
                    is_above: name != "underset",
                };
                if name == "stackrel" && stacked.class() != Class::Relation {
                    Node::Classed(Class::Relation, vec![stacked])
                } else {
                    stacked
                }
            }
            "xrightarrow" | "xleftarrow" => Node::Arrow {
                points_right: name == "xrightarrow",
                below: self.option()?.unwrap_or_default(),
                above: self.argument()?,
            },
            "left" => {
                let (open, inner) = (self.delimiter(token)?, self.row()?);
                if self.next() != r"\right" {
                    return Err(self.unreadable(r"`\left` has no `\right`"));
                }
                Node::Fenced(open, inner, self.delimiter(r"\right")?)
            }
            "middle" => self.delimiter(token)?.map_or(Node::Group(Vec::new()), Node::Middle),
            "not" => Node::Negated(Box::new(
                <[Node; 1]>::try_from(self.argument()?).map_or_else(Node::Group, |[only]| only),
            )),
            "displaystyle" => Node::Sized(Size::Display, self.row()?),
            "textstyle" => Node::Sized(Size::Text, self.row()?),
            "scriptstyle" | "scriptscriptstyle" => Node::Sized(Size::Script, self.row()?),
            "mathop" => Node::Classed(Class::Operator, self.argument()?),
            "mathbin" => Node::Classed(Class::Binary, self.argument()?),
            "mathrel" => Node::Classed(Class::Relation, self.argument()?),
            "mathord" => Node::Group(self.argument()?),
            "boxed" => Node::Boxed(self.argument()?),
            "phantom" | "hphantom" => Node::Phantom(self.argument()?),
            "operatorname" => {
                let has_limits = self.peek() == "*";
                let name = self.raw_argument(token)?;
                Node::Function { name: self.name(name)?, is_command: false, has_limits }
            }
            "hspace" => {
                let ems = scan::length(self.raw_argument(token)?)
                    .ok_or_else(|| self.unreadable(r"`\hspace` needs a length"))?;
                Node::Space(ems.clamp(-1.0, WIDEST_SPACE))
            }
            "color" | "textcolor" => {
                self.rest = scan::without_option(self.rest);
                self.raw_argument(token)?;
                self.doubts.push(Fault::doubt(
                    token,
                    "colours are not printed",
                    r"mark the place with `\boxed{…}` or `\mathbf{…}`",
                ));
                return if name == "color" { Ok(Vec::new()) } else { self.argument() };
            }
            "tag" => {
                let label = self.raw_argument(token)?;
                let label = self.words(&format!("({label})"), Face::Roman)?;
                self.tags.extend([Node::Space(2.0)].into_iter().chain(label));
                return Ok(Vec::new());
            }
            "begin" => return self.environment(),
            "\\" | "hline" => return Err(self.unreadable(&format!("`{token}` cannot stand here"))),
            "limits" | "nolimits" | "over" | "choose" => {
                return Err(self.unreadable("an argument is missing"));
            }
            _ => return Err(advice::unknown(name, self.rest)),
        }])
    }

    fn option(&mut self) -> Parsed<Option<Vec<Node>>> {
        let Some((option, rest)) = scan::option(self.rest) else { return Ok(None) };
        self.rest = rest;
        self.within(option).map(Some)
    }

    /// `None` for the `.` that stands for no delimiter.
    fn delimiter(&mut self, command: &str) -> Parsed<Option<super::Symbol>> {
        match self.next() {
            "." => Ok(None),
            token => symbols::delimiter(token)
                .map(Some)
                .ok_or_else(|| self.unreadable(&format!("a bracket must follow `{command}`"))),
        }
    }
}

impl<'a> Parser<'a> {
    /// An argument that is not mathematics.
    pub(super) fn raw_argument(&mut self, command: &str) -> Parsed<&'a str> {
        let missing = || {
            Fault::new(
                command,
                format!("`{command}` needs its argument in braces"),
                format!("write `{command}{{…}}`"),
            )
        };
        let argument;
        (argument, self.rest) =
            scan::argument(scan::without_star(self.rest.trim_start())).ok_or_else(missing)?;
        Ok(argument)
    }
}

#[cfg(test)]
mod tests {
    /// The fixture is what goes through pdflatex, KaTeX and Typst.
    #[test]
    fn the_fixture_uses_every_command() {
        let fixture = std::fs::read_to_string("tests/fixtures/math.yaml").unwrap();
        let used: Vec<&str> = super::scan::commands(&fixture).collect();
        assert_eq!(
            super::super::vocabulary::names().filter(|name| !used.contains(name)).collect::<Vec<_>>(),
            [""; 0]
        );
    }
}
