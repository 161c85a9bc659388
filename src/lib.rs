//! Worked solutions for Hilbert functions.

mod algebra;

mod error;
mod problem;

mod input;

mod numerator;

mod methods;

mod document;

mod render;

pub use error::Error;
pub use problem::{Sheet, Show};
