//! Long division in grevlex. It shares no code with Buchberger's algorithm, and so can check it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::Zero;

use super::Ring;
use crate::algebra::{Degree, Exponent, Monomial, Polynomial};
use crate::groebner::GroebnerError;

/// Sorts monomials by grevlex: the degree, and then the powers from the last variable back.
pub type Rank = (Degree, Reverse<Vec<(usize, Exponent)>>);

pub struct Divided {
    /// The terms of all the quotients.
    pub quotient: Polynomial,
    pub remainder: Polynomial,
}

impl Ring<'_> {
    pub(super) fn rank(&self, monomial: &Monomial) -> Rank {
        let mut powers: Vec<_> = monomial.powers().collect();
        powers.reverse();
        (monomial.degree(&self.weights), Reverse(powers))
    }

    /// The divisors have their leading terms first, and so have the results.
    pub(super) fn divide(
        &self,
        f: &Polynomial,
        divisors: &[Polynomial],
    ) -> Result<Divided, GroebnerError> {
        let terms = f
            .terms()
            .iter()
            .map(|term| (self.rank(&term.0), term.clone()));
        let mut left: BTreeMap<Rank, (Monomial, BigRational)> = terms.collect();
        let (mut quotient, mut remainder) = (Vec::new(), Vec::new());
        while let Some((_, (monomial, coefficient))) = left.pop_last() {
            if coefficient.is_zero() {
                continue;
            }
            let mut all = divisors.iter().filter_map(|g| g.terms().split_first());
            let Some((lead, tail)) = all.find(|(lead, _)| lead.0.divides(&monomial)) else {
                remainder.push((monomial, coefficient));
                continue;
            };
            self.control.advance(1)?;
            let (shift, scale) = (
                monomial.colon(&lead.0),
                self.field.element(coefficient / &lead.1),
            );
            for (later, c) in tail {
                let product = later
                    .checked_mul(&shift)
                    .ok_or(GroebnerError::ExponentOverflow)?;
                let term = left
                    .entry(self.rank(&product))
                    .or_insert((product, BigRational::zero()));
                term.1 = self.field.element(&term.1 - c * &scale);
            }
            quotient.push((shift, scale));
        }
        Ok(Divided {
            quotient: Polynomial::from_terms(quotient),
            remainder: Polynomial::from_distinct(remainder),
        })
    }

    pub(super) fn contains(
        &self,
        basis: &[Polynomial],
        elements: &[Polynomial],
    ) -> Result<bool, GroebnerError> {
        for f in elements {
            if !self.divide(f, basis)?.remainder.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
