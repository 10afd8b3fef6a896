//! A matrix that the question tells in another way: by its eigenpairs, or as a recurrence.

use super::facts::{Facts, Side};
use super::roots::eigenvalues;
use super::vectors::eigenvectors::Case;
use crate::algebra::{Polynomial, Scalar, Shown, Vector};
use crate::language::message;
use crate::record::{Figure, Formula, Recorder};

/// What the question shows.
#[derive(Clone, Debug, Default)]
pub(crate) enum Told {
    #[default]
    Matrix,
    Eigenpairs(Eigenpairs),
    /// With its first terms, the last one first, unless they are drawn.
    Recurrence(Option<Vec<Scalar>>),
}

#[derive(Clone, Debug)]
pub(crate) struct Eigenpairs {
    /// As they were typed.
    pub(crate) pairs: Vec<(Shown, Vec<Shown>)>,
    /// Each irreducible factor, with its eigenvectors.
    pub(crate) bases: Vec<(Polynomial, Vec<Vector>)>,
}

/// A matrix of which a denominator has cancelled. It is still undefined where that is zero.
#[derive(Clone, Debug)]
pub(crate) struct Cancelled {
    pub(crate) as_typed: Formula,
    /// In the parameter.
    pub(crate) denominator: Polynomial,
}

fn term(offset: usize) -> Formula {
    Formula::new(if offset == 0 { "a_{⟦k⟧}".to_owned() } else { format!("a_{{⟦k⟧+{offset}}}") })
}

impl Facts {
    pub(crate) fn is_recurrence(&self) -> bool {
        matches!(self.told, Told::Recurrence(_))
    }

    /// One for each factor, if the question gives them.
    pub(crate) fn given_bases(&self) -> Option<Vec<Vec<Vector>>> {
        let Told::Eigenpairs(Eigenpairs { bases, .. }) = &self.told else { return None };
        let of = |factor: &Polynomial| Some(bases.iter().find(|(known, _)| known == factor)?.1.clone());
        self.spectrum.factors.iter().map(|factor| of(factor.polynomial())).collect()
    }

    /// What stands below the statement.
    pub(crate) fn as_told(&self) -> Vec<Formula> {
        let lines = match &self.told {
            Told::Matrix if let Some(cancelled) = &self.cancelled => {
                vec![Formula::defining("⟦A⟧").then(cancelled.as_typed.clone())]
            }
            Told::Matrix => {
                return vec![Formula::defining("⟦A⟧").matrix(Figure::from(&self.matrix).unrounded())];
            }
            Told::Eigenpairs(given) => given.pairs.iter().map(eigenpair).collect(),
            Told::Recurrence(start) => {
                let n = self.matrix.rows();
                let sum = (0..n).map(|j| ((&self.matrix[(0, j)]).into(), term(n - 1 - j)));
                let first = start.as_ref().unwrap_or(&self.drawn_start).iter().rev().enumerate();
                let first = first.map(|(k, value)| Formula::defining(format!("a_{{{k}}}")).value(value));
                [term(n).equals().combination(sum)].into_iter().chain(first).collect::<Vec<_>>()
            }
        };
        lines.into_iter().map(Formula::unrounded).collect()
    }
}

fn eigenpair((value, vector): &(Shown, Vec<Shown>)) -> Formula {
    let column = || Figure::column(vector.clone());
    let line = Formula::new("⟦A⟧").matrix(column()).equals();
    if value.as_rational().is_some() { line.value(value.clone()) } else { line.factor(value.clone()) }
        .matrix(column())
}

/// The working that leads from what is told to where an ordinary problem starts, or has arrived.
pub(crate) fn set_up(facts: &Facts, work: &mut Recorder) {
    match &facts.told {
        Told::Matrix => {}
        Told::Recurrence(start) => with_matrix(facts, work, start.as_ref().unwrap_or(&facts.drawn_start)),
        Told::Eigenpairs(given) => from_pairs(facts, work, given),
    }
}

fn with_matrix(facts: &Facts, work: &mut Recorder, start: &[Scalar]) {
    let n = start.len();
    let state = |offset: usize| Figure::of_formulas(1, (0..n).rev().map(|j| term(j + offset)).collect());
    work.open(message!("recurrence"));
    work.tell(message!("recurrence-as-matrix", count = n));
    work.show([Formula::defining("x_{⟦k⟧+1}")
        .matrix(state(1))
        .equals()
        .matrix(&facts.matrix)
        .matrix(state(0))
        .equals()
        .symbol("⟦A⟧ x_{⟦k⟧}")]);
    work.show([
        Formula::defining("⟦A⟧").matrix(&facts.matrix),
        Formula::defining("x_0").matrix(Figure::column(start)),
    ]);
}

fn from_pairs(facts: &Facts, work: &mut Recorder, given: &Eigenpairs) {
    work.open(message!("eigenpairs"));
    work.tell(message!("eigenpairs-numbered"));
    if given.pairs.len() < facts.matrix.rows() {
        work.tell(message!("eigenpairs-conjugates"));
    }
    let (bases, mut is_rescaled) = (facts.given_bases().unwrap_or_default(), false);
    let mut lines = Vec::new();
    for at in &facts.spectrum.eigenvalues {
        let case = Case::new(facts, at, Side::Right, &bases[at.factor]);
        let shown = case.vectors();
        is_rescaled |=
            given.pairs.iter().any(|(value, vector)| *value == at.value && !shown.contains(vector));
        lines.push(
            [eigenvalues::stated(facts, at)].into_iter().chain(case.scaled_basis()).collect::<Vec<_>>(),
        );
    }
    if is_rescaled {
        work.tell(message!("eigenpairs-rescaled"));
    }
    lines.into_iter().for_each(|line| work.show(line));
}

/// Where no method is run to find it.
pub(crate) fn polynomial_from_pairs(facts: &Facts, work: &mut Recorder) {
    work.tell(message!("polynomial-from-roots"));
    let factored = eigenvalues::has_other_factored_form(facts).then(|| eigenvalues::factored(facts).equals());
    work.answer([Formula::defining(eigenvalues::DETERMINANT)
        .then(factored.unwrap_or(Formula::empty()))
        .polynomial(&facts.determinant())]);
}
