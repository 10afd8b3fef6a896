//! The special values of the parameter, and why each is one.

use super::roots::Root;
use super::vectors::Vectors;
use super::{Discussion, Interest};
use crate::algebra::Factor;
use crate::algebra::family::{self, Family, Point, Verdict, rank_drop, resultant};
use crate::algebra::{PastLimit, Polynomial, Precision, Scalar, Shown};
use crate::language::{Message, message};
use crate::record::{Formula, Recorder, Term};
use crate::record::{Operator, Text};
use crate::result::Recorded;
use crate::working::{Facts, symbols};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, PartialEq)]
enum Concern {
    Everything,
    Eigenvalues,
    Ranks,
    Vectors,
    Inverse,
    /// A classification, which has its own table.
    Classes,
}

/// Something that happens at the zeros of a polynomial in the parameter.
pub(super) struct Event {
    concern: Concern,
    what: Message,
    polynomial: Polynomial,
}

pub(super) struct Special {
    pub(super) point: Point,
    /// Positions among the events.
    causes: Vec<(usize, Concern)>,
    /// None where an entry is not defined.
    pub(super) verdict: Option<Verdict>,
}

/// The special values in order, and what holds before, between and after them.
pub(super) struct ParameterAxis {
    pub(super) specials: Vec<Special>,
    pub(super) between: Vec<Verdict>,
    /// The value at which each of those was found.
    samples: Vec<Point>,
}

impl Concern {
    fn matters(self, asked: Interest) -> bool {
        match self {
            Concern::Everything => true,
            Concern::Eigenvalues => asked.eigenvalues,
            Concern::Ranks => asked.ranks,
            Concern::Vectors => asked.shows_vectors,
            Concern::Classes => false,
            Concern::Inverse => asked.inverse || asked.powers,
        }
    }
}

pub(super) fn events(
    facts: &Facts,
    family: &Family,
    roots: &[Root],
    vectors: Option<&Vectors>,
    discussion: &Discussion,
) -> Vec<Event> {
    let names = |factor: usize| {
        roots
            .iter()
            .filter(|root| root.factor == factor)
            .map(|root| format!("${}$", root.name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let mut events = vec![Event {
        concern: Concern::Everything,
        what: message!("event-undefined"),
        polynomial: family.denominator.clone(),
    }];
    let mut add = |concern, what, value: Scalar| {
        events.push(Event { concern, what, polynomial: value.as_fraction()[0].clone() })
    };
    for (i, factor) in family.factors.iter().enumerate() {
        let f = factor.polynomial();
        add(
            Concern::Eigenvalues,
            if f.degree() == 2 {
                message!("event-double-root", equation = names(i).replace("$, $", " = "))
            } else {
                message!("event-discriminant", names = names(i))
            },
            resultant(f, &f.derivative()),
        );
        for (j, other) in family.factors.iter().enumerate().skip(i + 1) {
            let what = if other.field.degree() == 1 {
                message!("event-equal", first = names(i), second = names(j))
            } else {
                message!("event-shared", count = f.degree(), first = names(i), second = names(j))
            };
            add(Concern::Eigenvalues, what, resultant(f, other.polynomial()));
        }
        let base = facts.matrix.substituted_into(f);
        for power in (1..factor.multiplicity).take(factor.index()) {
            let (rank, zeros) = rank_drop(&base.power(power));
            let name = roots
                .iter()
                .find(|root| root.factor == i)
                .filter(|_| f.degree() == 1)
                .map_or("f(⟦A⟧)".to_owned(), |root| format!("(⟦A⟧ - {} I)", root.name));
            let what = message!("event-minors", matrix = symbols::power(&name, power), rank);
            let what = if f.degree() == 1 {
                what
            } else {
                message!("two-sentences", first = message!("factor-of", names = names(i)), second = what)
            };
            add(Concern::Ranks, what, family.scalar(&zeros));
        }
        vectors.iter().for_each(|found| {
            add(
                Concern::Vectors,
                message!("event-vector", names = names(i)),
                family.scalar(&found.failures[i]),
            )
        });
    }
    add(Concern::Inverse, message!("event-singular"), facts.polynomial.coefficient(0));
    discussion
        .failures
        .iter()
        .for_each(|(what, value)| add(Concern::Everything, what.clone(), value.clone()));
    let boundaries = discussion.classifications.iter().flat_map(|classification| &classification.boundaries);
    boundaries.for_each(|value| add(Concern::Classes, message!("special-values"), value.clone()));
    events.retain(|event| event.polynomial.degree() > 0);
    events
}

impl Special {
    /// With more digits where it would look like a neighbour.
    pub(super) fn value(&self, line: &ParameterAxis, mut precision: Precision) -> Shown {
        let looks_like = |other: &Special, precision| {
            !std::ptr::eq(self, other)
                && other.point.root.decimals(precision) == self.point.root.decimals(precision)
        };
        while line.specials.iter().any(|other| looks_like(other, precision)) {
            precision = precision.finer_by(1);
        }
        self.point.value(precision)
    }

    pub(super) fn stated(&self, line: &ParameterAxis, facts: &Facts) -> Formula {
        Formula::defining("⟦par⟧").then(self.written(line, facts))
    }

    pub(super) fn written(&self, line: &ParameterAxis, facts: &Facts) -> Formula {
        Formula::empty().with(Term::Exact(self.value(line, facts.presentation.style.precision)))
    }

    pub(super) fn matters(&self, asked: Interest) -> bool {
        self.causes.iter().any(|(_, concern)| concern.matters(asked))
    }
}

impl ParameterAxis {
    pub(super) fn new(family: &Family, events: &[Event]) -> Result<ParameterAxis, PastLimit> {
        let mut specials: Vec<Special> = Vec::new();
        for (position, event) in events.iter().enumerate() {
            for (factor, _) in family::factored(&event.polynomial)?.1 {
                let is_root = |special: &Special| *special.point.field.modulus() == factor.monic();
                if !specials.iter().any(is_root) {
                    specials.extend(Point::all(&factor)?.into_iter().map(|point| Special {
                        verdict: family.verdict(&point),
                        point,
                        causes: Vec::new(),
                    }));
                }
                specials
                    .iter_mut()
                    .filter(|special| is_root(special))
                    .for_each(|special| special.causes.push((position, event.concern)));
            }
        }
        let samples = Point::sort(&mut specials, |special| &special.point);
        Ok(ParameterAxis {
            specials,
            between: samples.iter().filter_map(|sample| family.verdict(sample)).collect(),
            samples,
        })
    }

    /// Interval k has the place 2k, and the special value after it 2k + 1.
    pub(super) fn places(&self) -> RangeInclusive<usize> {
        0..=2 * self.specials.len()
    }

    pub(super) fn point(&self, place: usize) -> &Point {
        if place % 2 == 1 { &self.specials[place / 2].point } else { &self.samples[place / 2] }
    }

    /// None where an entry is not defined.
    pub(super) fn verdict(&self, place: usize) -> Option<Verdict> {
        if place % 2 == 1 { self.specials[place / 2].verdict } else { self.between.get(place / 2).copied() }
    }

    /// Of the eigenvalues, wherever the matrix is defined.
    pub(super) fn is_always_real(&self) -> bool {
        self.places().filter_map(|place| self.verdict(place)).all(|verdict| verdict.is_real)
    }

    /// Such as 0 < k ≤ 2, for places that follow one another.
    pub(super) fn condition(&self, facts: &Facts, run: &[usize]) -> Formula {
        let (from, to, last, letter) =
            (run[0], run[run.len() - 1], *self.places().end(), Formula::new("⟦par⟧"));
        let below = |place: usize| if place.is_multiple_of(2) { Operator::Less } else { Operator::AtMost };
        let lower = || self.specials[(from - 1) / 2].written(self, facts);
        let up_to =
            |start: Formula| start.operator(below(to)).then(self.specials[to / 2].written(self, facts));
        match () {
            () if from == 0 && to == last => Formula::empty().words(message!("every-value")),
            () if from == to && from % 2 == 1 => letter.equals().then(lower()),
            () if from == 0 => up_to(letter),
            () if to < last => up_to(lower().operator(below(from)).then(letter)),
            () if from % 2 == 1 => letter.symbol(r"\ge").then(lower()),
            () => letter.operator(Operator::Greater).then(lower()),
        }
    }

    pub(super) fn fields(
        &self,
        facts: &Facts,
        by_place: &[Vec<(Text, Recorded)>],
    ) -> [(&'static str, Recorded); 3] {
        let value =
            |special: &Special| Recorded::from(special.value(self, facts.presentation.style.precision));
        let holds = |verdict: &Verdict| {
            [
                ("diagonalizable", Recorded::Truth(verdict.is_diagonalizable())),
                ("invertible", Recorded::Truth(verdict.is_invertible)),
            ]
        };
        let real = |verdict: &Verdict| ("real_eigenvalues", Recorded::Truth(verdict.is_real));
        let extended = |place: usize, own: Vec<(&'static str, Recorded)>| {
            Recorded::Fields(
                own.into_iter()
                    .map(|(key, value)| (key.into(), value))
                    .chain(by_place[place].iter().cloned())
                    .collect(),
            )
        };
        let special = |(k, special): (usize, &Special)| {
            let rest = special.verdict.map_or(vec![("defined", Recorded::Truth(false))], |verdict| {
                [&holds(&verdict)[..], &[real(&verdict)]].concat()
            });
            extended(2 * k + 1, [vec![("at", value(special))], rest].concat())
        };
        let interval = |(k, verdict): (usize, &Verdict)| {
            let [from, to] = [k.checked_sub(1), Some(k)]
                .map(|end| end.and_then(|end| self.specials.get(end)).map(value).into());
            extended(2 * k, vec![("from", from), ("to", to), real(verdict)])
        };
        [
            ("generic", Recorded::fields(holds(&self.between[0]))),
            ("special", Recorded::List(self.specials.iter().enumerate().map(special).collect())),
            ("intervals", Recorded::List(self.between.iter().enumerate().map(interval).collect())),
        ]
    }
}

pub(super) fn show_events(
    facts: &Facts,
    asked: Interest,
    family: &Family,
    events: &[Event],
    line: &ParameterAxis,
    discussion: &mut Discussion,
) -> Result<(), PastLimit> {
    let work = discussion.section("special-values");
    if events.iter().any(|event| event.concern.matters(asked)) {
        work.heading_message(message!("special-values"));
    }
    let has_higher_factor = family.factors.iter().any(|factor| factor.field.degree() > 2);
    if asked.eigenvalues && !asked.evolves && !has_higher_factor {
        show_discriminants(family, line, work);
    }
    for (position, event) in events.iter().enumerate().filter(|(_, event)| event.concern.matters(asked)) {
        let whole = family.scalar(&event.polynomial.monic().primitive());
        let (_, factors) = family::factored(&event.polynomial)?;
        let product = factors.iter().fold(Formula::empty(), |product, (f, power)| {
            product.with(Term::Group(Formula::empty().value(family.scalar(f)), *power))
        });
        let splits = !matches!(factors[..], [(_, 1)]) && whole.terms().len() > 1;
        let value = Formula::empty().value(whole);
        let equation =
            value.clone().equals().then(if splits { product.equals() } else { Formula::empty() }).count(0);
        let own: Vec<Formula> = line
            .specials
            .iter()
            .filter(|special| special.causes.iter().any(|(cause, _)| *cause == position))
            .map(|special| special.stated(line, facts))
            .collect();
        work.say_message(event.what.clone());
        match event.polynomial.degree() {
            _ if event.concern == Concern::Ranks && !own.is_empty() => {
                work.show([value]);
                work.join(message!("so-rank-drops"), own);
            }
            1 if !own.is_empty() => work.show(own),
            _ if own.is_empty() => {
                let zero = if event.concern == Concern::Ranks { value } else { equation };
                work.show([zero]);
                work.say_message(message!("no-real-solution"));
            }
            _ => {
                work.show([equation]);
                work.join(message!("that-is-for"), own);
            }
        }
    }
    let count = line.specials.iter().filter(|special| special.matters(asked)).count();
    if count == 0 || asked.states_cases {
        work.say_message(message!("cases-complete", count));
    }
    if asked.eigenvalues && has_higher_factor {
        test_intervals(facts, line, work);
    }
    let is_constant = |verdict: &Verdict| {
        verdict.is_diagonalizable() == family.factors.iter().all(|factor| factor.index() == 1)
            && verdict.is_invertible != facts.is_singular()
    };
    work.check_silently(
        message!("check-cases"),
        line.between.len() == line.specials.len() + 1 && line.between.iter().all(is_constant),
    );
    Ok(())
}

/// Where the eigenvalues are real.
fn test_intervals(facts: &Facts, line: &ParameterAxis, work: &mut Recorder) {
    let tried = line.samples.iter().zip(&line.between).map(|(sample, verdict)| {
        let value =
            Formula::defining("⟦par⟧").with(Term::Exact(sample.value(facts.presentation.style.precision)));
        value.symbol(r"\;").words(if verdict.is_real {
            message!("all-real")
        } else {
            message!("not-all-real")
        })
    });
    work.join(message!("real-by-interval"), tried);
}

/// The same, where no factor has a degree above 2.
fn show_discriminants(family: &Family, line: &ParameterAxis, work: &mut Recorder) {
    for f in family.factors.iter().map(Factor::polynomial).filter(|f| f.degree() == 2) {
        let discriminant = f.coefficient(1) * f.coefficient(1) - Scalar::from(4) * f.coefficient(0);
        work.join(message!("roots-of"), [Formula::empty().polynomial(f)]);
        work.join(message!("are-real-if"), [Formula::empty().value(discriminant).symbol(r"\ge").count(0)]);
        if line.is_always_real() {
            work.say_message(message!("holds-for-every-value"));
        }
    }
}
