//! Matrices of a chosen structure, a different one for each student.
//!
//! A stored seed must give the same matrices in every later release. So nothing in this module may
//! change what it draws, or in what order: a new rule needs a new `kind` or key.

mod dice;
mod dynamics;
mod hermitian;
mod read;
mod shapes;
mod similar;
mod start;

pub(in crate::problem) use dice::Dice;
pub(crate) use start::start;

use super::{Keyed, MatrixSource, Read, SourceKind};
use crate::algebra::{Matrix, Scalar};
use crate::diagnostic::Diagnostic;
use crate::problem::input::reader::Reader;
use crate::problem::keys::numbers::Typed;
use crate::working::ShownMatrix;
use dynamics::DRAWS_FOR_EACH_UNIT;
use std::sync::{Arc, OnceLock};

/// Candidates drawn for one student, and of those, candidates worked through for `max-working`, at order 4.
const MOST_DRAWN: usize = 20_000;
const MOST_WORKED: usize = 3000;

pub(super) const KIND: SourceKind =
    SourceKind { key: "generate", default_find: None, takes_letters: false, read };

fn read(reader: &mut Reader, keyed: &Keyed) -> Option<Read> {
    let recipe = reader.recipe(keyed.key, keyed.value)?;
    let typed = Typed { decimals: recipe.is_in_decimals(), ..Typed::default() };
    let sample = recipe.is_complex().then(|| Matrix::identity(recipe.order).scaled(&Scalar::i()));
    Some(Read {
        source: Arc::new(ShownMatrix),
        order: recipe.order,
        entry_digits: recipe.max_entry.ilog10() as usize + 1,
        numbers: MatrixSource::Generated(recipe),
        sample,
        typed,
        letters_of_entries: Vec::new(),
        start: None,
        default_find: None,
    })
}

#[derive(Debug)]
pub(crate) struct Recipe {
    pub(crate) order: usize,
    kind: Kind,
    pub(in crate::problem) max_entry: i64,
    pub(crate) max_working: Option<i64>,
    /// For each unit that has few Markov chains, from the tenths on, all of them.
    scarce_chains: OnceLock<Vec<Vec<Matrix>>>,
}

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    Distinct,
    Repeated,
    Defective,
    Complex,
    Symmetric,
    Random,
    Saddle,
    Sink,
    Source,
    Spiral,
    Centre,
    Stochastic,
    Dominant,
    Hermitian,
    DecimalSymmetric,
    /// Each block's eigenvalue and size.
    Jordan(Vec<(i64, usize)>),
    /// The block sizes of each eigenvalue, which is drawn.
    Blocks(Vec<Vec<usize>>),
}

impl Recipe {
    pub(in crate::problem) fn is_complex(&self) -> bool {
        self.kind == Kind::Hermitian
    }

    pub(in crate::problem) fn is_in_decimals(&self) -> bool {
        matches!(self.kind, Kind::Stochastic | Kind::DecimalSymmetric)
    }

    fn candidate(&self, draw: usize, dice: &mut Dice) -> Option<Matrix> {
        let denominator = match self.kind {
            Kind::Stochastic => dynamics::denominator(draw),
            Kind::DecimalSymmetric => 100,
            Kind::Hermitian => return hermitian::candidate(self.order, self.max_entry, dice),
            _ => 1,
        };
        Some(over(&shapes::candidate(self, denominator, dice)?, denominator))
    }

    /// How many of a student's first candidates are sure to be `taken`. A large class uses up the chains in
    /// tenths and twentieths, and each student would otherwise learn that from thousands of draws.
    fn draws_used_up(&self, taken: impl Fn(&Matrix) -> bool) -> usize {
        let in_unit = |unit: usize| {
            let whole = dynamics::denominator(unit * DRAWS_FOR_EACH_UNIT);
            let chains = dynamics::every_chain(self.order, whole)?;
            let acceptable = chains.filter(|rows| shapes::is_acceptable(rows, self.max_entry * whole));
            Some(acceptable.map(|rows| over(&rows, whole)).collect())
        };
        let units = self.scarce_chains.get_or_init(|| match self.kind {
            Kind::Stochastic => (0..2).map_while(in_unit).collect(),
            _ => Vec::new(),
        });
        DRAWS_FOR_EACH_UNIT * units.iter().take_while(|all| !all.is_empty() && all.iter().all(&taken)).count()
    }

    /// The first candidate in this student's own sequence that is not `taken` and whose working is `small_enough`.
    pub(crate) fn draw(
        &self,
        [seed, student, id]: [&str; 3],
        taken: impl Fn(&Matrix) -> bool,
        small_enough: impl Fn(&Matrix) -> Result<bool, Diagnostic>,
    ) -> Result<Matrix, Diagnostic> {
        let mut dice = Dice::new([seed, student, id]);
        // The time for one candidate grows about as the cube of the order.
        let allowance = |at_order_four: usize| (at_order_four * 64 / self.order.max(4).pow(3)).max(50);
        let used_up = self.draws_used_up(&taken);
        dice.skip(used_up * dynamics::cuts_in_a_chain(self.order));
        let (mut repeats, mut worked) = (used_up, 0);
        for draw in used_up..allowance(MOST_DRAWN) {
            let Some(matrix) = self.candidate(draw, &mut dice) else { continue };
            if taken(&matrix) {
                repeats += 1;
                continue;
            }
            if small_enough(&matrix)? {
                return Ok(matrix);
            }
            worked += 1;
            if worked == allowance(MOST_WORKED) {
                break;
            }
        }
        let (cause, help) = match (self.max_working, worked, repeats) {
            (Some(bound), 1.., _) => (
                format!("whose working stays within `max-working: {bound}`"),
                "raise `max-working`, or lower `order`",
            ),
            (_, _, 1..) => (
                "that no other variant has already".to_owned(),
                "raise `max-entry` or `order`, or ask for fewer variants",
            ),
            _ => (format!("of this structure within `max-entry: {}`", self.max_entry), "raise `max-entry`"),
        };
        Err(Diagnostic::new(format!("no matrix was found {cause}")).help(help))
    }
}

fn over(numerators: &similar::Rows, denominator: i64) -> Matrix {
    let order = numerators.len();
    Matrix::from_fn(order, order, |i, j| Scalar::from(numerators[i][j]) / Scalar::from(denominator))
}
