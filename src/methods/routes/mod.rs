//! Short arguments that rest on the structure of an ideal. Each says whether it applies, how long it
//! is to read, and what its own steps add up to.

pub mod finite;
pub mod groups;
pub mod sequence;
pub mod squarefree;
pub mod stanley;

use super::faces::Faces;
use crate::algebra::{Degree, Ideal, Numerator, Series, Weight, binomial};
use finite::Finite;
use groups::Groups;
use sequence::Sequence;
use stanley::Stanley;

/// Past this product of the exponent and the number of variables, a power is left to the methods.
const LARGEST_POWER: u64 = 10_000;

pub enum Route {
    /// The ideal is the whole ring.
    Unit,
    /// A regular sequence, also one of no or one element.
    Sequence(Sequence),
    /// The ideal is this power of the maximal ideal.
    Power(Degree),
    Finite(Finite),
    Stanley(Stanley),
    Groups(Groups),
    Faces(Faces),
}

impl Route {
    /// The ideal of all monomials of one degree, which is at least 2, in several variables of degree 1.
    pub fn power(ideal: &Ideal, weights: &[Weight]) -> Option<Self> {
        let (generators, variables) = (ideal.generators(), weights.len() as u64);
        let exponent = generators.first()?.total_degree();
        let applies = exponent > 1
            && variables > 1
            && exponent.saturating_mul(variables) <= LARGEST_POWER
            && weights.iter().all(|&weight| weight == 1)
            && generators.iter().all(|p| p.total_degree() == exponent)
            && binomial(exponent + variables - 1, exponent) == generators.len().into();
        applies.then_some(Self::Power(exponent))
    }

    /// Of the series, over the denominator of the polynomial ring.
    pub fn numerator(&self, weights: &[Weight]) -> Numerator {
        match self {
            Self::Unit => Numerator::zero(),
            Self::Sequence(sequence) => sequence.numerator(),
            Self::Power(exponent) => {
                let values = Series::free(weights).values(&(0..=exponent - 1));
                Series::new(Numerator::from_terms((0..).zip(values)), &[])
                    .widened(weights.iter().copied())
            }
            Self::Finite(basis) => basis.numerator(weights),
            Self::Stanley(stanley) => stanley.numerator(&Vec::from_iter(0..weights.len()), weights),
            Self::Groups(groups) => groups.numerator(),
            Self::Faces(faces) => faces.numerator(),
        }
    }

    /// About the number of things that a reader has to check.
    pub fn length(&self) -> usize {
        match self {
            Self::Unit | Self::Sequence(_) | Self::Power(_) => 1,
            Self::Finite(basis) => 1 + basis.size() / 4,
            Self::Stanley(stanley) if stanley.is_free() => 2 + stanley.parts().count() / 4,
            Self::Stanley(stanley) => stanley.parts().count(),
            Self::Groups(groups) => groups.length(),
            Self::Faces(faces) => {
                let all = faces.f_vector.iter().sum::<num_bigint::BigInt>();
                2 + usize::try_from(all / 5).unwrap_or(usize::MAX - 2)
            }
        }
    }
}
