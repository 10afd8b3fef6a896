//! Cuts a map's rule into its name, its argument and its image.

use crate::expression::{plain_characters, split_outside_brackets, with_plain_signs};
use crate::problem::source::formulas::Variable;

const ARROWS: [&str; 6] = ["|->", "->", "↦", "→", r"\mapsto", r"\to"];

/// What a rule that is copied from LaTeX may hold, and what is read in its place.
const FROM_LATEX: [(&str, &str); 9] = [
    (r"\begin{bmatrix}", "["),
    (r"\end{bmatrix}", "]"),
    (r"\begin{pmatrix}", "["),
    (r"\end{pmatrix}", "]"),
    (r"\\", ";"),
    ("&", ","),
    (r"\left(", "("),
    (r"\right)", ")"),
    (r"\,", " "),
];

pub(super) struct Rule {
    pub(super) name: Variable,
    pub(super) argument: Argument,
    /// Of a polynomial, if the rule's left side shows it.
    pub(super) variable: Option<String>,
    pub(super) image: String,
}

/// Letters of coordinates are in the order of the basis.
#[derive(Clone, Debug)]
pub(super) enum Argument {
    /// `p` or `X`.
    Whole(Variable),
    /// `(x, y)`.
    Tuple(Vec<Variable>),
    /// `a + bx + cx^2`, with the degree of each term as it was typed.
    Coefficients(Vec<Variable>, Vec<usize>),
    /// `[a b; c d]`.
    Entries(Vec<Variable>),
}

impl Argument {
    pub(super) fn letters(&self) -> &[Variable] {
        match self {
            Argument::Whole(letter) => std::slice::from_ref(letter),
            Argument::Tuple(letters) | Argument::Coefficients(letters, _) | Argument::Entries(letters) => {
                letters
            }
        }
    }
}

impl Rule {
    pub(super) fn read(typed: &str) -> Option<Rule> {
        let typed =
            FROM_LATEX.iter().fold(plain_characters(typed).replace('$', ""), |text, (latex, plain)| {
                text.replace(latex, plain)
            });
        let (name, head, image) = match ARROWS.iter().find_map(|arrow| typed.split_once(arrow)) {
            Some((head, image)) => {
                head.split_once(':').map_or(("T", head, image), |(name, head)| (name, head, image))
            }
            None => {
                let (left, image) = typed.split_once('=')?;
                let (name, head) = left.split_at(left.find(['(', '['])?);
                (name, head, image)
            }
        };
        let (argument, variable) = argument(head)?;
        Some(Rule { name: Variable::read(name)?, argument, variable, image: image.to_owned() })
    }
}

fn argument(head: &str) -> Option<(Argument, Option<String>)> {
    let head = head.trim();
    let head = head.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(head).trim();
    if head.contains('+') {
        return coefficients(head);
    }
    // Both `T(p(x))` and `T(p)(x)` name the variable.
    if let Some((whole, variable)) = head.split_once('(') {
        let whole = Variable::read(whole.trim_end_matches(')'))?;
        return Some((Argument::Whole(whole), Some(variable.trim_end_matches(')').to_owned())));
    }
    let cells = |row: &str| -> Option<Vec<Variable>> {
        row.split([',', ' ', '[']).filter(|cell| !cell.is_empty()).map(Variable::read).collect()
    };
    let rows: Vec<Vec<Variable>> =
        head.trim_end_matches([']', ' ']).split([';', ']']).map(cells).collect::<Option<_>>()?;
    let (height, letters) = (rows.len(), rows.concat());
    let argument = match &letters[..] {
        [] => return None,
        [whole] => Argument::Whole(whole.clone()),
        _ if height == 1 || rows.iter().all(|row| row.len() == 1) => Argument::Tuple(letters),
        _ if rows.iter().all(|row| row.len() == height) => Argument::Entries(letters),
        _ => return None,
    };
    Some((argument, None))
}

/// Of a general polynomial in x, t or X, which has each degree once.
fn coefficients(head: &str) -> Option<(Argument, Option<String>)> {
    let variable = ['x', 't', 'X'].into_iter().find(|letter| head.contains(*letter))?;
    let term = |term: &str| {
        let (letter, degree) = match term.rsplit_once(variable) {
            None => (term, 0),
            Some((letter, "")) => (letter, 1),
            Some((letter, raised)) => {
                (letter, raised.strip_prefix('^')?.trim_matches(['(', ')', '{', '}']).parse().ok()?)
            }
        };
        Some((degree, Variable::read(letter)?))
    };
    let plain = with_plain_signs(head).replace([' ', '*', '·'], "");
    let mut terms: Vec<(usize, Variable)> = plain.split('+').map(term).collect::<Option<_>>()?;
    let typed_order = terms.iter().map(|(degree, _)| *degree).collect();
    terms.sort_by_key(|(degree, _)| *degree);
    let (degrees, letters): (Vec<usize>, _) = terms.into_iter().unzip();
    let is_general = degrees.iter().copied().eq(0..degrees.len());
    is_general.then(|| (Argument::Coefficients(letters, typed_order), Some(variable.to_string())))
}

/// What is between the brackets that enclose all of it, cut at its commas.
pub(super) fn tuple(text: &str) -> Vec<&str> {
    let inside = text.trim().strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    let parts = split_outside_brackets(inside.unwrap_or(text), |_, sign| ",;".contains(sign));
    if parts.len() == 1 {
        vec![text]
    } else {
        parts.into_iter().map(|part| part.trim_start_matches([',', ';'])).collect()
    }
}
