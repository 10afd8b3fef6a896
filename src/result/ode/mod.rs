//! The general solution of x′ = Ax + f(t) in real functions, and the solution from an initial value.

mod answer;
mod homogeneous;
mod judge;
mod particular;

use super::DatumNumbers;
use super::Expected;
use super::parametric::{Discussion, Generic, Interest, closed_form};
use super::{Answer, Datum, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need, Question, Sentence};
use crate::algebra::family::Family;
use crate::algebra::{Eigenvalue, Matrix, Scalar, Shown};
use crate::diagnostic::{Diagnostic, counted};
use crate::expression::Expansion;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::message;
use crate::method::{Description, OptionKind, Task};
use crate::method::{EntryKind, OptionValue, Options, OwnLetter};
use crate::record::{Figure, Formula, Recorder};
use crate::working::MethodError;
use crate::working::dynamics::{forcing, functions::Time};
use crate::working::forms::jordan;
use crate::working::{Setting, Source};
use answer::{General, Solution};
use homogeneous::{add_chain, from_start, general_basis};

/// With a forcing term, without and with a parameter.
const LARGEST_FORCED: [usize; 2] = [6, 3];

pub(super) struct Ode;

impl Goal for Ode {
    fn describe(&self) -> Description {
        Description::named("ode")
            .option("initial", "x(0)", OptionKind::Start)
            .option("forcing", "f(t)", OptionKind::Formulas(OwnLetter::Time))
            .takes(EntryKind::Parameters)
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

    fn interest(&self) -> Interest {
        Interest::EVOLUTION
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let (forcing, has_parameter) = (forcing_of(task)?, task.matrix().parameters().is_some());
        let limit = LARGEST_FORCED[usize::from(has_parameter)];
        if !forcing.is_empty() && (task.order() > limit || !(has_parameter || task.matrix().is_rational())) {
            let [plain, with_parameter] = LARGEST_FORCED;
            let help = format!(
                "it takes rational entries up to order {plain}, or a parameter up to order {with_parameter}"
            );
            return Err(
                Diagnostic::new("this matrix is past the limits of `ode` with a forcing term").help(help)
            );
        }
        closed_form::admit(task, "ode", Time::Continuous)
    }

    fn doubt_of_statement(
        &self,
        statement: &str,
        options: &Options,
        source: &dyn Source,
    ) -> Option<Diagnostic> {
        let bare = [r"\mathbf", r"\vec", r"\boldsymbol", "(t)", "{", "}", r"\,", " "]
            .iter()
            .fold(statement.to_owned(), |text, sign| text.replace(sign, ""));
        let is_forced = options.iter().any(|(name, _)| *name == "forcing")
            || !matches!(source.setting(), Setting::Matrix);
        (!is_forced && ["=Ax+", "=Ay+", "=Au+", "=AX+"].iter().any(|sum| bare.contains(sum))).then(|| {
            Diagnostic::new("the statement has a forcing term, but the key solves x′ = Ax")
                .help("give it to the result, as in `ode: {forcing: [e^t, 0]}`")
        })
    }

    fn question(&self, task: &Task) -> Question {
        let (numbers, start) =
            (if task.matrix().is_real() { "real" } else { "complex" }, task.vector("initial"));
        let condition = start
            .map(|start| Sentence::with(message!("ask-solution-with"), "start", named_start(task, start)));
        let sentences = match (task.facts.posed.source.setting(), forcing_sentence(task), start) {
            (Setting::System { .. }, ..) if task.option("initial") == Some(&OptionValue::OfSource) => {
                vec![message!("ask-system-from-start").into()]
            }
            (Setting::System { .. }, ..) => {
                [message!("ask-system").into()].into_iter().chain(condition).collect()
            }
            (_, Some(forcing), _) => [Sentence { message: message!("ask-forced"), ..forcing }]
                .into_iter()
                .chain(condition)
                .collect(),
            (.., Some(start)) => vec![Sentence::with(
                message!("ask-initial-value", numbers),
                "start",
                [Formula::naming("x(0)", start)],
            )],
            _ => vec![message!("ask-ode", numbers).into()],
        };
        Question::Sentences(sentences)
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        let forcing = forcing_sentence(task).map(|sentence| Datum { sentence, numbers: DatumNumbers::Drawn });
        forcing.into_iter().chain(Datum::initial(task, "x(0)")).collect()
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        let (task, mut work) = (&generic.task(), Recorder::new());
        work.heading_message(message!("ode"));
        let basis = general_basis(generic, &mut work);
        let general = with_particular(task, &mut work, basis);
        let coefficients =
            general.particular.iter().flat_map(Expansion::terms).map(|(_, coefficient)| coefficient);
        let poles = Family::multiplier(&Matrix::from_columns(&[coefficients
            .cloned()
            .chain([Scalar::ONE])
            .collect()]));
        discussion.failures.push((message!("event-resonance"), poles));
        let from_start = task.vector("initial").map(|start| {
            work.show([general.as_vector()]);
            show_offset(&mut work, &general, start);
            (
                start,
                closed_form::weights(generic, &mut work, Time::Continuous, &general.homogeneous_start(start)),
            )
        });
        discussion.add_closed_form("ode", work, general.answer(from_start), Time::Continuous);
    }

    fn columns(&self, task: &Task) -> Vec<Vec<Column>> {
        let example = if task.vector("initial").is_some() {
            "2e^(3t) (1, 1) - e^(-t) (1, -1)"
        } else {
            "c1 e^(3t) (1, 1) + c2 e^(-t) (1, -1)"
        };
        vec![vec![Column::new("ode", example)]]
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        judge::judge(expected, attempt)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        work.heading_message(message!("ode"));
        let basis = known.basis(work)?;
        let mut solutions = Vec::new();
        for (at, chain) in basis.blocks().filter(|(at, _)| !at.is_below_axis()) {
            add_chain(work, at, &task.facts.scaled(at, chain), &mut solutions);
        }
        work.check_silently(message!("check-ode"), jordan::are_chains(task.facts, basis.chains));
        let general = with_particular(task, work, solutions);
        let start = task.vector("initial");
        if start.is_some() || matches!(task.facts.posed.source.setting(), Setting::System { .. }) {
            work.show([general.as_vector()]);
        }
        let from_start = start.map(|start| {
            show_offset(work, &general, start);
            from_start(work, basis, &general.basis, &general.homogeneous_start(start))
                .map(|modes| (start, modes))
        });
        Ok(general.answer(from_start.transpose()?).alone("ode"))
    }
}

/// One component for each row, or none at all.
fn forcing_of(task: &Task) -> Result<Vec<Expansion>, Diagnostic> {
    let forcing = match (task.formulas("forcing"), task.facts.posed.source.setting()) {
        (Some(typed), Setting::System { .. }) => {
            return Err(typed
                .place
                .error("a `system` has its forcing in its equations")
                .help("move the terms there"));
        }
        (Some(typed), _) if typed.terms.len() != task.order() => {
            let message = format!(
                "`forcing` has {}, and this matrix has order {}",
                counted(typed.terms.len(), "component"),
                task.order()
            );
            return Err(typed.place.error(message).help("give one component for each row"));
        }
        (Some(typed), _) => {
            let forcing = typed.expanded(&task.facts.posed.values, forcing::fault)?;
            forcing
                .iter()
                .try_for_each(forcing::admit_coefficients)
                .map_err(|error| error.at(&typed.place))?;
            forcing
        }
        (None, Setting::System { forcing, .. }) => forcing.to_vec(),
        (None, _) => Vec::new(),
    };
    Ok(if forcing.iter().all(Expansion::is_zero) { Vec::new() } else { forcing })
}

fn forcing_sentence(task: &Task) -> Option<Sentence> {
    let forcing =
        task.formulas("forcing").and(forcing_of(task).ok()).filter(|forcing| !forcing.is_empty())?;
    let components = forcing.iter().map(|sum| Formula::empty().combination(forcing::terms(sum)));
    Some(Sentence::with(
        message!("ask-forcing"),
        "forcing",
        [Formula::defining("f(⟦t⟧)").tuple_of(components).symbol("{}^{T}")],
    ))
}

fn named_start(task: &Task, start: &[Scalar]) -> Vec<Formula> {
    let Setting::System { unknowns, .. } = task.facts.posed.source.setting() else {
        return vec![Formula::naming("x(0)", start)];
    };
    unknowns
        .iter()
        .zip(start)
        .map(|(unknown, value)| Formula::defining(format!("{unknown}(0)")).value(value))
        .collect()
}

fn with_particular<'a>(task: &Task<'a>, work: &mut Recorder, basis: Vec<Solution>) -> General<'a> {
    let (facts, forcing) = (task.facts, forcing_of(task).unwrap_or_default());
    let mut general = General { facts, basis, particular: Vec::new() };
    if forcing.is_empty() {
        work.explain(message!("ode-combine"));
        return general;
    }
    let Formula(homogeneous) = general.as_vector();
    work.join(
        message!("homogeneous-solution"),
        [Formula::new("x_h(⟦t⟧)").then(Formula(homogeneous[1..].to_vec()))],
    );
    let columns = general.basis.iter().map(|own| own.at_zero.iter().map(Shown::as_scalar).collect());
    let at_zero = columns.collect::<Option<Vec<Vec<Scalar>>>>().map(|columns| Matrix::from_columns(&columns));
    general.particular = particular::find(&facts.matrix, work, at_zero, &forcing);
    work.explain(message!("add-particular"));
    general
}

fn show_offset(work: &mut Recorder, general: &General, start: &[Scalar]) {
    if !general.particular.is_empty() {
        work.join(
            message!("here"),
            [Formula::defining("x_h(0) = x(0) - x_p(0)")
                .matrix(Figure::column(general.homogeneous_start(start)))],
        );
    }
}
