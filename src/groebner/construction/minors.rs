//! The minors of a matrix, by Laplace's expansion.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Ring, Span, term};
use crate::algebra::{Monomial, Polynomial};
use crate::groebner::GroebnerError;

/// The determinants that have been found, by their rows and columns.
type Known = FxHashMap<[Vec<usize>; 2], Polynomial>;

impl Ring<'_> {
    /// Each minor is checked against that of the transposed matrix.
    pub(super) fn minors(
        &mut self,
        size: usize,
        matrix: &[Vec<Polynomial>],
    ) -> Result<Span, GroebnerError> {
        let column = |j: usize| matrix.iter().map(|row| row[j].clone()).collect_vec();
        let transposed = (0..matrix[0].len()).map(column).collect_vec();
        let (mut minors, mut known, mut mirrored) =
            (Vec::new(), Known::default(), Known::default());
        for rows in (0..matrix.len()).combinations(size) {
            for columns in (0..transposed.len()).combinations(size) {
                let minor = self.determinant(matrix, &rows, &columns, &mut known)?;
                let other = self.determinant(&transposed, &columns, &rows, &mut mirrored)?;
                self.is_confirmed &= self.tidy(&minor) == self.tidy(&other);
                minors.push(minor);
            }
        }
        self.span(minors)
    }

    fn determinant(
        &self,
        matrix: &[Vec<Polynomial>],
        rows: &[usize],
        columns: &[usize],
        known: &mut Known,
    ) -> Result<Polynomial, GroebnerError> {
        let Some((&top, below)) = rows.split_first() else {
            return Ok(term(Monomial::one(), 1));
        };
        let key = [rows.to_vec(), columns.to_vec()];
        if let Some(found) = known.get(&key) {
            return Ok(found.clone());
        }
        let mut terms = Vec::new();
        for (position, &column) in columns.iter().enumerate() {
            let others = [&columns[..position], &columns[position + 1..]].concat();
            let sign = term(Monomial::one(), if position % 2 == 0 { 1 } else { -1 });
            let entry = self.times(&sign, &matrix[top][column])?;
            terms.push(self.times(&entry, &self.determinant(matrix, below, &others, known)?)?);
        }
        Ok(known.entry(key).or_insert(self.field.sum(&terms)).clone())
    }
}
