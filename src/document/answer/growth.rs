//! The Hilbert polynomial, and for templates of format 1 the way from the reduced series to it.

use num_bigint::BigInt;
use num_traits::Zero;
use serde::Serialize;

use crate::algebra::Numerator;
use crate::document::notation::{EXPANDED_ORDER, Formula, strings};
use crate::document::scope::Scope;

#[derive(Serialize)]
pub struct Growth {
    /// The order of the pole of the series that is asked for.
    order: usize,
    /// That series, with the name of the reduced numerator.
    series: Formula,
    /// The degree of the reduced numerator.
    top: String,
    /// The derivative of the reduced numerator at 1, for a pole of order 2.
    slope: String,
    /// Whether `binomials` has one term for each term of the reduced numerator. If not, it has one
    /// for each of `coefficients`.
    termwise: bool,
    /// The first coefficients of the reduced numerator in powers of `1 - t`.
    coefficients: Vec<String>,
    binomials: Formula,
    polynomial: Formula,
    /// The polynomial, after the binomials where they are a step towards it.
    derivation: Formula,
}

impl Growth {
    pub fn new(scope: &Scope, reduced: Option<&Numerator>) -> Self {
        let (solution, symbols) = (scope.solution, &scope.symbols);
        let pole = solution.asked_pole();
        let order = pole.order();
        let termwise = reduced.filter(|reduced| order > 2 && reduced.terms().len() <= order + 2);
        let binomials = Formula::sum(match termwise {
            Some(reduced) => scope.termwise(reduced, order),
            None => scope.principal_part(&pole),
        });
        let cancelled = (solution.series.weights.len() - solution.pole.order()) as u64;
        let polynomial = match order {
            ..=EXPANDED_ORDER => scope.polynomial_in_degree(&pole.polynomial()),
            _ => binomials.clone(),
        };
        let first_step = (order > 2).then(|| binomials.clone());
        Self {
            order,
            series: scope.over(scope.of_t(&symbols.reduced_numerator), &vec![1; order]),
            top: solution
                .series
                .numerator
                .degree()
                .map_or(0, |degree| degree - cancelled)
                .to_string(),
            slope: pole
                .coefficients
                .get(1)
                .map_or(BigInt::zero(), |coefficient| -coefficient)
                .to_string(),
            termwise: termwise.is_some(),
            coefficients: strings(pole.coefficients.iter().filter(|_| termwise.is_none())),
            derivation: Formula::equation(first_step.into_iter().chain([polynomial.clone()])),
            polynomial,
            binomials,
        }
    }
}
