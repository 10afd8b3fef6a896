//! Factoring modulo a small odd prime, by Cantor and Zassenhaus's method.

use crate::algebra::{Polynomial, Scalar};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// Coefficients modulo the prime, lowest power first, never ending in zero.
pub(super) type Image = Vec<u32>;

/// Below 2^16, so that a product and a sum fit in 32 bits.
#[derive(Clone, Copy)]
pub(super) struct Prime(pub(super) u32);

fn trimmed(mut image: Image) -> Image {
    while image.last() == Some(&0) {
        image.pop();
    }
    image
}

impl Prime {
    pub(super) const LARGE: Prime = Prime(65_521);

    pub(super) fn all() -> impl Iterator<Item = Prime> {
        (3..=Prime::LARGE.0).filter(|n| (2..).take_while(|d| d * d <= *n).all(|d| n % d != 0)).map(Prime)
    }

    /// The monic image, if it keeps the degree and has no repeated factor.
    pub(super) fn square_free_image(self, f: &Polynomial) -> Option<Image> {
        let residues = f.lowest_first().iter().map(Scalar::rational).map(|c| match c.to_i64() {
            Some(word) => word.rem_euclid(self.0.into()).to_u32(),
            None => c.big().numer().mod_floor(&self.0.into()).to_u32(),
        });
        let image: Image = residues.collect::<Option<_>>()?;
        let derivative = trimmed((1..).zip(&image[1..]).map(|(k, c)| k * c % self.0).collect());
        (image.last() != Some(&0) && self.gcd(image.clone(), derivative).len() == 1)
            .then(|| self.monic(image))
    }

    fn inverse(self, value: u32) -> u32 {
        if value == 1 {
            return 1;
        }
        let weight = (value as i32).extended_gcd(&(self.0 as i32)).x;
        weight.rem_euclid(self.0 as i32) as u32
    }

    fn monic(self, mut image: Image) -> Image {
        let inverse = image.last().map_or(1, |&leading| self.inverse(leading));
        image.iter_mut().for_each(|c| *c = *c * inverse % self.0);
        image
    }

    fn minus(self, a: &[u32], b: &[u32]) -> Image {
        let at = |image: &[u32], k: usize| image.get(k).copied().unwrap_or(0);
        trimmed((0..a.len().max(b.len())).map(|k| (at(a, k) + self.0 - at(b, k)) % self.0).collect())
    }

    pub(super) fn times(self, a: &[u32], b: &[u32]) -> Image {
        let mut product = vec![0; a.len() + b.len()];
        for (i, x) in a.iter().enumerate() {
            for (sum, y) in product[i..].iter_mut().zip(b) {
                *sum = (*sum + x * y) % self.0;
            }
        }
        trimmed(product)
    }

    /// Long division in place: the remainder's coefficients, then the quotient's.
    fn divide_in_place(self, a: &mut [u32], b: &[u32]) {
        let degree = b.len() - 1;
        let inverse = self.inverse(b[degree]);
        for top in (degree..a.len()).rev() {
            let term = a[top] * inverse % self.0;
            for (target, c) in a[top - degree..top].iter_mut().zip(b) {
                *target = (*target + (self.0 - term) * c) % self.0;
            }
            a[top] = term;
        }
    }

    /// The quotient and the remainder.
    fn divide(self, mut a: Image, b: &[u32]) -> (Image, Image) {
        self.divide_in_place(&mut a, b);
        (a.split_off((b.len() - 1).min(a.len())), trimmed(a))
    }

    fn remainder(self, mut a: Image, b: &[u32]) -> Image {
        self.divide_in_place(&mut a, b);
        a.truncate(b.len() - 1);
        trimmed(a)
    }

    fn gcd(self, mut a: Image, mut b: Image) -> Image {
        while !b.is_empty() {
            let remainder = self.remainder(a, &b);
            (a, b) = (b, remainder);
        }
        self.monic(a)
    }

    /// (s, t) with s·a + t·b = 1, for coprime a and b.
    pub(super) fn bezout(self, a: &[u32], b: &[u32]) -> (Image, Image) {
        if b.is_empty() {
            return (vec![self.inverse(a[0])], Vec::new());
        }
        let (quotient, remainder) = self.divide(a.to_vec(), b);
        let (s, t) = self.bezout(b, &remainder);
        let second = self.minus(&s, &self.times(&quotient, &t));
        (t, second)
    }

    fn power(self, base: &[u32], exponent: u32, modulus: &[u32]) -> Image {
        (0..exponent.ilog2()).rev().fold(base.to_vec(), |power, bit| {
            let square = self.remainder(self.times(&power, &power), modulus);
            if exponent >> bit & 1 == 1 { self.remainder(self.times(&square, base), modulus) } else { square }
        })
    }

    /// For each degree, the product of the irreducible factors of that degree.
    pub(super) fn group_by_degree(self, mut rest: Image) -> Vec<(usize, Image)> {
        let (mut groups, mut frobenius, mut degree) = (Vec::new(), vec![0, 1], 1);
        while rest.len() > 2 * degree {
            frobenius = self.power(&frobenius, self.0, &rest);
            let group = self.gcd(rest.clone(), self.minus(&frobenius, &[0, 1]));
            if group.len() > 1 {
                rest = self.divide(rest, &group).0;
                groups.push((degree, group));
            }
            degree += 1;
        }
        if rest.len() > 1 {
            groups.push((rest.len() - 1, rest));
        }
        groups
    }

    /// Splits a product of distinct irreducibles of one degree.
    pub(super) fn split(self, group: Image, degree: usize) -> Vec<Image> {
        if group.len() == degree + 1 {
            return vec![group];
        }
        // Any sequence of probes gives the same factors, so a fixed one will do.
        let mut state = 1u64;
        let mut residue = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) as u32 % self.0
        };
        loop {
            // probe^((p^degree − 1)/2), by way of the norm probe^(1 + p + … + p^(degree−1)).
            let probe = trimmed((1..group.len()).map(|_| residue()).collect());
            let norm = (1..degree).fold(probe.clone(), |norm, _| {
                self.remainder(self.times(&self.power(&norm, self.0, &group), &probe), &group)
            });
            let part = self.gcd(group.clone(), self.minus(&self.power(&norm, self.0 / 2, &group), &[1]));
            if part.len() > 1 && part.len() < group.len() {
                let other = self.divide(group, &part).0;
                return [self.split(part, degree), self.split(other, degree)].concat();
            }
        }
    }
}
