//! The answer for a weighted ring: its series with factors cancelled, and its quasi-polynomial.

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::asked;
use crate::algebra::{self, Degree, Numerator, Pole, Series, Weight};

/// The longest period for which a quasi-polynomial is worked out.
const LONGEST_PERIOD: Degree = 1_000;

/// Past this degree nothing is expanded term by term.
const NEAR_DEGREE: Degree = 2_000;

/// The most terms that cancelling may leave in a numerator.
const MOST_TERMS: usize = 500;

pub struct Periodic {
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
    pub(super) fn new(series: &Series, pole: &Pole, affine: bool) -> Self {
        let (simplified, asked) = (simplified(series), asked(series.clone(), affine));
        let period = algebra::period(&series.weights).to_u64();
        let weights: BigInt = series.weights.iter().map(|&w| BigInt::from(w)).product();
        Self {
            period: algebra::period(&simplified.as_ref().unwrap_or(series).weights),
            simplified,
            polynomials: (period.filter(|&period| period <= LONGEST_PERIOD))
                .map(|period| algebra::quasi_polynomial(&asked, Pole::of(&asked).order(), period)),
            size: (pole.order() == 0).then(|| &pole.degree / weights),
        }
    }

    /// After so many classes of degrees their polynomials repeat.
    pub fn least_period(&self) -> Option<usize> {
        let all = self.polynomials.as_ref()?;
        (1..=all.len())
            .find(|&step| all.len() % step == 0 && all[step..] == all[..all.len() - step])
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
        self.simplified.as_ref().is_none_or(is_same)
            && (from > NEAR_DEGREE
                || self.polynomials.as_ref().is_none_or(are_values)
                    && self.size.as_ref().is_none_or(is_total))
    }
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

/// The quotient by `1 - t^weight`, if it is a polynomial.
fn divided(numerator: &Numerator, weight: Weight) -> Option<Numerator> {
    let top = numerator.degree()?.checked_sub(weight.into())?;
    let quotient = Numerator::from_terms(
        (0..).zip(Series::new(numerator.clone(), &[weight]).values(&(0..=top))),
    );
    (quotient.times_one_minus(weight.into()) == *numerator).then_some(quotient)
}
