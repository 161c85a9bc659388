//! Turns solutions into bytes.

pub mod figure;
pub mod templates;
