//! The first values of a subring, as ranks of the products of its generators.

use rustc_hash::FxHashMap;

use crate::algebra::{
    Arithmetic, Control, Echelon, Field, Integers, Polynomial, Residues, Stopped, Weight,
};

/// No degree begins that would take the products of terms past this number.
const MOST_WORK: u64 = 20_000;

pub struct Products {
    pub generators: Vec<Polynomial>,
    pub weights: Vec<Weight>,
    pub field: Field,
    /// Whether each degree counts only what it adds to those below it.
    pub affine: bool,
}

impl Products {
    /// From degree 0 to `last`, or as far as is cheap.
    pub fn ranks(&self, last: usize, control: &Control) -> Result<Vec<usize>, Stopped> {
        match self.field {
            Field::Rationals => self.ranks_in(Integers, last, control),
            Field::Prime(prime) => self.ranks_in(Residues(prime), last, control),
        }
    }

    fn ranks_in<A: Arithmetic>(
        &self,
        arithmetic: A,
        last: usize,
        control: &Control,
    ) -> Result<Vec<usize>, Stopped> {
        let (mut span, mut positions) = (Echelon::new(arithmetic), FxHashMap::default());
        let (mut bases, mut work) = (Vec::<Vec<Polynomial>>::new(), 0);
        for degree in 0..=last {
            let pairs = self
                .generators
                .iter()
                .zip(&self.weights)
                .flat_map(|(f, &weight)| {
                    let lower = degree
                        .checked_sub(weight as usize)
                        .map(|lower| &bases[lower]);
                    lower.into_iter().flatten().map(move |g| (f, g))
                });
            work += 1 + pairs
                .clone()
                .map(|(f, g)| f.length() * g.length())
                .sum::<u64>();
            let products =
                (work <= MOST_WORK).then(|| pairs.map(|(f, g)| self.field.product(f, g)).collect());
            let Some(mut basis): Option<Vec<Polynomial>> = products.flatten() else {
                break;
            };
            control.advance(1)?;
            if degree == 0 {
                basis.push(Polynomial::from_terms([(
                    Default::default(),
                    num_traits::one(),
                )]));
            } else if !self.affine {
                span = Echelon::new(arithmetic);
            }
            basis.retain(|f| {
                let coefficients = Vec::from_iter(f.terms().iter().map(|term| &term.1));
                let entries = f
                    .terms()
                    .iter()
                    .zip(arithmetic.import(&coefficients))
                    .filter_map(|(term, sum)| {
                        let next = positions.len();
                        Some((
                            *positions.entry(term.0.clone()).or_insert(next),
                            arithmetic.settle(sum)?,
                        ))
                    });
                span.insert(entries.collect())
            });
            bases.push(basis);
        }
        Ok(bases.iter().map(Vec::len).collect())
    }
}
