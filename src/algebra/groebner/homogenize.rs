//! Rational generators that are not homogeneous.
//!
//! When degrees can fall, the coefficients on the way can have a million digits although those of
//! the result are small. A homogeneous run ends each degree before the next, which keeps them in
//! check. So a run that is too long to show begins again with one more variable.

use super::buchberger::{Buchberger, Run};
use super::table::Table;
use super::{Groebner, GroebnerError};
use crate::algebra::{Control, Exponent, Integers, Monomial, Polynomial, TermOrder, Weight};

pub fn groebner(
    generators: &[Polynomial],
    order: TermOrder,
    weights: &[Weight],
    control: &Control,
) -> Result<Groebner, GroebnerError> {
    let direct = || Buchberger::new(Integers, Table::new(order, weights), control);
    let mut trace = match direct().run_while_short(generators)? {
        Run::Finished(result) => return Ok(result),
        Run::Cut(trace) => trace,
    };
    let homogeneous = generators.iter().map(|f| homogenized(f, weights));
    let homogeneous: Vec<Polynomial> = homogeneous.collect::<Result<_, _>>()?;
    let extended = [weights, &[1]].concat();
    let table = Table::new(order, &extended).homogenizing();
    let second = Buchberger::new(Integers, table, control).run(&homogeneous)?;
    (trace.tallies, trace.coprime) = (second.trace.tallies, second.trace.coprime);
    trace.homogenized = true;
    let basis: Vec<_> = (second.basis.iter().map(|g| at_one(g, weights.len()))).collect();
    direct().reduce(&basis, trace)
}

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
