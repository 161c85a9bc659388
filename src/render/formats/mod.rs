//! Writes blocks, one module a format. The private modules hold what several formats share.

mod addresses;
pub mod csv;
mod dollars;
mod escape;
mod figure;
pub mod fit;
pub mod html;
pub mod latex;
pub mod markdown;
mod math;
