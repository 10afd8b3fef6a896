//! A formula multiplied out: a sum of numbers times shapes such as x·y², tᵐ·e^(at)·cos bt or nᵐ·bⁿ.
//!
//! Symbols are numbered. Symbol 0 is the variable, which alone may stand in an exponent or a wave.

use crate::algebra::{Polynomial, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Shape {
    /// Each symbol with its exponent, which is not 0, in their order.
    pub(crate) powers: Vec<(usize, i64)>,
    /// What is raised to the variable.
    pub(crate) base: Scalar,
    /// The a of e^(at).
    pub(crate) rate: Scalar,
    /// The b of cos bt or sin bt, which is not negative.
    pub(crate) frequency: Scalar,
    pub(crate) is_sine: bool,
}

/// No shape comes twice, and no coefficient is 0. The terms are in the order in which they were typed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Expansion(Vec<(Shape, Scalar)>);

impl Shape {
    pub(crate) const ONE: Shape = Shape {
        powers: Vec::new(),
        base: Scalar::ONE,
        rate: Scalar::ZERO,
        frequency: Scalar::ZERO,
        is_sine: false,
    };

    pub(crate) fn of_symbol(symbol: usize) -> Shape {
        Shape { powers: vec![(symbol, 1)], ..Shape::ONE }
    }

    /// The exponent of the variable.
    pub(crate) fn degree(&self) -> i64 {
        self.powers.first().filter(|(symbol, _)| *symbol == 0).map_or(0, |(_, power)| *power)
    }

    pub(crate) fn with_degree(&self, degree: i64) -> Shape {
        let own = Some((0, degree)).filter(|_| degree != 0);
        Shape { powers: own.into_iter().chain(self.others().iter().copied()).collect(), ..self.clone() }
    }

    /// The powers of all symbols but the variable.
    pub(crate) fn others(&self) -> &[(usize, i64)] {
        &self.powers[usize::from(self.degree() != 0)..]
    }

    /// Whether it is a product of powers, and nothing else.
    pub(crate) fn is_algebraic(&self) -> bool {
        self.base.is_one() && self.rate.is_zero() && self.frequency.is_zero()
    }

    /// Whether it is a power of the variable, with an exponent that is not negative.
    pub(crate) fn is_polynomial(&self) -> bool {
        self.is_algebraic() && self.others().is_empty() && self.degree() >= 0
    }

    /// With the wave of this one.
    fn times_all_but_wave(&self, other: &Shape) -> Shape {
        let mut powers = self.powers.clone();
        for &(symbol, power) in &other.powers {
            match powers.binary_search_by_key(&symbol, |(own, _)| *own) {
                Ok(place) => powers[place].1 += power,
                Err(place) => powers.insert(place, (symbol, power)),
            }
        }
        powers.retain(|(_, power)| *power != 0);
        Shape { powers, base: &self.base * &other.base, rate: &self.rate + &other.rate, ..self.clone() }
    }
}

impl From<Scalar> for Expansion {
    fn from(number: Scalar) -> Expansion {
        Expansion::of(Shape::ONE, number)
    }
}

impl FromIterator<(Shape, Scalar)> for Expansion {
    fn from_iter<Terms: IntoIterator<Item = (Shape, Scalar)>>(terms: Terms) -> Expansion {
        let mut sum = Expansion::default();
        terms.into_iter().for_each(|(shape, coefficient)| sum.add(shape, coefficient));
        sum
    }
}

impl Expansion {
    pub(crate) fn of(shape: Shape, coefficient: Scalar) -> Expansion {
        Expansion::from_iter([(shape, coefficient)])
    }

    pub(crate) fn terms(&self) -> &[(Shape, Scalar)] {
        &self.0
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn coefficient(&self, shape: &Shape) -> Scalar {
        self.0
            .iter()
            .find(|(own, _)| own == shape)
            .map_or(Scalar::ZERO, |(_, coefficient)| coefficient.clone())
    }

    pub(crate) fn as_number(&self) -> Option<Scalar> {
        self.0.iter().all(|(shape, _)| *shape == Shape::ONE).then(|| self.coefficient(&Shape::ONE))
    }

    /// In the variable.
    pub(crate) fn as_polynomial(&self) -> Option<Polynomial> {
        let degrees: Option<Vec<i64>> =
            self.0.iter().map(|(shape, _)| shape.is_polynomial().then(|| shape.degree())).collect();
        let degrees = 0..=degrees?.into_iter().max().unwrap_or(0);
        Some(Polynomial::from_lowest(degrees.map(|degree| self.coefficient(&Shape::ONE.with_degree(degree)))))
    }

    fn add(&mut self, mut shape: Shape, mut coefficient: Scalar) {
        if shape.frequency.looks_negative() {
            (shape.frequency, coefficient) = (-shape.frequency, coefficient.alternated(shape.is_sine.into()));
        }
        match self.0.iter().position(|(own, _)| *own == shape) {
            _ if coefficient.is_zero() || (shape.is_sine && shape.frequency.is_zero()) => {}
            Some(place) if self.0[place].1 == -&coefficient => drop(self.0.remove(place)),
            Some(place) => self.0[place].1 += coefficient,
            None => self.0.push((shape, coefficient)),
        }
    }

    pub(crate) fn plus(&self, other: &Expansion) -> Expansion {
        let mut sum = self.clone();
        other.0.iter().cloned().for_each(|(shape, coefficient)| sum.add(shape, coefficient));
        sum
    }

    pub(crate) fn scaled(&self, factor: &Scalar) -> Expansion {
        let terms = self.0.iter().filter(|_| !factor.is_zero());
        Expansion(terms.map(|(shape, coefficient)| (shape.clone(), coefficient * factor)).collect())
    }

    /// A product of two waves is half the sum or difference of the waves of the sum and of the difference.
    pub(crate) fn times(&self, other: &Expansion) -> Expansion {
        let mut product = Expansion::default();
        for ((a, x), (b, y)) in
            self.0.iter().flat_map(|first| other.0.iter().map(move |second| (first, second)))
        {
            let (a, b) = if a.frequency.is_zero() || (b.is_sine && !a.is_sine) { (b, a) } else { (a, b) };
            let shape = a.times_all_but_wave(b);
            if b.frequency.is_zero() {
                product.add(shape, x * y);
                continue;
            }
            let (half, is_sine) = (x * y / Scalar::from(2), a.is_sine != b.is_sine);
            product.add(
                Shape { frequency: &a.frequency - &b.frequency, is_sine, ..shape.clone() },
                half.clone(),
            );
            product.add(
                Shape { frequency: &a.frequency + &b.frequency, is_sine, ..shape },
                half.alternated(b.is_sine.into()),
            );
        }
        product
    }

    /// By the variable, which must stand in no exponent but that of e.
    pub(crate) fn derivative(&self) -> Expansion {
        let of_term = |(shape, coefficient): &(Shape, Scalar)| {
            let turned = Shape { is_sine: !shape.is_sine, ..shape.clone() };
            [
                (shape.with_degree(shape.degree() - 1), coefficient * Scalar::from(shape.degree())),
                (shape.clone(), coefficient * &shape.rate),
                (turned, (coefficient * &shape.frequency).alternated((!shape.is_sine).into())),
            ]
        };
        self.0.iter().flat_map(of_term).collect()
    }

    /// Where the variable is 0, for one that has no other symbol and no negative power.
    pub(crate) fn at_zero(&self) -> Scalar {
        self.0
            .iter()
            .filter(|(shape, _)| shape.degree() == 0 && !shape.is_sine)
            .map(|(_, coefficient)| coefficient)
            .sum()
    }

    /// For a lock file. It must never change.
    pub(crate) fn identity(&self) -> String {
        let term = |(Shape { powers, base, rate, frequency, is_sine }, coefficient): &(Shape, Scalar)| {
            format!("{coefficient} {powers:?} {base} {rate} {frequency} {is_sine};")
        };
        let mut terms: Vec<String> = self.0.iter().map(term).collect();
        terms.sort();
        terms.concat()
    }
}
