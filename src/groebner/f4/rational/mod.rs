//! The coefficients of a run over the rationals.
//!
//! Each matrix is reduced modulo many primes. `lift` then guesses the new elements, and `proof` shows
//! that they are right, so that nothing rests on a prime being lucky.

mod images;
mod lift;
mod proof;
mod remainders;

use dashu_int::IBig;
use itertools::Itertools;
use num_rational::BigRational;

use super::echelon::echelon;
use super::matrix::Matrix;
use super::{Coefficients, Found, Halt};
use crate::algebra::{Arithmetic, Control, Integers};
use images::{Images, Primes};

/// A guess has to leave so many bits of the modulus unused, and as many more after each failure.
const MARGIN: usize = 32;

#[derive(Default)]
pub struct Rational {
    /// With a positive first coefficient.
    polynomials: Vec<Vec<IBig>>,
    primes: Primes,
}

/// Why a try at a matrix has failed.
enum Setback {
    /// A prime shows too small a rank, or a guess was wrong.
    Unlucky,
    Halt(Halt),
}

impl<E: Into<Halt>> From<E> for Setback {
    fn from(halt: E) -> Self {
        Self::Halt(halt.into())
    }
}

impl Rational {
    fn attempt(
        &mut self,
        matrix: &mut Matrix,
        most: usize,
        margin: usize,
        control: &Control,
    ) -> Result<Found, Setback> {
        let mut images = Images::new(&mut self.polynomials, &mut self.primes, matrix);
        let first = images.first(1, control)?[0].parts();
        let guide = echelon((matrix, &matrix.rows), first, most, true, control)?;
        let rows = guide
            .useful
            .iter()
            .map(|&row| matrix.rows[row])
            .collect_vec();
        let (guesses, primes) =
            lift::lift((matrix, &rows), guide.rows, &mut images, margin, control)?;

        // The rank is at least that modulo a prime. If it can be no more, the other rows need no proof.
        let is_complete = rows.len() == most.min(matrix.free_columns());
        let mut elements = Vec::new();
        for guess in guesses {
            matrix.adopt(images.add(guess.values), guess.lead, &guess.tail);
            elements.push((guess.lead, guess.tail));
        }
        let rows = if is_complete { &rows } else { &matrix.rows };
        proof::reduce_to_zero((matrix, rows), &mut images, primes, control)?;
        let useful = guide.useful;
        Ok(Found { elements, useful })
    }
}

impl Coefficients for Rational {
    fn import(&mut self, list: &[&BigRational]) -> Vec<usize> {
        let mut values = Integers.import(list);
        Integers.normalize(&mut values);
        self.polynomials
            .extend((!list.is_empty()).then_some(values));
        (0..list.len()).collect()
    }

    fn reduce(
        &mut self,
        mut matrix: Matrix,
        most: usize,
        control: &Control,
    ) -> Result<Found, Halt> {
        let (known, mut margin) = (self.polynomials.len(), MARGIN);
        loop {
            match self.attempt(&mut matrix, most, margin, control) {
                Ok(found) => return Ok(found),
                Err(Setback::Halt(halt)) => return Err(halt),
                Err(Setback::Unlucky) => self.primes.discard(),
            }
            self.polynomials.truncate(known);
            for reducer in &mut matrix.reducers {
                reducer.take_if(|row| row.polynomial >= known);
            }
            margin += MARGIN;
        }
    }

    fn export(&self, polynomial: usize) -> Vec<BigRational> {
        let values = &self.polynomials[polynomial];
        values
            .iter()
            .map(|value| Integers.export(value, &values[0]))
            .collect()
    }
}
