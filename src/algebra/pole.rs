//! What a Hilbert series does at `t = 1`: dimension, degree and Hilbert polynomial.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::{Degree, Numerator, Series};

/// From this dimension on, reducing the coefficients is slow enough to be worth threads.
const PARALLEL_DIMENSION: usize = 300;

/// The principal part of `K(t)/(1-t)^n` at `t = 1`. It needs no reduced numerator, which can be
/// far too long to write down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pole {
    /// The `c_i` in `h(t) = c_0 + c_1 (1-t) + ...`, as many as the order of the pole.
    pub coefficients: Vec<BigInt>,
    /// `h(1)`, for the reduced numerator `h`.
    pub degree: BigInt,
}

impl Pole {
    /// With weights, only the order of the pole has a meaning.
    pub fn of(series: &Series) -> Self {
        let mut expansion = expansion_at_one(&series.numerator, series.weights.len() + 1);
        let vanishing = expansion.iter().take_while(|c| c.is_zero()).count();
        let mut coefficients = expansion.split_off(vanishing);
        let degree = coefficients.first().cloned().unwrap_or_default();
        coefficients.pop();
        Self {
            coefficients,
            degree,
        }
    }

    pub fn order(&self) -> usize {
        self.coefficients.len()
    }

    /// The arithmetic genus `(-1)^r (P(0) - 1)`, where `r` is the degree of the polynomial `P`.
    pub fn genus(&self) -> Option<BigInt> {
        let excess = self.at_zero() - 1_u8;
        let r = self.order().checked_sub(1)?;
        Some(if r % 2 == 0 { excess } else { -excess })
    }

    /// The value of the polynomial at 0, where each of its binomials is 1.
    pub fn at_zero(&self) -> BigInt {
        self.coefficients.iter().sum()
    }

    /// The Hilbert polynomial, constant first: the sum of the `c_i C(d + m, m)` with
    /// `m = order - 1 - i`.
    pub fn polynomial(&self) -> Vec<BigRational> {
        let top = self.order().saturating_sub(1) as u64;
        // Horner's rule on top! times the polynomial, which keeps it in the integers.
        let mut scaled: Vec<BigInt> = Vec::new();
        let mut scale = BigInt::one();
        for (coefficient, m) in self.coefficients.iter().zip((0..=top).rev()) {
            scaled.insert(0, coefficient * &scale);
            for power in 1..scaled.len() {
                let carried = &scaled[power] * (m + 1);
                scaled[power - 1] += carried;
            }
            scale *= m;
        }
        let factors = factorial_in_words(top);
        let reduce = |numerator| lowest_terms(numerator, &factors);
        super::threads::map(scaled, self.order() >= PARALLEL_DIMENSION, reduce)
    }
}

/// The first `count` coefficients of a polynomial in powers of `1 - t`.
fn expansion_at_one(polynomial: &Numerator, count: usize) -> Vec<BigInt> {
    let terms = polynomial.terms();
    let degree = polynomial.degree().unwrap_or(0);
    let mut taylor = vec![BigInt::zero(); count];
    if degree < 4 * terms.len() as Degree {
        // Synthetic division takes additions only.
        let mut dense = Series::new(polynomial.clone(), &[]).values(&(0..=degree));
        for (order, slot) in taylor.iter_mut().enumerate().take(dense.len()) {
            for position in (order + 1..dense.len()).rev() {
                let (lower, upper) = dense.split_at_mut(position);
                lower[position - 1] += &upper[0];
            }
            *slot = std::mem::take(&mut dense[order]);
        }
    } else {
        for (exponent, coefficient) in terms {
            let mut term = coefficient.clone();
            for (order, slot) in (0..=*exponent).zip(&mut taylor) {
                *slot += &term;
                term = term * (exponent - order) / (order + 1);
            }
        }
    }
    for odd in taylor.iter_mut().skip(1).step_by(2) {
        *odd = -std::mem::take(odd);
    }
    taylor
}

/// Machine words whose product is `n!`.
fn factorial_in_words(n: u64) -> Vec<u64> {
    let mut words: Vec<u64> = Vec::new();
    for factor in 2..=n {
        match words.last_mut() {
            Some(word) if word.checked_mul(factor).is_some() => *word *= factor,
            _ => words.push(factor),
        }
    }
    words
}

/// Cancels one word of the denominator at a time, as a gcd of two long numbers is much slower.
fn lowest_terms(mut numerator: BigInt, denominator_words: &[u64]) -> BigRational {
    let mut denominator = BigInt::one();
    for &word in denominator_words {
        let remainder = (numerator.magnitude() % word).to_u64().unwrap_or(0);
        let common = remainder.gcd(&word);
        if common > 1 {
            numerator /= common;
        }
        denominator *= word / common;
    }
    BigRational::new_raw(numerator, denominator)
}

/// `numerator / (1-t)^times`, which must be a polynomial, or `None` past `most` terms.
pub fn cancel_pole(numerator: &Numerator, times: usize, most: usize) -> Option<Numerator> {
    // Between two exponents of the numerator each quotient is a polynomial sequence, which is
    // zero throughout or fewer than `times` times. So none is much longer than the last.
    let room = (most + 2 * times * numerator.terms().len()) as Degree;
    let mut terms = numerator.terms().to_vec();
    for _ in 0..times {
        let mut sums = Vec::with_capacity(terms.len());
        let mut sum = BigInt::zero();
        for pair in terms.windows(2) {
            sum += &pair[0].1;
            if sum.is_zero() {
                continue;
            }
            if sums.len() as Degree + (pair[1].0 - pair[0].0) > room {
                return None;
            }
            sums.extend((pair[0].0..pair[1].0).map(|degree| (degree, sum.clone())));
        }
        terms = sums;
    }
    (terms.len() <= most).then(|| Numerator::from_terms(terms))
}
