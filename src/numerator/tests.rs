use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::select;

use std::time::Duration;

use num_bigint::BigInt;

use super::race::Runner;
use super::*;
use crate::algebra::{Degree, Monomial, binomial};

/// One generator at a time: `K(I + <p>) = K(I) - t^deg(p) K(I : p)`.
fn plain(generators: &[Monomial], weights: &[Weight]) -> Numerator {
    let Some((last, others)) = generators.split_last() else {
        return Numerator::one();
    };
    let colon = Ideal::new(others.iter().map(|p| p.colon(last)).collect());
    &plain(others, weights) - &plain(colon.generators(), weights).shifted(last.degree(weights))
}

fn fast(generators: Vec<Monomial>, variables: usize) -> Numerator {
    numerator(
        &Ideal::new(generators),
        &vec![1; variables],
        &Control::default(),
    )
    .unwrap()
}

fn finish(runner: &mut dyn Runner) -> Numerator {
    runner.finish(&mut Meter::new(&Control::default())).unwrap()
}

fn ranked(ideal: &Ideal, weights: &[Weight]) -> Ranked {
    Ranked::new(&Vec::from_iter(ideal.generators()), weights)
}

fn edges(pairs: impl IntoIterator<Item = (usize, usize)>) -> Vec<Monomial> {
    pairs
        .into_iter()
        .map(|(a, b)| Monomial::from_powers([(a, 1), (b, 1)]))
        .collect()
}

/// `(1 - t^step)^exponent`, by the binomial theorem.
fn binomial_power(step: Degree, exponent: u64) -> Numerator {
    let mut coefficient = BigInt::from(1);
    Numerator::from_terms((0..=exponent).map(|k| {
        let next = -&coefficient * (exponent - k) / (k + 1);
        (k * step, std::mem::replace(&mut coefficient, next))
    }))
}

/// Square-free and not, dense and sparse, with rows of every width and degrees small and huge.
fn ideals() -> impl Strategy<Value = (Ideal, Vec<Weight>)> {
    let shape = select(vec![
        (3, 3, 22),
        (5, 5, 20),
        (9, 4, 16),
        (14, 3, 12),
        (24, 14, 8),
        (90, 50, 6),
    ]);
    let scale = select(vec![1, 1, 1, 50, 9000, u32::MAX / 9]);
    let heaviest = select(vec![1, 1, 4, 100_000]);
    (shape, select(vec![1, 2, 4, 9]), scale, heaviest).prop_flat_map(
        |((variables, size, count), top, scale, heaviest): (
            (usize, usize, usize),
            u32,
            u32,
            u32,
        )| {
            let powers = btree_map(0..variables, 1..=top, size.div_ceil(2)..=size);
            let monomial = powers.prop_map(move |powers| {
                Monomial::from_powers(powers.into_iter().map(|(v, e)| (v, e * scale)))
            });
            (
                vec(monomial, 1..=count).prop_map(Ideal::new),
                vec(1..=heaviest, variables),
            )
        },
    )
}

/// Monomials of one degree: long lists of minimal generators.
fn long_lists() -> impl Strategy<Value = Ideal> {
    (3..6_usize, 70..330_usize).prop_flat_map(|(variables, count)| {
        let top = [0, 0, 0, 400, 12, 4][variables];
        let row = vec(0..=top, variables - 1).prop_map(move |mut row: Vec<u32>| {
            row.push(top * variables as u32 - row.iter().sum::<u32>());
            Monomial::from_exponents(&row)
        });
        vec(row, count).prop_map(Ideal::new)
    })
}

proptest! {
    #![proptest_config(crate::seeded::config(120, 1))]

    #[test]
    fn the_whole_agrees_with_the_plain_recursion((ideal, weights) in ideals()) {
        let found = numerator(&ideal, &weights, &Control::default());
        prop_assert_eq!(found, Ok(plain(ideal.generators(), &weights)));
    }

    #[test]
    fn sweeps_agree_in_any_order_and_any_memory((ideal, weights) in ideals()) {
        let expected = plain(ideal.generators(), &weights);
        let given = ranked(&ideal, &weights);
        let reordered = given.reordered(&order::narrow(&given));
        prop_assert_eq!(&finish(&mut Sweep::new(&given, MEMORY)), &expected);
        prop_assert_eq!(&finish(&mut Sweep::new(&reordered, MEMORY)), &expected);
        // Without memory no ideals merge, which only a few variables can afford.
        if weights.len() < 10 {
            prop_assert_eq!(&finish(&mut Sweep::new(&reordered, 4000)), &expected);
            prop_assert_eq!(&finish(&mut Sweep::new(&given, 0)), &expected);
        }
    }

    #[test]
    fn trees_agree_whichever_steps_they_take((ideal, weights) in ideals()) {
        let expected = plain(ideal.generators(), &weights);
        let ideal = ranked(&ideal, &weights);
        for sizes in [Sizes::TUNED, Sizes { tiny: 0, short: 99, alone: 0, blind: 0 }, Sizes { tiny: 1, short: 1, ..Sizes::TUNED }] {
            prop_assert_eq!(&finish(&mut *tree::tree(&ideal, sizes, MEMORY)), &expected);
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded::config(8, 1))]

    #[test]
    fn copies_of_groups_multiply(groups in vec((vec(1..4_u32, 3), 1..30_usize), 1..5)) {
        let (mut all, mut expected) = (Vec::new(), Numerator::one());
        for (exponents, copies) in groups {
            for _ in 0..copies {
                let [x, y] = [all.len(), all.len() + 1];
                let mixed = Monomial::from_powers([(x, exponents[0]), (y, exponents[1])]);
                all.extend([mixed, Monomial::power(y, exponents[1] + exponents[2])]);
                expected = &expected * &plain(&all[x..], &[1; 240]);
            }
        }
        prop_assert_eq!(fast(all, 240), expected);
    }

    #[test]
    fn long_lists_agree_with_the_plain_recursion(ideal in long_lists()) {
        let mut sorted = ideal.generators().to_vec();
        sorted.sort_by(Monomial::cmp_lex);
        let expected = plain(&sorted, &[1; 5]);
        let ideal = ranked(&ideal, &[1; 5]);
        prop_assert_eq!(&finish(&mut Sweep::new(&ideal, MEMORY)), &expected);
        prop_assert_eq!(&finish(&mut Sweep::new(&ideal, 100_000)), &expected);
        prop_assert_eq!(&finish(&mut *tree::tree(&ideal, Sizes::TUNED, MEMORY)), &expected);
        prop_assert_eq!(&fast(sorted, 5), &expected);
    }
}

#[test]
fn the_zero_ideal_and_the_whole_ring() {
    assert_eq!(fast(vec![], 0), Numerator::one());
    assert_eq!(fast(vec![], 3), Numerator::one());
    assert_eq!(fast(vec![Monomial::one()], 3), Numerator::zero());
}

/// A path on `n` vertices has `C(n + 1 - k, k)` independent sets of size `k`.
#[test]
fn coefficients_outgrow_every_machine_integer() {
    let n = 400;
    let mut expected = Numerator::zero();
    for k in 0..=n / 2 {
        expected.add_multiple(&binomial_power(1, n - k), &binomial(n + 1 - k, k), k);
    }
    assert!(expected.terms().iter().any(|term| term.1.bits() > 128));
    assert_eq!(
        fast(edges((1..n as usize).map(|v| (v - 1, v))), n as usize),
        expected
    );
}

#[test]
fn thousands_of_variables_with_the_largest_exponent() {
    let powers = (0..4096).map(|variable| Monomial::power(variable, u32::MAX));
    assert_eq!(
        fast(powers.collect(), 4096),
        binomial_power(u32::MAX.into(), 4096)
    );
}

/// The square-free monomials of degree 2 leave the powers of single variables.
#[test]
fn a_complete_graph_has_lists_of_many_words() {
    let n = 150;
    let mut expected = binomial_power(1, n as u64);
    expected.add_multiple(&binomial_power(1, n as u64 - 1), &n.into(), 1);
    let pairs = (0..n).flat_map(|a| (0..a).map(move |b| (a, b)));
    assert_eq!(fast(edges(pairs), n), expected);
}

/// The power `d` of the maximal ideal leaves all monomials below degree `d`.
#[test]
fn a_power_of_the_maximal_ideal_has_lists_of_thousands() {
    let d = 100;
    let rows = (0..=d).flat_map(|a| (0..=d - a).map(move |b| [a, b, d - a - b]));
    let ideal = Ideal::new(rows.map(|row| Monomial::from_exponents(&row)).collect());
    let series = Numerator::from_terms((0..d.into()).map(|k| (k, binomial(k + 2, 2))));
    let expected = &series * &binomial_power(1, 3);
    let ideal = ranked(&ideal, &[1; 3]);
    assert_eq!(finish(&mut Sweep::new(&ideal, MEMORY)), expected);
    for alone in [0, u64::MAX] {
        let sizes = Sizes {
            alone,
            blind: 200_000,
            ..Sizes::TUNED
        };
        assert_eq!(finish(&mut *tree::tree(&ideal, sizes, MEMORY)), expected);
    }
}

#[test]
fn a_hopeless_ideal_stops_when_time_is_up_and_has_shown_progress() {
    let pairs = (0..499).flat_map(|v| [1, 22, 97, 180].map(|step| (v, (v + step) % 499)));
    let control = Control::new(Some(Duration::from_millis(200)));
    assert_eq!(
        numerator(&Ideal::new(edges(pairs)), &[1; 499], &control),
        Err(Stopped)
    );
    assert!(control.steps() > 0);
}

/// In a complete binary tree, a root is left out of an independent set or both its children are.
#[test]
fn a_tree_is_swept_branch_by_branch() {
    let (mut any, mut without_root) = (Numerator::one(), Numerator::one());
    for _ in 0..8 {
        let with_root = (&without_root * &without_root).shifted(1);
        without_root = (&any * &any).times_one_minus(1);
        any = &without_root + &with_root;
    }
    assert_eq!(fast(edges((1..255).map(|v| (v, (v - 1) / 2))), 255), any);
}
