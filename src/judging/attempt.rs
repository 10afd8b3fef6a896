//! Puts an answer to its judge, in each of the ways in which it can fairly be read.

use super::evaluate::{MOST_STEPS, Rounding};
use super::grid::Grid;
use super::number::Number;
use super::reader::{ClaimedVector, Reader};
use super::verdict::{Judgement, Mistake, Review, Standing};
use super::{ambiguity, spelling, text, words};
use crate::language::message;
use std::cell::{Cell, RefCell};

/// Unless places are asked for, a decimal with fewer is taken to be exact.
const LEAST_PLACES_OF_ROUNDED: usize = 2;

/// Something that a student types into one cell.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) name: String,
    /// Of what to type. Empty if any text will do.
    pub(crate) example: &'static str,
}

impl Column {
    pub(crate) fn new(name: impl Into<String>, example: &'static str) -> Column {
        Column { name: name.into(), example }
    }
}

/// What a student has said of one matrix, from which a later answer may follow.
#[derive(Clone, Default)]
pub(crate) struct Claims {
    /// From the constant on.
    pub(crate) polynomial: Vec<Number>,
    pub(crate) eigenvalues: Vec<Number>,
    pub(crate) vectors: Vec<ClaimedVector>,
    /// P, and the diagonal of D.
    pub(crate) diagonalization: Option<(Grid, Vec<Number>)>,
}

/// How the problem wants decimals written.
#[derive(Clone, Copy)]
pub(crate) struct Decimals {
    pub(crate) places: Option<usize>,
    pub(crate) has_comma: bool,
}

/// One reading of the cells that are judged together.
pub(crate) struct Attempt<'a> {
    pub(crate) cells: Vec<String>,
    pub(crate) reader: Reader<'a>,
    /// The earlier ones, to which a judge adds.
    pub(crate) claims: RefCell<Claims>,
}

#[derive(Debug)]
pub(crate) struct Response {
    /// Empty unless it was read as mathematics.
    pub(crate) as_read: String,
    /// `Ok(None)` if nothing was typed.
    pub(crate) outcome: Result<Option<Judgement>, Review>,
}

impl Attempt<'_> {
    pub(crate) fn text(&self) -> &str {
        &self.cells[0]
    }

    /// Whether she says that there is no such thing, in each cell that she has filled.
    pub(crate) fn says_none(&self) -> bool {
        self.cells.iter().all(|cell| cell.is_empty() || words::says_none(cell))
    }

    /// The verdict, if she says that there is no such thing, or if there is none and she has typed one.
    pub(crate) fn on_existence(&self, exists: bool) -> Result<Option<Judgement>, Review> {
        match (self.says_none(), exists) {
            (false, true) => Ok(None),
            // "Not over the reals" may be true, and the teacher's course may mean no more.
            (true, true) if self.cells.iter().any(|cell| words::names_reals(cell)) => Err(Review::Ambiguous),
            (true, _) => Ok(Some(Judgement::of(!exists).saying(exists.then(|| message!("marked-exists"))))),
            _ if self.cells.iter().any(|cell| {
                words::says_none(cell)
                    || words::of(cell)
                        .iter()
                        .any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 4)
            }) =>
            {
                Err(Review::Ambiguous)
            }
            _ if self.cells.iter().any(|cell| cell.contains(|c: char| c.is_ascii_digit())) => {
                Ok(Some(Judgement::of(false).saying(message!("marked-does-not-exist"))))
            }
            _ => Err(Review::Unread),
        }
    }
}

/// `claims` gains what this answer says.
pub(crate) fn respond(
    typed: &[&str],
    (order, decimals): (usize, Decimals),
    claims: &mut Claims,
    judge: impl Fn(&Attempt) -> Result<Judgement, Review>,
) -> Response {
    let unread = |why| Response { as_read: String::new(), outcome: Err(why) };
    let tidy = |cell: &str| spelling::tidied(cell).map(|text| if text == "-" { String::new() } else { text });
    let cells: Vec<String> = match typed.iter().copied().map(tidy).collect() {
        Ok(cells) => cells,
        Err(why) => return unread(why),
    };
    let steps_left = Cell::new(MOST_STEPS);
    let read = |cells: &[String], spaces_part: bool, rounding: Rounding| {
        let reader = Reader {
            order,
            rounding,
            spaces_part,
            steps_left: &steps_left,
            shown: RefCell::default(),
            is_ambiguous: Cell::default(),
        };
        let attempt = Attempt { cells: cells.to_vec(), reader, claims: claims.clone().into() };
        judge(&attempt).map(|judgement| (judgement, attempt))
    };
    if cells.iter().all(String::is_empty) {
        let is_for_teacher = read(&cells, false, Rounding::None).is_err_and(|why| why == Review::ForTeacher);
        return Response {
            as_read: String::new(),
            outcome: if is_for_teacher { Err(Review::ForTeacher) } else { Ok(None) },
        };
    }
    let rounded = |cells: &[String], spaces_part: bool| {
        let exact = read(cells, spaces_part, Rounding::None)?;
        if exact.0.is_right() && exact.0.standing == Standing::AsTyped
            || !(decimals.places.is_some() || cells.concat().contains('.'))
        {
            return Ok(exact);
        }
        let loosely = || read(cells, spaces_part, Rounding::From(1)).is_ok_and(|(own, _)| own.is_right());
        match read(
            cells,
            spaces_part,
            decimals.places.map_or(Rounding::From(LEAST_PLACES_OF_ROUNDED), Rounding::To),
        )? {
            (own, attempt) if own.is_right() && own.standing == Standing::AsTyped => {
                Ok((Judgement { standing: Standing::Rounded, ..own }, attempt))
            }
            (own, _) if own.share < exact.0.share => Ok(exact),
            (own, attempt) if !own.is_right() && loosely() => Ok((
                Judgement { share: own.share, ..Judgement::default() }.with(Mistake::TooFewPlaces),
                attempt,
            )),
            other => Ok(other),
        }
    };
    let mut spellings = vec![cells.clone(), cells.iter().map(|cell| spelling::with_points(cell)).collect()];
    if decimals.has_comma {
        spellings.reverse();
    }
    let parted_otherwise = typed.iter().map(|cell| tidy(&spelling::with_other_separators(cell)));
    spellings.extend(parted_otherwise.collect::<Result<Vec<_>, _>>().ok().filter(|own| *own != cells));
    spellings.dedup();
    spellings.iter_mut().flatten().for_each(|cell| *cell = spelling::with_plain_decimals(cell));
    let readings = spellings.iter().flat_map(|cells| {
        let list = text::split_at(&cells[0], "=").pop().and_then(text::inside).unwrap_or(&cells[0]);
        let has_spaces = text::split_at_spaces(list).len() > 1 && !cells[0].contains([',', ';']);
        [true, false]
            .into_iter()
            .filter(move |spaces| has_spaces || !spaces)
            .map(move |spaces| (cells, spaces))
    });
    // A later reading counts only if it is wholly right, or where the comma is in doubt.
    let mut best: Result<(Judgement, Attempt), _> = Err(Review::Unread);
    for (cells, spaces) in readings {
        best = match best {
            Ok(best) if best.0.is_right() => Ok(best),
            Ok(best) => Ok(rounded(cells, spaces)
                .ok()
                .filter(|(own, _)| {
                    own.is_right()
                        || ((decimals.has_comma || cells[0].contains(';')) && own.share > best.0.share)
                })
                .unwrap_or(best)),
            Err(Review::Unread) => rounded(cells, spaces),
            Err(why) => rounded(cells, spaces).map_err(|_| why),
        };
    }
    let is_date = cells.iter().any(|cell| ambiguity::may_be_date(cell));
    let (judgement, Attempt { reader, claims: own, .. }) = match best {
        Ok(best) if best.0.is_right() || !is_date => best,
        Err(why) if !is_date || why == Review::ForTeacher => return unread(why),
        _ => return unread(Review::Date),
    };
    *claims = own.into_inner();
    let is_in_doubt = !judgement.is_right()
        && (reader.is_ambiguous.get() || typed.iter().any(|cell| ambiguity::is_ambiguous(cell)));
    Response {
        as_read: reader.shown.into_inner().join(";  "),
        outcome: if is_in_doubt { Err(Review::Ambiguous) } else { Ok(Some(judgement)) },
    }
}
