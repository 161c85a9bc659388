//! Guesses the echelon form over the rationals from its images.

use std::sync::OnceLock;

use dashu_int::IBig;
use itertools::Itertools;

use super::Setback;
use super::images::{Image, Images};
use super::remainders::{Remainders, aligned};
use crate::algebra::{Control, threads};
use crate::groebner::f4::echelon::echelon;
use crate::groebner::f4::matrix::{Matrix, Reduced, Row};

type Form = Vec<Reduced<Vec<u32>>>;

/// Its `values` start with that of the leading term.
pub type Guess = Reduced<Vec<IBig>>;

/// The form of some rows that are independent modulo the first prime, and the number of primes it took.
pub fn lift(
    (matrix, rows): (&Matrix, &[Row]),
    first: Form,
    images: &mut Images,
    margin: usize,
    control: &Control,
) -> Result<(Vec<Guess>, usize), Setback> {
    let guesses: Vec<OnceLock<Guess>> = rows.iter().map(|_| OnceLock::new()).collect();
    let mut forms = vec![first];
    loop {
        let open = guesses
            .iter()
            .positions(|guess| guess.get().is_none())
            .collect_vec();
        if open.is_empty() {
            let guesses = guesses.into_iter().filter_map(OnceLock::into_inner);
            return Ok((guesses.collect(), forms.len()));
        }
        let known = forms.len();
        let images = images.first(known + (known / 8 + 1).next_multiple_of(2), control)?;
        let form =
            |image: &Image| echelon((matrix, rows), image.parts(), rows.len(), false, control);
        let new: Result<Vec<_>, _> = threads::map(&images[known..], matrix.is_large(), form);
        forms.extend(new?.into_iter().map(|echelon| echelon.rows));
        let leads = |form: &Form| form.iter().map(|row| row.lead).collect_vec();
        if !forms.iter().map(leads).all_equal() {
            return Err(Setback::Unlucky);
        }
        let remainders = Remainders::new(images);
        // The first row that needs more primes ends the round.
        let guess = |row: usize| {
            control.advance(1).ok()?;
            guesses[row]
                .set(guess(&forms, row, &remainders, margin)?)
                .ok()
        };
        let _: Option<Vec<()>> = threads::map(open, matrix.is_large(), guess);
    }
}

/// One row, times the lcm of its denominators.
fn guess(forms: &[Form], row: usize, remainders: &Remainders, margin: usize) -> Option<Guess> {
    // The last terms are mostly the longest, so they come first.
    let term = |prime: usize, from_end: usize| {
        let Reduced { tail, values, .. } = &forms[prime][row];
        let at = tail.len().checked_sub(from_end + 1)?;
        Some((!tail[at], &values[at]))
    };
    let (mut denominator, mut tail, mut values) = (IBig::ONE, Vec::new(), Vec::<IBig>::new());
    let mut weights = remainders.weights(&denominator);
    for (column, residues) in aligned(forms.len(), term) {
        let mut value = remainders.integer(residues.iter().copied(), &weights);
        if !remainders.is_small(&value, margin) {
            let factor = IBig::from(remainders.denominator(value, margin)?);
            values.iter_mut().for_each(|value| *value *= &factor);
            denominator *= factor;
            weights = remainders.weights(&denominator);
            value = remainders.integer(residues.into_iter(), &weights);
        }
        if !value.is_zero() {
            tail.push(!column);
            values.push(value);
        }
    }
    values.push(denominator);
    tail.reverse();
    values.reverse();
    let lead = forms[0][row].lead;
    Some(Reduced { lead, tail, values })
}
