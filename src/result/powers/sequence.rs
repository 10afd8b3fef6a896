//! A recurrence that starts at another index, has no initial terms, or has a forcing term.
//!
//! Its terms are a combination of the kʲλᵏ, and a particular solution that is found by undetermined coefficients.

use super::limit::limit;
use super::{asks_for_limit, exponents, name};
use crate::algebra::{Components, Eigenvalue, Matrix, Polynomial, Scalar, Shown};
use crate::expression::{Expansion, Shape};
use crate::language::message;
use crate::method::Task;
use crate::record::{Formula, Function, Recorder, Step, Term};
use crate::result::{Recorded, StatedAnswer};
use crate::working::dynamics::forcing::function_of_steps;
use crate::working::dynamics::functions::{factorial, juxtaposed};
use crate::working::dynamics::{evolution, polar::Polar};
use crate::working::{Facts, MethodError, Sequence};

/// For each base b, the polynomial in k that multiplies bᵏ.
struct Forced(Vec<(Scalar, Polynomial)>);

/// One solution of the recurrence without its forcing: kʲλᵏ, or the real or the imaginary part of that.
struct Basic<'a> {
    at: &'a Eigenvalue,
    degree: usize,
    part: usize,
    function: Formula,
}

/// p(k + offset)
fn later(polynomial: &Polynomial, offset: usize) -> Polynomial {
    polynomial.composed_with(&Polynomial::with_root(&-Scalar::count(offset)))
}

impl Forced {
    fn of(forcing: &Expansion) -> Forced {
        let bases: Expansion =
            forcing.terms().iter().map(|(shape, _)| (shape.with_degree(0), Scalar::ONE)).collect();
        let factor = |(kind, _): &(Shape, _)| {
            let degree = forcing.terms().iter().map(|(shape, _)| shape.degree()).max().unwrap_or(0);
            (
                kind.base.clone(),
                Polynomial::from_lowest((0..=degree).map(|j| forcing.coefficient(&kind.with_degree(j)))),
            )
        };
        Forced(bases.terms().iter().map(factor).collect())
    }

    fn at(&self, k: usize) -> Scalar {
        self.0
            .iter()
            .fold(Scalar::ZERO, |sum, (base, factor)| sum + factor.at(&Scalar::count(k)) * base.power(k))
    }

    /// Of its value at k + offset.
    fn terms(&self, offset: usize) -> Vec<(Shown, Formula)> {
        let of_base = |(base, factor): &(Scalar, Polynomial)| {
            let factor = later(factor, offset).scaled(&base.power(offset));
            Vec::from_iter(
                (0..=factor.degree())
                    .rev()
                    .map(|j| (factor.coefficient(j).into(), function_of_steps(j, &base.into()))),
            )
        };
        self.0.iter().flat_map(of_base).collect()
    }

    /// `None` if it has none.
    fn limit(&self) -> Option<Scalar> {
        self.0.iter().try_fold(Scalar::ZERO, |sum, (base, factor)| {
            match base.rational().abs().compare(Scalar::ONE.rational()).is_lt() {
                true => Some(sum),
                false => factor.as_constant().filter(|_| base.is_one()).map(|constant| sum + constant),
            }
        })
    }
}

/// The polynomial q for which q(k)bᵏ gives the forcing `given`(k)bᵏ.
fn undetermined(facts: &Facts, work: &mut Recorder, base: &Scalar, given: &Polynomial) -> Polynomial {
    let image = |factor: &Polynomial| {
        let terms = facts.polynomial.lowest_first().iter().enumerate();
        terms.fold(Polynomial::ZERO, |sum, (i, coefficient)| {
            &sum + &later(factor, i).scaled(&(coefficient * base.power(i)))
        })
    };
    let monomial = |j: usize| Polynomial::from_lowest((0..=j).map(|i| Scalar::count((i == j).into())));
    let raise = facts
        .spectrum
        .factors
        .iter()
        .find(|factor| *factor.polynomial() == Polynomial::with_root(base))
        .map_or(0, |factor| factor.multiplicity);
    let images: Vec<Polynomial> = (0..=given.degree()).map(|j| image(&monomial(j + raise))).collect();
    let mut found = Polynomial::ZERO;
    for (j, own) in images.iter().enumerate().rev() {
        found = &found
            + &monomial(j + raise).scaled(&((given - &image(&found)).coefficient(j) / own.coefficient(j)));
    }
    work.check_silently(message!("check-particular"), image(&found) == *given);

    let name = |j: usize| Formula::new(if images.len() == 1 { "d".to_owned() } else { format!("d_{{{j}}}") });
    let degrees = || (0..images.len()).rev();
    let trial =
        degrees().map(|j| (Shown::ONE, juxtaposed(name(j), function_of_steps(j + raise, &base.into()))));
    if raise > 0 {
        work.join(message!("the-base"), [Formula::empty().value(base)]);
    }
    work.join(
        if raise > 0 { message!("is-root-so-try", count = raise) } else { message!("try-particular") },
        [Formula::empty().combination(trial)],
    );
    let equation = |i: usize| {
        Formula::empty()
            .combination(degrees().map(|j| (images[j].coefficient(i).into(), name(j))))
            .equals()
            .value(given.coefficient(i))
    };
    work.join(message!("compare-powers"), degrees().map(equation));
    if !(images.len() == 1 && images[0] == Polynomial::one()) {
        work.join(message!("so"), degrees().map(|j| name(j).equals().value(found.coefficient(j + raise))));
    }
    found
}

fn basics(facts: &Facts) -> Vec<Basic<'_>> {
    let mut all = Vec::new();
    for at in facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis() && !at.value.is_zero()) {
        let polar = at.is_paired.then(|| Polar::new(facts, at));
        for degree in 0..facts.spectrum.factor_of(at).multiplicity {
            let size = function_of_steps(degree, polar.as_ref().map_or(&at.value, |polar| &polar.modulus));
            let waves = polar.as_ref().map(|polar| {
                [Function::Cos, Function::Sin]
                    .map(|wave| size.clone().call(wave, polar.angle_times(Formula::new("⟦k⟧"))))
            });
            all.extend(
                waves.map_or(vec![size], Vec::from).into_iter().enumerate().map(|(part, function)| Basic {
                    at,
                    degree,
                    part,
                    function,
                }),
            );
        }
    }
    all
}

impl Basic<'_> {
    fn at_step(&self, facts: &Facts, k: usize) -> Shown {
        let field = &facts.spectrum.factor_of(self.at).field;
        let power = (0..k).fold(Polynomial::constant(Scalar::count(k).power(self.degree)), |power, _| {
            field.times_lambda(&power)
        });
        self.at.evaluate(&power).parts()[self.part].clone()
    }

    /// Its coefficient in one component of Aᵏx₀, which is the sum of the k(k − 1)…(k − j + 1)/j! · λᵏ⁻ʲZⱼ.
    fn weight(&self, facts: &Facts, components: &Components, row: usize) -> Shown {
        let field = &facts.spectrum.factor_of(self.at).field;
        let (mut sum, mut falling, mut scale) = (Polynomial::ZERO, Polynomial::one(), Polynomial::one());
        for (j, part) in components.parts[self.at.factor].iter().enumerate() {
            if j > 0 {
                scale = field.times(&scale, &field.inverse(&field.lambda()));
            }
            sum = &sum
                + &field.times(&part[row], &scale).scaled(&(falling.coefficient(self.degree) / factorial(j)));
            falling = &falling * &Polynomial::with_root(&Scalar::count(j));
        }
        let factor = if self.at.is_paired { Scalar::from(2).alternated(self.part) } else { Scalar::ONE };
        self.at.evaluate(&sum.scaled(&factor)).parts()[self.part].clone()
    }
}

/// The terms from the index `from` up to `last`, by the recurrence itself.
fn unrolled(facts: &Facts, (from, start): (usize, &[Scalar]), forcing: &Forced, last: usize) -> Vec<Scalar> {
    let (n, mut terms) = (start.len(), Vec::from_iter(start.iter().rev().cloned()));
    for k in from..(last + 1).saturating_sub(n) {
        terms.push(Scalar::dot(facts.matrix.row(0).zip(terms.iter().rev())) + forcing.at(k));
    }
    terms
}

/// The state at 0 of the solution without forcing that has these terms from the index `first` on.
fn state_at_zero(facts: &Facts, zeros: usize, first: usize, terms: &[Scalar]) -> Matrix {
    let (coefficients, mut terms) = (&facts.polynomial.lowest_first()[zeros..], terms.to_vec());
    for _ in 0..first {
        terms.insert(0, -Scalar::dot(coefficients[1..].iter().zip(&terms)) / &coefficients[0]);
    }
    Matrix::from_columns(&[terms[..facts.matrix.rows()].iter().rev().cloned().collect()])
}

pub(super) fn solve(
    task: &Task,
    Sequence { from, forcing }: &Sequence,
    work: &mut Recorder,
) -> Result<StatedAnswer, MethodError> {
    let (facts, n, basics, forcing) = (task.facts, task.order(), basics(task.facts), Forced::of(forcing));
    let (zeros, term) = (n - basics.len(), || Formula::defining("a_{⟦k⟧}"));
    let constant = |i: usize| {
        Formula::empty()
            .with(Term::Named(format!("c_{{{}}}", i + 1).into(), Formula::new(format!("c{}", i + 1))))
    };
    let homogeneous = || {
        basics
            .iter()
            .enumerate()
            .map(|(i, basic)| (Shown::ONE, juxtaposed(constant(i), basic.function.clone())))
    };
    work.heading_message(message!("general-term"));
    work.explain(message!("terms-from-eigenvalues"));
    evolution::show_polar_forms(work, facts, |_| true);
    if !forcing.0.is_empty() {
        work.join(message!("homogeneous-solution"), [Formula::empty().combination(homogeneous())]);
    }
    let particular = Forced(
        forcing
            .0
            .iter()
            .map(|(base, given)| (base.clone(), undetermined(facts, work, base, given)))
            .collect(),
    );
    let general = Formula::empty().combination(homogeneous().chain(particular.terms(0)));
    let closing = |mut statement: Vec<Step>| {
        let angles = evolution::named_angles(facts, |_| true);
        statement.push(message!("holds-from", first = from + zeros).into());
        statement.extend(
            (!angles.is_empty()).then(|| Step::listing(message!("here"), angles)).into_iter().flatten(),
        );
        statement
    };
    let Some(start) = task.vector("initial") else {
        let line = term().then(general.clone());
        let entry =
            Recorded::fields([("term", general.into()), ("valid_from", Recorded::Count(from + zeros))]);
        return Ok(StatedAnswer {
            statement: closing(Step::listing(message!("general-solution"), [line.clone()])),
            brief: (None, vec![line]),
            entry,
        });
    };
    work.join(message!("general-solution"), [term().then(general)]);

    let (first, asked) = (from + zeros, Vec::from_iter(exponents(task).iter().map(|&k| k as usize)));
    let terms = unrolled(facts, (*from, start), &forcing, asked.iter().copied().fold(first, usize::max) + n);
    let rest: Vec<Scalar> = (first..first + n).map(|k| &terms[k - from] - particular.at(k)).collect();
    let components = Components::by_resolvent(
        &facts.matrix,
        &facts.polynomial,
        &facts.spectrum.factors,
        &state_at_zero(facts, zeros, first, &rest),
    );
    let components =
        components.ok_or_else(|| MethodError::new("a closed form does not satisfy its equation"))?;
    let condition = |k: usize| {
        let sum = basics.iter().enumerate().map(|(i, basic)| (basic.at_step(facts, k), constant(i)));
        Formula::defining(format!("a_{{{k}}}"))
            .combination(sum.chain([(particular.at(k).into(), Formula::empty())]))
            .equals()
            .value(&terms[k - from])
    };
    if !basics.is_empty() {
        work.say_message(message!("initial-terms-give"));
        work.show((first..from + n).map(condition));
        work.join(
            message!("so"),
            basics
                .iter()
                .enumerate()
                .map(|(i, basic)| constant(i).equals().value(basic.weight(facts, &components, n - 1))),
        );
    }
    let component = |row: usize| {
        let own = basics.iter().map(|basic| (basic.weight(facts, &components, row), basic.function.clone()));
        Formula::empty().combination(own.chain(particular.terms(n - 1 - row)))
    };
    let mut formulas = vec![term().then(component(n - 1))];
    let mut statement = closing(vec![Step::formulas(formulas.clone())]);
    formulas
        .extend(asked.iter().map(|k| Formula::defining(name(task, &k.to_string())).value(&terms[k - from])));
    if !asked.is_empty() {
        statement.extend(Step::listing(message!("in-particular"), formulas[1..].to_vec()));
    }
    let limit =
        limit(facts, &components).0.zip(particular.limit()).map(|(own, forced)| &own[(0, 0)] + forced);
    if asks_for_limit(task) {
        work.explain(message!("limit-term-by-term"));
        let stated =
            limit.as_ref().map(|limit| Formula::defining(r"\lim_{⟦k⟧ \to \infty} a_{⟦k⟧}").value(limit));
        statement.extend(stated.clone().map_or(vec![message!("no-limit").into()], |stated| {
            Step::listing(message!("limit-is"), [stated])
        }));
        formulas.extend(stated);
    }
    let state = |k: usize| Recorded::vector(&Vec::from_iter(terms[k - from..][..n].iter().rev().cloned()));
    let entry = Recorded::fields([
        ("initial", Recorded::vector(start)),
        ("formula", Vec::from_iter((0..n).map(component)).into()),
        ("term", component(n - 1).into()),
        ("valid_from", Recorded::Count(first)),
        ("values", Recorded::Fields(asked.iter().map(|&k| (k.to_string().into(), state(k))).collect())),
        ("limit", limit.map(|limit| Recorded::vector(&vec![limit; n])).into()),
    ]);
    Ok(StatedAnswer { statement, brief: (None, formulas), entry })
}
