//! Lehmer's greatest common divisor. num-bigint's binary algorithm would
//! dominate the time of every method that makes long fractions.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

pub(super) fn gcd(first: &BigInt, second: &BigInt) -> BigInt {
    let (mut large, mut small) = (first.magnitude().clone(), second.magnitude().clone());
    if large < small {
        std::mem::swap(&mut large, &mut small);
    }
    while small.bits() > 64 {
        let shift = large.bits() - 62;
        let leading = |value: &BigUint| (value >> shift).to_i64().unwrap_or(0);
        (large, small) = match cosequence(leading(&large), leading(&small)) {
            [_, 0, _, _] => {
                let remainder = &large % &small;
                (small, remainder)
            }
            [a, b, c, d] => (combine(&large, a, &small, b), combine(&large, c, &small, d)),
        };
    }
    if small.is_zero() {
        return large.into();
    }
    let word = |value: &BigUint| value.to_u64().unwrap_or(0);
    word(&(&large % &small)).gcd(&word(&small)).into()
}

/// The product of as many of Euclid's steps as the leading words determine.
fn cosequence(mut x: i64, mut y: i64) -> [i64; 4] {
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c != 0 && y + d != 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    [a, b, c, d]
}

/// a·x + b·y, where a and b differ in sign and the result is not negative.
fn combine(x: &BigUint, a: i64, y: &BigUint, b: i64) -> BigUint {
    let (left, right) = (x * a.unsigned_abs(), y * b.unsigned_abs());
    if b <= 0 { left - right } else { right - left }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::seeded;
    use proptest::prelude::*;

    fn long() -> impl Strategy<Value = BigInt> {
        prop::collection::vec(any::<u8>(), 0..60).prop_map(|bytes| BigInt::from_signed_bytes_le(&bytes))
    }

    proptest! {
        #![proptest_config(seeded(400))]
        #[test]
        fn agrees_with_the_binary_algorithm(a in long(), b in long(), common in long()) {
            let (a, b) = (a * &common, b * &common);
            prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
        }
    }
}
