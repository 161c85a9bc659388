//! The ideal of a problem, as it is given.

use crate::algebra::{self, Complex, Exponent, Monomial, Polynomial};
use crate::error::Place;

/// The ideal, in the form in which the problem gives it.
#[derive(Clone, Debug)]
pub enum Given {
    /// Single terms, in the order typed, without their coefficients and without zeros.
    Monomials {
        generators: Vec<Monomial>,
        had_coefficients: bool,
        had_zeros: bool,
    },
    /// Operations on monomial ideals. The root is never a plain list.
    Expression(Expression),
    /// Nonzero, with terms in the order typed. At least one has several terms, and all are
    /// homogeneous unless the problem is affine.
    Polynomials(Vec<Polynomial>),
    Complex(Complex),
}

impl Default for Given {
    fn default() -> Self {
        Self::Monomials {
            generators: Vec::new(),
            had_coefficients: false,
            had_zeros: false,
        }
    }
}

/// Operations on monomial ideals that have yet to be done, each with its place in the source.
pub type Expression = algebra::Expression<Place>;

/// A generator as it was typed, or a part of one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Typed {
    /// `x^2y`.
    Monomial(Monomial),
    /// The digits of `12` or `0.50`.
    Number(String),
    /// `-2x`, also as a term of a sum.
    Negative(Box<Self>),
    /// `x - 2y`.
    Sum(Vec<Self>),
    /// `2x(y + z)/3`.
    Product(Vec<Factor>),
    /// `\frac{x}{2}`.
    Fraction(Box<[Self; 2]>),
    /// `(x + y)`.
    Bracketed(Box<Self>),
    /// `(x + y)^2`, `2^3`.
    Power(Box<Self>, Exponent),
}

/// A factor, by how it follows the one before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Factor {
    /// Both factors of `2x`.
    Beside(Typed),
    /// The second of `x \cdot 2`.
    Dotted(Typed),
    /// The second of `x/2`.
    Divisor(Typed),
}
