//! Tests of the real binary, one module a feature.

mod commands;
mod common;
mod macaulay2;
mod mdbook;
mod notes;
mod pdf;
mod watch;
