//! Operations on polynomial ideals. Intersections go by elimination, and colons by intersections.

use std::cmp::Reverse;

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use super::{MOST_CANDIDATES, term};
use crate::algebra::{Control, Exponent, Field, Ideal, Monomial, Polynomial, TermOrder, Weight};
use crate::groebner::{GroebnerError, at_one, eliminating, groebner, homogenized};

/// The most factors of a power, and the most colons of a saturation.
const MOST_ROUNDS: usize = 200;
const MOST_TERMS: usize = 1_000_000;

type Outcome<T> = Result<T, GroebnerError>;

#[derive(Clone)]
pub struct Span {
    /// By rising degree. They are minimal if they are homogeneous.
    pub generators: Vec<Polynomial>,
    /// The reduced Gröbner basis in grevlex.
    basis: Vec<Polynomial>,
}

impl Span {
    pub fn initial_ideal(&self) -> Ideal {
        leads(&self.basis)
    }
}

pub struct Ring<'a> {
    pub(super) field: Field,
    /// Those of the variables, and then 1 for a variable that homogenizes.
    pub weights: Vec<Weight>,
    pub(super) control: &'a Control,
    /// Whether every containment and every division that was checked came out right.
    pub is_confirmed: bool,
    /// For each intersection, the initial ideals of its two homogenized operands, of their intersection and of their sum.
    pub meetings: Vec<[Ideal; 4]>,
}

impl<'a> Ring<'a> {
    pub fn new(field: Field, weights: &[Weight], control: &'a Control) -> Self {
        Self {
            field,
            weights: [weights, &[1]].concat(),
            control,
            is_confirmed: true,
            meetings: Vec::new(),
        }
    }

    fn basis(&self, generators: &[Polynomial]) -> Outcome<Vec<Polynomial>> {
        Ok(groebner(
            generators,
            self.field,
            TermOrder::Grevlex,
            &self.weights,
            self.control,
        )?
        .basis)
    }

    pub(super) fn times(&self, f: &Polynomial, g: &Polynomial) -> Outcome<Polynomial> {
        at_most(
            f.terms().len() * g.terms().len(),
            MOST_TERMS,
            "terms in one product",
        )?;
        self.control.advance(1)?;
        self.field
            .product(f, g)
            .ok_or(GroebnerError::ExponentOverflow)
    }

    /// The simplest multiple, with its terms falling.
    pub(super) fn tidy(&self, f: &Polynomial) -> Polynomial {
        let mut terms = f.terms().to_vec();
        terms.sort_by_cached_key(|term| Reverse(self.rank(&term.0)));
        if let Some(lead) = terms.first().map(|term| term.1.clone()) {
            terms
                .iter_mut()
                .for_each(|term| term.1 = self.field.element(&term.1 / &lead));
            let common = terms
                .iter()
                .fold(BigInt::one(), |lcm, term| lcm.lcm(term.1.denom()));
            terms.iter_mut().for_each(|term| term.1 *= &common);
        }
        Polynomial::from_distinct(terms)
    }

    /// Keeps each candidate that does not reduce to zero by those before it.
    pub(super) fn span(&mut self, candidates: Vec<Polynomial>) -> Outcome<Span> {
        let mut candidates = candidates
            .iter()
            .filter(|f| !f.is_zero())
            .map(|f| self.tidy(f))
            .collect_vec();
        candidates.sort_by_cached_key(|f| f.degree(&self.weights));
        let (mut generators, mut basis) = (Vec::new(), Vec::new());
        for level in candidates.chunk_by(|f, g| f.degree(&self.weights) == g.degree(&self.weights))
        {
            let known = basis.len();
            for f in level {
                let remainder = self.divide(f, &basis)?.remainder;
                if !remainder.is_zero() {
                    generators.push(f.clone());
                    basis.push(remainder);
                }
            }
            if basis.len() > known {
                basis = self.basis(&basis)?;
            }
        }
        self.is_confirmed &= self.contains(&basis, &candidates)?;
        if leads(&basis).is_unit() {
            generators = basis.clone();
        }
        Ok(Span { generators, basis })
    }

    /// The same, with generators from the reduced basis, which are the simplest at hand.
    fn reduced_span(&mut self, candidates: &[Polynomial]) -> Outcome<Span> {
        let mut basis = self.basis(candidates)?;
        basis.sort_by_cached_key(|g| Reverse(self.rank(&g.terms()[0].0)));
        self.span(basis)
    }

    fn unit(&mut self) -> Outcome<Span> {
        self.span(vec![term(Monomial::one(), 1)])
    }

    pub(super) fn product(&mut self, a: &Span, b: &Span) -> Outcome<Span> {
        at_most(
            a.generators.len() * b.generators.len(),
            MOST_CANDIDATES,
            "products of generators",
        )?;
        let pairs = a.generators.iter().cartesian_product(&b.generators);
        let products = pairs.map(|(f, g)| self.times(f, g)).try_collect()?;
        self.span(products)
    }

    pub(super) fn power(&mut self, base: &Span, exponent: Exponent) -> Outcome<Span> {
        at_most(exponent as usize, MOST_ROUNDS, "factors in a power")?;
        (0..exponent).try_fold(self.unit()?, |power, _| self.product(&power, base))
    }

    pub(super) fn intersection(&mut self, a: &Span, b: &Span) -> Outcome<Span> {
        let common = self.meet(&a.basis, &b.basis)?;
        self.reduced_span(&common)
    }

    /// Generators of the intersection, from two Gröbner bases. It eliminates `u` from `uA + (v - u)B`,
    /// where `v` stands for 1 and keeps everything homogeneous.
    fn meet(&mut self, a: &[Polynomial], b: &[Polynomial]) -> Outcome<Vec<Polynomial>> {
        let [h, v, u] = [0, 1, 2].map(|more| self.weights.len() - 1 + more);
        let lifted = |basis: &[Polynomial]| -> Outcome<Vec<Polynomial>> {
            basis
                .iter()
                .map(|f| homogenized(f, &self.weights[..h]))
                .collect()
        };
        let (a, b) = (lifted(a)?, lifted(b)?);
        let variable = |index, sign| term(Monomial::power(index, 1), sign);
        let (first, second) = (
            variable(u, 1),
            self.field.sum(&[variable(v, 1), variable(u, -1)]),
        );
        let mixed = (a.iter().map(|f| self.times(f, &first)))
            .chain(b.iter().map(|f| self.times(f, &second)));
        let mixed: Vec<_> = mixed.try_collect()?;
        let weights = [&self.weights[..], &[1, 1]].concat();
        let run = eliminating(&mixed, u, self.field, &weights, self.control)?;
        let free = run
            .basis
            .iter()
            .filter(|g| g.terms().iter().all(|term| term.0.exponent(u) == 0));
        let common = self.basis(&free.map(|g| at_one(g, v)).collect_vec())?;
        let sum = self.basis(&[&a[..], &b[..]].concat())?;
        self.is_confirmed &= self.contains(&a, &common)? && self.contains(&b, &common)?;
        self.meetings
            .push([&a, &b, &common, &sum].map(|basis| leads(basis)));
        Ok(common.iter().map(|g| at_one(g, h)).collect())
    }

    pub(super) fn colon(&mut self, ideal: &Span, by: &Span) -> Outcome<Span> {
        let mut result: Option<Vec<Polynomial>> = None;
        for divisor in by.generators.chunks(1) {
            let mut quotients = Vec::new();
            for multiple in self.meet(&ideal.basis, divisor)? {
                let divided = self.divide(&multiple, divisor)?;
                self.is_confirmed &= divided.remainder.is_zero();
                quotients.push(divided.quotient);
            }
            if let Some(earlier) = result {
                quotients = self.meet(&earlier, &self.basis(&quotients)?)?;
            }
            result = Some(self.basis(&quotients)?);
        }
        match result {
            Some(basis) => self.reduced_span(&basis),
            None => self.unit(),
        }
    }

    /// Takes colons until one adds nothing, and counts those that did.
    pub(super) fn saturation(&mut self, ideal: &Span, by: &Span) -> Outcome<(Span, usize)> {
        let (mut current, mut colons) = (ideal.clone(), 0);
        loop {
            let next = self.colon(&current, by)?;
            if self.contains(&current.basis, &next.generators)? {
                return Ok((current, colons));
            }
            (current, colons) = (next, colons + 1);
            at_most(colons, MOST_ROUNDS, "colons in a saturation")?;
        }
    }
}

fn leads(basis: &[Polynomial]) -> Ideal {
    Ideal::new(basis.iter().map(|g| g.terms()[0].0.clone()).collect())
}

fn at_most(count: usize, most: usize, what: &'static str) -> Outcome<()> {
    match count <= most {
        true => Ok(()),
        false => Err(GroebnerError::TooLarge {
            what,
            most: most as u64,
        }),
    }
}
