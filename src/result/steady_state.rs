//! The steady states of a Markov chain, whether it settles, and where it ends up.

use super::Expected;
use super::{Answer, Goal, Known, Question, QuizForm, Recorded, Role, StatedAnswer, stochastic};
use crate::algebra::markov::{self, ClosedClass};
use crate::algebra::{Field, Matrix, Polynomial, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Grid, Judgement, Mistake, Number, Review};
use crate::language::verbatim;
use crate::language::{Message, message};
use crate::method::{Description, EntryKind, Options, Task};
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::reduction::elimination::{self, Elimination};
use crate::working::vectors::eigenspaces;
use crate::working::vectors::row_reduction;
use crate::working::{Facts, MethodError, Side};

pub(super) struct SteadyState;

fn line(task: &Task) -> &'static str {
    task.choice("stochastic").unwrap_or(if task.facts.posed.is_by_rows { "rows" } else { "columns" })
}

fn numbers(states: impl IntoIterator<Item = usize>) -> String {
    states.into_iter().map(|state| (state + 1).to_string()).collect::<Vec<_>>().join(", ")
}

impl Goal for SteadyState {
    fn describe(&self) -> Description {
        Description::named("steady-state").with_stochastic().order_limit(32).takes(EntryKind::Rational)
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        stochastic::check(task.matrix(), task.choice("stochastic"))
    }

    fn reads_by_rows(&self, a: &Matrix, options: &Options) -> bool {
        a.is_rational() && stochastic::is_by_rows(a, stochastic::chosen(options))
    }

    fn question(&self, task: &Task) -> Question {
        message!("ask-steady-state", line = line(task)).into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        match entry.field("vectors").items() {
            [only] => form.numbers("q", only),
            _ => form.leave_to_teacher(),
        }
        form.decide(message!("quiz-converges"), matches!(entry.field("converges"), Recorded::Truth(true)));
    }

    fn example(&self) -> &'static str {
        "(1/4, 3/4)"
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        let states = expected
            .entry()
            .field("vectors")
            .items()
            .iter()
            .map(Recorded::numbers)
            .collect::<Result<Vec<_>, _>>()?;
        let typed =
            Vec::from_iter(attempt.reader.vectors(attempt.text())?.into_iter().map(|(vector, _)| vector));
        let total = |vector: &Grid| vector.entries.iter().fold(Number::ZERO, |sum, own| &sum + own);
        // The states have no component in common, so each one's weight is the sum of hers there.
        let part = |vector: &Grid, state: &Grid| {
            state.scaled(&total(&Grid::from_fn(state.rows(), 1, |i, _| {
                if state[(i, 0)].is_zero() { Number::ZERO } else { vector[(i, 0)].clone() }
            })))
        };
        let is_steady = |vector: &&Grid| {
            !vector.is_zero()
                && states
                    .iter()
                    .fold((*vector).clone(), |rest, state| rest.minus(&part(vector, state)))
                    .is_zero()
        };
        let steady = Vec::from_iter(typed.iter().filter(is_steady).cloned());
        if let Some(wrong) = typed.iter().find(|vector| !is_steady(vector)) {
            let p = Grid::of_key(&expected.task.matrix().shown())?;
            let image = if line(&expected.task) == "rows" { p.transposed() } else { p }.times(wrong);
            let found = Judgement::part(steady.len().min(states.len()), typed.len().max(states.len()));
            return Ok(if wrong.is_zero() {
                found.with(Mistake::ZeroVector)
            } else {
                found.saying(message!(
                    "marked-not-steady",
                    typed = verbatim(&wrong.shown()),
                    image = verbatim(&image.shown())
                ))
            });
        }
        let found = Judgement::part(Grid::of_columns(&steady).rank().min(states.len()), states.len());
        let are_distributions = steady.iter().all(|vector| {
            total(vector).agrees(&Number::ONE) && vector.entries.iter().all(|own| own.sign() >= 0)
        });
        Ok(match (found.is_right(), are_distributions) {
            (is_right, true) => found.with((!is_right).then_some(Mistake::Incomplete)),
            (_, false) => Judgement { share: found.share / 2.0, ..found }.with(Mistake::NotProbabilities),
        })
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (facts, line) = (task.facts, line(task));
        let p = if line == "rows" { facts.matrix.transpose() } else { facts.matrix.clone() };
        let classes = markov::closed_classes(&p);
        work.heading_message(message!("steady-state"));
        work.explain_or(message!("steady-state-rule", line), message!("steady-state-solve", line));
        let solutions = match already_found(known).filter(|_| line == "columns") {
            Some(solutions) => {
                work.say_message(message!("steady-state-from-above"));
                solutions
            }
            None => reduce(work, facts, &p, line),
        };
        work.explain_or(message!("steady-state-divide"), message!("normalizing"));
        let name = |j: usize| if solutions.len() == 1 { "q".to_owned() } else { format!("q_{{{}}}", j + 1) };
        let (mut states, mut formulas) = (Vec::new(), Vec::new());
        for (j, solution) in solutions.iter().enumerate() {
            let sum: Scalar = solution.iter().sum();
            let state: Vec<Scalar> = solution.iter().map(|component| component / &sum).collect();
            let quotient = Formula::empty()
                .fraction(Formula::empty().count(1), Formula::empty().sum(solution))
                .matrix(Figure::column(solution));
            // Among decimals too, 5/9 says more than its digits.
            let stated = Formula::defining(name(j)).matrix(Figure::column(&state).unrounded());
            let is_rounded =
                state.iter().any(|component| facts.presentation.style.rounded(&component.into()).is_some());
            let stated = if is_rounded { stated.equals().matrix(Figure::column(&state)) } else { stated };
            work.show([if sum.is_one() {
                stated.clone()
            } else {
                Formula::defining(name(j)).then(quotient).equals().matrix(Figure::column(&state))
            }]);
            formulas.push(stated);
            states.push(state);
        }
        let is_steady = |q: &Vec<Scalar>| {
            p.apply(q) == *q && q.iter().all(|component| !component.rational().is_negative())
        };
        work.check_silently(
            message!("check-steady-state", line),
            states.len() == classes.len() && states.iter().all(is_steady),
        );
        let transient: Vec<usize> =
            (0..p.rows()).filter(|state| classes.iter().all(|class| !class.states.contains(state))).collect();
        let is_positive = p.entries().iter().all(|entry| !entry.is_zero());
        work.say_message(if is_positive {
            message!("chain-regular")
        } else {
            structure(&classes, &transient)
        });
        if classes.len() > 1 && !transient.is_empty() {
            absorption(work, facts, &p, &classes, &transient)?;
        }
        let periodic = classes.iter().find(|class| class.period > 1);
        for class in
            classes.iter().filter(|class| class.period == 1 && class.states.len() > 1 && !is_positive)
        {
            work.say_message(match class.states.iter().find(|&&state| !p[(state, state)].is_zero()) {
                Some(state) => message!("chain-can-stay", state = state + 1),
                None => message!("chain-returns", states = numbers(class.states.clone())),
            });
        }
        if periodic.is_none() && !is_positive {
            work.say_message(message!("chain-aperiodic"));
        }
        let remark = match (periodic, classes.len()) {
            (Some(class), _) => {
                message!("chain-periodic", states = numbers(class.states.clone()), period = class.period)
            }
            (None, 1) => message!("chain-settles"),
            (None, _) => message!("chain-settles-by-start"),
        };
        let brief = states
            .iter()
            .enumerate()
            .map(|(j, q)| Formula::defining(name(j)).tuple(&q.iter().map(Shown::from).collect::<Vec<_>>()));
        let vectors = Recorded::List(states.iter().map(|q| Recorded::vector(q)).collect());
        Ok(StatedAnswer {
            statement: Step::listing(message!("answer-steady-state", count = states.len()), formulas)
                .into_iter()
                .chain([remark.into()])
                .collect(),
            brief: (periodic.map(|_| message!("brief-periodic")), brief.collect()),
            entry: Recorded::fields([
                ("stochastic", Recorded::Word(line)),
                ("vectors", vectors),
                ("converges", Recorded::Truth(periodic.is_none())),
            ]),
        }
        .alone("steady-state"))
    }
}

/// The eigenvectors for 1, if an earlier part has them and each belongs to one closed class.
fn already_found(known: &Known) -> Option<Vec<Vec<Scalar>>> {
    let at = known.facts.spectrum.eigenvalues.iter().find(|at| at.value.is_one() && known.has_shown(at))?;
    let rational = |vector: Vec<Shown>| {
        vector
            .iter()
            .map(|value| Some(value.as_rational()?.clone().into_scalar()))
            .collect::<Option<Vec<_>>>()
    };
    let bases = known
        .right_bases()
        .ok()
        .map(<[_]>::to_vec)
        .or_else(|| eigenspaces::found(known.facts, known.findings, Side::Right))?;
    let basis = bases[at.factor]
        .iter()
        .map(|vector| rational(known.facts.scaled(at, std::slice::from_ref(vector)).remove(0)));
    let basis: Vec<Vec<Scalar>> = basis.collect::<Option<_>>()?;
    (0..known.facts.matrix.rows())
        .all(|i| basis.iter().filter(|vector| !vector[i].is_zero()).count() <= 1)
        .then_some(basis)
}

/// The classes share no state, so each free variable gives the solution of one.
fn reduce(work: &mut Recorder, facts: &Facts, p: &Matrix, line: &str) -> Vec<Vec<Scalar>> {
    let (field, style) = (&Field::rationals(), facts.presentation.style);
    let reduction = &elimination::reduce(field, p.shifted(&-Scalar::ONE).constant_rows(), style);
    if facts.is_small() {
        let start = Formula::defining(if line == "rows" { "⟦A⟧^{T} - I" } else { "⟦A⟧ - I" });
        Elimination {
            reduction: &reduction.short_of_fractions(field),
            field,
            evaluate: &|entry| entry.coefficient(0).into(),
            style,
        }
        .show_in(facts.presentation.detail, work, start);
        work.join(
            message!("so"),
            row_reduction::solved_equations(reduction, &|entry| entry.coefficient(0).into(), &|j| {
                format!("x_{{{}}}", j + 1)
            }),
        );
    } else {
        work.say_message(message!("steady-state-unlisted"));
    }
    let solutions = reduction
        .result
        .null_space()
        .into_iter()
        .map(|vector| if reduction.in_integers { Polynomial::primitive_vector(vector) } else { vector });
    solutions.map(|vector| vector.iter().map(|component| component.coefficient(0)).collect()).collect()
}

fn structure(classes: &[ClosedClass], transient: &[usize]) -> Message {
    let listed = classes
        .iter()
        .map(|class| format!(r"$\{{{}\}}$", numbers(class.states.clone())))
        .collect::<Vec<_>>()
        .join(", ");
    let first = match classes {
        [_] if transient.is_empty() => return message!("chain-irreducible"),
        _ if classes.iter().all(|class| class.states.len() == 1) => {
            message!(
                "chain-absorbing",
                count = classes.len(),
                states = numbers(classes.iter().map(|class| class.states[0]))
            )
        }
        _ => message!("chain-reducible", count = classes.len(), classes = listed),
    };
    match transient.len() {
        0 => first,
        count => message!(
            "two-sentences",
            first,
            second = message!("chain-transient", count, states = numbers(transient.to_vec()))
        ),
    }
}

/// The probability of ending in each class, from each state that is left for good.
fn absorption(
    work: &mut Recorder,
    facts: &Facts,
    p: &Matrix,
    classes: &[ClosedClass],
    transient: &[usize],
) -> Result<(), MethodError> {
    let left = &Matrix::identity(transient.len()) - &p.submatrix(transient, transient).transpose();
    let right = Matrix::from_fn(transient.len(), classes.len(), |i, c| {
        classes[c].states.iter().map(|&state| &p[(state, transient[i])]).sum()
    });
    let chances = left.solve(&right).ok_or_else(|| MethodError::new("a transient state is never left"))?;
    work.say_message(message!("chain-absorption"));
    work.show([
        Formula::defining("Q").matrix(&(&Matrix::identity(transient.len()) - &left)),
        Formula::defining("R").matrix(&right),
    ]);
    if facts.is_small() {
        elimination::of_matrix(
            work,
            facts.presentation.style,
            Formula::empty(),
            &left.beside(&right),
            Some(transient.len()),
        );
    }
    let ends =
        classes.iter().map(|class| message!("column-ends-in", states = numbers(class.states.clone())).into());
    let row = |(i, state): (usize, &usize)| {
        let chances = chances.row(i).map(|chance| Formula::empty().value(chance));
        [Formula::empty().count(state + 1)].into_iter().chain(chances).map(|cell| vec![cell]).collect()
    };
    work.push(Step::Table {
        header: [message!("column-from-state").into()].into_iter().chain(ends).collect(),
        body: transient.iter().enumerate().map(row).collect(),
    });
    work.check_silently(message!("check-absorption"), chances.row_sums().iter().all(Scalar::is_one));
    Ok(())
}
