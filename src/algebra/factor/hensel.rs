//! Lifts a factorization modulo p to one modulo a high power of p.

use super::modular::{Image, Prime};
use crate::algebra::Polynomial;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Coefficients modulo a power of the prime, lowest power first.
pub(super) type Lifted = Vec<BigInt>;

/// A modulus of more than `bits` bits, and the monic factors of `f` modulo it.
pub(super) fn lift(f: &Polynomial, prime: Prime, images: &[Image], bits: u64) -> (BigInt, Vec<Lifted>) {
    let mut exponent = (bits / u64::from(prime.0.ilog2()) + 1) as u32;
    let modulus = BigInt::from(prime.0).pow(exponent);
    let mut moduli = Vec::new();
    while exponent > 1 {
        moduli.insert(0, BigInt::from(prime.0).pow(exponent));
        exponent = exponent.div_ceil(2);
    }
    let coefficients: Lifted = f.lowest_first().iter().map(|c| c.rational().big().numer().clone()).collect();
    let inverse = coefficients[f.degree()].extended_gcd(&modulus).x;
    let lifted = lift_halves(times(&coefficients, &[inverse], &modulus), prime, images, &moduli);
    (modulus, lifted)
}

/// Keeps f = g·h and s·g + t·h = 1 true while the modulus is squared.
fn lift_halves(f: Lifted, prime: Prime, images: &[Image], moduli: &[BigInt]) -> Vec<Lifted> {
    if images.len() == 1 {
        return vec![f];
    }
    let (left, right) = images.split_at(images.len() / 2);
    let product = |half: &[Image]| half.iter().fold(vec![1], |product, image| prime.times(&product, image));
    let (g, h) = (product(left), product(right));
    let (s, t) = prime.bezout(&g, &h);
    let [mut g, mut h, mut s, mut t] =
        [g, h, s, t].map(|image| image.into_iter().map(BigInt::from).collect::<Lifted>());
    for m in moduli {
        let error = sum(&f, -1, &times(&g, &h, m), m);
        let correction = |weight: &[BigInt], error: &[BigInt], monic: &[BigInt]| {
            remainder(times(weight, error, m), monic, m)
        };
        (g, h) = (sum(&g, 1, &correction(&t, &error, &g), m), sum(&h, 1, &correction(&s, &error, &h), m));
        let excess = sum(&sum(&times(&s, &g, m), 1, &times(&t, &h, m), m), -1, &[BigInt::one()], m);
        (s, t) = (sum(&s, -1, &correction(&s, &excess, &h), m), sum(&t, -1, &correction(&t, &excess, &g), m));
    }
    [lift_halves(g, prime, left, moduli), lift_halves(h, prime, right, moduli)].concat()
}

fn reduced(coefficients: Lifted, modulus: &BigInt) -> Lifted {
    let mut result: Lifted = coefficients.iter().map(|c| c.mod_floor(modulus)).collect();
    while result.last().is_some_and(Zero::is_zero) {
        result.pop();
    }
    result
}

/// a + sign·b
fn sum(a: &[BigInt], sign: i32, b: &[BigInt], modulus: &BigInt) -> Lifted {
    let mut result = a.to_vec();
    result.resize(a.len().max(b.len()), BigInt::ZERO);
    result.iter_mut().zip(b).for_each(|(x, y)| *x += y * sign);
    reduced(result, modulus)
}

pub(super) fn times(a: &[BigInt], b: &[BigInt], modulus: &BigInt) -> Lifted {
    let mut product = vec![BigInt::ZERO; a.len() + b.len()];
    for (i, x) in a.iter().enumerate() {
        product[i..].iter_mut().zip(b).for_each(|(total, y)| *total += x * y);
    }
    reduced(product, modulus)
}

fn remainder(mut a: Lifted, monic: &[BigInt], modulus: &BigInt) -> Lifted {
    while a.len() >= monic.len()
        && let Some(top) = a.pop()
    {
        let (term, start) = (top.mod_floor(modulus), a.len() + 1 - monic.len());
        a[start..].iter_mut().zip(monic).for_each(|(target, c)| *target -= &term * c);
    }
    reduced(a, modulus)
}
