//! Worked solutions for Hilbert functions.
//!
//! Read a [`Sheet`] of problems, solve it, and write the [`Solutions`]:
//!
//! ```
//! use hilbertex::{Sheet, Show};
//!
//! let sheet = Sheet::read("example.yaml", "variables: [x, y]\nideal: [x^2, x*y]")?;
//! let markdown = sheet.solve()?.markdown(Show::Solution)?;
//! assert!(markdown.contains("## By syzygies"));
//! # Ok::<(), hilbertex::Error>(())
//! ```

mod algebra;
mod api;
mod cli;
mod document;
mod error;
mod input;
mod methods;
mod notes;
mod numerator;
mod problem;
mod render;
#[cfg(test)]
mod seeded;
mod solution;
mod tex;

pub use cli::run;
pub use error::Error;
pub use problem::{Sheet, Show};
pub use solution::Solutions;
