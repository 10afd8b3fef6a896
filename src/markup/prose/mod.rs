//! Markdown with mathematics and the LaTeX that teachers paste, reduced to what is safe in every format.
//!
//! `source` tidies a text once, when its set is read. `lift` then takes the formulas and the LaTeX out, and leaves
//! a placeholder for each, so that Markdown never sees them. `markdown` builds the tree and puts them back.

mod code;
mod commands;
mod dollars;
mod environments;
mod lift;
mod markdown;
mod parts;
pub(crate) mod release_1;
mod source;
mod spaces;
mod tree;
mod vocabulary;

pub(crate) use source::{prepared, prepared_title};
pub(crate) use tree::{Labels, Prose, Style, flattened, item, led, trimmed};

use super::Fault;
use super::variable::{self, Values};
use lift::Reader;

pub(crate) fn read(text: &str) -> (Vec<Prose>, Vec<Fault>) {
    read_with(text, &[])
}

pub(crate) fn read_with(text: &str, values: Values) -> (Vec<Prose>, Vec<Fault>) {
    let mut reader = Reader::new(text, values, false);
    let prose = reader.blocks(text);
    if tree::block_depth(&prose) > tree::DEEPEST_BLOCK {
        return (Vec::new(), vec![tree::too_deep()]);
    }
    (with_marks_spelt_out(prose, text, values), reader.into_faults())
}

/// One line, which may have formulas and LaTeX's commands, but is not Markdown.
pub(crate) fn title(text: &str) -> (Vec<Prose>, Vec<Fault>) {
    title_with(text, &[])
}

pub(crate) fn title_with(text: &str, values: Values) -> (Vec<Prose>, Vec<Fault>) {
    if is_plain_title(text) {
        return (vec![Prose::Text(text.to_owned())], Vec::new());
    }
    let mut reader = Reader::new(text, values, true);
    (with_marks_spelt_out(tree::flattened(reader.inline(text), false), text, values), reader.into_faults())
}

fn with_marks_spelt_out(mut prose: Vec<Prose>, text: &str, values: Values) -> Vec<Prose> {
    if text.contains(variable::is_mark) {
        tree::spell_out(&mut prose, values);
    }
    prose
}

pub(crate) fn is_plain_title(text: &str) -> bool {
    !text.contains(['$', '\\']) && !text.contains("<<") && !text.contains(variable::is_mark)
}
