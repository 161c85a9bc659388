use proptest::collection::{btree_map, vec};
use proptest::prelude::*;

use super::*;

/// The definition, word for word.
fn plain(monomials: &[Monomial]) -> Vec<bool> {
    let drops = |by: usize, index: usize| {
        monomials[by].divides(&monomials[index])
            && (by < index || monomials[by] != monomials[index])
    };
    let all = 0..monomials.len();
    all.clone()
        .map(|index| !all.clone().any(|by| drops(by, index)))
        .collect()
}

/// Lists for every width of lane and length of row, with repeats and divisors among them.
fn lists() -> impl Strategy<Value = Vec<Monomial>> {
    let spacing = prop::sample::select(vec![1, 2, 3, 7, 20]);
    let scale = prop::sample::select(vec![1, 51, 1000, u32::MAX / 5]);
    (1..9_usize, 0..4_usize, 1..6_u32, spacing, scale).prop_flat_map(
        |(variables, fewest, top, spacing, scale)| {
            let powers = btree_map(0..variables, 1..=top, fewest.min(variables / 2)..=variables);
            let monomial = powers.prop_map(move |powers| {
                Monomial::from_powers(powers.into_iter().map(|(v, e)| (v * spacing, e * scale)))
            });
            vec(monomial, 0..150)
        },
    )
}

proptest! {
    #![proptest_config(crate::seeded::config(100, 1))]

    #[test]
    fn every_way_keeps_what_the_definition_keeps(monomials in lists()) {
        let expected = plain(&monomials);
        prop_assert_eq!(&by_pairs(&monomials), &expected);
        prop_assert_eq!(&by_sieve(&monomials, Shape::of(&monomials)), &expected);
        prop_assert_eq!(&trie::minimal_flags(&monomials), &expected);
        prop_assert_eq!(&minimal_flags(&monomials), &expected);
    }

    #[test]
    fn neighbouring_degrees_are_told_apart(rows in vec(vec(0..5_u32, 4), 60..160), spread in 1..4_u32) {
        let filled = |(index, mut row): (u32, Vec<u32>)| {
            row.push(16 + index % spread - row.iter().sum::<u32>());
            Monomial::from_exponents(&row)
        };
        let monomials: Vec<Monomial> = (0..).zip(rows).map(filled).collect();
        let expected = plain(&monomials);
        prop_assert_eq!(&by_sieve(&monomials, Shape::of(&monomials)), &expected);
        prop_assert_eq!(&trie::minimal_flags(&monomials), &expected);
        if spread == 1 {
            prop_assert_eq!(&first_occurrences(&monomials), &expected);
        }
    }
}
