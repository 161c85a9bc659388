//! The monomials of a graded module, counted in all degrees at once.

use super::evaluate::{Number, binomial, number};

pub type Monomial = Vec<u32>;

/// Well past the degree of any lcm of a random problem.
const DEGREES: usize = 128;

#[derive(Clone, PartialEq)]
pub struct Counts {
    pub values: Vec<i64>,
    weights: Vec<u32>,
}

impl Counts {
    /// The monomials that no generator divides, sorted by the power of their first variable.
    pub fn outside(generators: &[Monomial], weights: &[u32]) -> Self {
        let mut values = vec![0; DEGREES];
        if let Some((&weight, others)) = weights.split_first() {
            let highest = generators.iter().map(|g| g[0]).max().unwrap_or(0);
            for power in 0..=highest {
                let dividing = generators.iter().filter(|g| g[0] <= power);
                let cofactors: Vec<_> = dividing.map(|g| g[1..].to_vec()).collect();
                let mut slice = Self::outside(&cofactors, others).values;
                if power == highest {
                    // All higher powers have the same cofactors.
                    for degree in weight as usize..DEGREES {
                        slice[degree] += slice[degree - weight as usize];
                    }
                }
                let shifted = values.iter_mut().skip((power * weight) as usize);
                shifted.zip(slice).for_each(|(sum, count)| *sum += count);
            }
        } else {
            values[0] = generators.is_empty().into();
        }
        let weights = weights.to_vec();
        Self { values, weights }
    }

    pub fn with(mut self, other: &Self) -> Self {
        let pairs = self.values.iter_mut().zip(&other.values);
        pairs.for_each(|(count, added)| *count += added);
        self
    }

    pub fn shifted(&self, shift: u32) -> Self {
        let mut shifted = self.clone();
        shifted.values.splice(..0, vec![0; shift as usize]);
        shifted.values.truncate(DEGREES);
        shifted
    }

    pub fn without(mut self, other: &Self) -> Self {
        let pairs = self.values.iter_mut().zip(&other.values);
        pairs.for_each(|(count, removed)| *count -= removed);
        self
    }

    pub fn function(&self, degree: i64, affine: bool) -> Option<Number> {
        let Ok(degree) = usize::try_from(degree) else {
            return Some(number(0));
        };
        let counts = self.values.get(if affine { 0 } else { degree }..=degree)?;
        Some(number(counts.iter().sum()))
    }

    /// Over one factor for each variable of the whole ring.
    pub fn numerator(&self) -> Vec<i64> {
        self.times_factors(&self.weights)
    }

    /// Over the least power of `1-t`, if any power will do.
    pub fn reduced_numerator(&self) -> Option<Vec<i64>> {
        let mut products = (0..=self.weights.len()).map(|n| self.times_factors(&vec![1; n]));
        products.find(|product| product.len() < DEGREES / 2)
    }

    pub fn series(&self, t: &Number) -> Number {
        let factors = self.weights.iter().map(|&w| number(1) - t.pow(w as i32));
        value_at(&self.numerator(), t) / factors.product::<Number>()
    }

    /// The polynomial through the values in high degrees, by Newton's formula.
    pub fn polynomial(&self, d: &Number, affine: bool) -> Option<Number> {
        const FIRST: i64 = 100;
        let values = (FIRST..FIRST + 8).map(|degree| self.function(degree, affine));
        let (mut differences, mut sum) = (values.collect::<Option<Vec<_>>>()?, number(0));
        for order in 0..8 {
            sum += &differences[0] * binomial(&(d - number(FIRST)), order);
            differences = differences
                .windows(2)
                .map(|pair| &pair[1] - &pair[0])
                .collect();
        }
        Some(sum)
    }

    /// The series times `1-t^e` for each of the exponents.
    fn times_factors(&self, exponents: &[u32]) -> Vec<i64> {
        let mut product = self.values.clone();
        for &exponent in exponents {
            for degree in (exponent as usize..DEGREES).rev() {
                product[degree] -= product[degree - exponent as usize];
            }
        }
        while product.pop_if(|last| *last == 0).is_some() {}
        product
    }
}

pub fn value_at(coefficients: &[i64], t: &Number) -> Number {
    let falling = coefficients.iter().rev();
    falling.fold(number(0), |value, &c| value * t + number(c))
}
