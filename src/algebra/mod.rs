//! Exact mathematics: scalars, matrices, polynomials, factoring, Q(λ) and certified roots.

pub(crate) mod adjugate;
pub(crate) mod companion;
mod components;
mod decimal;
mod division;
mod dual;
mod elimination;
mod factor;
pub(crate) mod family;
mod field;
mod gcd;
mod general;
mod hand_reduction;
mod jordan;
pub(crate) mod krylov;
pub(crate) mod markov;
mod matrix;
mod newton;
mod polynomial;
mod precision;
mod rational;
mod real;
mod residual;
mod roots;
mod scalar;
mod scaling;
mod shown;
mod shown_arithmetic;
pub(crate) mod similarity;
mod small_integers;
pub(crate) mod souriau;
mod spectrum;
pub(crate) mod tally;
#[cfg(test)]
pub(crate) mod testing;

pub(crate) use components::{Components, resolvent_numerators};
pub(crate) use decimal::Decimal;
pub(crate) use division::{Division, divide, divide_numbers, taylor_coefficients};
pub(crate) use dual::Dual;
pub(crate) use elimination::{Reduction, Span, null_space};
pub(crate) use field::{Field, Vector, is_zero_vector};
pub(crate) use general::General;
pub(crate) use hand_reduction::{HandReduction, Move};
pub(crate) use jordan::{Chain, chains, generalized_basis};
pub use matrix::Matrix;
pub(crate) use newton::NewtonStep;
pub use polynomial::Polynomial;
pub(crate) use precision::{NumberStyle, Precision};
pub(crate) use rational::Rational;
pub(crate) use real::{Accuracy, Arithmetic, Real};
pub(crate) use roots::Root;
pub use scalar::Scalar;
pub(crate) use scalar::{Monomial, NumberField, Parameter};
pub(crate) use scaling::{Scale, scaled, unscaled};
pub(crate) use shown::{Shown, Surd};
pub(crate) use shown_arithmetic::LARGEST_RADICAND;
pub use spectrum::Factor;
pub(crate) use spectrum::{Eigenvalue, Spectrum};

/// The answer exists, but finding it would take more work than we allow.
#[derive(Debug)]
pub(crate) struct PastLimit(pub(crate) &'static str);
