//! An eigenvalue above the real axis as r(cos θ + i sin θ).

use crate::algebra::{Eigenvalue, Polynomial, Rational, Scalar, Shown};
use crate::record::{Formula, Function, Term};
use crate::working::facts::Facts;
use crate::working::roots::eigenvalues;

pub(crate) struct Polar {
    pub(crate) modulus: Shown,
    /// In full: a multiple of π, an arctangent, or a decimal.
    pub(crate) angle: Formula,
    /// θ/π, if θ is one of the angles that everyone knows.
    pub(super) turn: Option<Rational>,
    /// Tells one pair's r and θ from another's.
    subscript: String,
}

impl Polar {
    pub(crate) fn new(facts: &Facts, at: &Eigenvalue) -> Polar {
        let field = &facts.spectrum.factor_of(at).field;
        let has_others = facts.spectrum.eigenvalues.iter().filter(|other| other.is_below_axis()).count() > 1;
        let subscript = if has_others { format!("_{{{}}}", at.number) } else { String::new() };
        if field.degree() > 2 {
            let one = Polynomial::one();
            let modulus = at.stretched([&one, &one], &[field.lambda()], std::slice::from_ref(&one));
            return Polar {
                modulus,
                angle: Formula::empty().value(Shown::Real(at.root.angle(at.precision))),
                turn: None,
                subscript,
            };
        }
        let (norm, [real, imaginary]) = (field.modulus().coefficient(0), at.value.parts());
        let (centre, is_obtuse) = (field.modulus().coefficient(1) / Scalar::from(-2), real.sign().is_lt());
        let acute = (Scalar::from(4) * &centre * &centre / &norm)
            .as_rational()
            .and_then(Rational::to_i64)
            .map(|quarters| Rational::fraction(1, [2, 3, 4, 6][quarters as usize]));
        let turn = acute.map(|acute| if is_obtuse { Rational::ONE - acute } else { acute });
        let angle = turn.as_ref().map_or_else(
            || {
                let slope =
                    imaginary.over(&centre.alternated(is_obtuse.into()).into()).unwrap_or(Shown::ZERO);
                let start = if is_obtuse { Formula::new(r"\pi").minus() } else { Formula::empty() };
                start.call(Function::Arctan, Formula::empty().with(Term::Exact(slope)))
            },
            Formula::times_pi,
        );
        Polar { modulus: Shown::root_of(&norm), angle, turn, subscript }
    }

    /// θ times `count`, which is one term or is in brackets.
    pub(crate) fn angle_times(&self, count: Formula) -> Formula {
        let Some(turn) = &self.turn else {
            return count.with(Term::Named(format!(r"\theta{}", self.subscript).into(), self.angle.clone()));
        };
        let top = Formula::empty().combination([(turn.numerator().into(), count.symbol(r"\pi"))]);
        Formula::empty().fraction(top, Formula::empty().value(turn.denominator()))
    }

    /// r and θ, each with its value.
    pub(crate) fn stated(&self, at: &Eigenvalue) -> [Formula; 2] {
        let modulus = Formula::defining(format!("r{} = |{}|", self.subscript, eigenvalues::name(at)))
            .value(self.modulus.clone());
        let angle = Formula::defining(format!(r"\theta{}", self.subscript)).then(self.angle.clone());
        if self.turn.is_some() || at.root.degree() > 2 {
            return [modulus, angle];
        }
        [modulus, angle.equals().value(Shown::Real(at.root.angle(at.precision)))]
    }
}
