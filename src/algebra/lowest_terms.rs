//! A weighted series without the cyclotomic factors that its numerator and denominator share.

use std::collections::BTreeMap;

use itertools::{Itertools, chain};
use num_bigint::BigInt;

use super::{Numerator, Series, Weight, period};

/// A series whose denominator may also have cyclotomic factors, such as `1 + t`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: Numerator,
    /// The exponents of the factors `1 - t^e`.
    pub weights: Vec<Weight>,
    /// The other factors, each by the order of its roots.
    pub orders: Vec<Weight>,
}

impl From<Series> for Fraction {
    fn from(Series { numerator, weights }: Series) -> Self {
        Self {
            numerator,
            weights,
            orders: Vec::new(),
        }
    }
}

impl Fraction {
    /// The cost grows with the weights and the degree of the numerator.
    pub fn in_lowest_terms(series: &Series) -> Self {
        let mut left: BTreeMap<Weight, usize> = BTreeMap::new();
        for order in series.weights.iter().flat_map(|&weight| divisors(weight)) {
            *left.entry(order).or_default() += 1;
        }
        let mut lowest = Self::from(Series::new(series.numerator.clone(), &[]));
        for (&order, count) in &mut left {
            let (above, below) = cyclotomic_factors(order);
            while *count > 0
                && let Some(quotient) = scaled(&lowest.numerator, &below, &above)
            {
                lowest.numerator = quotient;
                *count -= 1;
            }
        }
        for order in left.keys().copied().rev().collect_vec() {
            while divisors(order).all(|divisor| left[&divisor] > 0) {
                divisors(order).for_each(|divisor| *left.entry(divisor).or_default() -= 1);
                lowest.weights.push(order);
            }
            lowest.orders.extend(vec![order; left[&order]]);
        }
        lowest.orders.reverse();
        lowest
    }

    /// The lcm of the orders of the roots of the denominator.
    pub fn period(&self) -> BigInt {
        period(&[&self.weights[..], &self.orders].concat())
    }

    /// The same series, with each cyclotomic factor filled up to a factor `1 - t^e`.
    pub fn series(&self) -> Series {
        let filled = self
            .orders
            .iter()
            .fold(self.numerator.clone(), |numerator, &order| {
                let proper = divisors(order).filter(|&divisor| divisor < order);
                proper.fold(numerator, |product, divisor| {
                    &product * &cyclotomic(divisor)
                })
            });
        Series::new(
            filled,
            &chain(&self.weights, &self.orders).copied().collect_vec(),
        )
    }
}

/// The cyclotomic polynomial with the constant term 1, so that the first is `1 - t`.
pub fn cyclotomic(order: Weight) -> Numerator {
    let (above, below) = cyclotomic_factors(order);
    scaled(&Numerator::one(), &above, &below).expect("Möbius inversion gives a polynomial")
}

/// By Möbius inversion, the `e` whose `1 - t^e` multiply and divide to a cyclotomic polynomial.
fn cyclotomic_factors(order: Weight) -> (Vec<Weight>, Vec<Weight>) {
    let (mut above, mut below) = (vec![order], Vec::new());
    for prime in divisors(order).filter(|&divisor| divisors(divisor).count() == 2) {
        let count = above.len();
        above.extend(below.iter().map(|e| e / prime));
        below.extend(above[..count].iter().map(|e| e / prime));
    }
    (above, below)
}

fn divisors(number: Weight) -> impl Iterator<Item = Weight> {
    (1..=number).filter(move |&divisor| number.is_multiple_of(divisor))
}

/// Times each `1 - t^e` of `above` and over each of `below`, if that is a polynomial.
fn scaled(numerator: &Numerator, above: &[Weight], below: &[Weight]) -> Option<Numerator> {
    let product = Series::new(numerator.clone(), &[]).widened(above.iter().copied());
    below
        .iter()
        .try_fold(product, |left, &weight| divided(&left, weight))
}

/// The quotient by `1 - t^weight`, if it is a polynomial.
pub fn divided(numerator: &Numerator, weight: Weight) -> Option<Numerator> {
    let top = numerator.degree()?.checked_sub(weight.into())?;
    let quotient = Numerator::from_terms(
        (0..).zip(Series::new(numerator.clone(), &[weight]).values(&(0..=top))),
    );
    (quotient.times_one_minus(weight.into()) == *numerator).then_some(quotient)
}
