//! What the other folders know about TeX: its tokens, its letters and its widths.

pub mod breaks;
mod commands;
pub mod letters;
mod mathml;
mod name;
mod plain;
pub mod prose;
mod scanner;
mod tidy;
pub mod width;

pub use commands::*;
pub use mathml::mathml;
pub use name::Name;
pub use plain::plain;
pub use scanner::*;
pub use tidy::tidy;
