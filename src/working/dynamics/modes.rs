//! AᵏX or e^{At}X in closed form: a sum of real functions of k or t, each times a constant vector or matrix.

use super::polar::Polar;
use crate::algebra::{Components, Eigenvalue, Polynomial, Rational, Scalar, Shown, Vector};
use crate::record::{Figure, Formula, Function, Term};
use crate::working::facts::Facts;
use crate::working::symbols::power;

/// With more terms than this in an entry, the sum of constant matrices reads better.
const MOST_TERMS_IN_AN_ENTRY: usize = 4;
const MOST_TERMS_IN_A_ROW: usize = 12;

/// Each mode is a function, and the constants that it multiplies, row by row.
pub(crate) struct Modes {
    columns: usize,
    size: usize,
    modes: Vec<(Formula, Vec<Shown>)>,
}

/// `k`, or `k − j`.
pub(crate) fn steps_less(j: usize) -> Formula {
    if j == 0 { Formula::new("⟦k⟧") } else { Formula::new("⟦k⟧").minus().count(j) }
}

/// Nothing for a base of 1.
pub(crate) fn raised(base: &Shown, exponent: Formula) -> Formula {
    if base.is_one() {
        Formula::empty()
    } else {
        Formula::empty().with(Term::Raised(Box::new(base.clone()), exponent))
    }
}

/// `k(k − 1)…(k − j + 1)` before `rest`.
pub(crate) fn falling(j: usize, rest: Formula) -> Formula {
    let product =
        (0..j).fold(
            Formula::empty(),
            |product, i| if i == 0 { steps_less(0) } else { product.group(steps_less(i)) },
        );
    if j > 0 && matches!(rest.0.first(), Some(Term::Raised(..))) { product.times() } else { product }
        .then(rest)
}

pub(crate) fn factorial(j: usize) -> Scalar {
    (1..=j).fold(Scalar::ONE, |product, i| product * Scalar::count(i))
}

/// `tʲ`, or nothing.
pub(crate) fn time_to_the(j: usize) -> Formula {
    if j == 0 { Formula::empty() } else { Formula::new(power("⟦t⟧", j)) }
}

/// A function of `rate` times `time`; nothing where that is e⁰.
pub(crate) fn of_rate(function: Function, rate: &Shown, time: Formula) -> Formula {
    if rate.is_zero() {
        Formula::empty()
    } else {
        Formula::empty().call(function, Formula::empty().combination([(rate.clone(), time)]))
    }
}

/// Of a multiple of an eigenvalue. Only a pair is split into real functions.
pub(crate) fn rate_and_frequency(at: &Eigenvalue, multiple: Shown) -> [Shown; 2] {
    if at.is_paired { multiple.parts() } else { [multiple, Shown::ZERO] }
}

/// 2ᵏ⁺² for 4·2ᵏ.
fn absorbed(constant: Shown, function: &Formula) -> (Shown, Formula) {
    if let ([Term::Raised(base, exponent)], Some(size)) = (&function.0[..], constant.as_rational())
        && let Shown::Rational(number) = &**base
        && let (Some(number @ 2..), Some(size @ 2..), 1) =
            (number.to_i64(), size.abs().to_i64(), exponent.0.len())
        && number.pow(size.ilog(number)) == size
    {
        let sign = if constant.sign().is_lt() { Shown::ONE.negated() } else { Shown::ONE };
        return (sign, raised(base, exponent.clone().plus().count(size.ilog(number) as usize)));
    }
    (constant, function.clone())
}

impl Modes {
    /// The eigenvalue 0 adds nothing to it from some k on.
    pub(crate) fn of_powers(facts: &Facts, components: &Components) -> Modes {
        let mut modes = Modes::empty(components);
        for at in facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis() && !at.value.is_zero()) {
            let polar = at.is_paired.then(|| Polar::new(facts, at));
            for (j, part) in components.parts[at.factor].iter().enumerate() {
                let size = falling(
                    j,
                    raised(polar.as_ref().map_or(&at.value, |polar| &polar.modulus), steps_less(j)),
                );
                let count = if j == 0 { steps_less(0) } else { Formula::empty().group(steps_less(j)) };
                modes.add(
                    at,
                    size,
                    polar.as_ref().map(|polar| polar.angle_times(count)),
                    part,
                    &factorial(j).reciprocal(),
                );
            }
        }
        modes
    }

    pub(crate) fn of_exponential(facts: &Facts, components: &Components) -> Modes {
        let mut modes = Modes::empty(components);
        for at in facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis()) {
            let [rate, frequency] = rate_and_frequency(at, at.value.clone());
            for (j, part) in components.parts[at.factor].iter().enumerate() {
                let size = time_to_the(j).then(of_rate(Function::Exp, &rate, time_to_the(1)));
                let angle =
                    at.is_paired.then(|| Formula::empty().combination([(frequency.clone(), time_to_the(1))]));
                modes.add(at, size, angle, part, &factorial(j).reciprocal());
            }
        }
        modes
    }

    /// At a time that is not 0.
    pub(crate) fn of_exponential_at(facts: &Facts, components: &Components, time: &Scalar) -> Modes {
        let mut modes = Modes::empty(components);
        for at in facts.spectrum.eigenvalues.iter().filter(|at| !at.is_below_axis()) {
            let (field, mut sum) = (&facts.spectrum.factor_of(at).field, vec![Polynomial::ZERO; modes.size]);
            for (j, part) in components.parts[at.factor].iter().enumerate() {
                field.add_multiple(&mut sum, &Polynomial::constant(time.power(j) / factorial(j)), part);
            }
            let [rate, frequency] = rate_and_frequency(at, at.evaluate(&field.lambda().scaled(time)));
            let angle = at.is_paired.then(|| Formula::empty().value(frequency));
            modes.add(at, of_rate(Function::Exp, &rate, Formula::empty()), angle, &sum, &Scalar::ONE);
        }
        modes
    }

    fn empty(components: &Components) -> Modes {
        Modes { columns: components.columns, size: components.columns * components.rows, modes: Vec::new() }
    }

    /// With an `angle`, the term and its conjugate: 2 Re(Z)·cos − 2 Im(Z)·sin.
    fn add(
        &mut self,
        at: &Eigenvalue,
        size: Formula,
        angle: Option<Formula>,
        part: &Vector,
        weight: &Scalar,
    ) {
        let weight = weight * Scalar::count(if angle.is_some() { 2 } else { 1 });
        let values = part.iter().map(|entry| at.evaluate(&entry.scaled(&weight)));
        let modes = match angle {
            None => vec![(size, values.collect())],
            Some(angle) => {
                let (real, imaginary) = values
                    .map(|value| value.parts())
                    .map(|[real, imaginary]| (real, imaginary.negated()))
                    .unzip();
                vec![
                    (size.clone().call(Function::Cos, angle.clone()), real),
                    (size.call(Function::Sin, angle), imaginary),
                ]
            }
        };
        self.modes.extend(
            modes
                .into_iter()
                .filter(|(_, constants): &(_, Vec<Shown>)| !constants.iter().all(Shown::is_zero)),
        );
    }

    /// Row by row.
    pub(crate) fn entries(&self) -> Vec<Formula> {
        self.scaled_entries(&Shown::ONE)
    }

    fn scaled_entries(&self, factor: &Shown) -> Vec<Formula> {
        let scaled = |constant: &Shown| {
            if factor.is_one() { constant.clone() } else { constant.times(factor).unwrap_or(Shown::ZERO) }
        };
        let entry = |k: usize| {
            Formula::empty().combination(
                self.modes.iter().map(|(function, constants)| absorbed(scaled(&constants[k]), function)),
            )
        };
        (0..self.size).map(entry).collect()
    }

    /// The denominator to write in front of exact constants.
    fn denominator<'a>(facts: &Facts, constants: impl Iterator<Item = &'a Shown>) -> Rational {
        let parts: Option<Vec<Rational>> =
            constants.map(|constant| constant.as_rational().cloned()).collect();
        parts
            .filter(|_| !facts.presentation.style.decimals)
            .map_or(Rational::ONE, |parts| Rational::content(&parts).denominator())
    }

    /// Each function times its constant matrix.
    fn by_modes(&self, facts: &Facts) -> Formula {
        Formula::empty().combination(self.modes.iter().map(|(function, constants)| {
            let denominator = Modes::denominator(facts, constants.iter());
            let scaled = |constant: &Shown| {
                constant.as_rational().map_or(constant.clone(), |value| (value * &denominator).into())
            };
            (
                denominator.reciprocal().into(),
                function
                    .clone()
                    .matrix(Figure::of_numbers(self.columns, constants.iter().map(scaled).collect())),
            )
        }))
    }

    fn multiplied_out(&self, facts: &Facts) -> Option<Formula> {
        let constants = || self.modes.iter().flat_map(|(_, constants)| constants);
        let terms = |k: usize| self.modes.iter().filter(|(_, constants)| !constants[k].is_zero()).count();
        let most = (0..self.size).map(terms).max().unwrap_or(0);
        // A surd or a long decimal takes the room of two terms.
        let width = most * if constants().all(|constant| constant.as_rational().is_some()) { 1 } else { 2 };
        let denominator = Modes::denominator(facts, constants());
        let figure = Figure::of_formulas(self.columns, self.scaled_entries(&denominator.clone().into()));
        (most <= MOST_TERMS_IN_AN_ENTRY && width * self.columns <= MOST_TERMS_IN_A_ROW).then(|| {
            Formula::empty().combination([(denominator.reciprocal().into(), Formula::empty().matrix(figure))])
        })
    }

    /// As the answer has it.
    pub(crate) fn written(&self, facts: &Facts) -> Formula {
        self.multiplied_out(facts).unwrap_or_else(|| self.by_modes(facts))
    }

    /// The sum that leads to the answer, unless it is the answer.
    pub(crate) fn halfway(&self, facts: &Facts) -> Option<Formula> {
        (self.modes.len() > 1 && self.multiplied_out(facts).is_some()).then(|| self.by_modes(facts))
    }
}
