//! Splits the monomials of the ideal into the sets `F_j`, by the first generator that divides them.

use num_bigint::BigInt;

use super::basis::{Basis, DEGREES, MONOMIALS};
use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Ideal, Monomial, Series};

const GENERATORS: Limit = Limit::new(20, "generators");

pub struct Partition {
    /// For each generator, the members of its set in each degree from 0.
    pub sets: Vec<Vec<Vec<Monomial>>>,
    /// The number of all monomials in each degree from 0.
    ring: Vec<BigInt>,
}

impl Work for Partition {
    fn work(task: &Task) -> Result<Self, Halt> {
        let (weights, last) = (task.weights, (task.last_degree)()?);
        let generators = task.ideal.generators();
        GENERATORS.check(generators.len())?;
        DEGREES.check(last as usize + 1)?;
        let mut sets: Vec<Vec<Vec<Monomial>>> = Vec::new();
        for (j, generator) in generators.iter().enumerate() {
            let shift = generator.degree(weights);
            let mut set = vec![Vec::new(); shift.min(last + 1) as usize];
            if shift <= last {
                let forbidden = Ideal::new(generators[..j].to_vec()).colon(generator);
                let cofactors = Basis::new(&forbidden, weights, last - shift, task.control)?;
                let multiples = |level: &Vec<Monomial>| {
                    level
                        .iter()
                        .filter_map(|u| u.checked_mul(generator))
                        .collect()
                };
                set.extend(cofactors.levels.iter().map(multiples));
            }
            sets.push(set);
            MONOMIALS.check(sets.iter().flatten().map(Vec::len).sum())?;
        }
        Ok(Self {
            sets,
            ring: Series::free(weights).values(&(0..=last)),
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Counts(self.counts())
    }
}

impl Partition {
    /// The Hilbert function from degree 0.
    pub fn counts(&self) -> Vec<BigInt> {
        let in_ideal = |degree: usize| self.sets.iter().map(|set| set[degree].len()).sum::<usize>();
        self.ring
            .iter()
            .enumerate()
            .map(|(degree, all)| all - in_ideal(degree))
            .collect()
    }
}
