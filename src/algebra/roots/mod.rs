//! The roots of an irreducible polynomial, and values computed from them with every digit certified.

mod angle;
mod approach;
mod ball;
mod certify;
mod conjugates;
mod enclosure;
mod expression;
mod extension;
mod height;
mod isolate;
mod order;
mod quick;
#[cfg(test)]
mod tests;

use super::{Decimal, Field, PastLimit, Polynomial, Precision, Rational, Scalar, Shown, Surd};
use ball::Ball;
pub(super) use enclosure::Enclosure;
pub(super) use expression::Expression;
use isolate::{Equation, Isolated};
use quick::Quick;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[derive(Debug)]
enum Location {
    Rational(Rational),
    Quadratic(Surd),
    Isolated(Isolated),
}

/// One root of an irreducible polynomial.
#[derive(Debug)]
pub(crate) struct Root {
    equation: Arc<Equation>,
    location: Location,
    real: bool,
    /// If the entries are not all rational. The rest is then about its minimal polynomial over Q.
    extension: Option<extension::Extension>,
    quick: Quick,
    /// The quick discs of this root and of all its conjugates.
    all_roots: Arc<[Quick]>,
    /// Discs of rising precision.
    refined: Mutex<Vec<Ball>>,
    conjugate_in_field: OnceLock<bool>,
}

impl Root {
    /// Complex roots come as a root below the real axis followed by its conjugate.
    pub(super) fn all(field: &Field) -> Result<Vec<Root>, PastLimit> {
        let f = field.modulus();
        let equation = Arc::new(Equation::new(f));
        let coefficient = |power| f.coefficient(power).rational().clone();
        let locations = match f.degree() {
            1 => vec![(Location::Rational(-coefficient(0)), true)],
            2 => {
                let centre = -coefficient(1) / Rational::from(2);
                let (half_gap, radicand) = Surd::square_root(&(&centre * &centre - coefficient(0)));
                let surd =
                    |coefficient| Surd { rational: centre.clone(), coefficient, radicand: radicand.clone() };
                [-&half_gap, half_gap].map(|c| (Location::Quadratic(surd(c)), !radicand.is_negative())).into()
            }
            _ => {
                equation.isolate()?.into_iter().map(|(disc, real)| (Location::Isolated(disc), real)).collect()
            }
        };
        let mut roots: Vec<Root> =
            locations.into_iter().map(|(location, real)| Root::new(&equation, location, real)).collect();
        let all_roots: Arc<[Quick]> = roots.iter().map(|root| root.quick).collect();
        roots.iter_mut().for_each(|root| root.all_roots = Arc::clone(&all_roots));
        Ok(roots)
    }

    fn new(equation: &Arc<Equation>, location: Location, real: bool) -> Root {
        let mut root = Root {
            equation: Arc::clone(equation),
            location,
            real,
            extension: None,
            quick: Quick::UNKNOWN,
            all_roots: Arc::default(),
            refined: Mutex::default(),
            conjugate_in_field: OnceLock::new(),
        };
        root.quick = match &root.location {
            Location::Rational(value) => Quick::UNKNOWN.rational(value),
            Location::Isolated(Isolated::Quick(disc)) => *disc,
            _ => root.ball(128).to_quick(),
        };
        root
    }

    pub(crate) fn is_real(&self) -> bool {
        self.real
    }

    /// Over the field of the entries.
    pub(crate) fn degree(&self) -> usize {
        self.extension.as_ref().map_or(self.equation.f.degree(), |over| over.degree)
    }

    /// Its real and imaginary parts to about six digits of its modulus, if doubles hold them.
    pub(crate) fn near(&self) -> Option<(f64, f64)> {
        let Quick { re, im, radius } = self.quick;
        (radius < 1e-6 * re.hypot(im)).then_some((re, if self.real { 0.0 } else { im }))
    }

    pub(super) fn quick(&self) -> &Quick {
        &self.quick
    }

    /// A disc about the root with at least this many bits after the point.
    fn ball(&self, bits: u64) -> Ball {
        let zero = Ball::zero(bits);
        match &self.location {
            Location::Rational(value) => zero.rational(value),
            Location::Quadratic(surd) => {
                let root = zero
                    .rational(&surd.radicand.abs())
                    .square_root()
                    .expect("a radicand is a non-zero integer");
                let root = if self.real { root } else { root.turned() };
                root.times(&zero.rational(&surd.coefficient)).plus(&zero.rational(&surd.rational))
            }
            Location::Isolated(isolated) => {
                let mut refined = self.refined.lock().unwrap_or_else(PoisonError::into_inner);
                if let Some(known) = refined.iter().find(|ball| ball.bits >= bits) {
                    return known.clone();
                }
                let isolating = isolated.ball();
                let ball = self.equation.refine(
                    &isolating,
                    refined.last().unwrap_or(&isolating),
                    bits.max(isolating.bits),
                );
                refined.push(ball.clone());
                ball
            }
        }
    }

    /// An element of Q(λ) at this root: exact up to degree 2, else rounded unless it is rational.
    pub(crate) fn evaluate(&self, element: &Polynomial, precision: Precision) -> Shown {
        match &self.location {
            _ if let Some(over) = &self.extension => match &over.exact {
                Some(root) => root.substituted_into(element),
                None => self.approximate(Expression::Polynomial(element), precision),
            },
            Location::Quadratic(surd) => {
                let (slope, centre) =
                    (element.coefficient(1), element.at(&surd.rational.clone().into_scalar()));
                Shown::surd(centre.rational().clone(), slope.rational() * &surd.coefficient, &surd.radicand)
            }
            _ => self.approximate(Expression::Polynomial(element), precision),
        }
    }

    pub(super) fn approximate(&self, expression: Expression, precision: Precision) -> Shown {
        self.shown(expression, || expression.at(&self.quick), precision)
    }

    /// `in_doubles` evaluates the expression, if that is needed.
    fn shown(
        &self,
        expression: Expression,
        in_doubles: impl FnOnce() -> Option<Quick>,
        precision: Precision,
    ) -> Shown {
        expression.as_constant().map(Shown::from).unwrap_or_else(|| {
            let (real, imaginary) = self.rounded_from(in_doubles(), expression, precision);
            Shown::from_parts(real, imaginary)
        })
    }

    /// Each over the same divisor, which is evaluated once.
    pub(super) fn quotients(
        &self,
        tops: &[Polynomial],
        bottom: &Polynomial,
        precision: Precision,
    ) -> Vec<Shown> {
        let divisor = self.quick.substituted_into(bottom);
        let quotient = |top: &Polynomial| {
            self.shown(
                Expression::Quotient(top, bottom),
                || self.quick.substituted_into(top).over(&divisor),
                precision,
            )
        };
        tops.iter().map(quotient).collect()
    }

    /// The root's own real and imaginary parts.
    pub(crate) fn decimals(&self, precision: Precision) -> (Decimal, Decimal) {
        match &self.location {
            Location::Rational(value) => (Decimal::rounded(value, precision), Decimal::ZERO),
            Location::Quadratic(surd) => surd.rounded(precision),
            Location::Isolated(_) => self.rounded_from(
                Some(self.quick),
                Expression::Polynomial(&Polynomial::with_root(&Scalar::ZERO)),
                precision,
            ),
        }
    }
}
