//! The Hilbert function of a weighted ring in high degrees.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::{Degree, Numerator, Series, Weight, binomial};

/// The lcm of the weights.
pub fn period(weights: &[Weight]) -> BigInt {
    weights
        .iter()
        .fold(BigInt::one(), |lcm, &weight| lcm.lcm(&weight.into()))
}

/// One polynomial, constant first, for each remainder of the degree modulo `period`.
/// `order` is that of the pole at `t = 1`; no other pole of a Hilbert series has a higher one.
pub fn quasi_polynomial(series: &Series, order: usize, period: Degree) -> Vec<Vec<BigRational>> {
    let folded = folded(series, period);
    let start = folded.regular_from().next_multiple_of(period);
    let values = folded.values(&(start..=start + period * order as Degree));
    (0..period)
        .map(|remainder| {
            let samples = values
                .iter()
                .skip(remainder as usize)
                .step_by(period as usize);
            interpolate(
                start + remainder,
                period,
                samples.take(order).cloned().collect(),
            )
        })
        .collect()
}

/// A series of low degree with the same quasi-polynomial: the numerator modulo `(1 - t^period)^n`,
/// which the denominator divides.
fn folded(series: &Series, period: Degree) -> Series {
    let n = series.weights.len() as u64;
    let (mut low, mut high) = (Vec::new(), Vec::new());
    for (degree, coefficient) in series.numerator.terms() {
        let (turns, remainder) = degree.div_rem(&period);
        if turns < n {
            low.push((*degree, coefficient.clone()));
        } else {
            high.push((turns, remainder, coefficient));
        }
    }
    // t^(period * turns) is the sum of the C(turns, j) (t^period - 1)^j.
    let mut rest = Numerator::zero();
    for j in (0..n).rev() {
        let terms = high
            .iter()
            .map(|&(turns, remainder, c)| (remainder, c * binomial(turns, j)));
        rest = &Numerator::from_terms(terms) - &rest.times_one_minus(period);
    }
    Series::new(&Numerator::from_terms(low) + &rest, &series.weights)
}

/// The polynomial that takes the given values at `start`, `start + step`, and so on.
fn interpolate(start: Degree, step: Degree, mut differences: Vec<BigInt>) -> Vec<BigRational> {
    for level in 1..differences.len() {
        for position in (level..differences.len()).rev() {
            differences[position] = &differences[position] - &differences[position - 1];
        }
    }
    // Newton's form by Horner's rule, over one common denominator.
    let mut scaled: Vec<BigInt> = Vec::new();
    let mut denominator = BigInt::one();
    for (level, difference) in differences.iter().enumerate().rev() {
        let node = start + step * level as Degree;
        if !scaled.is_empty() {
            denominator *= step * (level as Degree + 1);
        }
        scaled.insert(0, difference * &denominator);
        for power in 1..scaled.len() {
            let carried = &scaled[power] * node;
            scaled[power - 1] -= carried;
        }
    }
    while scaled.last().is_some_and(Zero::is_zero) {
        scaled.pop();
    }
    scaled
        .into_iter()
        .map(|c| BigRational::new(c, denominator.clone()))
        .collect()
}
