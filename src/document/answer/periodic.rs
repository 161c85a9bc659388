//! The steps from the series of a weighted ring to its quasi-polynomial and its values.

use itertools::{Itertools, chain};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::Serialize;

use super::cases::Cases;
use super::quasi::{floor_class, over_one_denominator};
use crate::algebra::{Degree, Fraction, Numerator, Pole, Series, Weight, cyclotomic};
use crate::document::notation::{Formula, strings};
use crate::document::scope::Scope;
use crate::problem::Quantity;
use crate::solution::Periodic;

/// Up to this period, each polynomial comes with the values that it was fitted to.
const FITTED_PERIOD: usize = 12;
const LISTED_PERIOD: usize = 60;

/// The most coefficients that a sentence lists, and the most terms that it adds or names.
const LISTED_VALUES: Degree = 36;
const LISTED_TERMS: usize = 6;

/// Past this degree no value is shown.
const NEAR_DEGREE: Degree = 2_000;

#[derive(Serialize)]
pub struct PeriodicView {
    /// The order of the pole at 1 of the series that is asked for.
    order: usize,
    /// The least period, or if that is not known a multiple of it.
    cycle: String,
    /// The series in its simplest form, built up.
    simplest: Formula,
    /// Whether that form is in lowest terms, and whether any factor has gone.
    is_lowest: bool,
    is_cancelled: bool,
    /// The order to which the numerator of that form vanishes at 1.
    vanishing: usize,
    /// Its numerator and its denominator at 1, without their factors `1-t`.
    at_one: [String; 2],
    /// `HS^aff(M,t)`, in an affine problem.
    asked_name: Formula,
    /// The coefficients from degree 0 on that fix the polynomials, unless they are too many.
    coefficients: Vec<String>,
    /// The same for each remainder modulo `cycle`, unless they are too many.
    samples: Vec<Class>,
    /// Whether the polynomials are known, and whether the result joins them by a floor.
    is_known: bool,
    is_floor: bool,
    /// One over the denominator of the simplest form.
    inverse: Formula,
    /// For each value that is asked for.
    values: Vec<Value>,
    /// The series and the function of the polynomial ring, if that of the ideal is asked for.
    ring_series: Formula,
    ring: Option<Cases>,
    /// For templates of format 1: the series less the factors `1-t^e` that divide the numerator, if any do.
    simplified: Option<Formula>,
    /// For templates of format 1: the lcm of the exponents in the denominator, after `simplified`.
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

/// A coefficient of the series, from those of `inverse`.
#[derive(Serialize)]
struct Value {
    /// The degrees in which the terms of the numerator need `inverse`, and its coefficients there.
    degrees: Vec<String>,
    coefficients: Vec<String>,
    /// `HF(M,12) = 19 - 8 = 11`.
    equation: Formula,
}

impl Value {
    fn new(scope: &Scope, fraction: &Fraction, degree: Degree) -> Self {
        let inverse = Fraction {
            numerator: Numerator::one(),
            ..fraction.clone()
        }
        .series();
        let terms = fraction.numerator.terms();
        let terms = &terms[..terms.partition_point(|term| term.0 <= degree)];
        let is_summed = terms.len() <= LISTED_TERMS && fraction.numerator != Numerator::one();
        let terms = if is_summed { terms } else { &[] };
        let at = |series: &Series, degree: Degree| series.values(&(degree..=degree)).remove(0);
        let degrees = terms.iter().map(|term| degree - term.0).collect_vec();
        let coefficients = degrees
            .iter()
            .map(|&degree| at(&inverse, degree))
            .collect_vec();
        let products = terms
            .iter()
            .zip(&coefficients)
            .map(|(term, c)| Formula::integer(&term.1 * c));
        Self {
            equation: Formula::equation(chain!(
                [scope.asked_value(&scope.symbols.module, &Formula::integer(degree))],
                (terms.len() > 1).then(|| Formula::sum(products)),
                [Formula::integer(at(&scope.solution.asked_series(), degree))],
            )),
            degrees: strings(degrees),
            coefficients: strings(coefficients),
        }
    }
}

impl PeriodicView {
    pub fn new(scope: &Scope, periodic: &Periodic) -> Self {
        let solution = scope.solution;
        let (series, order) = (solution.asked_series(), solution.asked_pole().order());
        let polynomials = periodic.polynomials.as_deref().unwrap_or_default();
        let period = (periodic.period.to_usize().unwrap_or(usize::MAX)).min(polynomials.len());
        let from = series.regular_from();
        let is_fitted = |period: usize| {
            period <= FITTED_PERIOD && from <= NEAR_DEGREE && order <= FITTED_PERIOD
        };
        let classes = periodic.classes.as_deref().unwrap_or_default();
        let distinct = Some(classes.len())
            .filter(|&least| least <= LISTED_PERIOD)
            .unwrap_or(0);
        let Series { numerator, .. } = &solution.series;
        let fitted = |period: usize, polynomials: &[Vec<_>]| {
            let values = match is_fitted(period) {
                true => series.values(&(0..=from + (period * order) as Degree)),
                false => Vec::new(),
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
            (0..period).map(class).collect_vec()
        };
        let mut simplest = periodic.simplest.clone();
        let pole = Pole::of(&Series::new(simplest.numerator.clone(), &simplest.weights));
        let at_one = |&order: &Weight| cyclotomic(order).terms().iter().map(|term| &term.1).sum();
        let below = chain(
            simplest.weights.iter().map(|&w| BigInt::from(w)),
            simplest.orders.iter().map(at_one),
        );
        let at_one = [
            pole.degree.to_string(),
            below.product::<BigInt>().to_string(),
        ];
        let vanishing = simplest.weights.len() - pole.order();
        simplest.weights.extend(solution.affine.then_some(1));
        let mut ring = Series::free(&series.weights);
        ring.weights.sort_unstable();
        let needed = from + (classes.len() * order) as Degree;
        Self {
            cycle: periodic.cycle.to_string(),
            simplest: forms(scope, &periodic.simplest)[1].clone(),
            is_lowest: periodic.is_lowest,
            is_cancelled: simplest.numerator != *numerator,
            vanishing,
            at_one,
            asked_name: scope.asked_series(),
            coefficients: match needed {
                1..=LISTED_VALUES if !classes.is_empty() => {
                    strings(series.values(&(0..=needed - 1)))
                }
                _ => Vec::new(),
            },
            samples: fitted(if is_fitted(distinct) { distinct } else { 0 }, classes),
            is_known: !classes.is_empty(),
            is_floor: floor_class(classes).is_some(),
            inverse: Formula::integer(1).over(denominator(scope, &simplest)),
            values: (scope.problem.asked_degrees())
                .map(|degree| Value::new(scope, &simplest, degree))
                .collect(),
            ring_series: scope.inline_series(&ring, 0),
            ring: (scope.problem.asks(Quantity::Ideal))
                .then(|| Cases::new(scope, &scope.symbols.ring, &ring)),
            order,
            simplified: (periodic.simplified.as_ref())
                .map(|series| scope.fraction(scope.numerator(&series.numerator), &series.weights)),
            period: periodic.period.to_string(),
            distinct,
            formula: (numerator.terms().len() <= LISTED_PERIOD)
                .then(|| scope.counts(numerator, &scope.all_variables())),
            length: periodic.size.as_ref().map(BigInt::to_string),
            classes: match polynomials.is_empty() || !is_fitted(period) {
                true => fitted(distinct, classes),
                false => fitted(period, polynomials),
            },
        }
    }
}

/// `(1-t^3)(1 + t)`.
fn denominator(scope: &Scope, fraction: &Fraction) -> Formula {
    let others = (fraction.orders.iter().dedup_with_count()).map(|(count, &order)| {
        scope
            .numerator(&cyclotomic(order))
            .bracketed()
            .power(count as u64)
    });
    Formula::product(chain([scope.denominator(&fraction.weights)], others))
}

/// A series on one line and built up, with dots in a numerator that no one would read.
pub fn forms(scope: &Scope, fraction: &Fraction) -> [Formula; 2] {
    forms_of(
        scope,
        scope.abridged_numerator(&fraction.numerator),
        fraction,
    )
}

/// The same with the numerator written as `above`.
pub fn forms_of(scope: &Scope, above: Formula, fraction: &Fraction) -> [Formula; 2] {
    match denominator(scope, fraction) {
        below if below.is_one() || above.is_zero() => [above.clone(), above],
        below => [above.clone().over(below.clone()), above.fraction(below)],
    }
}
