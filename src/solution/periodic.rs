//! The answer for a weighted ring: its series with factors cancelled, and its quasi-polynomial.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::asked;
use crate::algebra::{self, Degree, Fraction, Pole, Series, divided};

/// The longest period for which a quasi-polynomial is worked out.
const LONGEST_PERIOD: Degree = 1_000;

/// Past this degree nothing is expanded term by term.
const NEAR_DEGREE: Degree = 2_000;

/// The most terms that cancelling may leave in a numerator.
const MOST_TERMS: usize = 500;

/// A numerator in lowest terms is never too long with so many terms, or with so many if the only pole is at 1.
const FEW_TERMS: usize = 6;
const STANDARD_TERMS: usize = 14;

pub struct Periodic {
    /// The series as a person would leave it: in lowest terms, unless that is much longer.
    pub simplest: Fraction,
    pub is_lowest: bool,
    /// The least period if `is_least`, or else a multiple of it.
    pub cycle: BigInt,
    pub is_least: bool,
    /// One polynomial for each remainder modulo `cycle`, constant first, unless that is too long.
    pub classes: Option<Vec<Vec<BigRational>>>,
    /// The series less the factors of its denominator that divide the numerator, if any do.
    pub simplified: Option<Series>,
    /// The lcm of the exponents in the denominator, after `simplified`.
    pub period: BigInt,
    /// One for each remainder modulo the lcm of the weights, constant first, unless that is too long.
    pub polynomials: Option<Vec<Vec<BigRational>>>,
    /// The size of the basis, if it is finite.
    pub size: Option<BigInt>,
}

impl Periodic {
    pub fn new(series: &Series, pole: &Pole, affine: bool) -> Self {
        let polynomials = |series: Series| {
            let period = algebra::period(&series.weights).to_u64();
            let asked = asked(series, affine);
            (period.filter(|&period| period <= LONGEST_PERIOD))
                .map(|period| algebra::quasi_polynomial(&asked, Pole::of(&asked).order(), period))
        };
        let (simplified, all) = (simplified(series), polynomials(series.clone()));
        let shorter = simplified.as_ref().unwrap_or(series);
        let period = algebra::period(&shorter.weights);
        let lowest = lowest_terms(series);
        let classes = match &all {
            Some(all) => Some(all[..least_period(all)].to_vec()),
            None => (lowest.as_ref())
                .filter(|lowest| lowest.period() <= LONGEST_PERIOD.into())
                .and_then(|lowest| polynomials(lowest.series())),
        };
        let least = (lowest.as_ref().map(Fraction::period))
            .or(classes.as_ref().map(|classes| classes.len().into()));
        let lowest = lowest.filter(|lowest| is_short(lowest, shorter));
        let weights: BigInt = series.weights.iter().map(|&w| BigInt::from(w)).product();
        Self {
            is_lowest: lowest.is_some(),
            simplest: lowest.unwrap_or_else(|| shorter.clone().into()),
            is_least: least.is_some(),
            cycle: least.unwrap_or_else(|| period.clone()),
            classes,
            period,
            simplified,
            polynomials: all,
            size: (pole.order() == 0).then(|| &pole.degree / weights),
        }
    }

    /// Multiplies the cancelled factors back in, and tries each polynomial in its first degree.
    pub(super) fn agrees_with(&self, series: &Series, affine: bool) -> bool {
        let crossed = |a: &Series, b: &Series| {
            let factors = b.weights.iter();
            factors.fold(a.numerator.clone(), |n, &w| n.times_one_minus(w.into()))
        };
        let is_same = |simple: &Series| crossed(simple, series) == crossed(series, simple);
        let asked = asked(series.clone(), affine);
        let from = asked.regular_from();
        let are_values = |all: &Vec<Vec<BigRational>>| {
            let degrees = from..=from + all.len() as Degree - 1;
            degrees
                .clone()
                .zip(asked.values(&degrees))
                .all(|(d, value)| {
                    let terms = all[d as usize % all.len()].iter().rev();
                    terms.fold(BigRational::zero(), |sum, c| sum * BigInt::from(d) + c)
                        == value.into()
                })
        };
        let is_total = |size: &BigInt| *size == series.values(&(0..=from)).iter().sum::<BigInt>();
        // The period is found twice: from the poles, and from where the polynomials repeat.
        let is_cycle = |classes: &Vec<_>| self.cycle == classes.len().into();
        self.simplified.as_ref().is_none_or(is_same)
            && is_same(&self.simplest.series())
            && self.classes.as_ref().is_none_or(is_cycle)
            && (from > NEAR_DEGREE
                || self.polynomials.as_ref().is_none_or(are_values)
                    && self.classes.as_ref().is_none_or(are_values)
                    && self.size.as_ref().is_none_or(is_total))
    }
}

/// After so many classes of degrees their polynomials repeat.
fn least_period(all: &[Vec<BigRational>]) -> usize {
    (1..all.len())
        .find(|&step| all.len().is_multiple_of(step) && all[step..] == all[..all.len() - step])
        .unwrap_or(all.len())
}

fn lowest_terms(series: &Series) -> Option<Fraction> {
    let top = series.numerator.degree()?;
    let is_near = |degree: Degree| degree <= NEAR_DEGREE;
    (is_near(top) && series.weights.iter().all(|&weight| is_near(weight.into())))
        .then(|| Fraction::in_lowest_terms(series))
}

/// Whether lowest terms are not much longer than another form of the series.
fn is_short(lowest: &Fraction, other: &Series) -> bool {
    let factors = lowest.orders.iter().dedup();
    let below: usize = factors
        .map(|&order| algebra::cyclotomic(order).terms().len() - 2)
        .sum();
    let most = match lowest.period().to_u8() {
        _ if lowest.weights.is_empty() => MOST_TERMS,
        Some(1) => STANDARD_TERMS,
        _ => FEW_TERMS,
    };
    lowest.numerator.terms().len() + below <= most.max(other.numerator.terms().len() * 3 / 2)
}

fn simplified(series: &Series) -> Option<Series> {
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
        MOST_TERMS
    } else {
        series.numerator.terms().len().min(MOST_TERMS)
    };
    (left.weights.len() < series.weights.len() && left.numerator.terms().len() <= most)
        .then_some(left)
}
