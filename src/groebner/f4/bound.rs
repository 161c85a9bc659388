//! What the degrees of the generators tell of the Hilbert series.
//!
//! Each generator multiplies the series by `1 - t^degree`, and adds the series of what it kills, which
//! starts with a positive term. So where the true series first differs from that of a regular sequence,
//! it is the larger.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::algebra::{Control, Degree, Ideal, Monomial, Numerator, Pole, Series, Stopped, Weight};
use crate::numerator::numerator;

pub struct Bound<'a> {
    degrees: Vec<Degree>,
    weights: &'a [Weight],
    /// Whether the series has left that of a regular sequence.
    pub is_passed: bool,
}

impl<'a> Bound<'a> {
    pub fn new(degrees: Vec<Degree>, weights: &'a [Weight]) -> Self {
        Self {
            degrees,
            weights,
            is_passed: false,
        }
    }

    fn numerator(&self, leads: &[Monomial], control: &Control) -> Result<Numerator, Stopped> {
        numerator(&Ideal::from_minimal(leads.to_vec()), self.weights, control)
    }

    /// The first term of the difference from a regular sequence, if it comes by the degree `last`.
    fn excess(&self, own: &Numerator, last: Degree) -> Option<(Degree, BigInt)> {
        let low = |all: Numerator| {
            Numerator::from_terms(all.terms().iter().filter(|term| term.0 <= last).cloned())
        };
        let degrees = self.degrees.iter().filter(|&&degree| degree <= last);
        let regular = degrees.fold(Numerator::one(), |product, &d| {
            low(product.times_one_minus(d))
        });
        low(own - &regular).terms().first().cloned()
    }

    /// The most leading monomials that a degree can add to those of all lower ones.
    pub fn missing(
        &mut self,
        leads: &[Monomial],
        degree: Degree,
        control: &Control,
    ) -> Result<usize, Stopped> {
        if !self.is_passed {
            match self.excess(&self.numerator(leads, control)?, degree) {
                None => return Ok(0),
                Some((at, count)) if at == degree => {
                    return Ok(count.to_usize().unwrap_or(usize::MAX));
                }
                Some(_) => self.is_passed = true,
            }
        }
        Ok(usize::MAX)
    }

    /// Whether no generators of these degrees can have a smaller function than these monomials have: it
    /// is that of a regular sequence, or is so until it drops to zero for good.
    pub fn is_attained(&self, leads: &[Monomial], control: &Control) -> Result<bool, Stopped> {
        let series = Series::new(self.numerator(leads, control)?, self.weights);
        let last = series.numerator.degree().unwrap_or(0);
        let excess = self.excess(&series.numerator, last);
        let is_regular = excess.is_none() && last == self.degrees.iter().sum::<Degree>();
        let agrees_below = excess.map_or(last + 1, |term| term.0);
        Ok(is_regular || Pole::of(&series).order() == 0 && series.regular_from() <= agrees_below)
    }
}
