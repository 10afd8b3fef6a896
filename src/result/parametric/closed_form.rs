//! Aᵏ and e^(At) for a general value of the parameter: from P and D if the eigenvalues are fractions in it and there is
//! a basis of eigenvectors, from A = λI + N if there is one eigenvalue, and else from partial fractions.

use super::Generic;
use super::roots::{self, Root};
use crate::algebra::family::{self, Family, Point};
use crate::algebra::{Components, General, Matrix, Polynomial, Scalar, Shown, resolvent_numerators};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::Task;
use crate::record::{Figure, Formula, Function, Recorder, Term};
use crate::working::dynamics::functions::{
    Time, factorial, falling, of_rate, raised, steps_less, time_to_the,
};
use crate::working::dynamics::modes::Modes;
use crate::working::forms::orthonormal;
use crate::working::symbols::power;

const LARGEST_ORDER: usize = 4;

/// Refuses a matrix with a parameter whose eigenvalues have no one formula that serves.
pub(in crate::result) fn admit(task: &Task, result: &str, time: Time) -> Result<(), Diagnostic> {
    let Some(parameter) = task.matrix().parameters() else { return Ok(()) };
    let (letter, values) = (&parameter[0].name, "give the letter a number under `values`");
    if task.order() > LARGEST_ORDER {
        return Err(Diagnostic::new(format!(
            "with a parameter, `{result}` is limited to order {LARGEST_ORDER}"
        ))
        .help(values));
    }
    let family = Family::new(task.matrix(), parameter).map_err(super::past_limit)?;
    let changes_sign = |radicand: &Scalar| {
        let factors = family::factored(&radicand.as_fraction()[0]).map_err(super::past_limit)?.1;
        Ok::<_, Diagnostic>(
            factors.iter().any(|(factor, _)| !Point::all(factor).is_ok_and(|roots| roots.is_empty())),
        )
    };
    for root in roots::of(&Vec::from_iter(
        family.factors.iter().map(|factor| (factor.polynomial().clone(), factor.multiplicity)),
    )) {
        match root.value {
            None => {
                return Err(Diagnostic::new(format!(
                    "`{result}` needs the eigenvalues, and some have no formula in {letter}"
                ))
                .help(values));
            }
            Some(value)
                if time == Time::Continuous
                    && !value.coefficient.is_zero()
                    && changes_sign(&value.radicand)? =>
            {
                let message = format!(
                    "the eigenvalues are real for some values of {letter} and complex for others, so `{result}` has no one real formula"
                );
                return Err(Diagnostic::new(message)
                    .help(format!("ask for `phase-portrait`, which goes by cases; or {values}")));
            }
            Some(_) => {}
        }
    }
    Ok(())
}

/// The j-th derivative of λᵏ or e^(λt) by λ.
fn function(time: Time, eigenvalue: &Shown, j: usize) -> Formula {
    match time {
        Time::Steps if eigenvalue.is_zero() => Formula::empty().count(0),
        Time::Steps => falling(j, raised(eigenvalue, steps_less(j))),
        Time::Continuous => time_to_the(j).then(of_rate(Function::Exp, eigenvalue, time_to_the(1))),
    }
}

fn name(time: Time, matrix: &str) -> String {
    if time == Time::Steps { format!("{matrix}^{{⟦k⟧}}") } else { format!("e^{{{matrix} ⟦t⟧}}") }
}

fn split(generic: &Generic, work: &mut Recorder, x: &Matrix) -> Components {
    let components = Components::by_resolvent(
        &generic.facts.matrix,
        &generic.facts.polynomial,
        &generic.family.factors,
        x,
    );
    work.check_silently(message!("check-closed-form"), components.is_some());
    components.unwrap_or(Components {
        rows: x.rows(),
        columns: x.columns(),
        parts: vec![Vec::new(); generic.family.factors.len()],
    })
}

fn valued<'a>(generic: &Generic<'a>) -> impl Iterator<Item = (&'a Root, &'a General)> {
    generic.roots.iter().filter_map(|root| Some((root, root.value.as_ref()?)))
}

fn modes(generic: &Generic, components: &Components, time: Time) -> Modes {
    let (mut terms, mut paired) = (Vec::new(), Vec::new());
    for (root, value) in
        valued(generic).filter(|(_, value)| time == Time::Continuous || !(*value).clone().shown().is_zero())
    {
        let is_pair = time == Time::Continuous && value.radicand.at(&Scalar::ZERO).looks_negative();
        if is_pair && paired.contains(&root.factor) {
            continue;
        }
        paired.push(root.factor);
        for (j, part) in components.parts[root.factor].iter().enumerate() {
            let part = part
                .iter()
                .map(|entry| entry.scaled(&(Scalar::count(1 + usize::from(is_pair)) / factorial(j))));
            if !is_pair {
                terms.push((
                    function(time, &value.clone().shown(), j),
                    part.map(|entry| value.substituted_into(&entry)).collect(),
                ));
                continue;
            }
            // With its conjugate it gives 2 Re(Z)·cos − 2 Im(Z)·sin.
            let frequency = |factor: Scalar| {
                General {
                    base: Scalar::ZERO,
                    coefficient: &value.coefficient * factor,
                    radicand: -&value.radicand,
                }
                .shown()
            };
            let wave = |wave| {
                function(time, &(&value.base).into(), j).then(of_rate(
                    wave,
                    &frequency(Scalar::ONE),
                    time_to_the(1),
                ))
            };
            terms.push((
                wave(Function::Cos),
                part.clone().map(|entry| entry.at(&value.base).into()).collect(),
            ));
            terms.push((wave(Function::Sin), part.map(|entry| frequency(-entry.coefficient(1))).collect()));
        }
    }
    Modes::of_terms(components, terms)
}

/// Of Aᵏ or e^(At), with their working.
pub(in crate::result) fn of_matrix(generic: &Generic, work: &mut Recorder, time: Time) -> Modes {
    let (a, identity) = (&generic.facts.matrix, Matrix::identity(generic.facts.matrix.rows()));
    let components = split(generic, work, &identity);
    let modes = modes(generic, &components, time);
    let line = Formula::defining(name(time, "⟦A⟧"));
    match (generic.eigenpairs(), generic.roots) {
        (Some(pairs), _) => {
            let p = Matrix::from_columns(&Vec::from_iter(pairs.iter().map(|(_, vector)| vector.clone())));
            let inverse = p.solve(&identity).unwrap_or(identity.clone());
            work.check_silently(message!("check-basis-inverse"), &inverse * &p == identity);
            let evolved = |(value, _): &(Scalar, _)| {
                Formula::empty().combination([(Shown::ONE, function(time, &value.into(), 0))])
            };
            let form =
                orthonormal::diagonal(a.rows(), a.rows(), &pairs.iter().map(evolved).collect::<Vec<_>>());
            work.join(
                message!("take"),
                [Formula::defining("⟦P⟧").matrix(&p), Formula::defining("⟦D⟧").matrix(generic.jordan_form())],
            );
            work.explain(if time == Time::Steps {
                message!("powers-by-form", form = "⟦D⟧")
            } else {
                message!("exponential-by-form", form = "⟦D⟧")
            });
            let line = line.symbol(format!("⟦P⟧ {} ⟦P⟧^{{-1}}", name(time, "⟦D⟧"))).equals();
            work.show([line.matrix(&p).matrix(Figure::of_cells(&form)).matrix(&inverse)]);
        }
        (None, [only]) => {
            let (eigenvalue, index) =
                (a.trace() / Scalar::count(a.rows()), generic.family.factors[only.factor].index());
            let rest = a.shifted(&-&eigenvalue);
            work.explain(message!("split-off-eigenvalue"));
            work.join(
                message!("let"),
                [Formula::defining(format!("N = ⟦A⟧ - {} I", only.name)).matrix(&rest)],
            );
            let powers = (2..index).map(|j| Formula::defining(power("N", j)).matrix(&rest.power(j)));
            work.join(message!("then"), powers.chain([Formula::defining(power("N", index)).count(0)]));
            let term = |j: usize| {
                (
                    factorial(j).reciprocal().into(),
                    function(time, &(&eigenvalue).into(), j).snippet(if j == 0 {
                        "I".into()
                    } else {
                        power("N", j)
                    }),
                )
            };
            if time == Time::Continuous || !eigenvalue.is_zero() {
                work.join(
                    if time == Time::Steps {
                        message!("by-binomial-theorem")
                    } else {
                        message!("series-ends")
                    },
                    [line.combination((0..index).map(term))],
                );
            }
        }
        (None, _) => {
            show_fractions(generic, work, &components, time);
            work.show([line.then(modes.by_modes(generic.facts))]);
        }
    }
    modes
}

fn show_fractions(generic: &Generic, work: &mut Recorder, components: &Components, time: Time) {
    let (facts, n) = (generic.facts, components.rows);
    let over = |below: Formula| Formula::empty().fraction(Formula::empty().count(1), below);
    let numerators = resolvent_numerators(&facts.matrix, &facts.polynomial, &Matrix::identity(n));
    let adjugate =
        Figure::of_formulas(n, numerators.iter().map(|entry| Formula::empty().polynomial(entry)).collect());
    let factors = generic.family.factors.iter().map(|factor| (factor.polynomial(), factor.multiplicity));
    let fractions = valued(generic).flat_map(|(root, value)| {
        components.parts[root.factor].iter().enumerate().map(move |(j, part): (usize, &Vec<Polynomial>)| {
            let gap = Formula::new(format!("⟦var⟧ - {}", root.name));
            let below = if j == 0 { gap } else { Formula::empty().with(Term::Group(gap, j + 1)) };
            (
                Shown::ONE,
                over(below).matrix(Figure::of_numbers(
                    n,
                    part.iter().map(|entry| value.substituted_into(entry)).collect(),
                )),
            )
        })
    });
    work.say_message(message!("resolvent-in-fractions"));
    let line = Formula::defining("(⟦var⟧ I - ⟦A⟧)^{-1}")
        .then(over(Formula::empty().product(factors)))
        .matrix(adjugate);
    work.show([line.equals().combination(fractions)]);
    work.say_message(if time == Time::Steps {
        message!("fractions-to-powers")
    } else {
        message!("fractions-to-exponentials")
    });
}

/// Of Aᵏx₀, with its working.
pub(in crate::result) fn of_vector(
    generic: &Generic,
    work: &mut Recorder,
    time: Time,
    start: &[Scalar],
) -> Modes {
    if generic.eigenpairs().is_none() {
        of_matrix(generic, work, time);
        work.say_message(message!("multiply-by-start"));
        return modes(generic, &split(generic, work, &Matrix::from_columns(&[start.to_vec()])), time);
    }
    let modes = weights(generic, work, time, start);
    work.explain_or(message!("powers-of-eigenvectors"), message!("hence"));
    work.show([Formula::defining(name(time, "⟦A⟧") + " x_0").then(modes.by_modes(generic.facts))]);
    modes
}

/// Shows the c of the combination that is `start` at 0: of the eigenvectors, or else of the columns of e^(At).
pub(in crate::result) fn weights(
    generic: &Generic,
    work: &mut Recorder,
    time: Time,
    start: &[Scalar],
) -> Modes {
    let (x, vectors) = (
        Matrix::from_columns(&[start.to_vec()]),
        generic.eigenpairs().map(|pairs| Vec::from_iter(pairs.into_iter().map(|(_, vector)| vector))),
    );
    let p = vectors.map_or(Matrix::identity(start.len()), |vectors| Matrix::from_columns(&vectors));
    let weights = p.solve(&x).unwrap_or(x.clone());
    work.check_silently(message!("check-weights"), &p * &weights == x);
    work.say_message(if time == Time::Steps {
        message!("expand-in-eigenvectors")
    } else {
        message!("ode-at-zero")
    });
    if generic.eigenpairs().is_some() {
        work.show([Formula::empty().matrix(&p).symbol("c").equals().matrix(&x)]);
        work.say_message(message!("so"));
    }
    work.show(
        (1..).zip(weights.column(0)).map(|(k, weight)| Formula::defining(format!("c_{{{k}}}")).value(weight)),
    );
    modes(generic, &split(generic, work, &x), time)
}
