//! The one reader of numbers and expressions, as any of the notations writes them.

mod characters;
mod evaluate;
mod expand;
mod expansion;
mod formula;
pub(crate) mod limits;
mod number;
mod parse;
mod refusal;
mod surd;
mod terms;
mod written;

pub(crate) use characters::plain_characters;
pub(crate) use evaluate::Evaluator;
pub(crate) use expand::{Expander, Meaning};
pub(crate) use expansion::{Expansion, Shape};
pub(crate) use number::{TypedNumber, entry, is_expression, is_spreadsheet_error};
pub(crate) use parse::{Expression, Grammar, Operation, parse, parse_as};
pub(crate) use refusal::Refusal;
pub(crate) use surd::surd;
pub(crate) use terms::{Terms, split_outside_brackets, with_plain_signs};
