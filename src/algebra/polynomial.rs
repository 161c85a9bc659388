use std::cmp::Ordering;
use std::ops::AddAssign;

use num_rational::BigRational;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::{Degree, Monomial, Weight};

/// A term order. In each, the first variable is the largest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TermOrder {
    #[default]
    Grevlex,
    Glex,
    Lex,
}

impl TermOrder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Grevlex => "grevlex",
            Self::Glex => "glex",
            Self::Lex => "lex",
        }
    }

    /// The graded orders compare weighted degrees first.
    pub fn compare(self, a: &Monomial, b: &Monomial, weights: &[Weight]) -> Ordering {
        let by_degree = || a.degree(weights).cmp(&b.degree(weights));
        match self {
            Self::Lex => a.cmp_lex(b),
            Self::Glex => by_degree().then_with(|| a.cmp_lex(b)),
            Self::Grevlex => by_degree().then_with(|| {
                let last_difference = a.paired(b).filter(|(_, e, f)| e != f).last();
                last_difference.map_or(Ordering::Equal, |(_, e, f)| f.cmp(&e))
            }),
        }
    }
}

/// A sum of terms with distinct monomials and nonzero coefficients. Over a prime field the
/// coefficients are integers of least absolute value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial {
    terms: Vec<(Monomial, BigRational)>,
}

impl Polynomial {
    pub fn from_terms(terms: impl IntoIterator<Item = (Monomial, BigRational)>) -> Self {
        let mut sum = LikeTerms::default();
        terms.into_iter().for_each(|(m, c)| sum.add(m, c));
        sum.terms.retain(|term| !term.1.is_zero());
        Self { terms: sum.terms }
    }

    /// From terms that need no adding: their monomials differ, and no coefficient is zero.
    pub fn from_distinct(terms: Vec<(Monomial, BigRational)>) -> Self {
        Self { terms }
    }

    pub fn terms(&self) -> &[(Monomial, BigRational)] {
        &self.terms
    }

    /// The term with the largest monomial. The zero polynomial has none.
    pub fn leading(
        &self,
        order: TermOrder,
        weights: &[Weight],
    ) -> Option<&(Monomial, BigRational)> {
        (self.terms.iter()).max_by(|a, b| order.compare(&a.0, &b.0, weights))
    }

    /// The number of terms, where a long coefficient counts as several.
    pub fn length(&self) -> u64 {
        let bits = self
            .terms
            .iter()
            .map(|(_, c)| c.numer().bits() + c.denom().bits());
        bits.map(|bits| 1 + bits / 24).sum()
    }

    /// The highest degree of a term.
    pub fn degree(&self, weights: &[Weight]) -> Degree {
        let degrees = self.terms.iter().map(|term| term.0.degree(weights));
        degrees.max().unwrap_or(0)
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_homogeneous(&self, weights: &[Weight]) -> bool {
        self.terms
            .windows(2)
            .all(|pair| pair[0].0.degree(weights) == pair[1].0.degree(weights))
    }
}

/// Adds like terms, each to the first of its kind.
#[derive(Default)]
pub struct LikeTerms<C> {
    pub terms: Vec<(Monomial, C)>,
    positions: FxHashMap<Monomial, usize>,
}

impl<C: AddAssign> LikeTerms<C> {
    pub fn add(&mut self, monomial: Monomial, coefficient: C) {
        let new = self.terms.len();
        let position = *self.positions.entry(monomial.clone()).or_insert(new);
        match self.terms.get_mut(position) {
            Some(term) => term.1 += coefficient,
            None => self.terms.push((monomial, coefficient)),
        }
    }
}
