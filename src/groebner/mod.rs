//! Gröbner bases, and what rests on them alone.
//!
//! `buchberger` gives the working that is shown, `f4` takes the long runs, and `engines` chooses
//! between them.

mod buchberger;
pub mod construction;
mod engines;
mod f4;
mod homogenize;
mod ranking;
pub mod standard_basis;
#[cfg(test)]
mod tests;
mod trace;

use crate::algebra::{Control, Field, Ideal, Polynomial, Stopped, TermOrder, Weight};
use engines::Task;
use ranking::Ranking;

pub use homogenize::{at_one, homogenized};
pub use trace::{Division, Outcome, Step, Tally, Trace};

/// The most monomials that a run may meet. It bounds its memory.
const MOST_MONOMIALS: usize = 4_000_000;

/// How much of a basis is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Basis,
    /// Its leading monomials may stand in for it.
    Leads,
    /// So may any monomials with the same Hilbert function.
    Series,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroebnerError {
    Stopped,
    /// An exponent on the way does not fit an [`Exponent`](super::Exponent).
    ExponentOverflow,
    /// The two engines find different initial ideals, which only a bug can cause.
    Disagreement,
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
    /// Monic, with leading terms first, in the order in which the elements were found. A lesser [`Goal`]
    /// may leave monomials in their place.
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
    toward(Goal::Basis, generators, field, order, weights, control)
}

/// As much of the same as a goal needs.
pub fn toward(
    goal: Goal,
    generators: &[Polynomial],
    field: Field,
    order: TermOrder,
    weights: &[Weight],
    control: &Control,
) -> Result<Groebner, GroebnerError> {
    let ranking = Ranking::new(order, weights);
    Task {
        field,
        ranking,
        goal,
        control,
    }
    .solve(generators)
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
    let (ranking, goal) = (
        Ranking::new(TermOrder::Grevlex, weights).eliminating(kept),
        Goal::Basis,
    );
    Task {
        field,
        ranking,
        goal,
        control,
    }
    .solve(generators)
}
