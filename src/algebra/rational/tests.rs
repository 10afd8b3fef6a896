use super::*;
use crate::algebra::testing::seeded;
use proptest::prelude::*;

/// Rationals on both sides of the machine-integer boundary.
fn rational() -> impl Strategy<Value = BigRational> {
    let word = || {
        prop_oneof![
            -9i128..9,
            any::<i64>().prop_map(i128::from),
            (-2i128..3).prop_map(|step| i128::from(i64::MIN) + step),
            (-2i128..3).prop_map(|step| i128::from(i64::MAX) + step),
            (-2i128..3).prop_map(|step| (1 << 56) + step),
            any::<i128>(),
        ]
    };
    (word(), prop_oneof![Just(1), word()])
        .prop_map(|(top, bottom)| BigRational::new(top.into(), if bottom == 0 { 1 } else { bottom }.into()))
}

fn scalar(value: &BigRational) -> Rational {
    Rational::ratio(value.numer().clone(), value.denom().clone())
}

proptest! {
    #![proptest_config(seeded(2000))]
    #[test]
    fn machine_integers_agree_with_big_rationals(a in rational(), b in rational(), c in rational()) {
        let (x, y, z) = (scalar(&a), scalar(&b), scalar(&c));
        prop_assert_eq!(&x + &y, scalar(&(&a + &b)));
        prop_assert_eq!(&x - &y, scalar(&(&a - &b)));
        prop_assert_eq!(&x * &y, scalar(&(&a * &b)));
        if !y.is_zero() {
            prop_assert_eq!(&x / &y, scalar(&(&a / &b)));
        }
        prop_assert_eq!(x.compare(&y), a.cmp(&b));
        prop_assert_eq!(x.to_string(), a.to_string());
        let content = Rational::content([&x, &y]);
        let multiples = [&x / &content, &y / &content];
        prop_assert!(multiples.iter().all(Rational::is_integer) && Rational::content(&multiples).is_one());
        let dot = Rational::dot([(&x, &y), (&z, &z), (&y, &z), (&x, &x)]);
        prop_assert_eq!(dot, scalar(&(&a * &b + &c * &c + &b * &c + &a * &a)));
    }
}

#[test]
fn a_scalar_is_two_words() {
    assert_eq!(size_of::<crate::algebra::Scalar>(), 16);
}
