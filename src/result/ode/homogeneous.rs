//! The real solutions of x′ = Ax, and the combination of them that starts at a given vector.

use super::answer::Solution;
use crate::algebra::{Eigenvalue, Matrix, Scalar, Shown};
use crate::language::message;
use crate::record::{Figure, Formula, Function, Recorder};
use crate::result::parametric::{Generic, closed_form};
use crate::working::MethodError;
use crate::working::dynamics::evolution;
use crate::working::dynamics::functions::{Time, factorial, of_rate, time_to_the};
use crate::working::dynamics::modes::{Modes, rate_and_frequency};
use crate::working::forms::basis::{Basis, transposed};

/// With a parameter: from the eigenvectors if they are on the page, and else the columns of e^{At}.
pub(super) fn general_basis(generic: &Generic, work: &mut Recorder) -> Vec<Solution> {
    let of = |growth, components: Vec<Formula>| Solution {
        growth,
        written: Formula::empty().matrix(Figure::of_formulas(1, components.clone())),
        components,
        at_zero: Vec::new(),
    };
    if let Some(pairs) = generic.eigenpairs() {
        work.explain(message!("ode-eigenvector"));
        let constant =
            |component: &Scalar| Formula::empty().combination([(component.into(), Formula::empty())]);
        return pairs
            .iter()
            .map(|(value, vector)| {
                of(
                    of_rate(Function::Exp, &value.into(), time_to_the(1)),
                    vector.iter().map(constant).collect(),
                )
            })
            .collect();
    }
    let (modes, n) = (closed_form::of_matrix(generic, work, Time::Continuous), generic.facts.matrix.rows());
    work.join(message!("hence"), [Formula::defining("e^{⟦A⟧ ⟦t⟧}").then(modes.written(generic.facts))]);
    work.say_message(message!("ode-columns"));
    let entries = modes.entries();
    (0..n).map(|j| of(Formula::empty(), entries.iter().skip(j).step_by(n).cloned().collect())).collect()
}

/// Each vector of the chain gives e^{λt}(vₖ + t·vₖ₋₁ + …), or that solution's two parts.
pub(super) fn add_chain(
    work: &mut Recorder,
    at: &Eigenvalue,
    chain: &[Vec<Shown>],
    solutions: &mut Vec<Solution>,
) {
    let [rate, frequency] = rate_and_frequency(at, at.value.clone());
    let growth = of_rate(Function::Exp, &rate, time_to_the(1));
    let weight =
        |j: usize| Formula::empty().combination([(factorial(j).reciprocal().into(), time_to_the(j))]);
    let times_weight = |j: usize, rest: Formula| if j == 0 { rest } else { weight(j).then(rest) };
    for last in 0..chain.len() {
        let links = || chain[..=last].iter().rev().enumerate();
        let column = |vector: &[Shown]| Formula::empty().matrix(Figure::column(vector.to_vec()));
        let sum = Formula::empty()
            .combination(links().map(|(j, vector)| (Shown::ONE, times_weight(j, column(vector)))));
        let written = if last == 0 { sum } else { Formula::empty().group(sum) };
        // Each term of a component: a number, and the function of t that it multiplies.
        let components = |terms: &dyn Fn(&Shown) -> Vec<(Shown, Formula)>| -> Vec<Formula> {
            let component = |i: usize| {
                links().flat_map(move |(j, vector)| {
                    terms(&vector[i]).into_iter().map(move |(number, wave)| in_front(number, j, wave))
                })
            };
            (0..chain[0].len()).map(|i| Formula::empty().combination(component(i))).collect()
        };
        work.explain(match last {
            0 => message!("ode-eigenvector"),
            1 => message!("ode-generalized"),
            _ => message!("ode-longer-chain"),
        });
        let whole = of_rate(Function::Exp, &at.value, time_to_the(1)).then(written.clone());
        if !at.is_paired {
            let components = components(&|value| vec![(value.clone(), Formula::empty())]);
            solutions.push(Solution {
                growth: growth.clone(),
                components,
                written,
                at_zero: chain[last].clone(),
            });
            continue;
        }
        let [cos, sin] =
            [Function::Cos, Function::Sin].map(|function| of_rate(function, &frequency, time_to_the(1)));
        let part = |which: usize| {
            let components = components(&|value| {
                let [real, imaginary] = value.parts();
                if which == 0 {
                    vec![(real, cos.clone()), (imaginary.negated(), sin.clone())]
                } else {
                    vec![(real, sin.clone()), (imaginary, cos.clone())]
                }
            });
            let at_zero = chain[last].iter().map(|value| value.parts()[which].clone()).collect();
            Solution {
                growth: growth.clone(),
                written: Formula::empty().matrix(Figure::of_formulas(1, components.clone())),
                components,
                at_zero,
            }
        };
        let [real, imaginary] = [0, 1].map(part);
        work.explain_or(message!("ode-pair"), message!("ode-take-parts"));

        let line = whole
            .equals()
            .then(growth.clone())
            .group(cos.clone().plus().symbol("i").then(sin.clone()))
            .then(written);
        let line = line
            .equals()
            .then(growth.clone())
            .then(real.written.clone())
            .plus()
            .symbol("i")
            .then(growth.clone());
        work.show([line.then(imaginary.written.clone())]);
        solutions.extend([real, imaginary]);
    }
}

/// number · tʲ/j! · wave. A rounded number is not divided, which would round it twice.
fn in_front(number: Shown, j: usize, wave: Formula) -> (Shown, Formula) {
    let (divisor, is_exact) = (Shown::from(factorial(j)), Shown::shared_radicand([&number]).is_some());
    match number.over(&divisor).filter(|_| is_exact) {
        Some(quotient) => (quotient, time_to_the(j).then(wave)),
        None if j < 2 => (number, time_to_the(j).then(wave)),
        None => {
            (number, Formula::empty().fraction(time_to_the(j), Formula::empty().value(divisor)).then(wave))
        }
    }
}

pub(super) fn from_start(
    work: &mut Recorder,
    basis: Basis,
    solutions: &[Solution],
    start: &[Scalar],
) -> Result<Modes, MethodError> {
    let duals = basis.checked_duals()?;
    // A complex weight c and its conjugate make 2 Re c of the real part, and −2 Im c of the imaginary part.
    let doubled: Vec<Scalar> = start.iter().map(|component| component + component).collect();
    let owners = basis.blocks().flat_map(|(at, chain)| vec![at; chain.len()]);
    let both = owners.zip(basis.weights(&duals, start)).zip(basis.weights(&duals, &doubled));
    let weights = both.filter(|((at, _), _)| !at.is_below_axis()).flat_map(|((at, weight), twice)| {
        let [real, imaginary] = twice.parts();
        if !at.is_paired { vec![weight] } else { vec![real, imaginary.negated()] }
    });
    work.say_message(message!("ode-at-zero"));
    let columns: Vec<Vec<Shown>> = solutions.iter().map(|solution| solution.at_zero.clone()).collect();
    evolution::show_weights(work, basis.facts, &transposed(&columns), start, &weights.collect::<Vec<_>>());
    let modes = Modes::of_exponential(
        basis.facts,
        &basis.components(&duals, &Matrix::from_columns(&[start.to_vec()]))?,
    );

    Ok(modes)
}
