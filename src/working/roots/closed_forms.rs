//! Exact forms for the roots of biquadratics and of the factors of λᵐ − c, which are otherwise decimals.

use crate::algebra::{Eigenvalue, Factor, Polynomial, Precision, Rational, Scalar, Shown, Spectrum};
use crate::record::{Formula, Function};
use std::f64::consts::PI;

const LARGEST_EXPONENT: usize = 64;

/// One for each eigenvalue.
pub(crate) fn of(spectrum: &Spectrum) -> Vec<Option<Formula>> {
    let binomials: Vec<_> = (0..spectrum.factors.len()).map(|factor| binomial(spectrum, factor)).collect();
    let form = |at: &Eigenvalue| {
        let f = spectrum.factor_of(at).polynomial();
        let is_biquadratic = f.is_biquadratic() && f.is_rational();
        let has_plain_parts =
            is_biquadratic && Shown::square_root(f.coefficient(0).rational()).as_rational().is_some();
        match &binomials[at.factor] {
            Some((m, c)) if !has_plain_parts && (*m == 4 || !is_biquadratic) => Some(polar(at, *m, c)),
            _ => is_biquadratic.then(|| biquadratic(at, spectrum.factor_of(at))),
        }
    };
    spectrum.eigenvalues.iter().map(form).collect()
}

/// The least m, with its c, for which λᵐ = c at every root of a factor of degree 3 or more.
pub(super) fn binomial(spectrum: &Spectrum, factor: usize) -> Option<(usize, Rational)> {
    let field = Some(&spectrum.factors[factor].field)
        .filter(|field| field.degree() > 2 && field.modulus().is_rational())?;
    let mut moduli = spectrum
        .eigenvalues
        .iter()
        .filter(|at| at.factor == factor)
        .map(|at| at.root.near().map(|(re, im)| re.hypot(im)));
    let first = moduli.next()??;
    // This only spares the exact search where it must fail.
    if !moduli.all(|modulus| modulus.is_some_and(|modulus| (modulus / first - 1.0).abs() < 1e-3)) {
        return None;
    }
    let powers = std::iter::successors(Some(field.lambda()), |power| Some(field.times_lambda(power)));
    (1..=LARGEST_EXPONENT)
        .zip(powers)
        .find_map(|(m, power)| Some((m, power.as_constant()?.rational().clone())))
}

/// ᵐ√|c|·(cos θ + i sin θ), where θ is a multiple of π/m.
fn polar(at: &Eigenvalue, m: usize, c: &Rational) -> Formula {
    let (re, im) = at.root.near().unwrap_or_default();
    let turn = Rational::fraction((im.atan2(re).abs() * m as f64 / PI).round() as i64, m as i64);
    let radius = if c.abs().is_one() { Formula::empty() } else { Formula::empty().radical(m, &c.abs()) };
    let sign = |is_negative: bool| if is_negative { -Rational::ONE } else { Rational::ONE };
    let half = Rational::fraction(1, 2);
    let direction = match turn.denominator().to_i64() {
        Some(1) => sign(re < 0.0).into(),
        Some(2) => Shown::surd(Rational::ZERO, sign(im < 0.0), &Rational::from(-1)),
        Some(3) => Shown::surd(sign(re < 0.0) * &half, sign(im < 0.0) * &half, &Rational::from(-3)),
        _ => {
            let of_angle = |function| Formula::empty().call(function, Formula::times_pi(&turn));
            let direction =
                of_angle(Function::Cos).sign(1, im < 0.0).symbol("i").then(of_angle(Function::Sin));
            return if radius.0.is_empty() { direction } else { radius.group(direction) };
        }
    };
    Formula::empty().combination([(direction, radius)])
}

/// λ⁴ + bλ² + c. Each sign is read from a certified value that is not zero.
fn biquadratic(at: &Eigenvalue, factor: &Factor) -> Formula {
    let (b, c) = (factor.polynomial().coefficient(2), factor.polynomial().coefficient(0));
    let parts = |element: &Polynomial| at.root.evaluate(element, Precision::Digits(3)).to_surd();
    let signed = |part: &Rational, size: Formula| {
        (Shown::from(Scalar::from(if part.is_negative() { -1 } else { 1 })), size)
    };
    let (lambda, half) = (parts(&factor.field.lambda()), &b / Scalar::from(2));
    let discriminant = (&half * &half - &c).rational().clone();
    if discriminant.is_negative() {
        // The squares of the parts are √c/2 ∓ b/4.
        let part = |sign: i64| {
            let modulus = Shown::square_root((&c / Scalar::from(4)).rational());
            modulus.plus(&(&half * Scalar::from(sign) / Scalar::from(2)).into()).unwrap_or(modulus)
        };
        return Formula::empty().combination([
            signed(&lambda.rational, root(part(-1))),
            signed(&lambda.coefficient, imaginary_root(part(1))),
        ]);
    }
    let offset = Shown::square_root(&discriminant);
    let is_smaller =
        parts(&Polynomial::from_highest([Scalar::ONE, Scalar::ZERO, half.clone()])).rational.is_negative();
    let square =
        if is_smaller { offset.negated() } else { offset.clone() }.minus(&half.into()).unwrap_or(offset);
    if at.root.is_real() && !lambda.rational.is_negative() {
        return Formula::root_of(&square);
    }
    Formula::empty().combination([match at.root.is_real() {
        true => signed(&lambda.rational, root(square)),
        false => signed(&lambda.coefficient, imaginary_root(square.negated())),
    }])
}

fn root(square: Shown) -> Formula {
    match square.as_rational().map(Shown::square_root) {
        Some(Shown::Rational(one)) if one.is_one() => Formula::empty(),
        Some(root) => Formula::empty().value(root),
        None if square.square_root_as_sum().is_some() => Formula::empty().group(Formula::root_of(&square)),
        None => Formula::root_of(&square),
    }
}

fn imaginary_root(square: Shown) -> Formula {
    if square.as_rational().is_some() { root(square.negated()) } else { Formula::new("i").then(root(square)) }
}
