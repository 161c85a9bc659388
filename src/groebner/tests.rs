//! The checks here use plain rational arithmetic, and nothing of the engine.

use std::time::Duration;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use proptest::prelude::*;

use super::*;
use crate::algebra::{Exponent, Monomial};

const LARGE_PRIME: u64 = 9_223_372_036_854_775_783;

#[derive(Clone, Debug)]
struct Ring {
    field: Field,
    order: TermOrder,
    weights: Vec<Weight>,
}

fn polynomial(terms: &[(i64, &[Exponent])]) -> Polynomial {
    let term = |&(c, e): &(i64, &[Exponent])| (Monomial::from_exponents(e), BigInt::from(c).into());
    Polynomial::from_terms(terms.iter().map(term))
}

fn lead(f: &Polynomial) -> &Monomial {
    &f.terms()[0].0
}

impl Ring {
    fn rational(variables: usize) -> Self {
        Self {
            field: Field::Rationals,
            order: TermOrder::Grevlex,
            weights: vec![1; variables],
        }
    }

    fn solve(&self, generators: &[Polynomial]) -> Result<Groebner, GroebnerError> {
        let control = Control::default();
        groebner(generators, self.field, self.order, &self.weights, &control)
    }

    fn sum(&self, terms: impl IntoIterator<Item = (Monomial, BigRational)>) -> Polynomial {
        let mut sum = Polynomial::from_terms(terms);
        if let Field::Prime(prime) = self.field {
            let prime = BigInt::from(prime);
            sum = Polynomial::from_terms(sum.terms().iter().map(|(m, c)| {
                let value = c.numer() * c.denom().modinv(&prime).unwrap();
                (m.clone(), value.mod_floor(&prime).into())
            }));
        }
        self.sorted(&sum)
    }

    fn sorted(&self, f: &Polynomial) -> Polynomial {
        let mut terms = f.terms().to_vec();
        terms.sort_by(|a, b| self.order.compare(&b.0, &a.0, &self.weights));
        Polynomial::from_distinct(terms)
    }

    /// `f - c u g`.
    fn less(&self, f: &Polynomial, c: &BigRational, u: &Monomial, g: &Polynomial) -> Polynomial {
        let product = (g.terms().iter()).map(|(m, b)| (m.checked_mul(u).unwrap(), -(c * b)));
        self.sum(f.terms().iter().cloned().chain(product))
    }

    fn s_polynomial(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        let one = BigRational::one();
        let first = self.less(&Polynomial::default(), &-&one, &lead(g).colon(lead(f)), f);
        self.less(&first, &one, &lead(f).colon(lead(g)), g)
    }

    fn reduces_to_zero(&self, f: &Polynomial, basis: &[Polynomial]) -> bool {
        let mut f = self.sum(f.terms().to_vec());
        while let Some((m, c)) = f.terms().first() {
            let Some(g) = basis.iter().find(|g| lead(g).divides(m)) else {
                return false;
            };
            f = self.less(&f, c, &m.colon(lead(g)), g);
        }
        true
    }

    fn check_division(&self, division: &Division, elements: &[Polynomial]) {
        let mut rest = self.sum(division.dividend.terms().to_vec());
        for (element, quotient) in &division.quotients {
            for (u, c) in quotient.terms() {
                let top = u.checked_mul(lead(&elements[*element])).unwrap();
                let order = (self.order).compare(&top, lead(&division.dividend), &self.weights);
                assert!(order.is_le());
                rest = self.less(&rest, c, u, &elements[*element]);
            }
        }
        assert_eq!(rest, self.sum(division.remainder.terms().to_vec()));
    }

    fn check_trace(&self, Groebner { basis, trace }: &Groebner) {
        let g = &trace.elements;
        let mut found = trace.generators;
        let mut taken = Vec::new();
        let settled = |taken: &[[usize; 2]], a: usize, b: usize| {
            lead(&g[a]).is_coprime_to(lead(&g[b])) || taken.contains(&[a.min(b), a.max(b)])
        };
        for step in &trace.steps {
            let [i, j] = step.pair;
            assert_eq!(step.lcm, lead(&g[i]).lcm(lead(&g[j])));
            match &step.outcome {
                Outcome::Chain(k) => {
                    assert!(*k < found && lead(&g[*k]).divides(&step.lcm));
                    assert!(settled(&taken, i, *k) && settled(&taken, j, *k));
                }
                Outcome::Divided(division) => {
                    let dividend = self.sum(division.dividend.terms().to_vec());
                    assert_eq!(dividend, self.s_polynomial(&g[i], &g[j]));
                    self.check_division(division, &g[..found]);
                    if let Some((_, c)) = division.remainder.terms().first() {
                        let one = Monomial::one();
                        assert!(self.less(&division.remainder, c, &one, &g[found]).is_zero());
                        found += 1;
                    }
                }
            }
            taken.push(step.pair);
        }
        assert_eq!(found, g.len());
        if trace.cut {
            return;
        }
        if !g.iter().any(|g| lead(g).is_one()) {
            assert!((0..found).all(|j| (0..j).all(|i| settled(&taken, i, j))));
        }
        assert_eq!(trace.kept.len(), basis.len());
        for ((element, division), reduced) in trace.kept.iter().zip(basis) {
            assert_eq!(division.dividend, g[*element]);
            assert_eq!(&division.remainder, reduced);
            self.check_division(division, g);
        }
    }

    fn check(&self, generators: &[Polynomial]) -> Groebner {
        let result = self.solve(generators).unwrap();
        let basis = &result.basis;
        assert!(generators.iter().all(|f| self.reduces_to_zero(f, basis)));
        for (j, g) in basis.iter().enumerate() {
            assert!(g.terms()[0].1.is_one());
            assert_eq!(g, &self.sorted(g));
            for (i, f) in basis.iter().enumerate().filter(|&(i, _)| i != j) {
                assert!(g.terms().iter().all(|term| !lead(f).divides(&term.0)));
                assert!(i > j || self.reduces_to_zero(&self.s_polynomial(f, g), basis));
            }
        }
        self.check_trace(&result);
        result
    }
}

fn cyclic(n: usize) -> Vec<Polynomial> {
    let window = |start, length| Monomial::from_powers((start..start + length).map(|v| (v % n, 1)));
    let sum = |length| (0..n).map(move |start| (window(start, length), BigRational::one()));
    let last = [
        (window(0, n), BigRational::one()),
        (Monomial::one(), -BigRational::one()),
    ];
    let sums = (1..n).map(|length| Polynomial::from_terms(sum(length)));
    sums.chain([Polynomial::from_terms(last)]).collect()
}

#[test]
fn leading_terms_of_the_generators_are_not_enough() {
    let f = polynomial(&[(1, &[2, 0]), (1, &[0, 2])]);
    let g = polynomial(&[(3, &[1, 1])]);
    let result = Ring::rational(2).check(&[f, g]);
    let leads = [[2, 0], [1, 1], [0, 3]].map(|e| Monomial::from_exponents(&e));
    assert_eq!(result.initial_ideal().generators(), leads);
}

#[test]
fn zero_and_unit_ideals() {
    let ring = Ring::rational(2);
    assert!(ring.check(&[Polynomial::default()]).basis.is_empty());
    let f = polynomial(&[(1, &[1, 1]), (-1, &[])]);
    let result = ring.check(&[f, polynomial(&[(2, &[2, 0])])]);
    assert!(result.initial_ideal().is_unit());
}

#[test]
fn a_long_run_is_cut_and_finds_the_seventy_cyclic_five_roots() {
    for field in [Field::Rationals, Field::Prime(LARGE_PRIME)] {
        let mut ring = Ring::rational(5);
        ring.field = field;
        let result = ring.solve(&cyclic(5)).unwrap();
        ring.check_trace(&result);
        assert!(result.trace.cut && !result.trace.steps.is_empty());
        let initial = result.initial_ideal();
        let box_of_nine = (0..9u32.pow(5)).map(|n| [1, 9, 81, 729, 6561].map(|d| n / d % 9));
        let standard = box_of_nine.filter(|e| !initial.contains(&Monomial::from_exponents(e)));
        assert_eq!((result.basis.len(), standard.count()), (20, 70));
    }
}

#[test]
fn a_run_whose_coefficients_swell_begins_again_homogenized() {
    let generators = [
        polynomial(&[(8, &[2, 2]), (5, &[1, 3]), (3, &[3, 0, 1]), (1, &[2, 1, 1])]),
        polynomial(&[
            (1, &[5]),
            (2, &[0, 3, 2]),
            (13, &[0, 2, 3]),
            (5, &[0, 1, 4]),
        ]),
        polynomial(&[(8, &[3]), (12, &[0, 3]), (1, &[1, 0, 2]), (3, &[])]),
        polynomial(&[(7, &[2, 4]), (18, &[1, 3, 2]), (1, &[0, 3, 3])]),
    ];
    for order in [TermOrder::Grevlex, TermOrder::Glex] {
        let ring = Ring {
            order,
            ..Ring::rational(3)
        };
        let result = ring.check(&generators);
        assert!(result.trace.homogenized);
        let leads: Vec<_> = result.basis.iter().map(lead).cloned().collect();
        assert_eq!(leads.len(), 3);
        assert!(
            [(0, 1), (1, 3), (2, 2)]
                .iter()
                .all(|&(v, e)| leads.contains(&Monomial::power(v, e)))
        );
    }
}

#[test]
fn huge_exponents_work_until_they_overflow() {
    let generators = |e: Exponent| {
        let f = polynomial(&[(1, &[e, 0]), (-1, &[0, e])]);
        [f, polynomial(&[(1, &[1, 1])])]
    };
    let ring = Ring::rational(2);
    let result = ring.solve(&generators(Exponent::MAX - 1)).unwrap();
    assert_eq!(lead(&result.basis[2]), &Monomial::power(1, Exponent::MAX));
    let error = ring.solve(&generators(Exponent::MAX)).unwrap_err();
    assert_eq!(error, GroebnerError::ExponentOverflow);
}

#[test]
fn variables_that_share_a_bit_of_the_sieve_stay_apart() {
    let term = |v, w| (Monomial::from_powers([(v, 1), (w, 1)]), BigRational::one());
    let f = Polynomial::from_terms([term(0, 1), term(300, 301)]);
    let g = Polynomial::from_terms([term(128, 129), term(256, 257)]);
    assert_eq!(Ring::rational(302).check(&[f, g]).trace.coprime, 1);
}

#[test]
fn stops_when_the_time_is_up() {
    let control = Control::new(Some(Duration::ZERO));
    let order = TermOrder::Grevlex;
    let result = groebner(&cyclic(5), Field::Rationals, order, &[1; 5], &control);
    assert_eq!(result.unwrap_err(), GroebnerError::Stopped);
}

fn rings() -> impl Strategy<Value = Ring> {
    let primes = [2, 7, LARGE_PRIME].map(Field::Prime);
    let fields = prop_oneof![
        Just(Field::Rationals),
        prop::sample::select(primes.to_vec())
    ];
    let orders = prop::sample::select(vec![TermOrder::Grevlex, TermOrder::Glex, TermOrder::Lex]);
    let weights = prop_oneof![Just(vec![1; 3]), prop::collection::vec(1..3u32, 3)];
    (fields, orders, weights).prop_map(|(field, order, weights)| Ring {
        field,
        order,
        weights,
    })
}

fn polynomials() -> impl Strategy<Value = Polynomial> {
    let denominators = prop::sample::select(vec![1, 1, 3]);
    let term = ([0..3u32, 0..3u32, 0..2u32], -4..5, denominators).prop_map(|(e, above, below)| {
        let coefficient = BigRational::new(BigInt::from(above), BigInt::from(below));
        (Monomial::from_exponents(&e), coefficient)
    });
    let nonzero = term.prop_filter("a zero term", |term| !term.1.is_zero());
    prop::collection::vec(nonzero, 1..4).prop_map(Polynomial::from_terms)
}

proptest! {
    #![proptest_config(crate::seeded::config(200, 7))]

    #[test]
    fn the_basis_is_reduced_and_every_line_of_the_trace_holds(
        ring in rings(),
        generators in prop::collection::vec(polynomials(), 1..4),
    ) {
        ring.check(&generators);
    }
}
