//! Turns traces into tables, figures and math, in no particular format.

mod annihilator;
mod answer;
pub mod breaks;
mod closed_form;
mod expression;
mod faces;
pub mod figure;
mod groebner;
mod growth;
mod lattice;
mod lists;
pub mod math;
pub mod measure;
mod periodic;
mod pivot;
mod quotients;
mod resolution;
mod scope;
mod statement;
mod symbols;
mod syzygy;
pub mod tex;
mod typesetter;
mod view;

pub use view::ProblemView;
