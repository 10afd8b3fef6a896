//! Aᵏ or Aᵏx₀ in closed form, its values at given exponents, and its limit.

mod judge;
mod limit;
mod sequence;
mod working;

use super::parametric::{Discussion, Generic, Interest, closed_form};
use super::{
    Answer, Datum, DatumNumbers, Expected, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need,
    Question, QuizForm, Recorded, Sentence, stochastic,
};
use crate::algebra::{Eigenvalue, Matrix};
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::message;
use crate::method::{Description, EntryKind, OptionKind, OptionValue, Options, Task};
use crate::record::{Formula, Recorder};
use crate::working::dynamics::functions::Time;
use crate::working::dynamics::shortcut::Shortcut;
use crate::working::{Facts, MethodError, Sequence, Setting};

const HIGHEST_POWER_WITH_PARAMETER: i64 = 10;

pub(super) struct Powers;

fn exponents<'a>(task: &'a Task) -> &'a [i64] {
    if let Some(OptionValue::Exponents(exponents)) = task.option("at") { exponents } else { &[] }
}

fn sequence<'a>(task: &Task<'a>) -> Option<&'a Sequence> {
    task.facts.posed.source.sequence()
}

/// Whether its terms are the last components of Aᵏx₀, for an x₀ that is given.
fn is_orbit(sequence: &Sequence, options: &[(&str, OptionValue)]) -> bool {
    sequence.from == 0 && sequence.forcing.is_zero() && options.iter().any(|(name, _)| *name == "initial")
}

/// Whether the start is a row, which the powers multiply from the right.
fn is_by_rows(task: &Task) -> bool {
    let by_rows = task.choice("stochastic").map_or(task.facts.posed.is_by_rows, |line| line == "rows");
    by_rows && task.vector("initial").is_some() && sequence(task).is_none()
}

/// A Markov chain is asked where it settles.
fn asks_for_limit(task: &Task) -> bool {
    let is_stochastic =
        || ["rows", "columns"].into_iter().any(|line| stochastic::check(task.matrix(), Some(line)).is_ok());
    match task.option("limit") {
        Some(_) => task.flag("limit"),
        None => {
            sequence(task).is_none()
                && !task.facts.posed.is_special_case
                && task.matrix().is_rational()
                && is_stochastic()
        }
    }
}

/// The binomial theorem gives no formula for the powers of 0.
fn takes_shortcut(facts: &Facts) -> bool {
    Shortcut::of(facts).is_some_and(|shortcut| shortcut == Shortcut::Diagonal || !facts.is_singular())
}

/// What is to be found, at an exponent.
fn name(task: &Task, exponent: &str) -> String {
    match task.vector("initial") {
        _ if sequence(task).is_some() => format!("a_{{{exponent}}}"),
        Some(_) if is_by_rows(task) => format!("x_0^{{T}} ⟦A⟧^{{{exponent}}}"),
        Some(_) => format!("⟦A⟧^{{{exponent}}} x_0"),
        None => format!("⟦A⟧^{{{exponent}}}"),
    }
}

fn asked_values(task: &Task) -> Option<Sentence> {
    let values = exponents(task).iter().map(|k| Formula::new(name(task, &k.to_string())));
    (!exponents(task).is_empty()).then(|| Sentence::with(message!("ask-values"), "values", values))
}

impl Goal for Powers {
    fn describe(&self) -> Description {
        Description::named("powers")
            .option("initial", "the vector that the powers act on", OptionKind::Start)
            .option("at", "exponents", OptionKind::Exponents)
            .flag("limit", "whether the limit is asked for; the default is true for a stochastic matrix")
            .with_stochastic()
            .takes(EntryKind::Parameters)
            .order_limit(LARGEST_CLOSED_FORM)
            .swelling()
    }

    fn needs(&self, _: &Matrix) -> &'static [Need] {
        NEEDS_EIGENVECTORS
    }

    fn uses_eigenspace(&self, task: &Task, _: &Eigenvalue) -> bool {
        !takes_shortcut(task.facts) && sequence(task).is_none_or(|own| is_orbit(own, task.options))
    }

    fn needs_only_eigenpairs(&self) -> bool {
        true
    }

    fn needs_in(&self, setting: Setting, options: &Options) -> Option<&'static [Need]> {
        matches!(setting, Setting::Sequence(sequence) if !is_orbit(sequence, options))
            .then_some(&[Need::Step("eigenvalues")])
    }

    fn interest(&self) -> Interest {
        Interest { powers: true, ..Interest::EVOLUTION }
    }

    fn in_general(&self, generic: &Generic, discussion: &mut Discussion) {
        working::in_general(generic, discussion)
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        let refusal = |message: String, help: &str| Err(Diagnostic::new(message).help(help));
        if let Some(own) = sequence(task).filter(|own| !is_orbit(own, task.options)) {
            if task.vector("initial").is_none() && (task.flag("limit") || !exponents(task).is_empty()) {
                return refusal(
                    "without `initial`, the recurrence has no values and no limit".to_owned(),
                    "give its first terms, or remove `at` and `limit`",
                );
            }
            if let Some(k) = exponents(task).iter().find(|k| **k < own.from as i64) {
                return refusal(
                    format!("`at` asks for term {k}, and the first has the index {}", own.from),
                    "choose a later one",
                );
            }
        }
        if task.matrix().parameters().is_some() {
            if task.flag("limit") || task.choice("stochastic") == Some("rows") {
                return refusal(
                    "`limit` and `stochastic: rows` do not go with a parameter".to_owned(),
                    "remove the option, or give the letter a number under `values`",
                );
            }
            if exponents(task).iter().any(|k| !(0..=HIGHEST_POWER_WITH_PARAMETER).contains(k)) {
                return refusal(
                    format!(
                        "with a parameter, `at` takes exponents from 0 to {HIGHEST_POWER_WITH_PARAMETER}"
                    ),
                    "choose others; the formula holds for all",
                );
            }
        }
        closed_form::admit(task, "powers", Time::Steps)?;
        match task.choice("stochastic") {
            Some(_) if sequence(task).is_some() => {
                Err(Diagnostic::new("a recurrence is not a Markov chain").help("remove `stochastic`"))
            }
            Some("rows") => stochastic::check(task.matrix(), Some("rows")),
            _ => Ok(()),
        }
    }

    fn doubt(&self, task: &Task) -> Option<Diagnostic> {
        task.vector("initial").filter(|_| task.choice("stochastic").is_none())?;
        let adds_up = |line| stochastic::check(task.matrix(), Some(line)).is_ok();
        let is_drawn = task.option("initial") == Some(&OptionValue::Random);
        let message = match () {
            () if sequence(task).is_some() || !adds_up("rows") || adds_up("columns") => return None,
            () if !is_by_rows(task) => {
                "the rows of the matrix add up to 1, but `powers` multiplies it by a column"
            }
            () if is_drawn => "`initial: random` draws integers here, and not probabilities",
            () => return None,
        };
        let help = "for a Markov chain, give `powers` the option `stochastic: rows`; `stochastic: columns` keeps the column";
        Some(Diagnostic::new(message).help(help))
    }

    fn reads_by_rows(&self, _: &Matrix, options: &Options) -> bool {
        stochastic::chosen(options) == Some("rows")
    }

    fn question(&self, task: &Task) -> Question {
        let formula = match task.vector("initial") {
            Some(_) if sequence(task).is_some_and(|own| is_orbit(own, task.options)) => {
                message!("ask-recurrence-formula").into()
            }
            Some(_) if sequence(task).is_some() => message!("ask-term").into(),
            None if sequence(task).is_some() => message!("ask-general-term").into(),
            Some(start) if is_by_rows(task) => {
                Sentence::with(message!("ask-distribution-formula"), "start", [Formula::naming("x_0", start)])
            }
            Some(start) => {
                Sentence::with(message!("ask-orbit-formula"), "start", [Formula::naming("x_0", start)])
            }
            None => message!("ask-powers-formula").into(),
        };
        Question::Sentences(
            [formula]
                .into_iter()
                .chain(asked_values(task))
                .chain(asks_for_limit(task).then(|| message!("ask-limit").into()))
                .collect(),
        )
    }

    fn data(&self, task: &Task) -> Vec<Datum> {
        let numbers = DatumNumbers::Each(exponents(task).iter().map(|&k| k.into()).collect());
        let start = Datum::initial(task, "x_0").filter(|_| sequence(task).is_none());
        start.into_iter().chain(asked_values(task).map(|sentence| Datum { sentence, numbers })).collect()
    }

    fn blanks(&self, task: &Task, entry: &Recorded, form: &mut QuizForm) {
        let is_sequence = sequence(task).is_some();
        let wanted = |value: &Recorded| value.items().last().filter(|_| is_sequence).unwrap_or(value).clone();
        let rows = if is_sequence { 1 } else { task.order() };
        let shape = [rows, if task.vector("initial").is_some() { 1 } else { rows }];
        for k in exponents(task) {
            let (name, value) =
                (name(task, &k.to_string()), wanted(entry.field("values").field(&k.to_string())));
            if *k < 0 { form.if_any(&name, &value, shape) } else { form.numbers(&name, &value) }
        }
        if asks_for_limit(task) {
            form.if_any(&format!(r"\lim {}", name(task, "⟦k⟧")), &wanted(entry.field("limit")), shape);
        }
        form.leave_to_teacher();
    }

    fn columns(&self, task: &Task) -> Vec<Vec<Column>> {
        judge::columns(task)
    }

    fn judge(&self, expected: &Expected, attempt: &Attempt) -> Result<Judgement, Review> {
        judge::judge(expected, attempt)
    }

    fn work(&self, task: &Task, known: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        if let Some(own) = sequence(task).filter(|own| !is_orbit(own, task.options)) {
            return Ok(sequence::solve(task, own, work)?.alone("powers"));
        }
        Ok(working::solve(task, known, work)?.alone("powers"))
    }
}
