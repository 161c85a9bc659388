//! One more variable makes polynomials homogeneous.

use super::GroebnerError;
use crate::algebra::{Exponent, Monomial, Polynomial, Weight};

pub fn homogenized(f: &Polynomial, weights: &[Weight]) -> Result<Polynomial, GroebnerError> {
    let top = f.terms().iter().map(|term| term.0.degree(weights)).max();
    let terms = f.terms().iter().map(|(monomial, coefficient)| {
        let lack = Exponent::try_from(top.unwrap_or(0) - monomial.degree(weights));
        let lack = lack.map_err(|_| GroebnerError::ExponentOverflow)?;
        let powers = monomial.powers().chain([(weights.len(), lack)]);
        Ok((Monomial::from_powers(powers), coefficient.clone()))
    });
    terms
        .collect::<Result<_, _>>()
        .map(Polynomial::from_distinct)
}

/// A homogeneous polynomial with 1 in place of a variable.
pub fn at_one(f: &Polynomial, variable: usize) -> Polynomial {
    let terms = f.terms().iter().map(|(monomial, coefficient)| {
        let powers = monomial.powers().filter(|power| power.0 != variable);
        (Monomial::from_powers(powers), coefficient.clone())
    });
    Polynomial::from_distinct(terms.collect())
}
