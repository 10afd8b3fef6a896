//! LaTeX in the working has a mark in place of each letter, and here the marks are written out.
//!
//! | Mark | Stands for |
//! | --- | --- |
//! | `⟦A⟧`, `⟦P⟧`, `⟦D⟧` | The matrix, its basis of eigenvectors, and its diagonal form |
//! | `⟦var⟧` | The variable of the polynomial |
//! | `⟦char⟧` | The matrix whose determinant is the polynomial |
//! | `⟦λ⟧`, `⟦λ 2⟧` | An eigenvalue, and the second |
//! | `⟦x⟧`, `⟦x 2⟧`, `⟦x 2,1⟧` | An eigenvector, the second eigenvalue's, and the first of several; likewise `y` on the left |
//! | `⟦x. 2⟧` | The second component of an eigenvector; likewise `y.` |
//! | `⟦R 2⟧` | The second row, in a row operation |
//! | `⟦k⟧`, `⟦t⟧` | An exponent and the time: n and s where a parameter has their letter |
//! | `⟦= y_{1}⟧` | A letter of the question's own, as it stands |
//! | `⟦T⟧` | The sign of the transpose, which among complex entries is the conjugate one |
//! | `⟦par⟧` | The parameter |
//! | `⟦,⟧` | What stands between two numbers |
//!
//! Any other letter is the working's own, and gives way to a spare one if the course has chosen it.
//! The constants e, i and π never do.

use super::Notation;
use compact_str::CompactString;

const OPEN: char = '⟦';
const CLOSE: char = '⟧';
/// What stands for `OPEN` and for a dollar sign in an author's text, which holds no control character.
const LITERALS: [(char, &str); 2] = [(OPEN, "\u{1}"), ('$', "\u{2}")];

/// An author's text as a message's argument: nothing in it is a mark or a letter of ours.
pub(crate) fn verbatim(text: &str) -> String {
    if text.is_ascii() && !text.contains('$') {
        return text.to_owned();
    }
    LITERALS.iter().fold(text.to_owned(), |text, (sign, literal)| text.replace(*sign, literal))
}

pub(in crate::language) fn restored(text: &str) -> String {
    LITERALS
        .iter()
        .fold(text.to_owned(), |text, (sign, literal)| text.replace(literal, sign.encode_utf8(&mut [0; 4])))
}

impl Notation {
    /// The text with each mark written out. What only looks like a mark stays.
    /// Unless it `is_formula`, its formulas stand between dollar signs.
    pub(in crate::language) fn write(&self, text: &str, is_formula: bool) -> CompactString {
        let rename =
            |text: CompactString, (english, own): &(String, String)| text.replace(english, own).into();
        self.operators.iter().fold(self.with_letters(text, is_formula), rename)
    }

    fn with_letters(&self, mut text: &str, mut is_formula: bool) -> CompactString {
        if text.is_ascii() && self.displaced.is_empty() {
            return text.into();
        }
        let mut out = CompactString::default();
        while let Some((before, rest)) = text.split_once(OPEN) {
            self.push_own(&mut out, before, &mut is_formula);
            text = rest
                .split_once(CLOSE)
                .and_then(|(mark, after)| self.push_mark(&mut out, mark).map(|()| after))
                .unwrap_or_else(|| {
                    out.push(OPEN);
                    rest
                });
        }
        self.push_own(&mut out, text, &mut is_formula);
        out
    }

    fn push_own(&self, out: &mut CompactString, mut text: &str, is_formula: &mut bool) {
        if self.displaced.is_empty() {
            return out.push_str(text);
        }
        while !text.is_empty() {
            let (token, rest) = text.split_at(token_length(text));
            *is_formula ^= token == "$";
            // An e with a subscript is an error or a unit vector, and may give way.
            let is_constant = matches!(token, "i" | r"\pi") || (token == "e" && rest.starts_with('^'));
            match self.displaced.iter().find(|(own, _)| *is_formula && !is_constant && own == token) {
                Some((_, spare)) if spare.len() > 1 || token.len() > 1 => out.extend(["{", spare, "}"]),
                Some((_, spare)) => out.push_str(spare),
                None => out.push_str(token),
            }
            text = rest;
        }
    }

    fn push_mark(&self, out: &mut CompactString, mark: &str) -> Option<()> {
        let (name, number) = mark.split_once(' ').unwrap_or((mark, ""));
        let numbering = if self.has_subscripts { ["_{", "}"] } else { ["^{(", ")}"] };
        let component =
            self.has_subscripts.then(|| self.write("x", true)).filter(|letter| !letter.contains("mathbf"));
        let (letter, [open, close]) = match name {
            "A" => (&self.matrix, ["", ""]),
            "P" => (&self.basis, ["", ""]),
            "D" => (&self.diagonal, ["", ""]),
            "par" => (&self.parameter, ["", ""]),
            "T" => {
                out.push(if self.is_complex { '*' } else { 'T' });
                return Some(());
            }
            "R" => (&self.write(self.row.encode_utf8(&mut [0; 4]), true), ["_{", "}"]),
            "var" => (&self.variable, ["", ""]),
            "λ" => (&self.eigenvalue, ["_{", "}"]),
            "x" => (&self.vector, numbering),
            "y" => (&self.left_vector, numbering),
            "x." => (component.as_ref().unwrap_or(&self.vector), ["_{", "}"]),
            "y." => (component.as_ref().unwrap_or(&self.left_vector), ["_{", "}"]),
            "k" => (&self.index, ["", ""]),
            "t" => (&self.time, ["", ""]),
            "=" => {
                out.push_str(number);
                return Some(());
            }
            "," => {
                out.push(if self.decimal_comma { ';' } else { ',' });
                return Some(());
            }
            "char" => {
                let (matrix, variable, identity) =
                    (self.matrix.as_str(), self.variable.as_str(), self.write(" I", true));
                out.extend(if self.subtracts_variable {
                    [matrix, " - ", variable, &identity]
                } else {
                    [variable, &identity, " - ", matrix]
                });
                return Some(());
            }
            _ => return None,
        };
        out.push_str(letter);
        out.extend([open, number, close].into_iter().filter(|_| !number.is_empty()));
        Some(())
    }
}

/// Of a character, a command, the sign of the transpose, or a command with its words.
fn token_length(text: &str) -> usize {
    let holds_words = [r"\operatorname{", r"\text", r"\mathrm{", r"\mathbb{", r"\begin{", r"\end{", "^{T}"];
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    match text.strip_prefix('\\') {
        _ if holds_words.iter().any(|start| text.starts_with(start)) => {
            text.find('}').map_or(text.len(), |end| end + 1)
        }
        _ if text.starts_with("^T") => 2,
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
        None => first(text),
    }
}
