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
//!
//! The default feature `cli` adds `run`, and with it all use of files, processes and the terminal.

// Tables, figures and blocks have no caller but the commands. The default build finds unused code.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod algebra;
mod api;
#[cfg(feature = "cli")]
mod cli;
mod document;
mod error;
mod groebner;
mod input;
mod methods;
#[cfg(feature = "cli")]
mod notes;
mod numerator;
mod parameters;
mod problem;
mod reductions;
mod render;
#[cfg(test)]
mod seeded;
mod solution;
mod tex;
#[cfg(any(target_arch = "wasm32", test))]
mod web;

#[cfg(feature = "cli")]
pub use cli::run;
pub use error::Error;
pub use problem::{Sheet, Show};
pub use solution::Solutions;

#[cfg(fuzzing)]
pub use notes::fuzzing::scan_notes;
