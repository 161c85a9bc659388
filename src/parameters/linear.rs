//! Integers that depend linearly on the parameters.

use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

pub const MOST_PARAMETERS: usize = 8;

/// A value for each parameter.
pub type Point = [i64; MOST_PARAMETERS];

/// `2a - b + 1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Linear {
    pub slopes: [i64; MOST_PARAMETERS],
    pub constant: i64,
}

impl Linear {
    /// Bounds on what a problem may give, which keep all sums of such forms within a machine word.
    pub const LARGEST_SLOPE: i64 = 1000;
    pub const LARGEST_CONSTANT: i64 = 100_000;

    pub fn parameter(position: usize) -> Self {
        let mut linear = Self::default();
        linear.slopes[position] = 1;
        linear
    }

    pub fn as_constant(self) -> Option<i64> {
        (self.slopes == [0; MOST_PARAMETERS]).then_some(self.constant)
    }

    pub fn is_small(self) -> bool {
        self.constant.abs() <= Self::LARGEST_CONSTANT
            && (self.slopes.iter()).all(|slope| slope.abs() <= Self::LARGEST_SLOPE)
    }

    /// `None` unless one of the two is a constant, and the product is small.
    pub fn times(self, other: Self) -> Option<Self> {
        let product = match (self.as_constant(), other.as_constant()) {
            (Some(factor), _) => other * factor,
            (_, factor) => self * factor?,
        };
        product.is_small().then_some(product)
    }

    pub fn at(self, point: &Point) -> i128 {
        let terms = self.slopes.iter().zip(point);
        let terms = terms.map(|(&slope, &value)| i128::from(slope) * i128::from(value));
        terms.sum::<i128>() + i128::from(self.constant)
    }
}

impl From<i64> for Linear {
    fn from(constant: i64) -> Self {
        Self {
            constant,
            ..Self::default()
        }
    }
}

impl<T: Into<Self>> Add<T> for Linear {
    type Output = Self;

    fn add(self, other: T) -> Self {
        let other = other.into();
        Self {
            slopes: std::array::from_fn(|i| self.slopes[i] + other.slopes[i]),
            constant: self.constant + other.constant,
        }
    }
}

impl<T: Into<Self>> Sub<T> for Linear {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self + -other.into()
    }
}

impl Mul<i64> for Linear {
    type Output = Self;

    fn mul(self, factor: i64) -> Self {
        Self {
            slopes: self.slopes.map(|slope| slope * factor),
            constant: self.constant * factor,
        }
    }
}

impl Neg for Linear {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1
    }
}

impl Sum for Linear {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}
