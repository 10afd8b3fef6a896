//! The working that leads to Aᵏ or Aᵏx₀, with or without a parameter, and its answer.

use super::limit::limit;
use super::{asks_for_limit, exponents, is_by_rows, name, sequence, takes_shortcut};
use crate::algebra::{Dual, Eigenvalue, Factor, Matrix, Scalar, Shown};
use crate::language::message;
use crate::method::{OptionValue, Task};
use crate::record::{Figure, Formula, Recorder, Step};
use crate::result::parametric::{Discussion, Generic, closed_form};
use crate::result::{Known, Recorded, StatedAnswer};
use crate::working::dynamics::evolution;
use crate::working::dynamics::functions::{Time, raised};
use crate::working::dynamics::modes::Modes;
use crate::working::dynamics::shortcut::Shortcut;
use crate::working::forms::basis::Basis;
use crate::working::forms::jordan;
use crate::working::reduction::inverse;
use crate::working::{Facts, MethodError};

/// A recurrence's term is only one component of it.
fn vector_name(task: &Task) -> String {
    if sequence(task).is_some() { "⟦A⟧^{⟦k⟧} x_0".to_owned() } else { name(task, "⟦k⟧") }
}

pub(super) fn solve(task: &Task, known: &Known, work: &mut Recorder) -> Result<StatedAnswer, MethodError> {
    let (facts, start) = (task.facts, task.vector("initial"));
    work.heading_message(message!("powers"));
    let (row, column) = if is_by_rows(task) { (start, None) } else { (None, start) };
    let x = column.map_or(Matrix::identity(task.order()), |start| Matrix::from_columns(&[start.to_vec()]));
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
            Some(_) => {
                work.join(message!("so"), [Formula::defining(vector_name(task)).then(modes.by_modes(facts))])
            }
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
            sum.into_iter()
                .for_each(|sum| work.join(message!("so"), [Formula::defining(vector_name(task)).then(sum)]));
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
    let drawn =
        start.filter(|_| task.option("initial") == Some(&OptionValue::Random) && sequence(task).is_none());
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
    let limit = ("limit", limit.map(|limit| Recorded::grid(limit.shown().concat(), start.is_some())).into());
    let entry = Recorded::fields(fields(task, &modes, valid_from, &values).chain([limit]));
    Ok(StatedAnswer { statement, brief, entry })
}

pub(super) fn in_general(generic: &Generic, discussion: &mut Discussion) {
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
    formulas
        .extend(values.iter().map(|(k, value)| Formula::defining(name(task, &k.to_string())).matrix(value)));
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
