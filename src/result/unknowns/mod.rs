//! The unknown entries of a matrix, from an eigenvalue, an eigenvector or the polynomial: all real solutions.

mod conditions;

use super::parametric::Interest;
use super::{Answer, Datum, DatumNumbers, Goal, Known, Question, QuizForm, Recorded, Role, StatedAnswer};
use crate::algebra::family::{self, Point, common_zeros};
use crate::algebra::{Field, Matrix, PastLimit, Polynomial, Reduction, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, EntryKind, OptionKind, OwnLetter, Task};
use crate::record::{Formula, Recorder, Step, Term};
use crate::working::MethodError;
use crate::working::reduction::elimination;
use conditions::{Conditions, substituted};

pub(super) struct Unknowns;

/// A value for each unknown, and then the eigenvalue if that was to be found. A free unknown stands for itself.
type Solution = Vec<Shown>;

fn differences(equations: &[[Scalar; 2]]) -> Vec<Scalar> {
    equations.iter().map(|[left, right]| left - right).filter(|difference| !difference.is_zero()).collect()
}

fn of_one(
    task: &Task,
    conditions: &Conditions,
    work: &mut Recorder,
    equations: &[Scalar],
) -> Result<Vec<Solution>, MethodError> {
    let (precision, common) =
        (task.facts.presentation.style.precision, common_zeros(equations.iter().cloned()));
    let past_limit = |limit: PastLimit| {
        MethodError::refusal(format!("an equation is past our limits: {}", limit.0), "use simpler entries")
    };
    let (factors, mut points) = (family::factored(&common).map_err(past_limit)?.1, Vec::new());
    for (factor, _) in &factors {
        points.extend(Point::all(factor).map_err(past_limit)?);
    }
    Point::sort(&mut points, |point| point);
    if common.degree() > 1 || (common.degree() == 1 && equations.iter().any(|equation| equation.degree() > 1))
    {
        let factor = |(factor, power): &(Polynomial, usize)| {
            Term::Group(
                Formula::empty().value(Scalar::fraction(
                    &conditions.unknowns,
                    factor.clone(),
                    Polynomial::one(),
                )),
                *power,
            )
        };
        let product = match &Vec::from_iter(factors.iter().map(factor))[..] {
            [Term::Group(only, 1)] => only.clone(),
            all => Formula(all.to_vec()),
        };
        if equations.len() > 1 || factors.iter().map(|(_, power)| power).sum::<usize>() > 1 {
            work.join(message!("equivalent-to", count = equations.len()), [product.equals().count(0)]);
        }
        if factors.iter().any(|(factor, _)| factor.degree() == 2) && !points.is_empty() {
            work.say_message(message!("solve-by-quadratic-formula"));
        }
    }
    let cancelled = task.facts.posed.cancelled.iter().map(|own| own.denominator.clone());
    let denominators = Vec::from_iter(
        conditions.matrix.entries().iter().map(|entry| entry.as_fraction()[1].clone()).chain(cancelled),
    );
    let count = points.len();
    points.retain(|point| !denominators.iter().any(|own| point.is_root_of(own)));
    if points.len() < count {
        work.say_message(message!("undefined-left-out"));
    }
    work.check_silently(
        message!("check-unknowns"),
        points.iter().all(|point| equations.iter().all(|own| point.sign(own).is_eq())),
    );
    let implied = conditions.implied_eigenvalue();
    Ok(points
        .iter()
        .map(|point| {
            [point.value(precision)]
                .into_iter()
                .chain(implied.iter().map(|own| point.evaluate(own, precision)))
                .collect()
        })
        .collect())
}

fn of_linear(
    task: &Task,
    conditions: &Conditions,
    work: &mut Recorder,
    equations: &[Scalar],
) -> Vec<Solution> {
    let (unknowns, count) = (&conditions.unknowns, conditions.unknowns.len());
    let mut values: Vec<Scalar> = (0..count).map(|position| Scalar::parameter(unknowns, position)).collect();
    if !equations.is_empty() {
        let at_unit = |equation: &Scalar, j: usize| {
            substituted(
                equation,
                unknowns,
                &Vec::from_iter((0..count).map(|k| Scalar::count((k == j).into()))),
            )
        };
        let entry = |i: usize, j: usize| if j < count { at_unit(&equations[i], j) } else { Scalar::ZERO } - at_unit(&equations[i], count);
        let augmented = Matrix::from_fn(equations.len(), count + 1, entry);
        if equations.len() > 1
            && (0..equations.len())
                .any(|i| augmented.row(i).take(count).filter(|own| !own.is_zero()).count() > 1)
        {
            work.explain(message!("reduce-equations"));
            elimination::of_matrix(
                work,
                task.facts.presentation.style,
                Formula::empty(),
                &augmented,
                Some(count),
            );
        }
        let reduction = Reduction::new(&Field::rationals(), augmented.constant_rows(), |_| ());
        if reduction.pivots.contains(&count) {
            return Vec::new();
        }
        let letters = values.clone();
        for (pivot, row) in reduction.pivots.iter().zip(&reduction.rows) {
            values[*pivot] = (pivot + 1..count)
                .fold(row[count].coefficient(0), |sum, j| sum - row[j].coefficient(0) * &letters[j]);
        }
    }
    work.check_silently(
        message!("check-unknowns"),
        equations.iter().all(|own| substituted(own, unknowns, &values).is_zero()),
    );
    let implied = conditions
        .implied_eigenvalue()
        .map(|own| if equations.is_empty() { own } else { substituted(&own, unknowns, &values) });
    vec![values.into_iter().chain(implied).map(Shown::from).collect()]
}

fn answer(conditions: &Conditions, solutions: &[Solution]) -> StatedAnswer {
    let count = conditions.unknowns.len();
    let is_free =
        |solution: &Solution, k: usize| solution[k] == Scalar::parameter(&conditions.unknowns, k).into();
    let stated = |solution: &Solution| {
        let bound = (0..count).filter(|&k| !is_free(solution, k));
        Vec::from_iter(bound.map(|k| conditions.letter(k).equals().with(Term::Exact(solution[k].clone()))))
    };
    let mut statement = Vec::new();
    for (position, solution) in solutions.iter().enumerate() {
        let lead =
            if position == 0 { message!("answer-unknowns", count = solutions.len()) } else { message!("or") };
        let free = Vec::from_iter((0..count).filter(|&k| is_free(solution, k)).map(|k| conditions.letter(k)));
        if free.len() == count {
            statement.push(message!("answer-any-values").into());
        } else {
            statement.extend(Step::listing(lead, stated(solution)));
            statement.extend(
                (!free.is_empty()).then(|| Step::listing(message!("for-any"), free)).into_iter().flatten(),
            );
        }
    }
    let values = Vec::from_iter(
        solutions
            .iter()
            .filter_map(|solution| Some(Formula::defining("⟦λ⟧").value(solution.get(count)?.clone()))),
    );
    statement.extend(
        (!values.is_empty())
            .then(|| Step::listing(message!("answer-implied-eigenvalue", count = values.len()), values))
            .into_iter()
            .flatten(),
    );
    statement.extend(solutions.is_empty().then(|| message!("answer-no-values").into()));
    let formulas: Vec<Formula> = solutions.iter().flat_map(stated).collect();
    let word = formulas
        .is_empty()
        .then(|| if solutions.is_empty() { message!("quiz-none") } else { message!("every-value") });
    let entry = |solution: &Solution| {
        Recorded::Fields(
            conditions
                .unknowns
                .iter()
                .zip(solution)
                .map(|(own, value)| (own.name.clone().into(), value.clone().into()))
                .collect(),
        )
    };
    StatedAnswer {
        statement,
        brief: (word, formulas),
        entry: Recorded::List(solutions.iter().map(entry).collect()),
    }
}

impl Goal for Unknowns {
    fn describe(&self) -> Description {
        let given = ["eigenvalue", "eigenvector", "charpoly"].into_iter();
        given
            .fold(Description::named("unknowns"), |own, name| {
                own.option(name, "what the matrix must have", OptionKind::Formulas(OwnLetter::Variable))
            })
            .takes(EntryKind::Parameters)
            .order_limit(6)
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn stands_alone(&self) -> bool {
        true
    }

    fn interest(&self) -> Interest {
        Interest { takes_several: true, ..Interest::default() }
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let conditions = Conditions::of(task)?;
        let equations = differences(&conditions.equations(&mut Recorder::new()));
        match equations.iter().find(|equation| conditions.unknowns.len() > 1 && equation.degree() > 1) {
            Some(equation) => Err(Diagnostic::new(format!("the equation {equation} = 0 is not linear, and there are several unknowns"))
                .help("only linear equations, or any in one unknown, are solved; give all letters but one a number under `values`")),
            None => Ok(()),
        }
    }

    fn question(&self, task: &Task) -> Question {
        Question::Sentences(
            Conditions::of(task)
                .iter()
                .map(|conditions| conditions.question(task.facts.is_negated()))
                .collect(),
        )
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        let Question::Sentences(sentences) = self.question(task) else { return Vec::new() };
        let numbers = || {
            Conditions::of(task)
                .ok()
                .and_then(|conditions| conditions.numbers())
                .map_or(DatumNumbers::Drawn, DatumNumbers::Each)
        };
        sentences.into_iter().map(|sentence| Datum { sentence, numbers: numbers() }).collect()
    }

    fn blanks(&self, task: &Task, entry: &Recorded, form: &mut QuizForm) {
        let is_number = |value: &Recorded| matches!(value, Recorded::Expression(own) if own.as_value().is_some_and(|own| own.as_rational().is_some()));
        match (Conditions::of(task), entry.items()) {
            (Ok(conditions), [only])
                if conditions.unknowns.iter().all(|own| is_number(only.field(&own.name))) =>
            {
                conditions
                    .unknowns
                    .iter()
                    .for_each(|own| form.numbers(&format!("⟦= {}⟧", own.latex), only.field(&own.name)))
            }
            _ => form.leave_to_teacher(),
        }
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let conditions = Conditions::of(task).map_err(|error| MethodError::new(error.message))?;
        work.heading_message(message!("unknowns"));
        let sides = conditions.equations(work);
        let equations = differences(&sides);
        if !equations.is_empty() {
            let shown = sides.iter().filter(|[left, right]| left != right);
            work.join(
                message!("equations-are", count = equations.len()),
                shown.map(|[left, right]| Formula::empty().value(left).equals().value(right)),
            );
        }
        let solutions = match conditions.unknowns.len() {
            1 if !equations.is_empty() => of_one(task, &conditions, work, &equations)?,
            _ => of_linear(task, &conditions, work, &equations),
        };
        if solutions.is_empty() {
            work.say_message(message!("no-real-solutions", count = equations.len()));
        }
        Ok(answer(&conditions, &solutions).alone("unknowns"))
    }
}
