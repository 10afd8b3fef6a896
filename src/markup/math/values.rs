//! Puts the value of a `\var` into a formula, in brackets where its neighbours would change its meaning.

use super::parser::Parser;
use super::{Class, Face, Node, symbols};
use crate::markup::{scan, variable};

/// Commands that start a factor.
const FACTORS: &str = "begin left frac dfrac tfrac sqrt mathbf boldsymbol bm mathrm vec hat sin cos exp";

impl Parser<'_> {
    /// Of the mark that has just been read.
    pub(super) fn value(&mut self, mark: &str) -> Option<Vec<Node>> {
        let latex = variable::value(mark, self.values)?;
        Some(self.within(latex).unwrap_or_else(|_| vec![Node::Words(latex.to_owned(), Face::Roman)]))
    }

    /// The same for a mark that comes next in a row.
    pub(super) fn value_after(&mut self, mut previous: Option<&mut Node>) -> Option<Vec<Node>> {
        let mark = Some(self.peek()).filter(|token| token.starts_with(variable::is_mark))?;
        self.next();
        let value = self.value(mark)?;
        if let Some(Node::Symbol(sign)) = &mut previous
            && sign.character == '='
            && variable::is_rounded(mark, self.values)
        {
            *sign = symbols::named(r"\approx")?;
        }
        let [open, close] = ["(", ")"].map(symbols::delimiter);
        Some(if needs_brackets(previous.as_deref(), &value, self.peek()) {
            vec![Node::Fenced(open, value, close)]
        } else {
            value
        })
    }
}

fn needs_brackets(previous: Option<&Node>, value: &[Node], next: &str) -> bool {
    let is_among =
        |node: &Node, signs: &str| matches!(node, Node::Symbol(symbol) if signs.contains(symbol.character));
    let is_number = |node: &Node| matches!(node, Node::Number(..) | Node::Fraction(..));
    let is_negative = value.first().is_some_and(|first| first.class() == Class::Binary);
    let mut depth = 0;
    let is_sum = value.iter().enumerate().any(|(place, node)| {
        depth += i32::from(node.class() == Class::Open) - i32::from(node.class() == Class::Close);
        place > 0 && depth == 0 && node.class() == Class::Binary
    });
    let is_one_piece = match value {
        [Node::Fenced(..) | Node::Table(_) | Node::Letters(..)] => true,
        _ => value.iter().all(|node| matches!(node, Node::Number(..) | Node::Group(_))),
    };
    let is_bound = previous.is_some_and(|previous| match previous {
        Node::Words(..) | Node::Space(_) => false,
        _ if is_among(previous, "|‖") => false,
        _ if is_among(previous, "+") => is_negative,
        _ if is_among(previous, "/") => !is_one_piece,
        _ if is_number(previous) && value.first().is_some_and(is_number) => true,
        _ => {
            (is_negative || is_sum)
                && (previous.ends_operand() || matches!(previous.class(), Class::Binary | Class::Operator))
        }
    });
    let first = next.chars().next().unwrap_or_default();
    let is_raised = "^!".contains(first) || symbols::script(first).is_some_and(|(_, is_raised)| is_raised);
    let is_multiplied = first.is_alphanumeric()
        || variable::is_mark(first)
        || ["(", "/", "*", r"\cdot", r"\times"].contains(&next)
        || next.strip_prefix('\\').is_some_and(|name| scan::is_among(FACTORS, name))
        || symbols::named(next).is_some_and(|symbol| symbol.character.is_alphabetic());
    is_bound || (is_raised && !is_one_piece) || (is_sum && is_multiplied) || first.is_ascii_digit()
}
