//! What a part of the text stands for. Whether it is a polynomial or an ideal may depend on what
//! it is joined to.

use std::ops::Range;

use super::sum::Sum;
use crate::algebra::Monomial;
use crate::problem::Expression;

pub struct Operand {
    pub value: Value,
    pub span: Range<usize>,
    /// In brackets that would make it a principal ideal.
    pub bracketed: bool,
}

pub enum Value {
    Monomial(Monomial),
    Polynomial(Box<Sum>),
    List(Box<List>),
    Ideal(Box<Expression>),
    /// A sum of bracketed monomials, which is an ideal only if it is joined to one.
    Undecided(Vec<Monomial>),
}

impl Value {
    pub fn is_ideal(&self) -> bool {
        matches!(self, Self::List(_) | Self::Ideal(_))
    }
}

impl From<Sum> for Value {
    fn from(sum: Sum) -> Self {
        match sum.as_monomial() {
            Some(monomial) => Self::Monomial(monomial.clone()),
            None => Self::Polynomial(Box::new(sum)),
        }
    }
}

/// Generators in the order typed.
#[derive(Default)]
pub struct List {
    /// The first monomial of each generator that is not zero.
    pub monomials: Vec<Monomial>,
    /// The generators that are more than a monomial, each with its position in `monomials`.
    pub others: Vec<(usize, Sum, Range<usize>)>,
    pub had_zeros: bool,
}

impl List {
    pub fn push(&mut self, sum: Sum, span: Range<usize>) {
        match sum.terms.first() {
            Some((monomial, _)) => {
                self.monomials.push(monomial.clone());
                self.others.push((self.monomials.len() - 1, sum, span));
            }
            None => self.had_zeros = true,
        }
    }

    pub fn append(&mut self, mut other: Self) {
        let offset = self.monomials.len();
        self.others.extend(
            other
                .others
                .into_iter()
                .map(|(position, sum, span)| (offset + position, sum, span)),
        );
        if offset == 0 {
            self.monomials = other.monomials;
        } else {
            self.monomials.append(&mut other.monomials);
        }
        self.had_zeros |= other.had_zeros;
    }

    /// The first generator that has several terms.
    pub fn polynomial(&self) -> Option<Range<usize>> {
        self.others
            .iter()
            .find(|other| other.1.terms.len() > 1)
            .map(|other| other.2.clone())
    }
}
