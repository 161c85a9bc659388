//! Monomials, ideals, polynomials, series and complexes. No I/O and no formatting.

mod arithmetic;
mod complex;
mod control;
mod echelon;
mod expression;
mod field;
mod ideal;
mod lowest_terms;
mod minimal;
mod monomial;
mod numerator;
pub mod operations;
pub mod packed;
mod pieces;
mod pole;
mod polynomial;
mod quasi_polynomial;
mod series;
pub mod threads;

pub use arithmetic::{Arithmetic, Integers, Residues};
pub use complex::{Complex, MOST_NON_FACES, NonFacesError};
pub use control::{Control, Stopped};
pub use echelon::{Echelon, Vector};
pub use expression::{Evaluation, Expression};
pub use field::Field;
pub use ideal::Ideal;
pub use lowest_terms::{Fraction, cyclotomic, divided};
pub use monomial::Monomial;
pub use numerator::Numerator;
pub use operations::Operation;
pub use pieces::pieces;
pub use pole::{Pole, cancel_pole};
pub use polynomial::{LikeTerms, Polynomial, TermOrder};
pub use quasi_polynomial::{period, quasi_polynomial};
pub use series::{Series, binomial};

/// A degree in the grading of the ring. The limits on variables, exponents and weights keep the
/// degree of every monomial below 2^61.
pub type Degree = u64;

/// The power of one variable in a monomial.
pub type Exponent = u32;

/// The degree of one variable.
pub type Weight = u32;
