//! What a run of Buchberger's algorithm leaves for its reader.

use std::collections::BTreeMap;

use crate::algebra::{Degree, Monomial, Polynomial};

/// The most pairs that are kept as steps.
const MOST_STEPS: usize = 80;

/// The room for the polynomials of all steps. A term takes one place, and a long coefficient more.
const ROOM: usize = 1200;

/// Elements are known by their position in `elements`. Every polynomial has its leading term first.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The generators and then the nonzero remainders of `steps`, all made monic.
    pub elements: Vec<Polynomial>,
    /// How many of `elements` are generators.
    pub generators: usize,
    /// The pairs whose leading monomials are not coprime, in the order in which they were taken.
    pub steps: Vec<Step>,
    /// Whether the run was too long to keep, so that `steps` holds only its start.
    pub cut: bool,
    /// Unless the run was cut: each element that stays in the basis, and the division of its later
    /// terms. The remainder includes the leading term.
    pub kept: Vec<(usize, Division)>,
    /// The pairs of the whole run that are not coprime, by the degree of their lcm.
    pub tallies: BTreeMap<Degree, Tally>,
    /// The pairs of the whole run whose leading monomials are coprime.
    pub coprime: u64,
    /// Whether the run, once cut, began again with homogenized generators. The counts are then of
    /// that second run.
    pub homogenized: bool,
    /// Whether F4 took over. The counts are then of the pairs that it made rows of.
    pub by_matrices: bool,
    used: usize,
}

#[derive(Clone, Debug)]
pub struct Step {
    /// Rising.
    pub pair: [usize; 2],
    /// Of the two leading monomials.
    pub lcm: Monomial,
    pub outcome: Outcome,
}

#[derive(Clone, Debug)]
pub enum Outcome {
    /// The leading monomial of this element divides the lcm, and each of its pairs with the two is
    /// coprime or an earlier step.
    Chain(usize),
    /// The division of the S-polynomial. A nonzero remainder gives the next element.
    Divided(Division),
}

/// The equation `dividend = sum of quotient * element + remainder`.
#[derive(Clone, Debug)]
pub struct Division {
    pub dividend: Polynomial,
    /// The nonzero quotients, by rising element.
    pub quotients: Vec<(usize, Polynomial)>,
    pub remainder: Polynomial,
}

/// How many pairs met each end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub chain: u64,
    pub zero: u64,
    pub added: u64,
}

impl Trace {
    /// The first steps of one run, with the counts of another that began again.
    pub(super) fn continued(first: Self, second: Self, homogenized: bool) -> Self {
        Self {
            tallies: second.tallies,
            coprime: second.coprime,
            by_matrices: second.by_matrices,
            homogenized,
            ..first
        }
    }

    /// How many more terms can be kept.
    pub(super) fn room(&self) -> Option<usize> {
        (!self.cut).then(|| ROOM - self.used)
    }

    pub(super) fn push(&mut self, step: Step) {
        self.cut |= self.steps.len() == MOST_STEPS;
        if !self.cut {
            self.steps.push(step);
        }
    }

    /// Makes room for a division, or cuts the trace. `None` is one that was too long to write down.
    pub(super) fn admit(&mut self, division: Option<Division>) -> Option<Division> {
        let division = division.filter(|division| Some(division.size()) <= self.room());
        match &division {
            Some(division) => self.used += division.size(),
            None => self.cut = true,
        }
        division
    }
}

impl Division {
    fn size(&self) -> usize {
        let quotients = self.quotients.iter().map(|quotient| &quotient.1);
        let polynomials = quotients.chain([&self.dividend, &self.remainder]);
        polynomials.map(|f| f.length() as usize).sum()
    }
}
