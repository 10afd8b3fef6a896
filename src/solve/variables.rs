//! The value of each `\var`, for one student.

use super::facts;
use super::worked::Worked;
use crate::algebra::{Eigenvalue, NumberField, Scalar, Shown};
use crate::diagnostic::{Diagnostic, counted};
use crate::expression::{Evaluator, Expression};
use crate::method::Task;
use crate::problem::{Operand, Quantity, Variable};
use crate::record::{Figure, Formula, Recorder};
use crate::result::Value;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenspaces;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Find, Posed, ShownMatrix, Side};
use std::cell::OnceCell;
use std::sync::Arc;

/// What a problem's texts can speak of.
pub(super) struct Scope<'a> {
    /// For each of its letters.
    values: &'a [Scalar],
    /// All that is worked about its matrix, its own first.
    worked: Vec<&'a Worked>,
    /// With the eigenvalues, where nothing asks for those.
    spare: OnceCell<Facts>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(values: &'a [Scalar], worked: Vec<&'a Worked>) -> Scope<'a> {
        Scope { values, worked, spare: OnceCell::new() }
    }

    pub(super) fn value(&self, variable: &Variable) -> Result<Formula, Diagnostic> {
        let line = if variable.is_decimal { Formula::in_decimals() } else { Formula::empty() };
        let value = match &variable.quantity {
            Quantity::Matrix => ShownMatrix::entries(self.facts()),
            Quantity::Polynomial => Formula::empty().polynomial(&self.facts().determinant()),
            Quantity::Initial => Formula::empty().transposed_tuple(&self.initial(variable)?),
            // As the page has it, which may be rounded.
            Quantity::Eigenvector(index) => {
                return Ok(line.matrix(Figure::column(self.eigenvector(variable, *index)?)));
            }
            Quantity::Number(expression, _) => self.number(variable, expression)?,
        };
        Ok(line.then(value.unrounded()))
    }

    /// A `\var` that needs a matrix has been refused where there is none.
    fn facts(&self) -> &Facts {
        &self.worked[0].facts
    }

    fn number(&self, variable: &Variable, expression: &Expression) -> Result<Formula, Diagnostic> {
        if let ([Operand::Eigenvalue(index)], true) = (variable.operands(), expression.is_one_letter()) {
            let (facts, at) = self.eigenvalue(variable, *index)?;
            return Ok(eigenvalues::value(facts, at));
        }
        let operands: Vec<Scalar> = variable
            .operands()
            .iter()
            .map(|operand| self.operand(variable, *operand))
            .collect::<Result<_, _>>()?;
        let value = Evaluator::new(&operands).value(expression).map_err(|why| {
            let error = why.about(&format!(r"\var{{{}}}", variable.typed)).at(&variable.place);
            let each: Vec<String> = operands.iter().map(ToString::to_string).collect();
            if each.is_empty() {
                error
            } else {
                error.within(&format!("with the values {}", each.join(", ")))
            }
        })?;
        Ok(Formula::empty().value(value))
    }

    fn operand(&self, variable: &Variable, operand: Operand) -> Result<Scalar, Diagnostic> {
        Ok(match operand {
            Operand::Value(position) => self.values[position].clone(),
            Operand::Entry(i, j) => self.facts().matrix[(i, j)].clone(),
            Operand::Trace => self.facts().matrix.trace(),
            Operand::Determinant => {
                self.facts().polynomial.coefficient(0).alternated(self.facts().matrix.rows())
            }
            Operand::Eigenvalue(index) => {
                let value = &self.eigenvalue(variable, index)?.1.value;
                let is_exact = !matches!(value, Shown::Real(_) | Shown::Complex(_));
                is_exact.then(|| value.to_general().shown().as_scalar()).flatten().ok_or_else(|| {
                    variable.error(
                        "calculates with an eigenvalue that is known only as a decimal",
                        "let the eigenvalue stand alone",
                    )
                })?
            }
        })
    }

    fn spectral_facts(&self, variable: &Variable) -> Result<&Facts, Diagnostic> {
        let Facts { matrix, posed, presentation, .. } = self.facts();
        if matrix.parameters().is_some() {
            return Err(variable.error(
                "has no single value, since the matrix has a parameter",
                "write the formula yourself",
            ));
        }
        let mut known = self.worked.iter().map(|worked| &worked.facts).chain(self.spare.get());
        if let Some(facts) = known.find(|facts| !facts.spectrum.eigenvalues.is_empty()) {
            return Ok(facts);
        }
        let posed = Posed { source: Arc::clone(&posed.source), ..Posed::wanting(vec![Find::Eigenvalues]) };
        let facts = facts::of_matrix(matrix, &NumberField::of(matrix.entries()), posed, *presentation, false);
        facts.map(|facts| self.spare.get_or_init(|| facts)).map_err(|error| error.at(&variable.place))
    }

    fn eigenvalue(&self, variable: &Variable, index: usize) -> Result<(&Facts, &Eigenvalue), Diagnostic> {
        let facts = self.spectral_facts(variable)?;
        let at = facts.spectrum.eigenvalues.get(index).ok_or_else(|| {
            let count = counted(facts.spectrum.eigenvalues.len(), "distinct eigenvalue");
            let message = format!("is out of range: the polynomial is {}, with {count}", facts.polynomial);
            variable.error(&message, "a repeated eigenvalue counts once, as on the page")
        })?;
        Ok((facts, at))
    }

    /// The first of those for this eigenvalue.
    fn eigenvector(&self, variable: &Variable, index: usize) -> Result<Vec<Shown>, Diagnostic> {
        let (facts, at) = self.eigenvalue(variable, index)?;
        if let Some((facts, bases)) =
            self.worked.iter().find_map(|worked| Some((&worked.facts, Value::right_bases(&worked.answers)?)))
        {
            return Ok(Case::new(facts, &facts.spectrum.eigenvalues[index], Side::Right, &bases[at.factor])
                .scaled(0));
        }
        let bases = eigenspaces::bases(facts, &[], &mut Recorder::new(), Side::Right);
        let bases = bases.map_err(|why| variable.error(&format!("cannot be found: {why}"), "remove it"))?;
        Ok(Case::new(facts, at, Side::Right, &bases[at.factor]).scaled(0))
    }

    fn initial(&self, variable: &Variable) -> Result<Vec<Shown>, Diagnostic> {
        let of = |worked: &&'a Worked| -> Vec<Vec<Shown>> {
            let start = |options| {
                Some(
                    Task { facts: &worked.facts, options }
                        .vector("initial")?
                        .iter()
                        .map(Shown::from)
                        .collect(),
                )
            };
            worked.subject.find.asked.iter().filter_map(|request| start(&request.options)).collect()
        };
        // A part with a vector of its own means that one.
        let mut all = Some(of(&self.worked[0]))
            .filter(|own| !own.is_empty())
            .unwrap_or_else(|| self.worked.iter().flat_map(of).collect());
        all.dedup();
        match all.pop() {
            Some(only) if all.is_empty() => Ok(only),
            Some(_) => Err(variable.error(
                "could mean several different vectors",
                "type the vectors, or give each result its own part",
            )),
            None => Err(variable.error(
                "has no value, since no result has an `initial`",
                "write `find: {ode: {initial: random}}`",
            )),
        }
    }
}
