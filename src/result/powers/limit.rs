//! The limit of Aᵏ or Aᵏx₀, or the reason why there is none.

use crate::algebra::{Components, Matrix, Polynomial, Scalar};
use crate::language::{Message, message};
use crate::working::Facts;
use crate::working::roots::eigenvalues;
use std::cmp::Ordering;

/// It exists when every eigenvalue that is present is less than 1 in modulus, or is 1 without a factor k.
pub(super) fn limit(facts: &Facts, components: &Components) -> (Option<Matrix>, Message) {
    let (n, columns) = (components.rows, components.columns);
    let (mut limit, mut decaying) = (Matrix::from_fn(n, columns, |_, _| Scalar::ZERO), Vec::new());
    for at in facts.spectrum.eigenvalues.iter().filter(|at| !components.parts[at.factor].is_empty()) {
        let (parts, eigenvalue) = (&components.parts[at.factor], eigenvalues::name(at));
        let size = at.root.compare_moduli(&facts.spectrum.factor_of(at).field.lambda(), &Polynomial::one());
        let obstacle = match size {
            Ordering::Less => {
                decaying.push(format!("$|{eigenvalue}| < 1$"));
                continue;
            }
            Ordering::Greater => message!("limit-grows", eigenvalue),
            _ if !at.value.is_one() => message!("limit-turns", eigenvalue),
            _ if parts.len() > 1 => message!("limit-drifts"),
            _ => {
                limit = Matrix::from_fn(n, columns, |i, j| parts[0][i * columns + j].coefficient(0));
                continue;
            }
        };
        return (None, obstacle);
    }
    (Some(limit), message!("limit-decays", count = decaying.len(), bounds = decaying.join(", ")))
}
