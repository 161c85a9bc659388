//! The Hilbert function as a piecewise sum of entries of the Pascal table.

use num_bigint::BigInt;

use super::lattice::{LISTED_GENERATORS, Lattice};
use super::pivot::{Pivot, choose_pivot};
use super::{Halt, Limit, Outcome, Task, Work};
use crate::algebra::{Degree, Ideal, Numerator};
use crate::numerator::numerator;

const PIECES: Limit = Limit::new(200, "pieces");

pub struct ClosedForm {
    /// By rising degree. The unit ideal has none.
    pub pieces: Vec<Piece>,
}

/// From degree `from` on, the formula gains the term `coefficient * F(n, d - from)`.
pub struct Piece {
    pub from: Degree,
    pub coefficient: BigInt,
}

impl Work for ClosedForm {
    /// A few generators give their pieces by their lcms, and more by pivots.
    fn work(task: &Task) -> Result<Self, Halt> {
        let numerator = if task.ideal.generators().len() <= LISTED_GENERATORS {
            Lattice::work(task)?.numerator()
        } else {
            match Pivot::work(task) {
                Err(Halt::TooLarge(_)) => by_one_split(task)?,
                pivots => pivots?.numerator(),
            }
        };
        PIECES.check(numerator.terms().len())?;
        let pieces = numerator.terms().iter().cloned();
        Ok(Self {
            pieces: pieces
                .map(|(from, coefficient)| Piece { from, coefficient })
                .collect(),
        })
    }

    fn outcome(&self) -> Outcome {
        Outcome::Numerator(self.numerator())
    }
}

/// For an ideal that is too large for the pivot method, the fast algorithm takes over after the
/// first split. It gets two other ideals than for the answer, so the two results check each other.
fn by_one_split(task: &Task) -> Result<Numerator, Halt> {
    let (ideal, weights) = (task.ideal, task.weights);
    let part = |ideal| numerator(&ideal, weights, task.control);
    let Some(pivot) = choose_pivot(ideal) else {
        let (last, others) = (ideal.generators().split_last()).expect("the ideal is large");
        let others = part(Ideal::from_minimal(others.to_vec()))?;
        return Ok(others.times_one_minus(last.degree(weights)));
    };
    Ok(&part(ideal.plus(&pivot))? + &part(ideal.colon(&pivot))?.shifted(pivot.degree(weights)))
}

impl ClosedForm {
    /// The numerator that the first `count` pieces add up to.
    pub fn numerator_of(&self, count: usize) -> Numerator {
        Numerator::from_terms(
            self.pieces[..count]
                .iter()
                .map(|piece| (piece.from, piece.coefficient.clone())),
        )
    }

    pub fn numerator(&self) -> Numerator {
        self.numerator_of(self.pieces.len())
    }
}
