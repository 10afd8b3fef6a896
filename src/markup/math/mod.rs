//! LaTeX mathematics as a tree. Every format is written from the tree, so what is accepted here prints everywhere,
//! and nothing that an author types is ever run.

mod advice;
mod commands;
mod parser;
mod symbols;
mod tables;
mod tree;
mod values;
mod vocabulary;
mod words;

pub(super) use advice::unknown as unknown_command;
pub(crate) use symbols::{character_of, command_for};
pub(super) use tables::is_environment;
pub(crate) use tree::{Accent, Alignment, Class, Face, Font, Kind, Node, Size, Symbol, Table};
pub(super) use vocabulary::{is_basic, is_known, takes_argument};

use super::Fault;
use super::variable::Values;

/// `doubts` gains what is not printed as it was asked for.
pub(crate) fn parse(latex: &str, doubts: &mut Vec<Fault>) -> Result<Vec<Node>, Fault> {
    parse_with(latex, &[], doubts)
}

pub(super) fn parse_with(latex: &str, values: Values, doubts: &mut Vec<Fault>) -> Result<Vec<Node>, Fault> {
    parser::Parser::formula(latex, values, doubts)
}

/// For LaTeX that has been checked. Anything else comes back as words.
pub(crate) fn checked(latex: &str) -> Vec<Node> {
    parse(latex, &mut Vec::new()).unwrap_or_else(|_| vec![Node::Words(latex.to_owned(), Face::Roman)])
}
