//! The Jordan forms that a characteristic and a minimal polynomial allow, up to the order of the blocks.

use super::{Answer, Goal, Known, Question, QuizForm, Recorded, Role, StatedAnswer};
use crate::algebra::{General, Polynomial, Scalar, Shown, family};
use crate::diagnostic::Diagnostic;
use crate::language::message;
use crate::method::{Description, Task};
use crate::record::{Figure, Formula, Recorder, Step, expression};
use crate::working::{MethodError, Setting};

const MOST_FORMS: usize = 60;
/// So many forms, up to this order, are written out as matrices too.
const MOST_IN_FULL: usize = 6;

pub(super) struct JordanForms;

/// An eigenvalue, with its powers in the two polynomials as far as they are given.
struct Root {
    value: Scalar,
    total: Option<usize>,
    largest: Option<usize>,
}

/// The sizes of each eigenvalue's blocks, the largest first.
type Form = Vec<Vec<usize>>;

/// Into parts of at most this size, from the coarsest to the finest.
fn partitions(total: usize, most: usize) -> Vec<Vec<usize>> {
    if total == 0 {
        return vec![Vec::new()];
    }
    let starting = |first: usize| {
        partitions(total - first, first).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    (1..=most.min(total)).rev().flat_map(starting).collect()
}

impl Root {
    fn blocks(&self, total: usize) -> Vec<Vec<usize>> {
        match self.largest {
            Some(largest) => partitions(total - largest, largest)
                .into_iter()
                .map(|rest| [vec![largest], rest].concat())
                .collect(),
            None => partitions(total, total),
        }
    }
}

/// Of this order. It stops once there are too many.
fn forms(roots: &[Root], order: usize) -> Vec<Form> {
    let Some((first, others)) = roots.split_first() else { return vec![Vec::new()] };
    let most = order - others.iter().filter_map(|root| root.total.or(root.largest)).sum::<usize>();
    let least = first.total.or(first.largest).filter(|_| !others.is_empty()).unwrap_or(most);
    let with_total = |total: usize| {
        let rests = forms(others, order - total);
        first.blocks(total).into_iter().flat_map(move |own| {
            rests.clone().into_iter().map(move |rest| [vec![own.clone()], rest].concat())
        })
    };
    (least..=most).rev().flat_map(with_total).take(MOST_FORMS + 1).collect()
}

fn roots_and_forms(task: &Task) -> Result<(Vec<Root>, Vec<Form>), Diagnostic> {
    let Setting::Polynomials { characteristic, minimal, order } = task.facts.posed.source.setting() else {
        let help =
            "write `polynomials: {characteristic: (x-2)^3}` in place of the matrix, or ask for `jordan-form`";
        return Err(Diagnostic::new("`jordan-forms` is asked about polynomials").help(help));
    };
    let factored = |polynomial: Option<&Polynomial>| {
        polynomial.and_then(|own| family::factored(own).ok()).map(|(_, factors)| factors)
    };
    let [totals, largest] = [characteristic, minimal].map(factored);
    let mut roots = Vec::new();
    for (factor, _) in totals.as_ref().or(largest.as_ref()).into_iter().flatten() {
        let monic = factor.monic();
        let pair =
            (monic.degree() == 2).then(|| General::root_of([0, 1].map(|power| monic.coefficient(power))));
        let values = match pair {
            Some(root) => {
                [root.clone(), root.other_root()].into_iter().map(|root| root.shown().as_scalar()).collect()
            }
            None => (monic.degree() == 1).then(|| vec![-monic.coefficient(0)]),
        };
        let values = values.ok_or_else(|| {
            Diagnostic::new(format!("the roots of the factor {monic} have no short exact form"))
                .help("use linear factors, or quadratic ones with small coefficients")
        })?;
        if task.facts.presentation.is_over_reals && !values[0].is_real() {
            return Err(Diagnostic::new(format!(
                "the factor {monic} has no real root, so there is no Jordan form over the real numbers"
            ))
            .help("give this problem `over: complex`"));
        }
        let power = |all: &Option<Vec<(Polynomial, usize)>>| {
            Some(all.as_ref()?.iter().find(|(own, _)| own == factor)?.1)
        };
        roots.extend(values.into_iter().map(|value| Root {
            value,
            total: power(&totals),
            largest: power(&largest),
        }));
    }
    let size = |root: &Root| root.value.as_rational().map_or(f64::INFINITY, |value| value.to_f64());
    roots.sort_by(|a, b| size(a).total_cmp(&size(b)));
    match forms(&roots, order) {
        all if all.len() > MOST_FORMS => {
            Err(Diagnostic::new(format!("there are more Jordan forms than the limit of {MOST_FORMS}"))
                .help("lower a multiplicity, or give both polynomials"))
        }
        all => Ok((roots, all)),
    }
}

/// As a direct sum of blocks, and perhaps as a matrix.
fn written(roots: &[Root], form: &Form, is_in_full: bool) -> Formula {
    let blocks = Vec::from_iter(
        roots.iter().zip(form).flat_map(|(root, sizes)| sizes.iter().map(move |size| (&root.value, *size))),
    );
    let named = blocks
        .iter()
        .map(|(value, size)| Formula::new(format!("J_{{{size}}}")).group(Formula::empty().value(*value)));
    let sum = named.reduce(|sum, next| sum.symbol(r"\oplus").then(next)).unwrap_or(Formula::empty());
    let places =
        Vec::from_iter(blocks.iter().flat_map(|(value, size)| (0..*size).map(move |link| (*value, link))));
    let n = places.len();
    let entry = |k: usize| {
        if k / n == k % n {
            places[k % n].0.into()
        } else {
            Shown::from(Scalar::count((k % n == k / n + 1 && places[k % n].1 > 0).into()))
        }
    };
    let starts = Vec::from_iter((1..n).filter(|k| places[*k].1 == 0));
    if is_in_full {
        sum.equals().matrix(Figure::of_numbers(n, (0..n * n).map(entry).collect()).blocks(&starts))
    } else {
        sum
    }
}

impl Goal for JordanForms {
    fn describe(&self) -> Description {
        Description::named("jordan-forms")
    }

    fn role(&self) -> Role {
        Role::Direct
    }

    fn admit(&self, task: &Task) -> Result<(), Diagnostic> {
        roots_and_forms(task).map(drop)
    }

    fn question(&self, _: &Task) -> Question {
        message!("ask-jordan-forms").into()
    }

    fn blanks(&self, _: &Task, entry: &Recorded, form: &mut QuizForm) {
        form.note(message!("quiz-count-forms"));
        form.numbers("N", &Recorded::Count(entry.items().len()));
        form.leave_to_teacher();
    }

    fn work(&self, task: &Task, _: &Known, work: &mut Recorder) -> Result<Vec<Answer>, MethodError> {
        let (roots, forms) = roots_and_forms(task).map_err(|error| MethodError::new(error.message))?;
        let Setting::Polynomials { characteristic, minimal, order } = task.facts.posed.source.setting()
        else {
            return Ok(Vec::new());
        };
        work.heading_message(message!("jordan-forms"));
        work.explain(message!("blocks-from-polynomials"));
        for (position, root) in roots.iter().enumerate() {
            let mut own: Vec<&Vec<usize>> = forms.iter().map(|form| &form[position]).collect();
            own.sort_by(|a, b| b.cmp(a));
            own.dedup();
            work.push(Step::Case(Formula::defining("⟦λ⟧").value(&root.value)));
            let lead = match (root.total, root.largest) {
                (Some(total), Some(largest)) => message!("blocks-total-and-largest", total, largest),
                (Some(total), None) => message!("blocks-total", total),
                (None, largest) => message!("blocks-largest", largest = largest.unwrap_or(1), order),
            };
            work.say_message(lead);
            work.join(
                message!("block-sizes-are", count = own.len()),
                own.iter().map(|sizes| {
                    Formula::empty()
                        .tuple(&Vec::from_iter(sizes.iter().map(|size| Scalar::count(*size).into())))
                }),
            );
        }
        let product = |form: &Form, power: fn(&[usize]) -> usize| {
            Polynomial::of_factors(&Vec::from_iter(
                roots
                    .iter()
                    .zip(form)
                    .map(|(root, sizes)| (Polynomial::with_root(&root.value), power(sizes))),
            ))
        };
        let fits = |form: &Form| {
            let (whole, least) = (product(form, |sizes| sizes.iter().sum()), product(form, |sizes| sizes[0]));
            whole.degree() == order
                && characteristic.is_none_or(|own| *own == whole)
                && minimal.is_none_or(|own| *own == least)
        };
        work.check_silently(message!("check-jordan-forms"), !forms.is_empty() && forms.iter().all(fits));
        let is_in_full = forms.len() <= MOST_IN_FULL && order <= MOST_IN_FULL;
        let mut statement = Step::listing(
            message!("answer-jordan-forms", count = forms.len()),
            forms.iter().map(|form| written(&roots, form, is_in_full)),
        );
        statement.push(message!("jordan-block-notation").into());
        let entry = |form: &Form| {
            let sizes = |(root, sizes): (&Root, &Vec<usize>)| {
                (
                    expression::number(&(&root.value).into()).into(),
                    Recorded::List(sizes.iter().copied().map(Recorded::Count).collect()),
                )
            };
            Recorded::Fields(roots.iter().zip(form).map(sizes).collect())
        };
        let brief = (Some(message!("brief-forms", count = forms.len())), Vec::new());
        Ok(StatedAnswer { statement, brief, entry: Recorded::List(forms.iter().map(entry).collect()) }
            .alone("jordan-forms"))
    }
}
