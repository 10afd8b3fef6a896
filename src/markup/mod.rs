//! Reads the two languages that authors write in, Markdown and LaTeX, into trees that every format can print.

mod characters;
mod fault;
mod macros;
pub(crate) mod math;
pub(crate) mod prose;
mod scan;
mod substitution;
pub(crate) mod variable;

pub(crate) use fault::Fault;
pub(crate) use macros::Macros;
