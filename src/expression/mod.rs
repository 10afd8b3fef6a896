//! The one reader of numbers and expressions, as any of the notations writes them.

mod characters;
mod evaluate;
mod formula;
pub(crate) mod limits;
mod number;
mod parse;
mod refusal;
mod surd;

pub(crate) use characters::plain_characters;
pub(crate) use evaluate::Evaluator;
pub(crate) use number::{TypedNumber, entry, is_expression, is_spreadsheet_error};
pub(crate) use parse::{Expression, parse};
pub(crate) use refusal::Refusal;
pub(crate) use surd::surd;
