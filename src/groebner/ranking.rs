//! The order of the terms in one run.

use std::ops::Range;

use crate::algebra::{Degree, Exponent, TermOrder, Weight};

#[derive(Clone, Copy)]
pub struct Ranking<'a> {
    pub order: TermOrder,
    pub weights: &'a [Weight],
    /// How many variables count in the degree that the order compares first.
    graded: usize,
    /// The first of the variables that are eliminated.
    kept: usize,
}

impl<'a> Ranking<'a> {
    pub fn new(order: TermOrder, weights: &'a [Weight]) -> Self {
        Self {
            order,
            weights,
            graded: weights.len(),
            kept: weights.len(),
        }
    }

    /// The same order in a ring with one more variable, which only makes polynomials homogeneous.
    pub fn homogenizing<'b>(self, weights: &'b [Weight]) -> Ranking<'b> {
        Ranking { weights, ..self }
    }

    /// Of two monomials, the one of higher degree in the variables from `kept` on is the larger.
    pub fn eliminating(self, kept: usize) -> Self {
        Self { kept, ..self }
    }

    /// What is compared before the exponents: the degree in the variables that are eliminated, and then
    /// the whole degree, which is zero under lex.
    pub fn degrees(
        &self,
        powers: impl Iterator<Item = (usize, Exponent)> + Clone,
    ) -> (Degree, Degree) {
        let degree = |variables: Range<usize>| {
            let powers = powers.clone().filter(|power| variables.contains(&power.0));
            powers
                .map(|(v, e)| Degree::from(self.weights[v]) * Degree::from(e))
                .sum()
        };
        let whole = match self.order {
            TermOrder::Lex => 0,
            _ => degree(0..self.graded),
        };
        (degree(self.kept..self.graded), whole)
    }

    /// Whether ties go to the lower power of the last variable, and not to the higher one of the first.
    pub fn is_reversed(&self) -> bool {
        self.order == TermOrder::Grevlex
    }
}
