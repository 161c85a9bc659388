//! A regular sequence, with the reason why it is one.

use itertools::Itertools;

use crate::algebra::{Degree, Ideal, Monomial, Numerator, Polynomial, TermOrder, Weight};

/// The numerator of a longer sequence may have too many terms to multiply out.
const MOST_ELEMENTS: usize = 200;

/// Every ranking of so many variables is tried, for generators with so many terms in all.
const RANKED_VARIABLES: usize = 6;
const RANKED_TERMS: usize = 60;

pub struct Sequence {
    pub degrees: Vec<Degree>,
    pub reason: Reason,
}

pub enum Reason {
    /// The generators of the monomial ideal share no variable.
    Coprime,
    /// The given polynomials share no variable, or there is only one.
    Disjoint,
    /// Their leading monomials share none in this order, with the variables from the largest down.
    Leading {
        order: TermOrder,
        ranking: Vec<usize>,
        monomials: Vec<Monomial>,
    },
    /// The initial ideal holds these monomials, one for each polynomial, which share no variable. So
    /// the codimension is the number of the polynomials.
    Codimension(Vec<Monomial>),
}

impl Sequence {
    pub fn of_monomials(ideal: &Ideal, weights: &[Weight]) -> Option<Self> {
        let generators = ideal.generators();
        (generators.len() <= MOST_ELEMENTS && !ideal.is_unit() && are_coprime(generators)).then(
            || Self {
                degrees: generators.iter().map(|p| p.degree(weights)).collect(),
                reason: Reason::Coprime,
            },
        )
    }

    /// The polynomials are homogeneous, or there is only one. `initial` is their initial ideal in `order`.
    pub fn of_polynomials(
        given: &[Polynomial],
        initial: &Ideal,
        order: TermOrder,
        weights: &[Weight],
    ) -> Option<Self> {
        if initial.is_unit() || given.len() > weights.len().min(MOST_ELEMENTS) {
            return None;
        }
        let lcm = |f: &Polynomial| {
            f.terms()
                .iter()
                .fold(Monomial::one(), |lcm, term| lcm.lcm(&term.0))
        };
        let reason = if are_coprime(&given.iter().map(lcm).collect_vec()) {
            Reason::Disjoint
        } else if let Some(reason) = by_leading(given, order, weights) {
            reason
        } else if are_coprime(initial.generators()) && initial.generators().len() == given.len() {
            Reason::Codimension(initial.generators().to_vec())
        } else {
            Reason::Codimension(coprime_subset(initial.generators(), given.len())?)
        };
        Some(Self {
            degrees: given.iter().map(|f| f.degree(weights)).collect(),
            reason,
        })
    }

    pub fn numerator(&self) -> Numerator {
        (self.degrees.iter()).fold(Numerator::one(), |product, &e| product.times_one_minus(e))
    }

    /// Whether the argument has no need of the initial ideal.
    pub fn is_direct(&self) -> bool {
        matches!(self.reason, Reason::Disjoint | Reason::Leading { .. })
    }
}

fn are_coprime(monomials: &[Monomial]) -> bool {
    let powers = monomials.iter().flat_map(Monomial::powers);
    powers.map(|power| power.0).all_unique()
}

/// Tries the order of the problem first, then the lexicographic order for each ranking.
fn by_leading(given: &[Polynomial], own: TermOrder, weights: &[Weight]) -> Option<Reason> {
    let (count, terms) = (
        weights.len(),
        given.iter().map(|f| f.terms().len()).sum::<usize>(),
    );
    let others = (count <= RANKED_VARIABLES && terms <= RANKED_TERMS).then(|| {
        let rankings = (0..count).permutations(count);
        rankings.map(|ranking| (TermOrder::Lex, ranking))
    });
    let mut orders = [(own, Vec::from_iter(0..count))]
        .into_iter()
        .chain(others.into_iter().flatten());
    orders.find_map(|(order, ranking)| {
        let leading = |f: &Polynomial| {
            let monomials = f.terms().iter().map(|term| &term.0);
            let exponents = |p: &&Monomial| ranking.iter().map(|&v| p.exponent(v)).collect_vec();
            match order {
                TermOrder::Lex => monomials.max_by_key(exponents).cloned(),
                _ => monomials
                    .max_by(|a, b| order.compare(a, b, weights))
                    .cloned(),
            }
        };
        let monomials: Vec<Monomial> = given.iter().filter_map(leading).collect();
        are_coprime(&monomials).then_some(Reason::Leading {
            order,
            ranking,
            monomials,
        })
    })
}

/// Takes those with the fewest variables first.
fn coprime_subset(monomials: &[Monomial], size: usize) -> Option<Vec<Monomial>> {
    let mut chosen: Vec<Monomial> = Vec::new();
    for monomial in monomials.iter().sorted_by_key(|p| p.powers().len()) {
        if chosen.iter().all(|other| other.is_coprime_to(monomial)) {
            chosen.push(monomial.clone());
        }
    }
    (chosen.len() == size).then_some(chosen)
}
