//! What a part of the text stands for. Whether it is a polynomial or an ideal may depend on what
//! it is joined to.

use super::arithmetic::Expanded;
use crate::algebra::Monomial;
use crate::groebner::construction::Construction;
use crate::input::ideal::dots::Power;
use crate::input::ideal::syntax::Span;
use crate::problem::Expression;

pub struct Operand {
    pub value: Value,
    pub span: Span,
    /// In brackets that would make it a principal ideal.
    pub bracketed: bool,
}

impl Operand {
    pub fn new(value: impl Into<Value>, span: Span) -> Self {
        Self {
            value: value.into(),
            span,
            bracketed: false,
        }
    }

    pub fn bracketed(self, bracketed: bool) -> Self {
        Self { bracketed, ..self }
    }

    /// The bare power of one variable that it is, if it is one.
    pub fn as_power(&self) -> Option<Power> {
        match &self.value {
            Value::Monomial(monomial) if !self.bracketed => as_power(monomial),
            _ => None,
        }
    }
}

fn as_power(monomial: &Monomial) -> Option<Power> {
    monomial
        .last_power()
        .filter(|_| monomial.powers().len() == 1)
}

pub enum Value {
    Monomial(Monomial),
    Polynomial(Box<Expanded>),
    List(Box<List>),
    Ideal(Box<Expression>),
    /// Operations that have a polynomial or a matrix among their operands.
    Construction(Box<Construction>),
    /// A sum of bracketed monomials, which is an ideal only if it is joined to one.
    Undecided(Vec<Monomial>),
}

impl Value {
    /// Whether it is more than monomials and operations on them.
    pub fn has_polynomials(&self) -> bool {
        match self {
            Self::Polynomial(sum) => sum.terms.len() > 1,
            Self::List(list) => list.polynomial().is_some(),
            Self::Construction(_) => true,
            _ => false,
        }
    }

    pub fn is_ideal(&self) -> bool {
        matches!(self, Self::List(_) | Self::Ideal(_) | Self::Construction(_))
    }
}

impl From<Expanded> for Value {
    fn from(sum: Expanded) -> Self {
        match sum.as_monomial() {
            Some(monomial) => Self::Monomial(monomial.clone()),
            None => Self::Polynomial(Box::new(sum)),
        }
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self::List(Box::new(list))
    }
}

/// Generators in the order typed.
#[derive(Default)]
pub struct List {
    /// The first monomial of each generator that is not zero.
    pub monomials: Vec<Monomial>,
    /// The generators that are more than a monomial, each with its position in `monomials`.
    pub others: Vec<(usize, Expanded, Span)>,
    pub had_zeros: bool,
}

impl From<Vec<Monomial>> for List {
    fn from(monomials: Vec<Monomial>) -> Self {
        Self {
            monomials,
            ..Self::default()
        }
    }
}

impl List {
    /// The generators from the last one back, as powers that dots may continue.
    pub fn last_powers(&self) -> impl Iterator<Item = Option<Power>> {
        let is_plain = (self.others.last()).is_none_or(|other| other.0 + 1 < self.monomials.len());
        let monomials = self.monomials.iter().rev();
        monomials.map(move |monomial| as_power(monomial).filter(|_| is_plain))
    }

    pub fn push(&mut self, sum: Expanded, span: Span) {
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
    pub fn polynomial(&self) -> Option<Span> {
        self.others
            .iter()
            .find(|other| other.1.terms.len() > 1)
            .map(|other| other.2.clone())
    }
}
