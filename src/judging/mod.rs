//! What the results need to judge a typed answer by its property. Each result's own file has its judge.

mod ambiguity;
mod attempt;
mod elements;
mod evaluate;
mod function;
mod grid;
mod number;
mod reader;
mod real;
pub(crate) mod spectral;
mod spelling;
mod text;
mod typed;
mod verdict;
pub(crate) mod words;

pub(crate) use attempt::{Attempt, Claims, Column, Decimals, Response, respond};
pub(crate) use function::{Function, Variable};
pub(crate) use grid::Grid;
pub(crate) use number::Number;
pub(crate) use verdict::{Judgement, Mistake, Review};
