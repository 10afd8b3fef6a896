//! An answer as boxes to fill in, for a course system that marks by fixed keys.
//! Whatever is not unique is pinned down by a note, or else left to the teacher.
//! The boxes depend on the order of the matrix and on whether it needs complex numbers, but on no other answer.

mod spectral;

use super::{Answer, Goal, Recorded, Value};
use crate::algebra::{Polynomial, Scalar, Shown};
use crate::language::{Message, message};
use crate::method::Task;
use crate::record::{Formula, Term};
use crate::working::roots::eigenvalues;
use crate::working::{Facts, Side};

/// Above this order, nobody would type a matrix in.
const LARGEST_ORDER: usize = 8;

#[derive(Clone)]
pub(crate) enum Slot {
    Printed(Shown),
    Asked(Shown),
    /// There is no such number, and the student is to say so.
    Nothing,
}

pub(crate) enum Item {
    Note(Message),
    /// The label stands before the rows. Complex numbers have two boxes each.
    Boxes {
        label: Formula,
        rows: Vec<Vec<Slot>>,
        is_complex: bool,
    },
    /// The question, what is offered, and which of that is right.
    Choice(Message, Vec<Message>, usize),
}

/// What one result asks.
#[derive(Default)]
pub(crate) struct QuizPart {
    pub(crate) items: Vec<Item>,
    pub(crate) needs_teacher: bool,
}

pub(crate) struct QuizForm<'a> {
    facts: &'a Facts,
    answers: &'a [Answer],
    part: QuizPart,
    /// Several results rest on these, which are asked only once.
    has_eigenvalues: bool,
    sides: Vec<Side>,
}

impl<'a> QuizForm<'a> {
    pub(crate) fn new(facts: &'a Facts, answers: &'a [Answer]) -> QuizForm<'a> {
        QuizForm { facts, answers, part: QuizPart::default(), has_eigenvalues: false, sides: Vec::new() }
    }

    pub(crate) fn polynomial(&mut self) -> QuizPart {
        self.coefficients(eigenvalues::DETERMINANT, &self.facts.determinant(), true);
        std::mem::take(&mut self.part)
    }

    /// Of the result that is asked for in this place.
    pub(crate) fn result(&mut self, place: usize, goal: &dyn Goal, task: &Task) -> QuizPart {
        let (order, has_parameters) =
            (task.order(), self.facts.matrix.parameters().is_some() && !goal.stands_alone());
        self.part.needs_teacher = has_parameters;
        for answer in self.answers.iter().filter(|answer| answer.asked == Some(place) && !has_parameters) {
            match &answer.value {
                Value::Spectrum => self.eigenvalues(),
                Value::Bases(side, _) => self.eigenspaces(*side),
                Value::Chains(_, chains) => self.jordan_blocks(chains),
                Value::Polynomial(symbol, factors) => {
                    self.note(message!("quiz-monic"));
                    self.coefficients(symbol, &Polynomial::of_factors(factors), false);
                }
                Value::Matrix(symbol, matrix) => self.if_any(symbol, &matrix.shown().into(), [order; 2]),
                Value::Absent(symbol, ..) => self.if_any(symbol, &Recorded::Null, [order; 2]),
                Value::Truth(_) => {}
                Value::Stated(statement) => goal.blanks(task, &statement.entry, self),
            }
        }
        std::mem::take(&mut self.part)
    }

    pub(super) fn leave_to_teacher(&mut self) {
        self.part.needs_teacher = true;
    }

    pub(super) fn note(&mut self, note: Message) {
        self.part.items.push(Item::Note(note));
    }

    pub(super) fn choose(
        &mut self,
        question: Message,
        names: &[&'static str],
        right: &Recorded,
        say: fn(&'static str) -> Message,
    ) {
        match names.iter().position(|name| matches!(right, Recorded::Word(word) if word == name)) {
            Some(right) => self.part.items.push(Item::Choice(
                question,
                names.iter().map(|name| say(name)).collect(),
                right,
            )),
            None => self.leave_to_teacher(),
        }
    }

    pub(super) fn decide(&mut self, question: Message, holds: bool) {
        self.part.items.push(Item::Choice(
            question,
            vec![message!("yes"), message!("no")],
            usize::from(!holds),
        ));
    }

    /// A number, a vector or a matrix. A formula cannot be compared with a key.
    pub(super) fn numbers(&mut self, symbol: &str, entry: &Recorded) {
        let row = |row: &Recorded| row.items().iter().map(slot).collect::<Option<Vec<_>>>();
        match entry.items().iter().map(row).collect() {
            Some(rows) => self.boxes(Formula::defining(symbol.to_owned()), rows),
            None => self.leave_to_teacher(),
        }
    }

    /// The same for what may not exist. The boxes look alike either way.
    pub(super) fn if_any(&mut self, symbol: &str, entry: &Recorded, [rows, columns]: [usize; 2]) {
        self.note(message!("quiz-if-any", word = message!("quiz-none")));
        match entry {
            Recorded::Null => {
                self.boxes(Formula::defining(symbol.to_owned()), vec![vec![Slot::Nothing; columns]; rows])
            }
            _ => self.numbers(symbol, entry),
        }
    }

    fn boxes(&mut self, label: Formula, rows: Vec<Vec<Slot>>) {
        let is_not_real = |slot: &Slot| matches!(slot, Slot::Asked(value) if !value.parts()[1].is_zero());
        let is_complex = !self.facts.matrix.is_real() || rows.iter().flatten().any(is_not_real);
        self.boxes_of(label, rows, is_complex);
    }

    fn boxes_of(&mut self, label: Formula, rows: Vec<Vec<Slot>>, is_complex: bool) {
        if rows.len() > LARGEST_ORDER {
            return self.leave_to_teacher();
        }
        self.part.items.push(Item::Boxes { label, rows, is_complex });
    }

    /// Every power up to the order has its box, so that the degree is not given away.
    fn coefficients(&mut self, symbol: &str, polynomial: &Polynomial, prints_leading: bool) {
        let order = self.facts.matrix.rows();
        if self.facts.matrix.parameters().is_some() {
            return self.leave_to_teacher();
        }
        let term = |power: usize| match power {
            0 => "c_0".to_owned(),
            1 => "c_1 ⟦var⟧".to_owned(),
            _ => format!("c_{{{power}}} ⟦var⟧^{{{power}}}"),
        };
        let terms: Vec<String> = (0..=order).rev().map(term).collect();
        self.note(message!("quiz-coefficients", polynomial = format!("{symbol} = {}", terms.join(" + "))));
        for power in (0..=order).rev() {
            let value: Shown = polynomial.coefficient(power).into();
            let slot =
                if prints_leading && power == order { Slot::Printed(value) } else { Slot::Asked(value) };
            self.boxes(Formula::defining(format!("c_{{{power}}}")), vec![vec![slot]]);
        }
    }
}

fn slot(entry: &Recorded) -> Option<Slot> {
    match entry {
        Recorded::Null => Some(Slot::Nothing),
        Recorded::Count(count) => Some(Slot::Asked(Scalar::count(*count).into())),
        Recorded::Expression(Formula(terms))
            if let [Term::Value(value) | Term::Exact(value)] = &terms[..] =>
        {
            Some(Slot::Asked(value.clone()))
        }
        _ => None,
    }
}
