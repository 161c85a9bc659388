//! Ideals with letters in place of numbers, and their formulas.
//!
//! A `Form` is the ideal as it was typed, and its `Shape` says which argument applies. `cases` cuts the
//! allowed values into `Region`s in each of which that argument goes through, and `answer` writes the
//! formulas of each as `Term`s.

mod answer;
mod argument;
mod cases;
mod condition;
mod factor;
mod form;
mod lattice;
mod linear;
mod multivariate;
mod region;
mod sequence;
mod shape;
mod term;

pub use argument::Argument;
pub use cases::{Case, cases};
pub use condition::{Condition, Relation};
pub use form::{Form, Ring};
pub use lattice::{Greatest, Lattice, Lcm, Powers};
pub use linear::{Linear, MOST_PARAMETERS, Point};
pub use multivariate::{Letter, Multivariate};
pub use region::Region;
pub use sequence::Factor;
pub use shape::{Regularity, Shape};
pub use term::{Term, Values};

/// Why a problem has no formula here. It ends a sentence that starts "there is no formula, since".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoFormula(pub String);

impl NoFormula {
    pub fn since<T>(reason: &str) -> Result<T, Self> {
        Err(Self(reason.into()))
    }
}
