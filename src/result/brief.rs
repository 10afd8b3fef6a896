//! Answers in the few words and formulas that a marking table has room for.

use super::answer::{Answer, StatedAnswer, Value};
use crate::algebra::Eigenvalue;
use crate::language::{Message, message};
use crate::record::{Formula, Term};
use crate::working::forms::basis::Basis;
use crate::working::reduction::inverse;
use crate::working::roots::eigenvalues;
use crate::working::vectors::eigenvectors::Case;
use crate::working::{Facts, Side};

const LARGEST_ORDER_IN_A_CELL: usize = 5;

/// Of the results that are asked for in the chosen places, in that order.
pub(crate) fn of_answers(
    facts: &Facts,
    answers: &[Answer],
    is_chosen: impl Fn(usize) -> bool,
) -> Vec<Formula> {
    let mut asked: Vec<&Answer> =
        answers.iter().filter(|answer| answer.asked.is_some_and(&is_chosen)).collect();
    asked.sort_by_key(|answer| answer.asked);
    asked.iter().flat_map(|answer| in_brief(facts, &answer.value)).collect()
}

/// The eigenvalues; and the same with their vectors, or else the polynomial.
pub(crate) fn spectrum(facts: &Facts, answers: &[Answer]) -> [Vec<Formula>; 2] {
    let (all, asked): (_, Vec<_>) =
        (&facts.spectrum.eigenvalues, answers.iter().filter(|answer| answer.asked.is_some()).collect());
    let mut lines: Vec<Formula> =
        all.iter().map(|at| with_vectors(eigenvalue(facts, at), facts, at, &asked)).collect();
    if lines.is_empty() && !facts.spectrum.complex.is_empty() {
        return [(); 2].map(|()| vec![Formula::empty().words(message!("brief-no-real-eigenvalue"))]);
    }
    if lines.is_empty() && facts.posed.asks_for_polynomial {
        lines.push(Formula::defining("p(⟦var⟧)").polynomial(&facts.determinant()));
    }
    [all.iter().map(|at| eigenvalue(facts, at)).collect(), lines]
}

fn eigenvalue(facts: &Facts, at: &Eigenvalue) -> Formula {
    let line = Formula::defining(eigenvalues::name(at)).with(Term::Exact(at.value.clone()));
    match facts.spectrum.factor_of(at).multiplicity {
        1 => line,
        count => line.symbol(r"\;").words(message!("marking-repeated", count)),
    }
}

/// Followed by its eigenvectors as rows, where they are asked for, short and exact.
fn with_vectors(mut line: Formula, facts: &Facts, at: &Eigenvalue, asked: &[&Answer]) -> Formula {
    for answer in asked.iter().filter(|_| facts.matrix.rows() <= LARGEST_ORDER_IN_A_CELL) {
        let Value::Bases(Side::Right, bases) = &answer.value else { continue };
        let case = Case::new(facts, at, Side::Right, &bases[at.factor]);
        let vectors = case.vectors();
        if vectors.iter().flatten().all(|component| facts.presentation.style.rounded(component).is_none()) {
            line =
                vectors.iter().fold(line.symbol(r"\colon"), |line, vector| line.symbol(r"\;").tuple(vector));
        }
    }
    line
}

fn in_brief(facts: &Facts, value: &Value) -> Vec<Formula> {
    let words = |message: &Message| Formula::empty().words(message.clone());
    let matrix = |formula: Formula| {
        (facts.matrix.rows() <= LARGEST_ORDER_IN_A_CELL).then_some(formula).into_iter().collect()
    };
    match value {
        Value::Polynomial(symbol, factors) => vec![
            Formula::defining(symbol.clone()).product(factors.iter().map(|(factor, power)| (factor, *power))),
        ],
        Value::Matrix(symbol, value) => {
            matrix(Formula::defining(symbol.clone()).then(inverse::written(facts, value)))
        }
        Value::Chains(form, chains) => {
            matrix(Formula::defining(*form).matrix(Basis { facts, chains }.form_figure()))
        }
        Value::Absent(.., word) => vec![words(word)],
        Value::Stated(StatedAnswer { brief: (word, formulas), .. }) => {
            word.iter().map(words).chain(formulas.iter().cloned()).collect()
        }
        Value::Spectrum | Value::Bases(..) | Value::Truth(_) => Vec::new(),
    }
}
