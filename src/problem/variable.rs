//! What a `\var` stands for.

use crate::diagnostic::{Diagnostic, Place, excerpt, suggestion};
use crate::expression::{self, Expression};

const NAMES: [&str; 7] = ["A", "initial", "charpoly", "eigenvector", "eigenvalue", "trace", "det"];
/// The reader of expressions knows these.
const OPERATIONS: [&str; 8] = ["sqrt", "frac", "dfrac", "tfrac", "cdot", "times", "left", "right"];
/// From here on, letters stand for the operands while an expression is read. No declared letter is among them.
const FIRST_STAND_IN: u32 = 0x4e00;
const LONGEST: usize = 500;

#[derive(Debug)]
pub(crate) struct Variable {
    /// What stands between its braces.
    pub(crate) typed: String,
    pub(crate) quantity: Quantity,
    pub(crate) is_in_question: bool,
    /// Whether it is written as a decimal, however the problem writes its other numbers.
    pub(crate) is_decimal: bool,
    pub(crate) place: Place,
}

/// Every index counts from 0.
#[derive(Debug)]
pub(crate) enum Quantity {
    Matrix,
    Initial,
    Polynomial,
    Eigenvector(usize),
    /// Its letters are the operands.
    Number(Expression, Vec<Operand>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operand {
    /// A position among the problem's letters.
    Value(usize),
    Entry(usize, usize),
    Eigenvalue(usize),
    Trace,
    Determinant,
}

/// What a problem's texts can name.
pub(super) struct Names<'a> {
    /// The page's letter for the matrix, which may always be called A.
    pub(super) matrix: &'a str,
    /// The position and the spellings of each letter of `values`.
    pub(super) values: Vec<(usize, &'a [String])>,
}

impl Variable {
    pub(crate) fn error(&self, message: &str, help: &str) -> Diagnostic {
        self.place.error(format!(r"`\var{{{}}}` {message}", excerpt(&self.typed))).help(help)
    }

    pub(crate) fn operands(&self) -> &[Operand] {
        if let Quantity::Number(_, operands) = &self.quantity { operands } else { &[] }
    }

    pub(super) fn needs_matrix(&self) -> bool {
        !matches!(self.quantity, Quantity::Number(..))
            || self.operands().iter().any(|operand| !matches!(operand, Operand::Value(_)))
    }
}

impl Names<'_> {
    /// With whether a number in it is typed as a decimal.
    pub(super) fn read(&self, typed: &str) -> Result<(Quantity, bool), Diagnostic> {
        let (text, mut has_decimal) = (typed.trim(), false);
        if text.is_empty() || text.len() > LONGEST {
            let message = format!(r"`\var` must hold a name or a formula of at most {LONGEST} characters");
            return Err(
                Diagnostic::new(message).help(r"write `\var{A}`, `\var{eigenvalue[1]}` or `\var{100*p}`")
            );
        }
        let whole = match text {
            "initial" => Some(Quantity::Initial),
            "charpoly" => Some(Quantity::Polynomial),
            _ if self.is_matrix(text) => Some(Quantity::Matrix),
            _ => match text.strip_prefix("eigenvector").and_then(indices) {
                Some(([index], "")) => Some(Quantity::Eigenvector(index)),
                _ => None,
            },
        };
        if let Some(quantity) = whole {
            return Ok((quantity, false));
        }
        let (plain, mut operands) = self.with_stand_ins(text)?;
        let stand_ins = (0..operands.len()).map(|k| vec![stand_in(k).to_string()]);
        let spellings: Vec<Vec<String>> =
            stand_ins.chain(self.values.iter().map(|(_, all)| all.to_vec())).collect();
        let expression = expression::parse(&plain, &spellings, &mut |number| has_decimal |= number.decimal)
            .map_err(|why| {
            why.about(text).within(r"in `\var`").help("it takes + - * / ^, brackets and `sqrt`")
        })?;
        operands.extend(self.values.iter().map(|(position, _)| Operand::Value(*position)));
        let used: Vec<usize> = (0..operands.len()).filter(|k| expression.has_letter(*k)).collect();
        let expression =
            expression.renumbered(&|old| used.iter().position(|k| *k == old).unwrap_or_default());
        Ok((Quantity::Number(expression, used.iter().map(|k| operands[*k]).collect()), has_decimal))
    }

    fn spellings(&self) -> impl Iterator<Item = &str> {
        self.values.iter().flat_map(|(_, all)| all.iter().map(String::as_str))
    }

    fn is_matrix(&self, word: &str) -> bool {
        (word == "A" || word == self.matrix) && self.spellings().all(|spelling| spelling != word)
    }

    /// Whether it is letters of `values`, side by side.
    fn is_product(&self, mut word: &str) -> bool {
        let bases = || self.spellings().map(|all| all.trim_end_matches(|c: char| !c.is_alphabetic()));
        while let Some(base) = bases().filter(|base| word.starts_with(base)).max_by_key(|base| base.len()) {
            word = &word[base.len()..];
        }
        word.is_empty()
    }

    fn with_stand_ins(&self, mut rest: &str) -> Result<(String, Vec<Operand>), Diagnostic> {
        let (mut plain, mut operands) = (String::new(), Vec::new());
        while let Some(start) = rest.find(char::is_alphabetic) {
            plain += &rest[..start];
            let (word, after) = rest[start..]
                .split_at(rest[start..].find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len() - start));
            let operand = match word {
                "trace" => Some((Operand::Trace, after)),
                "det" => Some((Operand::Determinant, after)),
                "eigenvalue" => indices(after).map(|([index], after)| (Operand::Eigenvalue(index), after)),
                _ if self.is_matrix(word) => {
                    indices(after).map(|([i, j], after)| (Operand::Entry(i, j), after))
                }
                _ => None,
            };
            rest = match operand {
                Some((operand, after)) => {
                    plain.push(stand_in(operands.len()));
                    operands.push(operand);
                    after
                }
                None if OPERATIONS.contains(&word) || self.is_product(word) => {
                    plain += word;
                    after
                }
                None => return Err(self.unknown(word)),
            };
        }
        Ok((plain + rest, operands))
    }

    fn unknown(&self, word: &str) -> Diagnostic {
        let (message, help) = match word {
            "eigenvalue" => ("needs its number, counted from 1", "write `eigenvalue[1]`".to_owned()),
            "eigenvector" => {
                ("must stand alone, with its number counted from 1", "write `eigenvector[1]`".to_owned())
            }
            "initial" | "charpoly" => ("must stand alone", "only numbers can be calculated with".to_owned()),
            _ if self.is_matrix(word) => (
                "must stand alone, or name an entry",
                format!("write `{word}[1,2]`; rows and columns count from 1"),
            ),
            _ => {
                let letters = self.values.iter().filter_map(|(_, all)| all.first()).map(String::as_str);
                (
                    "is not a name that it knows",
                    format!(
                        "declare a letter under `values`; else {}",
                        suggestion(word, NAMES.into_iter().chain(letters))
                    ),
                )
            }
        };
        Diagnostic::new(format!(r"in `\var`, `{}` {message}", excerpt(word))).help(help)
    }
}

fn stand_in(position: usize) -> char {
    char::from_u32(FIRST_STAND_IN + position as u32).unwrap_or_default()
}

/// Such as `[1, 2]`, at the start of the text; and the rest of it.
fn indices<const N: usize>(text: &str) -> Option<([usize; N], &str)> {
    let (inside, rest) = text.trim_start().strip_prefix('[')?.split_once(']')?;
    let each = inside.split(',').map(|index| index.trim().parse::<usize>().ok()?.checked_sub(1));
    Some((each.collect::<Option<Vec<_>>>()?.try_into().ok()?, rest))
}
