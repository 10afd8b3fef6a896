//! The letters that a course chooses. LaTeX in the working has a mark in their place.
//!
//! | Mark | Stands for |
//! | --- | --- |
//! | `⟦A⟧`, `⟦P⟧`, `⟦D⟧` | The matrix, its basis of eigenvectors, and its diagonal form |
//! | `⟦var⟧` | The variable of the polynomial |
//! | `⟦char⟧` | The matrix whose determinant is the polynomial |
//! | `⟦λ⟧`, `⟦λ 2⟧` | An eigenvalue, and the second |
//! | `⟦x⟧`, `⟦x 2⟧`, `⟦x 2,1⟧` | An eigenvector, the second eigenvalue's, and the first of several; likewise `y` on the left |

use compact_str::CompactString;

const OPEN: char = '⟦';
const CLOSE: char = '⟧';
/// Stands for `OPEN` in an author's text, which holds no control character.
const LITERAL_OPEN: &str = "\u{1}";

/// An author's text as a message's argument: nothing in it is a mark.
pub(crate) fn verbatim(text: &str) -> String {
    text.replace(OPEN, LITERAL_OPEN)
}

pub(super) fn restored(text: &str) -> String {
    text.replace(LITERAL_OPEN, OPEN.encode_utf8(&mut [0; 4]))
}

#[derive(Clone, Debug, Hash)]
pub(crate) struct Notation {
    matrix: CompactString,
    basis: CompactString,
    diagonal: CompactString,
    variable: CompactString,
    eigenvalue: CompactString,
    vector: CompactString,
    left_vector: CompactString,
}

impl Default for Notation {
    fn default() -> Notation {
        Notation {
            matrix: "A".into(),
            basis: "P".into(),
            diagonal: "D".into(),
            variable: r"\lambda".into(),
            eigenvalue: r"\lambda".into(),
            vector: "x".into(),
            left_vector: "y".into(),
        }
    }
}

impl Notation {
    /// The text with each mark written out. What only looks like a mark stays.
    pub(crate) fn write(&self, mut text: &str) -> CompactString {
        if text.is_ascii() {
            return text.into();
        }
        let mut out = CompactString::default();
        while let Some((before, rest)) = text.split_once(OPEN) {
            out.push_str(before);
            text = rest
                .split_once(CLOSE)
                .and_then(|(mark, after)| self.push_mark(&mut out, mark).map(|()| after))
                .unwrap_or_else(|| {
                    out.push(OPEN);
                    rest
                });
        }
        out + text
    }

    fn push_mark(&self, out: &mut CompactString, mark: &str) -> Option<()> {
        let (name, number) = mark.split_once(' ').unwrap_or((mark, ""));
        let (letter, [open, close]) = match name {
            "A" => (&self.matrix, ["", ""]),
            "P" => (&self.basis, ["", ""]),
            "D" => (&self.diagonal, ["", ""]),
            "var" => (&self.variable, ["", ""]),
            "λ" => (&self.eigenvalue, ["_{", "}"]),
            "x" => (&self.vector, ["^{(", ")}"]),
            "y" => (&self.left_vector, ["^{(", ")}"]),
            "char" => {
                out.extend([&self.variable, " I - ", &self.matrix]);
                return Some(());
            }
            _ => return None,
        };
        out.push_str(letter);
        out.extend([open, number, close].into_iter().filter(|_| !number.is_empty()));
        Some(())
    }
}

#[cfg(test)]
impl Notation {
    /// Letters that no method has for itself.
    pub(crate) fn unusual() -> Notation {
        let [matrix, basis, diagonal, variable, eigenvalue, vector, left_vector] =
            ["G", "Y", "Z", r"\xi", r"\mu", r"\eta", r"\zeta"].map(CompactString::from);
        Notation { matrix, basis, diagonal, variable, eigenvalue, vector, left_vector }
    }
}
