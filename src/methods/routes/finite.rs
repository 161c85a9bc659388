//! A basis that is small enough to list.

use std::collections::BTreeMap;

use crate::algebra::{Degree, Ideal, Monomial, Numerator, Series, Weight};

pub struct Finite {
    /// The monomials outside the ideal by their degree, largest first in lexicographic order.
    pub levels: BTreeMap<Degree, Vec<Monomial>>,
}

impl Finite {
    /// `None` past `most` monomials.
    pub fn new(ideal: &Ideal, weights: &[Weight], most: usize) -> Option<Self> {
        // A finite basis needs a power of each variable among the generators, and one monomial
        // for each of the other generators.
        let (count, variables) = (ideal.generators().len(), weights.len());
        if count < variables || count > variables * most {
            return None;
        }
        let (mut found, mut next) = (vec![Monomial::one()], 0);
        while let Some(monomial) = found.get(next).cloned() {
            next += 1;
            for variable in monomial.last_power().map_or(0, |power| power.0)..variables {
                let multiple = monomial.checked_mul(&Monomial::power(variable, 1))?;
                found.extend((!ideal.contains(&multiple)).then_some(multiple));
                if found.len() > most {
                    return None;
                }
            }
        }
        found.sort_by(|a, b| b.cmp_lex(a));
        let mut levels: BTreeMap<Degree, Vec<Monomial>> = BTreeMap::new();
        for monomial in found {
            levels
                .entry(monomial.degree(weights))
                .or_default()
                .push(monomial);
        }
        Some(Self { levels })
    }

    pub fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.levels.values().flatten()
    }

    pub fn size(&self) -> usize {
        self.monomials().count()
    }

    /// Of the series, over the denominator of the polynomial ring.
    pub fn numerator(&self, weights: &[Weight]) -> Numerator {
        Series::new(self.series(), &[]).widened(weights.iter().copied())
    }

    /// The Hilbert series, which is a polynomial.
    pub fn series(&self) -> Numerator {
        Numerator::from_terms(
            (self.levels.iter()).map(|(&degree, level)| (degree, level.len().into())),
        )
    }
}
