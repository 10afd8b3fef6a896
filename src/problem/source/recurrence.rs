//! `recurrence`: a linear recurrence, whose matrix has the coefficients in its first row.

use super::{Keyed, Read, SourceKind};
use crate::algebra::{Matrix, Scalar};
use crate::language::message;
use crate::method::{LARGEST_ORDER, OptionValue, canonical_name};
use crate::problem::input::reader::Reader;
use crate::problem::input::yaml::Node;
use crate::problem::keys::numbers::Typed;
use crate::problem::keys::request::{FindList, Request};
use crate::record::{Figure, Formula, Recorder};
use crate::result::POWERS;
use crate::working::{Facts, Sequence, Source};

pub(super) const KIND: SourceKind =
    SourceKind { key: "recurrence", default_find: Some(&[POWERS]), takes_letters: false, read };

#[derive(Debug)]
struct Recurrence {
    /// Its first terms, the last one first, unless they are drawn.
    start: Option<Vec<Scalar>>,
}

fn read(reader: &mut Reader, keyed: &Keyed) -> Option<Read> {
    let (matrix, start, typed) = reader.recurrence(keyed.key, keyed.value)?;
    let initial = start.clone().map_or(OptionValue::Random, OptionValue::Vector);
    Some(Read { start: Some(initial), ..Read::fixed(Recurrence { start }, matrix, typed) })
}

impl Reader<'_> {
    /// Its companion matrix and the vector that this acts on, which has the latest term first.
    fn recurrence(
        &mut self,
        key: &Node,
        node: Option<&Node>,
    ) -> Option<(Matrix, Option<Vec<Scalar>>, Typed)> {
        let fields =
            if let Some(node) = node { Some(self.fields(node, &["coefficients", "initial"])?) } else { None };
        let Some((coefficients, initial)) =
            fields.and_then(|fields| fields.get("coefficients").zip(fields.get("initial")))
        else {
            let help =
                "for a(k+2) = 5a(k+1) − 6a(k), write `recurrence: {coefficients: [5, -6], initial: [0, 1]}`";
            return self.fail(key, "`recurrence` needs `coefficients` and `initial`", help);
        };
        let (row, mut typed) = (self.numbers(coefficients, "`coefficients`")?, Typed::default());
        let n = row.len();
        if !(1..=LARGEST_ORDER).contains(&n) {
            return self.fail(
                coefficients,
                format!("`coefficients` must list from 1 to {LARGEST_ORDER} numbers"),
                "give one for each earlier term, the latest first",
            );
        }
        let start: Option<Vec<Scalar>> =
            match initial.as_text().is_some_and(|text| canonical_name(text) == "random") {
                true => None,
                false => Some(self.numbers(initial, "`initial`")?.into_iter().rev().collect()),
            };
        if start.as_ref().is_some_and(|start| start.len() != n) {
            return self.fail(
                initial,
                "`initial` and `coefficients` differ in length",
                "give the first terms from a(0) on, one for each coefficient",
            );
        }
        coefficients
            .items()
            .iter()
            .chain(initial.items())
            .filter_map(Node::as_text)
            .for_each(|text| typed.note(text));
        let entry =
            |i: usize, j: usize| if i == 0 { row[j].clone() } else { Scalar::count((i == j + 1).into()) };
        Some((Matrix::from_fn(n, n, entry), start, typed))
    }

    /// `are_implied` asks for them even if `find` does not.
    pub(super) fn with_powers_from(
        &mut self,
        key: &Node,
        find: FindList,
        start: &OptionValue,
        are_implied: bool,
    ) -> Option<FindList> {
        let is_powers = |request: &Request<_>| request.entry.description.name == POWERS;
        let mut asked = find.asked.to_vec();
        if are_implied && !asked.iter().any(is_powers) {
            asked.extend(self.find_list_of(&[POWERS]).asked.to_vec());
        }
        for request in asked.iter_mut().filter(|request| is_powers(request)) {
            if request.options.iter().any(|(name, _)| *name == "initial") {
                return self.fail(
                    key,
                    "`powers` has an `initial`, and the recurrence has its own",
                    "remove that of `powers`",
                );
            }
            request.options.push(("initial", start.clone()));
        }
        Some(FindList { asked: asked.into(), ..find })
    }
}

fn term(offset: usize) -> Formula {
    Formula::new(if offset == 0 { "a_{⟦k⟧}".to_owned() } else { format!("a_{{⟦k⟧+{offset}}}") })
}

impl Recurrence {
    fn start<'a>(&'a self, facts: &'a Facts) -> &'a [Scalar] {
        self.start.as_ref().unwrap_or(&facts.posed.drawn_start)
    }
}

impl Source for Recurrence {
    fn shown(&self, facts: &Facts) -> Vec<Formula> {
        let n = facts.matrix.rows();
        let sum = (0..n).map(|j| ((&facts.matrix[(0, j)]).into(), term(n - 1 - j)));
        let first = self.start(facts).iter().rev().enumerate();
        let first = first.map(|(k, value)| Formula::defining(format!("a_{{{k}}}")).value(value));
        [term(n).equals().combination(sum)].into_iter().chain(first).map(Formula::unrounded).collect()
    }

    fn set_up(&self, facts: &Facts, work: &mut Recorder) {
        let start = self.start(facts);
        let n = start.len();
        let state = |offset: usize| Figure::of_formulas(1, (0..n).rev().map(|j| term(j + offset)).collect());
        work.heading_message(message!("recurrence"));
        work.say_message(message!("recurrence-as-matrix", count = n));
        work.show([Formula::defining("x_{⟦k⟧+1}")
            .matrix(state(1))
            .equals()
            .matrix(&facts.matrix)
            .matrix(state(0))
            .equals()
            .symbol("⟦A⟧ x_{⟦k⟧}")]);
        work.show([
            Formula::defining("⟦A⟧").matrix(&facts.matrix),
            Formula::defining("x_0").matrix(Figure::column(start)),
        ]);
    }

    fn sequence(&self) -> Option<Sequence> {
        Some(Sequence {
            letter: "a",
            question: message!("ask-recurrence-formula"),
            reading: message!("recurrence-last-component"),
        })
    }

    fn identity(&self) -> String {
        KIND.key.to_owned()
    }
}
