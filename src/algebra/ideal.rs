use std::collections::BTreeSet;

use super::Monomial;
use super::minimal::minimal_flags;

/// A monomial ideal, held as its minimal generators in the order in which they were given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ideal {
    generators: Vec<Monomial>,
}

impl Ideal {
    /// Drops each monomial that repeats an earlier one or that another divides.
    pub fn new(mut monomials: Vec<Monomial>) -> Self {
        let mut flags = minimal_flags(&monomials).into_iter();
        monomials.retain(|_| flags.next() == Some(true));
        Self {
            generators: monomials,
        }
    }

    /// From monomials of which none divides another.
    pub fn from_minimal(generators: Vec<Monomial>) -> Self {
        Self { generators }
    }

    pub fn generators(&self) -> &[Monomial] {
        &self.generators
    }

    pub fn is_zero(&self) -> bool {
        self.generators.is_empty()
    }

    pub fn is_unit(&self) -> bool {
        self.generators.first().is_some_and(Monomial::is_one)
    }

    /// The variables that occur in some generator, rising.
    pub fn support(&self) -> Vec<usize> {
        let powers = self.generators.iter().flat_map(Monomial::powers);
        BTreeSet::from_iter(powers.map(|power| power.0))
            .into_iter()
            .collect()
    }

    pub fn contains(&self, monomial: &Monomial) -> bool {
        self.generators.iter().any(|p| p.divides(monomial))
    }

    /// The ideal `self : monomial`.
    pub fn colon(&self, monomial: &Monomial) -> Self {
        Self::new(self.generators.iter().map(|p| p.colon(monomial)).collect())
    }

    /// The ideal `self + <monomial>`.
    pub fn plus(&self, monomial: &Monomial) -> Self {
        Self::new(self.generators.iter().chain([monomial]).cloned().collect())
    }
}
