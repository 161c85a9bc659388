//! The problem as it was given, and the way from there to a monomial ideal.

mod characteristic;
pub mod expression;
pub mod faces;
pub mod groebner;
pub mod statement;
mod typed;
