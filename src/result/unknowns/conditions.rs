//! What is given of a matrix with unknown entries, and the equations that this makes.

use crate::algebra::{Matrix, Parameter, Polynomial, Scalar, Shown};
use crate::diagnostic::{Diagnostic, counted};
use crate::language::message;
use crate::method::{Task, TypedFormulas};
use crate::record::{Figure, Formula, Recorder};
use crate::result::Sentence;
use crate::working::roots::eigenvalues;
use std::sync::Arc;

const EXAMPLE: &str = "write `unknowns: {eigenvalue: 2, eigenvector: [1, 1]}`, or one of the two, or `unknowns: {charpoly: x^2 - 5x + 6}`";

pub(super) struct Conditions {
    /// Those of the matrix, and then those that only the options have.
    pub(super) unknowns: Arc<[Parameter]>,
    pub(super) matrix: Matrix,
    eigenvalue: Option<Scalar>,
    eigenvector: Option<Vec<Scalar>>,
    /// Monic.
    polynomial: Option<Polynomial>,
}

/// With a value in place of each of the `unknowns`. It must have no denominator.
pub(super) fn substituted(value: &Scalar, unknowns: &[Parameter], values: &[Scalar]) -> Scalar {
    let of = |parameter: &Parameter| {
        unknowns
            .iter()
            .zip(values)
            .find(|(own, _)| *own == parameter)
            .map_or(Scalar::ZERO, |(_, value)| value.clone())
    };
    value.terms().into_iter().fold(Scalar::ZERO, |sum, term| {
        sum + term.powers.iter().fold(term.coefficient.into_scalar(), |product, (parameter, power)| {
            product * of(parameter).power(*power)
        })
    })
}

impl Conditions {
    pub(super) fn of(task: &Task) -> Result<Conditions, Diagnostic> {
        let options = ["eigenvalue", "eigenvector", "charpoly"].map(|name| task.formulas(name));
        let (a, n) = (task.matrix(), task.order());
        let mut unknowns = a.parameters().map_or(Vec::new(), |own| own.to_vec());
        for (_, parameter) in options.iter().flatten().flat_map(|typed| &typed.parameters) {
            unknowns.extend((!unknowns.contains(parameter)).then(|| parameter.clone()));
        }
        let is_same = a.parameters().is_some_and(|own| own.len() == unknowns.len());
        let unknowns: Arc<[Parameter]> = unknowns.into();
        match options.map(|typed| typed.is_some()) {
            [false, false, false] | [true, _, true] | [_, true, true] => {
                return Err(Diagnostic::new(
                    "`unknowns` needs an eigenvalue, an eigenvector, both, or else the polynomial",
                )
                .help(EXAMPLE));
            }
            _ if unknowns.is_empty() => {
                return Err(Diagnostic::new("there is no unknown")
                    .help("put a letter into the matrix, and declare it under `parameters`"));
            }
            _ if !is_same
                && a.entries().iter().any(|entry| {
                    !entry.divisor().is_one() || (!entry.is_rational() && entry.parameters().is_none())
                }) =>
            {
                return Err(Diagnostic::new("beside an unknown that it does not hold, the matrix may have no root and no letter in a denominator").help("simplify its entries"));
            }
            _ => {}
        }
        let letters: Vec<Scalar> =
            (0..unknowns.len()).map(|position| Scalar::parameter(&unknowns, position)).collect();
        let lifted = |value: &Scalar| {
            if is_same || value.parameters().is_none() {
                value.clone()
            } else {
                substituted(value, &unknowns, &letters)
            }
        };
        let mut values: Vec<Scalar> = task.facts.posed.values.iter().map(lifted).collect();
        for (position, parameter) in options.iter().flatten().flat_map(|typed| &typed.parameters) {
            values[*position] = unknowns
                .iter()
                .zip(&letters)
                .find(|(own, _)| *own == parameter)
                .map_or(Scalar::ZERO, |(_, letter)| letter.clone());
        }
        let numbers = |typed: &TypedFormulas, count: usize| {
            let all = typed.terms.iter().map(|terms| {
                terms.number(&mut TypedFormulas::expander(&values)).map_err(|error| error.at(&typed.place))
            });
            let wrong = || {
                typed.place.error(format!("there should be {} here", counted(count, "number"))).help(EXAMPLE)
            };
            all.collect::<Result<Vec<_>, _>>()
                .and_then(|all| if all.len() == count { Ok(all) } else { Err(wrong()) })
        };
        let eigenvector = options[1].map(|typed| {
            let help = "make one of its components a number other than 0";
            let vector = numbers(typed, n)?;
            vector.iter().any(is_pivot).then_some(vector).ok_or_else(|| {
                typed.place.error("the eigenvector is, or could be, the zero vector").help(help)
            })
        });
        let polynomial = options[2].map(|typed| {
            let polynomial = match typed.terms.len() {
                1 => typed.expanded(&values, |_| None)?[0].as_polynomial(),
                _ => Some(Polynomial::from_highest(numbers(typed, n + 1)?)),
            };
            let is_fit = |own: &Polynomial| {
                own.degree() == n
                    && own
                        .leading()
                        .to_i64()
                        .is_some_and(|leading| leading == 1 || (leading == -1 && n % 2 == 1))
            };
            let refusal = || {
                typed
                    .place
                    .error(format!("this is not a characteristic polynomial of order {n}"))
                    .help(format!("it has degree {n}, and starts with 1, or at an odd order with −1"))
            };
            polynomial.filter(is_fit).map(|own| own.monic()).ok_or_else(refusal)
        });
        let eigenvalue =
            options[0].map(|typed| numbers(typed, 1).map(|mut one| one.remove(0))).transpose()?;
        Ok(Conditions {
            matrix: a.map(lifted),
            eigenvalue,
            eigenvector: eigenvector.transpose()?,
            polynomial: polynomial.transpose()?,
            unknowns,
        })
    }

    pub(super) fn letter(&self, position: usize) -> Formula {
        Formula::empty().value(Scalar::parameter(&self.unknowns, position))
    }

    /// The polynomial has the course's sign.
    pub(super) fn question(&self, is_negated: bool) -> Sentence {
        let value = self.eigenvalue.iter().map(|value| Formula::empty().value(value));
        let vector = self.eigenvector.iter().map(|vector| {
            Formula::empty().transposed_tuple(&vector.iter().map(Shown::from).collect::<Vec<_>>())
        });
        let polynomial = self
            .polynomial
            .iter()
            .map(|own| Formula::empty().polynomial(&own.scaled(&Scalar::ONE.alternated(is_negated.into()))));
        let given = match (&self.eigenvalue, &self.eigenvector) {
            (Some(_), Some(_)) => "both",
            (Some(_), None) => "value",
            (None, Some(_)) => "vector",
            (None, None) => "polynomial",
        };
        let letters = (0..self.unknowns.len()).map(|position| self.letter(position)).collect();
        let formulas = vec![
            ("letters", letters),
            ("value", value.collect()),
            ("vector", vector.collect()),
            ("polynomial", polynomial.collect()),
        ];
        Sentence { message: message!("ask-unknowns", given), formulas }
    }

    /// Those of an eigenvalue and an eigenvector, which an author's statement may have in figures.
    pub(super) fn numbers(&self) -> Option<Vec<Scalar>> {
        self.polynomial.is_none().then(|| {
            self.eigenvalue
                .iter()
                .chain(self.eigenvector.iter().flatten())
                .filter(|own| own.is_rational())
                .cloned()
                .collect()
        })
    }

    /// The eigenvalue that the vector would have, if none is given.
    pub(super) fn implied_eigenvalue(&self) -> Option<Scalar> {
        let vector = self.eigenvector.as_ref().filter(|_| self.eigenvalue.is_none())?;
        let mut candidates = self
            .matrix
            .apply(vector)
            .into_iter()
            .zip(vector)
            .filter(|(_, own)| is_pivot(own))
            .map(|(image, own)| image / own);
        candidates.clone().find(Scalar::is_rational).or(candidates.next())
    }

    /// Shows how they come about. Each is a pair of sides.
    pub(super) fn equations(&self, work: &mut Recorder) -> Vec<[Scalar; 2]> {
        let (a, n) = (&self.matrix, self.matrix.rows());
        if let Some(vector) = &self.eigenvector {
            let (image, implied) = (a.apply(vector), self.implied_eigenvalue());
            work.explain(message!("must-be-multiple"));
            work.show([Formula::defining("⟦A⟧ ⟦x⟧")
                .matrix(a)
                .matrix(Figure::column(vector))
                .equals()
                .matrix(Figure::column(&image))]);
            implied.iter().for_each(|value| {
                work.join(message!("one-component-gives"), [Formula::defining("⟦λ⟧").value(value)])
            });
            let value = implied.or(self.eigenvalue.clone()).unwrap_or(Scalar::ZERO);
            return image.into_iter().zip(vector).map(|(own, component)| [own, component * &value]).collect();
        }
        if let Some(value) = &self.eigenvalue {
            let (shifted, name) = (
                a.shifted(&-value),
                Formula::empty()
                    .combination([(Shown::ONE, Formula::new("⟦A⟧")), ((-value).into(), Formula::new("I"))]),
            );
            work.explain(message!("must-be-singular"));
            let determinant = shifted.berkowitz().coefficient(0).alternated(n);
            work.show([Formula::new(r"\det")
                .group(name)
                .equals()
                .matrix(Figure::from(&shifted).determinant())
                .equals()
                .value(&determinant)]);
            return vec![[determinant, Scalar::ZERO]];
        }
        let (own, given) = (a.berkowitz(), self.polynomial.clone().unwrap_or(Polynomial::ZERO));
        let entry = |k: usize| {
            Polynomial::from_highest([Scalar::count((k / n == k % n).into()), -&a[(k / n, k % n)]])
        };
        let cells = (0..n * n).map(|k| Formula::empty().polynomial(&entry(k))).collect();
        work.explain(message!("must-have-coefficients"));
        work.show([Formula::defining(eigenvalues::MONIC)
            .matrix(Figure::of_formulas(n, cells).determinant())
            .equals()
            .polynomial(&own)]);
        (0..n).rev().map(|power| [own.coefficient(power), given.coefficient(power)]).collect()
    }
}

fn is_pivot(component: &Scalar) -> bool {
    component.is_rational() && !component.is_zero()
}
