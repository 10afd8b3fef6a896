//! What a method is given.

use super::OptionValue;
use super::TypedFormulas;
use crate::algebra::{Factor, Matrix, Polynomial, Scalar, tally};
use crate::language::message;
use crate::record::{Formula, Passage, Recorder};
use crate::working::roots::{eigenvalues, solving};
use crate::working::vectors::eigenvectors;
use crate::working::{Facts, Find, Findings, MethodError, Side};

/// One problem, as one method sees it.
#[derive(Debug)]
pub struct Task<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) options: &'a [(&'static str, OptionValue)],
}

impl Task<'_> {
    /// The square matrix of the problem.
    pub fn matrix(&self) -> &Matrix {
        &self.facts.matrix
    }

    /// Whether the problem asks for this result, or for one that needs it.
    pub fn wants(&self, result: Find) -> bool {
        self.facts.wants(result)
    }

    /// Whether this flag was given as `true`.
    pub fn flag(&self, name: &str) -> bool {
        self.option(name) == Some(&OptionValue::Flag(true))
    }

    /// The value given for this choice.
    pub fn choice(&self, name: &str) -> Option<&'static str> {
        if let OptionValue::Choice(value) = self.option(name)? { Some(value) } else { None }
    }

    /// The value given for this vector option.
    pub fn vector(&self, name: &str) -> Option<&[Scalar]> {
        match self.option(name)? {
            OptionValue::Vector(value) => Some(value),
            OptionValue::Random => Some(&self.facts.posed.drawn_start),
            OptionValue::OfSource => self.facts.posed.source.initial(),
            _ => None,
        }
    }

    /// The value given for this number option.
    pub fn number(&self, name: &str) -> Option<&Scalar> {
        if let OptionValue::Number(value) = self.option(name)? { Some(value) } else { None }
    }

    pub(crate) fn formulas(&self, name: &str) -> Option<&TypedFormulas> {
        if let OptionValue::Formulas(formulas) = self.option(name)? { Some(formulas) } else { None }
    }

    pub(crate) fn option(&self, name: &str) -> Option<&OptionValue> {
        self.options.iter().find(|(given, _)| *given == name).map(|(_, value)| value)
    }

    /// Hands in det(λI − A). If it agrees with the polynomial found independently, it is shown in a box,
    /// followed by its roots if they are wanted and no earlier method has shown them.
    pub fn conclude(&self, work: &mut Recorder, polynomial: Polynomial) -> Result<Findings, MethodError> {
        self.conclude_from(work, &[polynomial])
    }

    /// The same for a product, whose factors are solved one by one.
    pub(super) fn conclude_from(
        &self,
        work: &mut Recorder,
        pieces: &[Polynomial],
    ) -> Result<Findings, MethodError> {
        let mut findings = self.verified(work, tally::uncounted(|| Polynomial::product(pieces)))?;
        if self.facts.presentation.subtracts_variable {
            work.show([Formula::defining(eigenvalues::MONIC).polynomial(&findings.polynomial)]);
            let parity = if self.facts.is_negated() { "odd" } else { "even" };
            work.say_message(message!("change-sign", parity));
        }
        work.answer([Formula::defining(eigenvalues::DETERMINANT).polynomial(&self.facts.determinant())]);
        if self.wants(Find::Eigenvalues) && work.claim(Passage::Roots) {
            work.heading_message(message!("eigenvalues"));
            solving::factorization(self.facts, work, pieces);
            solving::list(self.facts, work);
        }
        findings.lent_steps.push(findings.steps_to_polynomial..work.step_count());
        Ok(findings)
    }

    /// The irreducible factors of the polynomial; none if the eigenvalues are not wanted.
    pub fn factors(&self) -> &[Factor] {
        if self.wants(Find::Eigenvalues) { &self.facts.spectrum.factors } else { &[] }
    }

    /// Hands in eigenvectors found by the method's own route, and shows them at each eigenvalue.
    /// `basis` gives a basis of the eigenspace for one factor, each component a polynomial in λ.
    /// The error says what is wrong if it is not one.
    pub fn eigenvectors(
        &self,
        work: &mut Recorder,
        findings: &mut Findings,
        side: Side,
        mut basis: impl FnMut(&Factor) -> Vec<Vec<Polynomial>>,
    ) -> Result<(), MethodError> {
        let start = work.step_count();
        let plan = |factor: &Factor| {
            let reduced =
                |vector: Vec<Polynomial>| vector.into_iter().map(|c| factor.field.reduce(c)).collect();
            ((), basis(factor).into_iter().map(reduced).collect())
        };
        findings
            .vectors
            .extend(eigenvectors::each(self.facts, work, side, plan, |work, case, ()| case.state_all(work))?);
        findings.lent_steps.push(start..work.step_count());
        Ok(())
    }

    pub(crate) fn order(&self) -> usize {
        self.matrix().rows()
    }

    /// Nothing is shown. The next step must hold the polynomial.
    pub(crate) fn verified(&self, work: &Recorder, polynomial: Polynomial) -> Result<Findings, MethodError> {
        if polynomial != self.facts.polynomial {
            return Err(MethodError::new(format!(
                "it found the characteristic polynomial {polynomial}, but an independent calculation gives {}",
                self.facts.polynomial
            )));
        }
        let (tally, steps_to_polynomial) = (tally::take(), work.step_count());
        let (vectors, chains) = (Vec::new(), Vec::new());
        Ok(Findings {
            polynomial,
            pieces: 1,
            tally,
            steps_to_polynomial,
            lent_steps: Vec::new(),
            vectors,
            chains,
            inverse: None,
            minimal_polynomial: None,
            iterations: None,
        })
    }
}
