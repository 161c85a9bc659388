//! Turns traces into views, which are the variables of the templates, and into figures.

mod answer;
pub mod family;
pub mod figure;
mod given;
mod methods;
pub mod notation;
mod objects;
mod problem;
mod routes;
mod scope;

pub use answer::value;
pub use problem::ProblemView;
