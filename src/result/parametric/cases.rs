//! The special values of the parameter: why each is one, and its own working.

use super::roots::Root;
use super::vectors::Vectors;
use super::{Discussion, Interest, Ordinary, SolveOrdinary};
use crate::algebra::family::{self, Family, Point, Verdict, rank_drop, resultant};
use crate::algebra::{PastLimit, Polynomial, Precision, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::{Message, message};
use crate::record::{Figure, Formula, Recorder, Step, Term};
use crate::result::Recorded;
use crate::working::forms::jordan;
use crate::working::{Facts, symbols};

#[derive(Clone, Copy, PartialEq)]
enum Concern {
    Everything,
    Eigenvalues,
    Ranks,
    Inverse,
}

/// Something that happens at the zeros of a polynomial in the parameter.
pub(super) struct Event {
    concern: Concern,
    what: Message,
    polynomial: Polynomial,
}

pub(super) struct Special {
    point: Point,
    /// Positions among the events.
    causes: Vec<(usize, Concern)>,
    /// None where an entry is not defined.
    pub(super) verdict: Option<Verdict>,
}

/// The special values in order, and what holds before, between and after them.
pub(super) struct ParameterAxis {
    pub(super) specials: Vec<Special>,
    pub(super) between: Vec<Verdict>,
}

impl Concern {
    fn matters(self, asked: Interest) -> bool {
        match self {
            Concern::Everything => true,
            Concern::Eigenvalues => asked.eigenvalues,
            Concern::Ranks => asked.ranks,
            Concern::Inverse => asked.inverse,
        }
    }
}

pub(super) fn events(
    facts: &Facts,
    family: &Family,
    roots: &[Root],
    vectors: Option<&Vectors>,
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
            message!("event-discriminant", names = names(i)),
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
            let what = message!("event-rank", matrix = symbols::power(&name, power), rank);
            let what = if f.degree() == 1 {
                what
            } else {
                message!("two-sentences", first = message!("factor-of", names = names(i)), second = what)
            };
            add(Concern::Ranks, what, family.scalar(&zeros));
        }
        vectors.iter().for_each(|found| {
            add(Concern::Ranks, message!("event-vector", names = names(i)), family.scalar(&found.failures[i]))
        });
    }
    add(Concern::Inverse, message!("event-singular"), facts.polynomial.coefficient(0));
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
        Formula::defining("⟦par⟧").with(Term::Exact(self.value(line, facts.presentation.style.precision)))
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
        })
    }

    pub(super) fn fields(&self, facts: &Facts) -> [(&'static str, Recorded); 3] {
        let value =
            |special: &Special| Recorded::from(special.value(self, facts.presentation.style.precision));
        let holds = |verdict: &Verdict| {
            [
                ("diagonalizable", Recorded::Truth(verdict.is_diagonalizable())),
                ("invertible", Recorded::Truth(verdict.is_invertible)),
            ]
        };
        let real = |verdict: &Verdict| ("real_eigenvalues", Recorded::Truth(verdict.is_real));
        let special = |special: &Special| {
            let rest = special.verdict.map_or(vec![("defined", Recorded::Truth(false))], |verdict| {
                [&holds(&verdict)[..], &[real(&verdict)]].concat()
            });
            Recorded::fields([("at", value(special))].into_iter().chain(rest))
        };
        let interval = |(k, verdict): (usize, &Verdict)| {
            let [from, to] = [k.checked_sub(1), Some(k)]
                .map(|end| end.and_then(|end| self.specials.get(end)).map(value).into());
            Recorded::fields([("from", from), ("to", to), real(verdict)])
        };
        [
            ("generic", Recorded::fields(holds(&self.between[0]))),
            ("special", Recorded::List(self.specials.iter().map(special).collect())),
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
    work.heading_message(message!("special-values"));
    for (position, event) in events.iter().enumerate().filter(|(_, event)| event.concern.matters(asked)) {
        let whole = family.scalar(&event.polynomial.monic().primitive());
        let (_, factors) = family::factored(&event.polynomial)?;
        let product = factors.iter().fold(Formula::empty(), |product, (f, power)| {
            product.with(Term::Group(Formula::empty().value(family.scalar(f)), *power))
        });
        let splits = !matches!(factors[..], [(_, 1)]) && whole.terms().len() > 1;
        let equation = Formula::empty()
            .value(whole)
            .equals()
            .then(if splits { product.equals() } else { Formula::empty() })
            .count(0);
        let own: Vec<Formula> = line
            .specials
            .iter()
            .filter(|special| special.causes.iter().any(|(cause, _)| *cause == position))
            .map(|special| special.stated(line, facts))
            .collect();
        work.say_message(event.what.clone());
        let is_solved = event.polynomial.degree() == 1 && event.polynomial.coefficient(0).is_zero();
        work.show((!is_solved).then_some(equation).into_iter().chain(own.clone()));
        if own.is_empty() {
            work.say_message(message!("no-real-solution"));
        }
    }
    let count = line.specials.iter().filter(|special| special.matters(asked)).count();
    work.say_message(message!("cases-complete", count));
    if asked.eigenvalues && family.factors.iter().any(|factor| factor.field.degree() > 1) {
        work.say_message(message!("real-by-range"));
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

pub(super) fn work_each(
    facts: &Facts,
    asked: Interest,
    family: &Family,
    line: &ParameterAxis,
    solve: &SolveOrdinary,
    discussion: &mut Discussion,
) -> Result<(), Diagnostic> {
    let defined = line
        .specials
        .iter()
        .filter(|special| special.matters(asked))
        .filter_map(|special| Some((special, special.verdict?)));
    for (number, (special, verdict)) in (1..).zip(defined) {
        let (stated, work) = (special.stated(line, facts), discussion.section("case"));
        work.heading_message(message!("special-case", number));
        let exact = Some(special.point.value(facts.presentation.style.precision))
            .filter(|_| special.point.field.degree() <= 2);
        let Some(value) = exact.and_then(|value| value.to_general().shown().as_scalar()) else {
            in_decimals(facts, asked, work, special, stated, verdict);
            continue;
        };
        let matrix = facts.matrix.map(|entry| entry.at(&value));
        work.show([stated.clone(), Formula::defining("⟦A⟧").matrix(&matrix)]);
        let pieces = family
            .factors
            .iter()
            .flat_map(|factor| vec![factor.polynomial().map(|c| c.at(&value)); factor.multiplicity]);
        let Ordinary { facts: own, steps, summary } = solve(&matrix, &pieces.collect::<Vec<_>>())?;
        steps.into_iter().for_each(|step| work.push(step));
        let all = &own.spectrum.eigenvalues;
        let agrees = all.len() == verdict.distinct
            && jordan::first_defective(&own).is_none() == verdict.is_diagonalizable()
            && all.iter().all(|at| at.root.is_real()) == verdict.is_real;
        work.check_silently(
            message!("check-cases"),
            (all.is_empty() || agrees) && own.is_singular() != verdict.is_invertible,
        );
        if asked.states_cases {
            discussion.summary.extend([Step::Case(stated)].into_iter().chain(summary));
        }
    }
    Ok(())
}

/// At a value that no entry can hold.
fn in_decimals(
    facts: &Facts,
    asked: Interest,
    work: &mut Recorder,
    special: &Special,
    stated: Formula,
    verdict: Verdict,
) {
    let Point { field, root } = &special.point;
    let entry = |entry: &Scalar| {
        let [top, bottom] = entry.as_fraction().map(|part| field.reduce(part));
        root.evaluate(&field.times(&top, &field.inverse(&bottom)), facts.presentation.style.precision)
    };
    let n = facts.matrix.rows();
    let cells = (0..n).flat_map(|i| facts.matrix.row(i)).map(entry).collect();
    work.show([stated, Formula::in_decimals().symbol("⟦A⟧").equals().matrix(Figure::of_numbers(n, cells))]);
    work.say_message(message!("decided-by-equation"));
    if asked.eigenvalues {
        work.say_message(message!(
            "verdict-by-degree",
            count = verdict.distinct,
            degree = verdict.minimal_degree
        ));
        work.say_message(if verdict.is_diagonalizable() {
            message!("so-diagonalizable")
        } else {
            message!("so-not-diagonalizable")
        });
    }
    if asked.inverse && !verdict.is_invertible {
        work.say_message(message!("answer-singular"));
    }
}
