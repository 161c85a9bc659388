//! One view for each method.

pub mod annihilator;
pub mod closed_form;
pub mod lattice;
pub mod lists;
pub mod pivot;
pub mod quotients;
pub mod resolution;
pub mod syzygy;
