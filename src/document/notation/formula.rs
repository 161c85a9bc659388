//! Mathematics as a tree, which knows its own signs, sums and quotients until it is printed.

use std::ops::{Mul, Neg};

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::algebra::Degree;
use crate::tex::Name;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    /// `x_1`, `M`, `\mathbb{Q}`.
    Name(Name),
    /// Math that binds as one factor and is never taken apart: `x^2y`, `F(3,d-2)`, `k[x,y]`.
    Atom(String),
    /// Not negative: `2`, `\frac{1}{2}`.
    Number(BigRational),
    /// `-x`.
    Negative(Box<Self>),
    /// Two or more terms: `1 - 2t + t^2`.
    Sum(Vec<Self>),
    /// A short sum that is set without spaces, so that no line breaks in it: `d-2`, `1-t`.
    TightSum(Vec<Self>),
    /// Two or more factors: `2t^2(1-t)`.
    Product(Vec<Self>),
    /// `(1-t)^3`.
    Power(Box<Self>, String),
    /// `R/I`, `t^2/(1-t)`.
    Slash(Box<Self>, Box<Self>),
    /// A built-up fraction.
    Fraction(Box<Self>, Box<Self>),
    /// Brackets that stay even where they are not needed.
    Bracketed(Box<Self>),
    /// `\langle x^2, y \rangle`, or the same in round brackets.
    Ideal { generators: Vec<Self>, round: bool },
    /// One or more sides: `N = k[x] = R`.
    Equation(Vec<Self>),
}

use Formula::*;

impl Formula {
    pub fn atom(tex: impl Into<String>) -> Self {
        Atom(tex.into())
    }

    pub fn number(value: impl Into<BigRational>) -> Self {
        let value = value.into();
        match value.is_negative() {
            true => -Number(-value),
            false => Number(value),
        }
    }

    pub fn integer(value: impl Into<num_bigint::BigInt>) -> Self {
        Self::number(value.into())
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Number(value) if value.is_zero())
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Number(value) if value.is_one())
    }

    pub fn is_negative(&self) -> bool {
        matches!(self, Negative(_))
    }

    pub fn starts_with_number(&self) -> bool {
        match self {
            Number(_) => true,
            Negative(first) | Power(first, _) => first.starts_with_number() && !first.is_negative(),
            Product(factors) => factors[0].starts_with_number(),
            _ => false,
        }
    }

    pub fn is_quotient(&self) -> bool {
        match self {
            Name(name) => name.is_quotient,
            other => matches!(other, Slash(..)),
        }
    }

    /// Whether it has no sum, equation or built-up fraction, and so suits a sentence.
    pub fn is_compact(&self) -> bool {
        match self {
            Sum(_) | Fraction(..) | Equation(_) => false,
            Negative(inner) | Power(inner, _) | Bracketed(inner) => inner.is_compact(),
            Slash(above, below) => above.is_compact() && below.is_compact(),
            Product(factors) => factors.iter().all(Self::is_compact),
            _ => true,
        }
    }

    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut terms = (terms.into_iter())
            .flat_map(|term| match term {
                Sum(inner) => inner,
                other => vec![other],
            })
            .collect_vec();
        match terms.len() {
            0 => Self::integer(0),
            1 => terms.remove(0),
            _ => Sum(terms),
        }
    }

    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        factors.into_iter().fold(Self::integer(1), Mul::mul)
    }

    /// The sides of an equation, less those that only repeat the one before.
    pub fn equation(sides: impl IntoIterator<Item = Self>) -> Self {
        let mut sides = sides.into_iter().dedup().collect_vec();
        match sides.len() {
            1 => sides.remove(0),
            _ => Equation(sides),
        }
    }

    /// The multiple `coefficient * self`.
    pub fn times(self, coefficient: impl Into<BigRational>) -> Self {
        Self::number(coefficient) * self
    }

    /// `d+2`, `d` or `d-2`.
    pub fn offset(&self, offset: i128) -> Self {
        match offset {
            0 => self.clone(),
            _ => TightSum(vec![self.clone(), Self::integer(offset)]),
        }
    }

    pub fn power(&self, exponent: u64) -> Self {
        match exponent {
            0 => Self::integer(1),
            1 => self.clone(),
            _ => self.raised(exponent),
        }
    }

    /// With any exponent, which is printed even if it is 0 or 1.
    pub fn raised(&self, exponent: impl ToString) -> Self {
        Power(Box::new(self.clone()), exponent.to_string())
    }

    pub fn over(self, below: Self) -> Self {
        Slash(Box::new(self), Box::new(below))
    }

    pub fn fraction(self, below: Self) -> Self {
        Fraction(Box::new(self), Box::new(below))
    }

    pub fn bracketed(self) -> Self {
        Bracketed(Box::new(self))
    }

    /// In brackets if it is a sum.
    pub fn grouped(self) -> Self {
        match self {
            Sum(_) | TightSum(_) => self.bracketed(),
            other => other,
        }
    }

    /// In brackets if it is a quotient, so that `(-1)` or `[x]` after it applies to all of it.
    pub fn closed(&self) -> Self {
        match self.is_quotient() {
            true => self.clone().bracketed(),
            false => self.clone(),
        }
    }

    /// In brackets unless it is a single symbol, ready for a script.
    pub fn enclosed(&self) -> Self {
        match self {
            Name(name) if name.has_subscript || name.has_superscript || name.has_brackets => {
                self.clone().bracketed()
            }
            _ => self.closed(),
        }
    }

    /// `M_2`.
    pub fn indexed(&self, index: impl ToString) -> Self {
        Atom(format!("{}_{}", self.enclosed(), super::script(index)))
    }

    /// A module with its degrees raised: `R(-2)`.
    pub fn shifted(&self, shift: Degree) -> Self {
        match shift {
            0 => self.clone(),
            _ => Atom(format!("{}(-{shift})", self.closed())),
        }
    }

    /// `K(t)`, `F(3,d)`.
    pub fn of(&self, arguments: &[&Self]) -> Self {
        Atom(format!("{self}({})", arguments.iter().join(",")))
    }
}

impl Default for Formula {
    fn default() -> Self {
        Atom(String::new())
    }
}

impl Neg for Formula {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Negative(inner) => *inner,
            other => Negative(Box::new(other.grouped())),
        }
    }
}

/// Factors of 1 go, and the sign comes to the front.
impl Mul for Formula {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        match (self, other) {
            (Negative(left), right) => -(*left * right),
            (left, Negative(right)) => -(left * *right),
            (left, right) if left.is_one() => right,
            (left, right) if right.is_one() => left,
            (Product(mut factors), right) => {
                factors.push(right.grouped());
                Product(factors)
            }
            (left, right) => Product(vec![left.grouped(), right.grouped()]),
        }
    }
}
