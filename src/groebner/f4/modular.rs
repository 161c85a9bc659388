//! The coefficients of a run over a prime field.

use num_rational::BigRational;

use super::echelon::echelon;
use super::matrix::{Matrix, Reduced};
use super::prime::Prime;
use super::{Coefficients, Found};
use crate::algebra::{Arithmetic, Control, Residues};
use crate::groebner::f4::Halt;

pub struct Modular {
    prime: Prime,
    /// Those of each polynomial after its first, which is 1.
    values: Vec<Vec<u32>>,
}

impl Modular {
    pub fn new(prime: Prime) -> Self {
        let values = Vec::new();
        Self { prime, values }
    }

    fn field(&self) -> Residues {
        Residues(self.prime.value.into())
    }
}

impl Coefficients for Modular {
    fn import(&mut self, list: &[&BigRational]) -> Vec<usize> {
        let field = self.field();
        let settled = field.import(list).into_iter().map(|sum| field.settle(sum));
        let terms = settled
            .enumerate()
            .filter_map(|(i, value)| Some((i, value?)));
        let (kept, mut values): (Vec<usize>, Vec<u64>) = terms.unzip();
        field.normalize(&mut values);
        if let [_, tail @ ..] = &values[..] {
            self.values.push(tail.iter().map(|&v| v as u32).collect());
        }
        kept
    }

    fn reduce(&mut self, matrix: Matrix, most: usize, control: &Control) -> Result<Found, Halt> {
        let image = (self.prime, &self.values[..]);
        let echelon = echelon((&matrix, &matrix.rows), image, most, true, control)?;
        let keep = |row: Reduced<Vec<u32>>| {
            self.values.push(row.values);
            (row.lead, row.tail)
        };
        Ok(Found {
            elements: echelon.rows.into_iter().map(keep).collect(),
            useful: echelon.useful,
        })
    }

    fn export(&self, polynomial: usize) -> Vec<BigRational> {
        let prime = i64::from(self.prime.value);
        let least = |&value: &u32| match i64::from(value) {
            value if value > prime / 2 => value - prime,
            value => value,
        };
        let values = [1]
            .into_iter()
            .chain(self.values[polynomial].iter().map(least));
        values
            .map(|value| BigRational::from_integer(value.into()))
            .collect()
    }
}
