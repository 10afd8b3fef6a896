//! The solutions of x′ = Ax + f(t), in the terms of the question: as a vector, or unknown by unknown.

use crate::algebra::{Scalar, Shown};
use crate::expression::Expansion;
use crate::language::message;
use crate::record::{Figure, Formula, Step, Term};
use crate::result::{Recorded, StatedAnswer};
use crate::working::dynamics::forcing;
use crate::working::dynamics::modes::Modes;
use crate::working::{Facts, Setting};

const SOLUTION: &str = "x(⟦t⟧)";

/// One real solution of x′ = Ax: e^{at} times a vector.
pub(super) struct Solution {
    pub(super) growth: Formula,
    pub(super) components: Vec<Formula>,
    /// The vector as the page has it.
    pub(super) written: Formula,
    pub(super) at_zero: Vec<Shown>,
}

pub(super) struct General<'a> {
    pub(super) facts: &'a Facts,
    pub(super) basis: Vec<Solution>,
    /// Empty without a forcing.
    pub(super) particular: Vec<Expansion>,
}

fn constant(k: usize) -> Formula {
    Formula::new(format!("c_{{{k}}}"))
}

impl General<'_> {
    pub(super) fn as_vector(&self) -> Formula {
        let terms = (1..)
            .zip(&self.basis)
            .map(|(k, own)| constant(k).then(own.growth.clone()).then(own.written.clone()));
        let particular =
            (!self.particular.is_empty()).then(|| Formula::empty().matrix(forcing::column(&self.particular)));
        Formula::defining(SOLUTION).combination(terms.chain(particular).map(|term| (Shown::ONE, term)))
    }

    fn component(&self, i: usize) -> Formula {
        let term = |(k, own): (usize, &Solution)| {
            let (start, component) = (constant(k).then(own.growth.clone()), &own.components[i]);
            let [Term::Combination(terms)] = &component.0[..] else {
                return (Shown::ONE, start.group(component.clone()));
            };
            match Vec::from_iter(terms.iter().filter(|(number, _)| !number.is_zero()))[..] {
                [] => (Shown::ZERO, start),
                [(number, function)] if matches!(function.0.first(), Some(Term::Call(..))) => {
                    (number.clone(), start.then(function.clone()))
                }
                [(number, function)] => {
                    let (power, wave) = function.0.split_at(function.0.len().min(1));
                    (
                        number.clone(),
                        constant(k)
                            .then(Formula(power.to_vec()))
                            .then(own.growth.clone())
                            .then(Formula(wave.to_vec())),
                    )
                }
                _ => (Shown::ONE, start.group(component.clone())),
            }
        };
        Formula::empty().combination(
            (1..)
                .zip(&self.basis)
                .map(term)
                .chain(self.particular.get(i).into_iter().flat_map(forcing::terms)),
        )
    }

    /// What the solutions of x′ = Ax must add up to at 0.
    pub(super) fn homogeneous_start(&self, start: &[Scalar]) -> Vec<Scalar> {
        let offsets = self.particular.iter().map(Expansion::at_zero).chain(std::iter::repeat(Scalar::ZERO));
        start.iter().zip(offsets).map(|(own, offset)| own - offset).collect()
    }

    /// `from_start` has x(0), and the solution of x′ = Ax from the `homogeneous_start`.
    pub(super) fn answer(&self, from_start: Option<(&[Scalar], Modes)>) -> StatedAnswer {
        let unknowns = if let Setting::System { unknowns, .. } = self.facts.posed.source.setting() {
            Some(unknowns)
        } else {
            None
        };
        let each = |argument: &str, components: Vec<Formula>| {
            let names = unknowns?.iter().map(|unknown| Formula::defining(format!("{unknown}({argument})")));
            Some(names.zip(components).map(|(name, component)| name.then(component)).collect::<Vec<_>>())
        };
        let components = (0..self.basis.len()).map(|i| self.component(i)).collect();
        let mut brief = each("⟦t⟧", components).unwrap_or_else(|| vec![self.as_vector()]);
        let mut statement = Step::listing(message!("general-solution"), brief.clone());
        let entry = |own: &Solution| {
            Vec::from_iter(own.components.iter().map(|component| own.growth.clone().group(component.clone())))
        };
        let mut fields = vec![("basis", Vec::from_iter(self.basis.iter().map(entry)).into())];
        let particular = self.particular.iter().map(|sum| Formula::empty().combination(forcing::terms(sum)));
        fields
            .extend((!self.particular.is_empty()).then(|| ("particular", Vec::from_iter(particular).into())));
        if let Some((start, modes)) = from_start {
            let (modes, values) = (
                modes.plus(&self.particular),
                start.iter().map(|value| Formula::empty().value(value)).collect(),
            );
            brief = each("⟦t⟧", modes.entries())
                .unwrap_or_else(|| vec![Formula::defining(SOLUTION).then(modes.written(self.facts))]);
            let condition = each("0", values)
                .unwrap_or_else(|| vec![Formula::defining("x(0)").matrix(Figure::column(start))]);
            statement.extend(Step::listing(message!("solution-with"), condition));
            statement.extend(Step::listing(message!("is"), brief.clone()));
            fields.extend([("initial", Recorded::vector(start)), ("solution", modes.entries().into())]);
        }
        StatedAnswer { brief: (None, brief), statement, entry: Recorded::fields(fields) }
    }
}
