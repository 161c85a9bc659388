//! The quasi-polynomial of a weighted ring.

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};
use serde::Serialize;

use crate::algebra::{Degree, Series};
use crate::document::notation::{Formula, strings};
use crate::document::scope::Scope;
use crate::solution::Periodic;

/// Up to this period, each polynomial comes with the values that it was fitted to.
const FITTED_PERIOD: usize = 12;
const LISTED_PERIOD: usize = 60;

/// Past this degree no value is shown.
const NEAR_DEGREE: Degree = 2_000;

#[derive(Serialize)]
pub struct PeriodicView {
    /// The order of the pole at 1 of the series that is asked for.
    order: usize,
    /// The series less the factors of its denominator that divide the numerator, if any do.
    simplified: Option<Formula>,
    /// The lcm of the exponents in the denominator, after `simplified`.
    period: String,
    /// After so many classes their polynomials repeat.
    distinct: usize,
    /// The function as a sum of shifted copies of that of the ring, unless it is long.
    formula: Option<Formula>,
    /// The size of the basis, if it is finite.
    length: Option<String>,
    /// One for each remainder, up to where they repeat. Empty if there are too many.
    classes: Vec<Class>,
}

#[derive(Serialize)]
struct Class {
    /// The first degrees of the class at which the polynomial holds, and the values there.
    degrees: Vec<String>,
    values: Vec<String>,
    polynomial: Formula,
}

impl PeriodicView {
    pub fn new(scope: &Scope, periodic: &Periodic) -> Self {
        let solution = scope.solution;
        let (series, order) = (solution.asked_series(), solution.asked_pole().order());
        let polynomials = periodic.polynomials.as_deref().unwrap_or_default();
        let period = (periodic.period.to_usize().unwrap_or(usize::MAX)).min(polynomials.len());
        let from = series.regular_from();
        let is_fitted = period <= FITTED_PERIOD && from <= NEAR_DEGREE && order <= FITTED_PERIOD;
        let distinct = (periodic
            .least_period()
            .filter(|&least| least <= LISTED_PERIOD))
        .unwrap_or(0);
        let listed = if is_fitted { period } else { distinct };
        let Series { numerator, .. } = &solution.series;
        let values = if is_fitted {
            series.values(&(0..=from + (period * order) as Degree))
        } else {
            Vec::new()
        };
        let class = |remainder: usize| {
            let degrees = (from as usize..values.len())
                .filter(|degree| degree % period == remainder)
                .take(order);
            Class {
                degrees: strings(degrees.clone()),
                values: strings(degrees.map(|degree| &values[degree])),
                polynomial: over_one_denominator(scope, &polynomials[remainder]),
            }
        };
        Self {
            order,
            simplified: (periodic.simplified.as_ref())
                .map(|series| scope.fraction(scope.numerator(&series.numerator), &series.weights)),
            period: periodic.period.to_string(),
            distinct,
            formula: (numerator.terms().len() <= LISTED_PERIOD)
                .then(|| scope.counts(numerator, &scope.all_variables())),
            length: periodic.size.as_ref().map(BigInt::to_string),
            classes: (0..listed).map(class).collect(),
        }
    }
}

/// `(2d + 1)/3`, since built-up fractions would touch in the rows of a table.
fn over_one_denominator(scope: &Scope, coefficients: &[BigRational]) -> Formula {
    let below = coefficients
        .iter()
        .fold(BigInt::one(), |lcm, c| lcm.lcm(c.denom()));
    let above = scope.polynomial_in_degree(&coefficients.iter().map(|c| c * &below).collect_vec());
    if below.is_one() {
        above
    } else {
        above.over(Formula::integer(below))
    }
}
