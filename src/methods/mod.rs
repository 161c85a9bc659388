//! One file a method: an ideal in, a typed trace out. Each result is computed from its own trace.

pub mod annihilator;
pub mod basis;
pub mod closed_form;
pub mod faces;
pub mod lattice;
pub mod partition;
pub mod pivot;
pub mod quotient;
pub mod resolution;
pub mod routes;
pub mod syzygy;
mod task;

use num_bigint::BigInt;

use crate::algebra::{Control, Numerator, Stopped};

pub use task::Task;

/// The trace of a method.
pub trait Work: Sized {
    fn work(task: &Task) -> Result<Self, Halt>;

    /// What the steps add up to.
    fn outcome(&self) -> Outcome;
}

pub enum Outcome {
    /// Of the Hilbert series, over the denominator of the polynomial ring.
    Numerator(Numerator),
    /// A method that lists monomials knows the values from degree 0, and the numerator only if it
    /// can describe its lists in all degrees.
    Counts(Vec<BigInt>, Option<Numerator>),
}

/// Why a method gave no trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Stopped,
    TooLarge(Limit),
}

/// A bound on the amount of working, which is for people to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    /// A plural noun, such as "generators".
    pub what: &'static str,
    pub most: u64,
}

impl From<Stopped> for Halt {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

impl Limit {
    const fn new(most: u64, what: &'static str) -> Self {
        Self { what, most }
    }

    pub fn check(self, amount: usize) -> Result<(), Halt> {
        if amount as u64 > self.most {
            Err(Halt::TooLarge(self))
        } else {
            Ok(())
        }
    }
}

/// For the methods that recurse.
const RECURSION_GENERATORS: Limit = Limit::new(50, "generators");
const RECURSION_WORK: Limit = Limit::new(10_000_000, "operations in its recursion");

/// Counts work rather than time, so that the same input always gives the same solution.
struct Budget<'a> {
    control: &'a Control,
    spent: usize,
}

impl<'a> Budget<'a> {
    fn new(control: &'a Control) -> Self {
        Self { control, spent: 0 }
    }

    fn spend(&mut self, operations: usize) -> Result<(), Halt> {
        self.spent += operations;
        self.control.advance(1)?;
        RECURSION_WORK.check(self.spent)
    }
}
