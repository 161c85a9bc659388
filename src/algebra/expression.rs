//! A monomial ideal that is given by operations, and the value of each of them.

use itertools::Itertools;

use super::operations::{Halt, Meter, Operation};
use super::{Ideal, Monomial};

/// `(x, y)^2 : (x)`. Each operation has a place `P`, at which its failure is reported.
#[derive(Clone, Debug)]
pub enum Expression<P> {
    /// The generators as typed.
    List(Vec<Monomial>),
    Applied {
        operation: Operation,
        operands: Vec<Self>,
        place: P,
    },
}

/// The trace of an expression: its value, and that of each of its parts.
#[derive(Clone, Debug)]
pub struct Evaluation {
    pub value: Ideal,
    /// `None` for a list, which has no operands.
    pub operation: Option<Operation>,
    pub operands: Vec<Evaluation>,
}

impl<P> Expression<P> {
    pub fn operation(&self) -> Option<Operation> {
        match self {
            Self::List(_) => None,
            Self::Applied { operation, .. } => Some(*operation),
        }
    }

    /// `(x, y, z)^3`.
    pub fn is_power_of_variables(&self) -> bool {
        let Self::Applied {
            operation: Operation::Power(_),
            operands,
            ..
        } = self
        else {
            return false;
        };
        matches!(&operands[..], [Self::List(list)] if list.iter().all(|p| p.as_variable().is_some()))
    }

    pub fn evaluate(&self, meter: &mut Meter) -> Result<Evaluation, (Halt, &P)> {
        let (value, operands) = match self {
            Self::List(monomials) => (Ideal::new(monomials.clone()), Vec::new()),
            Self::Applied {
                operation,
                operands,
                place,
            } => {
                let operands = operands.iter().map(|operand| operand.evaluate(meter));
                let operands: Vec<Evaluation> = operands.try_collect()?;
                let values = operands.iter().map(|operand| &operand.value).collect_vec();
                let value = operation.apply(&values, meter);
                (value.map_err(|halt| (halt, place))?, operands)
            }
        };
        Ok(Evaluation {
            value,
            operation: self.operation(),
            operands,
        })
    }
}

impl Evaluation {
    /// The generators that the rule for the operation gives before the redundant ones go, if they
    /// are at most `most`. The value is the intersection of the lists: a colon has one for each
    /// generator of its divisor, and the other operations have one in all.
    pub fn candidates(&self, most: usize) -> Option<Vec<Vec<Monomial>>> {
        let mut lists = self
            .operands
            .iter()
            .map(|operand| operand.value.generators());
        let combined = |join: fn(&Monomial, &Monomial) -> Option<Monomial>| {
            lists
                .clone()
                .try_fold(vec![Monomial::one()], |so_far, list| {
                    let pairs = so_far.iter().cartesian_product(list);
                    (so_far.len() * list.len() <= most)
                        .then(|| pairs.map(|(p, q)| join(p, q)).collect::<Option<Vec<_>>>())?
                })
        };
        let candidates: Vec<Monomial> = match self.operation? {
            Operation::Sum => lists.flatten().take(most + 1).cloned().collect(),
            Operation::Product => combined(Monomial::checked_mul)?,
            Operation::Intersection => combined(|p, q| Some(p.lcm(q)))?,
            Operation::Power(_) => return None,
            operation @ (Operation::Colon | Operation::Saturation) => {
                let (generators, divisors) = lists.next_tuple()?;
                let part = |divisor| {
                    generators
                        .iter()
                        .map(|p| operation.quotient(p, divisor))
                        .collect()
                };
                let is_few = (1..=most).contains(&(generators.len() * divisors.len()));
                return is_few.then(|| divisors.iter().map(part).collect());
            }
        };
        (candidates.len() <= most).then(|| vec![candidates])
    }
}
