//! Closed forms: a student's, and the key's.

use super::evaluate::{Evaluation, MOST_STEPS, Rounding};
use super::grid::Grid;
use super::number::Number;
use super::reader::{Reader, indexed, spelt};
use super::text;
use super::typed::Typed;
use super::verdict::Review;
use crate::algebra::Shown;
use crate::record::expression;
use std::cell::Cell;

/// Arbitrary constants are one of these letters with an index, or else the letters of one of these alphabets.
const CONSTANTS: (&str, [&str; 6]) = ("cka", ["ABCD", "abcd", "αβγδ", "CDFG", "cdfg", "λμνρ"]);

/// What a closed form is a function of, with the question's own letter for it.
#[derive(Clone, Copy)]
pub(crate) enum Variable<'a> {
    Steps(&'a str),
    Time(&'a str),
}

/// A closed form, whose letters are its variable and then its constants.
pub(crate) struct Function<'a> {
    /// The whole, or else one for each entry.
    parts: Vec<Typed>,
    /// That of its values.
    shape: [usize; 2],
    rounding: Rounding,
    steps_left: Option<&'a Cell<usize>>,
}

/// The ways to name so many constants. Each has the spellings of each constant.
fn namings(count: usize) -> impl Iterator<Item = Vec<Vec<String>>> {
    let with_index = move |letter: char| {
        Vec::from_iter(
            (1..=count).map(|k| [indexed(letter, k), indexed(letter.to_ascii_uppercase(), k)].concat()),
        )
    };
    let in_order = move |alphabet: &str| {
        Vec::from_iter(alphabet.chars().take(count).map(|letter| vec![letter.to_string()]))
    };
    let all = CONSTANTS.0.chars().map(with_index).chain(CONSTANTS.1.into_iter().map(in_order));
    all.filter(move |naming| naming.len() == count).take(if count == 0 { 1 } else { usize::MAX })
}

impl<'a> Reader<'a> {
    /// As one formula, or as one for each component. `unknowns` names those, if the question does.
    pub(crate) fn function(
        &self,
        source: &str,
        variable: Variable,
        constants: usize,
        shape: [usize; 2],
        unknowns: &[String],
    ) -> Result<Function<'a>, Review> {
        let own = match variable {
            Variable::Steps(letter) => spelt(&[letter, "k", "n", "m"]),
            Variable::Time(_)
                if source.trim_start().starts_with('y')
                    && !source.replace("sqrt", "").contains('t')
                    && unknowns.is_empty() =>
            {
                spelt(&["x"])
            }
            Variable::Time(letter) => spelt(&[letter, "t"]),
        };
        let mut items = text::items(source);
        let name = |item: &String| {
            item.split(['(', '=']).next().unwrap_or_default().replace(['_', '{', '}', ' '], "")
        };
        if items.iter().all(|item| item.contains('=')) {
            items.sort_by_key(|item| (unknowns.iter().position(|own| *own == name(item)), name(item)));
        }
        let read = |naming: Vec<Vec<String>>| {
            let letters = [vec![own.clone()], naming].concat();
            let last_side = |item: &str, order| {
                Typed::read(text::split_at(item, "=").pop().unwrap_or_default(), &letters, order).ok()
            };
            match &items[..] {
                [whole] => Some(vec![last_side(whole, Some(shape[0]))?]),
                _ if shape == [items.len(), 1] => items.iter().map(|item| last_side(item, None)).collect(),
                _ => Some(vec![last_side(&format!("[{source}]"), Some(shape[0]))?]),
            }
        };
        let parts = namings(constants).find_map(read).ok_or(Review::Unread)?;
        parts.iter().for_each(|part| self.note(part.shown()));
        Ok(Function { parts, shape, rounding: self.rounding, steps_left: Some(self.steps_left) })
    }
}

impl Function<'_> {
    /// From the record's expression for each entry, in `k` or `t`, and so many of `c1`, `c2`, ….
    pub(crate) fn of_key(
        entries: &[String],
        constants: usize,
        shape: [usize; 2],
    ) -> Result<Function<'static>, Review> {
        let constants = (1..=constants).map(|k| vec![format!("c{k}")]);
        let letters = Vec::from_iter([spelt(&["k", "t"])].into_iter().chain(constants));
        let read = |entry: &String| Typed::read(entry, &letters, None).map_err(|_| Review::ForTeacher);
        Ok(Function {
            parts: entries.iter().map(read).collect::<Result<_, _>>()?,
            shape,
            rounding: Rounding::From(1),
            steps_left: None,
        })
    }

    /// `values` has the variable's, and then one for each constant.
    pub(crate) fn at(&self, values: &[Number]) -> Result<Grid, Review> {
        let own_steps = Cell::new(MOST_STEPS);
        let value = |typed: &Typed| {
            Evaluation {
                typed,
                values,
                rounding: self.rounding,
                raises_matrices: true,
                steps_left: self.steps_left.unwrap_or(&own_steps),
            }
            .value(&typed.expression)
        };
        let mut parts = self.parts.iter().map(value).collect::<Result<Vec<_>, _>>()?;
        let whole = if parts.len() == 1 {
            parts.remove(0)
        } else {
            Grid {
                columns: self.shape[1],
                entries: parts.into_iter().flat_map(|part| part.entries).collect(),
            }
        };
        Some(whole).filter(|whole| [whole.rows(), whole.columns] == self.shape).ok_or(Review::Unread)
    }
}

impl Grid {
    /// Of the key's values, row by row.
    pub(crate) fn of_key(rows: &[Vec<Shown>]) -> Result<Grid, Review> {
        let number = |value: &Shown| match value.as_rational() {
            Some(value) => Ok(value.clone().into()),
            None => Ok(Function::of_key(&[expression::number(value)], 0, [1, 1])?
                .at(&[Number::ZERO])?
                .entries
                .remove(0)),
        };
        Ok(Grid {
            columns: rows[0].len(),
            entries: rows.iter().flatten().map(number).collect::<Result<_, _>>()?,
        })
    }
}
