//! Finds which products of modular factors are factors over the integers.
//!
//! Every subset is ruled in or out, so what is left is proved irreducible. Most are ruled out by
//! one addition: with ℓ the leading coefficient, ℓ·Σroots + ℓ²·Σroots² is a small integer for a true
//! factor, so its fraction of the modulus, which adds over the subset, is almost a whole number.

use super::hensel::{Lifted, times};
use crate::algebra::{PastLimit, Polynomial, Rational};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// In additions. It covers every subset of 32 factors, which takes a few seconds.
const BUDGET: u64 = 1 << 32;
const COST_OF_A_TRIAL: u64 = 1 << 10;

/// Enough for Mignotte's bound on a factor's coefficients, and for 64 clear bits above the sum of powers.
pub(super) fn bits_needed(f: &Polynomial) -> u64 {
    let longest = f.lowest_first().iter().map(|c| c.rational().bits().0).max().unwrap_or(0);
    2 * longest + f.degree() as u64 + 80
}

/// Bit k of `degrees` is clear if no factor has degree k.
pub(super) fn true_factors(
    f: &Polynomial,
    mut lifted: Vec<Lifted>,
    modulus: &BigInt,
    degrees: u128,
) -> Result<Vec<Polynomial>, PastLimit> {
    let (mut rest, mut factors, mut size, mut spent) = (f.clone(), Vec::new(), 1, 0);
    while 2 * size <= lifted.len() {
        let leading = rest.leading().rational().big().numer().clone();
        let fractions = lifted.iter().map(|g| fraction(g, &leading, modulus)).collect();
        let mut search =
            Search { rest: &rest, lifted: &lifted, modulus, degrees, fractions, chosen: Vec::new(), spent };
        let found = search.extend(0, size, 0)?;
        let chosen = search.chosen;
        spent = search.spent;
        match found {
            Some(factor) => {
                rest = rest.divided_by(&factor).0;
                factors.push(factor);
                chosen.iter().rev().for_each(|&i| drop(lifted.remove(i)));
            }
            None => size += 1,
        }
    }
    factors.push(rest);
    Ok(factors)
}

/// (ℓ·Σroots + ℓ²·Σroots²) / modulus, in units of 2^−64.
fn fraction(g: &Lifted, leading: &BigInt, modulus: &BigInt) -> u64 {
    let below_top = |k: usize| g.len().checked_sub(k + 1).map_or(BigInt::ZERO, |i| g[i].clone());
    let (first, second) = (-below_top(1), below_top(1).pow(2) - below_top(2) * 2);
    let sum: BigInt = leading * (first + leading * second);
    ((sum.mod_floor(modulus) << 64u32) / modulus).to_u64().unwrap_or(0)
}

struct Search<'a> {
    rest: &'a Polynomial,
    lifted: &'a [Lifted],
    modulus: &'a BigInt,
    degrees: u128,
    fractions: Vec<u64>,
    chosen: Vec<usize>,
    spent: u64,
}

impl Search<'_> {
    /// Tries every way to add `missing` more factors from position `first` on.
    fn extend(&mut self, first: usize, missing: usize, sum: u64) -> Result<Option<Polynomial>, PastLimit> {
        let last = self.lifted.len() - missing;
        self.spent += if missing == 1 { (last + 1 - first) as u64 } else { 0 };
        if self.spent > BUDGET {
            return Err(PastLimit("proving its factors irreducible would take too long"));
        }
        for i in first..=last {
            let sum = sum.wrapping_add(self.fractions[i]);
            // Each of at most 128 fractions was rounded down by less than 1.
            if missing == 1 && sum.wrapping_add(256) > 512 {
                continue;
            }
            self.chosen.push(i);
            let found = if missing == 1 { self.trial() } else { self.extend(i + 1, missing - 1, sum)? };
            if found.is_some() {
                return Ok(found);
            }
            self.chosen.pop();
        }
        Ok(None)
    }

    fn trial(&mut self) -> Option<Polynomial> {
        self.spent += COST_OF_A_TRIAL;
        let parts = || self.chosen.iter().map(|&i| &self.lifted[i]);
        if self.degrees >> parts().map(|g| g.len() - 1).sum::<usize>() & 1 == 0 {
            return None;
        }
        let balanced = |c: BigInt| if &c * 2 > *self.modulus { c - self.modulus } else { c };
        let leading = self.rest.leading().rational().big().numer().clone();
        let constant = balanced(parts().fold(leading.clone(), |c, g| (c * &g[0]).mod_floor(self.modulus)));
        if !constant.is_zero()
            && !(&leading * self.rest.coefficient(0).rational().big().numer()).is_multiple_of(&constant)
        {
            return None;
        }
        let product = parts().fold(vec![leading], |product, g| times(&product, g, self.modulus));
        let candidate = Polynomial::from_lowest(
            product.into_iter().map(balanced).map(|c| Rational::integer(c).into_scalar()),
        )
        .primitive();
        self.rest.clone().modulo(&candidate).is_zero().then_some(candidate)
    }
}
