//! What a problem asks for.

use std::fmt;

use super::{Named, Problem, Quantity, ValueKind};
use crate::algebra::Degree;

/// One item of `find`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sought {
    Quantity(Quantity),
    /// The value of the function in this degree.
    Value(Degree),
}

/// One quantity of a problem, for the inside of a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Kind(ValueKind),
    /// The value of the function in this degree.
    At(Degree),
}

impl fmt::Display for Wanted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Kind(kind) => formatter.write_str(kind.name()),
            Self::At(degree) => degree.fmt(formatter),
        }
    }
}

impl Problem {
    pub fn asks(&self, quantity: Quantity) -> bool {
        use Quantity::*;
        match &self.find {
            Some(items) => items.contains(&Sought::Quantity(quantity)),
            None => matches!(
                quantity,
                Function | Series | Polynomial | Dimension | Degree
            ),
        }
    }

    /// The degrees in which a value is asked for.
    pub fn asked_degrees(&self) -> impl Iterator<Item = Degree> {
        self.find.iter().flatten().filter_map(|item| match item {
            Sought::Value(degree) => Some(*degree),
            Sought::Quantity(_) => None,
        })
    }
}
