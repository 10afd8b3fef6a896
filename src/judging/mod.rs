//! What the results need to judge a typed answer by its property. Each result's own file has its judge.

mod attempt;
mod evaluate;
mod grid;
mod number;
mod reader;
mod real;
pub(crate) mod spectral;
mod text;
mod typed;
mod verdict;
pub(crate) mod words;

pub(crate) use attempt::{Attempt, Claims, Column, Decimals, Response, respond};
pub(crate) use grid::Grid;
pub(crate) use number::Number;
pub(crate) use reader::{Function, Variable};
pub(crate) use verdict::{Judgement, Mistake, Review};
