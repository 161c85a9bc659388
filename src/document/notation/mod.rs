//! Formulas in the letters of one problem.

pub mod math;
pub mod symbols;
pub mod typesetter;
