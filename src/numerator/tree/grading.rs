//! Turns generators into rows of small numbers, and rows back into degrees.

use crate::algebra::packed::{Row, Shape};
use crate::algebra::{Degree, Exponent};
use crate::numerator::ranked::{Power, Ranked};

#[derive(Clone)]
pub enum Grading {
    /// A row has the degree of each power, and its own degree is their sum.
    Direct,
    /// A row has the rank of each power among those of its variable, which takes fewer bits. For
    /// each variable, these are the degrees of the ranks.
    Ranks(Vec<Vec<Degree>>),
}

impl Grading {
    /// Degrees are used as they are unless ranks make the rows shorter.
    pub fn of(ideal: &Ranked) -> (Self, Shape) {
        let variables = ideal.variable_count();
        let powers = (0..variables).map(|variable| ideal.powers_of(variable));
        let shape = |largest_exponent| Shape {
            variables,
            largest_exponent,
        };
        let by_ranks = shape(
            powers
                .clone()
                .map(|powers| powers.len() as Exponent)
                .max()
                .unwrap_or(0),
        );
        let largest = powers
            .clone()
            .map(|powers| ideal.degree(powers.end - 1))
            .max();
        match Exponent::try_from(largest.unwrap_or(0)).map(shape) {
            Ok(direct) if direct.registers() <= by_ranks.registers().max(2) => {
                (Self::Direct, direct)
            }
            _ => {
                let degrees = powers.map(|powers| {
                    [0].into_iter()
                        .chain(powers.map(|p| ideal.degree(p)))
                        .collect()
                });
                (Self::Ranks(degrees.collect()), by_ranks)
            }
        }
    }

    pub fn row<R: Row>(&self, ideal: &Ranked, generator: &[Power]) -> R {
        let entry = |&power| {
            let variable = ideal.variable(power);
            match self {
                Self::Direct => (variable, ideal.degree(power) as Exponent),
                Self::Ranks(_) => (variable, power - ideal.powers_of(variable).start + 1),
            }
        };
        R::pack(ideal.variable_count(), generator.iter().map(entry))
    }

    /// Called for every term that the tree counts.
    #[inline(always)]
    pub fn degree(&self, row: &impl Row) -> Degree {
        match self {
            Self::Direct => row.total_degree(),
            Self::Ranks(degrees) => degree_of_ranks(degrees, row),
        }
    }
}

fn degree_of_ranks(degrees: &[Vec<Degree>], row: &impl Row) -> Degree {
    let ranks = degrees.iter().zip(row.exponents());
    ranks.map(|(degrees, rank)| degrees[rank as usize]).sum()
}
