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
            (-2i128..3, 0u32..63, any::<bool>())
                .prop_map(|(step, bits, up)| step + if up { 1i128 << bits } else { -1i128 << bits }),
            (-2i128..3, 27u32..31).prop_map(|(step, bits)| (1i128 << bits) + step),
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
        prop_assert_eq!(-&x, scalar(&-&a));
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
fn adding_zero_and_multiplying_by_zero_or_one_are_not_counted() {
    use crate::algebra::tally;
    for value in [Rational::from(6), Rational::fraction(1, 3), Rational::power_of_ten(30)] {
        let (zero, one, two) = (Rational::ZERO, Rational::ONE, Rational::from(2));
        tally::take();
        let _ =
            [&value + &zero, &zero - &value, &value * &zero, &one * &value, &value / &one, &zero / &value];
        assert_eq!(tally::take(), tally::Tally::default());
        let _ = [&value + &one, &value - &two, &value * -&one, &value / &two];
        let _ = Rational::dot([(&value, &two), (&zero, &two), (&one, &value)]);
        assert_eq!(tally::take(), tally::Tally { additions: 3, multiplications: 3 });
    }
}

#[test]
fn a_scalar_is_two_words() {
    assert_eq!(size_of::<crate::algebra::Scalar>(), 16);
}
