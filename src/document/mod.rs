//! Turns traces into tables, figures and math, in no particular format.

pub mod figure;
pub mod math;
