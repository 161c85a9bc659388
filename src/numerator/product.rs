//! Multiplies the numerators of the groups, of which there may be thousands, most of them alike.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::One;

use super::meter::Meter;
use crate::algebra::{Degree, Numerator, Stopped};

/// The work of one product of two big integers, if they are short.
const PRODUCT: usize = 100;

/// Every factor has the constant term 1.
pub fn product(mut factors: Vec<Numerator>, meter: &mut Meter) -> Result<Numerator, Stopped> {
    factors.sort_by(|a, b| a.terms().cmp(b.terms()));
    let mut product = Numerator::one();
    for alike in factors.chunk_by(|a, b| a == b) {
        // A long power is worth having only as the first factor: later, short ones multiply quicker.
        if alike.len() > 2 && product.terms().len() <= alike.len() {
            product = times(&product, &power(&alike[0], alike.len(), meter)?, meter)?;
        } else {
            for factor in alike {
                product = times(&product, factor, meter)?;
            }
        }
    }
    Ok(product)
}

/// Adds one shifted multiple of the longer factor at a time, so that no more than the sum is held.
fn times(a: &Numerator, b: &Numerator, meter: &mut Meter) -> Result<Numerator, Stopped> {
    let (short, long) = if a.terms().len() < b.terms().len() {
        (a, b)
    } else {
        (b, a)
    };
    let mut sum = Numerator::zero();
    for (shift, factor) in short.terms() {
        meter.spend(PRODUCT * (long.terms().len() + sum.terms().len()))?;
        sum.add_multiple(long, factor, *shift);
    }
    Ok(sum)
}

/// `P = K^n` has `K P' = n K' P`, so its term in degree `d` follows from the lower ones:
/// `d p_d` is the sum over `e > 0` of `(n e - (d - e)) k_e p_(d-e)`.
fn power(base: &Numerator, exponent: usize, meter: &mut Meter) -> Result<Numerator, Stopped> {
    let mut terms = Vec::new();
    let mut sums = BTreeMap::from([(0, BigInt::one())]);
    while let Some((degree, sum)) = sums.pop_first() {
        meter.spend(4 * PRODUCT * base.terms().len())?;
        let coefficient = sum / Degree::max(degree, 1);
        if coefficient == BigInt::ZERO {
            continue;
        }
        for (step, factor) in &base.terms()[1..] {
            let multiple = exponent as i128 * i128::from(*step) - i128::from(degree);
            *sums.entry(degree + step).or_default() += factor * multiple * &coefficient;
        }
        terms.push((degree, coefficient));
    }
    Ok(Numerator::from_terms(terms))
}
