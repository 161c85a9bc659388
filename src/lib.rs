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

mod error;
mod problem;

mod input;

mod numerator;

mod methods;

mod solution;

mod document;

mod render;

mod notes;

mod cli;

mod api;

pub use cli::run;
pub use error::Error;
pub use problem::{Sheet, Show};
pub use solution::Solutions;
