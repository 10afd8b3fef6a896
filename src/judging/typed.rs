//! One typed formula, in which vectors and matrices may stand wherever a number may.

use super::grid::laid_out;
use super::verdict::Review;
use super::{spelling, text};
use crate::algebra::Rational;
use crate::expression::{Expression, Grammar, Operation, parse_as, split_outside_brackets};
use crate::record::Function;

/// The first of the letters that stand for arrays while the rest is parsed.
const FIRST_STAND_IN: u32 = 0x4e00;

/// A vector or a matrix.
pub(super) struct Array {
    pub(super) columns: usize,
    pub(super) cells: Vec<Expression>,
}

pub(super) struct Typed {
    /// Its letters are those that were declared, and then the arrays.
    pub(super) expression: Expression,
    pub(super) arrays: Vec<Array>,
    /// Each number with a point, as it was typed.
    pub(super) decimals: Vec<(Rational, String)>,
    names: Vec<String>,
}

/// The rows of what is between one pair of brackets, unless these only group a formula.
fn rows(inside: &str, spaces_part: bool) -> Option<Vec<Vec<&str>>> {
    fn cells(row: &str) -> Vec<&str> {
        Some(text::split_at(row, ","))
            .filter(|cells| cells.len() > 1)
            .unwrap_or_else(|| text::split_at_spaces(row))
    }
    let (lines, listed) = (text::split_at(inside, ";"), text::split_at(inside, ",;"));
    let pieces = if listed.len() == 1 && spaces_part { text::split_at_spaces(inside) } else { listed };
    let nested = pieces
        .iter()
        .map(|piece| text::inside(piece).map(cells).filter(|row| row.len() > 1 && row.len() == pieces.len()));
    let has_commas = |piece: &&str| piece.starts_with('[') || piece.contains(',') || lines.len() == 1;
    match nested.collect::<Option<Vec<_>>>() {
        _ if pieces.len() < 2 => None,
        Some(rows) if pieces.iter().all(has_commas) => Some(rows),
        _ if lines.len() == 1
            || (!spaces_part
                && lines.len() == pieces.len()
                && lines.iter().all(|line| cells(line).len() != lines.len())) =>
        {
            Some(pieces.into_iter().map(|piece| vec![piece]).collect())
        }
        _ => {
            let rows = Vec::from_iter(lines.iter().map(|line| cells(line)));
            let is_square = rows.iter().all(|row| row.len() == rows.len());
            Some(if is_square || lines.len() < pieces.len() {
                rows
            } else {
                lines.into_iter().map(|line| vec![line]).collect()
            })
        }
    }
}

/// The text with a stand-in for each array, whose rows go into `found`.
fn lifted<'a>(source: &'a str, order: usize, found: &mut Vec<Vec<Vec<&'a str>>>) -> String {
    let starts_piece = |before: &str, sign: char| "([{".contains(sign) || before.ends_with([')', ']', '}']);
    let mut out = String::new();
    for piece in split_outside_brackets(source, starts_piece) {
        let Some(inside) = text::inside(piece) else {
            out.push_str(piece);
            continue;
        };
        let is_argument =
            out.trim_end().ends_with(['^', '√', '/']) || text::ends_with_function(out.trim_end());
        let spaced = text::split_at_spaces(inside);
        let are_numbers = spaced.len() == order
            && spaced[1..].iter().all(|next| {
                !next.starts_with(char::is_alphabetic) || next.starts_with("sqrt") || *next == "i"
            });
        match rows(inside, !is_argument && (piece.starts_with('[') || are_numbers)) {
            Some(rows) => {
                out.extend(['(', char::from_u32(FIRST_STAND_IN + found.len() as u32).unwrap_or('?'), ')']);
                found.push(rows);
            }
            None => out.extend(["(", &lifted(inside, order, found), ")"]),
        }
    }
    out
}

impl Typed {
    /// `letters` has the ways to type each. Arrays are looked for if there is an `order`.
    pub(super) fn read(source: &str, letters: &[Vec<String>], order: Option<usize>) -> Result<Typed, Review> {
        if source.chars().any(|sign| u32::from(sign) >= FIRST_STAND_IN) {
            return Err(Review::Unread);
        }
        let (source, mut found) =
            (spelling::with_whole_exponents(&spelling::with_whole_diagonals(source)), Vec::new());
        let outer = order.map_or(source.clone(), |order| lifted(&source, order, &mut found));
        let stand_ins = (FIRST_STAND_IN..)
            .take(found.len())
            .filter_map(char::from_u32)
            .map(|sign| vec![sign.to_string()]);
        let parse = |text: &str, letters: &[Vec<String>]| {
            parse_as(Grammar::Answer, text, letters, &mut |_| ()).map_err(|_| Review::Unread)
        };
        let array = |rows: &Vec<Vec<&str>>| {
            let columns = Some(rows[0].len())
                .filter(|count| *count > 0 && rows.iter().all(|row| row.len() == *count))
                .ok_or(Review::Unread)?;
            Ok(Array {
                columns,
                cells: rows.iter().flatten().map(|cell| parse(cell, letters)).collect::<Result<_, _>>()?,
            })
        };
        let figures =
            source.split(|sign: char| !sign.is_ascii_digit() && sign != '.').filter(|run| run.contains('.'));
        let decimal = |run: &str| Some((crate::expression::entry(run).ok()?.value, run.to_owned()));
        Ok(Typed {
            expression: parse(&outer, &Vec::from_iter(letters.iter().cloned().chain(stand_ins)))?,
            arrays: found.iter().map(array).collect::<Result<_, _>>()?,
            decimals: figures.filter_map(decimal).collect(),
            names: letters.iter().map(|spellings| spellings[0].clone()).collect(),
        })
    }

    pub(super) fn has_letter(&self, position: usize) -> bool {
        self.arrays
            .iter()
            .flat_map(|array| &array.cells)
            .chain([&self.expression])
            .any(|own| own.has_letter(position))
    }

    /// With every bracket and product sign that shows how it was read.
    pub(super) fn shown(&self) -> String {
        self.written(&self.expression).0
    }

    /// With how firmly it holds together: 0 for a sum, 1 for a product, 2 for a power, and 3 for an atom.
    fn written(&self, expression: &Expression) -> (String, u8) {
        let firm = |inner: &Expression, least: u8| match self.written(inner) {
            (text, firmness) if firmness < least => format!("({text})"),
            (text, _) => text,
        };
        match expression {
            Expression::Number(value) => match self.decimals.iter().find(|(own, _)| own == value) {
                Some((_, typed)) if !value.is_integer() => (typed.clone(), 3),
                _ => (value.to_string(), if value.is_integer() { 3 } else { 1 }),
            },
            Expression::Letter(position) => {
                let array = |Array { columns, cells }: &Array| {
                    laid_out(*columns, &Vec::from_iter(cells.iter().map(|cell| firm(cell, 0))))
                };
                (
                    self.names
                        .get(*position)
                        .cloned()
                        .unwrap_or_else(|| array(&self.arrays[position - self.names.len()])),
                    3,
                )
            }
            Expression::Root(inner) if matches!(&**inner, Expression::Number(value) if value.is_negative()) => {
                ("i".to_owned(), 3)
            }
            Expression::Root(inner) => (format!("√{}", firm(inner, 3)), 2),
            Expression::Sum(parts) | Expression::Product(parts) if let [(false, only)] = &parts[..] => {
                self.written(only)
            }
            Expression::Sum(terms) => {
                let term = |(place, (is_negative, term)): (usize, &(bool, _))| {
                    [["", "−"], [" + ", " − "]][place.min(1)][usize::from(*is_negative)].to_owned()
                        + &firm(term, 1)
                };
                (terms.iter().enumerate().map(term).collect(), 0)
            }
            Expression::Product(factors) => {
                let factor = |(divides, factor): &(bool, _)| {
                    if *divides { format!("/{}", firm(factor, 2)) } else { format!("·{}", firm(factor, 1)) }
                };
                let text = factors.iter().map(factor).collect::<String>();
                (if text == "·1·i" { "i".to_owned() } else { text.trim_start_matches('·').to_owned() }, 1)
            }
            Expression::Power(parts) => (format!("{}^{}", firm(&parts[0], 3), firm(&parts[1], 3)), 2),
            Expression::Applied(Operation::Call(Function::Exp), parts) => {
                (format!("e^({})", firm(&parts[0], 0)), 2)
            }
            Expression::Applied(Operation::Call(function), parts) => {
                (format!("{}({})", function.name(), firm(&parts[0], 0)), 3)
            }
            Expression::Applied(_, parts) => {
                (parts.first().map_or("π".to_owned(), |inner| format!("{}ᵀ", firm(inner, 3))), 3)
            }
        }
    }
}
