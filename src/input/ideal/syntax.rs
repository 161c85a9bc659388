//! The tree of an ideal's text. It says what was written, and not yet what it stands for.

use std::ops::Range;

use super::token::{Bracket, Function, Token};
use crate::algebra::{Exponent, Monomial, Operation};

/// Some bytes of the ideal's text.
pub type Span = Range<usize>;

pub struct Node {
    pub kind: Kind,
    pub span: Span,
}

pub enum Kind {
    /// Variables in a row: `x^2 y`, `x_1 \cdots x_4`.
    Monomial(Spelling, Monomial),
    /// `12` or `0.5`, whose digits the span holds.
    Number,
    /// The span of `½`, or of the digits in `\frac12`.
    Ratio(Span),
    /// `\frac{x}{2}`, with the span of its command.
    Fraction(Span, Box<[Node; 2]>),
    /// `(x + y)^2`.
    Power(Box<Node>, Exponent),
    /// `-2x(y + z)/3`.
    Product(Signs, Vec<(Join, Node)>),
    /// `x - y + z`. Each term holds its own sign, and `minus` is the last sign that subtracts.
    Sum {
        terms: Vec<Node>,
        minus: Option<Span>,
    },
    /// `I \cap J \cap K` or `I : J`, with the operator after each operand but the last.
    Chain(Vec<Node>, Vec<(Token, Span)>),
    /// `(x + y)`, `<x, y>`.
    Bracket(Bracket, Box<Node>),
    /// `ideal(x, y)`, `monomialIdeal(x, y)`, `matrix{{x, y}}`.
    Generated(Function, Box<Node>),
    /// The sides of `xz = y^2` or `x = y = z`.
    Equation(Vec<Node>),
    /// `intersect(I, J)`, `I.quotient(J)`.
    Call(Operation, Vec<Node>),
    /// The `J^\infty` of a saturation.
    Infinite(Box<Node>),
    /// `minors(2, matrix{{x, y}, {y, z}})`: the size, and the rows.
    Minors(usize, Vec<Vec<Node>>),
    /// `x^2, x + y`, or `x^2,`. One item with no comma is no list.
    List(Vec<Node>),
    /// Neighbours in a list, which share a node since there may be a million: `x^2, xy, y^3`.
    Monomials(Spelling, Vec<Monomial>),
    /// In a list or a sum, the `..., x_4`: the span of the dots, and what they lead to.
    Dots(Span, Box<Node>),
}

impl Node {
    /// Whether it is written as only an ideal can be.
    pub fn is_ideal(&self) -> bool {
        match &self.kind {
            Kind::Generated(..)
            | Kind::Call(..)
            | Kind::Chain(..)
            | Kind::Minors(..)
            | Kind::List(_) => true,
            Kind::Bracket(bracket, inner) => !bracket.groups() || inner.is_ideal(),
            Kind::Power(base, _) => base.is_ideal(),
            Kind::Product(_, factors) => factors.iter().any(|factor| factor.1.is_ideal()),
            Kind::Sum { terms, .. } => terms.iter().any(Self::is_ideal),
            _ => false,
        }
    }
}

/// The signs before the factors of a product.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Signs {
    pub is_negative: bool,
    /// Whether there is any but one minus in front, as in `+x`, `x*-y` and `x + -y`.
    pub are_stray: bool,
}

/// How a factor follows the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Join {
    /// `2x`, and the first factor.
    Beside,
    /// `2*x`.
    Times,
    /// `x/2`.
    Over,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Spelling {
    /// `x^2 y`.
    #[default]
    Written,
    /// `x_1 \cdots x_4`, the variables `x(1..3)`, or the exponent vector `[2, 1]`.
    Abbreviated,
}
