//! The general solution of x′ = Ax in real functions, and the solution from an initial value.

use super::{
    Answer, Datum, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need, Question, Recorded, Sentence,
    StatedAnswer,
};
use crate::algebra::{Eigenvalue, Matrix, Scalar, Shown};
use crate::language::message;
use crate::method::{Description, OptionKind, Task};
use crate::record::Step;
use crate::record::{Figure, Formula, Function, Recorder};
use crate::working::MethodError;
use crate::working::dynamics::evolution;
use crate::working::dynamics::functions::{factorial, of_rate, time_to_the};
use crate::working::dynamics::modes::{Modes, rate_and_frequency};
use crate::working::forms::basis::{Basis, transposed};
use crate::working::forms::jordan;

const SOLUTION: &str = "x(⟦t⟧)";

pub(super) struct Ode;

/// One real solution: e^{at} times a vector.
struct Solution {
    growth: Formula,
    components: Vec<Formula>,
    /// The vector as the page has it.
    written: Formula,
    at_zero: Vec<Shown>,
}

impl Goal for Ode {
    fn describe(&self) -> Description {
        Description::named("ode")
            .option("initial", "x(0)", OptionKind::Start)
            .order_limit(LARGEST_CLOSED_FORM)
            .swelling()
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn uses_eigenspace(&self, _: &Task, at: &Eigenvalue) -> bool {
        !at.is_below_axis()
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn question(&self, task: &Task) -> Question {
        let numbers = if task.matrix().is_real() { "real" } else { "complex" };
        match task.vector("initial") {
            Some(start) => Sentence::with(
                message!("ask-initial-value", numbers),
                "start",
                [Formula::naming("x(0)", start)],
            )
            .into(),
            None => message!("ask-ode", numbers).into(),
        }
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        Vec::from_iter(Datum::initial(task, "x(0)"))
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        work.heading_message(message!("ode"));
        let basis = known.basis(work)?;
        let mut solutions = Vec::new();
        for (at, chain) in basis.blocks().filter(|(at, _)| !at.is_below_axis()) {
            add_chain(work, at, &task.facts.scaled(at, chain), &mut solutions);
        }
        work.check_silently(message!("check-ode"), jordan::are_chains(task.facts, basis.chains));
        work.explain(message!("ode-combine"));
        let term = |(k, solution): (usize, &Solution)| {
            (
                Shown::ONE,
                Formula::new(format!("c_{{{k}}}"))
                    .then(solution.growth.clone())
                    .then(solution.written.clone()),
            )
        };
        let general = Formula::defining(SOLUTION).combination((1..).zip(&solutions).map(term));
        let entry = |solution: &Solution| {
            solution
                .components
                .iter()
                .map(|component| solution.growth.clone().group(component.clone()))
                .collect::<Vec<_>>()
        };
        let (formulas, mut fields) =
            (vec![general], vec![("basis", solutions.iter().map(entry).collect::<Vec<_>>().into())]);
        let mut statement = Step::listing(message!("general-solution"), formulas.clone());
        let Some(start) = task.vector("initial") else {
            return Ok(StatedAnswer {
                brief: (None, formulas.clone()),
                statement,
                entry: Recorded::fields(fields),
            }
            .alone("ode"));
        };
        work.show(formulas);
        let modes = from_start(work, basis, &solutions, start)?;
        let solution = Formula::defining(SOLUTION).then(modes.written(task.facts));
        statement.extend(Step::listing(
            message!("solution-with"),
            [Formula::defining("x(0)").matrix(Figure::column(start))],
        ));
        statement.extend(Step::listing(message!("is"), [solution.clone()]));
        fields.extend([("initial", Recorded::vector(start)), ("solution", modes.entries().into())]);
        Ok(StatedAnswer { brief: (None, vec![solution]), statement, entry: Recorded::fields(fields) }
            .alone("ode"))
    }
}

/// Each vector of the chain gives e^{λt}(vₖ + t·vₖ₋₁ + …), or that solution's two parts.
fn add_chain(work: &mut Recorder, at: &Eigenvalue, chain: &[Vec<Shown>], solutions: &mut Vec<Solution>) {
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

fn from_start(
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
