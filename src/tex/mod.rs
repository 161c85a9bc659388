//! What the other folders know about TeX: its tokens, its letters and its widths.

pub mod breaks;
mod scanner;
pub mod width;

pub use scanner::*;
