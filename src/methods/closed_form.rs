//! The Hilbert function as a piecewise sum of entries of the Pascal table.

use num_bigint::BigInt;

use super::lattice::{LISTED_GENERATORS, Lattice};
use super::{Halt, Limit};
use crate::algebra::{Control, Degree, Ideal, Numerator, Weight};

const PIECES: Limit = Limit {
    what: "pieces",
    most: 200,
};

pub struct ClosedForm {
    /// By rising degree. The unit ideal has none.
    pub pieces: Vec<Piece>,
}

/// From degree `from` on, the formula gains the term `coefficient * F(n, d - from)`.
pub struct Piece {
    pub from: Degree,
    pub coefficient: BigInt,
}

impl ClosedForm {
    /// A few generators give their pieces by their lcms. For more, they are read off `known`, the
    /// numerator of the Hilbert series.
    pub fn new(
        ideal: &Ideal,
        weights: &[Weight],
        known: &Numerator,
        control: &Control,
    ) -> Result<Self, Halt> {
        let numerator = if ideal.generators().len() <= LISTED_GENERATORS {
            Lattice::new(ideal, weights, control)?.numerator()
        } else {
            known.clone()
        };
        PIECES.check(numerator.terms().len())?;
        let pieces = numerator.terms().iter().cloned();
        Ok(Self {
            pieces: pieces
                .map(|(from, coefficient)| Piece { from, coefficient })
                .collect(),
        })
    }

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
