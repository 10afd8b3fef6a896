//! Reads a tidied answer as the kind of thing that was asked for.

use super::evaluate::{Evaluation, Rounding};
use super::grid::Grid;
use super::number::Number;
use super::typed::Typed;
use super::verdict::Review;
use super::{ambiguity, text};
use std::cell::{Cell, RefCell};

const POLYNOMIAL_LETTERS: [&str; 12] = ["λ", "x", "X", "t", "l", "L", "z", "s", "r", "k", "m", "μ"];
/// Those with which a student may write every multiple of a vector.
const FREE_LETTERS: &str = "tsrcabkαβxyz";
const HIGHEST_INDEX: usize = 6;

pub(crate) struct Reader<'a> {
    pub(super) order: usize,
    pub(super) rounding: Rounding,
    /// Whether a space may part the items of a list.
    pub(super) spaces_part: bool,
    pub(super) steps_left: &'a Cell<usize>,
    /// Each value, as it was read.
    pub(super) shown: RefCell<Vec<String>>,
    pub(super) is_ambiguous: Cell<bool>,
}

/// A vector, with the eigenvalue that is typed beside it.
pub(crate) type ClaimedVector = (Grid, Option<Number>);

/// The spellings of a letter with an index below 10.
pub(super) fn indexed(letter: char, k: usize) -> Vec<String> {
    let lowered = char::from_u32(0x2080 + k as u32).unwrap_or('?');
    [k.to_string(), format!("_{k}"), format!("_{{{k}}}"), format!("_({k})"), lowered.to_string()]
        .map(|index| format!("{letter}{index}"))
        .into()
}

pub(super) fn spelt(letters: &[&str]) -> Vec<String> {
    letters.iter().map(|&letter| letter.to_owned()).collect()
}

/// The values of a chain such as `λ₁ = 8/2 = 4 ≈ 4.0`, without its names and its approximations.
pub(super) fn sides<T>(item: &str, read: impl Fn(&str) -> Result<T, Review>) -> Result<Vec<T>, Review> {
    let mut values = Vec::new();
    let stretches = text::split_at(item, "≈");
    for (number, stretch) in stretches.iter().enumerate() {
        let all = text::split_at(stretch, "=");
        for (place, side) in all.iter().enumerate() {
            let is_last = place + 1 == all.len() && number + 1 == stretches.len();
            match read(side) {
                Err(Review::Unread | Review::ForTeacher)
                    if !is_last
                        && side.starts_with(|first: char| first.is_alphabetic() || "|\\".contains(first)) => {
                }
                value => values.push(value?),
            }
        }
        if !values.is_empty() {
            return Ok(values);
        }
    }
    Err(Review::Unread)
}

/// An item without a remark such as `(multiplicity 2)`, and how often it counts.
fn without_multiplicity(item: &str) -> (&str, usize) {
    let is_word = |run: &str| run.chars().count() >= 4 && !run.contains("sqrt") && !run.contains("frac");
    let remark = item
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('))
        .filter(|(_, remark)| remark.split(|c: char| !c.is_alphabetic()).any(is_word));
    let count = |remark: &str| {
        remark.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u8>().map_or(1, usize::from)
    };
    remark.map_or((item, 1), |(value, remark)| (value.trim(), count(remark)))
}

impl<'a> Reader<'a> {
    pub(super) fn evaluation<'e>(&'e self, typed: &'e Typed, values: &'e [Number]) -> Evaluation<'e> {
        Evaluation {
            typed,
            values,
            rounding: self.rounding,
            raises_matrices: false,
            steps_left: self.steps_left,
        }
    }

    pub(super) fn note(&self, shown: String) {
        self.shown.borrow_mut().push(shown);
    }

    /// Then an answer that is not right goes to the teacher.
    pub(super) fn doubt_if(&self, is_ambiguous: bool) {
        self.is_ambiguous.set(self.is_ambiguous.get() || is_ambiguous);
    }

    /// A spreadsheet drops the zeros of `2.000`, so where places are asked a whole number may be a rounded one.
    pub(super) fn value(&self, source: &str, order: Option<usize>) -> Result<(Grid, String), Review> {
        let typed = Typed::read(source, &[], order)?;
        let value = self.evaluation(&typed, &[]).value(&typed.expression)?;
        let is_rounded = matches!(self.rounding, Rounding::To(_)) && source.parse::<i64>().is_ok();
        Ok((
            if is_rounded { value.map(|own| own.clone().doubted_by(self.rounding.doubt(0))) } else { value },
            typed.shown(),
        ))
    }

    pub(crate) fn numbers(&self, source: &str) -> Result<Vec<Number>, Review> {
        self.doubt_if(ambiguity::may_have_multiplicities(source));
        let listed = text::split_at(source, "=")
            .pop()
            .and_then(text::inside)
            .filter(|inside| text::items(inside).len() > 1 || self.spaces_part);
        let mut items =
            text::items(listed.filter(|_| text::split_at(source, ",;").len() == 1).unwrap_or(source));
        if self.spaces_part {
            items = items
                .iter()
                .flat_map(|item| {
                    if item.contains(['=', '≈']) { vec![&item[..]] } else { text::split_at_spaces(item) }
                })
                .map(str::to_owned)
                .collect();
        }
        let mut numbers = Vec::new();
        for (item, count) in items.iter().map(|item| without_multiplicity(item)) {
            let mut values = sides(item, |side| self.value(side, None))?;
            values.dedup_by(|later, earlier| later.0.agrees(&earlier.0));
            for (value, shown) in values.iter().flat_map(|own| std::iter::repeat_n(own, count)) {
                numbers.push(value.entries[0].clone());
                self.note(shown.clone());
            }
        }
        if numbers.is_empty() { Err(Review::Unread) } else { Ok(numbers) }
    }

    /// One vector, one for each free letter in it, or else a number.
    fn spanning(&self, source: &str) -> Result<(Vec<Grid>, String), Review> {
        let with_indices = |letter: char| {
            (1..=HIGHEST_INDEX).map(move |k| indexed(letter, k)).chain([vec![letter.to_string()]])
        };
        let letters = Vec::from_iter(
            FREE_LETTERS.chars().filter(|letter| source.contains(*letter)).flat_map(with_indices),
        );
        let typed = Typed::read(source, &letters, Some(self.order))?;
        let at = |weight: &dyn Fn(usize) -> i64| {
            self.evaluation(&typed, &Vec::from_iter((0..letters.len()).map(|k| weight(k).into())))
                .value(&typed.expression)
        };
        let used = Vec::from_iter((0..letters.len()).filter(|k| typed.has_letter(*k)));
        if used.is_empty() {
            return Ok((vec![at(&|_| 0)?], typed.shown()));
        }
        let each = used.iter().map(|own| at(&|k| (k == *own).into())).collect::<Result<Vec<_>, _>>()?;
        let rest = each.iter().zip(&used).fold(at(&|k| k as i64 + 2)?, |rest, (vector, k)| {
            rest.minus(&vector.scaled(&(*k as i64 + 2).into()))
        });
        if rest.is_zero() && rest.rows() == self.order {
            // These may be the components, and not free.
            self.doubt_if(source.contains(['x', 'y', 'z']));
            Ok((each, typed.shown()))
        } else {
            Err(Review::Unread)
        }
    }

    fn listed_vectors(&self, source: &str) -> Result<Vec<(ClaimedVector, String)>, Review> {
        let (mut found, mut claimed, mut claims_lead) = (Vec::<(ClaimedVector, String)>::new(), None, None);
        for item in text::items(source) {
            if let Some(list) =
                text::split_at(&item, "=").pop().filter(|last| last.starts_with('{')).and_then(text::inside)
            {
                found.extend(
                    self.listed_vectors(list)?
                        .into_iter()
                        .map(|((vector, _), shown)| ((vector, claimed.clone()), shown)),
                );
                continue;
            }
            let (values, shown) = sides(&item, |side| self.spanning(side))?.pop().ok_or(Review::Unread)?;
            let is_number = values[0].rows() == 1 && (self.order > 1 || item.starts_with('λ'));
            match (is_number, *claims_lead.get_or_insert(is_number)) {
                (true, true) => claimed = Some(values[0].entries[0].clone()),
                (true, false) => found
                    .iter_mut()
                    .for_each(|((_, own), _)| *own = own.take().or(Some(values[0].entries[0].clone()))),
                _ => {
                    self.doubt_if(values[0].columns > 1);
                    let is_nested =
                        text::inside(&item).is_some_and(|inside| inside.trim().starts_with(['(', '[']));
                    let vectors = values.iter().flat_map(|value| {
                        if value.columns > 1 && is_nested { value.transposed() } else { value.clone() }
                            .each_column()
                    });
                    let is_alone = values.len() == 1 && values[0].columns == 1;
                    found.extend(vectors.map(|vector| {
                        (
                            (vector.clone(), claimed.clone()),
                            if is_alone { shown.clone() } else { vector.shown() },
                        )
                    }));
                }
            }
        }
        Some(found)
            .filter(|found| {
                !found.is_empty() && found.iter().all(|((vector, _), _)| vector.rows() == self.order)
            })
            .ok_or(Review::Unread)
    }

    pub(crate) fn vectors(&self, source: &str) -> Result<Vec<ClaimedVector>, Review> {
        let unnamed =
            text::split_at(source, "=").pop().filter(|_| source.matches('=').count() <= 1).unwrap_or(source);
        let bare_rows =
            Vec::from_iter(text::split_at(source, ";").iter().map(|row| format!("[{row}]"))).join(", ");
        let parted = [
            (")(", "),("),
            (") (", "),("),
            ("][", "],["),
            ("] [", "],["),
            ("' [", "',["),
            ("T [", "T,["),
            ("T (", "T,("),
        ]
        .iter()
        .fold(source.to_owned(), |text, (from, to)| text.replace(from, to));
        let components = Vec::from_iter(
            text::split_at(source, ",;").into_iter().filter_map(|item| text::split_at(item, "=").pop()),
        );
        let mut readings = [parted, bare_rows, format!("[{unnamed}]")].into_iter();
        let named_components = |why| {
            self.doubt_if(true);
            self.listed_vectors(&format!("[{}]", components.join(", "))).map_err(|_| why)
        };
        let found = self
            .listed_vectors(source)
            .or_else(|why| readings.find_map(|reading| self.listed_vectors(&reading).ok()).ok_or(why))
            .or_else(named_components)?;
        Ok(self.noted(found))
    }

    pub(super) fn noted(&self, found: Vec<(ClaimedVector, String)>) -> Vec<ClaimedVector> {
        let noted = |((vector, claimed), shown): (ClaimedVector, String)| {
            self.note(
                claimed.as_ref().map_or(shown.clone(), |value| format!("λ = {}: {shown}", value.shown())),
            );
            (if vector.is_vague() { vector.map(Number::exactly) } else { vector }, claimed)
        };
        found.into_iter().map(noted).collect()
    }

    /// Of these rows and columns.
    pub(crate) fn grid(&self, source: &str, [rows, columns]: [usize; 2]) -> Result<Grid, Review> {
        let read = |side: &str| {
            let fits = |(value, _): &(Grid, _)| [value.rows(), value.columns] == [rows, columns];
            match self.value(side, Some(rows)) {
                Ok(value) if fits(&value) => Ok(value),
                Err(why @ (Review::PastLimits | Review::ForTeacher)) => Err(why),
                _ => self.value(&format!("[{side}]"), Some(rows)).ok().filter(fits).ok_or(Review::Unread),
            }
        };
        let (value, shown) = sides(source, read)?.remove(0);
        // Tuples may be meant as its rows or as its columns.
        self.doubt_if(columns > 1 && ["),(", "), (", ") ("].iter().any(|gap| source.contains(gap)));
        self.note(shown);
        Ok(value)
    }

    /// Each side of `p(λ) = … = 0`, or the difference of two, from the constant on.
    pub(crate) fn polynomials(&self, source: &str, variable: &str) -> Result<Vec<Vec<Number>>, Review> {
        if !source.contains(char::is_alphabetic) {
            // A bare list of coefficients may start at either end.
            self.doubt_if(source.contains([' ', ',', ';']));
            return Ok(vec![self.numbers(source)?.into_iter().rev().collect()]);
        }
        let letters = [spelt(&[&[variable][..], &POLYNOMIAL_LETTERS].concat())];
        let read = |side: &str| {
            let typed = Typed::read(side, &letters, None)?;
            let mut all = self.evaluation(&typed, &[Number::ZERO]).coefficients(&typed.expression)?;
            all.truncate(all.iter().rposition(|own| !own.exactly().is_zero()).map_or(0, |last| last + 1));
            Ok((all, typed.shown()))
        };
        let (mut all, shown): (Vec<_>, Vec<_>) = sides(source, read)?.into_iter().unzip();
        self.note(shown.join(" = "));
        all.retain(|side| !side.is_empty());
        match &all[..] {
            [] => Err(Review::Unread),
            [left, right] if right.len() < left.len() => Ok(vec![
                left.iter().enumerate().map(|(k, own)| own - right.get(k).unwrap_or(&Number::ZERO)).collect(),
            ]),
            _ => Ok(all),
        }
    }
}
