//! An ideal that is built from polynomial ideals and matrices, and the value of each of its parts.

mod division;
mod minors;
mod ring;

use itertools::Itertools;

use super::GroebnerError;
use crate::algebra::{Expression, Monomial, Operation, Polynomial};
pub use ring::{Ring, Span};

/// The most products or minors that one step may form.
pub const MOST_CANDIDATES: usize = 20_000;

/// `minors(2, M) : (x - y)`.
#[derive(Clone, Debug)]
pub enum Construction {
    List(Vec<Polynomial>),
    /// The rows have one length, and the size is from 1 to the shorter side.
    Minors {
        size: usize,
        rows: Vec<Vec<Polynomial>>,
    },
    Applied {
        operation: Operation,
        operands: Vec<Self>,
    },
}

/// The value of a construction, with those of its operands.
pub struct Built {
    pub value: Span,
    pub operands: Vec<Built>,
    /// For a saturation, the least power of the second ideal whose colon gives it.
    pub exponent: Option<usize>,
}

pub fn term(monomial: Monomial, coefficient: i32) -> Polynomial {
    Polynomial::from_terms([(monomial, num_bigint::BigInt::from(coefficient).into())])
}

impl<P> From<Expression<P>> for Construction {
    fn from(expression: Expression<P>) -> Self {
        match expression {
            Expression::List(list) => Self::List(list.into_iter().map(|p| term(p, 1)).collect()),
            Expression::Applied {
                operation,
                operands,
                ..
            } => Self::Applied {
                operation,
                operands: operands.into_iter().map(Self::from).collect(),
            },
        }
    }
}

impl Construction {
    pub fn build(&self, ring: &mut Ring) -> Result<Built, GroebnerError> {
        let (mut parts, mut exponent) = (Vec::new(), None);
        let value = match self {
            Self::List(generators) => ring.span(generators.clone())?,
            Self::Minors { size, rows } => ring.minors(*size, rows)?,
            Self::Applied {
                operation,
                operands,
            } => {
                parts = operands
                    .iter()
                    .map(|operand| operand.build(ring))
                    .try_collect()?;
                let values = parts.iter().map(|part: &Built| &part.value).collect_vec();
                let (first, mut later) = (values[0], values[1..].iter());
                match operation {
                    Operation::Sum => ring.span(
                        values
                            .iter()
                            .flat_map(|value| value.generators.clone())
                            .collect(),
                    )?,
                    Operation::Product => {
                        later.try_fold(first.clone(), |a, b| ring.product(&a, b))?
                    }
                    Operation::Intersection => {
                        later.try_fold(first.clone(), |a, b| ring.intersection(&a, b))?
                    }
                    Operation::Power(exponent) => ring.power(first, *exponent)?,
                    Operation::Colon => ring.colon(first, values[1])?,
                    Operation::Saturation => {
                        let (value, colons) = ring.saturation(first, values[1])?;
                        exponent = Some(colons);
                        value
                    }
                }
            }
        };
        Ok(Built {
            value,
            operands: parts,
            exponent,
        })
    }
}
