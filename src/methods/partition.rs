//! Splits the monomials of the ideal into the sets `F_j`, by the first generator that divides them.

use num_bigint::BigInt;

use super::basis::{Basis, DEGREES, MONOMIALS, PARTS};
use super::routes::stanley::{Part, Stanley};
use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Ideal, Monomial, Numerator, Series, Weight};

const GENERATORS: Limit = Limit::new(20, "generators");

pub struct Partition {
    /// For each generator, the members of its set in each degree from 0.
    pub sets: Vec<Vec<Vec<Monomial>>>,
    /// For each generator, the monomials whose product with it lies in an earlier set.
    pub avoided: Vec<Ideal>,
    /// Each set in all degrees, as a disjoint union, unless the parts are too many.
    pub parts: Option<Vec<Vec<Part>>>,
    numerator: Option<Numerator>,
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
        let avoided: Vec<Ideal> = (generators.iter().enumerate())
            .map(|(j, generator)| Ideal::new(generators[..j].to_vec()).colon(generator))
            .collect();
        for (generator, forbidden) in generators.iter().zip(&avoided) {
            let shift = generator.degree(weights);
            let mut set = vec![Vec::new(); shift.min(last + 1) as usize];
            if shift <= last {
                let cofactors = Basis::new(forbidden, weights, last - shift, task.control)?;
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
        let parts = decompose(generators, &avoided, weights.len());
        Ok(Self {
            sets,
            avoided,
            numerator: parts.as_ref().map(|parts| numerator(parts, weights)),
            parts,
            ring: Series::free(weights).values(&(0..=last)),
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Counts(self.counts(), self.numerator.clone())
    }
}

fn decompose(
    generators: &[Monomial],
    avoided: &[Ideal],
    variables: usize,
) -> Option<Vec<Vec<Part>>> {
    let (variables, mut left) = (Vec::from_iter(0..variables), PARTS);
    let set = |(generator, avoided): (&Monomial, &Ideal)| {
        let cofactors = Stanley::new(avoided, &variables, left)?;
        left -= cofactors.parts().count();
        let multiple = |part: &Part| {
            Some(Part {
                monomial: part.monomial.checked_mul(generator)?,
                variables: part.variables.clone(),
            })
        };
        cofactors.parts().map(multiple).collect()
    };
    generators.iter().zip(avoided).map(set).collect()
}

/// What the parts leave of the ring.
fn numerator(parts: &[Vec<Part>], weights: &[Weight]) -> Numerator {
    let variables = Vec::from_iter(0..weights.len());
    (parts.iter().flatten()).fold(Numerator::one(), |left, part| {
        &left - &part.numerator(&variables, weights)
    })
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
