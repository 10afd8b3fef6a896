//! Complete factoring over Q: square-free parts, then Zassenhaus's modular algorithm.

pub(super) mod extension;
mod hensel;
mod modular;
mod recombine;
#[cfg(test)]
mod tests;

use super::{PastLimit, Polynomial, Scalar};
use modular::Prime;

/// How many primes to compare before lifting the factors modulo the best of them.
const PRIMES_TO_TRY: usize = 7;
/// Up to this degree, trying twice as many to show that there is no factor costs less than lifting.
const LOW_DEGREE: usize = 8;
const LARGEST_SMALL_ROOT: i64 = 24;

/// The monic irreducible factors with their multiplicities.
pub(super) fn factor(polynomial: &Polynomial) -> Result<Vec<(Polynomial, usize)>, PastLimit> {
    let (mut factors, rest) = without_small_roots(polynomial.monic());
    factors.extend(factor_completely(&rest)?);
    Ok(factors)
}

/// A fast path for homework, whose eigenvalues are small integers.
fn without_small_roots(mut rest: Polynomial) -> (Vec<(Polynomial, usize)>, Polynomial) {
    let mut factors = Vec::new();
    let word = |rest: &Polynomial| rest.coefficient(0).rational().numerator().to_i64();
    let mut constant = word(&rest);
    for root in -LARGEST_SMALL_ROOT..=LARGEST_SMALL_ROOT {
        if rest.degree() == 0
            || (root != 0 && constant.is_some_and(|c| c.unsigned_abs() % root.unsigned_abs() != 0))
        {
            continue;
        }
        let (root, mut multiplicity) = (Scalar::from(root), 0);
        while rest.at(&root).is_zero() {
            rest = rest.divided_by(&Polynomial::with_root(&root)).0;
            (multiplicity, constant) = (multiplicity + 1, word(&rest));
        }
        if multiplicity > 0 {
            factors.push((Polynomial::with_root(&root), multiplicity));
        }
    }
    (factors, rest)
}

fn factor_completely(monic: &Polynomial) -> Result<Vec<(Polynomial, usize)>, PastLimit> {
    let mut factors = Vec::new();
    for (part, multiplicity) in monic.square_free_parts() {
        factors.extend(irreducible_factors(&part.primitive())?.iter().map(|f| (f.monic(), multiplicity)));
    }
    Ok(factors)
}

impl Polynomial {
    /// The monic ones with their powers, by Yun's algorithm, unless a prime already shows that no factor repeats.
    pub(super) fn square_free_parts(&self) -> Vec<(Polynomial, usize)> {
        let monic = &self.monic();
        if monic.degree() == 0 {
            return Vec::new();
        }
        if monic.is_rational() && Prime::LARGE.square_free_image(&monic.primitive()).is_some() {
            return vec![(monic.clone(), 1)];
        }
        let repeated = monic.gcd(&monic.derivative());
        let mut rest = monic.divided_by(&repeated).0;
        let mut slope = monic.derivative().divided_by(&repeated).0;
        let (mut parts, mut multiplicity) = (Vec::new(), 0);
        while rest.degree() > 0 {
            multiplicity += 1;
            let difference = &slope - &rest.derivative();
            let part = rest.gcd(&difference);
            (rest, slope) = (rest.divided_by(&part).0, difference.divided_by(&part).0);
            if part.degree() > 0 {
                parts.push((part, multiplicity));
            }
        }
        parts
    }
}

/// For a square-free polynomial with integer coefficients, of degree below 128.
fn irreducible_factors(f: &Polynomial) -> Result<Vec<Polynomial>, PastLimit> {
    // Bit k is set while a factor of degree k is still possible.
    let mut possible = u128::MAX;
    let mut splittings = Vec::new();
    let tries = if f.degree() <= LOW_DEGREE { 2 * PRIMES_TO_TRY } else { PRIMES_TO_TRY };
    for (prime, image) in Prime::all().filter_map(|p| Some((p, p.square_free_image(f)?))).take(tries) {
        let groups = prime.group_by_degree(image);
        let degrees: Vec<usize> = groups
            .iter()
            .flat_map(|(degree, g)| std::iter::repeat_n(*degree, (g.len() - 1) / degree))
            .collect();
        possible &= degrees.iter().fold(1, |sums, degree| sums | sums << degree);
        if possible.count_ones() == 2 {
            return Ok(vec![f.clone()]);
        }
        splittings.push((degrees.len(), prime, groups));
    }
    let (_, prime, groups) = splittings
        .into_iter()
        .take(PRIMES_TO_TRY)
        .min_by_key(|s| s.0)
        .ok_or(PastLimit("no prime suits the polynomial"))?;
    let images: Vec<_> = groups.into_iter().flat_map(|(degree, group)| prime.split(group, degree)).collect();
    let (modulus, lifted) = hensel::lift(f, prime, &images, recombine::bits_needed(f));
    recombine::true_factors(f, lifted, &modulus, possible)
}
