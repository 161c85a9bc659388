use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::Degree;

/// A polynomial in `t` with integer coefficients. It is sparse, so a huge exponent costs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Numerator {
    /// Degrees rise, and no coefficient is zero.
    terms: Vec<(Degree, BigInt)>,
}

impl Numerator {
    pub fn zero() -> Self {
        Self::default()
    }

    pub fn one() -> Self {
        Self::from_terms([(0, BigInt::one())])
    }

    /// The sum of terms in any order.
    pub fn from_terms(terms: impl IntoIterator<Item = (Degree, BigInt)>) -> Self {
        let mut terms: Vec<(Degree, BigInt)> = terms.into_iter().collect();
        terms.sort_by_key(|term| term.0);
        terms.dedup_by(|later, kept| {
            let alike = later.0 == kept.0;
            if alike {
                kept.1 += &later.1;
            }
            alike
        });
        terms.retain(|term| !term.1.is_zero());
        Self { terms }
    }

    /// The terms, by rising degree.
    pub fn terms(&self) -> &[(Degree, BigInt)] {
        &self.terms
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn degree(&self) -> Option<Degree> {
        self.terms.last().map(|term| term.0)
    }

    /// The product with `t^shift`.
    pub fn shifted(&self, shift: Degree) -> Self {
        let terms = self.terms.iter().map(|(e, c)| (e + shift, c.clone()));
        Self {
            terms: terms.collect(),
        }
    }

    /// Adds `factor * t^shift * other`.
    pub fn add_multiple(&mut self, other: &Self, factor: &BigInt, shift: Degree) {
        let added = other.terms.iter().map(|(e, c)| (e + shift, c * factor));
        *self = Self::from_terms(std::mem::take(&mut self.terms).into_iter().chain(added));
    }

    /// The product with `1 - t^degree`.
    pub fn times_one_minus(&self, degree: Degree) -> Self {
        self - &self.shifted(degree)
    }
}

impl Add for &Numerator {
    type Output = Numerator;

    fn add(self, other: Self) -> Numerator {
        Numerator::from_terms(self.terms.iter().chain(&other.terms).cloned())
    }
}

impl Sub for &Numerator {
    type Output = Numerator;

    fn sub(self, other: Self) -> Numerator {
        let negated = other.terms.iter().map(|(e, c)| (*e, -c));
        Numerator::from_terms(self.terms.iter().cloned().chain(negated))
    }
}

impl Mul for &Numerator {
    type Output = Numerator;

    fn mul(self, other: Self) -> Numerator {
        Numerator::from_terms(
            self.terms
                .iter()
                .flat_map(|(e, a)| other.terms.iter().map(move |(f, b)| (e + f, a * b))),
        )
    }
}
