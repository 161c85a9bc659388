//! Multiplies the numerators of the groups, of which there may be thousands, most of them alike.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::One;

use super::meter::Meter;
use crate::algebra::{Degree, Numerator, Stopped};

/// The work of one product of two big integers, if they are short.
const PRODUCT: usize = 100;

/// The fewest copies of a factor that are not multiplied in one by one.
const FREQUENT: usize = 16;

/// Every factor has the constant term 1.
pub fn product(mut factors: Vec<Numerator>, meter: &mut Meter) -> Result<Numerator, Stopped> {
    factors.sort_by(|a, b| a.terms().cmp(b.terms()));
    let runs = factors.chunk_by(|a, b| a == b);
    let (frequent, rare): (Vec<_>, Vec<_>) = runs.partition(|alike| alike.len() >= FREQUENT);
    let mut product = product_of_powers(&frequent, meter)?;
    for factor in rare.into_iter().flatten() {
        product = times(&product, factor, meter)?;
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

/// The product `P` of the powers `K^n` satisfies `D t P' = N P`, where `D` is the product of the `K`
/// and `N / D` is the sum of the `n t K' / K`. So each term of `P` follows from the lower ones:
/// `d p_d` is the sum over `e > 0` of `(N_e - (d - e) D_e) p_(d-e)`.
fn product_of_powers(powers: &[&[Numerator]], meter: &mut Meter) -> Result<Numerator, Stopped> {
    let (mut above, mut below) = (Numerator::zero(), Numerator::one());
    for alike in powers {
        let terms = alike[0].terms().iter();
        let slope = Numerator::from_terms(terms.map(|(e, c)| (*e, c * e * alike.len())));
        above = &times(&above, &alike[0], meter)? + &times(&below, &slope, meter)?;
        below = times(&below, &alike[0], meter)?;
    }
    let mut terms = Vec::new();
    let mut sums = BTreeMap::from([(0, BigInt::one())]);
    while let Some((degree, sum)) = sums.pop_first() {
        let coefficient = sum / Degree::max(degree, 1);
        if coefficient == BigInt::ZERO {
            continue;
        }
        meter.spend(4 * PRODUCT * below.terms().len())?;
        for (step, factor) in above.terms() {
            *sums.entry(degree + step).or_default() += factor * &coefficient;
        }
        for (step, factor) in &below.terms()[1..] {
            *sums.entry(degree + step).or_default() -= factor * degree * &coefficient;
        }
        terms.push((degree, coefficient));
    }
    Ok(Numerator::from_terms(terms))
}
