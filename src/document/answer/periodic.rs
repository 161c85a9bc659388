//! The quasi-polynomial of a weighted ring.

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};
use serde::Serialize;

use crate::algebra::{self, Degree, Numerator, Series, Weight};
use crate::document::notation::math;
use crate::document::scope::Scope;

/// Up to this period, each polynomial comes with the values that it was fitted to.
const FITTED_PERIOD: usize = 12;
const LISTED_PERIOD: usize = 60;

/// Past this degree nothing is expanded term by term.
const NEAR_DEGREE: Degree = 2_000;

#[derive(Serialize)]
pub struct Periodic {
    /// The order of the pole at 1 of the series that is asked for.
    order: usize,
    /// The series less the factors of its denominator that divide the numerator, if any do.
    simplified: Option<String>,
    /// The lcm of the exponents in the denominator, after `simplified`.
    period: String,
    /// After so many classes their polynomials repeat.
    distinct: usize,
    /// The function as a sum of shifted copies of that of the ring, unless it is long.
    formula: Option<String>,
    /// The size of the basis, if `order` is 0 before any running sums.
    length: String,
    /// One for each remainder, up to where they repeat. Empty if there are too many.
    classes: Vec<Class>,
}

#[derive(Serialize)]
struct Class {
    /// The first degrees of the class at which the polynomial holds, and the values there.
    degrees: Vec<String>,
    values: Vec<String>,
    polynomial: String,
}

impl Periodic {
    /// `simplified` is what [`simplified`] makes of the series.
    pub fn new(scope: &Scope, simplified: Option<Series>) -> Self {
        let solution = scope.solution;
        let (series, order) = (solution.asked_series(), solution.asked_pole().order());
        let longest = algebra::period(&simplified.as_ref().unwrap_or(&series).weights);
        let mut polynomials = solution.quasi_polynomial().unwrap_or_default();
        polynomials.truncate(longest.to_usize().unwrap_or(usize::MAX));
        let (period, from) = (polynomials.len(), series.regular_from());
        let is_fitted = period <= FITTED_PERIOD && from <= NEAR_DEGREE && order <= FITTED_PERIOD;
        let repeats_after = |&step: &usize| {
            period % step == 0 && polynomials[step..] == polynomials[..period - step]
        };
        let distinct = (1..=period.min(LISTED_PERIOD))
            .find(repeats_after)
            .unwrap_or(0);
        let listed = if is_fitted { period } else { distinct };
        let Series { numerator, weights } = &solution.series;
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
                degrees: math::strings(degrees.clone()),
                values: math::strings(degrees.map(|degree| &values[degree])),
                polynomial: over_one_denominator(scope, &polynomials[remainder]),
            }
        };
        Self {
            order,
            simplified: simplified
                .map(|series| scope.fraction(&scope.numerator(&series.numerator), &series.weights)),
            period: longest.to_string(),
            distinct,
            formula: (numerator.terms().len() <= LISTED_PERIOD)
                .then(|| scope.counts(numerator, &scope.all_variables())),
            length: (&solution.pole.degree
                / weights
                    .iter()
                    .map(|&weight| BigInt::from(weight))
                    .product::<BigInt>())
            .to_string(),
            classes: (0..listed).map(class).collect(),
        }
    }
}

/// `(2d + 1)/3`, since built-up fractions would touch in the rows of a table.
fn over_one_denominator(scope: &Scope, coefficients: &[BigRational]) -> String {
    let below = coefficients
        .iter()
        .fold(BigInt::one(), |lcm, c| lcm.lcm(c.denom()));
    let above = scope.polynomial_in_degree(&coefficients.iter().map(|c| c * &below).collect_vec());
    if below.is_one() {
        above
    } else {
        format!("{}/{below}", math::grouped(&above))
    }
}

pub fn simplified(series: &Series) -> Option<Series> {
    series
        .numerator
        .degree()
        .filter(|&degree| degree <= NEAR_DEGREE)?;
    let mut left = Series::new(series.numerator.clone(), &[]);
    for &weight in series.weights.iter().sorted().rev() {
        match divided(&left.numerator, weight) {
            Some(quotient) => left.numerator = quotient,
            None => left.weights.push(weight),
        }
    }
    // A polynomial shows the values themselves. Otherwise a longer numerator is no gain.
    let most = if left.weights.is_empty() {
        math::LONGEST_LIST
    } else {
        series.numerator.terms().len().min(math::LONGEST_LIST)
    };
    (left.weights.len() < series.weights.len() && left.numerator.terms().len() <= most)
        .then_some(left)
}

/// The quotient by `1 - t^weight`, if it is a polynomial.
fn divided(numerator: &Numerator, weight: Weight) -> Option<Numerator> {
    let top = numerator.degree()?.checked_sub(weight.into())?;
    let quotient = Numerator::from_terms(
        (0..).zip(Series::new(numerator.clone(), &[weight]).values(&(0..=top))),
    );
    (quotient.times_one_minus(weight.into()) == *numerator).then_some(quotient)
}
