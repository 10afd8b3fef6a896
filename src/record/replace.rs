//! Puts one number in place of another wherever it would be rounded.

use super::{Cells, Formula, Step, Term};
use crate::algebra::Shown;

impl Step {
    pub(crate) fn replace(&mut self, old: &Shown, new: &Shown) {
        let formulas: Vec<&mut Formula> = match self {
            Step::Case(formula) => vec![formula],
            Step::Conclusion(paragraphs) => {
                return paragraphs.iter_mut().flatten().for_each(|step| step.replace(old, new));
            }
            Step::Formulas(formulas) | Step::Evidence(formulas) => formulas.iter_mut().collect(),
            Step::Answer(formulas) => formulas.iter_mut().collect(),
            Step::Table { body, .. } => body.iter_mut().flatten().flatten().collect(),
            _ => Vec::new(),
        };
        formulas.into_iter().for_each(|formula| formula.replace(old, new));
    }
}

impl Formula {
    pub(crate) fn replace(&mut self, old: &Shown, new: &Shown) {
        let number = |value: &mut Shown| {
            if value == old {
                value.clone_from(new);
            }
        };
        for term in &mut self.0 {
            match term {
                Term::Value(value) | Term::Multiplicand(value) | Term::Addend(value) => number(value),
                Term::Raised(base, _) => number(base),
                Term::Group(inner, _) | Term::Call(_, inner) => inner.replace(old, new),
                Term::Combination(terms) => {
                    for (coefficient, formula) in terms {
                        number(coefficient);
                        formula.replace(old, new);
                    }
                }
                Term::Figure(figure) if !figure.exact => match &mut figure.cells {
                    Cells::Integers(_) => {}
                    Cells::Numbers(cells) => cells.iter_mut().for_each(number),
                    Cells::Formulas(cells) => cells.iter_mut().for_each(|cell| cell.replace(old, new)),
                },
                _ => {}
            }
        }
    }
}
