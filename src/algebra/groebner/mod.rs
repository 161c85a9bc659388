//! Buchberger's algorithm, with a trace that a reader can check line by line.

mod basis;
mod buchberger;
mod division;
mod homogenize;
mod pairs;
mod table;
#[cfg(test)]
mod tests;
mod trace;

use super::{Control, Field, Ideal, Integers, Polynomial, Residues, Stopped, TermOrder, Weight};
use buchberger::Buchberger;
use table::Table;

pub use homogenize::{at_one, homogenized};
pub use trace::{Division, Outcome, Step, Trace};

/// The most monomials that a run may meet, and the most pairs that may wait. They bound its memory.
const MOST_MONOMIALS: usize = 4_000_000;
const MOST_PAIRS: usize = 20_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroebnerError {
    Stopped,
    /// An exponent on the way does not fit an [`Exponent`](super::Exponent).
    ExponentOverflow,
    /// The run needs more than `most` of `what`, which is a plural noun.
    TooLarge {
        what: &'static str,
        most: u64,
    },
}

impl From<Stopped> for GroebnerError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

/// A reduced Gröbner basis, with the way in which it was found.
#[derive(Clone, Debug)]
pub struct Groebner {
    /// Monic, with leading terms first, in the order in which the elements were found.
    pub basis: Vec<Polynomial>,
    pub trace: Trace,
}

impl Groebner {
    pub fn initial_ideal(&self) -> Ideal {
        let leads = self.basis.iter().map(|g| g.terms()[0].0.clone());
        Ideal::from_minimal(leads.collect())
    }
}

/// The generators need not be homogeneous. Those that are zero in the field are ignored.
pub fn groebner(
    generators: &[Polynomial],
    field: Field,
    order: TermOrder,
    weights: &[Weight],
    control: &Control,
) -> Result<Groebner, GroebnerError> {
    let table = Table::new(order, weights);
    match field {
        Field::Prime(prime) => Buchberger::new(Residues(prime), table, control).run(generators),
        Field::Rationals if generators.iter().all(|f| f.is_homogeneous(weights)) => {
            Buchberger::new(Integers, table, control).run(generators)
        }
        Field::Rationals => homogenize::groebner(generators, order, weights, control),
    }
}

/// A Gröbner basis for the order that compares the degree in the variables from `kept` on first, and
/// then goes by grevlex. Its elements without those variables are a grevlex basis of the elimination ideal.
pub fn eliminating(
    generators: &[Polynomial],
    kept: usize,
    field: Field,
    weights: &[Weight],
    control: &Control,
) -> Result<Groebner, GroebnerError> {
    let table = Table::new(TermOrder::Grevlex, weights).eliminating(kept);
    match field {
        Field::Prime(prime) => Buchberger::new(Residues(prime), table, control).run(generators),
        Field::Rationals => Buchberger::new(Integers, table, control).run(generators),
    }
}
