//! Polynomials in the parameters and the letters of a formula.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::iter::{Product, Sum};
use std::ops::{Add, Mul, Neg, Sub};

use itertools::Itertools;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::linear::Linear;

/// In the order in which a sum names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Letter {
    /// The `d` of the function.
    Degree,
    /// The index of a sum, by how deep it lies in others.
    Index(usize),
    Parameter(usize),
    /// The `t` of the series.
    Series,
}

/// Each product of letters, sorted and with repeats, has a coefficient that is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Multivariate(BTreeMap<Vec<Letter>, BigRational>);

impl Multivariate {
    fn from_terms(terms: impl IntoIterator<Item = (Vec<Letter>, BigRational)>) -> Self {
        let mut sum = BTreeMap::<_, BigRational>::new();
        for (letters, coefficient) in terms {
            let entry = sum.entry(letters).or_default();
            *entry = total([std::mem::take(entry), coefficient].into_iter());
        }
        sum.retain(|_, coefficient| !coefficient.is_zero());
        Self(sum)
    }

    /// The highest terms first, but a positive one at the front: `3 - a`.
    pub fn terms(&self) -> Vec<(&[Letter], &BigRational)> {
        let mut terms = self
            .0
            .iter()
            .map(|(letters, c)| (&letters[..], c))
            .collect_vec();
        terms.sort_by_key(|term| (!term.0.contains(&Letter::Degree), Reverse(term.0.len())));
        if let Some(first) = terms.iter().position(|term| term.1.is_positive()) {
            terms[..=first].rotate_right(1);
        }
        terms
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub fn letters(&self) -> Vec<Letter> {
        self.0.keys().flatten().copied().sorted().dedup().collect()
    }

    pub fn as_number(&self) -> Option<BigRational> {
        (self.degree() == 0).then(|| self.0.values().sum())
    }

    pub fn as_integer(&self) -> Option<i64> {
        whole(&self.as_number()?)
    }

    /// `None` unless it is linear in the parameters, with small integer coefficients.
    pub fn as_linear(&self) -> Option<Linear> {
        let mut linear = Linear::default();
        for (letters, coefficient) in &self.0 {
            let coefficient = whole(coefficient)?.max(-i64::MAX);
            match letters[..] {
                [] => linear.constant = coefficient,
                [Letter::Parameter(p)] => linear.slopes[p] = coefficient,
                _ => return None,
            }
        }
        linear.is_small().then_some(linear)
    }

    pub fn at(&self, value: impl Fn(Letter) -> BigInt) -> BigRational {
        let term = |(letters, c): (&Vec<Letter>, &BigRational)| {
            let above = (letters.iter()).fold(c.numer().clone(), |n, &letter| n * value(letter));
            match c.is_integer() {
                true => above.into(),
                false => BigRational::new(above, c.denom().clone()),
            }
        };
        total(self.0.iter().map(term))
    }

    /// The coefficients of the powers of a letter, the constant first.
    pub fn by_powers(&self, letter: Letter) -> Vec<Self> {
        let mut coefficients = Vec::new();
        for (letters, coefficient) in &self.0 {
            let others = letters
                .iter()
                .copied()
                .filter(|&l| l != letter)
                .collect_vec();
            let power = letters.len() - others.len();
            coefficients.resize(coefficients.len().max(power + 1), Self::default());
            coefficients[power].0.insert(others, coefficient.clone());
        }
        coefficients
    }

    /// The quotient by `letter - root`, if nothing remains.
    pub fn divided(&self, letter: Letter, root: &Self) -> Option<Self> {
        let (mut quotient, mut carried) = (Self::default(), Self::default());
        for coefficient in self.by_powers(letter).into_iter().rev() {
            quotient = quotient * letter + carried.clone();
            carried = carried * root.clone() + coefficient;
        }
        carried.is_zero().then_some(quotient)
    }

    /// `top (top - 1) ... / bottom!`.
    pub fn binomial(&self, bottom: i64) -> Self {
        let factor = |i: i64| (self.clone() - i) * BigRational::new(1.into(), (i + 1).into());
        (0..bottom).map(factor).product()
    }
}

/// Adds the integers apart, since each sum of two fractions looks for a common divisor.
pub fn total(numbers: impl Iterator<Item = BigRational>) -> BigRational {
    let (mut integers, mut fractions) = (BigInt::zero(), Vec::new());
    for number in numbers {
        match number.is_integer() {
            true => integers += number.numer(),
            false => fractions.push(number),
        }
    }
    match fractions.into_iter().reduce(Add::add) {
        Some(fraction) => fraction + integers,
        None => integers.into(),
    }
}

fn whole(number: &BigRational) -> Option<i64> {
    number.is_integer().then(|| number.numer().to_i64())?
}

impl From<BigRational> for Multivariate {
    fn from(number: BigRational) -> Self {
        Self::from_terms([(Vec::new(), number)])
    }
}

impl From<i64> for Multivariate {
    fn from(number: i64) -> Self {
        BigRational::from(BigInt::from(number)).into()
    }
}

impl From<Letter> for Multivariate {
    fn from(letter: Letter) -> Self {
        Self::from_terms([(vec![letter], BigRational::one())])
    }
}

impl From<Linear> for Multivariate {
    fn from(linear: Linear) -> Self {
        let slopes = linear
            .slopes
            .into_iter()
            .enumerate()
            .filter(|slope| slope.1 != 0);
        let terms = slopes.map(|(p, slope)| (vec![Letter::Parameter(p)], slope));
        let terms = terms.chain([(Vec::new(), linear.constant)]);
        Self::from_terms(terms.map(|(letters, c)| (letters, BigInt::from(c).into())))
    }
}

impl<T: Into<Self>> Add<T> for Multivariate {
    type Output = Self;

    fn add(self, other: T) -> Self {
        Self::from_terms(self.0.into_iter().chain(other.into().0))
    }
}

impl<T: Into<Self>> Sub<T> for Multivariate {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self + -other.into()
    }
}

impl<T: Into<Self>> Mul<T> for Multivariate {
    type Output = Self;

    fn mul(self, other: T) -> Self {
        let other = other.into();
        let pairs = self.0.iter().cartesian_product(&other.0);
        Self::from_terms(pairs.map(|(a, b)| (a.0.iter().merge(b.0).copied().collect(), a.1 * b.1)))
    }
}

impl Neg for Multivariate {
    type Output = Self;

    fn neg(self) -> Self {
        Self(
            self.0
                .into_iter()
                .map(|(letters, c)| (letters, -c))
                .collect(),
        )
    }
}

impl Sum for Multivariate {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        Self::from_terms(terms.flat_map(|term| term.0))
    }
}

impl Product for Multivariate {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(1.into(), Mul::mul)
    }
}
