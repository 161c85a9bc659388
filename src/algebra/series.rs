use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Degree, Numerator, Pole, Weight, cancel_pole};

/// The power series `numerator / ((1 - t^w_1) ... (1 - t^w_n))`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    pub numerator: Numerator,
    pub weights: Vec<Weight>,
}

impl Series {
    pub fn new(numerator: Numerator, weights: &[Weight]) -> Self {
        Self {
            numerator,
            weights: weights.to_vec(),
        }
    }

    /// The series of a polynomial ring.
    pub fn free(weights: &[Weight]) -> Self {
        Self::new(Numerator::one(), weights)
    }

    pub fn is_standard(&self) -> bool {
        self.weights.iter().all(|&weight| weight == 1)
    }

    /// The product with `factor * t^shift`.
    pub fn times(&self, factor: impl Into<BigInt>, shift: Degree) -> Self {
        let term = Numerator::from_terms([(shift, factor.into())]);
        Self::new(&self.numerator * &term, &self.weights)
    }

    /// The numerator over the denominator of more variables, whose degrees are `more`.
    pub fn widened(&self, more: impl IntoIterator<Item = Weight>) -> Numerator {
        let factors = more.into_iter();
        factors.fold(self.numerator.clone(), |n, w| n.times_one_minus(w.into()))
    }

    /// Without weights: in lowest terms, unless that takes a long numerator.
    pub fn cancelled(&self) -> Self {
        const MOST_TERMS: usize = 12;
        let order = Pole::of(self).order();
        let reduced = cancel_pole(&self.numerator, self.weights.len() - order, MOST_TERMS);
        let reduced = reduced.filter(|_| self.is_standard());
        reduced.map_or_else(|| self.clone(), |h| Self::new(h, &vec![1; order]))
    }

    /// The series of the running sums.
    pub fn summed(&self) -> Self {
        let mut sums = self.clone();
        sums.weights.push(1);
        sums
    }

    /// The degree from which the coefficients follow a polynomial or a quasi-polynomial.
    pub fn regular_from(&self) -> Degree {
        let below: Degree = self.weights.iter().copied().map(Degree::from).sum();
        self.numerator
            .degree()
            .map_or(0, |above| (above + 1).saturating_sub(below))
    }

    /// The coefficients in the given degrees. With weights, the cost grows with the last degree.
    pub fn values(&self, degrees: &RangeInclusive<Degree>) -> Vec<BigInt> {
        let (first, last) = (*degrees.start(), *degrees.end());
        let terms = self.numerator.terms();
        let terms = &terms[..terms.partition_point(|term| term.0 <= last)];
        let additions = (self.weights.len() as u64).saturating_mul(last + 1);
        let products = terms.len() as u64 * (last - first + 1);
        if self.is_standard() && (self.weights.is_empty() || 4 * products < additions) {
            by_binomials(terms, self.weights.len() as u64, first, last)
        } else {
            by_running_sums(terms, &self.weights, last).split_off(first as usize)
        }
    }
}

fn by_running_sums(terms: &[(Degree, BigInt)], weights: &[Weight], last: Degree) -> Vec<BigInt> {
    let mut values = vec![BigInt::zero(); last as usize + 1];
    for (degree, coefficient) in terms {
        values[*degree as usize] = coefficient.clone();
    }
    for &weight in weights {
        for degree in weight as usize..values.len() {
            let (earlier, later) = values.split_at_mut(degree);
            later[0] += &earlier[degree - weight as usize];
        }
    }
    values
}

fn by_binomials(
    terms: &[(Degree, BigInt)],
    variables: u64,
    first: Degree,
    last: Degree,
) -> Vec<BigInt> {
    let mut values = vec![BigInt::zero(); (last - first + 1) as usize];
    for (shift, coefficient) in terms {
        let start = first.max(*shift);
        let mut term = coefficient * monomial_count(variables, start - shift);
        for degree in start..=last {
            values[(degree - first) as usize] += &term;
            term = term * (variables + degree - shift) / (degree - shift + 1);
        }
    }
    values
}

pub fn binomial(n: u64, k: u64) -> BigInt {
    if k > n {
        return BigInt::zero();
    }
    (0..k.min(n - k)).fold(BigInt::one(), |product, i| product * (n - i) / (i + 1))
}

/// `F(variables, degree)`: the number of monomials of that degree.
fn monomial_count(variables: u64, degree: Degree) -> BigInt {
    match (variables + degree).checked_sub(1) {
        Some(top) => binomial(top, degree),
        None => BigInt::one(),
    }
}
