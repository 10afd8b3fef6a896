//! The steps that powers, exponentials and differential equations share.

use super::functions::Time;
use super::polar::Polar;
use crate::algebra::{Components, Dual, Eigenvalue, Matrix, Polynomial, Scalar, Shown};
use crate::language::message;
use crate::record::{Figure, Formula, Function, Recorder};
use crate::working::dynamics::functions::{factorial, falling, of_rate, raised, steps_less, time_to_the};
use crate::working::error::MethodError;
use crate::working::facts::Facts;
use crate::working::forms::basis::{self, Basis, Rows};
use crate::working::forms::jordan;

/// The letter of the form that P gives A.
pub(crate) fn form_letter(facts: &Facts) -> &'static str {
    if jordan::first_defective(facts).is_some() { "J" } else { "⟦D⟧" }
}

impl Time {
    /// The j-th derivative of λᵏ by λ.
    pub(super) fn steps_function(at: &Eigenvalue, j: usize) -> Formula {
        falling(j, raised(&at.value, steps_less(j)))
    }

    /// What a Jordan block's power or exponential has j places above its diagonal.
    pub(crate) fn entry(self, at: &Eigenvalue, j: usize) -> Formula {
        let function = match self {
            Time::Steps if at.value.is_zero() => return Formula::empty().count(0),
            Time::Steps => Time::steps_function(at, j),
            Time::Continuous => time_to_the(j).then(of_rate(Function::Exp, &at.value, time_to_the(1))),
        };
        Formula::empty().combination([(factorial(j).reciprocal().into(), function)])
    }
}

impl Basis<'_> {
    pub(crate) fn checked_duals(self) -> Result<Vec<Dual>, MethodError> {
        self.duals().ok_or_else(|| MethodError::new("the rows of P⁻¹ do not multiply out"))
    }

    pub(crate) fn components(self, duals: &[Dual], x: &Matrix) -> Result<Components, MethodError> {
        Components::new(&self.facts.matrix, &self.facts.spectrum.factors, self.chains, duals, x)
            .ok_or_else(|| MethodError::new("a closed form does not satisfy its equation"))
    }

    /// P⁻¹ times the vector.
    pub(crate) fn weights(self, duals: &[Dual], vector: &[Scalar]) -> Vec<Shown> {
        let vector: Vec<Polynomial> = vector.iter().cloned().map(Polynomial::constant).collect();
        self.inverse_times(duals, |field, row| vec![field.dot(row, &vector)]).concat()
    }

    /// Dᵏ or Jᵏ, or their exponentials.
    pub(crate) fn evolved_form(self, time: Time) -> Figure {
        let n = self.facts.matrix.rows();
        let (mut cells, mut start) = (vec![Formula::empty().count(0); n * n], 0);
        for (at, chain) in self.blocks() {
            for (i, j) in (0..chain.len()).flat_map(|j| (0..=j).map(move |i| (i, j))) {
                cells[(start + i) * n + start + j] = time.entry(at, j - i);
            }
            start += chain.len();
        }
        Figure::of_formulas(n, cells)
    }
}

/// Shows how the `weights` are found that make `start` of the columns of `matrix`, and checks them against that.
pub(crate) fn show_weights(
    work: &mut Recorder,
    facts: &Facts,
    matrix: &Rows,
    start: &[Scalar],
    weights: &[Shown],
) {
    let right: Rows = start.iter().map(|component| vec![component.into()]).collect();
    let solved = match Shown::shared_radicand(matrix.iter().flatten())
        .filter(|_| facts.is_small() && start.len() > 1)
    {
        _ if start.len() == 2 => {
            let unknowns = |row: &[Shown]| {
                Formula::empty().combination(
                    (1..).zip(row).map(|(k, entry)| (entry.clone(), Formula::new(format!("c_{{{k}}}")))),
                )
            };
            work.show(
                matrix.iter().zip(start).map(|(row, component)| unknowns(row).equals().value(component)),
            );
            None
        }
        Some(radicand) => Some(basis::solve(work, facts, matrix, &right, &radicand).concat()),
        None => {
            work.show([Formula::empty()
                .matrix(Figure::of_rows(matrix))
                .symbol("c")
                .equals()
                .matrix(Figure::of_rows(&right))]);
            None
        }
    };
    // An equation with one unknown may have stated it already.
    let is_stated =
        |k: usize| start.len() == 2 && matrix.iter().any(|row| row[k].is_one() && row[1 - k].is_zero());
    let found: Vec<Formula> = (0..weights.len())
        .filter(|k| !is_stated(*k))
        .map(|k| Formula::defining(format!("c_{{{}}}", k + 1)).value(weights[k].clone()))
        .collect();
    if !found.is_empty() {
        work.join(message!("so"), found);
    }
    work.check_silently(
        message!("check-weights"),
        solved.is_none_or(|solved| Shown::are_equal(&solved, weights)),
    );
}

/// The eigenvalues above the real axis.
pub(crate) fn pairs(facts: &Facts) -> impl Iterator<Item = &Eigenvalue> {
    facts.spectrum.eigenvalues.iter().filter(|at| at.is_paired && !at.is_below_axis())
}

/// r and θ for each complex pair that `is_present`.
pub(crate) fn show_polar_forms(work: &mut Recorder, facts: &Facts, is_present: impl Fn(&Eigenvalue) -> bool) {
    for at in pairs(facts).filter(|at| is_present(at)) {
        work.explain(message!("powers-polar"));
        work.show(Polar::new(facts, at).stated(at));
    }
}

/// Each θ that a formula has as a letter.
pub(crate) fn named_angles(facts: &Facts, is_present: impl Fn(&Eigenvalue) -> bool) -> Vec<Formula> {
    let polar = pairs(facts).filter(|at| is_present(at)).map(|at| (at, Polar::new(facts, at)));
    polar
        .filter(|(_, polar)| polar.turn.is_none())
        .map(|(at, polar)| polar.stated(at))
        .map(|[_, angle]| angle)
        .collect()
}
