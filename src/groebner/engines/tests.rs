//! F4 is held against Buchberger's algorithm, whose own tests use nothing of either.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::*;
use crate::algebra::{Exponent, TermOrder};
use crate::numerator::numerator;

fn sorted(mut basis: Vec<Polynomial>) -> Vec<Polynomial> {
    basis.sort_by(|f, g| f.terms()[0].0.cmp_lex(&g.terms()[0].0));
    basis
}

fn compare(forms: &[Polynomial], field: Field, ranking: Ranking) {
    let control = &Control::default();
    let wanted = match field {
        Field::Rationals => Buchberger::new(Integers, ranking, control)
            .start(forms)
            .unwrap()
            .finish(),
        Field::Prime(p) => Buchberger::new(Residues(p), ranking, control)
            .start(forms)
            .unwrap()
            .finish(),
    };
    let (wanted, task) = (wanted.unwrap(), |goal| Task {
        field,
        ranking,
        goal,
        control,
    });
    let series = |run: &Groebner| numerator(&run.initial_ideal(), ranking.weights, control);
    let counted = task(Goal::Series).by_matrices(forms).unwrap();
    assert_eq!(series(&counted), series(&wanted), "{forms:?}");
    let found = task(Goal::Basis).by_matrices(forms).unwrap();
    assert_eq!(sorted(found.basis), sorted(wanted.basis), "{forms:?}");
}

fn form(terms: &[(BigInt, &[Exponent])]) -> Polynomial {
    let term = |(c, e): &(BigInt, &[Exponent])| (Monomial::from_exponents(e), c.clone().into());
    Polynomial::from_terms(terms.iter().map(term))
}

/// With at most so many terms.
fn random_form(rng: &mut Rng, weights: &[u32], degree: u64, terms: usize) -> Polynomial {
    let candidates = (0..8 * terms).map(|_| {
        let mut exponents = vec![0; weights.len()];
        while Monomial::from_exponents(&exponents).degree(weights) < degree {
            exponents[rng.usize(..weights.len())] += 1;
        }
        let coefficient =
            BigRational::new(rng.i32(-9..10).into(), [1, 1, 5][rng.usize(..3)].into());
        (Monomial::from_exponents(&exponents), coefficient)
    });
    Polynomial::from_terms(
        candidates
            .filter(|term| term.0.degree(weights) == degree)
            .take(terms),
    )
}

const FIELDS: [Field; 5] = [
    Field::Rationals,
    Field::Rationals,
    Field::Prime(2),
    Field::Prime(32003),
    Field::Prime((1 << 31) - 1),
];

#[test]
fn both_engines_find_one_basis_in_every_order() {
    let rng = &mut Rng::with_seed(16);
    for _ in 0..300 {
        let heaviest = rng.choice([1, 1, 3]).unwrap();
        let weights = (0..rng.usize(2..=4))
            .map(|_| rng.u32(1..=heaviest))
            .collect_vec();
        let order = rng
            .choice([TermOrder::Grevlex, TermOrder::Glex, TermOrder::Lex])
            .unwrap();
        let ranking = match rng.usize(..4) {
            0 => Ranking::new(TermOrder::Grevlex, &weights).eliminating(1),
            _ => Ranking::new(order, &weights),
        };
        let forms = (0..rng.usize(1..=5)).map(|_| {
            let (degree, terms) = (rng.u64(1..=3), rng.usize(1..=4));
            random_form(rng, &weights, degree, terms)
        });
        compare(&forms.collect_vec(), rng.choice(FIELDS).unwrap(), ranking);
    }
}

/// A common factor keeps the series from that of a regular sequence, so that all rows are reduced.
#[test]
fn both_engines_agree_on_matrices_of_many_blocks() {
    let (rng, weights) = (&mut Rng::with_seed(17), [1; 5]);
    for field in [
        Field::Rationals,
        Field::Prime(3),
        Field::Prime((1 << 31) - 1),
    ] {
        let mut forms = (0..5)
            .map(|_| random_form(rng, &weights, 2, 12))
            .collect_vec();
        compare(&forms, field, Ranking::new(TermOrder::Grevlex, &weights));
        let factor = random_form(rng, &weights, 1, 3);
        for form in &mut forms[1..] {
            *form = Field::Rationals.product(form, &factor).unwrap();
        }
        compare(&forms, field, Ranking::new(TermOrder::Grevlex, &weights));
    }
}

/// Modulo the primes that are tried first, a generator depends on the others or has another leading term.
#[test]
fn unlucky_primes_change_nothing() {
    let below = |bound: u32| {
        (2..bound)
            .rev()
            .filter(|&n| (2..=n.isqrt()).all(|d| n % d != 0))
    };
    for (skipped, count) in [(0, 1), (1, 1), (0, 3), (0, 12)] {
        let primes = below(1 << 26)
            .skip(skipped)
            .take(count)
            .chain(below(1 << 23).take(1));
        let (n, one) = (primes.map(BigInt::from).product::<BigInt>(), BigInt::one);
        let first = form(&[(one(), &[2, 0, 0]), (one(), &[0, 1, 1])]);
        for second in [
            form(&[(one(), &[2, 0, 0]), (&n + 1, &[0, 1, 1])]),
            form(&[
                (one(), &[2, 0, 0]),
                (n.clone(), &[1, 1, 0]),
                (one(), &[0, 0, 2]),
            ]),
            form(&[(n.clone(), &[1, 1, 0]), (one(), &[0, 0, 2])]),
            form(&[(one(), &[1, 1, 0]), (n.clone(), &[0, 0, 2])]),
        ] {
            let ranking = Ranking::new(TermOrder::Grevlex, &[1; 3]);
            compare(&[first.clone(), second], Field::Rationals, ranking);
        }
    }
}

#[test]
fn high_exponents_and_many_variables_get_wider_words() {
    let one = BigInt::one;
    let forms = [
        form(&[(one(), &[100, 0]), (-one(), &[0, 100])]),
        form(&[(one(), &[60, 50])]),
    ];
    compare(
        &forms,
        Field::Rationals,
        Ranking::new(TermOrder::Grevlex, &[1; 2]),
    );
    for variables in [20, 100] {
        let term = |v: usize| {
            (
                Monomial::from_powers([(v, 1), (v + 1, 1)]),
                BigRational::one(),
            )
        };
        let forms =
            (0..3).map(|first| Polynomial::from_terms((first..variables - 1).step_by(3).map(term)));
        let weights = vec![1; variables];
        compare(
            &forms.collect_vec(),
            Field::Prime(7),
            Ranking::new(TermOrder::Grevlex, &weights),
        );
    }
}

#[test]
fn a_basis_that_lacks_an_element_is_refuted() {
    let one = BigInt::one;
    let task = Task {
        field: Field::Rationals,
        ranking: Ranking::new(TermOrder::Grevlex, &[1; 2]),
        goal: Goal::Basis,
        control: &Control::default(),
    };
    for last in [&[0, 2], &[0, 1]] {
        let generators = [
            form(&[(one(), &[2, 0]), (one(), last)]),
            form(&[(one(), &[1, 1])]),
        ];
        let mut found = task.solve(&generators).unwrap();
        found.basis.pop();
        assert!(task.is_refuted(&generators, &found));
    }
}
