use super::*;
use crate::algebra::testing::{polynomial, seeded};
use proptest::prelude::*;

fn sorted(factors: Vec<(Polynomial, usize)>) -> Vec<String> {
    let mut names: Vec<String> = factors.iter().map(|factor| format!("{factor:?}")).collect();
    names.sort();
    names
}

/// Irreducible by degree, by Eisenstein's criterion, or as cyclotomic and Swinnerton-Dyer polynomials.
const IRREDUCIBLE: &[&[i64]] = &[
    &[1, 0],
    &[1, -3],
    &[1, 1000],
    &[7, -2],
    &[1, 0, 1],
    &[1, 0, -2],
    &[3, 2, 2],
    &[1, 0, 0, -2],
    &[5, 3, -9, 6],
    &[1, 0, 0, 0, 1],
    &[1, 0, -10, 0, 1],
    &[1, 1, 1, 1, 1],
    &[2, 0, 35, 0, -1_000_000_005, 10],
    &[1, 0, -40, 0, 352, 0, -960, 0, 576],
];

proptest! {
    #![proptest_config(seeded(120))]
    #[test]
    fn products_of_irreducibles_factor_back(powers in prop::collection::btree_map(0..IRREDUCIBLE.len(), 1usize..3, 1..6)) {
        let expected: Vec<_> = powers.iter().map(|(&i, &power)| (polynomial(IRREDUCIBLE[i]).monic(), power)).collect();
        let product = Polynomial::product(expected.iter().flat_map(|(f, power)| vec![f; *power]));
        let expected = sorted(expected);
        prop_assert_eq!(&sorted(factor(&product).unwrap()), &expected);
        prop_assert_eq!(&sorted(factor_completely(&product).unwrap()), &expected, "without the fast path");
    }
}

#[test]
fn twenty_one_consecutive_roots_are_all_found() {
    let linear: Vec<_> = (1..=21).map(|root| polynomial(&[1, -root])).collect();
    let found = factor_completely(&Polynomial::product(&linear)).unwrap();
    assert_eq!(sorted(found), sorted(linear.into_iter().map(|f| (f, 1)).collect()));
}
