//! Aᵏ or Aᵏx₀ in closed form, its values at given exponents, and its limit.

mod judge;
mod sequence;

use super::Expected;
use super::parametric::{Discussion, Generic, Interest, closed_form};
use super::{
    Answer, Datum, DatumNumbers, Goal, Known, LARGEST_CLOSED_FORM, NEEDS_EIGENVECTORS, Need, Question,
    QuizForm, Recorded, Sentence, StatedAnswer, stochastic,
};
use crate::algebra::Factor;
use crate::algebra::{Components, Dual, Eigenvalue, Matrix, Polynomial, Scalar, Shown};
use crate::diagnostic::Diagnostic;
use crate::judging::{Attempt, Column, Judgement, Review};
use crate::language::{Message, message};
use crate::method::EntryKind;
use crate::method::{Description, OptionKind, OptionValue, Options, Task};
use crate::record::{Figure, Formula, Recorder, Step};
use crate::working::Setting;
use crate::working::dynamics::evolution::{self};
use crate::working::dynamics::functions::{Time, raised};
use crate::working::dynamics::modes::Modes;
use crate::working::dynamics::shortcut::Shortcut;
use crate::working::forms::basis::Basis;
use crate::working::forms::jordan;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::{Facts, MethodError, Sequence};
use std::cmp::Ordering;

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

/// A recurrence's term is only one component of it.
fn vector_name(task: &Task) -> String {
    if sequence(task).is_some() { "⟦A⟧^{⟦k⟧} x_0".to_owned() } else { name(task, "⟦k⟧") }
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
        let (task, mut work) = (&generic.task(), Recorder::new());
        let start = task.vector("initial");
        work.heading_message(message!("powers"));
        let (modes, x) = match start {
            Some(start) => (
                closed_form::of_vector(generic, &mut work, Time::Steps, start),
                Matrix::from_columns(&[start.to_vec()]),
            ),
            None => (closed_form::of_matrix(generic, &mut work, Time::Steps), Matrix::identity(task.order())),
        };
        let valid_from = generic
            .family
            .factors
            .iter()
            .find(|factor| factor.polynomial().is_power_of_lambda())
            .map_or(0, Factor::index);
        let values = values(task, &mut work, None, &x);
        let mut formulas = vec![Formula::defining(name(task, "⟦k⟧")).then(modes.written(task.facts))];
        let mut statement =
            vec![Step::formulas(formulas.clone()), message!("holds-from", first = valid_from).into()];
        formulas.extend(
            values.iter().map(|(k, value)| Formula::defining(name(task, &k.to_string())).matrix(value)),
        );
        statement.extend(
            (!values.is_empty())
                .then(|| Step::listing(message!("in-particular"), formulas[1..].to_vec()))
                .into_iter()
                .flatten(),
        );
        let entry = Recorded::fields(fields(task, &modes, valid_from, &values));
        discussion.add_closed_form(
            "powers",
            work,
            StatedAnswer { statement, brief: (None, formulas), entry },
            Time::Steps,
        );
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
        let (facts, start) = (task.facts, task.vector("initial"));
        work.heading_message(message!("powers"));
        let (row, column) = if is_by_rows(task) { (start, None) } else { (None, start) };
        let x =
            column.map_or(Matrix::identity(task.order()), |start| Matrix::from_columns(&[start.to_vec()]));
        let uses_form = column.is_none() || jordan::first_defective(facts).is_some();
        let shortcut = known.shortcut().filter(|_| takes_shortcut(facts));
        let unseen = shortcut.map(|_| known.unseen_chains()).transpose()?;
        let basis = match &unseen {
            Some(chains) => Basis { facts, chains },
            None if uses_form => known.stated_basis(work, evolution::form_letter(facts))?,
            None => known.basis(work)?,
        };
        let duals = basis.checked_duals()?;
        let components = basis.components(&duals, &x)?;
        let components = row.iter().fold(components, |components, row| components.after_row(row));
        let zero = facts.spectrum.eigenvalues.iter().find(|at| at.value.is_zero());
        let valid_from = zero.map_or(0, |at| components.parts[at.factor].len());
        let modes = Modes::of_powers(facts, &components);
        let sum = modes.halfway(facts);
        if let Some(shortcut) = shortcut {
            let power = shortcut.show(work, facts, Time::Steps);
            work.show([Formula::defining("⟦A⟧^{⟦k⟧}").then(power)]);
            match start {
                Some(_) => work
                    .join(message!("so"), [Formula::defining(vector_name(task)).then(modes.by_modes(facts))]),
                None if shortcut == Shortcut::Diagonal => (),
                None => sum.into_iter().for_each(|sum| work.continue_line(sum)),
            }
        } else {
            let line = match column {
                Some(start) => of_vector(work, basis, &duals, start),
                None => of_matrix(work, known, basis, row),
            };
            work.show([line]);
            if facts.spectrum.eigenvalues.iter().any(|at| at.is_paired) {
                evolution::show_polar_forms(work, facts, |at| !components.parts[at.factor].is_empty());
                sum.into_iter().for_each(|sum| {
                    work.join(message!("so"), [Formula::defining(vector_name(task)).then(sum)])
                });
            } else if uses_form {
                sum.into_iter().for_each(|sum| work.continue_line(sum));
            }
        }
        if valid_from > 0 {
            work.say_message(message!("powers-at-zero", first = valid_from));
        }
        let (formula, values) = (closed_form(task, work, &modes), values(task, work, row, &x));
        let written = |symbol: String, value: &Matrix| match sequence(task).is_some() {
            true => Formula::defining(symbol).value(&value[(value.rows() - 1, 0)]),
            false => Formula::defining(symbol).then(inverse::written(facts, value)),
        };
        let mut formulas = vec![formula];
        let mut statement =
            vec![Step::formulas(formulas.clone()), message!("holds-from", first = valid_from).into()];
        let drawn = start
            .filter(|_| task.option("initial") == Some(&OptionValue::Random) && sequence(task).is_none());
        let mut letters =
            Vec::from_iter(drawn.map(|start| Formula::defining("x_0").matrix(Figure::column(start))));
        letters.extend(evolution::named_angles(facts, |at| !components.parts[at.factor].is_empty()));
        if !letters.is_empty() {
            statement.extend(Step::listing(message!("here"), letters));
        }
        formulas.extend(values.iter().map(|(k, value)| written(name(task, &k.to_string()), value)));
        if !values.is_empty() {
            statement.extend(Step::listing(message!("in-particular"), formulas[1..].to_vec()));
        }
        let lacks_values = facts.is_singular() && exponents(task).iter().any(|k| *k < 0);
        statement.extend(lacks_values.then(|| message!("no-negative-powers").into()));
        let (limit, reason) = limit(facts, &components);
        if asks_for_limit(task) {
            work.say_message(reason);
            let stated = limit
                .as_ref()
                .map(|limit| written(format!(r"\lim_{{⟦k⟧ \to \infty}} {}", name(task, "⟦k⟧")), limit));
            statement.extend(stated.clone().map_or(vec![message!("no-limit").into()], |stated| {
                Step::listing(message!("limit-is"), [stated])
            }));
            formulas.extend(stated);
        }
        let brief = (lacks_values.then(|| message!("brief-singular")), formulas);
        let limit =
            ("limit", limit.map(|limit| Recorded::grid(limit.shown().concat(), start.is_some())).into());
        let entry = Recorded::fields(fields(task, &modes, valid_from, &values).chain([limit]));
        Ok(StatedAnswer { statement, brief, entry }.alone("powers"))
    }
}

/// Of the record, but for the limit.
fn fields(
    task: &Task,
    modes: &Modes,
    valid_from: usize,
    values: &[(i64, Matrix)],
) -> impl Iterator<Item = (&'static str, Recorded)> {
    let start = task.vector("initial");
    let value = |(k, value): &(i64, Matrix)| {
        (k.to_string().into(), Recorded::grid(value.shown().concat(), start.is_some()))
    };
    [
        start.map(|start| ("initial", Recorded::vector(start))),
        Some(("formula", Recorded::grid(modes.entries(), start.is_some()))),
        sequence(task).is_some().then(|| ("term", modes.entries().pop().into())),
        Some(("valid_from", Recorded::Count(valid_from))),
        Some(("values", Recorded::Fields(values.iter().map(value).collect()))),
    ]
    .into_iter()
    .flatten()
}

fn of_matrix(work: &mut Recorder, known: &Known, basis: Basis, row: Option<&[Scalar]>) -> Formula {
    let (inverse, form) = (known.inverse(work, basis), evolution::form_letter(basis.facts));
    work.explain(message!("powers-by-form", form));
    explain_blocks(work, basis.facts);
    let product = format!("⟦P⟧ {form}^{{⟦k⟧}} ⟦P⟧^{{-1}}");
    let line = match row {
        None => Formula::defining(format!("⟦A⟧^{{⟦k⟧}} = {product}")),
        Some(row) => {
            work.explain(message!("powers-by-rows"));
            Formula::defining(format!("x_0^{{T}} ⟦A⟧^{{⟦k⟧}} = x_0^{{T}} {product}")).matrix(&as_row(row))
        }
    };
    let line = line.matrix(Figure::of_rows(&basis.matrix()));
    line.matrix(basis.evolved_form(Time::Steps)).matrix(Figure::of_rows(inverse))
}

fn as_row(components: &[Scalar]) -> Matrix {
    Matrix::from_columns(&[components.to_vec()]).transpose()
}

fn explain_blocks(work: &mut Recorder, facts: &Facts) {
    work.explain(if jordan::first_defective(facts).is_some() {
        message!("powers-of-blocks")
    } else {
        message!("powers-of-diagonal")
    });
}

fn of_vector(work: &mut Recorder, basis: Basis, duals: &[Dual], start: &[Scalar]) -> Formula {
    let (p, weights) = (basis.matrix(), basis.weights(duals, start));
    let is_defective = jordan::first_defective(basis.facts).is_some();
    work.say_message(if is_defective {
        message!("weights-of-chains")
    } else {
        message!("expand-in-eigenvectors")
    });
    evolution::show_weights(work, basis.facts, &p, start, &weights);
    if is_defective {
        explain_blocks(work, basis.facts);
        let line = Formula::defining("⟦A⟧^{⟦k⟧} x_0 = ⟦P⟧ J^{⟦k⟧} c").matrix(Figure::of_rows(&p));
        return line.matrix(basis.evolved_form(Time::Steps)).matrix(Figure::column(weights));
    }
    work.explain_or(message!("powers-of-eigenvectors"), message!("hence"));
    let term = |((at, chain), weight): ((&Eigenvalue, &Vec<_>), Shown)| {
        let vector = Figure::column(basis.facts.scaled(at, chain).remove(0));
        let power = raised(&at.value, Formula::new("⟦k⟧"));
        (if at.value.is_zero() { Shown::ZERO } else { weight }, power.matrix(vector))
    };
    Formula::defining("⟦A⟧^{⟦k⟧} x_0").combination(basis.blocks().zip(weights).map(term))
}

fn closed_form(task: &Task, work: &mut Recorder, modes: &Modes) -> Formula {
    if sequence(task).is_none() {
        return Formula::defining(name(task, "⟦k⟧")).then(modes.written(task.facts));
    }
    work.say_message(message!("recurrence-last-component"));
    Formula::defining(name(task, "⟦k⟧")).then(modes.entries().pop().unwrap_or(Formula::empty()))
}

/// At each exponent that has one.
fn values(task: &Task, work: &mut Recorder, row: Option<&[Scalar]>, x: &Matrix) -> Vec<(i64, Matrix)> {
    let (a, mut values) = (task.matrix(), Vec::<(i64, Matrix)>::new());
    for &k in exponents(task) {
        match if k < 0 { a.solve(&Matrix::identity(a.rows())) } else { Some(a.clone()) } {
            Some(_) if values.iter().any(|(known, _)| *known == k) => {}
            Some(base) => {
                let power = base.power(k.unsigned_abs() as usize);
                values.push((k, row.map_or_else(|| &power * x, |row| &as_row(row) * &power)));
            }
            None => {}
        }
    }
    if values.iter().any(|(k, _)| *k < 0) {
        work.explain(message!("holds-for-negative"));
    }
    values
}

/// It exists when every eigenvalue that is present is less than 1 in modulus, or is 1 without a factor k.
fn limit(facts: &Facts, components: &Components) -> (Option<Matrix>, Message) {
    let (n, columns) = (components.rows, components.columns);
    let (mut limit, mut decaying) = (Matrix::from_fn(n, columns, |_, _| Scalar::ZERO), Vec::new());
    for at in facts.spectrum.eigenvalues.iter().filter(|at| !components.parts[at.factor].is_empty()) {
        let (parts, eigenvalue) = (&components.parts[at.factor], eigenvalues::name(at));
        let size = at.root.compare_moduli(&facts.spectrum.factor_of(at).field.lambda(), &Polynomial::one());
        let obstacle = match size {
            Ordering::Less => {
                decaying.push(format!("$|{eigenvalue}| < 1$"));
                continue;
            }
            Ordering::Greater => message!("limit-grows", eigenvalue),
            _ if !at.value.is_one() => message!("limit-turns", eigenvalue),
            _ if parts.len() > 1 => message!("limit-drifts"),
            _ => {
                limit = Matrix::from_fn(n, columns, |i, j| parts[0][i * columns + j].coefficient(0));
                continue;
            }
        };
        return (None, obstacle);
    }
    (Some(limit), message!("limit-decays", count = decaying.len(), bounds = decaying.join(", ")))
}
