//! AᵏX or e^{At}X in closed form: a sum of real functions of k or t, each times a constant vector or matrix.

use super::forcing;
use super::functions::{factorial, falling, of_rate, raised, steps_less, time_to_the};
use super::gathering::{self, Link};
use super::polar::Polar;
use crate::algebra::{Components, Eigenvalue, Polynomial, Rational, Scalar, Shown, Vector};
use crate::expression::Expansion;
use crate::record::expression;
use crate::record::{Figure, Formula, Function, Term};
use crate::working::dynamics::functions::Time;
use crate::working::facts::Facts;

/// With more terms than this in an entry, the sum of constant matrices reads better.
const MOST_TERMS_IN_AN_ENTRY: usize = 4;
const MOST_TERMS_IN_A_ROW: usize = 12;

/// Each mode is a function, and the constants that it multiplies, row by row.
pub(crate) struct Modes {
    columns: usize,
    size: usize,
    modes: Vec<(Formula, Vec<Shown>)>,
    /// One for each mode of a real eigenvalue with several, which an entry writes as one product.
    links: Vec<Option<Link>>,
    /// The numbers of the eigenvalues that have a mode.
    owners: Vec<usize>,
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
                modes.link(at, j, Time::Steps);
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
                modes.link(at, j, Time::Continuous);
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

    /// Each function with its constants, which are so many to a row.
    pub(crate) fn of_terms(
        components: &Components,
        terms: impl IntoIterator<Item = (Formula, Vec<Shown>)>,
    ) -> Modes {
        let modes =
            terms.into_iter().filter(|(_, constants)| !constants.iter().all(Shown::is_zero)).collect();
        Modes { modes, ..Modes::empty(components) }
    }

    /// With these functions of the time added to its components.
    pub(crate) fn plus(mut self, components: &[Expansion]) -> Modes {
        for (i, (shape, coefficient)) in
            components.iter().enumerate().flat_map(|(i, sum)| sum.terms().iter().map(move |term| (i, term)))
        {
            let (function, rate) = (forcing::function(shape), Shown::from(&shape.rate));
            self.links.resize(self.modes.len(), None);
            let known =
                self.modes.iter().position(|(own, _)| expression::of(own) == expression::of(&function));
            let place = known.unwrap_or_else(|| {
                let link = shape.frequency.is_zero().then(|| Link {
                    eigenvalue: rate.clone(),
                    degree: shape.degree() as usize,
                    time: Time::Continuous,
                });
                let kin = self.links.iter().rposition(|other| {
                    link.is_some() && other.as_ref().is_some_and(|other| other.eigenvalue == rate)
                });
                let place = kin.map_or(self.modes.len(), |kin| kin + 1);
                self.modes.insert(place, (function, vec![Shown::ZERO; self.size]));
                self.links.insert(place, link);
                place
            });
            let constant = &mut self.modes[place].1[i];
            *constant = constant
                .plus(&coefficient.into())
                .expect("a mode with a rational exponent has exact constants");
            self.owners.clear();
        }
        self
    }

    fn empty(components: &Components) -> Modes {
        Modes {
            columns: components.columns,
            size: components.columns * components.rows,
            modes: Vec::new(),
            links: Vec::new(),
            owners: Vec::new(),
        }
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

    /// For the modes that have just been added.
    fn link(&mut self, at: &Eigenvalue, degree: usize, time: Time) {
        let link = (!at.is_paired).then(|| Link { eigenvalue: at.value.clone(), degree, time });
        self.owners.resize(self.modes.len(), at.number);
        self.links.resize(self.modes.len(), link);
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
            let term = |(place, (function, constants)): (usize, &'_ (Formula, Vec<Shown>))| {
                (scaled(&constants[k]), function.clone(), self.links.get(place).cloned().flatten())
            };
            let terms: Vec<_> = self
                .modes
                .iter()
                .enumerate()
                .map(term)
                .filter(|(constant, ..)| !constant.is_zero())
                .collect();
            let runs = terms
                .chunk_by(|a, b| matches!((&a.2, &b.2), (Some(a), Some(b)) if a.eigenvalue == b.eigenvalue));
            Formula::empty().combination(runs.flat_map(|run| {
                let linked: Option<Vec<_>> =
                    run.iter().map(|(constant, _, link)| Some((constant, link.as_ref()?))).collect();
                let apart = || {
                    run.iter().map(|(constant, function, _)| absorbed(constant.clone(), function)).collect()
                };
                linked.and_then(|linked| gathering::gathered(&linked)).map_or_else(apart, |term| vec![term])
            }))
        };
        (0..self.size).map(entry).collect()
    }

    /// The denominator to write in front of exact constants.
    fn denominator<'a>(facts: &Facts, constants: impl Iterator<Item = &'a Shown>) -> Rational {
        let style = facts.presentation.style;
        let parts: Option<Vec<Rational>> =
            constants.map(|constant| constant.as_rational().cloned()).collect();
        parts
            .filter(|parts| {
                !style.decimals
                    || (parts.iter().all(|part| style.is_kept(part))
                        && parts.iter().any(|part| style.in_full(part).is_none()))
            })
            .map_or(Rational::ONE, |parts| Rational::content(&parts).denominator())
    }

    /// Each function times its constant matrix.
    pub(crate) fn by_modes(&self, facts: &Facts) -> Formula {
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

    /// As one matrix after `factor`, unless its entries would be too long.
    fn multiplied_out(&self, facts: &Facts, factor: Formula) -> Option<Formula> {
        let constants = || self.modes.iter().flat_map(|(_, constants)| constants);
        let terms = |k: usize| self.modes.iter().filter(|(_, constants)| !constants[k].is_zero()).count();
        let most = (0..self.size).map(terms).max().unwrap_or(0);
        // A surd or a long decimal takes the room of two terms.
        let width = most * if constants().all(|constant| constant.as_rational().is_some()) { 1 } else { 2 };
        let denominator = Modes::denominator(facts, constants());
        let figure = Figure::of_formulas(self.columns, self.scaled_entries(&denominator.clone().into()));
        (most <= MOST_TERMS_IN_AN_ENTRY && width * self.columns <= MOST_TERMS_IN_A_ROW)
            .then(|| Formula::empty().combination([(denominator.reciprocal().into(), factor.matrix(figure))]))
    }

    /// As the answer has it.
    pub(crate) fn written(&self, facts: &Facts) -> Formula {
        let factored = self.common_factor().and_then(|(factor, rest)| rest.multiplied_out(facts, factor));
        factored
            .or_else(|| self.multiplied_out(facts, Formula::empty()))
            .unwrap_or_else(|| self.by_modes(facts))
    }

    /// The exponential of a lone eigenvalue, or the rᵏ of a lone simple pair, and the modes without it.
    fn common_factor(&self) -> Option<(Formula, Modes)> {
        let is_simple =
            |(function, _): &(Formula, _)| matches!(function.0[..], [Term::Raised(..), Term::Call(..)]);
        let is_pair = self.modes.iter().all(is_simple);
        let is_growth = |term: &Term| {
            matches!(term, Term::Call(Function::Exp, _)) || (is_pair && matches!(term, Term::Raised(..)))
        };
        let is_lone = self.owners.len() > 1 && self.owners.iter().all(|owner| *owner == self.owners[0]);
        let factor = self.modes.first()?.0.0.iter().find(|term| is_growth(term)).filter(|_| is_lone)?;
        let rest = |(function, constants): &(Formula, Vec<Shown>)| {
            (Formula(function.0.iter().filter(|term| !is_growth(term)).cloned().collect()), constants.clone())
        };
        let modes = Modes {
            modes: self.modes.iter().map(rest).collect(),
            links: Vec::new(),
            owners: Vec::new(),
            ..*self
        };
        Some((Formula::empty().with(factor.clone()), modes))
    }

    /// The sum that leads to the answer, unless it is the answer.
    pub(crate) fn halfway(&self, facts: &Facts) -> Option<Formula> {
        (self.modes.len() > 1 && self.multiplied_out(facts, Formula::empty()).is_some())
            .then(|| self.by_modes(facts))
    }
}
