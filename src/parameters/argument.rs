//! The argument that serves all values in a region, or the comparisons that it still needs.

use super::lattice::{Lattice, Splits};
use super::linear::Linear;
use super::region::Region;
use super::sequence::Factor;
use super::shape::{Regularity, Shape};

/// The working of one case.
#[derive(Clone, Debug)]
pub enum Argument {
    Unit,
    Regular(Vec<Factor>, Regularity),
    Lattice(Lattice),
    Power { variables: Linear, exponent: Linear },
}

impl Argument {
    pub fn new(shape: &Shape, size: Linear, region: &Region) -> Result<Self, Splits> {
        // Whether a form that is not negative is zero.
        let vanishes = |form: Linear| match (region.implies(-form), region.implies(form - 1)) {
            (false, false) => Err(vec![form - 1]),
            (is_zero, _) => Ok(is_zero),
        };
        let regular = |given: &[Factor], reason: &Regularity| {
            let (equations, mut factors) = (region.equations(), Vec::new());
            for factor in given {
                if vanishes(factor.degree)? {
                    return Ok(Self::Unit);
                }
                let (degree, count) = (
                    equations.reduce(factor.degree),
                    equations.reduce(factor.count),
                );
                factors.push(Factor { degree, count });
            }
            Ok(Self::Regular(Factor::gathered(factors), reason.clone()))
        };
        match shape {
            Shape::Regular(factors, reason) => regular(factors, reason),
            Shape::Monomials(generators) => Ok(match Lattice::new(generators, region)? {
                lattice if lattice.cover.is_none() => Self::Unit,
                lattice => Self::Lattice(lattice),
            }),
            &Shape::Power { exponent, .. } if vanishes(exponent)? => Ok(Self::Unit),
            &Shape::Power {
                variables,
                exponent,
            } => {
                vanishes(size - variables)?;
                let equations = region.equations();
                let (variables, exponent) =
                    (equations.reduce(variables), equations.reduce(exponent));
                Ok(Self::Power {
                    variables,
                    exponent,
                })
            }
        }
    }

    /// How much there is to read.
    pub fn length(&self) -> usize {
        match self {
            Self::Lattice(lattice) => 1 << lattice.generators.len(),
            _ => 1,
        }
    }
}
